# yaml-language-server: $schema=../../schema/case.schema.json
# Farkas and Jármai, Fatigue Design of Welded Joints, section 4.1.
# They take 112 for TIG-dressed toes from tests, and round the height of 396 to 400.
# expect solve --for modulus: {"value": 1054700.0, "result.variables.height": 395.7}
format: 1
title: Lightest box beam with TIG-dressed toes
code: en1993-1-9
variables:
  moment: 87.5e6  # N·mm
  modulus: 1.0e+6
  epsilon: sqrt(235 / (1.1 * 2 * 112 / 1.35))
  height: (0.75 * 69 * epsilon * modulus) ** (1 / 3)  # least area, with web and flange at their slenderness limits
  width: height * sqrt(42 / 69)
joint: {category: 112}
design: {assessment_method: safe_life, consequence: high}
loading: {equivalent_stress_range: moment / modulus}
