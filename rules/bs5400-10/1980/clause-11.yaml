# yaml-language-server: $schema=../../../schema/rules.schema.json
# Clause 11 and Tables 8 to 10: curves and the damage sum. The table numbers are recalled; the constants were seen.
rules:
  - {id: default.failure-probability, kind: default, gives: failure_probability, value: 0.023, reason: "The probability of failure is 2.3%, that of the design curves.", ref: clause 11.2}
  - {id: default.count-small-ranges, kind: default, gives: below_fatigue_limit, value: count, reason: Ranges under σ0 do damage even where none lies above it., ref: clause 11.3}

  - id: slope
    kind: table
    title: Slope of the curve
    ref: Table 8
    evidence: {level: secondary, sources: [ghosh, korean_register, quick_fatigue]}
    gives: class_slope
    symbol: m
    rows:
      - {when: {category: W}, value: 3}
      - {when: {category: G}, value: 3}
      - {when: {category: F2}, value: 3}
      - {when: {category: F}, value: 3}
      - {when: {category: E}, value: 3}
      - {when: {category: D}, value: 3}
      - {when: {category: C}, value: 3.5}
      - {when: {category: B}, value: 4}
      - {when: {category: S}, value: 8}

  - id: K2
    kind: table
    title: Constant of the design curve
    ref: Table 8
    evidence: {level: secondary, sources: [korean_register, ghosh]}
    gives: K2
    symbol: K_2
    rows:
      - {when: {category: W}, value: 0.16e+12}
      - {when: {category: G}, value: 0.25e+12}
      - {when: {category: F2}, value: 0.43e+12}
      - {when: {category: F}, value: 0.63e+12}
      - {when: {category: E}, value: 1.04e+12}
      - {when: {category: D}, value: 1.52e+12}
      - {when: {category: C}, value: 4.23e+13}
      - {when: {category: B}, value: 1.01e+15}
      - {when: {category: S}, value: 2.08e+22, evidence: {level: secondary, sources: [ghosh], note: "Recalled, and within 0.4% of K0·Δ², which was seen."}}

  - id: K0
    kind: table
    title: Constant of the mean curve
    ref: Table 9
    evidence: {level: secondary, sources: [ghosh]}
    gives: K0
    symbol: K_0
    rows:
      - {when: {category: W}, value: 0.37e+12}
      - {when: {category: G}, value: 0.57e+12}
      - {when: {category: F2}, value: 1.23e+12}
      - {when: {category: F}, value: 1.73e+12}
      - {when: {category: E}, value: 3.29e+12}
      - {when: {category: D}, value: 3.99e+12}
      - {when: {category: C}, value: 1.08e+14}
      - {when: {category: B}, value: 2.34e+15}
      - {when: {category: S}, value: 2.13e+23}

  - id: delta
    kind: table
    title: Life ratio for one standard deviation
    ref: Table 9
    evidence: {level: secondary, sources: [ghosh]}
    gives: delta
    symbol: Δ
    rows:
      - {when: {category: W}, value: 0.654}
      - {when: {category: G}, value: 0.662}
      - {when: {category: F2}, value: 0.592}
      - {when: {category: F}, value: 0.605}
      - {when: {category: E}, value: 0.561}
      - {when: {category: D}, value: 0.617}
      - {when: {category: C}, value: 0.625}
      - {when: {category: B}, value: 0.657}
      - {when: {category: S}, value: 0.313}

  - id: strength
    kind: formula
    title: Characteristic strength at 2 million cycles
    ref: clause 11.2
    evidence: {level: secondary, sources: [ghosh, korean_register]}
    gives: strength
    symbol: σ_r
    unit: MPa
    formula: (K2 / 2e6) ** (1 / class_slope)

  # The printed probabilities are rounded. Between them, d follows the normal distribution through the printed points.
  - id: deviations
    kind: table
    title: Standard deviations under the mean
    ref: Table 10
    evidence: {level: secondary, sources: [ghosh], note: Values between the printed ones follow from the log-normal scatter.}
    gives: deviations
    symbol: d
    rows:
      - {when: {failure_probability: {lt: 0.0014}}, formula: 3 + normal_quantile(0.0014) - normal_quantile(failure_probability), interpretation: "The table ends at 0.14%; under that the log-normal scatter is carried on."}
      - when: {failure_probability: {ge: 0.0014}}
        formula: >-
          interp(normal_quantile(failure_probability),
          [normal_quantile(0.0014), normal_quantile(0.023), normal_quantile(0.16), normal_quantile(0.31), 0], [3, 2, 1, 0.5, 0])

  # K2 is K0·Δ² rounded, by up to 1.1%. The last factor fades that rounding out between d = 1 and d = 3, so that life has no jump.
  - id: curve-constant
    kind: formula
    title: Constant of the curve at this probability
    ref: Appendix A
    evidence: {level: secondary, sources: [ghosh]}
    gives: curve_constant
    symbol: K
    formula: K0 * delta ** deviations * (K2 / (K0 * delta ** 2)) ** max(0, 1 - abs(deviations - 2))

  - id: probability
    kind: table
    title: Factor for the probability of failure
    ref: Tables 9 and 10
    evidence: {level: secondary, sources: [ghosh]}
    gives: probability_factor
    symbol: k_p
    factor: true
    rows:
      - {when: {failure_probability: 0.023}, value: 1}
      - {when: [{failure_probability: {lt: 0.023}}, {failure_probability: {gt: 0.023}}], formula: (curve_constant / K2) ** (1 / class_slope)}

  - {id: gamma-Mf, kind: definition, title: "No partial factor: the margin lies in the curve", gives: gamma_Mf, symbol: γ_Mf, formula: "1"}
  - {id: thickness, kind: definition, title: The code has no thickness factor, gives: size_factor, symbol: k_s, formula: "1"}
  - {id: thickness-on-life, kind: definition, title: No factor on life, gives: life_factor, symbol: k_N, formula: "1"}
  - {id: design-strength, kind: definition, title: Design strength at 2 million cycles, gives: design_strength, symbol: "σ_r,d", unit: MPa, formula: size_factor * probability_factor * strength / gamma_Mf}
  - {id: partial-factor, kind: definition, title: Margins together, gives: partial_factor, symbol: γ, formula: gamma_Mf * gamma_Ff / probability_factor}

  # σ0 is the range at 1e7 cycles on the curve itself; its rounded printed value would leave a step of up to 2.5% in life.
  - id: curve
    kind: curve
    title: S-N curve
    ref: clauses 11.2 and 11.3
    evidence: {level: secondary, sources: [ghosh, korean_register], note: "That there is no cut-off is recalled, and on the safe side."}
    segments: [{slope: class_slope, to_cycles: 1.0e+7}, {slope: class_slope + 2}]
    fatigue_limit_cycles: 1.0e+7
    life_factor: life_factor

  - id: note.under-sigma-0
    kind: note
    title: Every range lies under σ0. The damage is counted on the slope m + 2; to take it as nil, set below_fatigue_limit to unlimited.
    ref: clause 11.3
    evidence: {level: unverified}
    applies_when: {loading_form: [constant, spectrum, standard_spectrum], curve_shape: code, below_fatigue_limit: count, fatigue_limit_ratio: {lt: 1}}

  - id: check.damage
    kind: check
    title: Miner's sum
    ref: clause 11.1
    evidence: {level: secondary, sources: [ghosh]}
    gives: damage
    value: damage
    limit: 1
    requirements: [The largest load is within the static capacity.]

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
