# yaml-language-server: $schema=../../schema/case.schema.json
# The crane runway girder of the rukan project (github.com/fcocarrascob/rukan), a published calculation to AISC 360-22.
# expect check: {"outcome": "pass", "governing.category": "F", "governing.utilisation": 0.7485}
# expect check --set cycles=300000: {"outcome": "pass", "governing.utilisation": 0.8403}
# expect solve --for stress_range: {"value": 100.89}
format: 1
title: Shear on the throat of the web-to-flange fillets
code: aisc360
joint: {detail: "8.2"}
loading: {stress_range: 75.514, cycles: 150000}
