format: 1
title: Stiffener at midspan of a two-span crane runway
code: en1993-1-9
joint:
  type: transverse_attachment
  attached_to: girder
  attachment_length: 22  # mm along the stress, toe to toe
  thickness: 24
  edge_distance: 40      # read by BS 5400-10
  weld_quality: WB       # read by BSK
design:
  assessment_method: damage_tolerant
  consequence: high
  safety_class: 2        # read by BSK
loading:
  crane:
    crane_class: S4
    phi_1: 1.1
    phi_2: 1.2
    wheels: {loads: [125, 125], spacings_m: [3.6]}  # kN, the largest wheel loads on this rail
    influence_line:
      file: crane-runway-moment.csv  # two spans of 8 m; moment in the middle of the first
      section_modulus: 2.9e6         # mm³, at the weld
