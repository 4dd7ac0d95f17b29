# yaml-language-server: $schema=../../schema/case.schema.json
# The benchmark of github.com/iamlikeme/sncurves for the 2014 edition, whose curves these are.
# It gives 242,648 cycles in air, 96,600 with cathodic protection and 80,905 corroding freely; 900,994,181 at 20 MPa.
# expect check: {"governing.damage": 0.41212}
# expect check --set environment=seawater_protected: {"governing.damage": 1.0352}
# expect check --set environment=seawater: {"governing.damage": 1.23602}
# expect solve --for cycles --set stress_range=20: {"value": 900994181}
format: 1
title: Curve D in a 35 mm plate
code: dnv-rp-c203
joint: {category: D, thickness: 35, environment: normal}
design: {dff: 1}
loading: {stress_range: 170, cycles: 1e5}
