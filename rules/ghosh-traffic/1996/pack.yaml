# yaml-language-server: $schema=../../../schema/pack.schema.json
format: 1
id: ghosh-traffic
kind: library
title: The spectrum of vehicle weights in Ghosh's bridge example
document: Ghosh (1996)
edition: "1996"
version: 1.0.0

sources:
  ghosh: "A. Ghosh, PhD thesis on the residual strength of welded components, University of Adelaide, 1996, chapter 9"

omissions:
  - The thesis does not credit this spectrum to a code. It is an example, not a design load.

rules:
  - id: ghosh-six-level
    kind: load_model
    title: Six levels of vehicle weight
    ref: Table 9.3
    evidence: {level: secondary, sources: [ghosh]}
    weights:
      - {name: level 1, ratio: 6.5, share: 0.00002}
      - {name: level 2, ratio: 5.0, share: 0.0001}
      - {name: level 3, ratio: 2.0, share: 0.01}
      - {name: level 4, ratio: 1.0, share: 0.13988}
      - {name: level 5, ratio: 0.5, share: 0.25}
      - {name: level 6, ratio: 0.2, share: 0.6}
