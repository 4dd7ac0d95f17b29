# yaml-language-server: $schema=../../schema/case.schema.json
# Farkas and Jármai, Fatigue Design of Welded Joints, section 4.2.
# They use the 1992 prestandard's partial factor, and their stresses are entered as given.
# expect solve --for throat: {"value": 9.549}
format: 1
title: Throat of the web welds
code: en1993-1-9
joint: {detail: "8.5/3", throat: 10}
design: {gamma_Mf: 1.25}
loading:
  sites:
    root:
      equivalent_stress_range: 275 / throat
      shear: {equivalent_stress_range: 115.4 / throat}
