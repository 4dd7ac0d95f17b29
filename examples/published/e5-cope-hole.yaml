# yaml-language-server: $schema=../../schema/case.schema.json
# Investmech, weld fatigue assignment, problem 4.
# expect check: {"outcome": "pass", "governing.detail": "8.2/9", "governing.category": "71", "governing.damage": 0.79853, "governing.life_years": 2.5046, "governing.blocks.0.endurance": 6625168, "governing.blocks.1.endurance": 3765317, "governing.blocks.2.endurance": 919267}
format: 1
title: Flange at a cope hole
code: en1993-1-9
joint: {type: cope_hole, cope_height: 60}
design: {assessment_method: damage_tolerant, consequence: high}
loading:
  spectrum:
    - {max_stress: 43, min_stress: 0, cycles: 1e6}
    - {max_stress: 30, min_stress: -20, cycles: 8e5}
    - {max_stress: 20, min_stress: -60, cycles: 4e5}
  period_years: 2
