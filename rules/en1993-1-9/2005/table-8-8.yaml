# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table 8.8: orthotropic decks with closed ribs
facts:
  deck_detail:
    question: Which part of the deck is it?
    options:
      closed_rib_cutout: Closed rib through a cross girder, with an extra cut-out
      closed_rib_no_cutout: Closed rib through a cross girder, with no extra cut-out
      separate_ribs: Closed ribs that stop at each side of a cross girder
      rib_splice_backing: Rib splice on a backing strip
      rib_splice_two_sided: Rib splice welded from both sides
      cross_girder_web: Cross-girder web between closed ribs
      deck_rib_penetrated: Deck-to-rib weld, with a throat of at least the rib thickness
      deck_rib_fillet: Deck-to-rib weld, fillet or with less penetration
      open_rib: Open rib at a cross girder, crack in the rib
      open_rib_web: Open rib at a cross girder, crack in the girder's web
  cross_girder_thickness: {unit: mm, symbol: t_w, range: {gt: 0, le: 200}, question: "How thick is the cross girder's web?"}
  vierendeel_by_en1993_2: {label: stress found by EN 1993-2, type: boolean, question: "Is the stress found by EN 1993-2, 9.4.2.2(3)?"}

rules:
  - {id: default.vierendeel, kind: default, gives: vierendeel_by_en1993_2, value: false, reason: "No credit is taken for stresses found by EN 1993-2, 9.4.2.2(3).", ref: "Table 8.8, detail 6"}

  - id: limit.rib-splice
    kind: limit
    title: The rib splice has full penetration.
    ref: Table 8.8, details 4 and 5
    evidence: {level: secondary, sources: [semio]}
    applies_when: {type: orthotropic_deck, deck_detail: [rib_splice_backing, rib_splice_two_sided]}
    valid_when: {penetration: full}

  - id: limit.rib-splice-sides
    kind: limit
    title: A rib splice welded from one side is on a backing strip.
    ref: Table 8.8, details 4 and 5
    evidence: {level: secondary, sources: [semio]}
    applies_when:
      - {type: orthotropic_deck, deck_detail: [rib_splice_backing, rib_splice_two_sided], weld_sides: one}
      - {type: orthotropic_deck, deck_detail: rib_splice_two_sided, weld_sides: backing}
    valid_when: {deck_detail: rib_splice_backing, weld_sides: backing}

  - id: limit.deck-weld
    kind: limit
    title: The deck-to-rib weld penetrates, with a throat of at least the rib thickness; otherwise it is deck_rib_fillet.
    ref: Table 8.8, detail 7
    evidence: {level: secondary, sources: [semio]}
    applies_when: {type: orthotropic_deck, deck_detail: deck_rib_penetrated}
    valid_when: {penetration: [partial, full], fused_ratio: {ge: 1}}

  - id: "8.8/1"
    kind: detail
    title: Continuous closed rib through a cross girder with an extra cut-out
    ref: Table 8.8, detail 1
    evidence: {level: secondary, sources: [semio]}
    site: toe
    applies_when: {type: orthotropic_deck, deck_detail: closed_rib_cutout}
    rows:
      - {when: {cross_girder_thickness: {le: 12}}, category: "80"}
      - {when: {cross_girder_thickness: {gt: 12}}, category: "71"}
    requirements:
      - The stress is the direct stress along the rib.

  - id: "8.8/2"
    kind: detail
    title: Continuous closed rib through a cross girder without an extra cut-out
    ref: Table 8.8, detail 2
    evidence: {level: secondary, sources: [semio]}
    sketch: deck-rib-no-cutout
    site: toe
    applies_when: {type: orthotropic_deck, deck_detail: closed_rib_no_cutout}
    rows:
      - {when: {cross_girder_thickness: {le: 12}}, category: "80"}
      - {when: {cross_girder_thickness: {gt: 12}}, category: "71"}
    requirements:
      - The stress is the direct stress along the rib.

  - id: "8.8/3"
    kind: detail
    title: Separate closed ribs on each side of a cross girder
    ref: Table 8.8, detail 3
    evidence: {level: secondary, sources: [semio]}
    sketch: deck-rib-separate
    site: toe
    applies_when: {type: orthotropic_deck, deck_detail: separate_ribs}
    sets: {toe_governs: false}
    rows:
      - {category: "36"}
    requirements:
      - The stress is the direct stress along the rib.

  - id: "8.8/4"
    kind: detail
    title: Rib splice with full penetration on a steel backing
    ref: Table 8.8, detail 4
    evidence: {level: secondary, sources: [semio]}
    sketch: deck-rib-splice
    site: toe
    applies_when: {type: orthotropic_deck, deck_detail: rib_splice_backing}
    sets: {toe_governs: false}
    rows:
      - {category: "71"}
    requirements:
      - The stress is the direct stress along the rib.
      - Tack welds lie inside the butt weld.

  - id: "8.8/5"
    kind: detail
    title: Rib splice with full penetration from both sides, without backing
    ref: Table 8.8, detail 5
    evidence:
      level: unverified
      sources: [semio]
      note: The three categories and the size effect were seen; which details of Table 8.3 choose among them is recalled.
    sketch: deck-rib-splice-two-sided
    site: toe
    applies_when: {type: orthotropic_deck, deck_detail: rib_splice_two_sided}
    valid_when: {ndt: true}
    sets: {size_rule: butt}
    rows:
      - {when: {weld_cap: flush}, category: "112", sets: {toe_governs: false}}
      - {when: {weld_cap: low, flat_position: true}, category: "90"}
      - {when: {weld_cap: low, flat_position: false}, category: "80"}
      - {when: {weld_cap: normal}, category: "80"}
      - {when: {weld_cap: high}, not_covered: Table 8.3 has no plate splice with a cap over 20%.}
    requirements:
      - The stress is the direct stress along the rib.
      - Run-on and run-off tabs are used and removed, and the plate edges are ground along the stress.

  - id: "8.8/6"
    kind: detail
    title: Web of a cross girder, at the cut-outs
    ref: Table 8.8, detail 6
    evidence: {level: secondary, sources: [semio]}
    sketch: deck-closed-rib-web
    site: toe
    applies_when: {type: orthotropic_deck, deck_detail: cross_girder_web}
    sets: {toe_governs: false}
    rows:
      - {when: {vierendeel_by_en1993_2: false}, category: "71"}
      - {when: {vierendeel_by_en1993_2: true}, category: "112"}
    requirements:
      - The stress is that in the critical section, with Vierendeel action.

  - id: "8.8/7"
    kind: detail
    title: Weld of deck plate to rib, with partial penetration and a throat of at least the rib thickness
    ref: Table 8.8, detail 7
    evidence: {level: secondary, sources: [semio]}
    sketch: deck-rib-weld
    site: toe
    applies_when: {type: orthotropic_deck, deck_detail: deck_rib_penetrated}
    sets: {toe_governs: false}
    rows:
      - {category: "71"}
    requirements:
      - The stress is ΔM / W, with W = t²/6 for each unit of length.
      - The throat is at least the rib thickness. The gap and the unfused root are each at most 2 mm.

  - id: "8.8/8"
    kind: detail
    title: Weld of deck plate to rib, fillet or with less penetration
    ref: Table 8.8, detail 8
    evidence: {level: secondary, sources: [semio]}
    sketch: deck-rib-weld-fillet
    site: toe
    applies_when: {type: orthotropic_deck, deck_detail: deck_rib_fillet}
    sets: {toe_governs: false}
    rows:
      - {category: "50"}
    requirements:
      - The stress is ΔM / W, with W = a²/6 for each unit of length.
      - The gap is at most 0.5 mm.
