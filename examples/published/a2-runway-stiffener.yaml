# yaml-language-server: $schema=../../schema/case.schema.json
# The crane runway girder of the rukan project (github.com/fcocarrascob/rukan), a published calculation to AISC 360-22.
# expect check: {"outcome": "pass", "governing.category": "C", "governing.utilisation": 0.4634}
# expect solve --for cycles: {"value": 1510657}
# expect solve --for stress_range: {"value": 213.541}
format: 1
title: Runway web at a transverse stiffener
code: aisc360
joint: {detail: "5.8", yield_strength: 345}
loading: {stress_range: 98.95929, cycles: 150000}
