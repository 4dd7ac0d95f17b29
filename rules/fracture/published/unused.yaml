# yaml-language-server: $schema=../../../schema/rules.schema.json
# What it means when a crack case gives a fact and no rule reads it. A fact for which no row holds blocks the verdict.
rules:
  - id: unused.stress-raiser
    kind: unused
    facts: [type]
    rows:
      - when: [{own_curve: true}, {stress_concentration: {gt: 1}}, {geometry_factor: {gt: 0}, crack_type: through}]
        no_effect: &in-factors The crack's own geometry factor and stress_concentration are taken to allow for the joint's form.
      - when: {type: [hole, notch], geometry_factor: {le: 1.12}}
        blocks: The geometry_factor is no more than that of a plain surface, and a hole or notch raises the stress. Give stress_concentration.
      - {when: {geometry_factor: {gt: 0}}, no_effect: *in-factors}
      - when: {type: [hole, notch, bolted_joint, bolt_tension, bolt_shear]}
        blocks: A hole, notch or thread raises the stress at the crack, and nothing here allows for it. Give stress_concentration, geometry_factor or an m_curve.
  - id: unused.cracked-root
    kind: unused
    facts: [penetration]
    rows:
      - when: [{own_curve: true}, {geometry_factor: {gt: 0}}]
        no_effect: The crack is assessed by its own size and geometry factor.
      - when:
          - {penetration: [partial, none], type: [cruciform, lap_joint, transverse_butt, tube_splice, crossing_flanges, runway_flange]}
          - {penetration: [partial, none], loaded_weld: true}
        blocks: The unfused root is a crack of its own, and the throat is more stressed than the plate. Give geometry_factor or an m_curve for it.
  - id: unused.single-lap
    kind: unused
    facts: [shear_planes]
    rows:
      - {when: &raised [{own_curve: true}, {stress_concentration: {gt: 1}}, {geometry_factor: {gt: 1.12}}], no_effect: *in-factors}
      - {when: {type: lap_joint, shear_planes: single}, blocks: "A lap on one side bends the plates. Give the factor for it as stress_concentration."}
  - id: unused.step
    kind: unused
    facts: [second_thickness]
    rows:
      - {when: {type_known: false, step_ratio: 1}, no_effect: The plates are equally thick.}
      - {when: *raised, no_effect: *in-factors}
      - {when: {type_known: false, step_ratio: {gt: 0}}, blocks: "A change of thickness raises the stress. Give the factor for it as stress_concentration, or the joint's type."}
  - id: unused.sound-joint
    kind: unused
    facts:
      - type
      - attachment_length
      - attachment_width
      - cover_plate_thickness
      - edge_distance
      - weld_gap
      - weld_quality
      - weld_sides
      - weld_cap
      - weld_form
      - weld_carries_load
      - penetration
      - throat
      - edge_finish
      - surface
      - welded
      - shear_planes
      - welding_process
      - stop_start
      - ndt
      - flat_position
      - treatment
      - attached_to
      - end_angle
      - end_weld
      - lap_welds
      - member
      - product
      - tube_shape
      - tube_end
      - runway_form
      - bolt_grade
    rows:
      - no_effect: It classifies the sound joint. A crack is assessed by its own size and geometry factor.
  - id: unused.in-own-factor
    kind: unused
    facts: [second_thickness, transition, transition_radius, taper_slope, cope_holes, cope_height, hole_diameter, hole_edge_distance, hole_making, bolt_type]
    rows:
      - {when: {own_curve: true}, no_effect: &in-curve The M-curve is taken to allow for it.}
  - id: unused.weld-toe
    kind: unused
    facts: [at_weld_toe]
    rows:
      - {when: {at_weld_toe: false}, no_effect: The crack is clear of any weld toe.}
      - {when: {own_curve: true}, no_effect: *in-curve}
      - {when: {geometry_factor: {gt: 0}}, blocks: "geometry_factor takes the place of the toe's own factor Mk. Leave it out to use Mk."}
      - {when: {crack_type: [internal, through]}, blocks: "Mk is for a surface crack, so nothing here allows for the weld toe. Give an m_curve."}
      - no_effect: No answer here rests on a geometry factor from its parts.
  - id: unused.relief
    kind: unused
    facts: [stress_relieved]
    rows:
      - no_effect: It decides only whether compression counts in full.
  - id: unused.crack-shape
    kind: unused
    facts: [crack_type, aspect_ratio, weld_width, loaded_in]
    rows:
      - no_effect: The geometry factor that is used does not depend on it.
  - id: unused.threshold
    kind: unused
    facts: [threshold, threshold_from, local_stress_ratio]
    rows:
      - {when: {threshold: {gt: 0}, local_stress_ratio: {le: 1}}, no_effect: "The whole range counts, and any threshold that is used is taken to hold at this stress ratio."}
      - no_effect: No credit is taken for a threshold here.
  - id: unused.percentile
    kind: unused
    facts: [percentile]
    rows:
      - {when: {percentile: ["95", "99.5"], paris_C: {gt: 0}}, blocks: "It chooses among the constants of paris_of. Give paris_C at that percentile, and leave this out."}
      - when: {percentile: ["95", "99.5"], paris_of: [ferrite_pearlite, martensitic, austenitic]}
        blocks: This class of steel has one constant only. paris_of = structural has all three percentiles.
  - id: unused.lowest-temperature
    kind: unused
    facts: [lowest_temperature]
    rows:
      - {when: {fracture_toughness: {gt: 0}}, no_effect: The toughness is taken to hold at it.}
  - id: unused.growth
    kind: unused
    facts: [paris_C, paris_m, paris_of, percentile, constants_in, inspection_loss, inspection_share, tolerable_for, collapse_criterion, lowest_temperature]
    rows:
      - no_effect: No answer here rests on it.
  - id: unused.residual-stress
    kind: unused
    facts: [residual_stress]
    rows:
      - {when: {residual_stress: {le: 0}}, no_effect: No credit is taken for a residual compression.}
      - {when: {fracture_toughness: {gt: 0}}, blocks: "It adds to the stress that breaks the joint. Include it in peak_stress, and leave this out."}
      - {when: [{stress_relieved: true}, {welded: false}], blocks: Compression gets a credit here that a residual tension takes away. Give stress_range alone.}
      - when: {threshold_from: handbook, local_stress_ratio: {lt: 0.5}}
        blocks: A residual tension raises the stress ratio. Include it in local_stress_ratio, and leave this out.
      - no_effect: The whole range counts, as under a high residual tension.
  - id: unused.years-before
    kind: unused
    facts: [years_in_service]
    rows:
      - when: {depth: {gt: 0}, in_periods: true, years_in_service: {gt: 0}}
        blocks: A measured crack's periods start now. Give only those still to come, and leave this out.
      - {when: {depth: {gt: 0}}, no_effect: A measured crack's life is counted from its present size.}
  - id: unused.probability
    kind: unused
    facts: [failure_probability]
    rows:
      - when: {depth_implied: true, curve_unfactored: true, failure_probability: {lt: 0.0227}}
        blocks: The S-N curve that implies the crack is for a larger probability. Give gamma_Mf.
  - id: unused.curve-margins
    kind: unused
    facts: [assessment_method, consequence, safety_class, failure_probability]
    rows:
      - {when: {depth_implied: true}, no_effect: "The S-N curve that implies the crack does not take its margin from it."}
      - no_effect: It sets the margin of an S-N check. These methods take none from it.
  - id: unused.life-margin
    kind: unused
    facts: [dff]
    rows:
      - {when: {dff: {le: 1}}, no_effect: A factor of 1 adds nothing.}
      - no_effect: "It is another code's margin on life, or no life is worked out here."
  - id: unused.section
    kind: unused
    facts: [thickness, plate_width, diameter]
    rows:
      - no_effect: No answer here rests on this size.
  - id: unused.steel
    kind: unused
    facts: [yield_strength, tensile_strength]
    rows:
      - no_effect: No answer here rests on it.
  - id: unused.cold
    kind: unused
    facts: [temperature]
    rows:
      - {when: {temperature_margin: {lt: 0}}, blocks: "It is under lowest_temperature, for which the toughness is taken."}
