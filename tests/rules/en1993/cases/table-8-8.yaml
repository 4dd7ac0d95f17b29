# EN 1993-1-9:2005, Table 8.8.
- joint: {type: orthotropic_deck}
  cases:
    - {deck_detail: closed_rib_cutout, cross_girder_thickness: ~12, is: [8.8/1 80, 8.8/1 80, 8.8/1 71]}
    - {deck_detail: closed_rib_no_cutout, cross_girder_thickness: ~12, is: [8.8/2 80, 8.8/2 80, 8.8/2 71]}
    - {deck_detail: separate_ribs, is: 8.8/3 36}
    - {deck_detail: rib_splice_backing, is: 8.8/4 71}
    - {deck_detail: rib_splice_backing, penetration: partial, is: not_covered}
    - {deck_detail: rib_splice_backing, weld_sides: one, is: not_covered}
    - {deck_detail: cross_girder_web, vierendeel_by_en1993_2: false, is: 8.8/6 71}
    - {deck_detail: cross_girder_web, vierendeel_by_en1993_2: true, is: 8.8/6 112}
    - {deck_detail: deck_rib_penetrated, is: 8.8/7 71}
    - {deck_detail: deck_rib_penetrated, thickness: 6, throat: ~6, is: [not_covered, 8.8/7 71, 8.8/7 71]}
    - {deck_detail: deck_rib_penetrated, penetration: none, is: not_covered}
    - {deck_detail: deck_rib_fillet, is: 8.8/8 50}
- joint: {type: orthotropic_deck, deck_detail: rib_splice_two_sided, ndt: true}
  detail: 8.8/5
  cases:
    - {weld_cap: flush, is: 112}
    - {weld_cap: low, flat_position: true, is: 90}
    - {weld_cap: low, is: 80}
    - {weld_cap: normal, is: 80}
    - {weld_cap: high, is: not_covered}
    - {weld_cap: flush, ndt: false, is: not_covered}
    - {weld_cap: flush, penetration: partial, is: not_covered}
    - {weld_cap: flush, weld_sides: one, is: not_covered}
    - {weld_cap: flush, weld_sides: backing, is: not_covered}
