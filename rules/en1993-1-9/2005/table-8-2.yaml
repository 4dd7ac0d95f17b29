# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table 8.2: welded built-up sections, with welds along the stress
facts:
  repaired: {type: boolean, question: "Has the weld been repaired, without the grinding and verification that restore it?"}

rules:
  - {id: default.repaired, kind: default, gives: repaired, value: false, reason: The weld has not been repaired., ref: "Table 8.2, detail 7"}

  - id: limit.gap-at-cope-hole
    kind: limit
    title: The gaps of an intermittent weld are at most 2.5 times its lengths, with a cope hole as without.
    ref: Table 8.2, details 8 and 9
    evidence: {level: unverified, note: A reading on the safe side; a cope hole never makes a weld better.}
    applies_when: {type: intermittent_weld, has_cope_hole: true, category_stated: false, gap_ratio: {gt: 2.5}}
    valid_when: {gap_ratio: {le: 2.5}}

  - id: limit.high-cope-hole
    kind: limit
    title: At a cope hole over 60 mm high, the length ℓ is that of the part welded along the stress, not of the hole, and exceeds 50 mm.
    ref: Table 8.2, detail 9
    evidence: {level: unverified, note: A reading on the safe side; a higher hole never gets a higher category.}
    applies_when: {type: cope_hole, cope_height: {gt: 60}}
    valid_when: {attachment_length: {gt: 50}}

  - id: limit.seam-on-backing
    kind: limit
    title: A seam whose backing strip stays is not flush on both faces; give its weld_cap as low.
    ref: Table 8.2, detail 10
    evidence: {level: secondary, sources: [semio]}
    applies_when: {type: longitudinal_weld, weld_form: plate_seam, weld_sides: backing, weld_cap: flush}
    valid_when: {weld_cap: [low, normal, high]}

  - id: "8.2/1"
    kind: detail
    title: Continuous automatic butt weld, made from both sides
    ref: Table 8.2, detail 1
    evidence: {level: secondary, sources: [semio, haoinkel, circolare]}
    sketch: longitudinal-tee-butt
    site: toe
    applies_when:
      type: longitudinal_weld
      weld_form: [tee, web_stiffener, cover_plate]
      penetration: full
      weld_sides: both
      welding_process: automatic
      stop_start: false
    valid_when: {repaired: false}
    sets: {toe_governs: false}
    rows:
      - {category: "125"}
    requirements:
      - No stop/start is allowed, unless a specialist has repaired it and the repair is inspected.

  - id: "8.2/2"
    kind: detail
    title: Continuous automatic fillet weld
    ref: Table 8.2, detail 2
    evidence: {level: secondary, sources: [semio, haoinkel, circolare]}
    sketch: longitudinal-fillet
    site: toe
    applies_when:
      type: longitudinal_weld
      weld_form: [tee, web_stiffener, cover_plate]
      penetration: [none, partial]
      welding_process: automatic
      stop_start: false
    valid_when: {repaired: false}
    sets: {toe_governs: false}
    rows:
      - {when: {penetration: none}, category: "125"}
      - when: {penetration: partial}
        category: "125"
        evidence: {level: unverified, note: The table names fillet and butt welds only.}
        interpretation: A partial-penetration weld along the stress is read as a fillet weld.
    requirements:
      - No stop/start is allowed, unless a specialist has repaired it and the repair is inspected.
      - The ends of a cover plate are checked apart from this (type cover_plate_end).

  - id: "8.2/3"
    kind: detail
    title: Automatic fillet or butt weld on both sides, with stop/start positions
    ref: Table 8.2, detail 3
    evidence: {level: secondary, sources: [semio, haoinkel, circolare]}
    sketch: longitudinal-fillet-or-butt
    site: toe
    applies_when:
      type: longitudinal_weld
      weld_form: [tee, web_stiffener, cover_plate]
      weld_sides: both
      welding_process: automatic
      stop_start: true
    valid_when: {repaired: false}
    sets: {toe_governs: false}
    rows:
      - {when: {penetration: [full, none]}, category: "112"}
      - when: {penetration: partial}
        category: "112"
        evidence: {level: unverified, note: The table names fillet and butt welds only.}
        interpretation: A partial-penetration weld along the stress is read as a fillet weld.

  - id: "8.2/4"
    kind: detail
    title: Automatic butt weld from one side, on continuous backing
    ref: Table 8.2, detail 4
    evidence: {level: secondary, sources: [semio, haoinkel, circolare]}
    sketch: longitudinal-tee-backing
    site: toe
    applies_when:
      type: longitudinal_weld
      weld_form: [tee, web_stiffener, cover_plate]
      penetration: full
      weld_sides: backing
      welding_process: automatic
    valid_when: {repaired: false}
    sets: {toe_governs: false}
    rows:
      - {when: {stop_start: false}, category: "112"}
      - {when: {stop_start: true}, category: "100"}

  - id: "8.2/5"
    kind: detail
    title: Manual fillet or butt weld
    ref: Table 8.2, detail 5
    evidence: {level: secondary, sources: [semio, haoinkel, circolare]}
    sketch: longitudinal-fillet-or-butt
    site: toe
    applies_when:
      - {type: longitudinal_weld, weld_form: [tee, web_stiffener, cover_plate], welding_process: manual, penetration: [none, partial]}
      - {type: longitudinal_weld, weld_form: [tee, web_stiffener, cover_plate], welding_process: manual, penetration: full, weld_sides: both}
    sets: {toe_governs: false}
    rows:
      - {when: {penetration: [full, none]}, category: "100"}
      - when: {penetration: partial}
        category: "100"
        evidence: {level: unverified, note: The table names fillet and butt welds only.}
        interpretation: A partial-penetration weld along the stress is read as a fillet weld.
    requirements:
      - The web fits the flange closely, and its edge is prepared for even penetration at the root.

  - id: "8.2/6"
    kind: detail
    title: Butt weld from one side, manual or automatic, as in box girders
    ref: Table 8.2, detail 6
    evidence: {level: secondary, sources: [semio, haoinkel, circolare]}
    sketch: longitudinal-tee-one-sided
    site: toe
    applies_when:
      - {type: longitudinal_weld, weld_form: [tee, web_stiffener, cover_plate], penetration: full, weld_sides: one}
      - {type: longitudinal_weld, weld_form: [tee, web_stiffener, cover_plate], penetration: full, weld_sides: backing, welding_process: manual}
    sets: {toe_governs: false}
    rows:
      - {category: "100"}
    requirements:
      - The web fits the flange closely, and the root face is prepared for even penetration.

  - id: "8.2/7"
    kind: detail
    title: Repaired weld of details 1 to 6
    ref: Table 8.2, detail 7
    evidence: {level: secondary, sources: [semio, circolare]}
    sketch: longitudinal-repaired
    site: toe
    priority: 1
    applies_when: {type: longitudinal_weld, weld_form: [tee, web_stiffener, cover_plate], repaired: true}
    sets: {toe_governs: false}
    rows:
      - {category: "100"}
    requirements:
      - Grinding by a specialist, with verification, restores the original category; then describe the weld as not repaired.

  - id: "8.2/8"
    kind: detail
    title: Intermittent fillet weld
    ref: Table 8.2, detail 8
    evidence:
      level: unverified
      sources: [semio, haoinkel, investmech, circolare]
      note: The category and the limit 2.5 were seen. That the gap is set against the weld length is recalled; one source uses the web height.
    site: toe
    applies_when: {type: intermittent_weld}
    valid_when: {gap_ratio: {le: 2.5}}
    rows:
      - {category: "80"}
    interpretation: The limit g/h ≤ 2.5 is read with h as the length of one run of weld.
    requirements:
      - The stress is the direct stress in the flange.

  - id: "8.2/9"
    kind: detail
    title: Butt, fillet or intermittent weld at a cope hole up to 60 mm high
    ref: Table 8.2, detail 9
    evidence: {level: secondary, sources: [semio, haoinkel, investmech, circolare]}
    site: toe
    priority: 2
    applies_when:
      - {type: cope_hole, cope_height: {le: 60}}
      - {type: [longitudinal_weld, intermittent_weld], has_cope_hole: true}
    valid_when: {cope_height: {le: 60}}
    rows:
      - {category: "71"}
    requirements:
      - The stress is the direct stress in the flange.

  - id: "8.2/10"
    kind: detail
    title: Butt weld along the stress, between two plates
    ref: Table 8.2, detail 10
    evidence: {level: secondary, sources: [semio, haoinkel, circolare]}
    sketch: longitudinal-seam
    site: toe
    applies_when: {type: longitudinal_weld, weld_form: plate_seam, penetration: full}
    # Detail 7 does not reach seams, and a repair leaves stop/start positions.
    valid_when: [{repaired: false}, {stop_start: true}]
    sets: {toe_governs: false}
    rows:
      - when: {stop_start: false, weld_cap: flush, ndt: true}
        category: "125"
        requirements:
          - Both faces are ground flush along the load, and the whole weld is tested.
      - {when: {stop_start: false, weld_cap: [low, normal, high]}, category: "112"}
      - when: {stop_start: false, weld_cap: flush, ndt: false}
        category: "112"
        interpretation: A ground weld that is not tested has no row; it is read as not ground.
      - when: {stop_start: true}
        category: "90"
        evidence: {level: secondary, sources: [semio, circolare], note: "Circolare 7/2019 does not bar stop/start from its 125 row, if the weld is ground and tested."}
        interpretation: A weld with stop/start positions gets 90, whether or not it is ground. Two sources give that, and one gives 100.

  - id: "8.2/11"
    kind: detail
    title: Automatic seam weld of a hollow section
    ref: Table 8.2, detail 11
    evidence: {level: secondary, sources: [semio, haoinkel, circolare]}
    sketch: tube-seam
    site: toe
    applies_when: {type: longitudinal_weld, weld_form: tube_seam, welding_process: automatic}
    valid_when: [{penetration: full, repaired: false}, {penetration: full, stop_start: true}]
    sets: {toe_governs: false}
    rows:
      - when: {stop_start: false, thickness: {le: 12.5}}
        category: "140"
        evidence: {level: secondary, sources: [semio, haoinkel], note: "Circolare 7/2019 gives 140 only if the whole weld is tested, and otherwise 125. AS 4100 asks for no such test."}
      - {when: {stop_start: false, thickness: {gt: 12.5}}, category: "125"}
      - {when: {stop_start: true}, category: "90", evidence: {level: secondary, sources: [semio, circolare]}}
    requirements:
      - Defects are within the limits of EN 1090.
