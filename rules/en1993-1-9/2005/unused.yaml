# yaml-language-server: $schema=../../../schema/rules.schema.json
# What it means when a case gives a fact and no rule reads it. For this code's own facts it holds under other codes too;
# a row that tests curve_family, which only this code's details have, is for this code alone.
rules:
  # This code's reading of the shared facts
  - id: unused.en-weathering
    kind: unused
    facts: [weathering_steel]
    rows:
      - no_effect: &weathering The code covers weathering steel, and lowers only details 1 to 5 of Table 8.1 for it.
  - id: unused.en-rusting
    kind: unused
    facts: [surface]
    rows:
      - {when: {surface: rusting, weathering_steel: false}, blocks: "The code covers a rusting surface only on weathering steel, and weathering_steel says that this is none."}
      - {when: {surface: rusting}, no_effect: *weathering}
  - id: unused.en-hot-spot
    kind: unused
    facts: [transition, taper_slope, second_thickness]
    rows:
      - {when: {hot_spot_detail: true}, no_effect: The hot-spot stress that is given is taken to include it.}
  - id: unused.en-root-category
    kind: unused
    facts: [penetration, weld_carries_load]
    rows:
      - {when: {category_stated: true, table_category: ["36*"]}, no_effect: The stated category is that of a root.}
  - id: unused.en-weld-cap
    kind: unused
    facts: [weld_cap]
    rows:
      - {when: {type: transverse_butt, category_stated: false}, no_effect: This detail sets no limit on the cap.}
  - id: unused.en-cut-edge
    kind: unused
    facts: [edge_finish]
    rows:
      - when:
          - {edge_finish: [machine_gas_cut, hand_cut_dressed], weathering_steel: true, strength: {gt: 112}}
          - {edge_finish: [machine_gas_cut, hand_cut_dressed], surface: rusting, strength: {gt: 112}}
        blocks: In weathering steel such an edge has category 112, which is lower than this detail's. Check it as type plain_member.
      - when: {edge_finish: [machine_gas_cut, hand_cut_dressed], strength: {le: 125}}
        no_effect: Such an edge has category 125 (112 in weathering steel), which is no lower than this detail's.
  - id: unused.en-wide-attachment
    kind: unused
    facts: [attachment_width]
    rows:
      - when: {type: longitudinal_attachment, attachment_width: {gt: 50}, category_stated: false, hot_spot_detail: false}
        blocks: This detail is for an attachment that is thinner than it is tall. A flat one is of type cover_plate_end.
  - id: unused.en-flat-position
    kind: unused
    facts: [flat_position]
    rows:
      - {when: {type: tube_splice, flat_position: false, category_stated: false}, blocks: "Table 8.6, details 3 and 4, are for a weld made in the flat position."}
  - id: unused.en-ground-toe
    kind: unused
    facts: [treatment]
    rows:
      - when:
          - {treatment: none, category_stated: false, type: tube_socket, table_category: "71"}
          - {treatment: none, category_stated: false, type: cover_plate_end, end_weld: reinforced}
          - {treatment: none, category_stated: false, type: [edge_attachment, crossing_flanges], end_shape: radius}
          - {treatment: none, category_stated: false, type: longitudinal_attachment, end_shape: radius, transition_radius: {gt: 150}}
        blocks: This detail is for a ground toe, not one left as welded.
  - id: unused.en-steep-end
    kind: unused
    facts: [taper_slope]
    rows:
      - when: {type: longitudinal_attachment, end_shape: sloped, taper_slope: {ge: 1}, table_category: "71", category_stated: false}
        blocks: This detail is for an end that slopes at under 45°. Give end_angle.
  - id: unused.en-square-nose
    kind: unused
    facts: [end_shape]
    rows:
      - when: {end_shape: square, end_weld: reinforced, cover_plate_thickness: {gt: 20}, category_stated: false}
        blocks: A reinforced cover plate over 20 mm thick has its nose ground to a slope under 1 in 4.
  - id: unused.en-fillet-in-shear
    kind: unused
    facts: [penetration]
    rows:
      - when: {type: [longitudinal_weld, cope_hole, tube_end_plate, tube_socket, tube_splice], penetration: [partial, none], stated_shear_category: "100"}
        no_effect: The weld passes on its own category in shear too.
        unless_it_fails_with: &as-a-fillet
          raises: shear
          to: largest_range * 100 / 80
          blocks: A fillet or part-fused weld has category 80 in shear, on which it fails.
  - id: unused.en-runs-in-shear
    kind: unused
    facts: [type]
    rows:
      - when:
          - {type: intermittent_weld, stated_shear_category: "100"}
          - {type: [tube_end_plate, tube_socket, orthotropic_deck, runway_flange], detail_named: true, penetration: [partial, none], stated_shear_category: "100"}
        no_effect: The weld passes on its own category in shear too.
        unless_it_fails_with: *as-a-fillet
  - id: unused.en-large-tube
    kind: unused
    facts: [diameter]
    rows:
      - {when: {type: tube_attachment, detail_named: true, diameter: {gt: 100}}, blocks: This detail is for a section up to 100 mm long. Describe the joint.}
  - id: unused.en-welded
    kind: unused
    facts: [welded]
    rows:
      - {when: {welded: true, category_stated: true, table_category: ["160", "140"], type_known: false}, blocks: The category is one of unwelded metal. Give the type of joint.}
  - id: unused.en-runway
    kind: unused
    facts: [runway_form]
    rows:
      - when: [{type_known: false, category_stated: true, mean_known: true, welded: false}, {type_known: false, category_stated: true, mean_known: true, stress_relieved: true}]
        blocks: Under a wheel, compression counts in full. Give the type runway_flange.
  - id: unused.en-root-throat
    kind: unused
    facts: [throat]
    rows:
      - {when: {table_category: "36*", detail_named: true}, no_effect: The stress given is taken as that on the throat.}
      - when: {table_category: "36*", category_stated: true, type_known: false}
        no_effect: The stress given is taken as that on the throat.
        unless_it_fails_with:
          raises: direct
          to: largest_range * throat_ratio
          blocks: The root fails if the stress given is the plate's. Give the joint's type, or the stress on the throat and no throat.
  - id: unused.en-deck-throat
    kind: unused
    facts: [throat]
    rows:
      - {when: {deck_detail: deck_rib_fillet}, no_effect: The stress given is that on the throat.}

  # This code's own facts
  - id: unused.weld-kind
    kind: unused
    facts: [weld_kind]
    rows:
      - when: {weld_kind: fillet, type: [cruciform, transverse_butt], category_stated: true, penetration_known: false}
        blocks: Fillet welds that carry load have a root. Give penetration.
      - when: {weld_kind: [butt, fillet], welded: false, mean_known: true}
        blocks: It describes a weld, while compression gets the credit of unwelded metal.
  - id: unused.en-credits
    kind: unused
    facts: [starred_alternative, vierendeel_by_en1993_2, radius_reference_length, cross_girder_thickness, toe_angle, weld_kind]
    rows:
      - no_effect: This detail's category does not depend on it.
  - id: unused.size-rule
    kind: unused
    facts: [size_rule]
    rows:
      - {when: {size_rule: [butt, bolt, step], curve_family: [standard, lattice]}, blocks: "It is for a stated category. This detail has its own size effect, or none."}
      - no_effect: The code's own size effect, if it has one, applies.
  - id: unused.concrete-density
    kind: unused
    facts: [concrete_density]
    rows:
      - {when: {concrete_density: {ge: 2200}}, no_effect: The concrete is of normal weight.}
      - {when: {carries_shear: false}, no_effect: It bears only on a stud that carries shear.}
      - blocks: Lightweight concrete weakens a stud that carries shear, and no rule of this check allows for that.
  - id: unused.repaired
    kind: unused
    facts: [repaired]
    rows:
      - {when: {repaired: false}, no_effect: The weld has not been repaired.}
      - {when: {category_stated: true}, no_effect: &stated "The category is stated, and is taken to allow for it."}
      - blocks: No rule here allows for a repair of this weld.
  - id: unused.stated-backing
    kind: unused
    facts: [backing_edge_distance, backing_fits]
    rows:
      - when: {type: transverse_butt, category_stated: true}
        no_effect: The joint passes as one on such a backing strip.
        unless_it_fails_with:
          takes: {weld_sides: backing}
          blocks: It describes a backing strip, on which the joint fails.
  - id: unused.backing-distance
    kind: unused
    facts: [backing_edge_distance]
    rows:
      - {when: [{backing_edge_distance: {ge: 10}}, {category_stated: true}], no_effect: The backing strip is no worse than the category allows.}
      - {when: &lowest-on-backing {weld_sides: backing, type: transverse_butt, curve_family: standard}, no_effect: &detail-16 "Table 8.3, detail 16, holds for any backing strip."}
      - blocks: Welds on the backing strip within 10 mm of an edge weaken the joint, and no rule here allows for that.
  - id: unused.backing-fit
    kind: unused
    facts: [backing_fits]
    rows:
      - {when: [{backing_fits: true}, {category_stated: true}], no_effect: The backing strip is no worse than the category allows.}
      - {when: *lowest-on-backing, no_effect: *detail-16}
      - blocks: A backing strip that may not fit weakens the joint, and no rule here allows for that.
  - id: unused.flexible-panel
    kind: unused
    facts: [flexible_panel]
    rows:
      - {when: {flexible_panel: false}, no_effect: The joint is not on a flexible panel.}
      - {when: [{stress_concentration: {gt: 1}}, {stress_method: hot_spot}], no_effect: The peak from the panel is taken to be in the stress.}
      - blocks: A flexible panel gives a peak of stress. Give the factor for it as stress_concentration.
  - id: unused.pinned-analysis
    kind: unused
    facts: [pinned_analysis]
    rows:
      - {when: {pinned_analysis: false}, no_effect: The stresses include the secondary moments.}
      - {when: {stress_concentration: {gt: 1}}, no_effect: The secondary moments are taken to be in stress_concentration.}
      - blocks: A pinned analysis misses the secondary moments, and no rule here adds them. Give the factor as stress_concentration.
  - id: unused.lattice-node
    kind: unused
    facts: [lattice_form]
    rows:
      - when: {type_known: false, category_stated: true, curve_family: standard}
        blocks: A node of a lattice has a curve of its own. Give the type lattice_joint.
  - id: unused.other-structure
    kind: unused
    facts: [lattice_form, deck_detail]
    rows:
      - when:
          category_stated: false
          type: [cruciform, transverse_butt, longitudinal_weld, member_attachment, tube_splice, tube_end_plate, tube_attachment, tube_gusset]
        blocks: It describes a joint with categories of its own. See the types lattice_joint and orthotropic_deck.
  - id: unused.lattice-and-deck
    kind: unused
    facts: [lattice_form, lattice_member, chord_thickness, brace_thickness, chord_width, chord_depth, brace_width, brace_angle, brace_gap, overlap_percent, node_eccentricity, out_of_plane_eccentricity, deck_detail]
    rows:
      - no_effect: This detail's category does not depend on it.
