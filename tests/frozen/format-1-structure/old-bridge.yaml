# `compare` and `report --codes bs5400-10,en1993-1-9` run each code under its own traffic.
format: 1
title: Overbridge of 1985, remaining life
project: {job: "2502", client: Example Roads, stresses_from: Record drawings}
code: bs5400-10
design: {design_life_years: 120, years_in_service: 41}
loading:
  traffic:
    influence_line: {span_m: 28, load_share: 0.5}
per_code:
  bs5400-10:
    loading: {traffic: {model: bs-highway, road: motorway_dual_2_lane}}
  en1993-1-9:
    design: {assessment_method: safe_life, consequence: high}
    loading: {traffic: {model: flm4, traffic_category: 1, traffic_mix: long_distance}}
joints:
  - id: S1
    title: Stiffener on the bottom flange at midspan
    joint: {type: transverse_attachment, attached_to: girder, attachment_length: 30, edge_distance: 30}
    section_modulus: 4.5e7
  - id: W1
    title: Web to bottom flange at midspan
    joint: {type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: both, welding_process: manual}
    section_modulus: 4.5e7
