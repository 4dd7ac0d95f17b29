# yaml-language-server: $schema=../../../schema/rules.schema.json
# What it means when a case gives a fact and no rule reads it. For this code's own facts it holds under other codes too.
rules:
  # This code's reading of the shared facts
  - id: unused.aisc-probability
    kind: unused
    facts: [failure_probability]
    rows:
      - {when: {failure_probability: {ge: 0.0227}}, no_effect: The curves lie two standard deviations under the mean.}
      - {when: {gamma_Mf: {gt: 1}}, no_effect: The further margin is taken to be in gamma_Mf.}
      - blocks: The curves lie two standard deviations under the mean (about 2.3%). Give the margin for a lower probability as gamma_Mf.
  - id: unused.aisc-margins
    kind: unused
    facts: [assessment_method, consequence, safety_class]
    rows:
      - no_effect: AISC 360 has no partial factor for fatigue.
  - id: unused.aisc-weathering
    kind: unused
    facts: [weathering_steel]
    rows:
      - {when: {table_category: &under-a [B, "B'", C, "C'", "C''", D, E, "E'", F, G]}, no_effect: &weathering "Bare weathering steel is in category B, which is no lower than this detail's."}
  - id: unused.aisc-rusting
    kind: unused
    facts: [surface]
    rows:
      - {when: {surface: rusting, table_category: *under-a}, no_effect: *weathering}
  - id: unused.aisc-cut-edge
    kind: unused
    facts: [edge_finish]
    rows:
      - when: {edge_finish: [machine_gas_cut, hand_cut_dressed], corner_making: ground, type: notch}
        no_effect: The corner is ground after cutting.
      - when: {edge_finish: [machine_gas_cut, hand_cut_dressed], table_category: *under-a}
        no_effect: A flame-cut edge no rougher than 25 µm is stronger than this detail.
  - id: unused.aisc-notch
    kind: unused
    facts: [notch_factor]
    rows:
      - {when: {notch_in_detail: true}, no_effect: The category allows for the corner's own concentration of stress.}
  - id: unused.aisc-hole-radius
    kind: unused
    facts: [notch_radius]
    rows:
      - {when: {type: cope_hole}, blocks: Give the radius of the access hole as transition_radius.}
  - id: unused.aisc-corner-radius
    kind: unused
    facts: [transition_radius]
    rows:
      - {when: {type: notch, category_stated: false}, blocks: Give the radius of the corner as notch_radius alone.}
      - when: {type: transverse_butt, transition: none, category_stated: false}
        blocks: A radius describes a change of width, and transition says that there is none.
  - id: unused.aisc-corner-holes
    kind: unused
    facts: [hole_making]
    rows:
      - {when: {type: pin_plate, hole_making: [drilled, reamed]}, no_effect: &pin The category is that of the pin hole.}
  - id: unused.aisc-pin-hole
    kind: unused
    facts: [hole_diameter, hole_edge_distance]
    rows:
      - {when: {type: pin_plate}, no_effect: *pin}
  - id: unused.aisc-welded-pin-plate
    kind: unused
    facts: [welded, attachment_length]
    rows:
      - when: [{type: pin_plate, welded: true}, {type: pin_plate, attachment_length: {gt: 0}}]
        blocks: This detail is the section at the pin hole. Check the weld apart, with the type of the welded joint.
  - id: unused.aisc-access-holes
    kind: unused
    facts: [cope_holes, cope_height]
    rows:
      - {when: {table_category: "E'"}, no_effect: "An access hole is in category E' at worst, which is no lower than this detail's."}
      - {when: {type: notch, access_hole: true}, no_effect: The category is that of an access hole.}
      - when: [{type: transverse_butt, cope_holes: true}, {type: transverse_butt, cope_height: {gt: 0}}]
        blocks: An access hole is in category C, D or E', and is not checked here. Check it as type notch with access_hole, or in a built-up member as type cope_hole.
  - id: unused.aisc-ground-radius
    kind: unused
    facts: [treatment]
    rows:
      - {when: {treatment: none, end_shape: radius, category_stated: false}, blocks: "This detail is for a weld end that is ground, not one left as welded."}
  - id: unused.aisc-root-category
    kind: unused
    facts: [penetration, weld_carries_load]
    rows:
      - {when: {category_stated: true, table_category: ["C'", "C''"]}, no_effect: The stated category is that of a root.}
      - {when: {category_stated: false, table_category: F}, no_effect: The category is that of a throat.}
  - id: unused.aisc-untyped-root
    kind: unused
    facts: [penetration]
    rows:
      - {when: {weld_carries_load: false, type_known: false}, no_effect: The weld carries no load.}
      - when: {penetration: [partial, none], type_known: false, category_stated: true, table_category: [A, B, "B'", C, D, E, "E'"]}
        blocks: If load crosses such a weld, its root is weaker, and is not checked here. Give the type of joint, such as cruciform.
  - id: unused.aisc-single-weld
    kind: unused
    facts: [weld_sides]
    rows:
      - {when: {weld_sides: [one, backing], table_category: ["C'", "C''"]}, blocks: The root factors are for a plate welded from both sides.}
  - id: unused.aisc-throat
    kind: unused
    facts: [throat]
    rows:
      - when: {type: [cruciform, transverse_butt], penetration: partial, fused_share: {ge: 1}}
        no_effect: &by-root-face The root is checked by its root face and fillets.
      - {when: {table_category: "C'", fused_share: {ge: 1}}, no_effect: *by-root-face}
      - when: {penetration: partial, fused_share: {lt: 1}}
        blocks: The throat is less than the depth that thickness and root_face leave fused.
      - {when: {category_stated: false, table_category: F}, no_effect: The stress given is that on the throat.}
      - {when: {type: [member_attachment, gusset_connection], category_stated: false, detail_named: false}, no_effect: The throat is checked on its own stress.}
  - id: ratio.fused-depth
    kind: definition
    title: Throats over the depth that the root face leaves fused
    gives: fused_share
    formula: (1 if throat_layout == 'transverse_butt' else 2) * throat / max(thickness - root_face, 0.001)
  - id: unused.aisc-flat-attachment
    kind: unused
    facts: [attachment_width, cover_plate_thickness]
    rows:
      - when:
          - {type: &on-face [longitudinal_attachment, transverse_attachment, cleat], table_category: E, attachment_length: {gt: 100}, thickness: {gt: 20}, attachment_width: {gt: 50}}
          - {type: *on-face, table_category: E, attachment_length: {gt: 100}, thickness: {gt: 20}, cover_plate_thickness: {gt: 0}}
        blocks: A long, flat plate on so thick a flange is weaker as a cover plate. See the type cover_plate_end.
  - id: unused.aisc-weld-cap
    kind: unused
    facts: [weld_cap]
    rows:
      - {when: {table_category: [C, D, E]}, no_effect: This category sets no limit on the cap.}

  # This code's own facts
  - id: unused.wide-cover-plate
    kind: unused
    facts: [cover_plate_wider]
    rows:
      - {when: {cover_plate_wider: true, end_weld: none, category_stated: false}, blocks: A cover plate wider than its flange needs an end weld.}
      - when: {type: [longitudinal_attachment, cleat], category_stated: false}
        blocks: It describes a cover plate, whose end may be weaker. See the type cover_plate_end.
  - id: unused.outside-tacks
    kind: unused
    facts: [backing_tacks]
    rows:
      - when: {backing_tacks: outside, weld_sides: backing, category_stated: false, strength: {gt: 51}}
        blocks: Tack welds outside the groove weaken the joint, and no rule here allows for that.
  - id: unused.aisc-form
    kind: unused
    facts: [thread_pitch, threads_per_inch, cover_plate_wider, backing_tacks]
    rows:
      - no_effect: This detail's category does not depend on it.
  - id: unused.slip-critical
    kind: unused
    facts: [slip_critical]
    rows:
      - no_effect: The category goes by the kind of fastener.
  - id: unused.access-hole
    kind: unused
    facts: [access_hole, corner_making]
    rows:
      - {when: [{type: [notch, cope_hole]}, {has_cope_hole: true}], no_effect: The category does not depend on it.}
      - {when: {category_stated: true}, no_effect: "The category is stated, and is taken to allow for it."}
      - {when: [{access_hole: true}, {corner_making: [drilled, reamed, ground, water_jet, thermal_cut, punched]}], blocks: "A corner or access hole raises the stress, and this detail has none. Check it as type notch or cope_hole."}
      - no_effect: There is no access hole.
  # EN 1993-1-9 has this fact too. Under other codes the last two rows say what its own rule does.
  - id: unused.backing-welds
    kind: unused
    facts: [backing_edge_distance]
    rows:
      - {when: {backing_tacks: inside, table_category: D}, blocks: "It describes welds outside the groove, and backing_tacks says that there are none."}
      - {when: [{backing_edge_distance: {ge: 10}}, {category_stated: true}], no_effect: The backing strip is no worse than the category allows.}
      - blocks: Welds on the backing strip within 10 mm of an edge weaken the joint, and no rule here allows for that.
