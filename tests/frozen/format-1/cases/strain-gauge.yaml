format: 1
title: Gusset on a chassis, from a strain gauge
code: en1993-1-9
joint: {type: longitudinal_attachment, attachment_length: 120, thickness: 10, edge_distance: 30, weld_quality: WB}
design: {assessment_method: safe_life, consequence: low, safety_class: 1, design_life_years: 10}
loading:
  history: {file: strain-gauge.csv, modulus: 210000}  # one working cycle (made-up data)
  repeats: 20000
  period_years: 1
