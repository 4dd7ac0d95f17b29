# yaml-language-server: $schema=../schema/case.schema.json
# By the fatigue trains. For the λ method instead, add: --set model=lm71-lambda --set tracks=1
format: 1
title: Single-track railway span of 20 m
code: en1993-1-9
design: {assessment_method: safe_life, consequence: high, design_life_years: 100}
loading:
  traffic:
    model: rail-trains
    rail_mix: standard
    influence_line: {span_m: 20, load_share: 0.5, section_modulus: 5.5e7}
joints:
  - id: S1
    title: Stiffener on the bottom flange at midspan
    joint: {type: transverse_attachment, attached_to: girder, attachment_length: 30}
  - id: W1
    title: Web to bottom flange at midspan
    joint: {type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: both, welding_process: automatic, stop_start: true}
