# yaml-language-server: $schema=../../schema/case.schema.json
# Investmech, weld fatigue assignment, problem 2.4.
# expect solve --for force: {"value": 4.389}
format: 1
title: Cantilever, burr-ground weld toe
code: en1993-1-9
overlays: [iiw-improvement]
variables:
  force: 3  # kN, the range at the tip
  arm: 3000
  modulus: 28.9e6 / 103.4
joint: {detail: "8.5/1", attachment_length: 207, thickness: 9.6, treatment: burr_ground}
design: {assessment_method: safe_life, consequence: high}
loading: {stress_range: force * 1000 * arm / modulus, cycles: 3e6}
