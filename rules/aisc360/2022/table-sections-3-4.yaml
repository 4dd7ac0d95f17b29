# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table A-3.1, sections 3 and 4: built-up members, cover plates, and members' ends on side welds
# The least radius is printed both as 3/8 in (9.52 mm) and as 10 mm, and either is accepted.
facts:
  cover_plate_wider: {type: boolean, question: "Is the cover plate as wide as the flange, or wider?"}

rules:
  - {id: widths-given, kind: definition, title: Both widths are given, gives: widths_given, formula: given(attachment_width) and given(plate_width)}
  - id: overhangs
    kind: definition
    title: The cover plate is as wide as the flange, or wider
    gives: overhangs
    formula: (attachment_width >= plate_width or (cover_plate_wider if given(cover_plate_wider) else false)) if widths_given else cover_plate_wider
  - {id: lap-area-given, kind: definition, title: The lapping plates are described, gives: lap_area_given, formula: given(lap_area)}

  # The same as the last row of case 3.7, so that it binds a stated category and the named detail too.
  - id: limit.wide-cover-plate
    kind: limit
    title: A cover plate that is wider than a flange over 20 mm (0.8 in) thick is not permitted without an end weld.
    ref: Table A-3.1, case 3.7
    evidence: &seen {level: secondary, sources: [ocr, listing]}
    applies_when: {throat_layout: cover_plate_end, overhangs: true, end_weld: none}
    valid_when: {thickness: {le: 20}}
    ask: true

  - id: "3.1"
    kind: detail
    title: Built-up member with continuous fillet welds, or back-gouged full-penetration welds, along the stress
    ref: Table A-3.1, case 3.1
    evidence: *seen
    synonyms: [plate girder, cjp]
    sketch: longitudinal-fillet-or-butt
    site: toe
    applies_when:
      - {type: longitudinal_weld, penetration: none}
      - {type: longitudinal_weld, penetration: full, weld_sides: both}
    rows:
      - {category: B}
    requirements: [Attachments and the ends of welds are checked as details of their own.]

  - id: "3.2"
    kind: detail
    title: Built-up member with continuous welds along the stress, on backing that stays or with partial penetration
    ref: Table A-3.1, case 3.2
    evidence: *seen
    synonyms: [box, pjp, backing bar]
    sketch: longitudinal-tee-backing
    site: toe
    applies_when:
      - {type: longitudinal_weld, penetration: full, weld_sides: backing}
      - {type: longitudinal_weld, penetration: partial}
    rows:
      - {category: "B'"}
    requirements:
      - Any backing and its fillets are continuous, and its splices have full penetration and are ground (3.5).

  - id: "3.3"
    kind: detail
    title: End of a weld along the stress at an access hole of a built-up member
    ref: Table A-3.1, case 3.3
    evidence: {level: secondary, sources: [ocr, listing], note: The machine reading has the categories one line too high; the commentary bears these out.}
    synonyms: [weld access hole]
    sketch: access-hole-built-up
    site: toe
    priority: 1
    applies_when:
      - {type: cope_hole}
      - {type: longitudinal_weld, has_cope_hole: true}
    rows:
      - {when: {transition_radius: {ge: 25}, corner_making: [drilled, reamed, ground]}, category: D}
      - {when: [{transition_radius: {ge: 25}, corner_making: [water_jet, thermal_cut, punched]}, {transition_radius: {ge: 9.52, lt: 25}}], category: "E'"}
      - {when: {transition_radius: {lt: 9.52}}, not_covered: The table has no case for a radius under 3/8 in (10 mm).}
    requirements: [The access hole is made to Section J1.6.]

  - id: "3.4"
    kind: detail
    title: Ends of intermittent fillet welds along the stress
    ref: Table A-3.1, case 3.4
    evidence: *seen
    site: toe
    applies_when: {type: intermittent_weld}
    rows:
      - {category: E}

  - id: "3.5"
    kind: detail
    title: End of a cover plate narrower than the flange, with or without an end weld
    ref: Table A-3.1, case 3.5
    evidence: *seen
    sketch: cover-plate-narrower
    site: toe
    applies_when: {type: cover_plate_end, overhangs: false}
    rows:
      - {when: {thickness: {le: 20}}, category: E}
      - {when: {thickness: {gt: 20}}, category: "E'"}

  - id: "3.6"
    kind: detail
    title: End of a cover plate wider than the flange, with an end weld
    ref: Table A-3.1, case 3.6
    evidence: *seen
    sketch: cover-plate-wider
    site: toe
    applies_when: {type: cover_plate_end, overhangs: true, end_weld: [transverse, reinforced]}
    rows:
      - {when: {thickness: {le: 20}}, category: E}
      - {when: {thickness: {gt: 20}}, category: "E'"}

  - id: "3.7"
    kind: detail
    title: End of a cover plate wider than the flange, with no end weld
    ref: Table A-3.1, case 3.7
    evidence: *seen
    sketch: cover-plate-wider-open
    site: toe
    applies_when: {type: cover_plate_end, overhangs: true, end_weld: none}
    sets: {cover_plate_wider: true}
    rows:
      - {when: {thickness: {le: 20}}, category: "E'"}
      - {when: {thickness: {gt: 20}}, not_covered: The table does not permit this on a flange over 20 mm (0.8 in) thick.}

  - id: "4.1"
    kind: detail
    title: End of an axially loaded member on balanced side welds
    ref: Table A-3.1, case 4.1
    evidence: *seen
    synonyms: [angle, brace, longitudinal fillet]
    sketch: member-side-welds
    site: toe
    applies_when:
      - {type: lap_joint, lap_welds: side}
      - {type: member_attachment, lap_welds: side}
    rows:
      - {when: {attachment_thickness: {le: 13}}, category: E}
      - {when: {attachment_thickness: {gt: 13}}, category: "E'"}
    also:
      - {site: lap_plate, applies_when: {type: lap_joint, lap_area_given: true}, stress_from: {direct: lap_plate_ratio}, rows_of: "4.1"}
      - site: root
        stress: shear
        applies_when: {type: member_attachment}
        stress_from: {}
        rows:
          - {category: F, ref: "Table A-3.1, case 8.2"}
    requirements:
      - The welds lie on both sides of the member's axis, and are balanced about it.
      - The stress is the higher of those in the two parts, with the bending from any eccentricity (3.2).
