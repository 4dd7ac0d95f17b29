# yaml-language-server: $schema=../../../schema/rules.schema.json
# Clause 5.2: details that Table 17 does not classify
rules:
  - id: note.treatment
    kind: note
    title: These rules give no credit for treating the weld toe.
    ref: clause 5.2.2
    evidence: {level: unverified}
    applies_when: {treatment: [burr_ground, tig_dressed, peened]}

  - id: unclassified
    kind: detail
    title: Unclassified detail
    ref: clause 5.2.1
    evidence: {level: unverified}
    site: toe
    applies_when: {type: other}
    rows:
      - {category: G}
    requirements:
      - A higher class needs tests.

  - id: unclassified-weld
    kind: detail
    title: Load-carrying weld metal in an unclassified detail
    ref: clause 5.2.1
    evidence: {level: unverified}
    site: root
    applies_when: {type: other, weld_carries_load: true}
    stress_from: {}
    rows:
      - {category: W}
    requirements:
      - A higher class needs tests.
