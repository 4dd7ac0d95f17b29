# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table 8.3: transverse butt welds. Where a weld meets several details, the most demanding one that it meets stands.
facts:
  backing_edge_distance: {unit: mm, symbol: e_b, range: {ge: 0, le: 100000}, question: "How far from the plate's edge do the fillets on the backing strip stop?"}
  backing_fits: {label: good fit of the backing, type: boolean, question: "Is a good fit of the backing strip assured?"}

rules:

  - id: limit.unequal-plates
    kind: limit
    title: Plates of unequal thickness meet in a taper or a step; give that as transition.
    ref: Table 8.3, details 4, 7, 15 and 17
    evidence: {level: secondary, sources: [kryova, semio]}
    applies_when:
      - {type: transverse_butt, hot_spot_detail: false, category_stated: false, step_ratio: {gt: 1}}
      - {type: transverse_butt, hot_spot_detail: false, category_stated: false, step_ratio: {lt: 1}}
    valid_when: {transition: [tapered_thickness, thickness_step]}

  - id: limit.steep-taper
    kind: limit
    title: A taper slopes 1 in 4 or flatter.
    matters_when: {transition: [tapered_thickness, tapered_width]}
    ref: Table 8.3, details 4, 7, 15 and 16
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    applies_when: {type: transverse_butt, hot_spot_detail: false, category_stated: false, taper_slope: {gt: 0.25}}
    valid_when: {transition: thickness_step}

  - id: limit.step-slope
    kind: limit
    title: The weld face between unequal thicknesses slopes 1 in 2 or flatter.
    ref: Table 8.3, detail 17
    evidence: {level: secondary, sources: [semio], note: "Circolare 7/2019 does not give this limit."}
    applies_when: {size_rule: step}
    valid_when: {taper_slope: {le: 0.5}}

  - id: limit.unfused-half
    kind: limit
    title: Less than half the thickness of a butt weld is unfused.
    ref: Table 8.3, detail 13
    evidence: {level: secondary, sources: [epfl]}
    applies_when: {type: transverse_butt, penetration: partial, category_stated: false, throat_given: true}
    valid_when: {fused_ratio: {gt: 0.5}}
  - id: limit.girder-cope-holes
    kind: limit
    title: The splice of a welded girder has no cope holes. If it has, check the flange's butt weld (member plate) and the hole (type cope_hole) as two joints.
    ref: Table 8.3, detail 9, and Table 8.2, detail 9
    evidence: {level: unverified, note: A reading on the safe side.}
    applies_when: {type: transverse_butt, category_stated: false, member: plate_girder}
    valid_when: {cope_holes: false}


  - id: "8.3/1"
    kind: detail
    title: Splice in a plate or flat, ground flush
    ref: Table 8.3, detail 1
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: butt-flush
    site: toe
    priority: 3
    applies_when: {type: transverse_butt, penetration: full, weld_sides: both, weld_cap: flush, ndt: true, member: plate, transition: none}
    sets: {size_rule: butt, toe_governs: false}
    rows:
      - {category: "112"}
    requirements:
      - The weld is ground flush along the stress.
      - Run-on and run-off tabs are used and removed, and the plate edges are ground along the stress.
      - Welded from both sides, and checked by non-destructive testing.

  - id: "8.3/2"
    kind: detail
    title: Splice in a girder flange or web before assembly, ground flush
    ref: Table 8.3, detail 2
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: butt-flush
    site: toe
    priority: 3
    applies_when:
      type: transverse_butt
      penetration: full
      weld_sides: both
      weld_cap: flush
      ndt: true
      member: girder_part
      transition: none
    sets: {size_rule: butt, toe_governs: false}
    rows:
      - {category: "112"}
    requirements:
      - The weld is ground flush along the stress.
      - Run-on and run-off tabs are used and removed, and the plate edges are ground along the stress.
      - Welded from both sides, and checked by non-destructive testing.

  - id: "8.3/3"
    kind: detail
    title: Splice of a whole rolled section without cope holes, ground flush
    ref: Table 8.3, detail 3
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: section-splice-no-cope-flush
    site: toe
    priority: 3
    applies_when:
      type: transverse_butt
      penetration: full
      weld_sides: both
      weld_cap: flush
      ndt: true
      member: rolled_section
      cope_holes: false
      transition: none
    sets: {size_rule: butt, toe_governs: false}
    rows:
      - {category: "112"}
    requirements:
      - The weld is ground flush along the stress.
      - Run-on and run-off tabs are used and removed, and the plate edges are ground along the stress.
      - Welded from both sides, and checked by non-destructive testing.
      - The section is cut and joined again, so that both ends match.

  - id: "8.3/4"
    kind: detail
    title: Plate splice tapered in width or thickness, ground flush
    ref: Table 8.3, detail 4
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: butt-tapered-flush
    site: toe
    priority: 3
    applies_when:
      type: transverse_butt
      penetration: full
      weld_sides: both
      weld_cap: flush
      ndt: true
      member: [plate, girder_part]
      transition: [tapered_thickness, tapered_width]
      taper_slope: {le: 0.25}
    sets: {size_rule: butt, toe_governs: false}
    rows:
      - {category: "112"}
    requirements:
      - The weld is ground flush along the stress.
      - Run-on and run-off tabs are used and removed, and the plate edges are ground along the stress.
      - Welded from both sides, and checked by non-destructive testing.
      - The transition is free of notches (one source asks this).

  - id: "8.3/5"
    kind: detail
    title: Splice in a plate or flat, with a cap up to 10%, welded flat
    ref: Table 8.3, detail 5
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: butt-two-sided
    site: toe
    priority: 2
    applies_when:
      type: transverse_butt
      penetration: full
      weld_sides: both
      weld_cap: low
      ndt: true
      member: [plate, girder_part]
      flat_position: true
      transition: none
    sets: {size_rule: butt}
    rows:
      - {category: "90"}
    requirements:
      - The cap meets the plate smoothly.
      - Run-on and run-off tabs are used and removed, and the plate edges are ground along the stress.
      - Welded from both sides, and checked by non-destructive testing.

  - id: "8.3/6"
    kind: detail
    title: Splice of a whole rolled section without cope holes, with a cap up to 10%
    ref: Table 8.3, detail 6
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: section-splice-no-cope
    site: toe
    priority: 2
    applies_when:
      type: transverse_butt
      penetration: full
      weld_sides: both
      weld_cap: low
      ndt: true
      member: rolled_section
      cope_holes: false
      transition: none
    sets: {size_rule: butt}
    rows:
      - {category: "90"}
    requirements:
      - The cap meets the plate smoothly.
      - Run-on and run-off tabs are used and removed, and the plate edges are ground along the stress.
      - Welded from both sides, and checked by non-destructive testing.

  - id: "8.3/7"
    kind: detail
    title: Tapered plate splice, with a cap up to 10%, welded flat
    ref: Table 8.3, detail 7
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: butt-tapered-thickness
    site: toe
    priority: 2
    applies_when:
      type: transverse_butt
      penetration: full
      weld_sides: both
      weld_cap: low
      ndt: true
      member: [plate, girder_part]
      flat_position: true
      transition: [tapered_thickness, tapered_width]
      taper_slope: {le: 0.25}
    sets: {size_rule: butt}
    rows:
      - {category: "90"}
    requirements:
      - The cap meets the plate smoothly.
      - Run-on and run-off tabs are used and removed, and the plate edges are ground along the stress.
      - Welded from both sides, and checked by non-destructive testing.
      - The transition is machined free of notches (one source asks this of details 5 and 6 too).

  - id: "8.3/8"
    kind: detail
    title: Splice of a whole rolled section with cope holes, ground flush
    ref: Table 8.3, detail 8
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: section-splice-flush
    site: toe
    priority: 3
    applies_when:
      type: transverse_butt
      penetration: full
      weld_sides: both
      weld_cap: flush
      ndt: true
      member: rolled_section
      cope_holes: true
      transition: none
    sets: {size_rule: butt, toe_governs: false}
    rows:
      - {category: "90"}
    requirements:
      - The weld is ground flush along the stress.
      - Run-on and run-off tabs are used and removed, and the plate edges are ground along the stress.
      - Welded from both sides, and checked by non-destructive testing.
      - The two sections are alike, with no mismatch from rolling tolerances.

  - id: "8.3/9"
    kind: detail
    title: Splice of a welded plate girder without cope holes, with a cap up to 20%
    ref: Table 8.3, detail 9
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: girder-splice
    site: toe
    priority: 1
    applies_when:
      type: transverse_butt
      penetration: full
      weld_sides: both
      weld_cap: [low, normal]
      ndt: true
      member: plate_girder
      cope_holes: false
      transition: none
    sets: {size_rule: butt}
    rows:
      - {category: "80"}
    requirements:
      - The cap meets the plate smoothly.
      - Run-on and run-off tabs are used and removed, and the plate edges are ground along the stress.
      - Welded from both sides, and checked by non-destructive testing.

  - id: "8.3/10"
    kind: detail
    title: Splice of a whole rolled section with cope holes, with a cap up to 10%
    ref: Table 8.3, detail 10
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: section-splice
    site: toe
    priority: 1
    applies_when:
      type: transverse_butt
      penetration: full
      weld_sides: both
      weld_cap: low
      ndt: true
      member: rolled_section
      cope_holes: true
      transition: none
    sets: {size_rule: butt}
    rows:
      - {category: "80"}
    requirements:
      - The cap meets the plate smoothly.
      - Run-on and run-off tabs are used and removed, and the plate edges are ground along the stress.
      - Welded from both sides, and checked by non-destructive testing.

  - id: "8.3/11"
    kind: detail
    title: Splice in a plate, flat, rolled section or girder, with a cap up to 20%
    ref: Table 8.3, detail 11
    evidence: {level: secondary, sources: [kryova, semio, epfl, circolare]}
    sketch: butt-two-sided-or-tapered
    site: toe
    applies_when:
      - {type: transverse_butt, penetration: full, weld_sides: both, weld_cap: [flush, low, normal], ndt: true, member: [plate, girder_part, plate_girder], transition: none}
      - {type: transverse_butt, penetration: full, weld_sides: both, weld_cap: [flush, low, normal], ndt: true, member: rolled_section, cope_holes: false, transition: none}
      - {type: transverse_butt, penetration: full, weld_sides: both, weld_cap: [flush, low, normal], ndt: true, member: [plate, girder_part, plate_girder], transition: [tapered_thickness, tapered_width], taper_slope: {le: 0.25}}
    sets: {size_rule: butt}
    rows:
      - {when: {transition: none}, category: "80"}
      - when: {transition: [tapered_thickness, tapered_width]}
        category: "80"
        interpretation: The detail does not name tapers; one of 1 in 4 or flatter is allowed, as for details 4 and 7.
    requirements:
      - The cap meets the plate smoothly.
      - Run-on and run-off tabs are used and removed, and the plate edges are ground along the stress.
      - Welded from both sides, and checked by non-destructive testing.

  - id: "8.3/12"
    kind: detail
    title: Splice of a whole rolled section without cope holes, untested
    ref: Table 8.3, detail 12
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: section-splice-no-cope
    site: toe
    priority: -1
    applies_when: {type: transverse_butt, penetration: full, weld_sides: both, member: rolled_section, cope_holes: false, transition: none}
    rows:
      - {category: "63"}
    requirements:
      - Run-on and run-off tabs are used and removed, and the plate edges are ground along the stress.
      - Welded from both sides.

  - id: "8.3/13"
    kind: detail
    title: Butt weld from one side, without backing
    ref: Table 8.3, detail 13
    evidence: {level: secondary, sources: [kryova, semio, epfl, circolare]}
    sketch: butt-one-sided
    site: toe
    applies_when:
      - {type: transverse_butt, penetration: full, weld_sides: one}
      - {type: transverse_butt, penetration: partial}
    valid_when:
      - {transition: none}
      - {transition: [tapered_thickness, tapered_width], taper_slope: {le: 0.25}}
    sets: {toe_governs: false}
    rows:
      - {when: {penetration: full, ndt: false}, category: "36"}
      - when: {penetration: full, ndt: true, transition: none}
        category: "71"
        sets: {size_rule: butt}
        requirements:
          - Testing proves full penetration.
      - when: {penetration: full, ndt: true, transition: [tapered_thickness, tapered_width]}
        category: "36"
        interpretation: The row for a tested weld names no change of section, so the untested row is used.
      - when: {penetration: partial}
        category: "36"
        evidence: {level: secondary, sources: [epfl]}
        interpretation: The table has no row for incomplete penetration. This detail is used by analogy, and the root is checked too.
        requirements:
          - Less than half the thickness is unfused. Such a weld is best avoided under fatigue.
    requirements:
      - Run-on and run-off tabs are removed, and the plate edges are ground along the stress (one source asks this).

  - id: "8.3/14"
    kind: detail
    title: Splice on a backing strip, flat or curved plate
    ref: Table 8.3, detail 14
    evidence: {level: secondary, sources: [kryova, semio, circolare], note: "For fillets that end exactly 10 mm from the edge the sources differ: Kryova gives 71, semio gives 50, and Circolare 7/2019 asks for more than 10 mm."}
    sketch: butt-backing
    site: toe
    priority: 1
    applies_when:
      type: transverse_butt
      penetration: full
      weld_sides: backing
      transition: none
      backing_edge_distance: {ge: 10}
      backing_fits: true
    sets: {size_rule: butt, toe_governs: false}
    rows:
      - {category: "71"}
    requirements:
      - Tack welds lie inside the butt weld.

  - id: "8.3/15"
    kind: detail
    title: Tapered splice on a backing strip
    ref: Table 8.3, detail 15
    evidence: {level: secondary, sources: [kryova, semio, circolare], note: "For fillets that end exactly 10 mm from the edge the sources differ: Kryova gives 71, semio gives 50, and Circolare 7/2019 asks for more than 10 mm."}
    sketch: butt-backing-tapered
    site: toe
    priority: 1
    applies_when:
      type: transverse_butt
      penetration: full
      weld_sides: backing
      transition: [tapered_thickness, tapered_width]
      taper_slope: {le: 0.25}
      backing_edge_distance: {ge: 10}
      backing_fits: true
    sets: {size_rule: butt, toe_governs: false}
    rows:
      - {category: "71"}
    requirements:
      - Tack welds lie inside the butt weld.

  - id: "8.3/16"
    kind: detail
    title: Splice on a backing strip whose fillets end near the edge, or whose fit is not assured
    ref: Table 8.3, detail 16
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: butt-backing-or-tapered
    site: toe
    applies_when:
      - {type: transverse_butt, penetration: full, weld_sides: backing, transition: none}
      - {type: transverse_butt, penetration: full, weld_sides: backing, transition: [tapered_thickness, tapered_width], taper_slope: {le: 0.25}}
    sets: {size_rule: butt, toe_governs: false}
    rows:
      - {category: "50"}

  - id: "8.3/17"
    kind: detail
    title: Splice between unequal thicknesses, without a taper
    ref: Table 8.3, detail 17
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    sketch: butt-step
    site: toe
    applies_when: {type: transverse_butt, penetration: full, weld_sides: both, transition: thickness_step}
    valid_when: {step_ratio: {ge: 1}}
    sets: {size_rule: step}
    rows:
      - {category: "71"}
    requirements:
      - The thickness is that of the thinner plate. Any offset of the centrelines is given as misalignment.

  - id: "8.3/18"
    kind: detail
    title: Butt weld where flanges cross
    ref: Table 8.3, detail 18
    evidence: {level: secondary, sources: [kryova, semio]}
    sketch: crossing-flanges-square
    site: toe
    applies_when: {type: crossing_flanges, end_shape: [square, sloped]}
    rows:
      - {category: "40"}
    also:
      - site: through_member
        sets: {toe_governs: false}
        stress_from: {}
        rows_of: "8.4/5"
        requirements:
          - The member that runs through is checked as for an edge attachment (Table 8.4, details 4 and 5), on its own stress.

  - id: "8.3/19"
    kind: detail
    title: Butt weld where flanges cross, with a transition radius
    ref: Table 8.3, detail 19
    evidence:
      level: secondary
      sources: [kryova, semio]
      note: The English and German editions are reported to point to different tables; the English is followed.
    sketch: crossing-flanges-radius
    site: toe
    applies_when: {type: crossing_flanges, end_shape: radius}
    sets: {toe_governs: false}
    rows_of: "8.4/4"
    interpretation: ℓ is read as the attachment's length, as one source says; if unsure, give the larger of that and the plate's width. A radius over 150 mm is read as giving 90 whatever r/ℓ is.
    requirements:
      - The radius is cut before welding, and then ground along the stress until the toe is gone.
    also:
      - site: through_member
        sets: {toe_governs: false}
        stress_from: {}
        rows_of: "8.4/4"
        requirements:
          - The member that runs through is checked as for an edge attachment (Table 8.4, details 4 and 5), on its own stress.
