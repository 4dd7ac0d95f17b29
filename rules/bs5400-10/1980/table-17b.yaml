# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table 17(b): welded details, away from the ends of a member
rules:
  - id: note.edge-distance
    kind: note
    title: How an edge distance of exactly 10 mm is classed is not known; the lower class is used.
    ref: Table 17(b)
    evidence: {level: unverified}
    applies_when: {edge_distance: 10, category_stated: false}

  - id: near-edge
    kind: table
    title: The weld is within 10 mm of an edge
    ref: Table 17(b)
    evidence: {level: unverified}
    gives: near_edge
    if_unknown: {value: false, reason: The weld toe is more than 10 mm from the edge of the stressed plate.}
    rows:
      - {when: {edge_distance: {gt: 10}}, value: false}
      - when: {edge_distance: {le: 10}}
        value: true
        interpretation: Class G near an edge is recalled for attachments. It is applied to welds along the stress and to cruciform joints too.

  - id: fillet-in-shear
    kind: definition
    title: A weld along the stress carries shear on its throat
    gives: fillet_in_shear
    incidental: true
    formula: >-
      (type == 'intermittent_weld' or (type == 'longitudinal_weld' or type == 'cope_hole')
      and (penetration != 'full' if given(penetration) else true)) if shear_given else false

  - id: limit.gap-at-cope-hole
    kind: limit
    title: The gaps of an intermittent weld are at most 2.5 times its lengths, with a cope hole as without.
    ref: Table 17(b)
    evidence: {level: unverified, note: A reading on the safe side; a cope hole never makes a weld better.}
    applies_when: {type: intermittent_weld, has_cope_hole: true, category_stated: false, gap_ratio: {gt: 2.5}}
    valid_when: {gap_ratio: {le: 2.5}}

  - id: limit.unloaded-attachment
    kind: limit
    title: The attachment's weld carries no load. One that does is a cruciform, a lap joint or unclassified, and its throat is checked too.
    ref: Table 17(b)
    evidence: {level: unverified}
    applies_when: {type: [transverse_attachment, longitudinal_attachment, edge_attachment, cleat, tube_attachment], weld_carries_load: true, category_stated: false}
    valid_when: {weld_carries_load: false}

  - id: "17b/ground-butt"
    kind: detail
    title: Full-penetration butt weld along the stress, ground flush and tested
    ref: Table 17(b), type 2.1
    evidence: {level: unverified}
    sketch: longitudinal-seam-flush
    site: toe
    priority: 1
    applies_when: {type: longitudinal_weld, weld_form: plate_seam, penetration: full, weld_sides: both, weld_cap: flush, ndt: true}
    valid_when: {near_edge: false}
    rows:
      - {category: B}

  - id: "17b/automatic"
    kind: detail
    title: Continuous automatic butt or fillet weld along the stress, without stop/start
    ref: Table 17(b), type 2.2
    evidence: {level: unverified}
    sketch: longitudinal-weld-edge
    site: toe
    applies_when: {type: longitudinal_weld, welding_process: automatic, stop_start: false}
    valid_when: {near_edge: false}
    rows:
      - {category: C}
    also:
      - &weld-shear
        site: weld_shear
        stress: shear
        optional: true
        applies_when: {fillet_in_shear: true}
        acts_with: toe
        rows:
          - {category: W, ref: clause 6.3, interpretation: "The shear given is taken for that on the throat, as well as in the plate."}
    requirements:
      - Any backing strip is continuous, and not fixed by intermittent welds.

  - id: "17b/manual"
    kind: detail
    title: Continuous butt or fillet weld along the stress, manual or with stop/start
    ref: Table 17(b), type 2.3
    evidence: {level: unverified}
    sketch: longitudinal-weld-edge
    site: toe
    applies_when:
      - {type: longitudinal_weld, welding_process: manual}
      - {type: longitudinal_weld, welding_process: automatic, stop_start: true}
    valid_when: {near_edge: false}
    rows:
      - {category: D}
    also: [*weld-shear]

  - id: "17b/intermittent"
    kind: detail
    title: Intermittent fillet weld along the stress
    ref: Table 17(b), type 2.4
    evidence: {level: unverified}
    site: toe
    applies_when: {type: intermittent_weld}
    valid_when: {gap_ratio: {le: 2.5}, near_edge: false}
    rows:
      - {category: E}
    also: [*weld-shear]

  - id: "17b/cope-hole"
    kind: detail
    title: Weld end at a cope hole
    ref: Table 17(b)
    evidence: {level: unverified}
    site: toe
    priority: 2
    applies_when:
      - {type: cope_hole}
      - {type: [longitudinal_weld, intermittent_weld], has_cope_hole: true}
    valid_when: {near_edge: false}
    rows:
      - {category: F}
    also: [*weld-shear]

  - id: "17b/short-attachment"
    kind: detail
    title: Attachment up to 150 mm long, clear of the edge; also a stiffener or stud
    ref: Table 17(b), type 2.9
    evidence: {level: unverified}
    synonyms: [flange, girder]
    sketch: transverse-attachment
    site: toe
    applies_when:
      - {type: [transverse_attachment, longitudinal_attachment, cleat, tube_attachment], edge_distance: {gt: 10}, attachment_length: {le: 150}}
      - {type: stud, edge_distance: {gt: 10}}
    rows:
      - {category: F}

  - id: "17b/long-attachment"
    kind: detail
    title: Narrow attachment over 150 mm long, clear of the edge
    ref: Table 17(b)
    evidence: {level: unverified}
    sketch: longitudinal-attachment
    site: toe
    applies_when:
      type: [transverse_attachment, longitudinal_attachment, cleat, tube_attachment]
      edge_distance: {gt: 10}
      attachment_length: {gt: 150}
      attachment_width: {le: 50}
    rows:
      - {category: F2}

  - id: "17b/cover-plate"
    kind: detail
    title: Wide attachment over 150 mm long, such as a cover plate
    ref: Table 17(b)
    evidence: {level: unverified}
    sketch: cover-plate-wide
    site: toe
    applies_when:
      - {type: cover_plate_end}
      - {type: [transverse_attachment, longitudinal_attachment, cleat, tube_attachment], edge_distance: {gt: 10}, attachment_length: {gt: 150}, attachment_width: {gt: 50}}
    rows:
      - {category: G}

  - id: "17b/edge"
    kind: detail
    title: Attachment or weld on an edge, or within 10 mm of it
    ref: Table 17(b)
    evidence: {level: unverified}
    sketch: edge-or-near-edge
    site: toe
    priority: 3
    applies_when:
      - {type: edge_attachment}
      - {type: [transverse_attachment, longitudinal_attachment, cleat, tube_attachment, stud], edge_distance: {le: 10}}
      - {type: [longitudinal_weld, intermittent_weld, cope_hole, cruciform], near_edge: true}
    rows:
      - {category: G}
    also: [*weld-shear]
