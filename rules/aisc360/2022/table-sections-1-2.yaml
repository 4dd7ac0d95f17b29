# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table A-3.1, sections 1 and 2: plain metal, and bolted and riveted joints
# The least radius is printed both as 3/8 in (9.52 mm) and as 10 mm, and either is accepted.
joint_types:
  pin_plate:
    title: Eyebar head or pin plate
    synonyms: [eyebar, pin hole, link plate]
    sketch: eyebar
    sites: {parent: {}}

facts:
  access_hole: {type: boolean, question: "Is the opening a weld access hole?"}
  corner_making:
    question: How is the radius of the corner or access hole made?
    options:
      drilled: Drilled before the cut is made
      reamed: Punched under size, then reamed
      ground: Thermally cut, then ground to bright metal
      water_jet: Cut by water jet
      thermal_cut: Thermally cut, and not ground
      punched: Punched, and not reamed
  slip_critical: {type: boolean, question: "Does the joint meet all the rules for a slip-critical joint?"}

rules:
  - {id: default.access-hole, kind: default, gives: access_hole, value: false, reason: The opening is not a weld access hole.}
  - {id: default.ground-corner, kind: default, gives: corner_making, applies_when: {type: notch, edge_finish: machined}, value: ground, reason: The corner is ground to bright metal like the edge.}
  - {id: default.cut-corner, kind: default, gives: corner_making, applies_when: {type: notch, edge_finish: [machine_gas_cut, hand_cut_dressed]}, value: thermal_cut, reason: "The corner is cut like the edge, and not ground bright."}
  - {id: default.slip-critical, kind: default, gives: slip_critical, value: false, reason: "The joint is pretensioned but not slip-critical, so the net section counts."}
  - {id: bolt-in-hole, kind: definition, title: A pretensioned bolt fills the hole, gives: holds_bolt, formula: bolt_type == 'preloaded' if given(bolt_type) else false}

  - id: limit.high-strength-bolts
    kind: limit
    title: Pretensioned bolts are of a high-strength grade.
    ref: Table A-3.1, cases 1.5, 2.1 and 2.2
    evidence: &seen {level: secondary, sources: [ocr, listing]}
    applies_when: {site: parent, bolt_type: preloaded, bolt_grade: ["4.6", "5.6"]}
    valid_when: {bolt_grade: ["8.8", "10.9"]}

  - {id: reverses, kind: definition, title: The load reverses, gives: load_reverses, formula: highest_stress > 0 and lowest_stress < 0}
  - id: limit.no-reversal
    kind: limit
    title: The load does not reverse, unless the joint is slip-critical.
    ref: Table A-3.1, note to case 2.2
    evidence: {level: secondary, sources: [listing]}
    applies_when: {throat_layout: bolted_joint, bolt_type: preloaded, slip_critical: false}
    valid_when: {load_reverses: false}

  - id: "1.1"
    kind: detail
    title: Plain metal with a rolled or cleaned surface
    ref: Table A-3.1, case 1.1
    evidence: *seen
    synonyms: [base metal, flame cut]
    site: parent
    applies_when: {type: plain_member, weathering_steel: false}
    valid_when: &smooth {edge_finish: [as_rolled, machined, machine_gas_cut, hand_cut_dressed]}
    sets: {welded: false}
    rows:
      - {category: A}
    requirements: &plain
      - Flame-cut edges are no rougher than 25 µm (1,000 µin), and there is no re-entrant corner.

  - id: "1.2"
    kind: detail
    title: Plain metal of uncoated weathering steel
    ref: Table A-3.1, case 1.2
    evidence: *seen
    synonyms: [base metal]
    site: parent
    applies_when: {type: plain_member, weathering_steel: true}
    valid_when: *smooth
    sets: {welded: false}
    rows:
      - {category: B}
    requirements: *plain

  - id: "1.3"
    kind: detail
    title: Re-entrant corner of a cope, cut or block-out
    ref: Table A-3.1, case 1.3
    evidence: &small-radius {level: secondary, sources: [ocr, listing, petra], note: The machine reading garbles the smaller radius in inches.}
    synonyms: [coped beam, blockout]
    sketch: coped-corner
    site: parent
    applies_when: {type: notch, access_hole: false}
    sets: {welded: false, notch_in_detail: true}
    rows:
      - {when: {notch_radius: {ge: 25}, corner_making: [drilled, reamed, ground, water_jet]}, category: C}
      - {when: [{notch_radius: {ge: 25}, corner_making: [thermal_cut, punched]}, {notch_radius: {ge: 9.52, lt: 25}}], category: "E'"}
      - &sharp {when: {notch_radius: {lt: 9.52}}, not_covered: The table has no case for a radius under 3/8 in (10 mm).}
    requirements:
      - The stress is the nominal one on the section that remains.

  - id: "1.4"
    kind: detail
    title: Weld access hole in a rolled section
    ref: Table A-3.1, case 1.4
    evidence: *small-radius
    synonyms: [rat hole, rolled shape]
    sketch: access-hole-rolled
    site: parent
    applies_when: {type: notch, access_hole: true}
    valid_when: {product: rolled_section}
    sets: {welded: false, notch_in_detail: true}
    rows:
      - {when: {notch_radius: {ge: 25}, corner_making: [drilled, reamed, ground]}, category: C}
      - {when: [{notch_radius: {ge: 25}, corner_making: [water_jet, thermal_cut, punched]}, {notch_radius: {ge: 9.52, lt: 25}}], category: "E'"}
      - *sharp
    requirements:
      - The access hole is made to Section J1.6. One in a built-up member is of type cope_hole.

  - id: "1.5"
    kind: detail
    title: Drilled or reamed hole, open or holding a pretensioned bolt
    ref: Table A-3.1, case 1.5
    evidence: *seen
    site: parent
    applies_when: {type: hole}
    valid_when: {hole_making: [drilled, reamed]}
    sets: {welded: false}
    rows:
      - {when: {holds_bolt: true}, category: C}
      - {when: {holds_bolt: false}, category: D}
    requirements: &net
      - The stress is that on the net section.

  - id: "2.1"
    kind: detail
    title: Slip-critical joint with high-strength bolts, on the gross section
    ref: Table A-3.1, case 2.1
    evidence: {level: secondary, sources: [ocr, listing], note: The note to this case was not seen.}
    site: parent
    applies_when: {type: bolted_joint, bolt_type: preloaded, slip_critical: true}
    sets: {welded: false}
    rows:
      - {category: B}
    requirements:
      - The joint meets all the rules for a slip-critical joint. The stress is that on the gross section.

  - id: "2.2"
    kind: detail
    title: Pretensioned joint with high-strength bolts, on the net section
    ref: Table A-3.1, case 2.2
    evidence: *seen
    synonyms: [bearing type]
    site: parent
    applies_when: {type: bolted_joint, bolt_type: preloaded, slip_critical: false}
    sets: {welded: false}
    rows:
      - {category: B}
    requirements:
      - The joint meets all the rules for a pretensioned joint. The stress is that on the net section.

  - id: "2.3"
    kind: detail
    title: Existing riveted joint
    ref: Table A-3.1, case 2.3
    evidence: *seen
    sketch: riveted
    site: parent
    applies_when: {type: bolted_joint, bolt_type: rivet}
    sets: {welded: false}
    rows:
      - {category: D}
    requirements: *net

  - id: "2.4"
    kind: detail
    title: Eyebar head or pin plate
    ref: Table A-3.1, case 2.4
    evidence: *seen
    site: parent
    applies_when: {type: pin_plate}
    sets: {welded: false}
    rows:
      - {category: E}
    requirements: *net
