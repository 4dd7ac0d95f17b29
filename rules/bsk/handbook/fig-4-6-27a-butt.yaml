# yaml-language-server: $schema=../../../schema/rules.schema.json
# Fig. 4.6.27a, Nos 10 to 29: butt welds
facts:
  groove:
    question: What is the groove of the butt weld?
    options: {double_v: Double V or K, single_v: Single V or bevel}
  gusset_weld:
    question: How is the attachment welded on?
    options: {butt: Butt weld in the plate's plane, tee_butt: T-butt weld, fillet: Fillet welds}
  column_section:
    question: Which section of the joint is checked?
    options: {a_a: "a-a, in the beam's flange", b_b_welded: "b-b, in a welded column", b_b_rolled: "b-b, in a rolled column"}

rules:
  - id: "10"
    kind: detail
    title: Butt weld in a double V
    ref: Fig. 4.6.27a, No 10
    evidence: {level: secondary, sources: [handbook]}
    sketch: butt-double-v
    site: toe
    applies_when:
      - {type: transverse_butt, penetration: full, member: [plate, girder_part], transition: none, weld_sides: both, groove: double_v}
      - {type: longitudinal_weld, weld_form: [plate_seam, tube_seam], penetration: full, transition: none, weld_sides: both, groove: double_v}
    sets: {weld_kind: butt}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "80"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "100"}
      - {when: {stress_direction: parallel, weld_quality: WA}, category: "112"}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, category: "63"}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "90"}
      - {when: {stress_direction: perpendicular, weld_quality: WA}, category: "112"}

  - id: "11"
    kind: detail
    title: Butt weld in a single V, with a sealing run or a backing that is removed
    ref: Fig. 4.6.27a, No 11
    evidence: {level: secondary, sources: [handbook]}
    sketch: butt-single-v-sealed
    site: toe
    applies_when:
      - {type: transverse_butt, penetration: full, member: [plate, girder_part], transition: none, weld_sides: both, groove: single_v}
      - {type: longitudinal_weld, weld_form: [plate_seam, tube_seam], penetration: full, transition: none, weld_sides: both, groove: single_v}
    sets: {weld_kind: butt}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "80"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "100"}
      - {when: {stress_direction: parallel, weld_quality: WA}, category: "112"}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, category: "63"}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "90"}
      - {when: {stress_direction: perpendicular, weld_quality: WA}, category: "112"}

  - id: "12"
    kind: detail
    title: Butt weld in a single V, without a sealing run
    ref: Fig. 4.6.27a, No 12
    evidence: {level: secondary, sources: [handbook]}
    sketch: butt-single-v
    site: toe
    applies_when:
      - {type: transverse_butt, penetration: full, member: [plate, girder_part], transition: none, weld_sides: one}
      - {type: longitudinal_weld, weld_form: [plate_seam, tube_seam], penetration: full, transition: none, weld_sides: one}
    sets: {weld_kind: butt}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "71"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "90"}
      - {when: {stress_direction: parallel, weld_quality: WA}, not_covered: The table gives no class at quality WA.}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, category: "50"}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "71"}
      - {when: {stress_direction: perpendicular, weld_quality: WA}, not_covered: The table gives no class at quality WA.}
    requirements:
      - The root side also meets the quality level.

  - id: "13"
    kind: detail
    title: Butt weld in a single V, on a backing strip that stays
    ref: Fig. 4.6.27a, No 13
    evidence: {level: secondary, sources: [handbook]}
    sketch: butt-single-v-backing
    site: toe
    applies_when:
      - {type: transverse_butt, penetration: full, member: [plate, girder_part], transition: none, weld_sides: backing}
      - {type: longitudinal_weld, weld_form: [plate_seam, tube_seam], penetration: full, transition: none, weld_sides: backing}
    sets: {weld_kind: butt}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "71"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "90"}
      - {when: {stress_direction: parallel, weld_quality: WA}, not_covered: The table gives no class at quality WA.}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, category: "50"}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "56"}
      - {when: {stress_direction: perpendicular, weld_quality: WA}, not_covered: The table gives no class at quality WA.}

  - id: "14"
    kind: detail
    title: Butt weld with incomplete penetration
    ref: Fig. 4.6.27a, No 14
    evidence: {level: secondary, sources: [handbook]}
    sketch: longitudinal-seam-partial
    site: toe
    applies_when:
      - {type: transverse_butt, penetration: partial}
      - {type: longitudinal_weld, weld_form: [plate_seam, tube_seam], penetration: partial}
    sets: {weld_kind: butt}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "71"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "90"}
      - {when: {stress_direction: parallel, weld_quality: WA}, not_covered: The table gives no class at quality WA.}
      - {when: {stress_direction: perpendicular}, not_covered: The table gives no class for stress in this direction.}

  - id: "15"
    kind: detail
    title: Butt weld at a change of thickness (the weaker of two forms)
    ref: Fig. 4.6.27a, No 15
    evidence: {level: secondary, sources: [handbook]}
    sketch: butt-thickness-change
    site: toe
    twin: "16"
    applies_when:
      - {type: transverse_butt, penetration: full, member: [plate, girder_part], transition: [tapered_thickness, thickness_step], weld_sides: [both, one]}
      - {type: longitudinal_weld, weld_form: [plate_seam, tube_seam], penetration: full, transition: [tapered_thickness, thickness_step], weld_sides: [both, one]}
    sets: {weld_kind: butt, root_rule: true}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "71"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "90"}
      - {when: {stress_direction: parallel, weld_quality: WA}, category: "100"}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, category: "56"}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "71"}
      - {when: {stress_direction: perpendicular, weld_quality: WA}, category: "90"}

  - id: "16"
    kind: detail
    title: Butt weld at a change of thickness (the stronger of two forms)
    ref: Fig. 4.6.27a, No 16
    evidence: {level: secondary, sources: [handbook]}
    sketch: butt-thickness-change
    site: toe
    twin: "15"
    applies_when:
      - {type: transverse_butt, penetration: full, member: [plate, girder_part], transition: [tapered_thickness, thickness_step], weld_sides: [both, one]}
      - {type: longitudinal_weld, weld_form: [plate_seam, tube_seam], penetration: full, transition: [tapered_thickness, thickness_step], weld_sides: [both, one]}
    sets: {weld_kind: butt, root_rule: true}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "80"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "100"}
      - {when: {stress_direction: parallel, weld_quality: WA}, category: "112"}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, category: "63"}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "80"}
      - {when: {stress_direction: perpendicular, weld_quality: WA}, category: "100"}

  - id: "17"
    kind: detail
    title: Butt weld at a change of width
    ref: Fig. 4.6.27a, No 17
    evidence: {level: secondary, sources: [handbook]}
    sketch: butt-tapered-width
    site: toe
    applies_when: {type: transverse_butt, penetration: full, member: [plate, girder_part], transition: tapered_width, weld_sides: [both, one]}
    sets: {weld_kind: butt, root_rule: true}
    rows:
      - {when: {stress_direction: parallel}, not_covered: The table gives no class for stress in this direction.}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, category: "63"}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "80"}
      - {when: {stress_direction: perpendicular, weld_quality: WA}, category: "100"}
    requirements:
      - The taper is as in the handbook's figure, which was not seen.

  - id: "18"
    kind: detail
    title: Butt splice of a rolled or welded girder
    ref: Fig. 4.6.27a, No 18
    evidence: {level: secondary, sources: [handbook]}
    sketch: section-or-girder-splice
    site: toe
    applies_when:
      - {type: transverse_butt, penetration: full, member: plate_girder, transition: none, weld_sides: [both, one], cope_holes: false}
      - {type: transverse_butt, penetration: full, member: rolled_section, transition: none, weld_sides: [both, one], cope_holes: false}
    sets: {weld_kind: butt, root_rule: true}
    rows:
      - {when: {stress_direction: parallel}, not_covered: The table gives no class for stress in this direction.}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, category: "63"}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "80"}
      - {when: {stress_direction: perpendicular, weld_quality: WA, member: plate_girder}, category: "100"}
      - when: {stress_direction: perpendicular, weld_quality: WA, member: rolled_section}
        not_covered: Quality WA counts only in a welded girder; describe the weld as WB.
    requirements:
      - In a welded girder the other sections are checked too, as by No 30. With cope holes, see Nos 25 and 33 (type cope_hole).

  - id: "19"
    kind: detail
    title: Butt splice of a rolled girder with cope holes
    ref: Fig. 4.6.27a, No 19
    evidence: {level: secondary, sources: [handbook]}
    sketch: section-splice
    site: toe
    applies_when:
      type: transverse_butt
      penetration: full
      member: rolled_section
      transition: none
      weld_sides: [both, one]
      cope_holes: true
    sets: {weld_kind: butt, root_rule: true}
    rows:
      - {when: {stress_direction: parallel}, not_covered: The table gives no class for stress in this direction.}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, category: "63"}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "80"}
      - {when: {stress_direction: perpendicular, weld_quality: WA}, category: "90"}
    requirements:
      - The hole is drilled or ground; for WA its edge is dressed too.

  - id: "20"
    kind: detail
    title: Butt weld at a longitudinal attachment (the weaker of two forms)
    ref: Fig. 4.6.27a, No 20
    evidence: {level: secondary, sources: [handbook]}
    sketch: gusset-butt
    site: toe
    twin: "21"
    applies_when: {type: gusset_connection, gusset_weld: butt}
    sets: {weld_kind: butt}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "45"}
      - {when: {stress_direction: parallel, weld_quality: WA}, category: "50"}
      - {when: {stress_direction: parallel, weld_quality: WC}, not_covered: The table gives no class at quality WC.}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "45"}
      - {when: {stress_direction: perpendicular, weld_quality: WA}, category: "50"}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, not_covered: The table gives no class at quality WC.}
    requirements:
      - The root has a sealing run.

  - id: "21"
    kind: detail
    title: Butt weld at a longitudinal attachment (the stronger of two forms)
    ref: Fig. 4.6.27a, No 21
    evidence: {level: secondary, sources: [handbook]}
    sketch: gusset-butt
    site: toe
    twin: "20"
    applies_when: {type: gusset_connection, gusset_weld: butt}
    sets: {weld_kind: butt}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "50"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "56"}
      - {when: {stress_direction: parallel, weld_quality: WA}, category: "71"}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, category: "45"}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "50"}
      - {when: {stress_direction: perpendicular, weld_quality: WA}, category: "56"}
    requirements:
      - The root has a sealing run.

  - id: "22"
    kind: detail
    title: T-butt weld in a double V
    ref: Fig. 4.6.27a, No 22
    evidence:
      level: secondary
      sources: [handbook]
      note: Which column is C∥ and which C⊥ is inferred from a damaged copy of the table.
    sketch: tee-double-v
    site: toe
    applies_when:
      - {type: cruciform, penetration: full, weld_sides: both, groove: double_v}
      - {type: longitudinal_weld, weld_form: tee, penetration: full, weld_sides: both, groove: double_v}
    sets: {weld_kind: butt}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "80"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "100"}
      - {when: {stress_direction: parallel, weld_quality: WA}, category: "112"}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, category: "56"}
      - when: {stress_direction: perpendicular, weld_quality: WB}
        category: "63"
        interpretation: The copy of the table shows both 71 and 63 here; the lower is used.
      - {when: {stress_direction: perpendicular, weld_quality: WA}, category: "90"}

  - id: "23"
    kind: detail
    title: T-butt weld in a single V, with a sealing run
    ref: Fig. 4.6.27a, No 23
    evidence:
      level: secondary
      sources: [handbook]
      note: Which column is C∥ and which C⊥ is inferred from a damaged copy of the table.
    sketch: tee-single-v
    site: toe
    applies_when:
      - {type: cruciform, penetration: full, weld_sides: both, groove: single_v}
      - {type: longitudinal_weld, weld_form: tee, penetration: full, weld_sides: both, groove: single_v}
    sets: {weld_kind: butt}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "71"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "90"}
      - {when: {stress_direction: parallel, weld_quality: WA}, category: "100"}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, category: "50"}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "63"}
      - {when: {stress_direction: perpendicular, weld_quality: WA}, category: "80"}
    requirements:
      - The cross-section is symmetric, an I or a box.

  - id: "24"
    kind: detail
    title: T-weld with partial penetration
    ref: Fig. 4.6.27a, No 24
    evidence:
      level: secondary
      sources: [handbook]
      note: Which column is C∥ and which C⊥ is inferred from a damaged copy of the table.
    sketch: longitudinal-tee-partial
    site: toe
    applies_when:
      - {type: longitudinal_weld, weld_form: tee, penetration: partial}
      - {type: cruciform, penetration: partial}
    sets: {weld_kind: butt}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "63"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "71"}
      - {when: {stress_direction: parallel, weld_quality: WA}, not_covered: The table gives no class at quality WA.}
      - {when: {stress_direction: perpendicular}, not_covered: The table gives no class for stress in this direction.}
    requirements:
      - The weld penetrates at least half the plate.

  - id: "25"
    kind: detail
    title: End of a T-butt weld at the cope hole of a welded girder
    ref: Fig. 4.6.27a, No 25
    evidence:
      level: secondary
      sources: [handbook]
      note: Which column is C∥ and which C⊥ is inferred from a damaged copy of the table.
    sketch: cope-hole-butt
    site: toe
    priority: 1
    applies_when:
      - {type: cope_hole, penetration: full}
      - {type: longitudinal_weld, penetration: full, has_cope_hole: true}
    sets: {weld_kind: butt}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "63"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "71"}
      - {when: {stress_direction: parallel, weld_quality: WA}, category: "80"}
      - {when: {stress_direction: perpendicular}, not_covered: The table gives no class for stress in this direction.}
    requirements:
      - The hole is drilled or ground.

  - id: "26"
    kind: detail
    title: T-butt weld at a beam-to-column joint
    ref: Fig. 4.6.27a, No 26
    evidence:
      level: secondary
      sources: [handbook]
      note: Which column is C∥ and which C⊥ is inferred from a damaged copy of the table.
    site: toe
    applies_when: {type: beam_to_column}
    sets: {weld_kind: butt}
    rows:
      - {when: {column_section: a_a, stress_direction: parallel}, not_covered: The table gives no class for stress in this direction.}
      - when: {column_section: a_a, stress_direction: perpendicular, weld_quality: WC}
        category: "56"
        sets: {multiaxial_included: true}
      - when: {column_section: a_a, stress_direction: perpendicular, weld_quality: WB}
        category: "71"
        sets: {multiaxial_included: true}
      - when: {column_section: a_a, stress_direction: perpendicular, weld_quality: WA}
        category: "90"
        sets: {multiaxial_included: true}
      - {when: {column_section: b_b_welded, stress_direction: parallel, weld_quality: WC}, category: "80"}
      - {when: {column_section: b_b_welded, stress_direction: parallel, weld_quality: WB}, category: "100"}
      - {when: {column_section: b_b_welded, stress_direction: parallel, weld_quality: WA}, category: "112"}
      - {when: {column_section: b_b_rolled, stress_direction: parallel}, category: "90"}
      - when: {column_section: [b_b_welded, b_b_rolled], stress_direction: perpendicular}
        not_covered: The copy of the table has one set of values across the weld for two sections; it is read as that of section a-a.
    interpretation: Which section the values across the weld belong to is not certain.
    requirements:
      - At section b-b the force may be spread at 45°. Both sections need a check.

  - id: "27"
    kind: detail
    title: Hollow section on a stiff plate, single-V butt weld all round
    ref: Fig. 4.6.27a, No 27
    evidence:
      level: secondary
      sources: [handbook]
      note: Which column is C∥ and which C⊥ is inferred from a damaged copy of the table.
    sketch: tube-plate-butt
    site: toe
    applies_when: {type: tube_end_plate, penetration: full}
    sets: {weld_kind: butt}
    rows:
      - {when: {stress_direction: parallel}, not_covered: The table gives no class for stress in this direction.}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, category: "45"}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "50"}
      - {when: {stress_direction: perpendicular, weld_quality: WA}, not_covered: The table gives no class at quality WA.}

  - id: "28"
    kind: detail
    title: T-butt weld at a longitudinal attachment (the weaker of two forms)
    ref: Fig. 4.6.27a, No 28
    evidence:
      level: secondary
      sources: [handbook]
      note: Which column is C∥ and which C⊥ is inferred from a damaged copy of the table.
    sketch: gusset-tee-butt
    site: toe
    twin: "29"
    applies_when: {type: gusset_connection, gusset_weld: tee_butt}
    sets: {weld_kind: butt}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "45"}
      - {when: {stress_direction: parallel, weld_quality: WA}, category: "50"}
      - {when: {stress_direction: parallel, weld_quality: WC}, not_covered: The table gives no class at quality WC.}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "45"}
      - {when: {stress_direction: perpendicular, weld_quality: WA}, category: "50"}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, not_covered: The table gives no class at quality WC.}

  - id: "29"
    kind: detail
    title: T-butt weld at a longitudinal attachment (the stronger of two forms)
    ref: Fig. 4.6.27a, No 29
    evidence:
      level: secondary
      sources: [handbook]
      note: Which column is C∥ and which C⊥ is inferred from a damaged copy of the table.
    sketch: gusset-tee-butt
    site: toe
    twin: "28"
    applies_when: {type: gusset_connection, gusset_weld: tee_butt}
    sets: {weld_kind: butt}
    rows:
      - {when: {stress_direction: parallel, weld_quality: WC}, category: "50"}
      - {when: {stress_direction: parallel, weld_quality: WB}, category: "56"}
      - {when: {stress_direction: parallel, weld_quality: WA}, category: "71"}
      - {when: {stress_direction: perpendicular, weld_quality: WC}, category: "45"}
      - {when: {stress_direction: perpendicular, weld_quality: WB}, category: "50"}
      - {when: {stress_direction: perpendicular, weld_quality: WA}, category: "56"}
