# yaml-language-server: $schema=../../schema/case.schema.json
# The crane runway girder of the rukan project (github.com/fcocarrascob/rukan), a published calculation to AISC 360-22.
# expect check: {"outcome": "pass", "governing.category": "B", "governing.utilisation": 0.3969}
# expect check --set cycles=75000: {"outcome": "pass", "governing.utilisation": 0.3151}
# expect check --set cycles=300000: {"outcome": "pass", "governing.utilisation": 0.5}
# expect check --set penetration=partial: {"outcome": "pass", "governing.category": "B'", "governing.utilisation": 0.4973}
# expect solve --for cycles: {"value": 2404941}
# expect solve --for stress_range --set yield_strength=690 --set cycles=300000: {"value": 236.775}
format: 1
title: Runway flange at continuous fillet welds
code: aisc360
joint: {type: longitudinal_weld, penetration: none, yield_strength: 345}
loading: {stress_range: 118.38827, cycles: 150000}
