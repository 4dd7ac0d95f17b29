# yaml-language-server: $schema=../../../schema/rules.schema.json
# Section 4.6.2, step 5: design criteria
facts:
  fit_kappa: {label: standard spectrum to be fitted, section: design, type: boolean, question: "Find the standard spectrum that is as damaging as the one given?"}
  nugget_diameter: {unit: mm, symbol: d, range: {gt: 0, le: 100}, question: "What is the diameter of the weld nugget?"}
  weld_pitch: {unit: mm, symbol: e, range: {gt: 0, le: 5000}, question: "What is the pitch of the spot welds?"}

rules:
  - id: utilisation
    kind: table
    title: Utilisation
    ref: formula 4.6.11
    evidence: {level: secondary, sources: [handbook]}
    gives: utilisation
    symbol: u
    rows:
      - {when: {loading_form: [constant, equivalent, standard_spectrum]}, formula: stress_ratio}
      - {when: {loading_form: spectrum}, formula: damage ** (1 / slope), ref: formula 4.6.14}

  - id: check.strength
    kind: check
    title: Stress range against design strength
    ref: formulas 4.6.10 and 4.6.12
    evidence: {level: secondary, sources: [handbook]}
    gives: strength
    applies_when: {loading_form: [constant, equivalent, standard_spectrum]}
    value: stress_ratio
    limit: 1
    requirements: &static [The largest load is within the static capacity.]

  - id: check.damage
    kind: check
    title: Palmgren-Miner sum
    ref: formula 4.6.14
    evidence: {level: secondary, sources: [handbook]}
    gives: damage
    applies_when: {loading_form: spectrum}
    value: damage
    limit: 1
    requirements: *static

  # The proviso is held against the range and, where they are known, the highest and lowest stresses.
  - id: peak-over-yield
    kind: definition
    title: Largest stress over design yield strength
    gives: peak_over_yield
    symbol: σ/f_yd
    formula: load_factor * gamma_Mf * (max(largest_range, highest_stress, -lowest_stress) if given(highest_stress) else largest_range) / yield_strength * (sqrt(3) if stress == 'shear' else 1)

  - id: highest-cycles
    kind: table
    title: Highest cycles left out
    ref: Fig. 4.6.20, and the Palmgren-Miner rule, step 2
    evidence: {level: secondary, sources: [handbook]}
    gives: dropped_cycles
    symbol: n_0
    if_unknown: {value: 0, reason: The 100 highest cycles are counted; with yield_strength given they may be left out.}
    rows:
      - {when: {loading_form: [constant, equivalent, standard_spectrum]}, value: 0, no_effect: true}
      - when: {loading_form: spectrum, peak_over_yield: {le: 1}}
        value: 100
        interpretation: The 100 highest cycles are left out, as they stay under yield. The design yield strength is read as fy / γmn.
      - {when: {loading_form: spectrum, peak_over_yield: {gt: 1}}, value: 0}

  - id: shear
    kind: companion
    title: Shear along the weld
    ref: formula 4.6.12
    evidence: {level: secondary, sources: [handbook]}
    site: shear
    stress: shear

  - id: shear-across
    kind: companion
    title: Shear across the weld
    ref: formula 4.6.13
    evidence: {level: secondary, sources: [handbook]}
    site: shear_perpendicular
    stress: shear
    sets: {stress_direction: perpendicular}
    interpretation: The handbook does not say which column holds for shear across the weld; that for stress across it, the lower, is used.

  - id: stress-along
    kind: companion
    title: Direct stress along the weld
    ref: formula 4.6.13
    evidence: {level: secondary, sources: [handbook]}
    site: parallel
    sets: {stress_direction: parallel}

  - id: stress-across
    kind: companion
    title: Direct stress across the weld
    ref: formula 4.6.13
    evidence: {level: secondary, sources: [handbook]}
    site: perpendicular
    sets: {stress_direction: perpendicular}

  - id: check.multiaxial
    kind: check
    title: Multiaxial stress
    ref: formula 4.6.13
    evidence: {level: secondary, sources: [handbook]}
    gives: interaction
    applies_when: {multiaxial_included: false}
    term: stress_ratio ** 2
    value: sqrt(total)
    limit: 1.10

  - id: note.multiaxial-included
    kind: combination
    title: Each stress on its own
    ref: formula 4.6.13
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {multiaxial_included: true}
    interpretation: This joint's class already allows for multiaxial stress, so each stress is checked on its own.

  - id: fitted-kappa
    kind: formula
    title: Spectrum parameter fitted by equal damage
    ref: Fig. 4.6.20
    evidence: {level: secondary, sources: [handbook], note: The handbook fits by eye; here the fit is the spectrum that allows the same largest range.}
    gives: spectrum_kappa
    symbol: κ
    formula: fitted_kappa
    report_when: {fit_kappa: true, loading_form: [constant, spectrum]}

  - id: spot-weld-capacity
    kind: formula
    title: Characteristic force range on one spot weld
    ref: formula 4.6.2
    evidence: {level: secondary, sources: [handbook]}
    gives: spot_weld_capacity
    symbol: F_rk
    unit: kN
    formula: 3 * characteristic_range * thickness / (2 / (pi * nugget_diameter) + 3 / weld_pitch) / 1000
    report_when: {spot_capacity: true, stress: direct}

  - {id: characteristic-range, kind: definition, title: Characteristic strength for this loading, gives: characteristic_range, symbol: f_rk, unit: MPa, formula: allowed_range * load_factor * strength / design_strength}

  - id: check.elastic
    kind: check
    title: Largest range over yield strength
    document: fatigue-kb
    ref: past twice the yield strength every cycle yields, and no S-N curve holds
    evidence: {level: unverified}
    gives: stress_range_limit
    applies_when: {range_over_known_yield: {gt: 2}}
    value: range_over_known_yield
    limit: 2
  - id: check.static
    kind: check
    title: Largest stress over yield strength
    document: fatigue-kb
    ref: an elastic stress past yield is beyond the static capacity that the code takes for granted
    evidence: {level: unverified}
    gives: static_limit
    applies_when: {peak_over_known_yield: {gt: 1}}
    value: peak_over_known_yield
    limit: 1
