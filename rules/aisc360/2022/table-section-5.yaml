# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table A-3.1, section 5: welds across the stress
facts:
  backing_tacks:
    question: Where are the tack welds that hold the backing?
    options: {inside: Inside the groove, outside: Outside the groove}
  backing_edge_distance: {unit: mm, symbol: e_b, range: {ge: 0, le: 100000}, question: "How far from the plate's edge do the fillets on the backing strip stop?"}

rules:
  # Unlike the shared default, this takes no taper for granted: the flattest one can still lower the category.
  - {id: default.transition, kind: default, gives: transition, applies_when: {change_described: false}, value: none, reason: The section does not change at the weld.}
  - {id: change-described, kind: definition, title: The dimensions show a change of section, gives: change_described, formula: section_changes or given(taper_slope) or radius_given}
  - {id: radius-given, kind: definition, title: A radius is given, gives: radius_given, formula: given(transition_radius)}
  - {id: default.backing-tacks, kind: default, gives: backing_tacks, applies_when: {backing_edge_distance: {ge: 0}}, value: outside, reason: The welds on the backing lie outside the groove.}

  - id: "5.1"
    kind: detail
    title: Full-penetration splice with no change of section, ground flush
    ref: Table A-3.1, case 5.1
    evidence: &seen {level: secondary, sources: [ocr, listing]}
    synonyms: [cjp, reinforcement removed]
    sketch: butt-flush
    site: toe
    applies_when: {type: transverse_butt, penetration: full, weld_sides: both, weld_cap: flush, transition: none}
    rows:
      - {category: B}
    requirements: &ground
      - The weld is ground along the stress.
      - &tabs The weld runs out on tabs, which are then removed and dressed flush. No end dams are used (3.5).

  - id: "5.2"
    kind: detail
    title: Full-penetration splice at a taper of 1 in 2.5 or flatter, ground flush
    ref: Table A-3.1, case 5.2
    evidence: *seen
    synonyms: [cjp, transition, reinforcement removed]
    sketch: butt-tapered-flush
    site: toe
    applies_when: {type: transverse_butt, penetration: full, weld_sides: both, weld_cap: flush, transition: [tapered_thickness, tapered_width]}
    valid_when: {taper_slope: {le: 0.4}}
    rows:
      - {when: {yield_strength: {lt: 620}}, category: B}
      - {when: {yield_strength: {ge: 620}}, category: "B'"}
    requirements: *ground

  - id: "5.3"
    kind: detail
    title: Full-penetration splice at a change of width with a radius of 600 mm or more, ground flush
    ref: Table A-3.1, case 5.3
    evidence: *seen
    synonyms: [cjp, transition]
    sketch: butt-width-radius
    site: toe
    priority: 1
    applies_when:
      - {type: transverse_butt, penetration: full, weld_sides: both, weld_cap: flush, transition: tapered_width, radius_given: true, transition_radius: {ge: 600}}
      - {type: transverse_butt, penetration: full, weld_sides: both, weld_cap: flush, transition: width_step, transition_radius: {ge: 600}}
    rows:
      - {category: B}
    requirements:
      - The radius is tangent at the end of the weld, which is ground along the stress.
      - *tabs

  - id: "5.4"
    kind: detail
    title: Full-penetration splice, tee or corner joint with the cap left on
    ref: Table A-3.1, case 5.4
    evidence: *seen
    synonyms: [cjp, as welded, reinforcement not removed]
    sketch: butt-two-sided-or-tapered
    site: toe
    applies_when:
      - {type: transverse_butt, penetration: full, weld_sides: both, weld_cap: [low, normal, high], transition: none}
      - {type: transverse_butt, penetration: full, weld_sides: both, weld_cap: [low, normal, high], transition: tapered_thickness, taper_slope: {le: 0.4}}
      - {type: cruciform, penetration: full, weld_sides: both}
    rows:
      - {category: C}
    requirements:
      - A splice runs out on tabs, which are then removed and dressed flush. A tee or corner has a fillet of at least 6 mm in each corner (3.5).

  - id: "5.5"
    kind: detail
    title: Full-penetration butt weld on backing that stays
    ref: Table A-3.1, case 5.5
    evidence: &shifted {level: secondary, sources: [ocr, listing], note: The machine reading has the categories one line too high.}
    synonyms: [cjp, backing bar, tack weld]
    sketch: butt-backing
    site: toe
    applies_when:
      - {type: transverse_butt, penetration: full, weld_sides: backing, transition: none}
      - {type: tube_splice, penetration: full, weld_sides: backing, transition: none}
    rows:
      - {when: {backing_tacks: inside}, category: D}
      - {when: {backing_tacks: outside, backing_edge_distance: {ge: 12.7}}, category: E}
      - {when: {backing_tacks: outside, backing_edge_distance: {lt: 12.7}}, not_covered: The table has no case for tack welds within 1/2 in (13 mm) of an edge.}

  - id: "5.6"
    kind: detail
    title: End of a loaded plate with partial-penetration welds
    ref: Table A-3.1, case 5.6
    evidence: *shifted
    synonyms: [pjp, reinforcing fillet, root face]
    sketch: cruciform-partial
    site: toe
    applies_when:
      - {type: cruciform, penetration: partial, weld_sides: both}
      - {type: transverse_butt, penetration: partial, weld_sides: both, transition: none}
    rows:
      - {category: C}
    also:
      - {site: root, stress_of: toe, rows: [{category: "C'"}]}

  - id: "5.7"
    kind: detail
    title: End of a loaded plate with a pair of fillet welds
    ref: Table A-3.1, case 5.7
    evidence: *shifted
    synonyms: [load carrying fillet]
    sketch: cruciform-fillet-leg
    site: toe
    applies_when: {type: cruciform, penetration: none, weld_sides: both}
    rows:
      - {category: C}
    also:
      - {site: root, stress_of: toe, rows: [{category: "C''"}]}
      - site: root_shear
        stress: shear
        optional: true
        acts_with: root
        stress_from: {shear: throat_ratio}
        rows:
          - {category: F, ref: "Table A-3.1, case 8.2"}

  - id: "5.8"
    kind: detail
    title: Plate, web or flange at the toe of a transverse stiffener's fillet welds
    ref: Table A-3.1, case 5.8
    evidence: {level: secondary, sources: [ocr, listing], note: "The case sets no length. From 50 mm, case 7.1 is taken to govern."}
    synonyms: [connection plate, girder]
    sketch: girder-stiffener
    site: toe
    applies_when: {type: transverse_attachment, attachment_length: {lt: 50}}
    rows:
      - {category: C}
