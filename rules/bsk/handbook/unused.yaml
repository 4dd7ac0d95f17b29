# yaml-language-server: $schema=../../../schema/rules.schema.json
# What it means when a case gives a fact and no rule reads it. For this code's own facts it holds under other codes too.
rules:
  # This code's reading of the shared facts
  - id: unused.bsk-quality
    kind: unused
    facts: [weld_quality]
    rows:
      - no_effect: This joint has one class for every quality level.
  - id: unused.bsk-root-class
    kind: unused
    facts: [penetration, weld_carries_load]
    rows:
      - {when: {category_stated: true, table_category: ["35", "40", "45"]}, no_effect: The stated class is no higher than that of a root.}
  - id: unused.bsk-loaded-spots
    kind: unused
    facts: [weld_carries_load]
    rows:
      - {when: {spot_form: [lap, box_loaded]}, no_effect: This class is for spot welds that carry load.}
  - id: unused.bsk-named-change
    kind: unused
    facts: [taper_slope, second_thickness]
    rows:
      - {when: {detail_named: true, root_rule: true, member: [plate, girder_part]}, no_effect: &change The named joint is classed with its change of section.}
      - {when: {detail_named: true, root_rule: true, transition: [tapered_thickness, thickness_step, tapered_width]}, no_effect: *change}
  - id: unused.bsk-cope-height
    kind: unused
    facts: [cope_height]
    rows:
      - {when: {type: longitudinal_weld, penetration: [full, none], cope_holes: true}, no_effect: Nos 25 and 33 hold for a cope hole of any height.}
  - id: unused.bsk-far-hole
    kind: unused
    facts: [hole_edge_distance, hole_making]
    rows:
      - {when: {hole_to_weld_ratio: {ge: 1}}, no_effect: "The hole is at least its diameter from the weld, and is a joint of its own."}

  - id: unused.bsk-load-across
    kind: unused
    facts: [fillet_leg, throat]
    rows:
      - when: {type: longitudinal_weld, stress_direction: perpendicular, may_be_unfused: true}
        blocks: Stress across the weld can crack its root. Give throat, with the type cruciform.

  # This code's own facts
  - id: unused.bsk-choices
    kind: unused
    facts: [material_credit, fit_kappa]
    rows:
      - no_effect: The choice decides nothing in this check.
  - id: unused.load-basis
    kind: unused
    facts: [load_basis]
    rows:
      - {when: {load_basis: characteristic}, no_effect: The loads are characteristic values.}
      - {when: {gamma_Ff: {gt: 1}}, no_effect: The factor on load is given.}
      - blocks: Mean loads need a factor for their scatter. Give it as gamma_Ff.
  - id: unused.weld-kind
    kind: unused
    facts: [weld_kind]
    rows:
      - when: {weld_kind: fillet, type: [cruciform, transverse_butt], category_stated: true, penetration_known: false}
        blocks: Fillet welds that carry load have a weaker toe, and a root. Give penetration.
      - when: {weld_kind: [butt, fillet], welded: false, mean_known: true}
        blocks: It describes a weld, while compression gets the credit of unwelded metal.
  - id: unused.bsk-form
    kind: unused
    facts: [weld_kind, gusset_weld, column_section, weld_returned, cleat_direction, spot_form, nugget_diameter, weld_pitch, blasted, edge_chamfered, bolted_form, hole_filled, thread]
    rows:
      - no_effect: This detail's category does not depend on it.
  - id: unused.groove
    kind: unused
    facts: [groove]
    rows:
      - {when: {type: tube_gusset, tube_end: flattened, groove: single_v}, blocks: The category of a flattened tube is for a weld in a double V.}
      - no_effect: The category holds for either groove.
  - id: unused.stress-direction
    kind: unused
    facts: [stress_direction]
    rows:
      - when: {type: [longitudinal_weld, intermittent_weld, cope_hole, longitudinal_attachment, edge_attachment, crane_rail], stress_direction: perpendicular}
        blocks: This category is for stress along the weld. Under stress across it, the joint is a cruciform, a butt weld or a transverse attachment.
      - when: {type_known: false, weld_form: [tee, web_stiffener, cover_plate], stress_direction: perpendicular, throat_given: true}
        blocks: Stress across the weld can crack its root. Give the type cruciform.
      - when: {type: transverse_attachment, stress_direction: parallel}
        blocks: This category is for stress across the attachment. Under stress along it, it is a longitudinal attachment.
      - no_effect: The category holds for stress in this direction.
  - id: unused.residual-stress
    kind: unused
    facts: [residual_stress]
    rows:
      - when: [{residual_stress: {gt: 0}, mean_known: true, welded: false}, {residual_stress: {gt: 0}, mean_known: true, stress_relieved: true}]
        blocks: Compression gets a credit here that a residual tension takes away. Give stress_range alone.
      - no_effect: The whole range counts, as under a high residual tension.
  - id: unused.joint-eccentricity
    kind: unused
    facts: [joint_eccentricity]
    rows:
      - {when: {joint_eccentricity: {le: 0}}, no_effect: The joint is not eccentric.}
      - {when: {stress_concentration: {gt: 1}}, no_effect: The bending from the eccentricity is taken to be in stress_concentration.}
      - blocks: An eccentric joint bends, and no rule here adds that. Give the factor for it as stress_concentration.
  - id: unused.other-notches
    kind: unused
    facts: [interacting_notches]
    rows:
      - {when: {interacting_notches: 1}, no_effect: No other stress raiser acts here.}
      - {when: {stress_concentration: {gt: 1}}, no_effect: &in-kf The other stress raiser is taken to be in stress_concentration.}
      - blocks: &together Stress raisers that act together weaken the joint, and no rule here allows for that. Give the factor as stress_concentration.
  - id: unused.other-notch
    kind: unused
    facts: [other_notch_class, hole_to_weld]
    rows:
      - {when: {stress_concentration: {gt: 1}}, no_effect: *in-kf}
      - blocks: *together
  - id: unused.size-rule
    kind: unused
    facts: [size_rule]
    rows:
      - no_effect: The code's own thickness factor, if it has one, applies.
