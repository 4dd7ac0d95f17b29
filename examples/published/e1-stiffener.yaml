# yaml-language-server: $schema=../../schema/case.schema.json
# EPFL RESSLab, Steel Structures, Selected Chapters, exercise FAT4 (2024), problem 1.
# expect check: {"outcome": "fail", "governing.detail": "8.4/7", "governing.category": "80", "governing.damage": 3.1234}
format: 1
title: Stiffener on a railway girder
code: en1993-1-9
joint: {type: transverse_attachment, attached_to: girder, attachment_length: 22}
design: {assessment_method: damage_tolerant, consequence: high}
loading:
  spectrum:
    - {stress_range: 95, cycles: 1}
    - {stress_range: 13, cycles: 1}
    - {stress_range: 9, cycles: 1}
  repeats: 2452800
  period_years: 70
