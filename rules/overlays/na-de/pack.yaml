# yaml-language-server: $schema=../../../schema/pack.schema.json
format: 1
id: na-de
kind: overlay
base: [en1993-1-9@2005]
title: "German national annexes: γMf"
document: DIN EN 1993-1-9/NA:2010-12
edition: "2010"
version: 1.1.0
omissions:
  - The annexes were not opened. The values for bridges and runways are recalled, and every other national choice is left as recommended.

facts:
  structure_kind:
    section: design
    question: What kind of structure is it?
    options: {general: Outside Parts 2 to 6 of EN 1993, road_bridge: Road bridge, rail_bridge: Railway bridge, crane_runway: Crane runway}
  member_role:
    section: design
    question: Is it a main or a secondary member of the bridge?
    options: {main: Main, secondary: Secondary}
  inspection_intervals: {section: design, whole: true, range: {ge: 1, le: 4}, question: "Into how many inspection intervals is the runway's life divided?"}

rules:
  - {id: safe-life, kind: definition, title: The safe-life method is chosen, gives: is_safe_life, incidental: true, formula: assessment_method == 'safe_life' if given(assessment_method) else false}
  # Safe life means no regular inspection, so it is not granted the standard case unasked.
  - {id: default.inspection-intervals, kind: default, gives: inspection_intervals, applies_when: {is_safe_life: false}, value: 3, reason: "The runway's life has three inspection intervals, the standard case."}
replace:
  - id: gamma-Mf
    kind: table
    title: Partial factor on fatigue strength (Germany)
    ref: choice for clause 3(7)
    evidence: {level: secondary, sources: [semio]}
    gives: gamma_Mf
    symbol: γ_Mf
    factor: true
    rows:
      - {when: {structure_kind: general, assessment_method: damage_tolerant, consequence: low}, value: 1.00}
      - {when: {structure_kind: general, assessment_method: damage_tolerant, consequence: high}, value: 1.15}
      - {when: {structure_kind: general, assessment_method: safe_life, consequence: low}, value: 1.15}
      - {when: {structure_kind: general, assessment_method: safe_life, consequence: high}, value: 1.35}
      - {when: {structure_kind: road_bridge, member_role: main}, value: 1.15, ref: deferring to DIN EN 1993-2/NA, evidence: {level: unverified}}
      - {when: {structure_kind: road_bridge, member_role: secondary}, value: 1.00, ref: deferring to DIN EN 1993-2/NA, evidence: {level: unverified}}
      - {when: {structure_kind: rail_bridge, member_role: main}, value: 1.25, ref: deferring to DIN EN 1993-2/NA, evidence: {level: unverified}}
      - {when: {structure_kind: rail_bridge, member_role: secondary}, value: 1.15, ref: deferring to DIN EN 1993-2/NA, evidence: {level: unverified}}
      - {when: {structure_kind: crane_runway, inspection_intervals: 4}, value: 1.00, ref: deferring to DIN EN 1993-6/NA, evidence: {level: unverified}}
      - {when: {structure_kind: crane_runway, inspection_intervals: 3}, value: 1.15, ref: deferring to DIN EN 1993-6/NA, evidence: {level: unverified}}
      - {when: {structure_kind: crane_runway, inspection_intervals: 2}, value: 1.35, ref: deferring to DIN EN 1993-6/NA, evidence: {level: unverified}}
      - {when: {structure_kind: crane_runway, inspection_intervals: 1}, value: 1.60, ref: deferring to DIN EN 1993-6/NA, evidence: {level: unverified}}
