format: 1
title: Stiffener on a girder flange
code: en1993-1-9
joint:
  type: transverse_attachment
  attached_to: girder
  attachment_length: 22  # mm along the stress, toe to toe
  thickness: 20
  edge_distance: 25      # read by BS 5400-10
  weld_quality: WB       # read by BSK
design:
  assessment_method: damage_tolerant
  consequence: high
  safety_class: 2        # read by BSK
loading:
  spectrum:              # one train
    - {stress_range: 55, cycles: 1}
    - {stress_range: 30, cycles: 2}
  repeats: 2452800
  period_years: 70
