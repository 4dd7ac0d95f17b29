# yaml-language-server: $schema=../../../schema/rules.schema.json
# Section 4.6.2, step 1: what moves a joint's class
facts:
  interacting_notches: {whole: true, range: {ge: 1, le: 20}, question: "How many stress raisers act together here, this one included?"}
  other_notch_class: {unit: MPa, symbol: C_other, range: {ge: 35, le: 215}, question: "What is the lowest class among the other stress raisers?"}
  hole_to_weld: {unit: mm, symbol: s, range: {ge: 0, le: 100000}, question: "How far is the edge of the nearest hole from the weld?"}
  hole_filled: {type: boolean, question: "Does a normally tightened bolt fill that hole?"}

rules:
  # A named joint with two columns is never given the stronger one unasked.
  - id: default.along-weld
    kind: default
    gives: stress_direction
    applies_when:
      - {type: [intermittent_weld, cope_hole]}
      - {type: longitudinal_weld, detail_named: false}
      - {type: longitudinal_weld, penetration: none, weld_sides: one}
    value: parallel
    reason: The stress runs along the weld.

  - {id: default.across-weld, kind: default, gives: stress_direction, applies_when: {type: [transverse_butt, cruciform, tube_end_plate]}, value: perpendicular, reason: The stress runs across the weld.}
  - {id: default.named-holes, kind: default, gives: hole_making, applies_when: {detail_named: true, hole_rule: [open, bolted]}, value: drilled, reason: "The holes are drilled, as the named joint describes."}
  - {id: default.named-root, kind: default, gives: weld_sides, applies_when: {detail_named: true, root_rule: true}, value: both, reason: "The root has a sealing run, as the named joint describes."}
  - {id: other-notch-given, kind: definition, title: Another stress raiser is described, gives: other_notch_given, formula: given(other_notch_class)}
  - {id: default.notches, kind: default, gives: interacting_notches, applies_when: {other_notch_given: false}, value: 1, reason: No other stress raiser interacts with this one.}
  - {id: default.hole-filled, kind: default, gives: hole_filled, value: false, reason: The hole is open.}
  - {id: default.misalignment, kind: default, gives: misalignment, value: 0, reason: "Any offset is within a tenth of the thickness, and there is no angular error."}

  - id: class-series
    kind: parameter
    title: Series of joint classes
    ref: Fig. 4.6.27a, note a
    evidence: {level: secondary, sources: [handbook]}
    gives: class_series
    value: ["35", "40", "45", "50", "56", "63", "71", "80", "90", "100", "112", "125", "140", "156", "175", "195"]

  - id: unsealed-root
    kind: table
    title: Steps for a root without a sealing run
    ref: Fig. 4.6.27a, note a
    evidence: {level: secondary, sources: [handbook]}
    gives: root_steps
    symbol: s_root
    rows:
      - {when: {root_rule: false}, value: 0, no_effect: true}
      - {when: {root_rule: true, weld_sides: both}, value: 0}
      - {when: {root_rule: true, weld_sides: one, stress_direction: parallel}, value: -1}
      - {when: {root_rule: true, weld_sides: one, stress_direction: perpendicular}, value: -2}
      - {when: {root_rule: true, weld_sides: backing}, not_covered: Only No 13 covers a backing strip that stays.}

  - id: hole-making
    kind: table
    title: Steps for the making of holes
    ref: Fig. 4.6.27a, No 08, and Fig. 4.6.27b
    evidence: {level: secondary, sources: [handbook]}
    gives: hole_steps
    symbol: s_hole
    rows:
      - {when: {hole_rule: none}, value: 0, no_effect: true}
      - {when: {hole_rule: [open, bolted], hole_making: drilled}, value: 0}
      - {when: {hole_rule: open, hole_making: reamed}, value: 1}
      - {when: {hole_rule: bolted, hole_making: reamed}, value: 0}
      - {when: {hole_rule: [open, bolted], hole_making: punched}, value: -1}

  - {id: own-class, kind: definition, title: Class of this stress raiser alone, gives: own_class, symbol: C_1, formula: "step(table_category, class_series, root_steps + hole_steps)"}
  - {id: lowest-class, kind: definition, title: Lowest class among the stress raisers, gives: lowest_class, symbol: C_min, formula: "min(number(own_class), other_notch_class)"}

  - id: joint-class
    kind: table
    title: Joint class
    ref: section 4.6.2, step 1
    evidence: {level: secondary, sources: [handbook]}
    gives: category
    symbol: C
    rows:
      - {when: {interacting_notches: 1}, formula: own_class, no_effect: true}
      - {when: {interacting_notches: 2}, formula: "step(lowest_class, class_series, -1)"}
      - {when: {interacting_notches: {gt: 2}}, formula: "step(lowest_class, class_series, -2)"}

  - {id: strength, kind: definition, title: Characteristic strength at 2 million cycles, gives: strength, symbol: C, unit: MPa, formula: number(category)}

  - id: limit.lowest-class
    kind: limit
    title: The class is at least 35. Under that, raise the weld quality or redesign the joint.
    ref: section 4.6.2, step 1
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {strength: {lt: 35}}
    valid_when: {strength: {ge: 35}}

  - {id: ratio.hole-to-weld, kind: definition, title: Distance to the weld over hole diameter, gives: hole_to_weld_ratio, symbol: s/d_0, formula: hole_to_weld / hole_diameter}
  - {id: hole-nearby, kind: definition, title: A hole near the weld is described, gives: hole_nearby, formula: given(hole_to_weld)}

  - id: nearby-hole-class
    kind: table
    title: Class of the hole as drilled and open
    ref: Fig. 4.6.27a, No 08
    evidence: {level: secondary, sources: [handbook]}
    gives: open_hole_class
    rows:
      - {when: {hole_edge_ratio: {lt: 1.5}}, not_covered: The hole is nearer to the edge than 1.5 diameters.}
      - {when: {hole_edge_ratio: {ge: 1.5, lt: 3}}, value: "71"}
      - {when: {hole_edge_ratio: {ge: 3}}, value: "80"}

  - id: nearby-hole-steps
    kind: formula
    title: Class of the hole near the weld
    ref: section 4.6.2, step 1, and Fig. 4.6.27a, No 08
    evidence: {level: secondary, sources: [handbook]}
    gives: hole_class
    symbol: C_hole
    formula: "step(open_hole_class, class_series, (hole_making == 'reamed') - (hole_making == 'punched') + 2 * hole_filled)"

  - id: nearby-hole
    kind: table
    title: Factor for a hole near the weld
    ref: section 4.6.2, step 1
    evidence: {level: secondary, sources: [handbook]}
    gives: hole_factor
    symbol: k_hole
    factor: true
    rows:
      - {when: {hole_nearby: false}, value: 1, no_effect: true, assumption: No hole lies within its own diameter of a weld.}
      - {when: {hole_nearby: true, hole_to_weld_ratio: {ge: 1}}, value: 1}
      - {when: {hole_nearby: true, hole_to_weld_ratio: {lt: 1}}, formula: sqrt(200 / number(hole_class))}

  - id: misalignment
    kind: table
    title: Factor for axial misalignment
    ref: section 4.6.1, and section 4.6.2, step 1
    evidence: {level: secondary, sources: [handbook]}
    gives: misalignment_factor
    symbol: k_e
    factor: true
    rows:
      - {when: {misalignment: {le: 0}}, value: 1, no_effect: true}
      - {when: {misalignment: {gt: 0}, misalignment_ratio: {le: 0.1}}, value: 1}
      - when: {misalignment: {gt: 0}, misalignment_ratio: {gt: 0.1}}
        formula: 1 + 3 * misalignment_ratio
        interpretation: Past a tenth of the thickness, all the bending from the offset is added; the part that the class allows for is not deducted.
  - id: outside-notch
    kind: table
    title: Factor for a notch outside the joint
    document: fatigue-kb
    ref: a reading on the safe side, as for any stress raiser that the class does not hold
    evidence: {level: unverified}
    gives: notch_concentration
    symbol: K_t
    factor: true
    rows:
      - {when: [{notch_given: false}, {notch_in_detail: true}], value: 1, no_effect: true}
      - {when: {notch_given: true, notch_in_detail: false}, formula: notch_factor, assumption: "The notch lies outside the joint, so its whole Kt acts on the stress."}
