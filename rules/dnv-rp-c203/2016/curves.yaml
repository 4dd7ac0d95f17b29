# yaml-language-server: $schema=../../../schema/rules.schema.json
# The curves, the design fatigue factor and the damage sum
facts:
  dff: {section: design, symbol: DFF, range: {ge: 1, le: 100}, question: "What design fatigue factor does the governing standard ask for (often 1, 2, 3 or 10)?", synonyms: [design_fatigue_factor, fdf]}
  b1_cap: {section: design, type: boolean, question: "At few cycles, is the curve kept from rising above curve B1?"}

rules:
  - {id: default.b1-cap, kind: default, gives: b1_cap, value: true, reason: At few cycles the curve does not rise above curve B1.}

  - id: intercept
    kind: table
    title: Intercept of the first line in these surroundings
    ref: Tables 2-1, 2-2 and 2-4
    evidence: &constants {level: secondary, sources: [anyfatigue, digitalmodel, sncurves, fatpack]}
    gives: log_a1
    symbol: loga_1
    rows:
      - {when: {environment: normal}, formula: log_a_air, ref: Table 2-1}
      - {when: {environment: seawater_protected}, formula: log_a_protected, ref: Table 2-2}
      - {when: {environment: seawater}, formula: log_a_free, ref: Table 2-4}
      - {when: {environment: corrosive}, not_covered: &corroding-air "There is no curve for air that corrodes the steel. For free corrosion, give environment: seawater."}

  # With cathodic protection the knee is at 1e6 cycles, so 2e6 lies on the second line.
  - id: strength
    kind: table
    title: Characteristic strength at 2 million cycles
    ref: Tables 2-1, 2-2 and 2-4
    evidence: *constants
    gives: strength
    symbol: Δσ_C
    unit: MPa
    rows:
      - {when: {environment: normal}, formula: (10 ** log_a1 / 2e6) ** (1 / first_slope), ref: Table 2-1}
      - {when: {environment: seawater_protected}, formula: (10 ** log_a2 / 2e6) ** (1 / 5), ref: Table 2-2}
      - {when: {environment: seawater}, formula: (10 ** log_a1 / 2e6) ** (1 / 3), ref: Table 2-4}
      - {when: {environment: corrosive}, not_covered: *corroding-air}

  # It is within 0.3% of the printed 1e7 or 1e6 cycles, and keeps both lines on their printed constants.
  - id: knee
    kind: definition
    title: Cycles at which the two lines meet
    gives: knee_cycles
    symbol: N_1
    formula: 10 ** (log_a2 - 5 * (log_a2 - log_a1) / (5 - first_slope))

  - id: b1-crossing
    kind: table
    title: Cycles under which curve B1 is the lower
    ref: Tables 2-1 and 2-2
    evidence: {level: secondary, sources: [digitalmodel, ansys_settings], note: Computed from the constants of the two curves.}
    gives: b1_cycles
    symbol: N_B1
    rows:
      - {when: {environment: normal}, formula: 10 ** (4 * log_a1 - 3 * 15.117)}
      - {when: {environment: seawater_protected}, formula: 10 ** (4 * log_a1 - 3 * 14.917)}
      - {when: {environment: [corrosive, seawater]}, not_covered: Without protection every curve has the same slope.}

  # On the curve, and not on the sum alone, so that every life and allowed range also carries it.
  - id: dff
    kind: table
    title: Share of the life that the design fatigue factor allows
    ref: section not identified
    evidence: &miner {level: secondary, sources: [anyfatigue, turbine_program, fls_simple]}
    gives: life_factor
    symbol: k_N
    factor: true
    rows:
      - {when: {dff: {le: 1}}, value: 1}
      - {when: {dff: {gt: 1}}, formula: 1 / dff, assumption: "The damage shown is Miner's sum times the design fatigue factor, and each life is divided by it."}
  - {id: life-margin, kind: definition, title: Margin on life, gives: life_margin, formula: dff}
  - id: miner-sum
    kind: formula
    title: Miner's sum before the design fatigue factor
    ref: section not identified
    evidence: *miner
    gives: miner_sum
    symbol: Σn/N
    formula: damage / dff
    report_when: {dff: {gt: 1}}
  - {id: gamma-Mf, kind: definition, title: "No partial factor: the margin lies in the curve and the design fatigue factor", gives: gamma_Mf, symbol: γ_Mf, formula: "1"}

  # A range lower by DFF^-0.33 lasts DFF^1.65 times as long on the second line.
  - id: fatigue-limit
    kind: table
    title: Cycles at the fatigue limit
    ref: Tables 2-1 and 2-2
    evidence: {level: secondary, sources: [digitalmodel, fatpack]}
    gives: limit_cycles
    symbol: N_D
    rows:
      - {when: {below_fatigue_limit: count}, formula: 1e7 * dff ** 1.65, no_effect: true}
      - when: {below_fatigue_limit: unlimited}
        formula: 1e7 * dff ** 1.65
        ref: section not identified
        evidence: {level: unverified, note: That the limit is first multiplied by DFF^-0.33 is recalled.}

  - id: curve-free
    kind: curve
    title: S-N curve in seawater, corroding freely
    ref: Table 2-4
    evidence: *constants
    applies_when: {environment: seawater}
    segments: [{slope: 3}]
    life_factor: life_factor
  - id: curve-capped
    kind: curve
    title: S-N curve
    ref: Tables 2-1 and 2-2
    evidence: *constants
    applies_when: {environment: [normal, seawater_protected], first_slope: 3, b1_cap: true}
    segments: [{slope: 4, to_cycles: b1_cycles, low_cycle: true}, {slope: 3, to_cycles: knee_cycles}, {slope: 5}]
    fatigue_limit_cycles: limit_cycles
    life_factor: life_factor
  - id: curve
    kind: curve
    title: S-N curve
    ref: Tables 2-1 and 2-2
    evidence: *constants
    applies_when:
      - {environment: [normal, seawater_protected], first_slope: 4}
      - {environment: [normal, seawater_protected], first_slope: 3, b1_cap: false}
    segments: [{slope: first_slope, to_cycles: knee_cycles}, {slope: 5}]
    fatigue_limit_cycles: limit_cycles
    life_factor: life_factor
  - id: note.no-cap
    kind: note
    title: The curve may rise above curve B1 at few cycles, as in the design charts. That overstates the life under the highest ranges.
    ref: Tables 5-2 and 5-3
    evidence: {level: secondary, sources: [fls_simple], note: Inferred by working the charts out again.}
    applies_when: {b1_cap: false}

  - id: check.damage
    kind: check
    title: Miner's sum times the design fatigue factor
    ref: section not identified
    evidence: *miner
    gives: damage
    value: damage
    limit: 1
    requirements:
      - The stated curve is that of Appendix A for this crack site, as it is made and inspected. Every other site of the joint, such as a weld's root, needs a check of its own.
      - The largest load is within the static capacity.
  - id: check.elastic
    kind: check
    title: Largest range over yield strength
    document: fatigue-kb
    ref: by the reasoning that past twice the yield strength every cycle yields, and no S-N curve holds
    evidence: {level: unverified}
    gives: stress_range_limit
    applies_when: {range_over_known_yield: {gt: 2}}
    value: range_over_known_yield
    limit: 2
  - id: check.static
    kind: check
    title: Largest stress over yield strength
    document: fatigue-kb
    ref: by the reasoning that an elastic stress past yield is beyond the static capacity that the code takes for granted
    evidence: {level: unverified}
    gives: static_limit
    applies_when: {peak_over_known_yield: {gt: 1}}
    value: peak_over_known_yield
    limit: 1
