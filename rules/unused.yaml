# yaml-language-server: $schema=../schema/rules.schema.json
# What it means, under any code, when a case gives one of the shared facts and no rule reads it.
# A pack's own `unused` rules are heard first. A fact for which no row holds blocks a pass.
rules:
  # Design choices
  - id: unused.margins
    kind: unused
    facts: [assessment_method, consequence, safety_class, failure_probability]
    rows:
      - no_effect: "This check takes its margin from elsewhere: another rule, or a factor that the case gives."
  - id: unused.per-cent
    kind: unused
    facts: [failure_probability]
    rows:
      - when: {failure_probability: {ge: 0.13, le: 0.14}}
        no_effect: The joint passes whether that is a fraction or in per cent.
        unless_it_fails_with:
          takes: {failure_probability: 0.0014}
          blocks: If that is in per cent, the joint fails. Give 0.14% as 0.0014.
  - id: unused.design-life
    kind: unused
    facts: [design_life_years]
    rows:
      - no_effect: The loading already stands for the whole life.
  - id: unused.in-service
    kind: unused
    facts: [years_in_service]
    rows:
      - {when: {service_ratio: {le: 1}}, no_effect: "They lie within the design life, for which the equivalent range stands. It gives no remaining life."}
      - blocks: An equivalent range gives no remaining life. Give the real cycles, or a design_life_years that takes in these years.
  - id: unused.curve-choices
    kind: unused
    facts: [curve_shape, below_fatigue_limit]
    rows:
      - no_effect: The choice decides nothing under this loading.
  - id: unused.stress-method
    kind: unused
    facts: [stress_method]
    rows:
      - no_effect: The stress is taken as given, and a hot-spot stress is no lower than the nominal one.
  - id: unused.gamma-Mf
    kind: unused
    facts: [gamma_Mf]
    rows:
      - {when: {gamma_Mf: {le: 1}}, no_effect: &no-margin A factor of 1 adds nothing.}
      - blocks: &no-factor This check has no place for the factor. Put it on the stresses, with loading.scale.
  - id: unused.gamma-Ff
    kind: unused
    facts: [gamma_Ff]
    rows:
      - {when: {gamma_Ff: {le: 1}}, no_effect: *no-margin}
      - blocks: *no-factor
  - id: unused.stress-concentration
    kind: unused
    facts: [stress_concentration]
    rows:
      - {when: {stress_concentration: {le: 1}}, no_effect: *no-margin}
      - blocks: *no-factor

  # Stress raisers. A stated category allows for none of these.
  - id: unused.notch-factor
    kind: unused
    facts: [notch_factor]
    rows:
      - {when: {notch_factor: {le: 1}}, no_effect: *no-margin}
      - blocks: No rule applies this notch. Give its factor as stress_concentration.
  - id: unused.notch-radius
    kind: unused
    facts: [notch_radius]
    rows:
      - {when: [{type: notch}, {notch_factor: {ge: 1}}, {stress_concentration: {gt: 1}}], no_effect: The notch counts through its factor.}
      - blocks: A notch raises the stress. Give its notch_factor.
  - id: unused.misalignment
    kind: unused
    facts: [misalignment]
    rows:
      - {when: {misalignment: {le: 0}}, no_effect: The plates are in line.}
      - {when: {offset_allowance: {ge: 0.995}, stress_concentration: {gt: 1}}, no_effect: The bending from the offset is taken to be in stress_concentration.}
      - when: {stress_concentration: {gt: 1}}
        blocks: Such an offset raises the stress by up to 1 + 3e/t. Give thickness, and a stress_concentration of at least that.
      - blocks: An offset bends the plate, and no rule here adds that. Give the factor for it as stress_concentration.
  - id: unused.throat
    kind: unused
    facts: [throat]
    rows:
      - when: {type: [longitudinal_weld, intermittent_weld, cope_hole], shear_given: true, may_be_unfused: true, web_over_throats: {gt: 1}}
        no_effect: The joint passes whether the shear given is that in the plate or on the throats.
        unless_it_fails_with:
          raises: shear
          to: largest_range * web_over_throats
          blocks: &thin-throats The throats are thinner than the plate, and fail if the shear given is the plate's. Give the shear on the throats, and leave this out.
      - when: {type: [longitudinal_weld, intermittent_weld], detail_named: true, stress: shear, web_over_throats: {gt: 1}}
        no_effect: The joint passes whether the shear given is that in the plate or on the throats.
        unless_it_fails_with: {raises: direct, to: largest_range * web_over_throats, blocks: *thin-throats}
      - when:
          type: &unloaded-welds [transverse_attachment, longitudinal_attachment, edge_attachment, longitudinal_weld, intermittent_weld, cope_hole, cover_plate_end, stud, cleat, tube_attachment, crane_rail]
        no_effect: The stress that is checked does not pass through the throat.
      - {when: {type: &unwelded-types [plain_member, hole, notch, bolted_joint, bolt_tension, bolt_shear]}, no_effect: The detail is unwelded.}
      - {when: {penetration: full}, no_effect: A weld with full penetration has no root to check.}
      - when:
          - {weld_carries_load: false, type_known: false, shear_given: false}
          - {weld_form: [tee, web_stiffener, cover_plate, plate_seam, tube_seam], type_known: false, shear_given: false, weld_unloaded: true}
        no_effect: The stress that is checked does not pass through the throat.
      - when: {type: [tube_splice, tube_end_plate, tube_socket, tube_gusset, lattice_joint], fused_ratio: {ge: 1}}
        no_effect: The throat is at least as thick as the wall.
      - blocks: No rule here checks the stress on the throat. Describe the joint with its type, penetration and thickness, or check the root apart.
  - id: unused.throat-in-shear
    kind: unused
    facts: [throat]
    rows:
      - when:
          - {type: tube_splice, shear_given: true, may_be_unfused: true, fused_ratio: {lt: 1}}
          - {type: [tube_end_plate, tube_socket], shear_given: true, penetration: partial, fused_ratio: {lt: 1}}
        no_effect: The joint passes whether the shear given is that in the wall or on the throat.
        unless_it_fails_with: {raises: shear, to: largest_range / fused_ratio, blocks: *thin-throats}
      - when: {type_known: false, shear_category_stated: true, shear_given: true, may_be_unfused: true, web_over_throats: {gt: 1}}
        no_effect: The joint passes whether the shear given is that in the plate or on the throats.
        unless_it_fails_with: {raises: shear, to: largest_range * web_over_throats, blocks: *thin-throats}
  - id: unused.root-face
    kind: unused
    facts: [root_face]
    rows:
      - {when: {type: &unloaded [transverse_attachment, longitudinal_attachment, edge_attachment, intermittent_weld, cope_hole, cover_plate_end, stud, cleat, tube_attachment, crane_rail], penetration: [partial, none]}, no_effect: &not-through The stress that is checked does not pass through the weld.}
      - {when: {type: longitudinal_weld, penetration: partial}, no_effect: *not-through}
      - {when: {root_face: {le: 0}, penetration: full}, no_effect: Nothing is left unfused.}
      - {when: {penetration: full}, blocks: A weld with an unfused root face has partial penetration.}
      - {when: {penetration: partial, throat_excess: {gt: 1.05}}, blocks: &less-throat It leaves a smaller throat than the one given.}
      - {when: {penetration: [partial, none], throat_given: true}, no_effect: The root is checked by its throat.}
      - {when: {penetration: none, fillet_leg: {gt: 0}}, no_effect: No credit is taken for the fillets' penetration.}
      - blocks: An unfused root can crack, and is not checked here. Describe the joint with its type and penetration.
  - id: unused.fillet-leg
    kind: unused
    facts: [fillet_leg]
    rows:
      - {when: [{fillet_leg: {le: 0}}, {penetration: full}], no_effect: No fillet carries the stress.}
      - {when: {type: [cruciform, lap_joint, runway_flange, tube_end_plate, tube_socket], throat_excess: {gt: 1.05}}, blocks: *less-throat}
      - {when: {type_known: false, throat_excess: {gt: 1.05}}, blocks: *less-throat}
      - {when: {throat_given: true}, no_effect: The weld's size is given as its throat.}
      - {when: {shear_given: true, type: [longitudinal_weld, intermittent_weld, cope_hole]}, blocks: "The shear is checked as it is given. Give the shear on the throats, and leave this out."}
      - {when: [{type: *unloaded}, {type: longitudinal_weld}], no_effect: *not-through}
      - blocks: No rule here checks a weld by its leg. Give throat, with the joint's type and penetration.
  - id: unused.weld-carries-load
    kind: unused
    facts: [weld_carries_load]
    rows:
      - {when: {weld_carries_load: false}, no_effect: A weld that carries no load is no weaker.}
      - when:
          - type: [cruciform, transverse_butt, lap_joint, cover_plate_end, crossing_flanges, gusset_connection, member_attachment, beam_to_column, tube_splice, tube_end_plate, tube_socket, tube_gusset, lattice_joint, orthotropic_deck, runway_flange]
          - {type: stud, carries_shear: true}
        no_effect: This type of joint is classed with its weld carrying load.
      - blocks: Load across a weld can crack its root, which is not checked here. See the types cruciform and lap_joint; shear along a weld goes under loading.shear.
  - id: unused.carries-shear
    kind: unused
    facts: [carries_shear]
    rows:
      - {when: {carries_shear: false}, no_effect: No shear is carried.}
      - {when: {shear_given: true}, no_effect: The shear is given as a stress.}
      - {when: {detail_named: true, type: stud}, no_effect: &one-site Naming a detail checks that site alone.}
      - blocks: The shear is not checked. Give it under loading.shear.
  - id: unused.lap-area
    kind: unused
    facts: [lap_area]
    rows:
      - {when: {lap_plate_ratio: {le: 1}}, no_effect: The lapping plates are no more stressed than the main plate.}
      - {when: {type: [lap_joint, bolted_joint], lap_plate_ratio: {gt: 1}}, blocks: "The lapping plates are more stressed than the main plate. Give their stress, or check them apart."}
      - when: {type: [lap_joint, bolted_joint]}
        blocks: The lapping plates may be more stressed than the main plate. Give plate_width and thickness, or check them apart.
      - no_effect: This joint has no lapping plates.

  # Surroundings and material
  - id: unused.environment
    kind: unused
    facts: [environment]
    rows:
      - {when: {environment: normal}, no_effect: Normal air is what the rules assume.}
      - blocks: Corrosion shortens fatigue life, and no rule here allows for it.
  - id: unused.temperature
    kind: unused
    facts: [temperature]
    rows:
      - {when: {temperature: {le: 150}}, no_effect: Up to 150 °C the steel is not counted as hot.}
      - blocks: No rule here allows for heat.
  - id: unused.weathering-steel
    kind: unused
    facts: [weathering_steel]
    rows:
      - {when: {weathering_steel: false}, no_effect: The steel is protected.}
      - blocks: &rust Rust pits the surface, and no rule here allows for it.
  - id: unused.surface
    kind: unused
    facts: [surface]
    rows:
      - {when: {surface: rusting}, blocks: *rust}
      - {when: {surface: galvanised, type: plain_member, category_stated: false}, blocks: "Zinc weakens plain metal, and no rule here allows for it."}
      - no_effect: The category does not depend on the surface.
  - id: unused.strength
    kind: unused
    facts: [yield_strength, tensile_strength]
    rows:
      - no_effect: The fatigue strength does not depend on the grade of steel.

  # What a code's categories hold for, unless its own rules tell the cases apart.
  - id: unused.short-weld
    kind: unused
    facts: [weld_length]
    rows:
      - when: {type: [cruciform, transverse_butt, beam_to_column, crossing_flanges], weld_length_ratio: {lt: 1}}
        blocks: The weld is shorter than the plate is wide, so it is more stressed. Give the stress over the weld's own length, and leave this out.
      - when: {type: longitudinal_attachment, weld_run_ratio: {gt: 4}}
        blocks: The weld is far longer than attachment_length, which chooses the category.
  - id: unused.weak-preloaded-bolt
    kind: unused
    facts: [bolt_grade]
    rows:
      - {when: {bolt_grade: ["4.6", "5.6"], bolt_type: [preloaded, injection_preloaded], type: bolted_joint}, blocks: Bolts of this grade cannot be preloaded.}
  - id: unused.gaps-under-load
    kind: unused
    facts: [weld_gap]
    rows:
      - when:
          weld_gap: {gt: 0}
          type: [cruciform, transverse_butt, lap_joint, member_attachment, gusset_connection, beam_to_column, crossing_flanges, tube_splice, tube_end_plate, tube_socket, tube_gusset]
        blocks: Gaps raise the stress in a weld that carries load, and each run has ends. Give the stress over the runs alone, and leave this out.
      - {when: {weld_gap: {gt: 0}, type: [longitudinal_weld, runway_flange]}, blocks: A weld with gaps is weaker. See the type intermittent_weld.}

  # Facts that tell of a weaker type of joint, for which this one is easily taken
  - id: unused.weld-end
    kind: unused
    facts: [end_shape, end_angle, end_weld]
    rows:
      - when: {type: longitudinal_weld}
        blocks: &ends It describes a part that ends, and this detail is a continuous weld. Check the end as type longitudinal_attachment or cover_plate_end.
  - id: unused.part-that-ends
    kind: unused
    facts: [attachment_length]
    rows:
      - {when: {type: [longitudinal_weld, intermittent_weld], weld_form: [web_stiffener, cover_plate]}, blocks: *ends}
  - id: unused.cover-plate
    kind: unused
    facts: [cover_plate_thickness, end_weld]
    rows:
      - when: [{type: [longitudinal_attachment, cleat]}, {type: transverse_attachment, detail_named: true}]
        blocks: &cover-plate It describes a cover plate, whose end may be weaker. See the type cover_plate_end.
  - id: unused.cover-plate-weld
    kind: unused
    facts: [weld_form]
    rows:
      - {when: {weld_form: cover_plate, type: [longitudinal_attachment, cleat]}, blocks: *cover-plate}
  - id: unused.nearest-type
    kind: unused
    facts: [type]
    rows:
      - when: {type: [cleat, gusset_connection, tube_attachment], category_stated: true, type_has_details: false}
        no_effect: &as-nearest "The category is stated, and the joint also passes as the nearest type that this code has."
        unless_it_fails_with:
          takes: {type: longitudinal_attachment}
          blocks: This code has no such type. As the nearest, longitudinal_attachment, the joint fails.
      - when: {type: [member_attachment, tube_gusset], category_stated: true, type_has_details: false}
        no_effect: *as-nearest
        unless_it_fails_with:
          takes: {type: lap_joint}
          blocks: This code has no such type. As the nearest, lap_joint, the joint fails.
      - when: {type: [beam_to_column, tube_end_plate, tube_socket], category_stated: true, type_has_details: false}
        no_effect: *as-nearest
        unless_it_fails_with:
          takes: {type: cruciform}
          blocks: This code has no such type. As the nearest, cruciform, the joint fails.
      - when: {type: tube_splice, category_stated: true, type_has_details: false}
        no_effect: *as-nearest
        unless_it_fails_with:
          takes: {type: transverse_butt}
          blocks: This code has no such type. As the nearest, transverse_butt, the joint fails.
      - when: {type: crossing_flanges, category_stated: true, type_has_details: false}
        no_effect: *as-nearest
        unless_it_fails_with:
          takes: {type: edge_attachment}
          blocks: This code has no such type. As the nearest, edge_attachment, the joint fails.
      - when: {type: crane_rail, category_stated: true, type_has_details: false}
        no_effect: *as-nearest
        unless_it_fails_with:
          takes: {type: intermittent_weld}
          blocks: This code has no such type. As the nearest, intermittent_weld, the joint fails.
  - id: unused.sized-like-a-fillet
    kind: unused
    facts: [throat, fillet_leg]
    rows:
      - when: {type: longitudinal_weld, category_stated: true, penetration_known: false}
        no_effect: The joint passes as a fillet weld too.
        unless_it_fails_with:
          takes: {penetration: none}
          blocks: It tells of a fillet weld, which fails. Give penetration.
  - id: unused.steep-taper
    kind: unused
    facts: [taper_slope]
    rows:
      - when: {type: transverse_butt, category_stated: true, transition_known: false, taper_slope: {gt: 0.25}, strength: {gt: 71}}
        blocks: So steep a taper may count as a step, which has a lower category. Give transition.
  - id: unused.stated-cope-hole
    kind: unused
    facts: [cope_height]
    rows:
      - when: {type: [transverse_butt, longitudinal_weld], category_stated: true, has_cope_hole: true}
        no_effect: The joint passes with its cope holes.
        unless_it_fails_with: {takes: {cope_holes: true}, blocks: With cope holes the joint fails.}
  - id: unused.stated-hole
    kind: unused
    facts: [hole_diameter, hole_making, hole_edge_distance]
    rows:
      - when: {type: plain_member, category_stated: true}
        no_effect: The joint also passes as the type hole.
        unless_it_fails_with: {takes: {type: hole}, blocks: "It describes a hole, as which the joint fails."}
  - id: unused.rolled-runway
    kind: unused
    facts: [welded, penetration]
    rows:
      - when: [{runway_form: rolled, penetration: [partial, none]}, {runway_form: rolled, welded: true}]
        blocks: It describes a weld, and a rolled section has none under the wheel. Give the runway_form of the welded flange.
  - id: unused.thin-covers
    kind: unused
    facts: [attachment_thickness, cover_plate_thickness, second_thickness]
    rows:
      - when: {type: [lap_joint, bolted_joint], lapping_share: {lt: 1}}
        blocks: The lapping plates are more stressed than the main plate. Give lap_area and plate_width, or check them apart.
  - id: unused.thin-covers-tried
    kind: unused
    facts: [attachment_thickness]
    rows:
      - when: {type: lap_joint, lapping_share: {lt: 1}}
        no_effect: The joint passes under the stress in its lapping plates.
        unless_it_fails_with:
          raises: direct
          to: largest_range / lapping_share
          blocks: The lapping plates are more stressed than the main plate, and may fail. Give lap_area and plate_width.
  - id: unused.tube
    kind: unused
    facts: [tube_shape, tube_end]
    rows:
      - when: {type: [transverse_butt, cruciform, lap_joint, member_attachment, gusset_connection]}
        blocks: It describes a hollow section, which may be weaker. See the types tube_splice, tube_end_plate and tube_gusset.
  - id: unused.lap
    kind: unused
    facts: [lap_welds]
    rows:
      - when: {type: [transverse_attachment, longitudinal_attachment, cleat, transverse_butt, longitudinal_weld]}
        blocks: It describes a lap whose welds carry load. See the type lap_joint.
  - id: unused.fasteners
    kind: unused
    facts: [bolt_type, bolt_grade]
    rows:
      - when: {type: [plain_member, notch]}
        blocks: Fasteners need holes, and this detail has none. See the type bolted_joint.
  - id: unused.loaded-hole
    kind: unused
    facts: [bolt_type]
    rows:
      - when: {type: hole, bolt_type: [clearance, fitted, injection, rivet]}
        blocks: A hole in which a fastener bears may be weaker than an open one. See the type bolted_joint.

  - id: unused.size
    kind: unused
    facts: [thickness, plate_width, diameter, weld_length]
    rows:
      - no_effect: No size effect is known for this detail.
  - id: unused.making
    kind: unused
    facts: [welding_process, stop_start, ndt, flat_position, treatment, stress_relieved]
    rows:
      - no_effect: The category holds however this weld is made, tested or treated.
  - id: unused.form
    kind: unused
    facts: [attached_to, end_shape, end_angle, end_weld, lap_welds, weld_form, member, product, tube_shape, tube_end, runway_form, bolt_type, bolt_grade]
    rows:
      - no_effect: The category holds for any such form, or this type of joint has none.

  - id: unused.weld-on-unwelded
    kind: unused
    facts: [attachment_length, cover_plate_thickness, weld_quality, weld_sides, weld_cap, weld_gap, penetration]
    rows:
      - when: {category_stated: true, type_known: false, welded: false, mean_known: true}
        blocks: It describes a weld, while compression gets the credit of unwelded metal.

  # What chooses a category. Where that is stated, the engineer has chosen.
  - id: unused.stated
    kind: unused
    facts:
      - type
      - attachment_length
      - attachment_width
      - cover_plate_thickness
      - edge_distance
      - weld_gap
      - cope_height
      - cope_holes
      - transition
      - transition_radius
      - taper_slope
      - hole_diameter
      - hole_edge_distance
      - hole_making
      - weld_quality
      - weld_sides
      - weld_cap
      - edge_finish
      - shear_planes
      - welded
    rows:
      - {when: {category_stated: true}, no_effect: &stated "The category is stated, and is taken to allow for it."}
  - id: unused.type
    kind: unused
    facts: [type]
    rows:
      - {when: {detail_named: true}, no_effect: The detail is named.}
  # A case may hold the dimensions of several types of joint, as a batch's does. They block only where they make
  # this joint a weaker one.
  - id: unused.attachment
    kind: unused
    facts: [attachment_length, attachment_width, cover_plate_thickness]
    rows:
      - when: {type: [plain_member, notch]}
        blocks: &unwelded It describes a welded part, and this detail is unwelded. Give the type of the welded joint.
      - no_effect: This detail's category does not depend on it.
  - id: unused.attachment-thickness
    kind: unused
    facts: [attachment_thickness]
    rows:
      - when: {type: [transverse_attachment, cruciform], attachment_slenderness: {lt: 1}}
        blocks: It is more than attachment_length, which runs from toe to toe and takes in the attachment.
      - {when: {type: [plain_member, notch]}, blocks: "It describes a welded part, and this detail is unwelded. Give the type of the welded joint."}
      - no_effect: This detail's category does not depend on it.
  - id: unused.weld-on-plain-metal
    kind: unused
    facts: [weld_gap, penetration, weld_sides, weld_cap]
    rows:
      - {when: {type: *unwelded-types}, no_effect: The detail is unwelded.}
  - id: unused.welded
    kind: unused
    facts: [welded]
    rows:
      - {when: {welded: true, type: *unwelded-types}, blocks: *unwelded}
      - no_effect: The detail is taken as welded.
  - id: unused.second-thickness
    kind: unused
    facts: [second_thickness]
    rows:
      - {when: {step_ratio: 1}, no_effect: The plates are equally thick.}
      - {when: {type: transverse_butt, transition: [tapered_thickness, thickness_step]}, no_effect: The category allows for the change of thickness.}
      - when: [{type: [transverse_butt, tube_splice, crossing_flanges, plain_member]}, {category_stated: true, type_known: false, transition_known: false}]
        blocks: A change of thickness raises the stress. Give thickness, and the change as transition.
      - no_effect: The category does not depend on the other plate.
  - id: unused.transition
    kind: unused
    facts: [transition]
    rows:
      - {when: {transition: none}, no_effect: The section does not change.}
      - blocks: &section-change A change of section raises the stress, and this detail has none. Give the factor for it as stress_concentration, and leave this out.
  - id: unused.taper
    kind: unused
    facts: [taper_slope]
    rows:
      - {when: {taper_slope: {le: 0.25}}, no_effect: A slope of 1 in 4 or flatter is counted as smooth.}
      - {when: {type: [cover_plate_end, longitudinal_attachment, edge_attachment, cleat]}, no_effect: A tapered end is no worse than a square one.}
      - {when: {type: transverse_butt, transition: thickness_step}, no_effect: The category allows for the change of thickness.}
      - blocks: *section-change
  - id: unused.transition-radius
    kind: unused
    facts: [transition_radius]
    rows:
      - {when: {type: plain_member}, blocks: *section-change}
      - no_effect: No credit is taken for the radius.
  - id: unused.edge-distance
    kind: unused
    facts: [edge_distance]
    rows:
      - {when: {type: transverse_butt, weld_sides: backing, edge_distance: {lt: 10}}, blocks: "Welds on a backing strip so near an edge weaken the joint. Give it as backing_edge_distance."}
      - {when: {hole_edge_distance: {gt: 0}}, no_effect: &any-edge This code's category does not depend on the distance to the edge.}
      - {when: [{type: [hole, bolted_joint], hole_diameter: {gt: 0}}, {type: [hole, bolted_joint], diameter: {gt: 0}}], blocks: It is for a weld. Give that of a hole as hole_edge_distance.}
      - {when: {type: [longitudinal_attachment, stud, cleat, tube_attachment], edge_distance: {le: 0}}, blocks: A weld on the edge is weaker. See the type edge_attachment.}
      - no_effect: *any-edge
  - id: unused.weld-gap
    kind: unused
    facts: [weld_gap]
    rows:
      - no_effect: The category does not depend on the gap.
  - id: unused.cope-hole
    kind: unused
    facts: [cope_holes, cope_height]
    rows:
      - {when: {type: cope_hole}, no_effect: The category is that of a cope hole.}
      - {when: {cope_height: {gt: 0}, cope_holes: false}, blocks: "cope_holes says that there is none."}
      - {when: {cope_holes: false}, no_effect: There is no cope hole.}
      - {when: {cope_holes: true, type: transverse_butt, member: rolled_section, weld_sides: both}, no_effect: The category of a rolled section's splice allows for its cope holes.}
      - blocks: The weld that stops at the cope hole may govern, and is not checked here. Check it as type cope_hole.
  - id: unused.penetration
    kind: unused
    facts: [penetration]
    rows:
      - {when: {penetration: full}, no_effect: Full penetration is no weaker.}
      - {when: {type: *unloaded-welds}, no_effect: The stress that is checked does not pass through the weld.}
      - {when: {type: [lap_joint, member_attachment, tube_gusset, lattice_joint, orthotropic_deck, gusset_connection, spot_weld, plug_weld]}, no_effect: This type of joint is classed with such welds.}
      - {when: {type: other, weld_carries_load: false}, no_effect: No weld carries the stress.}
      - {when: {detail_named: true, type: cruciform}, no_effect: *one-site}
      - when: {type: [tube_end_plate, tube_socket], type_has_details: false}
        blocks: Such a weld can crack at its root, for which this code has no detail. Check its throat as a case of its own.
      - when: {type: [cruciform, transverse_butt, runway_flange, crossing_flanges, beam_to_column, tube_splice, other]}
        blocks: Such a weld can crack at its root, which is not checked here. Give throat and thickness, or the stress under loading.sites.root.
      - {when: {category_stated: true}, no_effect: *stated}
      - blocks: This category is for a weld with full penetration.
  - id: unused.weld-quality
    kind: unused
    facts: [weld_quality]
    rows:
      - {when: {weld_quality: [WA, WB]}, no_effect: This code has its own requirements on workmanship.}
      - {when: {type: *unwelded-types}, no_effect: The detail is unwelded.}
      - blocks: This code has no categories for a lower quality of weld. See that its own requirements on workmanship are met.
  - id: unused.weld-sides
    kind: unused
    facts: [weld_sides]
    rows:
      - {when: {weld_sides: backing, penetration: none}, blocks: "A backing strip goes with a butt weld, and this detail is taken as fillet-welded."}
      - {when: {weld_sides: both}, no_effect: A weld from both sides is no weaker.}
      - when:
          - {type: *unloaded-welds}
          - {type: [lap_joint, member_attachment, tube_splice, tube_end_plate, tube_socket, lattice_joint, orthotropic_deck, spot_weld, plug_weld]}
          - {type: transverse_butt, penetration: partial}
          - {type: tube_gusset, tube_end: slotted}
        no_effect: The category holds for a weld from one side.
      - blocks: This category is not for a weld from one side, whose root is a notch.
  - id: unused.weld-cap
    kind: unused
    facts: [weld_cap]
    rows:
      - {when: {weld_cap: high, type: [transverse_butt, tube_splice]}, blocks: "A high cap sharpens the toe, and no rule here allows for it."}
      - no_effect: The category holds for such a cap.
  - id: unused.edge-finish
    kind: unused
    facts: [edge_finish]
    rows:
      - {when: {edge_finish: [as_rolled, machined]}, no_effect: A smooth edge is stronger than this detail.}
      - when: [{type: [plain_member, notch, longitudinal_weld, transverse_butt]}, {edge_finish: [sawn, sheared]}]
        blocks: The cut edge may be weaker than this detail. Check it as type plain_member.
      - no_effect: An edge cut by gas is stronger than this detail.
  - id: unused.bolts
    kind: unused
    facts: [hole_diameter, hole_edge_distance, hole_making]
    rows:
      - {when: {type: [bolt_tension, bolt_shear]}, no_effect: The category of the bolt itself does not depend on it.}
  - id: unused.hole
    kind: unused
    facts: [hole_diameter]
    rows:
      - {when: {type: [hole, bolted_joint, notch]}, no_effect: The category does not depend on it.}
      - blocks: &hole A hole raises the stress, and this detail has none. Check it as type hole or bolted_joint.
  - id: unused.hole-edge
    kind: unused
    facts: [hole_edge_distance]
    rows:
      - {when: {type: [hole, bolted_joint], hole_edge_ratio: {ge: 1.5}}, no_effect: The hole is at least 1.5 diameters from the edge.}
      - {when: {type: [hole, bolted_joint]}, blocks: The category is for a hole at least 1.5 diameters from the edge. Give hole_diameter to show that.}
      - blocks: *hole
  - id: unused.hole-making
    kind: unused
    facts: [hole_making]
    rows:
      - {when: {hole_making: punched}, blocks: "Punching harms the edge of a hole, and no rule here allows for it."}
      - no_effect: The category holds for drilled and reamed holes, or this joint has none.
  - id: unused.shear-planes
    kind: unused
    facts: [shear_planes]
    rows:
      - {when: {type: lap_joint, shear_planes: single}, blocks: "A lap on one side bends the plates, and no rule here adds that."}
      - no_effect: The category holds in single and in double shear.

  # Sizes that may be larger than they are given
  - id: unused.toe-to-toe
    kind: unused
    facts: [second_thickness, attachment_thickness]
    rows:
      - when: {type: [transverse_attachment, cruciform], plate_between_toes: {gt: 0}}
        no_effect: The joint passes at the length that its parts give.
        unless_it_fails_with:
          raises: attachment_length
          to: least_length
          blocks: With its welds it makes attachment_length, from toe to toe, so long that the joint fails.
  - id: unused.legs
    kind: unused
    facts: [throat, fillet_leg]
    rows:
      - when: {type: [transverse_attachment, cruciform], plate_between_toes: 0, fillet_reach: {gt: 0}}
        no_effect: The joint passes at the length that its fillets give.
        unless_it_fails_with:
          raises: attachment_length
          to: least_length
          blocks: The fillets alone make attachment_length, from toe to toe, so long that the joint fails.
  - id: unused.attachment-weld
    kind: unused
    facts: [weld_length]
    rows:
      - when: {type: longitudinal_attachment, category_stated: true, length_known: false}
        no_effect: The joint passes with an attachment as long as this weld.
        unless_it_fails_with:
          raises: attachment_length
          to: weld_length
          blocks: With an attachment as long as this weld, the joint fails. Give attachment_length.
  - id: unused.lap-length
    kind: unused
    facts: [weld_length]
    rows:
      - when: {type: lap_joint, lap_welds: side, weld_run_ratio: {gt: 4}}
        no_effect: The joint passes at the length that its welds give.
        unless_it_fails_with:
          raises: attachment_length
          to: weld_length / 4
          blocks: Even in four runs, the welds make attachment_length so long that the joint fails.
      - when: {type: lap_joint, lap_welds: side, weld_run_ratio: {gt: 4}}
        no_effect: &room-for-welds The joint passes with no more weld than it has room for.
        unless_it_fails_with:
          raises: plate_width
          to: plate_width * weld_run_ratio / 4
          blocks: &too-much-weld The lap has no room for so much weld, and fails with less. Count only the welds on one side of a splice.
      - when: {type: lap_joint, lap_welds: end, weld_length_ratio: {gt: 2}}
        no_effect: *room-for-welds
        unless_it_fails_with: {raises: plate_width, to: weld_length / 2, blocks: *too-much-weld}
      - when: {type: lap_joint, lap_welds: all_round, weld_run_ratio: {gt: 4}, weld_length_ratio: {gt: 2}}
        no_effect: *room-for-welds
        unless_it_fails_with:
          raises: plate_width
          to: plate_width * weld_length / (4 * attachment_length + 2 * plate_width)
          blocks: *too-much-weld
  - id: unused.stub
    kind: unused
    facts: [diameter]
    rows:
      - when: {type: tube_attachment}
        no_effect: The joint passes with the tube at least this long along the stress.
        unless_it_fails_with:
          raises: attachment_length
          to: diameter
          blocks: It makes attachment_length, along the stress, so long that the joint fails.
  - id: unused.loaded-plate
    kind: unused
    facts: [attachment_thickness]
    rows:
      - when: {type: cruciform, penetration: [partial, none], throat_given: true}
        no_effect: The joint passes whichever plate is the loaded one.
        unless_it_fails_with:
          raises: thickness
          to: attachment_thickness
          blocks: If this is the loaded plate, its root fails. Give the loaded plate as thickness, and the middle one as second_thickness.
