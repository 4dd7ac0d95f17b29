# yaml-language-server: $schema=../../schema/case.schema.json
# DNVGL-RP-C203 (2016), Tables 5-2 and 5-3, as github.com/ATenaMesa/FLS-simple gives them: the largest range in 1e8 cycles.
# The charts do not cap the curves at B1. With a factor of 10 on life they allow 0.563 of the range in air, and 0.613 in seawater.
# expect solve --for stress_range: {"value": 271.5}
# expect solve --for stress_range --set environment=seawater_protected: {"value": 242.4}
# expect solve --for stress_range --set category=B1 --set shape=0.8: {"value": 704.7}
# expect solve --for stress_range --set category=C --set shape=0.5: {"value": 1319.3}
# expect solve --for stress_range --set category=W3 --set shape=1.2 --set environment=seawater_protected: {"value": 76.7}
# expect solve --for stress_range --set dff=10: {"value": 152.85}
# expect solve --for stress_range --set dff=10 --set environment=seawater_protected: {"value": 148.6}
format: 1
title: Allowed extreme range under a Weibull distribution
code: dnv-rp-c203
joint: {category: D, thickness: 25, environment: normal}
design: {dff: 1, b1_cap: false}
loading:
  weibull: {shape: 1, max_stress_range: 250, cycles: 1e8}
