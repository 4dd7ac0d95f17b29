# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table A-3.1, section 8, and Section 3.4: studs, throats, plug welds and bolts
facts:
  thread_pitch: {unit: mm, symbol: p, range: {gt: 0, le: 50}, question: "What is the pitch of the metric thread?"}
  threads_per_inch: {symbol: n, range: {ge: 0.5, le: 100}, question: "How many threads per inch has the bolt?"}

rules:
  - id: tensile-area
    kind: table
    title: Tensile stress area
    ref: Appendix 3.4
    evidence: {level: secondary, sources: [ocr, petra, pyaisc360]}
    gives: tensile_area
    symbol: A_t
    unit: mm²
    report_when: {category: G}
    rows:
      - {when: {inch_thread: false}, formula: pi / 4 * (diameter - 0.9382 * thread_pitch) ** 2}
      - {when: {inch_thread: true}, formula: pi / 4 * (diameter - 25.4 * 0.9743 / threads_per_inch) ** 2}
  - {id: inch-thread, kind: definition, title: The thread is an inch one, gives: inch_thread, formula: given(threads_per_inch)}

  # G has the slope of E' and a higher threshold, so no other joint may borrow it.
  - id: limit.bolts-only
    kind: limit
    title: Category G is for bolts and threaded rods in tension.
    ref: Table A-3.1, case 8.5
    evidence: &seen {level: secondary, sources: [ocr, listing]}
    applies_when: {category: G}
    valid_when: {type: bolt_tension}

  - id: "8.1"
    kind: detail
    title: Plate under a headed stud
    ref: Table A-3.1, case 8.1
    evidence: *seen
    site: toe
    applies_when: {type: stud}
    rows:
      - {category: C}

  - id: "8.2"
    kind: detail
    title: Shear on the throat of a fillet weld
    ref: Table A-3.1, case 8.2
    evidence: *seen
    synonyms: [weld metal, shear flow, throat shear]
    sketch: fillet-throat-shear
    site: weld_shear
    stress: shear
    optional: true
    acts_with: toe
    applies_when:
      - {type: [longitudinal_weld, cope_hole], penetration: none}
      - {type: [intermittent_weld, lap_joint]}
    rows:
      - {category: F}
    also:
      - {site: root, stress: shear, applies_when: {type: lap_joint}, stress_from: {direct: throat_ratio}, rows_of: "8.2"}

  - id: "8.3"
    kind: detail
    title: Plate at a plug or slot weld
    ref: Table A-3.1, case 8.3
    evidence: *seen
    site: toe
    applies_when: {type: plug_weld}
    rows:
      - {category: E}

  - id: "8.4"
    kind: detail
    title: Shear on a plug or slot weld
    ref: Table A-3.1, case 8.4
    evidence: *seen
    sketch: plug-weld-shear
    site: weld_shear
    stress: shear
    acts_with: toe
    applies_when: {type: plug_weld, weld_carries_load: true}
    rows:
      - {category: F}

  - id: "8.5"
    kind: detail
    title: Bolt, anchor rod or hanger rod in tension
    ref: Table A-3.1, case 8.5
    evidence: *seen
    synonyms: [threaded rod, snug tight, pretensioned]
    site: thread
    applies_when: {type: bolt_tension}
    sets: {welded: false}
    rows:
      - {category: G}
    requirements:
      - The stress is the bolt's force, with prying, over its tensile stress area (3.4).
      - The bolt takes the whole load, unless it is pretensioned and only steel is in its grip. Then its range comes from a stiffness analysis, or from 20% of the whole applied load and moment, dead load included (3.4).
