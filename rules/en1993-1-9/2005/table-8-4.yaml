# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table 8.4: welded attachments and stiffeners
facts:
  radius_reference_length: {unit: mm, symbol: ℓ_r, range: {gt: 0, le: 100000}, question: "What length is the radius set against (the attachment's length; if unsure, the larger of that and the plate's width)?"}

rules:
  - {id: ratio.radius, kind: definition, title: Radius over its reference length, gives: radius_ratio, symbol: r/ℓ, formula: transition_radius / radius_reference_length}
  - {id: default.end-shape, kind: default, gives: end_shape, value: square, reason: "The end is square, which is the worst case.", ref: Table 8.4}

  - id: limit.attachment-on-face
    kind: limit
    title: The attachment is on the plate's face. One on its edge is of type edge_attachment.
    ref: Table 8.4, details 4 and 5
    evidence: {level: secondary, sources: [kryova, semio]}
    applies_when: {joint_kind: longitudinal_attachment}
    valid_when: {edge_distance: {gt: 0}}

  - id: limit.unloaded-attachment
    kind: limit
    title: The attachment's weld carries no load. One that does can crack at its root; see the types cruciform, lap_joint and tube_end_plate.
    ref: Tables 8.4 and 8.5
    evidence: {level: secondary, sources: [kryova, semio]}
    applies_when: {joint_kind: [transverse_attachment, longitudinal_attachment, tube_attachment], category_stated: false, weld_carries_load: true}
    valid_when: {weld_carries_load: false}

  - id: "8.4/1"
    kind: detail
    title: Longitudinal attachment on a plate
    ref: Table 8.4, detail 1
    evidence: {level: secondary, sources: [kryova, semio, epfl, circolare]}
    sketch: longitudinal-attachment
    site: toe
    applies_when:
      - {type: longitudinal_attachment}
      - {type: cope_hole, cope_height: {gt: 60}}
      - {type: tube_attachment, attachment_length: {gt: 100}}
    sets: {usual_type: longitudinal_attachment}
    rows:
      - {when: {attachment_length: {le: 50}}, category: "80"}
      - {when: {attachment_length: {gt: 50, le: 80}}, category: "71"}
      - {when: {attachment_length: {gt: 80, le: 100}}, category: "63"}
      - {when: {attachment_length: {gt: 100}}, category: "56"}
    requirements:
      - The attachment is thinner than it is tall; otherwise it is a cover plate or a lap (Table 8.5).

  - id: "8.4/2"
    kind: detail
    title: Longitudinal attachment with a sloped end, on a plate or tube
    ref: Table 8.4, detail 2
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: longitudinal-attachment-sloped
    site: toe
    priority: 1
    applies_when: {type: longitudinal_attachment, end_shape: sloped, attachment_length: {gt: 100}, end_angle: {lt: 45}}
    rows:
      - {category: "71"}

  - id: "8.4/3"
    kind: detail
    title: Fillet-welded longitudinal gusset with an end radius, on a plate or tube
    ref: Table 8.4, detail 3
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: longitudinal-attachment-radius
    site: toe
    priority: 1
    applies_when: {type: longitudinal_attachment, end_shape: radius, transition_radius: {gt: 150}}
    sets: {toe_governs: false}
    rows:
      - {category: "80"}
    requirements:
      - The weld end has full penetration over a length greater than the radius.
      - The radius is cut before welding, and then ground along the stress until the toe is gone.

  - id: "8.4/4"
    kind: detail
    title: Gusset on the edge of a plate or flange, with a transition radius
    ref: Table 8.4, detail 4
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: edge-attachment-radius
    site: toe
    applies_when: {type: edge_attachment, end_shape: radius}
    sets: {toe_governs: false}
    rows:
      - {when: {transition_radius: {gt: 150}}, category: "90"}
      - {when: {transition_radius: {le: 150}, radius_ratio: {gt: "1/3"}}, category: "90"}
      - when: {transition_radius: {le: 150}, radius_ratio: {ge: "1/3", le: "1/3"}}
        category: "71"
        evidence: {level: secondary, sources: [kryova, semio], note: "Circolare 7/2019 gives 90."}
        interpretation: At r/ℓ = 1/3 exactly both 90 and 71 apply; the lower is used.
      - {when: {transition_radius: {le: 150}, radius_ratio: {ge: "1/6", lt: "1/3"}}, category: "71"}
      - {when: {transition_radius: {le: 150}, radius_ratio: {lt: "1/6"}}, category: "50"}
    interpretation: ℓ is read as the attachment's length, as one source says; if unsure, give the larger of that and the plate's width. A radius over 150 mm is read as giving 90 whatever r/ℓ is.
    requirements:
      - The radius is cut before welding, and then ground along the stress until the toe is gone.

  - id: "8.4/5"
    kind: detail
    title: Gusset on the edge of a plate or flange, as welded
    ref: Table 8.4, detail 5
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: edge-attachment
    site: toe
    applies_when: {type: edge_attachment, end_shape: [square, sloped]}
    rows:
      - {category: "40"}

  - id: "8.4/6"
    kind: detail
    title: Transverse attachment on a plate
    ref: Table 8.4, detail 6
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: transverse-attachment
    site: toe
    applies_when: {type: transverse_attachment, attached_to: plate}
    rows:
      - {when: {attachment_length: {le: 50}}, category: "80"}
      - {when: {attachment_length: {gt: 50, le: 80}}, category: "71"}
      - when: {attachment_length: {gt: 80}}
        not_covered: The table has no row for a transverse attachment longer than 80 mm. Consider cover_plate_end or longitudinal_attachment.
    requirements:
      - Undercut at the weld ends is ground out.

  - id: "8.4/7"
    kind: detail
    title: Vertical stiffener on a beam or plate girder
    ref: Table 8.4, detail 7
    evidence: {level: secondary, sources: [kryova, semio, epfl, circolare]}
    sketch: girder-stiffener
    synonyms: [flange, web]
    site: toe
    applies_when: {type: transverse_attachment, attached_to: [girder, girder_inner_support]}
    rows:
      - {when: {attachment_length: {le: 50}}, category: "80"}
      - {when: {attachment_length: {gt: 50, le: 80}}, category: "71"}
      - when: {attachment_length: {gt: 80}}
        not_covered: The table has no row for a transverse attachment longer than 80 mm. Consider cover_plate_end or longitudinal_attachment.
    requirements:
      - Undercut at the weld ends is ground out.
      - Where the stiffener ends in the web, the stress is the principal stress range.

  - id: "8.4/8"
    kind: detail
    title: Diaphragm or ring stiffener in a box girder
    ref: Table 8.4, detail 8
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: box-diaphragm
    site: toe
    applies_when: {type: transverse_attachment, attached_to: box_girder}
    rows:
      - {when: {attachment_length: {le: 50}}, category: "80"}
      - {when: {attachment_length: {gt: 50, le: 80}}, category: "71"}
      - when: {attachment_length: {gt: 80}}
        not_covered: The table has no row for a transverse attachment longer than 80 mm. Consider cover_plate_end or longitudinal_attachment.

  - id: "8.4/9"
    kind: detail
    title: Base metal under a welded stud
    ref: Table 8.4, detail 9
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    site: toe
    applies_when: {type: stud}
    rows:
      - {category: "80"}
