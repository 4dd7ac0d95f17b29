# yaml-language-server: $schema=../../schema/case.schema.json
# Ghosh, PhD thesis, University of Adelaide, 1996, section 9.4 and appendix A.1.4. Printed: 19.8 mm.
# Run: fatigue-kb solve c7-design-thickness.yaml --for thickness
# The M-curve's figure was not seen. These points are those that the text of appendix A.1 prints.
format: 1
title: Plate that still carries 5000 N/mm at the end of life
joint: {thickness: 22, tensile_strength: 412}
crack:
  # The initial crack: a straight line through the printed 0.28 mm at t = 22 and 0.31 mm at t = 19.6.
  depth: 0.28 + (0.31 - 0.28) * (22 - thickness) / (22 - 19.6)
  peak_stress: 5000 / thickness
  toughness: 1401
  paris_C: 2.3e-13
  paris_m: 3
  constants_in: mm
  m_curve:
    scale: log
    depth_ratios: [0.28 / 22, 0.015, 0.016, 3.64 / 22, 12.2 / 22]
    factors: [1.68, 1.65, 1.63, 0.955, 1401 / (247 * sqrt(pi * 12.2))]  # the last from the printed 247 MPa
loading: {stress_range: 20, cycles: 160e6}
