# yaml-language-server: $schema=../../../schema/rules.schema.json
# Thickness and mean stress
facts:
  low_residual_stress: {type: boolean, question: "Has the weld been shown to have low residual stress?"}

rules:
  - {id: is-bolt, kind: definition, title: The joint is a bolt, gives: is_bolt, formula: "(type == 'bolt_tension' or type == 'bolt_shear') if given(type) else false"}
  - {id: thickness-exponent, kind: definition, title: Thickness exponent, gives: thickness_exponent, symbol: k, formula: "exponent_free if environment == 'seawater' else exponent_protected"}

  - id: thickness
    kind: table
    title: Thickness factor
    ref: section not identified
    evidence: {level: secondary, sources: [anyfatigue, sncurves, qats]}
    gives: size_factor
    symbol: k_s
    factor: true
    if_unknown: {value: 1, when: {type_known: false}, reason: "The plate or bolt is at most 25 mm thick; give thickness to check it."}
    rows:
      - {when: {thickness_exponent: {le: 0}}, value: 1, no_effect: true}
      - when: {thickness_exponent: {gt: 0}, is_bolt: false}
        formula: (25 / max(thickness, 25)) ** thickness_exponent
      - when: {thickness_exponent: {gt: 0}, is_bolt: true}
        formula: (25 / max(diameter, 25)) ** thickness_exponent
        evidence: {level: unverified, note: That a bolt's diameter stands for the thickness is recalled.}

  # Both credits are given only on the case's own word, and the first only where nothing else in it speaks against that.
  - id: plain-metal
    kind: definition
    title: The metal is unwelded, with no residual stress from cutting
    gives: plain_metal
    incidental: true
    formula: >-
      not welded and not weld_described
      and (category == 'B1' or category == 'B2' or category == 'C')
      and ((type == 'plain_member' or type == 'hole' or type == 'notch') if given(type) else true)
      and ((edge_finish == 'as_rolled' or edge_finish == 'machined') if given(edge_finish) else true)
  - {id: relieved, kind: definition, title: The residual stress is shown to be low, gives: shown_low, formula: low_residual_stress if given(low_residual_stress) else false}

  - id: compression
    kind: table
    title: Range that counts in each cycle
    ref: section 2.5
    evidence: {level: secondary, sources: [anyfatigue, py_fatigue]}
    gives: effective_range
    symbol: Δσ_eff
    unit: MPa
    rows:
      - when: [{stress: shear}, {mean_known: false}, {stress: direct, mean_known: true, plain_metal: false, shown_low: false}]
        formula: stress_range
        no_effect: true
      - when: {stress: direct, mean_known: true, plain_metal: true, welded: false}
        formula: stress_range if min_stress >= 0 else (max_stress - 0.6 * min_stress if max_stress > 0 else 0.6 * stress_range)
        assumption: Compression counts 60%, so the metal must be free of residual stress, and the stresses must include the permanent stress.
      - {when: {stress: direct, mean_known: true, plain_metal: true, welded: true}, not_covered: Plain metal has no weld.}
      - when: {stress: direct, mean_known: true, plain_metal: false, shown_low: true}
        formula: stress_range if min_stress >= 0 else (max_stress - 0.8 * min_stress if max_stress > 0 else 0.8 * stress_range)
        ref: section not identified
        evidence: {level: secondary, sources: [py_fatigue], note: The source may follow a later edition.}
        assumption: Compression counts 80%, so the stresses must include the permanent stress.
