# yaml-language-server: $schema=../../../schema/pack.schema.json
format: 1
id: na-se
kind: overlay
base: [en1993-1-9@2005]
title: "Swedish national choices (EKS): γMf"
document: Boverket EKS
edition: "12"
version: 1.0.0
notice: BFS 2024:6 has replaced EKS, which could be used until 2026-06-30. Its fatigue values were not seen.
omissions:
  - EKS was not opened; the values are recalled.
  - BFS 2024:6, and the bridge rules TSFS 2018:57 (recalled as safe life, so normally 1.35).

replace:
  - id: gamma-Mf
    kind: table
    title: Partial factor on fatigue strength (Sweden)
    ref: choice for EN 1993-1-9, clause 3(7)
    evidence: {level: unverified}
    gives: gamma_Mf
    symbol: γ_Mf
    factor: true
    rows:
      - {when: {assessment_method: damage_tolerant, safety_class: ["1", "2"]}, value: 1.00}
      - {when: {assessment_method: damage_tolerant, safety_class: "3"}, value: 1.15}
      - {when: {assessment_method: safe_life, safety_class: ["1", "2"]}, value: 1.15}
      - {when: {assessment_method: safe_life, safety_class: "3"}, value: 1.35}
      - {when: {safety_class: negligible}, not_covered: EKS has safety classes 1 to 3 only.}
