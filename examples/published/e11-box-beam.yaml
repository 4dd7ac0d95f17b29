# yaml-language-server: $schema=../../schema/case.schema.json
# Farkas and Jármai, Fatigue Design of Welded Joints, section 4.1.
# They call half the load swing the range; their moment is entered as given.
# expect solve --for modulus: {"value": 1476600.0, "result.variables.height": 468, "result.variables.width": 365}
format: 1
title: Lightest box beam with as-welded diaphragms
code: en1993-1-9
variables:
  moment: 87.5e6  # N·mm
  modulus: 1.0e+6
  epsilon: sqrt(235 / (1.1 * 2 * 80 / 1.35))
  height: (0.75 * 69 * epsilon * modulus) ** (1 / 3)  # least area, with web and flange at their slenderness limits
  width: height * sqrt(42 / 69)
joint: {category: 80}
design: {assessment_method: safe_life, consequence: high}
loading: {equivalent_stress_range: moment / modulus}
