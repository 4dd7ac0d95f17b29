# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table 3.1: partial factors
rules:
  - id: gamma-Mf
    kind: table
    title: Partial factor on fatigue strength
    ref: Table 3.1
    evidence: {level: secondary, sources: [kryova, semio, investmech]}
    gives: gamma_Mf
    symbol: γ_Mf
    factor: true
    rows:
      - {when: {assessment_method: damage_tolerant, consequence: low}, value: 1.00}
      - {when: {assessment_method: damage_tolerant, consequence: high}, value: 1.15}
      - {when: {assessment_method: safe_life, consequence: low}, value: 1.15}
      - {when: {assessment_method: safe_life, consequence: high}, value: 1.35}

  - id: gamma-Ff
    kind: parameter
    title: Partial factor on fatigue loads
    document: EN 1993-2
    ref: clause 9.3(1), as for bridges
    evidence: {level: secondary, sources: [eurocodedesign, epfl]}
    gives: gamma_Ff
    symbol: γ_Ff
    factor: true
    value: 1.0
