# yaml-language-server: $schema=../schema/case.schema.json
# fatigue-kb batch examples/batch-girder.csv --case examples/batch-girder.yaml -o results.csv
format: 1
title: Welds of a plate girder
code: en1993-1-9
joint:
  type: transverse_attachment
  attached_to: girder
  attachment_length: 22
  thickness: 20
design:
  assessment_method: damage_tolerant
  consequence: high
loading:                 # for any row that gives none of its own
  stress_range: 60
  cycles: 2000000
  period_years: 100
