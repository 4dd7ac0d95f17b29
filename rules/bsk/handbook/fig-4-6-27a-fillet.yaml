# yaml-language-server: $schema=../../../schema/rules.schema.json
# Fig. 4.6.27a, Nos 30 to 61: fillet, spot and plug welds
facts:
  weld_returned: {type: boolean, question: "Is the weld returned round the ends of the attachment?"}
  cleat_direction:
    question: How does the cleat lie?
    options: {longitudinal: Along the stress, transverse: Across the stress}
  spot_form:
    question: What do the spot welds join?
    options: {lap: Lapped sheets that pass on shear, hat_section: A hat section, box_unloaded: "A box section, with no load in the welds", box_loaded: "A box section, with load in the welds"}

rules:
  - {id: ratio.cleat-width, kind: definition, title: Cleat over plate width, gives: cleat_width_ratio, symbol: w/b, formula: attachment_width / plate_width}

  - id: short-attachment
    kind: table
    title: The attachment is short enough to go up one class
    ref: Fig. 4.6.27a, Nos 37 and 41
    evidence: {level: secondary, sources: [handbook]}
    gives: at_most_100_mm_long
    if_unknown: {value: false, when: {detail_named: true}, reason: No credit is taken for a length of 100 mm or less; give attachment_length for it.}
    rows:
      - {when: {attachment_length: {le: 100}}, value: true}
      - {when: {attachment_length: {gt: 100}}, value: false}

  - id: narrow-cleat
    kind: table
    title: The cleat is narrow enough to go up one class
    ref: Fig. 4.6.27a, No 38
    evidence: {level: secondary, sources: [handbook]}
    gives: under_half_plate_width
    if_unknown: {value: false, when: {detail_named: true}, reason: No credit is taken for a narrow cleat; give attachment_width and plate_width for it.}
    rows:
      - {when: {cleat_width_ratio: {lt: 0.5}}, value: true}
      - {when: {cleat_width_ratio: {ge: 0.5}}, value: false}

  - id: note.throat
    kind: note
    title: The throat of this fillet weld is not checked apart. Give the higher of the stresses in the plate and in the throat.
    ref: section 4.6.1
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {type: longitudinal_weld, weld_kind: fillet, multiaxial_included: false, site: [perpendicular, shear, shear_perpendicular]}

  - id: note.root-unchecked
    kind: note
    title: The root of the fillet weld is not checked, whatever its throat; the handbook gives it no class.
    ref: section 4.6.1
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {type: [member_attachment, tube_end_plate], weld_kind: fillet, category_stated: false}

  - id: note.named-lap
    kind: note
    title: The throat of a named lap joint is checked only under a stress given as loading.sites.root.
    ref: Fig. 4.6.27a, Nos 54 and 55
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {type: lap_joint, detail_named: true, site: toe}

  - id: "30"
    kind: detail
    title: Fillet welds on both sides, manual
    ref: Fig. 4.6.27a, No 30
    evidence:
      level: secondary
      sources: [handbook]
      note: Which column is C∥ and which C⊥ is inferred from a damaged copy of the table.
    sketch: tee-fillet
    site: toe
    applies_when:
      - {type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: both, welding_process: manual}
      - {type: cruciform, penetration: none, weld_sides: both, welding_process: manual}
    sets: {weld_kind: fillet}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "71"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "80"}
      - {when: {stress_direction: parallel, weld_quality: WA}, category: "100"}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, category: "50"}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "56"}
      - {when: {stress_direction: perpendicular, weld_quality: WA}, category: "63"}
    also:
      - site: root
        applies_when: {type: cruciform}
        stress_from: {perpendicular: throat_ratio, direct: throat_ratio}
        rows: &weld-metal
          - category: "45"
            ref: Fig. 4.6.27a, Nos 35 and 36
            evidence: {level: unverified, note: The handbook gives a class through the weld metal only for Nos 35 and 36.}
            interpretation: >-
              The handbook asks that fillet welds do not crack from the root, and gives this joint no class there.
              The throat is checked on 45, the lowest class that it gives for weld metal.
      - site: root_shear
        stress: shear
        optional: true
        acts_with: root
        applies_when: {type: cruciform}
        stress_from: {shear: throat_ratio, shear_perpendicular: throat_ratio}
        rows: *weld-metal
      - site: root
        optional: true
        applies_when: {type: longitudinal_weld, throat_given: true, detail_named: false}
        stress_from: {perpendicular: throat_ratio}
        rows: *weld-metal

  - id: "31"
    kind: detail
    title: Fillet welds on both sides, mechanised
    ref: Fig. 4.6.27a, No 31
    evidence:
      level: secondary
      sources: [handbook]
      note: Which column is C∥ and which C⊥ is inferred from a damaged copy of the table.
    sketch: tee-fillet
    site: toe
    applies_when:
      - {type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: both, welding_process: automatic}
      - {type: cruciform, penetration: none, weld_sides: both, welding_process: automatic}
    sets: {weld_kind: fillet}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "80"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "90"}
      - {when: {stress_direction: parallel, weld_quality: WA}, category: "100"}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, category: "50"}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "56"}
      - {when: {stress_direction: perpendicular, weld_quality: WA}, category: "63"}
    also:
      - site: root
        applies_when: {type: cruciform}
        stress_from: {perpendicular: throat_ratio, direct: throat_ratio}
        rows: *weld-metal
      - site: root_shear
        stress: shear
        optional: true
        acts_with: root
        applies_when: {type: cruciform}
        stress_from: {shear: throat_ratio, shear_perpendicular: throat_ratio}
        rows: *weld-metal
      - site: root
        optional: true
        applies_when: {type: longitudinal_weld, throat_given: true, detail_named: false}
        stress_from: {perpendicular: throat_ratio}
        rows: *weld-metal

  - id: "32"
    kind: detail
    title: Fillet weld on one side only
    ref: Fig. 4.6.27a, No 32
    evidence:
      level: secondary
      sources: [handbook]
      note: Which column is C∥ and which C⊥ is inferred from a damaged copy of the table.
    sketch: longitudinal-fillet-one-sided
    site: toe
    applies_when: {type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: one}
    sets: {weld_kind: fillet}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "63"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "71"}
      - {when: {stress_direction: parallel, weld_quality: WA}, category: "80"}
      - {when: {stress_direction: perpendicular}, not_covered: The table gives no class for stress in this direction.}

  - id: "33"
    kind: detail
    title: End of a fillet weld at the cope hole of a girder splice
    ref: Fig. 4.6.27a, No 33
    evidence:
      level: secondary
      sources: [handbook]
      note: Which column is C∥ and which C⊥ is inferred from a damaged copy of the table.
    site: toe
    priority: 1
    applies_when:
      - {type: cope_hole, penetration: none}
      - {type: longitudinal_weld, penetration: none, has_cope_hole: true}
    sets: {weld_kind: fillet}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "56"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "63"}
      - {when: {stress_direction: parallel, weld_quality: WA}, category: "80"}
      - {when: {stress_direction: perpendicular}, not_covered: The table gives no class for stress in this direction.}
    requirements:
      - The hole is drilled or ground. The other sections are checked too, as by No 12.

  - id: "34"
    kind: detail
    title: Intermittent fillet weld between the flange and web of an I girder
    ref: Fig. 4.6.27a, No 34
    evidence:
      level: secondary
      sources: [handbook]
      note: Which column is C∥ and which C⊥ is inferred from a damaged copy of the table.
    site: toe
    applies_when: {type: intermittent_weld}
    sets: {weld_kind: fillet}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "50"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "56"}
      - {when: {stress_direction: parallel, weld_quality: WA}, not_covered: The table gives no class at quality WA.}
      - {when: {stress_direction: perpendicular}, not_covered: The table gives no class for stress in this direction.}

  - id: "35"
    kind: detail
    title: Fillet weld at a longitudinal attachment (the weaker of two forms)
    ref: Fig. 4.6.27a, No 35
    evidence:
      level: secondary
      sources: [handbook]
      note: Which column is C∥ and which C⊥ is inferred from a damaged copy of the table.
    site: toe
    twin: "36"
    applies_when: {type: gusset_connection, gusset_weld: fillet}
    sets: {weld_kind: fillet}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "45"}
      - {when: {stress_direction: parallel, weld_quality: WA}, category: "50"}
      - {when: {stress_direction: parallel, weld_quality: WC}, not_covered: The table gives no class at quality WC.}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "45"}
      - {when: {stress_direction: perpendicular, weld_quality: WA}, category: "50"}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, not_covered: The table gives no class at quality WC.}
    also:
      - site: root
        stress_from: {}
        rows_of: "35"

  - id: "36"
    kind: detail
    title: Fillet weld at a longitudinal attachment (the stronger of two forms)
    ref: Fig. 4.6.27a, No 36
    evidence:
      level: secondary
      sources: [handbook]
      note: Which column is C∥ and which C⊥ is inferred from a damaged copy of the table.
    site: toe
    twin: "35"
    applies_when: {type: gusset_connection, gusset_weld: fillet}
    sets: {weld_kind: fillet}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "50"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "56"}
      - {when: {stress_direction: parallel, weld_quality: WA}, category: "71"}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, category: "45"}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "50"}
      - {when: {stress_direction: perpendicular, weld_quality: WA}, category: "56"}
    also:
      - site: root
        stress_from: {}
        rows_of: "36"

  - id: "37"
    kind: detail
    title: Fillet-welded longitudinal cleat
    ref: Fig. 4.6.27a, No 37
    evidence:
      level: secondary
      sources: [handbook]
      note: The copy of the table does not show which stress direction the one column stands for; it is read as stress along the main member.
    sketch: cleat-longitudinal
    site: toe
    applies_when: {type: cleat, cleat_direction: longitudinal}
    sets: {weld_kind: fillet}
    rows:
      - {when: {at_most_100_mm_long: true, weld_quality: WC}, category: "50"}
      - {when: {at_most_100_mm_long: true, weld_quality: WB}, category: "56"}
      - {when: {at_most_100_mm_long: true, weld_quality: WA}, category: "71"}
      - {when: {at_most_100_mm_long: false, weld_quality: WC}, category: "45"}
      - {when: {at_most_100_mm_long: false, weld_quality: WB}, category: "50"}
      - {when: {at_most_100_mm_long: false, weld_quality: WA}, category: "63"}

  - id: "38"
    kind: detail
    title: Fillet-welded transverse cleat
    ref: Fig. 4.6.27a, No 38
    evidence:
      level: secondary
      sources: [handbook]
      note: The copy of the table does not show which stress direction the one column stands for; it is read as stress along the main member.
    sketch: cleat-transverse
    site: toe
    applies_when: {type: cleat, cleat_direction: transverse, attachment_length: {lt: 100}}
    sets: {weld_kind: fillet}
    rows:
      - {when: {under_half_plate_width: true, weld_quality: WC}, category: "50"}
      - {when: {under_half_plate_width: true, weld_quality: WB}, category: "56"}
      - {when: {under_half_plate_width: true, weld_quality: WA}, category: "71"}
      - {when: {under_half_plate_width: false, weld_quality: WC}, category: "45"}
      - {when: {under_half_plate_width: false, weld_quality: WB}, category: "50"}
      - {when: {under_half_plate_width: false, weld_quality: WA}, category: "63"}

  - id: "39"
    kind: detail
    title: Transverse attachment, fillet or T-butt weld not returned round the ends
    ref: Fig. 4.6.27a, No 39
    evidence:
      level: secondary
      sources: [handbook]
      note: The copy of the table does not show which stress direction the one column stands for; it is read as stress along the main member.
    sketch: transverse-attachment-open
    site: toe
    applies_when: {type: transverse_attachment, attached_to: plate, weld_returned: false}
    sets: {weld_kind: fillet}
    rows:
      - {when: {weld_quality: WC}, category: "45"}
      - {when: {weld_quality: WB}, category: "56"}
      - {when: {weld_quality: WA}, category: "80"}

  - id: "40"
    kind: detail
    title: Transverse attachment, fillet or T-butt weld returned round the ends
    ref: Fig. 4.6.27a, No 40
    evidence:
      level: secondary
      sources: [handbook]
      note: The copy of the table does not show which stress direction the one column stands for; it is read as stress along the main member.
    sketch: transverse-attachment
    site: toe
    applies_when: {type: transverse_attachment, attached_to: plate, weld_returned: true}
    sets: {weld_kind: fillet}
    rows:
      - {when: {weld_quality: WC}, category: "45"}
      - {when: {weld_quality: WB}, category: "63"}
      - {when: {weld_quality: WA}, category: "90"}

  - id: "41"
    kind: detail
    title: Longitudinal attachment that carries no load
    ref: Fig. 4.6.27a, No 41
    evidence:
      level: secondary
      sources: [handbook]
      note: The copy of the table does not show which stress direction the one column stands for; it is read as stress along the main member.
    sketch: longitudinal-attachment
    site: toe
    applies_when: {type: longitudinal_attachment}
    sets: {weld_kind: fillet}
    rows:
      - {when: {at_most_100_mm_long: true, weld_quality: WC}, category: "50"}
      - {when: {at_most_100_mm_long: true, weld_quality: WB}, category: "56"}
      - {when: {at_most_100_mm_long: true, weld_quality: WA}, category: "71"}
      - {when: {at_most_100_mm_long: false, weld_quality: WC}, category: "45"}
      - {when: {at_most_100_mm_long: false, weld_quality: WB}, category: "50"}
      - {when: {at_most_100_mm_long: false, weld_quality: WA}, category: "63"}
    requirements:
      - The weld is not meant to pass on force.

  - id: "42"
    kind: detail
    title: Intermittent fillet weld between a crane rail and its girder
    ref: Fig. 4.6.27a, No 42
    evidence: {level: secondary, sources: [handbook]}
    site: toe
    applies_when: {type: crane_rail}
    sets: {weld_kind: fillet}
    rows:
      - {when: {weld_quality: WC}, category: "50"}
      - {when: {weld_quality: WB}, category: "56"}
      - {when: {weld_quality: WA}, not_covered: The table gives no class at quality WA.}
    requirements:
      - The rail sits well on the top flange.

  - id: "43"
    kind: detail
    title: Web stiffener over an inner support of a continuous beam
    ref: Fig. 4.6.27a, No 43
    evidence: {level: secondary, sources: [handbook]}
    sketch: girder-stiffener-support
    site: toe
    applies_when: {type: transverse_attachment, attached_to: girder_inner_support}
    sets: {weld_kind: fillet, multiaxial_included: true}
    rows:
      - {when: {weld_quality: WC}, category: "50"}
      - {when: {weld_quality: WB}, category: "63"}
      - {when: {weld_quality: WA}, category: "80"}
    requirements:
      - The stress is taken at the edge of the stiffener.
      - The weld is returned round the ends.

  - id: "44"
    kind: detail
    title: Web stiffener of a beam, in the span or over an end support
    ref: Fig. 4.6.27a, No 44
    evidence: {level: secondary, sources: [handbook]}
    sketch: girder-stiffener
    synonyms: [flange, girder]
    site: toe
    applies_when: {type: transverse_attachment, attached_to: girder}
    sets: {weld_kind: fillet, multiaxial_included: true}
    rows:
      - {when: {weld_quality: WC}, category: "56"}
      - {when: {weld_quality: WB}, category: "71"}
      - {when: {weld_quality: WA}, category: "90"}
    requirements:
      - The stress is taken at the edge of the stiffener.
      - The weld is returned round the ends.

  - id: "45"
    kind: detail
    title: Stiffener in a box girder
    ref: Fig. 4.6.27a, No 45
    evidence: {level: secondary, sources: [handbook]}
    sketch: box-diaphragm
    site: toe
    applies_when: {type: transverse_attachment, attached_to: box_girder}
    sets: {weld_kind: fillet, multiaxial_included: true}
    rows:
      - {when: {weld_quality: WC}, category: "56"}
      - {when: {weld_quality: WB}, category: "63"}
      - {when: {weld_quality: WA}, category: "71"}
    requirements:
      - The weld is returned round the ends.

  - id: "46"
    kind: detail
    title: Longitudinal web stiffener, manual weld
    ref: Fig. 4.6.27a, No 46
    evidence: {level: secondary, sources: [handbook]}
    sketch: web-stiffener
    site: toe
    applies_when: {type: longitudinal_weld, weld_form: web_stiffener, welding_process: manual}
    sets: {weld_kind: fillet, multiaxial_included: true}
    rows:
      - {when: {weld_quality: WC}, category: "63"}
      - {when: {weld_quality: WB}, category: "71"}
      - {when: {weld_quality: WA}, category: "90"}

  - id: "47"
    kind: detail
    title: Longitudinal web stiffener, mechanised weld
    ref: Fig. 4.6.27a, No 47
    evidence: {level: secondary, sources: [handbook]}
    sketch: web-stiffener
    site: toe
    applies_when: {type: longitudinal_weld, weld_form: web_stiffener, welding_process: automatic}
    sets: {weld_kind: fillet, multiaxial_included: true}
    rows:
      - {when: {weld_quality: WC}, category: "71"}
      - {when: {weld_quality: WB}, category: "80"}
      - {when: {weld_quality: WA}, category: "90"}

  - id: "48"
    kind: detail
    title: End of a cover plate, with or without an end weld
    ref: Fig. 4.6.27a, No 48
    evidence: {level: secondary, sources: [handbook]}
    sketch: cover-plate-side-welds
    site: toe
    applies_when:
      - {type: cover_plate_end, end_weld: none}
      - {type: cleat, cleat_direction: transverse, attachment_length: {ge: 100}}
    sets: {weld_kind: fillet, multiaxial_included: true}
    rows:
      - {when: {weld_quality: WB}, category: "45"}
      - when: {weld_quality: WA}
        category: "50"
        requirements:
          - There is an end weld. It and the nearest 100 mm of the side welds are dressed.
      - {when: {weld_quality: WC}, not_covered: The table gives no class at quality WC.}

  - id: "49"
    kind: detail
    title: End of a cover plate, with an end weld
    ref: Fig. 4.6.27a, No 49
    evidence: {level: secondary, sources: [handbook]}
    sketch: cover-plate
    site: toe
    applies_when: {type: cover_plate_end, end_weld: [transverse, reinforced]}
    sets: {weld_kind: fillet, multiaxial_included: true}
    rows:
      - {when: {weld_quality: WB}, category: "45"}
      - {when: {weld_quality: WA}, category: "50"}
      - {when: {weld_quality: WC}, not_covered: The table gives no class at quality WC.}
    requirements:
      - For WA, the end weld and the nearest 100 mm of the side welds are dressed.

  - id: "50"
    kind: detail
    title: End of a cover plate, with the end weld dressed to a slope
    ref: Fig. 4.6.27a, No 50
    evidence: {level: secondary, sources: [handbook]}
    sketch: cover-plate-reinforced
    site: toe
    priority: 1
    applies_when: {type: cover_plate_end, end_weld: reinforced, weld_quality: WA}
    sets: {weld_kind: fillet, multiaxial_included: true}
    rows:
      - {category: "63"}
    requirements:
      - The end weld is dressed to 1 in 3 or flatter, and the nearest 100 mm of the side welds to quality WA.

  - id: "51"
    kind: detail
    title: Cover plate, away from its end
    ref: Fig. 4.6.27a, No 51
    evidence: {level: secondary, sources: [handbook]}
    sketch: cover-plate-span
    site: toe
    applies_when: {type: longitudinal_weld, weld_form: cover_plate}
    sets: {weld_kind: fillet}
    rows:
      - {when: {weld_quality: WC}, category: "80"}
      - {when: {weld_quality: WB}, category: "90"}
      - {when: {weld_quality: WA}, category: "100"}
    requirements:
      - The section is at least one flange width from the end of the cover plate.

  - id: "52"
    kind: detail
    title: Fillet-welded end of a member (the stronger of two forms)
    ref: Fig. 4.6.27a, No 52
    evidence: {level: secondary, sources: [handbook]}
    site: toe
    twin: "53"
    applies_when: {type: member_attachment}
    sets: {weld_kind: fillet}
    rows:
      - {when: {weld_quality: WC}, category: "45"}
      - {when: {weld_quality: WB}, category: "50"}
      - {when: {weld_quality: WA}, category: "56"}
    requirements:
      - The welds are large enough not to crack from the root.

  - id: "53"
    kind: detail
    title: Fillet-welded end of a member (the weaker of two forms)
    ref: Fig. 4.6.27a, No 53
    evidence: {level: secondary, sources: [handbook]}
    site: toe
    twin: "52"
    applies_when: {type: member_attachment}
    sets: {weld_kind: fillet}
    rows:
      - {when: {weld_quality: WB}, category: "45"}
      - {when: {weld_quality: WA}, category: "50"}
      - {when: {weld_quality: WC}, not_covered: The table gives no class at quality WC.}
    requirements:
      - The welds are large enough not to crack from the root.

  - id: "54"
    kind: detail
    title: Symmetric fillet-welded lap joint (the stronger of two forms)
    ref: Fig. 4.6.27a, No 54
    evidence: {level: secondary, sources: [handbook]}
    sketch: lap-symmetric
    site: toe
    twin: "55"
    applies_when: {type: lap_joint}
    sets: {weld_kind: fillet}
    rows:
      - {when: {weld_quality: WC}, category: "50"}
      - {when: {weld_quality: WB}, category: "56"}
      - {when: {weld_quality: WA}, category: "63"}
    also:
      - site: root
        stress_from: {direct: throat_ratio}
        rows: *weld-metal
      - site: root_shear
        stress: shear
        optional: true
        acts_with: root
        stress_from: {shear: throat_ratio, shear_perpendicular: throat_ratio}
        rows: *weld-metal
    requirements:
      - The joint is symmetric. The stress is the higher of those in the main and lapping plates.

  - id: "55"
    kind: detail
    title: Symmetric fillet-welded lap joint (the weaker of two forms)
    ref: Fig. 4.6.27a, No 55
    evidence: {level: secondary, sources: [handbook]}
    sketch: lap-symmetric
    site: toe
    twin: "54"
    applies_when: {type: lap_joint}
    sets: {weld_kind: fillet}
    rows:
      - {when: {weld_quality: WC}, category: "45"}
      - {when: {weld_quality: WB}, category: "50"}
      - {when: {weld_quality: WA}, category: "56"}
    also:
      - site: root
        stress_from: {direct: throat_ratio}
        rows: *weld-metal
      - site: root_shear
        stress: shear
        optional: true
        acts_with: root
        stress_from: {shear: throat_ratio, shear_perpendicular: throat_ratio}
        rows: *weld-metal
    requirements:
      - The joint is symmetric. The stress is the higher of those in the main and lapping plates.

  - id: "56"
    kind: detail
    title: Hollow section on a stiff plate, one fillet weld all round
    ref: Fig. 4.6.27a, No 56
    evidence: {level: secondary, sources: [handbook]}
    sketch: tube-plate-fillet
    site: toe
    applies_when: {type: tube_end_plate, penetration: none}
    also:
      - site: root
        applies_when: {throat_given: true, fused_ratio: {lt: 1}}
        stress_from: {direct: 1 / fused_ratio}
        rows: &thin-throat
          - category: "45"
            evidence: {level: unverified, note: A reading on the safe side.}
            interpretation: "The throat is thinner than the wall, so the root is checked too, on the lowest class of Nos 35 and 36."
      - site: root_shear
        stress: shear
        optional: true
        acts_with: root
        applies_when: {throat_given: true, fused_ratio: {lt: 1}}
        stress_from: {shear: 1 / fused_ratio}
        rows: *thin-throat
    sets: {weld_kind: fillet}
    rows:
      - {when: {weld_quality: WB}, category: "45"}
      - {when: {weld_quality: WA}, category: "50"}
      - {when: {weld_quality: WC}, not_covered: The table gives no class at quality WC.}
    requirements:
      - The weld is large enough not to crack from the root.

  - id: "57"
    kind: detail
    title: Spot weld that carries shear
    ref: Fig. 4.6.27a, No 57
    evidence: {level: secondary, sources: [handbook]}
    site: toe
    applies_when: {type: spot_weld, spot_form: lap}
    sets: {weld_kind: spot, spot_capacity: true}
    rows:
      - {when: {weld_quality: WB}, category: "50"}
      - {when: {weld_quality: [WC, WA]}, not_covered: The table gives no class at quality WC or WA.}
    requirements:
      - The stress is F·(2/(π·d) + 3/e) / (3·t), for a force F on each weld. Give nugget_diameter, weld_pitch and thickness to see the capacity of one weld.
      - There is one row of welds; more rows lower the capacity.

  - id: "58"
    kind: detail
    title: Spot-welded hat section
    ref: Fig. 4.6.27a, No 58
    evidence: {level: secondary, sources: [handbook]}
    sketch: spot-hat
    site: toe
    applies_when: {type: spot_weld, spot_form: hat_section}
    sets: {weld_kind: spot}
    rows:
      - {when: {weld_quality: WB}, category: "112"}
      - {when: {weld_quality: [WC, WA]}, not_covered: The table gives no class at quality WC or WA.}
    requirements:
      - The stress follows beam theory.

  - id: "59"
    kind: detail
    title: Box section with spot welds that carry no load
    ref: Fig. 4.6.27a, No 59
    evidence: {level: secondary, sources: [handbook]}
    sketch: spot-box
    site: toe
    applies_when: {type: spot_weld, spot_form: box_unloaded}
    sets: {weld_kind: spot}
    rows:
      - {when: {weld_quality: WB}, category: "125"}
      - {when: {weld_quality: [WC, WA]}, not_covered: The table gives no class at quality WC or WA.}
    requirements:
      - The stress follows beam theory.

  - id: "60"
    kind: detail
    title: Box section with spot welds that carry load
    ref: Fig. 4.6.27a, No 60
    evidence: {level: secondary, sources: [handbook]}
    sketch: spot-box-loaded
    site: toe
    applies_when: {type: spot_weld, spot_form: box_loaded}
    sets: {weld_kind: spot}
    rows:
      - when: {weld_quality: WB}
        category: "60"
        interpretation: Class 60 lies outside the series and may be a misprint; it is used as printed.
      - {when: {weld_quality: [WC, WA]}, not_covered: The table gives no class at quality WC or WA.}
    requirements:
      - The stress follows beam theory.

  - id: "61"
    kind: detail
    title: Plug weld
    ref: Fig. 4.6.27a, No 61
    evidence: {level: secondary, sources: [handbook]}
    site: toe
    applies_when: {type: plug_weld}
    sets: {weld_kind: other}
    rows:
      - {when: {weld_quality: WC}, category: "71"}
      - {when: {weld_quality: WB}, category: "90"}
      - {when: {weld_quality: WA}, category: "100"}
