# yaml-language-server: $schema=../../schema/case.schema.json
# Ghosh, PhD thesis, University of Adelaide, 1996, equation 3.19, with the constants of equation 2.22.
# Its closed form for a constant geometry factor gives 2.3027e6 cycles.
format: 1
title: Growth from 0.5 to 8 mm
crack: {depth: 0.5, final_depth: 8, geometry_factor: 1.12, paris_C: 2.3e-13, paris_m: 3, constants_in: mm}
loading: {stress_range: 80}
