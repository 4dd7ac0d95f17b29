# yaml-language-server: $schema=../../schema/case.schema.json
# Farkas and Jármai, Fatigue Design of Welded Joints, section 4.2.
# They use the 1992 prestandard's partial factor, and their stresses are entered as given.
# expect solve --for throat: {"value": 7.472}
# expect check: {"outcome": "pass", "checks.interaction.value": 0.8129}
format: 1
title: Throat of the flange welds
code: en1993-1-9
joint: {category: 36, shear_category: 80, throat: 8}
design: {gamma_Mf: 1.25}
loading:
  equivalent_stress_range: 213.9 / throat
  shear: {equivalent_stress_range: 213.9 / throat}
