# yaml-language-server: $schema=../../../schema/pack.schema.json
format: 1
id: na-uk
kind: overlay
base: [en1993-1-9@2005]
title: "UK national annex: γMf"
document: NA to BS EN 1993-1-9:2005
edition: "2008"
version: 1.0.0
omissions:
  - Only the annex's contents were seen. The value of γMf is recalled.
  - Tables NA.1 (least required strength) and NA.2 (γFf for safe life) were not seen, so γFf stays as recommended.

rules:
  - id: note.safe-life-only
    kind: note
    title: The factor 1.1 is the annex's for safe life. Its choice for the damage-tolerant method is not in these rules.
    ref: choice for clause 3(7)
    evidence: {level: unverified}
    applies_when: {assessment_method: damage_tolerant}

replace:
  - id: gamma-Mf
    kind: parameter
    title: Partial factor on fatigue strength (UK)
    ref: choice for clause 3(7)
    evidence: {level: unverified}
    gives: gamma_Mf
    symbol: γ_Mf
    factor: true
    value: 1.1
    assumption: The annex's safe-life method applies, with one factor for any consequence.
    requirements: ["γFf follows Table NA.2, which is not in these rules; give gamma_Ff where it is not 1."]
