# yaml-language-server: $schema=../../../schema/pack.schema.json
format: 1
id: thickness-22
kind: overlay
base: [bs5400-10@1980]
title: The (22/t)^0.25 thickness rule, on strength
document: UK Department of Energy offshore guidance
edition: "1"
version: 1.0.0
notice: The (22/t)^0.25 thickness rule comes from offshore guidance; it is not part of BS 5400-10.
omissions:
  - The guidance was not opened. The 22 mm reference was seen in ship rules; the rule as a whole is recalled.

replace:
  - id: thickness
    kind: table
    title: Thickness factor on strength
    ref: thickness effect
    evidence: {level: unverified}
    gives: size_factor
    symbol: k_s
    factor: true
    if_unknown: {value: 1, when: {category_stated: true}, reason: "The plate is at most 22 mm thick, so the thickness factor is 1."}
    rows:
      - {when: {thickness: {le: 22}}, value: 1}
      - {when: {thickness: {gt: 22}}, formula: (22 / thickness) ** 0.25}
