# yaml-language-server: $schema=../../../schema/rules.schema.json
# Clause 6: stresses
facts:
  notch_in_detail: {section: detail, type: boolean, question: The detail already applies the notch factor}
  stud_force_range: {unit: kN, symbol: ΔP, range: {ge: 0, le: 10000}, question: "What is the range of shear on one stud, at the largest stress range of the loading?"}
  stud_strength: {unit: kN, symbol: P_u, range: {gt: 0, le: 10000}, question: "What is the stud's nominal static strength (Part 5)?"}

rules:
  - id: compression
    kind: table
    title: Range that counts in each cycle
    ref: clause 6.1.3
    evidence: {level: secondary, sources: [bridge_code]}
    gives: effective_range
    symbol: σ_r
    unit: MPa
    rows:
      - when: [{stress: shear}, {mean_known: false}, {stress: direct, mean_known: true, welded: true}]
        formula: stress_range
        ref: clause 6.1.1
        evidence: {level: unverified}
        no_effect: true
      - when: {stress: direct, mean_known: true, welded: false, table_category: [F, F2, W]}
        not_covered: Classes F, F2 and W are for welded details, which get no credit for compression.
      - when: {stress: direct, mean_known: true, welded: false, table_category: [B, C, D, E, G, S]}
        formula: stress_range if min_stress >= 0 else (max_stress - 0.6 * min_stress if max_stress > 0 else 0)
        assumption: Compression counts 60%, and a cycle wholly in compression not at all, so the stresses must include the permanent stress.

  - id: stud-stress
    kind: formula
    title: Stress range in the stud's weld
    ref: clause 6.4.2
    evidence: {level: unverified}
    gives: stud_stress
    symbol: σ_stud
    unit: MPa
    formula: 425 * stud_force_range / stud_strength

  - {id: ratio.stud-stress, kind: definition, title: Stud stress over plate stress, gives: stud_stress_ratio, symbol: k_stud, formula: stud_stress / given_range}
  - id: ratio.stud-shear
    kind: definition
    title: Stud stress over the shear stress given, which counts at least in full
    gives: stud_shear_ratio
    symbol: k_stud
    formula: max(1, stud_stress_ratio) if given(stud_force_range) else 1

  - id: check.vector-sum
    kind: check
    title: Vector sum of the stresses on the throat
    ref: clause 6.3
    evidence: {level: unverified}
    gives: interaction
    applies_when: {category: W}
    term: stress_ratio ** 2
    value: sqrt(total)
    limit: 1



  - {id: stud-shear, kind: definition, title: The shear is that in a stud, gives: shear_in_stud, formula: "carries_shear if given(carries_shear) else (type == 'stud' if given(type) else false)"}
  - id: principal-stress
    kind: combination
    title: Principal stress range
    ref: clause 6.2
    evidence: {level: unverified}
    applies_when: {shear_in_stud: false, category: [B, C, D, E, F, F2, G]}
    formula: (direct_range + sqrt(direct_range ** 2 + 4 * shear_range ** 2)) / 2
    assumption: The largest direct and shear ranges act together in the plate.
  - id: stud-apart
    kind: combination
    title: The stud's weld and the plate are each checked on their own.
    ref: clause 6.4
    evidence: {level: unverified}
    applies_when: {shear_in_stud: true}
  - id: outside-notch
    kind: table
    title: Factor for a notch outside the detail
    document: fatigue-kb
    ref: a reading on the safe side, as for any stress raiser that the class does not hold
    evidence: {level: unverified}
    gives: notch_concentration
    symbol: K_t
    factor: true
    rows:
      - {when: [{notch_given: false}, {notch_in_detail: true}], value: 1, no_effect: true}
      - {when: {notch_given: true, notch_in_detail: false}, formula: notch_factor, assumption: "The notch lies outside the detail, so its whole Kt acts on the stress."}
  - {id: load-factor, kind: definition, title: Factor on every stress range, gives: load_factor, symbol: k_F, formula: gamma_Ff * stress_concentration * notch_concentration}
  - id: limit.nominal-stress
    kind: limit
    title: The classes are for nominal principal stress.
    ref: clause 6.2
    evidence: {level: unverified}
    valid_when: {stress_method: nominal}

  - id: limit.surroundings
    kind: limit
    title: The joint is protected against corrosion and is not hot (150 °C at most).
    document: fatigue-kb
    ref: a limit on the safe side, as the code's own scope was not seen
    evidence: {level: unverified}
    valid_when: {environment: normal, temperature: {le: 150}}

