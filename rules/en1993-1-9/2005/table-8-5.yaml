# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table 8.5: load-carrying welded joints
facts:
  flexible_panel: {type: boolean, question: "Does the attachment end on a flexible panel?"}
  concrete_density: {unit: kg/m³, symbol: ρ, range: {ge: 300, le: 7000}, question: "How dense is the concrete round the stud (for lightweight concrete, the upper bound of its density class)?"}

rules:
  - {id: ratio.cover-plate, kind: definition, title: Cover plate over flange thickness, gives: cover_ratio, symbol: t_c/t, formula: cover_plate_thickness / thickness}
  - {id: ratio.cruciform-offset, kind: definition, title: Offset over the middle plate's thickness, gives: cruciform_offset, symbol: e/t_2, formula: misalignment / second_thickness}
  - {id: default.flexible-panel, kind: default, gives: flexible_panel, value: false, reason: The joint is not on a flexible panel., ref: "Table 8.5, detail 2"}
  - {id: default.end-weld, kind: default, gives: end_weld, value: transverse, reason: The end weld is not reinforced., ref: "Table 8.5, detail 7"}

  - id: default.cover-plate-length
    kind: default
    gives: attachment_length
    applies_when: {type: cover_plate_end}
    value: 300
    reason: The cover plate is at least 300 mm long.
    ref: Table 8.5, detail 6

  - id: limit.cruciform-offset
    kind: limit
    title: The loaded plates are offset by at most 15% of the middle plate's thickness.
    ref: Table 8.5, details 1 to 3
    evidence: {level: secondary, sources: [kryova]}
    applies_when:
      - {type: cruciform, stress_method: nominal, misalignment: {gt: 0}}
      - {joint_kind: cruciform, usual_type: cruciform, misalignment: {gt: 0}}
    valid_when: {cruciform_offset: {le: 0.15}}
    ask: true

  - id: limit.cruciform-sides
    kind: limit
    title: A tee joint is welded from both sides; the table is not read as covering the bending of a one-sided weld.
    ref: Table 8.5, details 1 to 3
    evidence: {level: unverified, note: A reading on the safe side.}
    applies_when: {joint_kind: cruciform}
    valid_when: {weld_sides: both}

  - id: limit.socket-penetration
    kind: limit
    title: The butt weld of a tube socket fuses at least 80% of the wall.
    ref: Table 8.5, detail 11
    evidence: {level: secondary, sources: [kryova, semio]}
    applies_when: {type: tube_socket, penetration: partial}
    valid_when: {fused_ratio: {ge: 0.8}}

  - {id: ratio.cover-width, kind: definition, title: Cover plate over flange width, gives: cover_width_ratio, symbol: w/b, formula: attachment_width / plate_width}
  - id: limit.wide-cover-plate
    kind: limit
    title: A cover plate wider than the flange has an end weld.
    ref: Table 8.5, detail 6
    evidence: {level: secondary, sources: [kryova]}
    applies_when: {type: cover_plate_end, end_weld: none, cover_width_ratio: {gt: 1}}
    valid_when: {end_weld: [transverse, reinforced]}
  - id: limit.cover-plate-nose
    kind: limit
    title: A reinforced cover plate over 20 mm thick has its nose ground to a slope under 1 in 4.
    ref: Table 8.5, detail 7
    evidence: {level: secondary, sources: [kryova]}
    applies_when:
      - {type: cover_plate_end, end_weld: reinforced, taper_slope: {ge: 0.25}}
      - {type: cover_plate_end, end_weld: reinforced, end_angle: {gt: 14.03}}
    valid_when: {cover_plate_thickness: {le: 20}}
  - id: "8.5/1"
    kind: detail
    title: Cruciform or tee joint, crack at the toe
    ref: Table 8.5, detail 1
    evidence: {level: secondary, sources: [kryova, semio, investmech, circolare]}
    sketch: cruciform-toe
    synonyms: [fillet, butt, penetration]
    site: toe
    applies_when:
      - {type: cruciform, flexible_panel: false}
      - {type: cover_plate_end, attachment_length: {lt: 300}}
    sets: {usual_type: cruciform}
    rows:
      - {when: {attachment_length: {lt: 50}}, category: "80"}
      - when: {attachment_length: {ge: 50, le: 50}}
        category: "71"
        evidence: {level: secondary, sources: [kryova, semio], note: "Circolare 7/2019 gives 80."}
        interpretation: A length of exactly 50 mm has no row in the table; the lower neighbour is used.
      - {when: {attachment_length: {gt: 50, le: 80}}, category: "71"}
      - {when: {attachment_length: {gt: 80, le: 100}}, category: "63"}
      - {when: {attachment_length: {gt: 100, le: 120}}, category: "56"}
      - when: {attachment_length: {gt: 120}, thickness: {le: 20}}
        category: "56"
        evidence: {level: secondary, sources: [kryova, semio], note: "Circolare 7/2019 gives 50, which is probably a slip: two direct readings give 56."}
      - {when: {attachment_length: {gt: 120, le: 200}, thickness: {gt: 20}}, category: "50"}
      - {when: {attachment_length: {gt: 200}, thickness: {gt: 20, le: 30}}, category: "50"}
      - {when: {attachment_length: {gt: 200, le: 300}, thickness: {gt: 30}}, category: "45"}
      - {when: {attachment_length: {gt: 300}, thickness: {gt: 30, le: 50}}, category: "45"}
      - {when: {attachment_length: {gt: 300}, thickness: {gt: 50}}, category: "40"}
    requirements:
      - The joint is inspected, with flaws and misalignment within EN 1090. The loaded plates are offset by at most 15% of the middle plate.

  - id: "8.5/2"
    kind: detail
    title: Toe at the edge of an attachment on a flexible panel
    ref: Table 8.5, detail 2
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: cruciform-flexible
    site: toe
    applies_when: {type: cruciform, flexible_panel: true}
    sets: {usual_type: cruciform}
    rows_of: "8.5/1"
    requirements:
      - The stress is the modified nominal stress, with the peak that the flexible panel causes.
      - The joint is inspected, with flaws and misalignment within EN 1090. The loaded plates are offset by at most 15% of the middle plate.

  - id: "8.5/3"
    kind: detail
    title: Fillet or partial-penetration joint, crack at the root
    ref: Table 8.5, detail 3
    evidence: {level: secondary, sources: [kryova, semio, investmech, epfl, circolare]}
    sketch: weld-root
    site: root
    applies_when:
      - {type: cruciform, penetration: [none, partial]}
      - {type: transverse_butt, penetration: partial}
      - {type: lap_joint, lap_welds: end}
    sets: {toe_governs: false, usual_type: cruciform}
    stress_from: {direct: throat_ratio}
    rows:
      - {category: "36*"}
    also:
      - site: root_shear
        stress: shear
        optional: true
        acts_with: root
        stress_from: {shear: throat_ratio}
        rows:
          - {category: "80"}
        interpretation: The two throat stresses are checked separately and also together, as readings of the code differ.
    requirements:
      - The throat stress is √(σ⊥² + τ⊥²).

  - id: "8.5/4"
    kind: detail
    title: Fillet-welded lap joint, main plate
    ref: Table 8.5, detail 4
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    site: toe
    applies_when: {type: lap_joint}
    valid_when: {edge_distance: {gt: 10}}
    rows_of: "8.5/1"
    requirements:
      - The stress acts on the area that a spread of 1 in 2 from the welds takes in.

  - id: "8.5/5"
    kind: detail
    title: Fillet-welded lap joint, lapping plates
    ref: Table 8.5, detail 5
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: lap-plates
    site: lap_plate
    applies_when: {type: lap_joint}
    valid_when: {edge_distance: {gt: 10}}
    stress_from: {direct: lap_plate_ratio}
    rows:
      - {category: "45*"}

  - id: "8.5/6"
    kind: detail
    title: End of one or more cover plates, with or without an end weld
    ref: Table 8.5, detail 6
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: cover-plate
    site: toe
    applies_when: {type: cover_plate_end, attachment_length: {ge: 300}, end_weld: [none, transverse]}
    rows:
      - {when: {cover_ratio: {lt: 1}, thickness: {le: 20}}, category: "56*"}
      - {when: {cover_ratio: {lt: 1}, thickness: {gt: 20, le: 30}}, category: "50"}
      - {when: {cover_ratio: {lt: 1}, thickness: {gt: 30, le: 50}}, category: "45"}
      - {when: {cover_ratio: {lt: 1}, thickness: {gt: 50}}, category: "40"}
      - when: {cover_ratio: {ge: 1}, thickness: {le: 20}}
        category: "50"
        evidence: {level: secondary, sources: [kryova, semio, circolare], note: "For plates of equal thickness Circolare 7/2019 gives both 56* and 50."}
      - {when: {cover_ratio: {ge: 1}, thickness: {gt: 20, le: 30}}, category: "45"}
      - {when: {cover_ratio: {ge: 1}, thickness: {gt: 30, le: 50}}, category: "40"}
      - {when: {cover_ratio: {ge: 1}, thickness: {gt: 50}}, category: "36"}
    requirements:
      - The stress is that in the flange.
      - A cover plate wider than the flange has an end weld, with undercut ground out.

  - id: "8.5/7"
    kind: detail
    title: Cover plate with a reinforced end weld
    ref: Table 8.5, detail 7
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: cover-plate-reinforced
    site: toe
    applies_when: {type: cover_plate_end, attachment_length: {ge: 300}, end_weld: reinforced}
    sets: {toe_governs: false}
    rows:
      - {category: "56"}
    requirements:
      - The weld is reinforced over at least five times the cover plate thickness, and the end weld is ground flush.
      - A cover plate thicker than 20 mm has its nose ground to a slope under 1 in 4.

  - id: "8.5/8"
    kind: detail
    title: Continuous fillet weld that carries shear flow
    ref: Table 8.5, detail 8
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: longitudinal-shear
    site: weld_shear
    stress: shear
    optional: true
    acts_with: toe
    applies_when:
      - {type: longitudinal_weld, penetration: [none, partial]}
      - {type: tube_gusset, tube_end: slotted}
    rows:
      - {category: "80"}
    requirements:
      - The stress is the shear on the throat area.

  - id: "8.5/9"
    kind: detail
    title: Fillet-welded lap joint, shear in the welds
    ref: Table 8.5, detail 9
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: lap-shear
    site: root
    stress: shear
    applies_when: {type: lap_joint, lap_welds: [side, all_round]}
    valid_when: {edge_distance: {gt: 10}}
    stress_from: {shear: 1, direct: lap_throat_ratio}
    rows:
      - {when: {lap_welds: side}, category: "80"}
      - when: {lap_welds: all_round}
        category: "80"
        interpretation: The end weld is counted in the weld length, in shear. Its root is not checked for stress across the throat (36*).
    requirements:
      - The stress is the shear on the throat area of the whole weld length.

  - id: "8.5/10"
    kind: detail
    title: Stud that carries shear in composite action
    ref: Table 8.5, detail 10
    evidence: {level: secondary, sources: [kryova, circolare]}
    sketch: stud-shear
    site: shank
    stress: shear
    acts_with: toe
    applies_when: {type: stud, carries_shear: true}
    rows:
      - {category: "90"}
    requirements:
      - The stress is the shear on the shank area. EN 1994-2 gives the rules for studs.

  - id: concrete-factor
    kind: table
    title: Factor for lightweight concrete
    document: Circolare 7/2019
    ref: C4.2.4.1.4.4
    evidence: {level: secondary, sources: [circolare], note: "That normal weight begins at 2200 kg/m³, where the factor reaches 1, is inferred."}
    gives: concrete_factor
    symbol: η_E
    factor: true
    if_unknown: {value: 1, reason: "The concrete is of normal weight. A stud in lightweight concrete is much weaker; give its concrete_density."}
    rows:
      - {when: {concrete_density: {lt: 2200}}, formula: (concrete_density / 2200) ** 2}
      - {when: {concrete_density: {ge: 2200}}, value: 1}

  - id: "8.5/11"
    kind: detail
    title: Tube socket with a butt weld of 80% penetration
    ref: Table 8.5, detail 11
    evidence: {level: secondary, sources: [kryova, semio]}
    sketch: tube-socket-butt
    site: toe
    applies_when: {type: tube_socket, penetration: [full, partial]}
    sets: {toe_governs: false}
    rows:
      - {category: "71"}
    requirements:
      - Penetration is at least 80%, and the toe is ground.
      - The stress is that in the tube.

  - id: "8.5/12"
    kind: detail
    title: Tube socket with fillet welds
    ref: Table 8.5, detail 12
    evidence: {level: secondary, sources: [kryova, semio]}
    sketch: tube-socket-fillet
    site: toe
    applies_when: {type: tube_socket, penetration: none}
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
