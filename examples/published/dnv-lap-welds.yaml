# yaml-language-server: $schema=../../schema/case.schema.json
# A public test of a program for DNV-RP-C203 (2005, amended 2006), whose curve E is unchanged.
# It gives 1.9986e6 cycles under 80 kN, and 2.1863e7 under 40 kN.
# expect solve --for cycles: {"value": 1998600.0}
# expect solve --for cycles --set force=40e3: {"value": 21863000.0}
format: 1
title: Shear on the throat of a lap joint's welds
code: dnv-rp-c203
variables: {force: 80e3, throat_area: 1000}
joint: {shear_category: E, environment: normal}
design: {dff: 1}
loading:
  shear: {stress_range: force / throat_area, cycles: 1e6}
