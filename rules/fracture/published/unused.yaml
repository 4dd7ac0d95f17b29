# yaml-language-server: $schema=../../../schema/rules.schema.json
# What it means when a crack case gives a fact and no rule reads it. A fact for which no row holds blocks the verdict.
rules:
  - id: unused.stress-raiser
    kind: unused
    facts: [type]
    rows:
      - when: [{own_curve: true}, {geometry_factor: {gt: 0}}, {stress_concentration: {gt: 1}}]
        no_effect: The crack's own geometry factor and stress_concentration are taken to allow for the joint's form.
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
      - blocks: Mk is for a surface crack, so nothing here allows for the weld toe. Give an m_curve.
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
      - no_effect: No credit is taken for a threshold here.
  - id: unused.percentile
    kind: unused
    facts: [percentile]
    rows:
      - {when: {percentile: ["95", "99.5"], paris_C: {gt: 0}}, blocks: "It chooses among the constants of paris_of. Give paris_C at that percentile, and leave this out."}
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
      - no_effect: The whole range counts, as under a high residual tension.
  - id: unused.years-before
    kind: unused
    facts: [years_in_service]
    rows:
      - no_effect: A crack's life is counted from its present size.
  - id: unused.cold
    kind: unused
    facts: [temperature]
    rows:
      - {when: {temperature_margin: {lt: 0}}, blocks: "It is under lowest_temperature, for which the toughness is taken."}
