# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table B.1: details for hot-spot stress
facts:
  toe_angle: {unit: °, symbol: θ, range: {gt: 0, le: 180}, question: "What is the angle of the weld at its toe?"}

rules:
  - id: note.no-hot-spot-detail
    kind: note
    title: Hot-spot stress is given, but this site has no hot-spot detail; its nominal-stress category is used, which is on the safe side.
    ref: clause 7.1(5)
    evidence: {level: secondary, sources: [kryova]}
    applies_when: {stress_method: hot_spot, hot_spot_detail: false, category_stated: false}

  - id: B.1/1
    kind: detail
    title: "Hot spot: full-penetration butt weld, ground flush"
    ref: Table B.1, detail 1
    evidence: {level: secondary, sources: [kryova, semio]}
    sketch: butt-flush
    site: toe
    priority: 11
    applies_when: {stress_method: hot_spot, type: transverse_butt, penetration: full, weld_sides: both, weld_cap: flush, ndt: true}
    sets: {hot_spot_detail: true, toe_governs: false}
    rows:
      - {category: "112"}
    requirements:
      - The stress is the hot-spot stress, with any misalignment in it.
      - Cracks from the root are not covered by this detail.
      - The weld is ground flush along the stress.
      - Run-on and run-off tabs are used and removed, and the plate edges are ground along the stress.
      - Welded from both sides, and checked by non-destructive testing.

  - id: B.1/2
    kind: detail
    title: "Hot spot: full-penetration butt weld, not ground"
    ref: Table B.1, detail 2
    evidence: {level: secondary, sources: [kryova, semio]}
    sketch: butt-two-sided
    site: toe
    priority: 10
    applies_when: {stress_method: hot_spot, type: transverse_butt, penetration: full, weld_sides: both}
    sets: {hot_spot_detail: true}
    rows:
      - {category: "100"}
    requirements:
      - The stress is the hot-spot stress, with any misalignment in it.
      - Cracks from the root are not covered by this detail.
      - Run-on and run-off tabs are used and removed, and the plate edges are ground along the stress.
      - Welded from both sides.

  - id: B.1/3
    kind: detail
    title: "Hot spot: cruciform joint with full-penetration K butt welds"
    ref: Table B.1, detail 3
    evidence: {level: secondary, sources: [kryova, semio]}
    sketch: cruciform-full-hot-spot
    site: toe
    priority: 10
    applies_when: {stress_method: hot_spot, type: cruciform, penetration: full}
    valid_when: {toe_angle: {le: 60}}
    sets: {hot_spot_detail: true}
    rows:
      - {category: "100"}
    requirements:
      - The stress is the hot-spot stress, with any misalignment in it.
      - Cracks from the root are not covered by this detail.

  - id: B.1/4
    kind: detail
    title: "Hot spot: fillet weld that carries no load"
    ref: Table B.1, detail 4
    evidence: {level: secondary, sources: [kryova, semio]}
    sketch: transverse-attachment-hot-spot
    site: toe
    priority: 10
    applies_when: {stress_method: hot_spot, type: transverse_attachment}
    valid_when: {toe_angle: {le: 60}}
    sets: {hot_spot_detail: true}
    rows:
      - {category: "100"}
    requirements:
      - The stress is the hot-spot stress, with any misalignment in it.
      - Cracks from the root are not covered by this detail.

  - id: B.1/5
    kind: detail
    title: "Hot spot: end of a bracket or longitudinal stiffener"
    ref: Table B.1, detail 5
    evidence: {level: secondary, sources: [kryova, semio]}
    sketch: longitudinal-attachment-hot-spot
    site: toe
    priority: 10
    applies_when: {stress_method: hot_spot, type: longitudinal_attachment}
    valid_when: {toe_angle: {le: 60}}
    sets: {hot_spot_detail: true}
    rows:
      - {category: "100"}
    requirements:
      - The stress is the hot-spot stress, with any misalignment in it.
      - Cracks from the root are not covered by this detail.

  - id: B.1/6
    kind: detail
    title: "Hot spot: end of a cover plate, and the like"
    ref: Table B.1, detail 6
    evidence: {level: secondary, sources: [kryova, semio]}
    sketch: cover-plate-hot-spot
    site: toe
    priority: 10
    applies_when: {stress_method: hot_spot, type: cover_plate_end}
    valid_when: {toe_angle: {le: 60}}
    sets: {hot_spot_detail: true}
    rows:
      - {category: "100"}
    requirements:
      - The stress is the hot-spot stress, with any misalignment in it.
      - Cracks from the root are not covered by this detail.

  - id: B.1/7
    kind: detail
    title: "Hot spot: cruciform joint with load-carrying fillet welds"
    ref: Table B.1, detail 7
    evidence: {level: secondary, sources: [kryova, semio]}
    sketch: cruciform-fillet-hot-spot
    site: toe
    priority: 10
    applies_when: {stress_method: hot_spot, type: cruciform, penetration: [none, partial]}
    valid_when: {toe_angle: {le: 60}}
    sets: {hot_spot_detail: true}
    rows:
      - {when: {penetration: none}, category: "90"}
      - when: {penetration: partial}
        category: "90"
        interpretation: Partial penetration has no row; it is read as a fillet weld, the lower of the two.
    requirements:
      - The stress is the hot-spot stress, with any misalignment in it.
      - Cracks from the root are not covered by this detail.
