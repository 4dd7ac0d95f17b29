# yaml-language-server: $schema=../../../schema/rules.schema.json
# Clause 1.1: scope
rules:
  - id: limit.environment
    kind: limit
    title: The joint is in normal air, with corrosion protection kept up.
    ref: clause 1.1
    evidence: {level: unverified, note: Recalled for this edition; the scope of the 2025 edition says the same.}
    valid_when: {environment: normal}

  - id: limit.temperature
    kind: limit
    title: The joint stays at or below 150 °C.
    ref: clause 1.1
    evidence: {level: unverified, sources: [farkas], note: Recalled for this edition; seen for the 1992 prestandard and the 2025 edition.}
    valid_when: {temperature: {le: 150}}

  - id: note.treatment
    kind: note
    title: Toe treatment is outside this code and gets no credit. The overlay iiw-improvement gives it.
    ref: clause 1.1
    evidence: {level: unverified}
    applies_when: {treatment: [burr_ground, tig_dressed, peened]}


  - id: note.static
    kind: note
    title: The largest stress is past the yield strength. This code limits only the range; check the static strength too.
    document: fatigue-kb
    ref: an elastic stress past yield is beyond the static capacity that the code takes for granted
    evidence: {level: unverified}
    applies_when: {peak_over_known_yield: {gt: 1}}
