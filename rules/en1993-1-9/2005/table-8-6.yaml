# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table 8.6: hollow sections with walls up to 12.5 mm
rules:
  - id: limit.flattened-tube
    kind: limit
    title: The flattened tube is butt-welded with full penetration.
    ref: Table 8.6, detail 1
    evidence: {level: secondary, sources: [semio]}
    applies_when: {type: tube_gusset, tube_end: flattened}
    valid_when: {penetration: full}

  - id: "8.6/1"
    kind: detail
    title: Flattened tube butt-welded to a plate
    ref: Table 8.6, detail 1
    evidence: {level: secondary, sources: [semio]}
    sketch: tube-flattened
    site: toe
    applies_when: {type: tube_gusset, tube_end: flattened}
    valid_when: {thickness: {le: 12.5}, diameter: {lt: 200}}
    rows:
      - {category: "71"}
    requirements:
      - The stress is that in the tube.
      - The weld is made in an X groove.

  - id: "8.6/2"
    kind: detail
    title: Slotted tube welded to a plate
    ref: Table 8.6, detail 2
    evidence: {level: secondary, sources: [semio]}
    site: toe
    applies_when: {type: tube_gusset, tube_end: slotted}
    valid_when: {thickness: {le: 12.5}}
    rows:
      - {when: {end_angle: {le: 45}}, category: "71"}
      - {when: {end_angle: {gt: 45}}, category: "63"}
    requirements:
      - The stress is that in the tube.
      - The slot ends in holes. The welds are checked for shear by Table 8.5, detail 8.

  - id: "8.6/3"
    kind: detail
    title: Butt splice of a circular hollow section
    ref: Table 8.6, detail 3
    evidence: {level: secondary, sources: [semio], note: "AS 4100, a near relative, agrees, but gives a wall of exactly 8 mm the higher category."}
    sketch: tube-splice-round
    site: toe
    applies_when: {type: tube_splice, tube_shape: circular}
    valid_when: {thickness: {le: 12.5}, penetration: full, weld_cap: [flush, low]}
    sets: {toe_governs: false}
    rows:
      - {when: {thickness: {le: 8}}, category: "71"}
      - {when: {thickness: {gt: 8}}, category: "90"}
    requirements:
      - The cap meets the wall smoothly; the weld is made in the flat position and inspected to EN 1090.

  - id: "8.6/4"
    kind: detail
    title: Butt splice of a rectangular hollow section
    ref: Table 8.6, detail 4
    evidence: {level: secondary, sources: [semio], note: "AS 4100, a near relative, agrees, but gives a wall of exactly 8 mm the higher category."}
    sketch: tube-splice-rectangular
    site: toe
    applies_when: {type: tube_splice, tube_shape: rectangular}
    valid_when: {thickness: {le: 12.5}, penetration: full, weld_cap: [flush, low]}
    sets: {toe_governs: false}
    rows:
      - {when: {thickness: {le: 8}}, category: "56"}
      - {when: {thickness: {gt: 8}}, category: "71"}
    requirements:
      - The cap meets the wall smoothly; the weld is made in the flat position and inspected to EN 1090.

  - id: "8.6/5"
    kind: detail
    title: Hollow section fillet-welded to another section, with no load in the weld
    ref: Table 8.6, detail 5
    evidence: {level: secondary, sources: [semio], note: "AS 4100, a near relative, agrees."}
    site: toe
    applies_when: {type: tube_attachment, attachment_length: {le: 100}}
    valid_when: {thickness: {le: 12.5}}
    rows:
      - {category: "71"}

  - id: "8.6/6"
    kind: detail
    title: Circular hollow section butt-welded to an intermediate plate
    ref: Table 8.6, detail 6
    evidence: {level: secondary, sources: [semio], note: "AS 4100, a near relative, agrees, but gives a wall of exactly 8 mm the higher category."}
    sketch: tube-round-plate-butt
    site: toe
    applies_when: {type: tube_end_plate, tube_shape: circular, penetration: full}
    valid_when: {thickness: {le: 12.5}}
    sets: {toe_governs: false}
    rows:
      - {when: {thickness: {le: 8}}, category: "50"}
      - {when: {thickness: {gt: 8}}, category: "56"}
    requirements:
      - The stress is that in the tube.
      - The weld carries the load, and is inspected to EN 1090.

  - id: "8.6/7"
    kind: detail
    title: Rectangular hollow section butt-welded to an intermediate plate
    ref: Table 8.6, detail 7
    evidence: {level: secondary, sources: [semio], note: "AS 4100, a near relative, gives 41 for a wall under 8 mm, in place of 45. It gives 50 from exactly 8 mm."}
    sketch: tube-rectangular-plate-butt
    site: toe
    applies_when: {type: tube_end_plate, tube_shape: rectangular, penetration: full}
    valid_when: {thickness: {le: 12.5}}
    sets: {toe_governs: false}
    rows:
      - {when: {thickness: {le: 8}}, category: "45"}
      - {when: {thickness: {gt: 8}}, category: "50"}
    requirements:
      - The stress is that in the tube.
      - The weld carries the load, and is inspected to EN 1090.

  - id: "8.6/8"
    kind: detail
    title: Circular hollow section fillet-welded to an intermediate plate
    ref: Table 8.6, detail 8
    evidence: {level: secondary, sources: [semio], note: "AS 4100, a near relative, agrees for a wall under 8 mm, and gives 45 from 8 mm."}
    sketch: tube-round-plate-fillet
    site: toe
    applies_when: {type: tube_end_plate, tube_shape: circular, penetration: none}
    valid_when: {thickness: {le: 8}}
    sets: {toe_governs: false}
    rows:
      - {category: "40"}
    also:
      - site: root
        applies_when: {throat_given: true, fused_ratio: {lt: 1}}
        stress_from: {direct: 1 / fused_ratio}
        rows:
          - category: "36*"
            evidence: {level: unverified, note: A reading on the safe side.}
            interpretation: The throat is thinner than the wall, so the root is checked too, by Table 8.5, detail 3, with one weld carrying the whole load.
      - site: root_shear
        stress: shear
        optional: true
        acts_with: root
        applies_when: {throat_given: true, fused_ratio: {lt: 1}}
        stress_from: {shear: 1 / fused_ratio}
        rows:
          - category: "80"
            evidence: {level: unverified, note: A reading on the safe side.}
            interpretation: The shear in the wall is taken to pass through the throat, on Table 8.5, detail 8.
    requirements:
      - The stress is that in the tube.

  - id: "8.6/9"
    kind: detail
    title: Rectangular hollow section fillet-welded to an intermediate plate
    ref: Table 8.6, detail 9
    evidence: {level: secondary, sources: [semio], note: "AS 4100, a near relative, agrees for a wall under 8 mm, and gives 40 from 8 mm."}
    sketch: tube-rectangular-plate-fillet
    site: toe
    applies_when: {type: tube_end_plate, tube_shape: rectangular, penetration: none}
    valid_when: {thickness: {le: 8}}
    sets: {toe_governs: false}
    rows:
      - {category: "36"}
    also:
      - site: root
        applies_when: {throat_given: true, fused_ratio: {lt: 1}}
        stress_from: {direct: 1 / fused_ratio}
        rows:
          - category: "36*"
            evidence: {level: unverified, note: A reading on the safe side.}
            interpretation: The throat is thinner than the wall, so the root is checked too, by Table 8.5, detail 3, with one weld carrying the whole load.
      - site: root_shear
        stress: shear
        optional: true
        acts_with: root
        applies_when: {throat_given: true, fused_ratio: {lt: 1}}
        stress_from: {shear: 1 / fused_ratio}
        rows:
          - category: "80"
            evidence: {level: unverified, note: A reading on the safe side.}
            interpretation: The shear in the wall is taken to pass through the throat, on Table 8.5, detail 8.
    requirements:
      - The stress is that in the tube.
