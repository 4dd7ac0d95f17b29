format: 1
title: Road bridge, girder G1
project: {job: "2417", client: Example Roads, revision: B, prepared_by: A. Berg, checked_by: C. Dahl, date: 2026-03-02, stresses_from: Grillage run 12}
code: en1993-1-9
design: {assessment_method: safe_life, consequence: high, design_life_years: 100, years_in_service: 41, safety_class: 3}
loading:
  traffic: {model: flm4, traffic_category: 2, traffic_mix: medium_distance, influence_line: {span_m: 32, load_share: 0.8}}
joints:
  - id: S1
    title: Stiffener at midspan
    joint: {type: transverse_attachment, attached_to: girder, attachment_length: 30, thickness: 40, edge_distance: 50, weld_quality: WB}
    loading: {traffic: {influence_line: {section_modulus: 7.5e7}}}
  - id: S2
    title: Stiffener at the quarter point
    joint: {type: transverse_attachment, attached_to: girder, attachment_length: 60, thickness: 30, edge_distance: 50, weld_quality: WB}
    loading: {traffic: {influence_line: {section_modulus: 6e7, position_m: 8}}}
  - id: F1
    title: Bottom flange to web
    joint: {type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: both, welding_process: automatic, stop_start: true, thickness: 40, weld_quality: WB}
    loading: {traffic: {influence_line: {section_modulus: 7.5e7}}}
  - id: G1
    title: Gusset for the bracing
    joint: {type: longitudinal_attachment, attachment_length: 200, attachment_width: 12, thickness: 40, edge_distance: 50, weld_quality: WB}
    loading: {traffic: {influence_line: {section_modulus: 9e7, position_m: 12}}}
  - id: C1
    title: Cross girder connection
    joint: {type: cruciform, penetration: full, attachment_length: 60, thickness: 25, edge_distance: 50, weld_quality: WB}
    loading: {traffic: {influence_line: {section_modulus: 9e7, position_m: 10}}}
