# yaml-language-server: $schema=../../schema/case.schema.json
# A. Ghosh, A Residual Strength Approach for the Fatigue Analysis of Welded Components (1996), section 9.2.1.
# The thesis prints 0.79, on a single slope; the code's curve turns to m + 2 under σ0.
# expect check --set curve_shape=single_slope: {"governing.damage": 0.791}
# expect check: {"governing.damage": 0.192}
format: 1
title: Class D under a five-level spectrum
code: bs5400-10
joint: {category: D}
loading:
  spectrum:
    - {stress_range: 30, cycles: 28.2e6}
    - {stress_range: 20, cycles: 37.5e6}
    - {stress_range: 15, cycles: 28.2e6}
    - {stress_range: 10, cycles: 37.5e6}
    - {stress_range: 7.5, cycles: 18.6e6}
