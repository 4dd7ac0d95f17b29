# yaml-language-server: $schema=../../../schema/pack.schema.json
format: 1
id: ghosh-thickness-on-life
kind: overlay
base: [bs5400-10@1980]
title: The (22/t)^0.25 thickness rule as Ghosh applies it, on life
document: Ghosh (1996)
edition: "1996"
version: 1.0.0
notice: >-
  The thickness rule acts on life, as in Ghosh's thesis. It is not part of BS 5400-10, and for thick plate it is less safe than
  the same rule on strength (overlay thickness-22).
omissions:
  - The thesis lets the factor raise the life of plate under 22 mm. Here it is held at 1.

replace:
  # Claimed here too, so that the two thickness overlays cannot be combined.
  - {id: thickness, kind: definition, title: No thickness factor on strength, gives: size_factor, symbol: k_s, formula: "1"}

  - id: thickness-on-life
    kind: table
    title: Thickness factor on life
    ref: equations 2.30 and 6.1
    evidence: {level: secondary, sources: [ghosh]}
    gives: life_factor
    symbol: k_N
    factor: true
    if_unknown: {value: 1, when: {category_stated: true}, reason: "The plate is at most 22 mm thick, so the thickness factor is 1."}
    rows:
      - {when: {thickness: {le: 22}}, value: 1}
      - {when: {thickness: {gt: 22}}, formula: (22 / thickness) ** 0.25}
