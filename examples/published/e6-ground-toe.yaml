# yaml-language-server: $schema=../../schema/case.schema.json
# Investmech, weld fatigue assignment, problem 4.5.
# expect check: {"governing.life_years": 6.4969}
format: 1
title: The same cope hole with its toe burr-ground
code: en1993-1-9
overlays: [iiw-improvement]
joint: {type: cope_hole, cope_height: 60, treatment: burr_ground}
design: {assessment_method: damage_tolerant, consequence: high}
loading:
  spectrum:
    - {max_stress: 43, min_stress: 0, cycles: 1e6}
    - {max_stress: 30, min_stress: -20, cycles: 8e5}
    - {max_stress: 20, min_stress: -60, cycles: 4e5}
  period_years: 2
