# yaml-language-server: $schema=../../../schema/rules.schema.json
# Sections 3.1, 3.2 and 3.6: scope and stress
rules:
  - id: limit.surroundings
    kind: limit
    title: The steel is protected or in normal air, and is not hot (150 °C at most).
    ref: Appendix 3.1
    evidence: {level: secondary, sources: [ocr, petra]}
    valid_when: {environment: normal, temperature: {le: 150}}

  - id: limit.nominal-stress
    kind: limit
    title: The categories are for nominal stress.
    ref: Appendix 3.2
    evidence: {level: secondary, sources: [ocr, petra, rukan]}
    valid_when: {stress_method: nominal}

  - id: limit.steel-grade
    kind: limit
    title: The curves rest on tests of steels with a yield strength of up to 690 MPa.
    ref: commentary to Appendix 3
    evidence: {level: secondary, sources: [ocr]}
    applies_when: {yield_strength: {gt: 690}, category: [A, B, "B'", C, "C'", "C''", D, E, "E'", F]}
    valid_when: {yield_strength: {le: 690}}

  - id: limit.tested-groove-weld
    kind: limit
    title: A full-penetration (CJP) weld is proved by radiographic or ultrasonic testing to AWS D1.1.
    ref: Appendix 3.6
    evidence: {level: secondary, sources: [ocr, listing]}
    applies_when: [{welded: true, penetration: full}, {type: transverse_butt, category_stated: true, penetration_known: false}]
    valid_when: {ndt: true}

  - id: note.eccentricity
    kind: note
    title: The stress includes the bending from any eccentricity of the joint.
    ref: Appendix 3.2
    evidence: {level: secondary, sources: [ocr]}
    shown_as: requirement
    applies_when: {type: bolted_joint}

  - id: note.few-cycles
    kind: note
    title: The appendix asks for no check at 20,000 cycles or fewer. The curve is applied all the same.
    ref: Appendix 3.1
    evidence: {level: secondary, sources: [ocr, petra, rukan, pyaisc360]}
    applies_when: {constant_range: true, total_cycles: {le: 20000}}

  - id: note.compression
    kind: note
    title: The commentary asks for no check where the stress stays in compression. The whole range is counted all the same.
    ref: commentary to Appendix 3.2
    evidence: {level: secondary, sources: [ocr, petra]}
    applies_when: {stress: direct, highest_stress: {le: 0}}

  - id: note.treatment
    kind: note
    title: The appendix gives no credit for treating the weld toe.
    ref: Appendix 3
    evidence: {level: secondary, sources: [ocr]}
    applies_when: {treatment: [burr_ground, tig_dressed, peened]}

  - id: outside-notch
    kind: table
    title: Factor for a notch outside the detail
    document: fatigue-kb
    ref: a reading on the safe side, as for any stress raiser that the category does not hold
    evidence: {level: unverified}
    gives: notch_concentration
    symbol: K_t
    factor: true
    rows:
      - {when: [{notch_given: false}, {notch_in_detail: true}], value: 1, no_effect: true}
      - {when: {notch_given: true, notch_in_detail: false}, formula: notch_factor, assumption: "The notch lies outside the detail, so its whole Kt acts on the stress."}
  - {id: load-factor, kind: definition, title: Factor on every stress range, gives: load_factor, symbol: k_F, formula: gamma_Ff * stress_concentration * notch_concentration}

  # A range over 0.66 Fy meets the limit on the peak only if it reverses, so its ends are then asked for.
  - {id: real-range, kind: definition, title: Largest range under the load, gives: real_range, symbol: Δσ_max, unit: MPa, formula: load_range if given(load_range) else largest_range}
  - id: peak-stress
    kind: definition
    title: Peak stress, or the range where its ends are not known
    gives: peak_stress_seen
    symbol: f_max
    unit: MPa
    formula: max(highest_stress, -lowest_stress) if given(highest_stress) else real_range
  - id: yield-for-peak
    kind: formula
    title: Yield strength for the limit on the peak
    ref: Appendix 3.1
    evidence: &peak {level: secondary, sources: [ocr, petra, rukan]}
    gives: yield_for_peak
    symbol: F_y
    unit: MPa
    formula: yield_strength
    if_unknown: {value: 250, when: {peak_stress_seen: {le: 165}}, reason: "The yield strength is at least 250 MPa, which is enough here."}
  - {id: ratio.peak, kind: definition, title: Peak stress or range over the yield strength, gives: peak_ratio, symbol: f/F_y, formula: peak_stress_seen / yield_for_peak}
  - {id: peak-known, kind: definition, title: The peak stress is known, gives: peak_known, formula: given(highest_stress)}
  - id: check.peak
    kind: check
    title: Peak stress against 0.66 Fy
    ref: Appendix 3.1
    evidence: *peak
    gives: static_limit
    unit: MPa
    applies_when: [{stress: direct, peak_known: true}, {stress: direct, peak_known: false, peak_ratio: {gt: 0.66, le: 1.32}}]
    value: max(highest_stress, -lowest_stress)
    limit: 0.66 * yield_for_peak
  - id: check.half-range
    kind: check
    title: Half the range, the least that the peak can be, against 0.66 Fy
    ref: Appendix 3.1
    evidence: *peak
    gives: stress_range_limit
    unit: MPa
    applies_when: {stress: direct, peak_known: false, peak_ratio: {gt: 1.32}}
    value: real_range / 2
    limit: 0.66 * yield_for_peak
  - id: note.peak
    kind: note
    title: The peak stress under the cyclic load is at most 0.66 Fy.
    ref: Appendix 3.1
    evidence: *peak
    shown_as: requirement
    applies_when: {stress: direct, peak_known: false}
