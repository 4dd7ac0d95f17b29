# yaml-language-server: $schema=../schema/case.schema.json
format: 1
title: Web stiffener on the bottom flange of a 32 m road bridge
code: en1993-1-9
joint:
  type: transverse_attachment
  attached_to: girder
  attachment_length: 30  # mm along the stress, toe to toe
  thickness: 40
  edge_distance: 50      # read by BS 5400-10
  weld_quality: WB       # read by BSK
design:
  assessment_method: safe_life
  consequence: high
  safety_class: 3        # read by BSK
  design_life_years: 100
loading:
  traffic:
    model: flm4          # five standard lorries; docs/load-models.md lists the other models
    traffic_category: 2  # 500,000 lorries a year in the slow lane
    traffic_mix: medium_distance
    influence_line:
      span_m: 32         # simply supported; spans_m gives a continuous beam, and a file any other structure
      section_modulus: 7.5e7  # mm³, at the weld
      load_share: 0.8    # of each lorry, on this girder
