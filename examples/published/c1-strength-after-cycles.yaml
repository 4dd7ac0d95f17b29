# yaml-language-server: $schema=../../schema/case.schema.json
# Ghosh, PhD thesis, University of Adelaide, 1996, section 9.2.2 and appendix A.1.1. Printed: 332 MPa.
format: 1
title: Stiffener weld after 150 million cycles
crack:
  toughness: 1401
  paris_C: 2.3e-13
  paris_m: 3
  constants_in: mm
  segments:
    - {geometry_factor: 0.986, intercept: 890, down_to: 434}
    - {geometry_factor: 0.856, intercept: 777, down_to: 247}
    - {geometry_factor: 2.328, intercept: 4176}
loading: {stress_range: 20, cycles: 150e6}
