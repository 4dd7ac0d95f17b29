# yaml-language-server: $schema=../../schema/case.schema.json
# A public test of a program for DNV-RP-C203 (2005, amended 2006), whose curve F1 is unchanged: 61.276 MPa and 2.173e6 cycles.
# expect solve --for cycles: {"value": 2173000.0, "result.governing.largest_range": 61.276}
format: 1
title: M20 bolt with a rolled thread, under a range of 15 kN
code: dnv-rp-c203
variables: {force: 15e3, stress_area: 244.794}
joint: {type: bolt_tension, category: F1, diameter: 20, environment: normal}
design: {dff: 1}
loading: {stress_range: force / stress_area, cycles: 2e6}
