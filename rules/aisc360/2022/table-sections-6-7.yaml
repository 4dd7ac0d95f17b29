# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table A-3.1, sections 6 and 7: attachments and transverse members
# Where a radius must exceed "2 in (50 mm)", the stricter 2 in (50.8 mm) is used.
rules:
  - {id: default.end-shape, kind: default, gives: end_shape, value: square, reason: The end has no ground radius.}
  - id: equal-thickness
    kind: definition
    title: The two parts are equally thick
    gives: equally_thick
    formula: (step_ratio == 1 and (attachment_thickness == thickness if given(attachment_thickness) else true)) if given(second_thickness) else attachment_thickness == thickness
  - {id: ratio.attachment, kind: definition, title: The attachment's length over its thickness, gives: attachment_slenderness, symbol: ℓ/t_a, formula: attachment_length / attachment_thickness}
  - id: thick-attachment
    kind: definition
    title: The attachment is over 20 mm thick, which a gusset no wider than that is not
    gives: thick_attachment
    formula: >-
      attachment_thickness > 20 if given(attachment_thickness) or throat_layout != 'longitudinal_attachment'
      else (false if (attachment_width <= 20 if given(attachment_width) else false) else attachment_thickness > 20)
  - id: in-plane
    kind: definition
    title: The attachment is on an edge, or is a loaded gusset
    gives: edge_or_loaded
    formula: throat_layout == 'edge_attachment' or throat_layout == 'gusset_connection' or throat_layout == 'crossing_flanges'

  - id: limit.two-sided
    kind: limit
    title: The full-penetration weld at the radius is made from both sides, and no backing stays.
    ref: Table A-3.1, cases 6.1 to 6.3
    evidence: {level: secondary, sources: [ocr, listing], note: "Inferred from case 5.5, where backing lowers the category."}
    applies_when: {end_shape: radius, penetration: full, category_stated: false}
    valid_when: {weld_sides: both}

  - id: "6.1"
    kind: detail
    title: Full-penetration attachment with a ground radius, stressed along the member only
    ref: Table A-3.1, case 6.1
    evidence: &seen {level: secondary, sources: [ocr, listing]}
    synonyms: [cjp, gusset, transition radius]
    sketch: radius-attachment-butt
    site: toe
    applies_when: {type: [edge_attachment, longitudinal_attachment], end_shape: radius, penetration: full}
    rows:
      - {when: {transition_radius: {ge: 600}}, category: B}
      - {when: {transition_radius: {ge: 150, lt: 600}}, category: C}
      - {when: {transition_radius: {ge: 50, lt: 150}}, category: D}
      - {when: {transition_radius: {lt: 50}}, category: E}
    requirements:
      - &ground The end of the weld is ground smooth into the radius.
      - The attachment takes no load across the member. One that does is of type gusset_connection.

  - id: "6.2"
    kind: detail
    title: Full-penetration attachment of equal thickness with a ground radius, loaded across the member
    ref: Table A-3.1, case 6.2
    evidence: *seen
    synonyms: [cjp, transition radius, transverse loading]
    sketch: radius-member-equal
    site: toe
    applies_when: {type: [gusset_connection, crossing_flanges], end_shape: radius, penetration: full, equally_thick: true}
    rows:
      - {when: {weld_cap: flush, transition_radius: {ge: 600}}, category: B}
      - {when: [{weld_cap: flush, transition_radius: {ge: 150, lt: 600}}, {weld_cap: [low, normal, high], transition_radius: {ge: 150}}], category: C}
      - {when: {transition_radius: {ge: 50, lt: 150}}, category: D}
      - {when: {transition_radius: {lt: 50}}, category: E}
    also:
      - {site: through_member, applies_when: {type: crossing_flanges}, stress_from: {}, rows_of: "6.2"}
    requirements: &loaded
      - *ground
      - Both the member and the attachment are checked, each on its own stress.

  - id: "6.3"
    kind: detail
    title: Full-penetration attachment of unequal thickness with a ground radius, loaded across the member
    ref: Table A-3.1, case 6.3
    evidence: *seen
    synonyms: [cjp, transition radius, transverse loading]
    sketch: radius-member-unequal
    site: toe
    applies_when: {type: [gusset_connection, crossing_flanges], end_shape: radius, penetration: full, equally_thick: false}
    rows:
      - {when: {weld_cap: flush, transition_radius: {gt: 50.8}}, category: D}
      - {when: [{weld_cap: flush, transition_radius: {le: 50.8}}, {weld_cap: [low, normal, high]}], category: E}
    also:
      - {site: through_member, applies_when: {type: crossing_flanges}, stress_from: {}, rows_of: "6.3"}
    requirements: *loaded

  - id: "6.4"
    kind: detail
    title: Transverse member on fillet or partial-penetration welds along the stress, with a ground radius
    ref: Table A-3.1, case 6.4
    evidence: *seen
    synonyms: [pjp, gusset, transition radius]
    sketch: radius-member-fillet
    site: toe
    applies_when: {type: [edge_attachment, gusset_connection], end_shape: radius, penetration: [none, partial]}
    rows:
      - {when: {transition_radius: {gt: 50.8}}, category: D}
      - {when: {transition_radius: {le: 50.8}}, category: E}
    also:
      - &throat
        site: root
        stress: shear
        applies_when: {type: gusset_connection, penetration: [none, partial]}
        stress_from: {}
        rows:
          - {category: F, ref: "Table A-3.1, case 8.2"}
        requirements: ["Tension across the welds is checked too, as type cruciform."]
    requirements: [*ground]

  - id: "7.1"
    kind: detail
    title: Attachment with no radius, by its length along the stress and its thickness
    ref: Table A-3.1, case 7.1
    evidence: *seen
    synonyms: [short attachment, gusset, pad, rail clip, channel connector]
    sketch: attachment-no-radius
    site: toe
    applies_when:
      - {type: [longitudinal_attachment, edge_attachment, gusset_connection], end_shape: [square, sloped]}
      - {type: crossing_flanges, end_shape: [square, sloped], penetration: full}
      - {type: cleat}
      - {type: transverse_attachment, attachment_length: {ge: 50}}
    rows:
      - {when: {edge_or_loaded: false, attachment_length: {lt: 50}}, category: C}
      - {when: {edge_or_loaded: false, attachment_length: {ge: 50, le: 100}, attachment_slenderness: {le: 12}}, category: D}
      - {when: {edge_or_loaded: false, attachment_length: {ge: 50, le: 100}, attachment_slenderness: {gt: 12}}, category: E}
      - when: {edge_or_loaded: true, attachment_length: {le: 100}}
        category: E
        interpretation: Section 6 gives such a joint E at the smallest radius, so no more is taken with none.
      - when: {attachment_length: {gt: 100}, thick_attachment: false}
        category: E
        evidence: {level: secondary, sources: [listing], note: "The machine reading has four categories for five lines, and read literally gives E' here. Check this row first."}
      - when: {attachment_length: {gt: 100}, thick_attachment: true}
        category: "E'"
        evidence: {level: secondary, sources: [listing], note: The machine reading leaves this line blank.}
    also:
      - *throat
      - {site: through_member, applies_when: {type: crossing_flanges}, stress_from: {}, rows_of: "7.1"}

  - id: "7.2"
    kind: detail
    title: Attachment on fillet or partial-penetration welds, with a ground radius
    ref: Table A-3.1, case 7.2
    evidence: *seen
    synonyms: [pjp, gusset, transition radius]
    sketch: radius-attachment-fillet
    site: toe
    applies_when: {type: longitudinal_attachment, end_shape: radius, penetration: [none, partial]}
    rows:
      - {when: {transition_radius: {gt: 50.8}}, category: D}
      - {when: {transition_radius: {le: 50.8}}, category: E}
    requirements: [*ground]
