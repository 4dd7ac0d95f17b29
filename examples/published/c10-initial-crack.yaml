# yaml-language-server: $schema=../../schema/case.schema.json
# Ghosh, PhD thesis, University of Adelaide, 1996, equation 6.4. Its closed form for M = 1 gives 0.711 mm.
format: 1
title: Initial crack that class D implies
code: bs5400-10
joint: {category: D, thickness: 22}
design: {failure_probability: 0.023}
crack: {geometry_factor: 1, paris_C: 2.3e-13, paris_m: 3, constants_in: mm}
