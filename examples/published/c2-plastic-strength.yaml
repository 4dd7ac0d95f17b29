# yaml-language-server: $schema=../../schema/case.schema.json
# Ghosh, PhD thesis, University of Adelaide, 1996, appendix A.1.1. Printed: 317 MPa (von Mises), 274 MPa (Tresca).
format: 1
title: Plastic strength of a cracked plate
joint: {thickness: 22, tensile_strength: 412}
crack: {depth: 7.33}
