# yaml-language-server: $schema=../schema/case.schema.json
# By the λ method. For the damage from five counted lorries instead, add: --set model=flm4 --set heavy_lanes=null
format: 1
title: Two-span road bridge, girder G1
project: {job: "2417", client: Example Roads, revision: B, date: 2026-03-02, stresses_from: Line beam with the load shared by a grillage}
code: en1993-1-9
design: {assessment_method: safe_life, consequence: high, design_life_years: 100}
loading:
  traffic:
    model: flm3-lambda
    traffic_category: 2
    traffic_mix: medium_distance
    heavy_lanes: 1
    influence_line: {spans_m: [30, 30], load_share: 0.6}
joints:  # position_m runs from the first support; section_modulus is in mm³ at the weld
  - id: S1
    title: Stiffener on the bottom flange in the span
    joint: {type: transverse_attachment, attached_to: girder, attachment_length: 30}
    position_m: 12
    section_modulus: 6.2e7
  - id: S2
    title: Bearing stiffener over the pier
    joint: {type: transverse_attachment, attached_to: girder_inner_support, attachment_length: 55}
    position_m: 30
    section_modulus: 7.0e7
  - id: B1
    title: Site splice in the bottom flange
    joint: {type: transverse_butt, member: girder_part, penetration: full, weld_sides: both, weld_cap: normal, ndt: true, thickness: 45}
    position_m: 21
    section_modulus: 6.0e7
  - id: W1
    title: Web to bottom flange in the span
    joint: {type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: both, welding_process: automatic, stop_start: true}
    position_m: 12
    section_modulus: 6.2e7
  - id: G1
    title: Bracing gusset on the web
    joint: {type: longitudinal_attachment, attachment_length: 250}
    position_m: 15
    section_modulus: 9.0e7
