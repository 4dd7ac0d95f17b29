# yaml-language-server: $schema=../../schema/case.schema.json
# Investmech, weld fatigue assignment, problem 2.
# expect solve --for stress_range: {"value": 103.54}
# expect solve --for force: {"value": 9.65}
format: 1
title: Cantilever, base metal
code: en1993-1-9
variables:
  force: 3  # kN, the range at the tip
  arm: 3000
  modulus: 28.9e6 / 103.4
joint: {type: plain_member, product: rolled_section, edge_finish: as_rolled}
design: {assessment_method: safe_life, consequence: high}
loading: {stress_range: force * 1000 * arm / modulus, cycles: 3e6}
