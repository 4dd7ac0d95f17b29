# yaml-language-server: $schema=../../../schema/rules.schema.json
# What the curves do not hold for. These limits are recalled, or the pack's own, and each only withholds a pass.
rules:
  - id: weld-described
    kind: definition
    title: The case describes a weld
    gives: weld_described
    incidental: true
    formula: >-
      (not (type == 'plain_member' or type == 'hole' or type == 'notch' or type == 'bolted_joint' or is_bolt or type == 'other') if given(type) else false)
      or ((type == 'other' if given(type) else true)
      and (given(attachment_length) or given(cover_plate_thickness) or given(penetration) or given(throat) or given(weld_length)
      or given(weld_cap) or given(weld_sides) or given(weld_quality) or given(welding_process) or given(weld_form)
      or (treatment != 'none' if given(treatment) else false)))
  - id: limit.plain-curves
    kind: limit
    title: Curves B1 and B2 are for plain metal, with no weld or thread.
    ref: Appendix A
    evidence: &recalled {level: unverified}
    applies_when: [{weld_described: true}, {is_bolt: true}]
    valid_when: {category: [W3, W2, W1, G, F3, F1, F, E, D, C2, C1, C]}

  # The answer then meets the rule on an unread penetration, so a fillet's root is not passed over in silence.
  - id: root-unknown
    kind: definition
    title: The joint may have a root that can crack
    gives: root_unknown
    incidental: true
    formula: >-
      given(type) and not given(penetration)
      and (type == 'cruciform' or type == 'lap_joint' or type == 'member_attachment' or type == 'gusset_connection'
      or type == 'tube_end_plate' or type == 'tube_socket' or type == 'tube_gusset')
  - id: limit.root-known
    kind: limit
    title: A weld that carries load is checked at its root too, unless it has full penetration.
    ref: Appendix A
    evidence: *recalled
    applies_when: {root_unknown: true}
    valid_when: {penetration: [full, partial, none]}
    ask: true

  - id: limit.hot-spot
    kind: limit
    title: A hot-spot stress is checked on curve D, or a lower one.
    ref: section not identified
    evidence: *recalled
    applies_when: {stress_method: hot_spot}
    valid_when: {category: [W3, W2, W1, G, F3, F1, F, E, D]}

  - {id: is-tubular-node, kind: definition, title: The joint is a node of tubes, gives: tubular_node, formula: "type == 'lattice_joint' if given(type) else false"}
  - id: limit.tubular-node
    kind: limit
    title: A node of tubes needs the T curve, which these rules do not hold.
    ref: section not identified
    evidence: *recalled
    applies_when: {tubular_node: true}
    valid_when: {tubular_node: false}

  - id: limit.temperature
    kind: limit
    title: The steel is no hotter than 100 °C.
    ref: section not identified
    evidence: *recalled
    valid_when: {temperature: {le: 100}}
  - id: limit.steel-in-air
    kind: limit
    title: The yield strength is under 960 MPa.
    ref: section not identified
    evidence: *recalled
    applies_when: {environment: normal}
    valid_when: {yield_strength: {lt: 960}}
  - id: limit.steel-in-seawater
    kind: limit
    title: In seawater the yield strength is at most 550 MPa.
    ref: section not identified
    evidence: *recalled
    applies_when: {environment: [seawater_protected, seawater]}
    valid_when: {yield_strength: {le: 550}}
