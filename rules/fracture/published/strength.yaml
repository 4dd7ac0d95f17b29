# yaml-language-server: $schema=../../../schema/rules.schema.json
# Residual strength: unstable growth, plastic collapse, the linearised hand method, and stud connectors.
facts:
  collapse_criterion:
    section: crack
    question: Which criterion gives plastic collapse?
    options: {tresca: Tresca, von_mises: Von Mises}
  method:
    section: crack
    question: How is the strength followed over life?
    options: {integrated: The Paris law is integrated, linearised: The thesis's hand method, stud: The linear envelope of a stud connector}
  inspection_loss: {section: crack, unit: MPa, symbol: ΔP, range: {gt: 0, le: 10000}, question: "How much strength may be lost between two inspections?"}
  inspection_share: {section: crack, range: {gt: 0, lt: 1}, question: "What share of the initial strength may be lost between two inspections (0.05 for 5%)?"}
  residual_stress: {unit: MPa, symbol: σ_res, range: {ge: -2000, le: 2000}, question: "What is the residual stress at the site, if it is known (tension positive)?"}
  static_strength: {section: crack, unit: MPa, symbol: P_s, range: {gt: 0, le: 10000}, question: "What is the stud's static shear strength, over the area of its shank?"}
  asymptotic_endurance: {section: crack, symbol: N_f, range: {ge: 1, le: 1.0e+18}, question: "After how many cycles of this range would the stud have no strength left?"}

rules:
  - {id: default.collapse, kind: default, gives: collapse_criterion, value: tresca, reason: "Collapse follows Tresca, the lower criterion."}

  - id: unstable
    kind: formula
    title: Strength against unstable growth
    document: &thesis Ghosh (1996)
    ref: equation 3.18
    evidence: {level: secondary, sources: [ghosh, handbook]}
    gives: unstable_strength
    symbol: P_m
    unit: MPa
    assumption: Any residual stress is included in the peak stress.
    formula: fracture_toughness / unit_intensity

  # Section 5.5 of the thesis swaps the two names; its derivation and examples do not.
  - {id: tresca, kind: formula, title: Plastic strength by Tresca, document: *thesis, ref: equation 2.26, evidence: &ghosh {level: secondary, sources: [ghosh]}, gives: tresca_strength, symbol: "P_T", unit: MPa, formula: tensile_strength * (1 - depth_ratio)}
  - {id: von-mises, kind: formula, title: Plastic strength by von Mises, document: *thesis, ref: equation 2.27, evidence: *ghosh, gives: von_mises_strength, symbol: "P_vM", unit: MPa, formula: 2 / sqrt(3) * tensile_strength * (1 - depth_ratio)}
  - {id: plastic, kind: definition, title: Strength against plastic collapse, gives: plastic_strength, symbol: P_mp, unit: MPa, formula: tresca_strength if collapse_criterion == 'tresca' else von_mises_strength}
  - {id: residual, kind: formula, title: Residual strength, document: *thesis, ref: section 7.5.2, evidence: *ghosh, gives: residual_strength, symbol: P, unit: MPa, formula: "min(unstable_strength, plastic_strength)"}

  - id: collapse-depth
    kind: table
    title: Crack size at plastic collapse
    document: *thesis
    ref: equations 2.26 and 2.27
    evidence: *ghosh
    gives: collapse_depth
    symbol: a_p
    unit: mm
    rows:
      - {when: {collapse_criterion: tresca}, formula: "full_size * max(0, 1 - design_peak / tensile_strength)"}
      - {when: {collapse_criterion: von_mises}, formula: "full_size * max(0, 1 - sqrt(3) / 2 * design_peak / tensile_strength)"}

  - id: section-yields
    kind: definition
    title: What is left of the section yields, so it may collapse
    gives: section_yields
    formula: (design_peak if given(design_peak) else stress_concentration * least_peak) > yield_strength * (1 - reached_size / full_size)

  - id: inspection-step
    kind: formula
    title: Strength lost between inspections
    document: *thesis
    ref: section 7.7
    evidence: *ghosh
    gives: inspection_step
    symbol: ΔP
    unit: MPa
    formula: inspection_share * unstable_strength if given(inspection_share) else inspection_loss

  - {id: segment-ends, kind: parameter, title: Depth ratios at which the lines change, document: *thesis, ref: appendix A.1.1, evidence: *ghosh, gives: usual_segment_ends, value: [0.17, 0.55], assumption: "The lines change at a/t = 0.17 and 0.55, as for the thesis's stiffener."}
  - id: segment-slope
    kind: table
    title: Strength lost for each unit of ΣnΔσ³
    document: *thesis
    ref: equation 7.24
    evidence: *ghosh
    gives: segment_slope
    symbol: s
    interpretation: The hand method draws straight lines through a curve and uses no threshold. It can lie on either side of the integrated answer.
    rows:
      - {when: {growth_exponent: 3}, formula: growth_constant * segment_factor ** 2 * pi * fracture_toughness / 2}
      - {when: [{growth_exponent: {lt: 3}}, {growth_exponent: {gt: 3}}], not_covered: Strength falls along a straight line only where the Paris exponent is 3.}
  - {id: segment-factor, kind: formula, title: Constant geometry factor that gives this slope, document: *thesis, ref: equation 3.21a, evidence: *ghosh, gives: fitted_factor, symbol: M, formula: sqrt(2 * chord_slope / (pi * growth_constant * fracture_toughness))}
  - {id: segment-strength, kind: formula, title: Strength against unstable growth, document: *thesis, ref: equation 7.28, evidence: *ghosh, gives: segment_strength, symbol: P_m, unit: MPa, formula: segment_intercept - segment_slope * cube_sum}

  - {id: stud-strength, kind: formula, title: Residual strength of the stud, document: *thesis, ref: equation 2.41, evidence: *ghosh, gives: stud_strength, symbol: P_m, unit: MPa, formula: "static_strength * max(0, 1 - total_cycles / asymptotic_endurance)"}
  - {id: stud-life, kind: formula, title: Cycles until the stud's strength is down to the peak, document: *thesis, ref: equation 2.41, evidence: *ghosh, gives: stud_life, symbol: N_e, unit: cycles, formula: asymptotic_endurance * (1 - design_peak / static_strength)}
  - {id: stud-needed, kind: formula, title: Static strength that would just do, document: *thesis, ref: section 2.9.3.1, evidence: *ghosh, gives: needed_static_strength, symbol: P_s, unit: MPa, formula: design_peak / (1 - total_cycles / asymptotic_endurance)}

  - {id: peak-source, kind: definition, title: Where the peak stress comes from, gives: peak_source, formula: "'case' if given(peak_stress) else ('loading' if given(highest_stress) else 'none')"}
  - id: note.residual-stress
    kind: note
    title: The peak is the loading's highest stress, with no welding stress. The handbook adds that for fracture; include it in peak_stress.
    document: Sheet Steel Handbook
    ref: formula 4.7.1
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {peak_source: loading, as_welded: true, fracture_toughness: {gt: 0}}
