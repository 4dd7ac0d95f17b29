format: 1
title: Crack found at a stiffener's weld toe
joint:
  thickness: 20
  attachment_length: 22    # mm along the stress, toe to toe
  yield_strength: 355
  tensile_strength: 490
crack:
  depth: 1.5               # mm, as measured
  aspect_ratio: 0.5        # depth over half-length
  at_weld_toe: true
  peak_stress: 220         # the overload that it must still carry
  toughness_of: s355jr
  lowest_temperature: -30
  paris_of: structural
  percentile: 95
  inspection_share: 0.1    # inspect at each 10% of strength lost
loading:
  spectrum:                # one train
    - {stress_range: 55, cycles: 1}
    - {stress_range: 30, cycles: 2}
  repeats: 35040
  period_years: 1
design:
  design_life_years: 25    # how long the crack is to stay
