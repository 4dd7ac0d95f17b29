# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table 17(c): welded end connections
facts:
  shop_welded: {type: boolean, question: "Is it welded in the shop?"}
  submerged_arc: {type: boolean, question: "Is it welded by submerged arc?"}

rules:

  - {id: ratio.corner-radius, kind: definition, title: Corner radius over thickness, gives: corner_radius_ratio, symbol: r/t, formula: transition_radius / thickness}
  - {id: lap-area-given, kind: definition, title: The lapping plates are described, gives: lap_area_given, formula: given(lap_area)}

  - id: limit.corner-radius
    kind: limit
    title: The corner at the change of width has a radius of at least 1.25 times the thickness.
    ref: Table 17(c)
    evidence: {level: unverified}
    applies_when: {type: transverse_butt, transition: width_step, category_stated: false}
    valid_when: {corner_radius_ratio: {ge: 1.25}}

  - id: "17c/butt-ground"
    kind: detail
    title: Transverse butt weld from both sides, ground flush and tested
    ref: Table 17(c)
    evidence: {level: unverified}
    sketch: butt-flush-or-tapered
    site: toe
    priority: 2
    applies_when:
      - {type: transverse_butt, penetration: full, member: [plate, girder_part], transition: none, weld_sides: both, weld_cap: flush, ndt: true}
      - {type: transverse_butt, penetration: full, member: [plate, girder_part], transition: [tapered_thickness, tapered_width], taper_slope: {le: 0.25}, weld_sides: both, weld_cap: flush, ndt: true}
    rows:
      - {category: C}

  - id: "17c/butt-shop"
    kind: detail
    title: Transverse butt weld from both sides, made flat in the shop, not by submerged arc
    ref: Table 17(c)
    evidence: {level: unverified}
    sketch: butt-two-sided-or-tapered
    site: toe
    priority: 1
    applies_when:
      - {type: transverse_butt, penetration: full, member: [plate, girder_part], transition: none, weld_sides: both, flat_position: true, shop_welded: true, submerged_arc: false}
      - {type: transverse_butt, penetration: full, member: [plate, girder_part], transition: [tapered_thickness, tapered_width], taper_slope: {le: 0.25}, weld_sides: both, flat_position: true, shop_welded: true, submerged_arc: false}
    rows:
      - {category: D}

  - id: "17c/butt"
    kind: detail
    title: Transverse butt weld from both sides, in any other position or process
    ref: Table 17(c)
    evidence: {level: unverified}
    sketch: butt-two-sided-or-tapered
    site: toe
    applies_when:
      - {type: transverse_butt, penetration: full, member: [plate, girder_part], transition: none, weld_sides: both}
      - {type: transverse_butt, penetration: full, member: [plate, girder_part], transition: [tapered_thickness, tapered_width], taper_slope: {le: 0.25}, weld_sides: both}
    rows:
      - {category: E}

  - id: "17c/butt-backing"
    kind: detail
    title: Transverse butt weld on a backing strip that stays
    ref: Table 17(c)
    evidence: {level: unverified}
    sketch: butt-backing-or-tapered
    site: toe
    applies_when:
      - {type: transverse_butt, penetration: full, member: [plate, girder_part], transition: none, weld_sides: backing}
      - {type: transverse_butt, penetration: full, member: [plate, girder_part], transition: [tapered_thickness, tapered_width], taper_slope: {le: 0.25}, weld_sides: backing}
    rows:
      - {category: F}
    requirements:
      - No weld on the backing strip comes within 10 mm of an edge.

  - id: "17c/butt-width-step"
    kind: detail
    title: Transverse butt weld at an abrupt change of width
    ref: Table 17(c)
    evidence: {level: unverified}
    sketch: butt-width-step
    site: toe
    applies_when: {type: transverse_butt, penetration: full, member: [plate, girder_part], transition: width_step, weld_sides: both}
    rows:
      - {category: F2}

  - id: "17c/section-splice"
    kind: detail
    title: Butt splice of a whole rolled or built-up section
    ref: Table 17(c)
    evidence: {level: unverified}
    sketch: section-splice-any
    site: toe
    applies_when: {type: transverse_butt, penetration: full, member: [rolled_section, plate_girder], transition: none, weld_sides: both}
    rows:
      - {category: F2}

  - id: "17c/cruciform-full"
    kind: detail
    title: Cruciform or tee joint with full penetration, at the toe
    ref: Table 17(c)
    evidence: {level: unverified}
    sketch: cruciform-full-edge
    site: toe
    applies_when: {type: cruciform, penetration: full, weld_sides: both}
    valid_when: {near_edge: false}
    rows:
      - {category: F}

  - id: "17c/cruciform-fillet"
    kind: detail
    title: Cruciform or tee joint with fillet or partial-penetration welds, at the toe
    ref: Table 17(c)
    evidence: {level: unverified}
    sketch: cruciform-fillet-edge
    site: toe
    applies_when: {type: cruciform, penetration: [none, partial], weld_sides: both}
    valid_when: {near_edge: false}
    rows:
      - {category: F2}

  - id: "17c/lap-transverse"
    kind: detail
    title: Lap joint with a fillet weld across the end, clear of the edge
    ref: Table 17(c)
    evidence: {level: unverified}
    sketch: lap-end-weld
    site: toe
    applies_when: {type: lap_joint, lap_welds: end, edge_distance: {gt: 10}}
    rows:
      - {category: F2}
    also:
      - {site: lap_plate, applies_when: {lap_area_given: true}, stress_from: {direct: lap_plate_ratio}, rows_of: "17c/lap-transverse"}
    requirements:
      - The stress is the higher of those in the main and lapping plates.

  - id: "17c/lap-side"
    kind: detail
    title: Lap joint at the end of a side fillet, or with a weld at an edge
    ref: Table 17(c)
    evidence: {level: unverified}
    sketch: lap-side-welds
    site: toe
    applies_when:
      - {type: lap_joint, lap_welds: [side, all_round]}
      - {type: lap_joint, lap_welds: end, edge_distance: {le: 10}}
    rows:
      - {category: G}
    also:
      - {site: lap_plate, applies_when: {lap_area_given: true}, stress_from: {direct: lap_plate_ratio}, rows_of: "17c/lap-side"}
    requirements:
      - The stress is the higher of those in the main and lapping plates.

  - id: "17c/throat"
    kind: detail
    title: Throat of a fillet or partial-penetration weld that carries load
    ref: Table 17(c), type 3.11
    evidence: {level: unverified}
    sketch: weld-throat
    site: root
    applies_when:
      - {type: cruciform, penetration: [none, partial]}
      - {type: lap_joint}
    stress_from: {direct: throat_ratio}
    rows:
      - {category: W}
    also:
      - site: root_shear
        stress: shear
        optional: true
        acts_with: root
        stress_from: {shear: throat_ratio}
        rows:
          - {category: W}
    requirements:
      - The throat stress is the vector sum of the forces over the throat area, with no load passed by contact (clause 6.3).

  - id: "17c/stud-weld"
    kind: detail
    title: Weld of a shear connector in concrete
    ref: Table 17(c), type 3.12
    evidence: {level: unverified}
    sketch: stud-shear
    site: shank
    stress: shear
    applies_when: {type: stud, carries_shear: true}
    stress_from: {shear: stud_shear_ratio, direct: stud_stress_ratio}
    rows:
      - {category: S}
    requirements:
      - The stress is 425 MPa times the shear on a stud over its nominal static strength (clause 6.4.2).
