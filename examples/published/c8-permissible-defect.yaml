# yaml-language-server: $schema=../../schema/case.schema.json
# SSAB, Sheet Steel Handbook, example 4.7.1. Read off a chart there: 2.4 and 2.5 mm. Its formulas give 2.538 and 2.624 mm.
format: 1
title: Surface defect in a sheet, for unlimited life
crack: {depth: 1, geometry_factor: 1.12, peak_stress: 590, toughness: 60, threshold: 6, constants_in: m}
loading: {stress_range: 60}
