# yaml-language-server: $schema=../../schema/case.schema.json
# The crane runway girder of the rukan project (github.com/fcocarrascob/rukan), a published calculation to AISC 360-22.
# expect check: {"outcome": "pass", "governing.utilisation": 0.8797}
# expect check --set cycles=300000: {"outcome": "fail", "governing.utilisation": 1.108}
# expect check --set category=E': {"outcome": "fail", "governing.utilisation": 1.2424}
format: 1
title: Runway flange with a weaker detail
code: aisc360
joint: {category: E, yield_strength: 345}
loading: {stress_range: 118.38827, cycles: 150000}
