# yaml-language-server: $schema=../../schema/case.schema.json
# Farkas and Jármai, Fatigue Design of Welded Joints, section 4.2.
# They use the 1992 prestandard's partial factor, and their stresses are entered as given.
# expect solve --for height: {"value": 1285, "result.variables.modulus": 10560000.0}
format: 1
title: Lightest I-beam at a column
code: en1993-1-9
variables:
  moment: 600e6  # N·mm
  height: 1000
  slenderness: 69 * sqrt(235 / (1.1 * 71 / 1.25))
  modulus: 2 * height ** 3 / (3 * slenderness)  # least area, with the web at its slenderness limit
joint: {category: 71}
design: {gamma_Mf: 1.25}
loading: {equivalent_stress_range: moment / modulus}
