# yaml-language-server: $schema=../../schema/case.schema.json
# Investmech, weld fatigue assignment, problems 2.1 and 2.4.
# expect solve --for stress_range: {"value": 23.295}
format: 1
title: Cantilever, weld root, which grinding leaves as it was
code: en1993-1-9
overlays: [iiw-improvement]
joint: {detail: "8.5/3", treatment: burr_ground}
design: {assessment_method: safe_life, consequence: high}
loading: {cycles: 3e6}
