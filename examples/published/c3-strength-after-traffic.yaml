# yaml-language-server: $schema=../../schema/case.schema.json
# Ghosh, PhD thesis, University of Adelaide, 1996, section 9.2.3 and appendix A.1.2. Printed: 395 MPa.
format: 1
title: Stiffener weld after 100 million vehicles
crack:
  toughness: 1401
  paris_C: 2.3e-13
  paris_m: 3
  constants_in: mm
  segments:
    - {geometry_factor: 0.986, intercept: 890, down_to: 434}
    - {geometry_factor: 0.856, intercept: 777, down_to: 247}
    - {geometry_factor: 2.328, intercept: 4176}
loading:
  traffic:
    crossings: 100e6
    spectrum:  # one standard vehicle, Table 9.2
      - {stress_range: 20, cycles: 1}
      - {stress_range: 15, cycles: 4}
      - {stress_range: 10, cycles: 16}
    weights:  # Table 9.3
      - {ratio: 6.5, share: 0.00002}
      - {ratio: 5.0, share: 0.00010}
      - {ratio: 2.0, share: 0.01000}
      - {ratio: 1.0, share: 0.13988}
      - {ratio: 0.5, share: 0.25000}
      - {ratio: 0.2, share: 0.60000}
