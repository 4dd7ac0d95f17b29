format: 1
title: Cruciform joint with fillet welds
code: en1993-1-9
joint:
  type: cruciform
  penetration: none      # fillet welds, so the root is checked as well as the toe
  thickness: 16
  throat: 9
  attachment_length: 45  # the middle plate and both welds, toe to toe
  weld_quality: WB
design:
  assessment_method: safe_life
  consequence: low
  safety_class: 1
loading:                 # in the plate; the throat stress is derived from it
  stress_range: 45
  cycles: 800000
  period_years: 25
