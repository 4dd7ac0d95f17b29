# yaml-language-server: $schema=../../schema/case.schema.json
# A. Ghosh, A Residual Strength Approach for the Fatigue Analysis of Welded Components (1996), section 9.2.3, Tables 9.2 and 9.3.
# The thesis prints F = 3.75e4 and L = 0.274. It goes on to a crack assessment; class D is that of its section 9.2.1.
# expect check: {"trace.vehicle_factor.value": 37500, "trace.weight_factor.value": 0.274}
format: 1
title: One vehicle's cycles, times a spectrum of weights
code: bs5400-10
joint: {category: D}
loading:
  traffic:
    spectrum:
      - {stress_range: 20, cycles: 1}
      - {stress_range: 15, cycles: 4}
      - {stress_range: 10, cycles: 16}
    weights: ghosh-six-level
    crossings: 1e8
