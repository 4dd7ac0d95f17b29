# yaml-language-server: $schema=../../../schema/rules.schema.json
# Fig. 4.6.27a: facts that put a joint outside its class
rules:
  - id: limit.stress-direction
    kind: limit
    title: A joint of this type is stressed across its weld. Stress along it goes under loading.sites.parallel.
    ref: Fig. 4.6.27a
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {type: [transverse_butt, cruciform, tube_end_plate], site: toe, stress_direction: parallel}
    valid_when: {stress_direction: perpendicular}

  - id: limit.short-attachment
    kind: limit
    title: A transverse attachment is under 100 mm long; a longer one is a cleat or a cover plate.
    ref: Fig. 4.6.27a, No 38
    evidence: {level: secondary, sources: [handbook], note: "The limit is printed for cleats, and read as holding for other attachments too."}
    applies_when: {type: transverse_attachment}
    valid_when: {attachment_length: {lt: 100}}

  - id: limit.attachment-on-face
    kind: limit
    title: The attachment is on the plate's face. For one on its edge, see Nos 20, 21, 28, 29, 35 and 36.
    ref: Fig. 4.6.27a, No 41
    evidence: {level: unverified, note: The figure was not seen.}
    applies_when: {type: longitudinal_attachment}
    valid_when: {edge_distance: {gt: 0}}

  - id: limit.returned-weld
    kind: limit
    title: The stiffener's weld is returned round its ends.
    ref: Fig. 4.6.27a, Nos 43 to 45
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {type: transverse_attachment, attached_to: [girder, girder_inner_support, box_girder], weld_returned: false}
    valid_when: {weld_returned: true}

  - id: limit.cover-plate-end-weld
    kind: limit
    title: At quality WA a cover plate has a dressed end weld.
    ref: Fig. 4.6.27a, No 48
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {type: cover_plate_end, weld_quality: WA, end_weld: none}
    valid_when: {end_weld: [transverse, reinforced]}

  - id: limit.weathering-surface
    kind: limit
    title: Exposed weathering steel is described by surface = rusting.
    ref: Fig. 4.6.27a, No 02
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {type: plain_member, weathering_steel: true, category_stated: false}
    valid_when: {surface: rusting}

  - id: limit.along-weld
    kind: limit
    title: This class is for stress along the weld. A fillet weld that is loaded across is a cruciform or lap joint.
    ref: Fig. 4.6.27a, Nos 30, 31, 46, 47 and 51
    evidence: {level: secondary, sources: [handbook]}
    applies_when:
      - {type: longitudinal_weld, weld_form: [web_stiffener, cover_plate], stress_direction: perpendicular, category_stated: false}
      - {type: longitudinal_weld, penetration: none, site: toe, stress_direction: perpendicular, detail_named: false}
    valid_when: {stress_direction: parallel}

  - id: limit.across-attachment
    kind: limit
    title: A transverse attachment's class is for stress across it. Under stress along it, it is a longitudinal attachment.
    ref: Fig. 4.6.27a, Nos 39, 40 and 43 to 45
    evidence: {level: unverified, note: The figure was not seen.}
    applies_when:
      - {type: transverse_attachment, site: parallel, category_stated: false}
      - {type: transverse_attachment, stress_direction: parallel, detail_named: false, category_stated: false}
    valid_when: {stress_direction: perpendicular}

  - id: limit.along-attachment
    kind: limit
    title: A longitudinal attachment's class is for stress along it. Under stress across it, it is a transverse attachment.
    ref: Fig. 4.6.27a, No 41
    evidence: {level: unverified, note: The figure was not seen.}
    applies_when:
      - {type: longitudinal_attachment, site: perpendicular, category_stated: false}
      - {type: longitudinal_attachment, site: toe, stress_direction: perpendicular, detail_named: false}
    valid_when: {stress_direction: parallel}

  - id: limit.whole-girder
    kind: limit
    title: Nos 10 to 16 are for plates. The splice of a whole girder is No 18 or 19.
    ref: Fig. 4.6.27a, Nos 18 and 19
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {detail_named: true, type: longitudinal_weld, weld_kind: butt, member: [plate_girder, rolled_section], site: toe, stress_direction: perpendicular}
    valid_when: {member: [plate, girder_part]}

  - id: limit.taper
    kind: limit
    title: The taper is 1 in 4 or flatter. For a steeper one, name the joint that the handbook's figure shows.
    document: fatigue-kb
    ref: a limit on the safe side, as the figures of Nos 15 to 17 were not seen
    evidence: {level: unverified}
    applies_when: {type: transverse_butt, transition: [tapered_thickness, tapered_width], taper_slope: {gt: 0.25}, detail_named: false, category_stated: false}
    valid_when: {taper_slope: {le: 0.25}}

  - id: limit.full-penetration
    kind: limit
    title: The butt weld penetrates fully.
    ref: Fig. 4.6.27a, Nos 20, 21, 26, 28 and 29
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {type: [beam_to_column, gusset_connection], weld_kind: butt, penetration: [partial, none], category_stated: false}
    valid_when: {penetration: full}

  - id: limit.sealed-root
    kind: limit
    title: The root has a sealing run.
    ref: Fig. 4.6.27a, Nos 20 and 21
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {type: gusset_connection, gusset_weld: butt, weld_sides: [one, backing], category_stated: false}
    valid_when: {weld_sides: both}

  - id: limit.sealed-tee
    kind: limit
    title: The T-butt weld is made from both sides, or its root has a sealing run.
    ref: Fig. 4.6.27a, Nos 26, 28 and 29
    evidence: {level: unverified, note: The figure was not seen.}
    applies_when:
      - {type: beam_to_column, weld_sides: [one, backing], category_stated: false}
      - {type: gusset_connection, gusset_weld: tee_butt, weld_sides: [one, backing], category_stated: false}
    valid_when: {weld_sides: both}

  - id: limit.unloaded-attachment
    kind: limit
    title: The attachment's weld carries no load. One that does is a cruciform or a gusset_connection.
    ref: Fig. 4.6.27a, No 41
    evidence: {level: secondary, sources: [handbook], note: "Printed for No 41, and read as holding for transverse attachments too."}
    applies_when: {type: [transverse_attachment, longitudinal_attachment], weld_carries_load: true, category_stated: false}
    valid_when: {weld_carries_load: false}

  - id: limit.dressed-slope
    kind: limit
    title: The end weld is dressed to 1 in 3 or flatter. A steeper one is described by end_weld = transverse.
    ref: Fig. 4.6.27a, No 50
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {type: cover_plate_end, end_weld: reinforced, weld_quality: WA, taper_slope: {gt: "1/3"}, category_stated: false}
    valid_when: {taper_slope: {le: "1/3"}}

  - id: limit.symmetric-lap
    kind: limit
    title: The lap joint is symmetric, with a plate on each side.
    ref: Fig. 4.6.27a, Nos 54 and 55
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {type: lap_joint, shear_planes: single, category_stated: false}
    valid_when: {shear_planes: double}

  - id: limit.machine-stud
    kind: limit
    title: The stud is welded by machine.
    ref: Fig. 4.6.27a, No 09
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {type: stud, welding_process: manual, category_stated: false}
    valid_when: {welding_process: automatic}

  - id: limit.ground-all-over
    kind: limit
    title: Class 215 needs the edges ground too. With edges as rolled, give their rolled surface.
    ref: Fig. 4.6.27a, Nos 01 and 02
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {type: plain_member, surface: ground, edge_finish: as_rolled, category_stated: false}
    valid_when: {edge_finish: machined}

  - id: limit.plain-member
    kind: limit
    title: A plain member has no notch. Describe one by type = notch.
    ref: formula 4.6.3
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {type: plain_member, notch_factor: {gt: 1}, category_stated: false}
    valid_when: {notch_factor: {le: 1}}
