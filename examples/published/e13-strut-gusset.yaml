# yaml-language-server: $schema=../../schema/case.schema.json
# Farkas and Jármai, Fatigue Design of Welded Joints, section 4.3.
# They use the 1992 prestandard's partial factor, and their stresses are entered as given.
# expect solve --for thickness: {"value": 7.54}
format: 1
title: Thickness of the strut's gusset
code: en1993-1-9
variables: {force: 190e3, width: 350, overlap: 150}
joint: {category: 63, thickness: 8}
design: {gamma_Mf: 1.25}
loading: {equivalent_stress_range: force / ((overlap + width) * thickness)}
