# yaml-language-server: $schema=../../schema/case.schema.json
# EPFL RESSLab, Steel Structures, Selected Chapters, exercise FAT4 (2024), problem 1.
# expect check: {"governing.damage": 3.1341}
format: 1
title: The same stiffener on a single slope
code: en1993-1-9
joint: {type: transverse_attachment, attached_to: girder, attachment_length: 22}
design: {assessment_method: damage_tolerant, consequence: high, curve_shape: single_slope}
loading:
  spectrum:
    - {stress_range: 95, cycles: 1}
    - {stress_range: 13, cycles: 1}
    - {stress_range: 9, cycles: 1}
  repeats: 2452800
  period_years: 70
