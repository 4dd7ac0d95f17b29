# yaml-language-server: $schema=../../schema/case.schema.json
# Farkas and Jármai, Fatigue Design of Welded Joints, section 4.3.
# They use the 1992 prestandard's partial factor, and their stresses are entered as given.
# expect solve --for overlap: {"value": 121.9}
format: 1
title: Length of the welds at a strut's end
code: en1993-1-9
variables: {force: 190e3, width: 350, overlap: 150}
joint: {shear_category: 80, throat: 5}
design: {gamma_Mf: 1.25}
loading:
  shear: {equivalent_stress_range: force / ((2 * overlap + width) * throat)}
