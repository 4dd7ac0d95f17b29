# yaml-language-server: $schema=../../../schema/rules.schema.json
# Section 3.3: curves, thresholds and root factors. The exponents stay as printed, 0.333 and 0.167.
rules:
  - id: constant
    kind: table
    title: Constant of the curve
    ref: Table A-3.1
    evidence: &table {level: secondary, sources: [ocr, listing]}
    gives: Cf
    symbol: C_f
    rows:
      - {when: {category: A}, value: 25}
      - {when: {category: B}, value: 12}
      - {when: {category: "B'"}, value: 6.1}
      - {when: {category: [C, "C'", "C''"]}, value: 4.4}
      - {when: {category: D}, value: 2.2}
      - {when: {category: E}, value: 1.1}
      - {when: {category: ["E'", G]}, value: 0.39}
      - {when: {category: F}, value: 1.5, ref: equation A-3-2M}

  - id: threshold
    kind: table
    title: Threshold range
    ref: Table A-3.1
    evidence: *table
    gives: threshold_range
    symbol: F_TH
    unit: MPa
    report_when: {has_threshold: true}
    rows:
      - {when: {category: A}, value: 170}
      - {when: {category: B}, value: 110}
      - {when: {category: "B'"}, value: 83}
      - {when: {category: C}, value: 69}
      - {when: {category: ["C'", "C''"]}, value: 69, ref: "Appendix 3.3(c), where the root factor is 1"}
      - {when: {category: [D, G]}, value: 48}
      - {when: {category: E}, value: 31}
      - {when: {category: "E'"}, value: 18}
      - {when: {category: F}, value: 55}

  - id: exponent
    kind: table
    title: Exponent of the curve
    ref: equations A-3-1M and A-3-2M
    evidence: &curves {level: secondary, sources: [ocr, petra, rukan, pyaisc360]}
    gives: curve_exponent
    symbol: p
    rows:
      - {when: {stress: direct}, value: 0.333}
      - {when: {stress: shear}, value: 0.167}

  - id: strength
    kind: table
    title: Range on the sloping line at 2 million cycles
    ref: equation A-3-1M
    evidence: *curves
    gives: strength
    symbol: F_SR
    unit: MPa
    rows:
      - {when: {category: [A, B, "B'", C, D, E, "E'", G]}, formula: 6900 * (Cf / 2e6) ** curve_exponent}
      - {when: {category: F}, formula: 690 * (Cf / 2e6) ** curve_exponent, ref: equation A-3-2M}
      - when: {category: ["C'", "C''"]}
        formula: 6900 * root_factor * (Cf / 2e6) ** curve_exponent
        ref: equations A-3-3 and A-3-5
        evidence: &root {level: secondary, sources: [ocr, pyaisc360]}
        requirements: ["The root is checked on the stress in the loaded plate, not on that in the throat."]

  - id: fillet-leg
    kind: table
    title: Leg of the fillets
    ref: Appendix 3.3(c)
    evidence: {level: secondary, sources: [ocr], note: The leg of an equal-leg fillet is inferred from its throat.}
    gives: leg
    symbol: w
    unit: mm
    rows:
      - {when: {leg_given: true, throat_given: false}, formula: fillet_leg}
      - {when: {leg_given: true, throat_given: true}, formula: "min(fillet_leg, sqrt(2) * throat)"}
      - {when: {leg_given: false}, formula: sqrt(2) * throat, assumption: "The fillets have equal legs, and the throat holds no penetration. Otherwise give fillet_leg."}
  - {id: leg-given, kind: definition, title: The fillet's leg is given, gives: leg_given, formula: given(fillet_leg)}
  - {id: ratio.root-face, kind: definition, title: Root face over plate thickness, gives: root_face_ratio, symbol: 2a/t, formula: root_face / thickness}
  - id: reinforcing-leg
    kind: definition
    title: Leg of the reinforcing fillets, which a butt joint lacks
    gives: reinforcing_leg
    symbol: w
    unit: mm
    formula: 0 if throat_layout == 'transverse_butt' else fillet_leg

  - id: root-factor
    kind: table
    title: Factor for cracking from the root
    ref: Appendix 3.3(c)
    evidence: *root
    gives: root_factor
    symbol: R
    factor: true
    valid_when: {category: ["C'", "C''"]}
    rows:
      - when: {category: "C'", root_face_ratio: {le: 1}}
        formula: min(1, (1.12 - 1.01 * root_face_ratio + 1.24 * reinforcing_leg / thickness) / thickness ** 0.167)
      - {when: {category: "C'", root_face_ratio: {gt: 1}}, not_covered: The root face is longer than the plate is thick.}
      - {when: {category: "C''"}, formula: "min(1, (0.103 + 1.24 * leg / thickness) / thickness ** 0.167)"}

  - id: limit.partial-penetration
    kind: limit
    title: Category C' is that of the root of a partial-penetration weld. That of fillet welds is C''.
    ref: Appendix 3.3(c)
    evidence: *root
    applies_when: {category: "C'", penetration: none}
    valid_when: {penetration: partial}

  - {id: root-unknown, kind: definition, title: The joint may have a root that can crack, gives: root_unknown, incidental: true, formula: "type == 'cruciform' and not given(penetration) if given(type) else false"}
  - id: limit.root-known
    kind: limit
    title: A loaded plate's end with fillets or partial penetration is checked at its root too.
    ref: Appendix 3.3(c)
    evidence: *root
    applies_when: {root_unknown: true, category_stated: true, table_category: [A, B, "B'", C, D, E, "E'"]}
    valid_when: {penetration: [full, partial, none]}
    ask: true

  - {id: gamma-Mf, kind: definition, title: "No partial factor: the margin lies in the curve", gives: gamma_Mf, symbol: γ_Mf, formula: "1"}
  - {id: design-strength, kind: definition, title: Design strength at 2 million cycles, gives: design_strength, symbol: "F_SR,d", unit: MPa, formula: size_factor * strength / gamma_Mf}
  - {id: utilisation, kind: definition, title: Utilisation, gives: utilisation, symbol: u, formula: stress_ratio}
  - {id: has-threshold, kind: definition, title: The curve has a threshold, gives: has_threshold, formula: "root_factor >= 1 if category == \"C'\" or category == \"C''\" else true"}

  - id: threshold-cycles
    kind: definition
    title: Cycles at which the line meets the threshold
    gives: threshold_cycles
    symbol: n_TH
    formula: 2e6 * (strength / threshold_range) ** (1 / curve_exponent)

  - id: curve
    kind: curve
    title: S-N curve
    ref: Appendix 3.3
    evidence: *curves
    applies_when: {has_threshold: true, lacks_heaviest: false}
    segments: [{slope: 1 / curve_exponent}]
    # The factor keeps a range of exactly F_TH, which the equations allow, clear of rounding.
    fatigue_limit_cycles: threshold_cycles * (1 - 1e-11)

  # The threshold is for the largest range of the whole life, so no choice of the case lends it to typical loads.
  - {id: lacks-heaviest, kind: definition, title: The loading leaves out its heaviest cycles, gives: lacks_heaviest, formula: not has_heaviest if given(has_heaviest) else false}
  - id: open-curve
    kind: curve
    title: S-N curve with no threshold, as the loading leaves out its heaviest cycles
    ref: Appendix 3.3
    evidence: *curves
    applies_when: {has_threshold: true, lacks_heaviest: true}
    segments: [{slope: 1 / curve_exponent}]

  - id: root-curve
    kind: curve
    title: S-N curve of the root, which has no threshold
    ref: Appendix 3.3(c)
    evidence: *root
    applies_when: {has_threshold: false}
    segments: [{slope: 1 / curve_exponent}]

  - id: default.threshold
    kind: default
    gives: below_fatigue_limit
    applies_when: {has_heaviest: true}
    value: unlimited
    reason: A site at which no range ever exceeds the threshold takes no damage.
    ref: Appendix 3.1

  - {id: constant-range, kind: definition, title: The range is constant, gives: constant_range, formula: loading_form == 'constant'}
  - id: check.range
    kind: check
    title: Range over the allowable range
    ref: Appendix 3.3
    evidence: *curves
    gives: range_ratio
    applies_when: {constant_range: true}
    value: stress_ratio
    limit: 1

  - id: check.damage
    kind: check
    title: Miner's sum
    document: fatigue-kb
    ref: a damage sum on the unbroken slope, as the appendix has none
    evidence: {level: unverified}
    gives: damage
    applies_when: {constant_range: false}
    value: damage
    limit: 1
    interpretation: AISC 360 has no rule for varying ranges. This damage sum is fatigue-kb's own; once any range exceeds the threshold, every range counts on the unbroken slope.

  - id: throat-apart
    kind: combination
    title: The plate and the weld's throat are each checked on their own.
    ref: Table A-3.1, cases 8.2 and 8.4
    evidence: {level: secondary, sources: [ocr, rukan], note: "Inferred: the table lists them apart, and the appendix joins them by no equation."}
    applies_when: {throat_is_apart: true}
    assumption: The shear given is that on the weld's throat.
  - id: throat-is-apart
    kind: definition
    title: The direct stress does not pass through the throat
    gives: throat_is_apart
    incidental: true
    formula: >-
      site != 'root' and (type != 'lap_joint' and type != 'member_attachment' and type != 'gusset_connection' if given(type) else true)
      and category != "C'" and category != "C''" and category != 'G' and category != 'A'

  - id: check.vector-sum
    kind: check
    title: Vector sum of the stresses at the root
    document: fatigue-kb
    ref: a reading on the safe side, as the appendix does not combine them
    evidence: {level: unverified}
    gives: interaction
    applies_when: {category: ["C'", "C''"]}
    term: stress_ratio ** 2
    value: sqrt(total)
    limit: 1
    interpretation: AISC 360 does not combine the stresses across and along a weld. This vector sum is fatigue-kb's own.
