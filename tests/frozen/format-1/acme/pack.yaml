format: 1
id: acme
title: Acme design manual
document: Acme DM-7
edition: "2026"
version: 1.0.0
sources: {manual: "Acme design manual DM-7, an invented example"}
categories: {direct: ["60", "75"]}

facts:
  duty:
    section: design
    question: How hard does the machine work?
    options: {light: One shift, heavy: Round the clock}

rules:
  - id: A1
    kind: detail
    title: Stiffener across the stress
    ref: Table 2, line 1
    evidence: &seen {level: secondary, sources: [manual]}
    site: toe
    applies_when: {type: transverse_attachment}
    valid_when: {thickness: {le: 40}}
    rows:
      - {when: {attachment_length: {le: 40}}, category: "75"}
      - {when: {attachment_length: {gt: 40}}, category: "60"}
    requirements: [The weld is returned round the ends.]

  - id: safety-factor
    kind: table
    title: Safety factor
    ref: Table 1
    evidence: *seen
    gives: gamma_Mf
    symbol: γ
    factor: true
    rows:
      - {when: {duty: light}, value: 1.1}
      - {when: {duty: heavy}, value: 1.25}

  - {id: curve, kind: curve, title: S-N curve, ref: Section 3, evidence: *seen, segments: [{slope: 3}]}
  - {id: miner, kind: check, title: Damage sum, ref: Section 4, evidence: *seen, gives: damage, value: damage, limit: 1}
