# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table 8.10: top flange to web of runway beams
rules:
  - id: limit.runway-sides
    kind: limit
    title: The web is welded to the flange from both sides.
    ref: Table 8.10
    evidence: {level: unverified, note: A reading on the safe side; the throat stress is shared by two welds.}
    applies_when: {usual_type: runway_flange, welded: true}
    valid_when: {weld_sides: both}

  - id: limit.runway-stated-shear
    kind: limit
    title: A stated shear_category takes the web's shear, and these throats carry more. Leave it out.
    ref: Table 8.10
    evidence: {level: unverified, note: By equilibrium.}
    applies_when: {usual_type: runway_flange, site: root, from_wheels: true, shear_category_stated: true}
    valid_when: {throat_ratio: {le: 1}}
  - id: note.runway-bending
    kind: note
    title: The same place is checked apart for the girder's bending (type longitudinal_weld, or plain_member if rolled).
    ref: Table 8.10
    evidence: {level: secondary, sources: [semio], note: Inferred; the table is for wheel loads alone.}
    applies_when: {usual_type: runway_flange}
    shown_as: requirement

  - id: "8.10/1"
    kind: detail
    title: Rolled I or H section under the wheel
    ref: Table 8.10, detail 1
    evidence: {level: secondary, sources: [semio, circolare]}
    sketch: runway-rolled
    site: web
    applies_when: {type: runway_flange, runway_form: rolled}
    sets: {welded: false, usual_type: runway_flange}
    rows:
      - {category: "160"}
    requirements:
      - The stress is the vertical compressive range in the web, from the wheel loads.
    also:
      - &web-shear
        site: shear
        stress: shear
        optional: true
        acts_with: web
        applies_when: {shear_given: true, shear_category_stated: false}
        rows:
          - {category: "100", ref: "Table 8.1, detail 6", evidence: {level: unverified, note: That it serves the web under a wheel is recalled.}}

  - id: "8.10/2"
    kind: detail
    title: Runway flange on a full-penetration tee butt weld
    ref: Table 8.10, detail 2
    evidence: {level: secondary, sources: [semio, circolare]}
    sketch: runway-plate-butt
    site: web
    applies_when: {type: runway_flange, runway_form: plate_flange, penetration: full}
    sets: {usual_type: runway_flange}
    rows:
      - {category: "71"}
    requirements:
      - The stress is the vertical compressive range in the web, from the wheel loads.
    also: [*web-shear]

  - id: "8.10/3"
    kind: detail
    title: Runway flange on a partial-penetration tee butt weld, even if it counts as full for static design
    ref: Table 8.10, detail 3
    evidence: {level: secondary, sources: [semio, circolare]}
    sketch: runway-plate-partial
    site: root
    applies_when: {type: runway_flange, runway_form: plate_flange, penetration: partial}
    sets: {toe_governs: false, usual_type: runway_flange}
    stress_from: {direct: throat_ratio}
    rows:
      - {category: "36*"}
    requirements:
      - The throat stress comes from the vertical compression under the wheels, with no load passed by contact.
    also:
      - &throat-shear
        site: weld_shear
        stress: shear
        optional: true
        acts_with: root
        applies_when: {shear_given: true, shear_category_stated: false}
        stress_from: {shear: throat_ratio}
        rows:
          - {category: "80", ref: "Table 8.5, detail 8", evidence: {level: unverified, note: That it serves the welds under a wheel is recalled.}}

  - id: "8.10/4"
    kind: detail
    title: Runway flange on fillet welds
    ref: Table 8.10, detail 4
    evidence: {level: secondary, sources: [semio, circolare]}
    sketch: runway-plate-fillet
    site: root
    applies_when: {type: runway_flange, runway_form: plate_flange, penetration: none}
    sets: {toe_governs: false, usual_type: runway_flange}
    stress_from: {direct: throat_ratio}
    rows:
      - {category: "36*"}
    requirements:
      - The throat stress comes from the vertical compression under the wheels, with no load passed by contact.
    also: [*throat-shear]

  - id: "8.10/5"
    kind: detail
    title: T-section runway flange on a full-penetration weld
    ref: Table 8.10, detail 5
    evidence: {level: secondary, sources: [semio, circolare]}
    sketch: runway-tee-butt
    site: web
    applies_when: {type: runway_flange, runway_form: tee_flange, penetration: full}
    sets: {usual_type: runway_flange}
    rows:
      - {category: "71"}
    requirements:
      - The stress is the vertical compressive range in the web, from the wheel loads.
    also: [*web-shear]

  - id: "8.10/6"
    kind: detail
    title: T-section runway flange on a partial-penetration weld
    ref: Table 8.10, detail 6
    evidence: {level: secondary, sources: [semio, circolare]}
    sketch: runway-tee-partial
    site: root
    applies_when: {type: runway_flange, runway_form: tee_flange, penetration: partial}
    sets: {toe_governs: false, usual_type: runway_flange}
    stress_from: {direct: throat_ratio}
    rows:
      - {category: "36*"}
    requirements:
      - The throat stress comes from the vertical compression under the wheels, with no load passed by contact.
    also: [*throat-shear]

  - id: "8.10/7"
    kind: detail
    title: T-section runway flange on fillet welds
    ref: Table 8.10, detail 7
    evidence: {level: secondary, sources: [semio, circolare]}
    sketch: runway-tee-fillet
    site: root
    applies_when: {type: runway_flange, runway_form: tee_flange, penetration: none}
    sets: {toe_governs: false, usual_type: runway_flange}
    stress_from: {direct: throat_ratio}
    rows:
      - {category: "36*"}
    requirements:
      - The throat stress comes from the vertical compression under the wheels, with no load passed by contact.
    also: [*throat-shear]
