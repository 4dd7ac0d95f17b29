# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table 8.1: plain members and bolted joints
rules:
  - id: limit.load-reversal
    kind: limit
    title: The load on the bolts does not reverse.
    ref: Table 8.1, details 13 and 15
    evidence: {level: secondary, sources: [semio, circolare]}
    applies_when:
      - {type: bolted_joint, bolt_type: clearance}
      - {type: bolt_shear, bolt_type: [preloaded, clearance, injection_preloaded, injection]}
    valid_when:
      - {lowest_stress: {ge: 0}}
      - {highest_stress: {le: 0}}


  - id: limit.hole-edge
    kind: limit
    title: A hole is at least 1.5 diameters from the edge (give the distance from its centre).
    ref: Table 8.1, details 8 to 13
    evidence: {level: secondary, sources: [semio], note: "The diameter is read as that of the hole, which is on the safe side. Circolare 7/2019 does not give this limit."}
    applies_when: {type: [hole, bolted_joint], hole_edge_ratio: {gt: 0}}
    valid_when: {hole_edge_ratio: {ge: 1.5}}

  - id: "8.1/1"
    kind: detail
    title: Rolled plate or flat
    ref: Table 8.1, detail 1
    evidence: {level: secondary, sources: [semio, haoinkel, circolare]}
    site: parent
    applies_when: {type: plain_member, edge_finish: as_rolled, product: plate}
    sets: {welded: false, weathering_sensitive: true}
    rows:
      - {category: "160"}
    requirements:
      - Sharp edges, surface flaws and rolling flaws are ground out.

  - id: "8.1/2"
    kind: detail
    title: Rolled section
    ref: Table 8.1, detail 2
    evidence: {level: secondary, sources: [semio, haoinkel, investmech, circolare]}
    sketch: rolled-section
    site: parent
    applies_when: {type: plain_member, edge_finish: as_rolled, product: rolled_section}
    sets: {welded: false, weathering_sensitive: true}
    rows:
      - {category: "160"}
    requirements:
      - Sharp edges, surface flaws and rolling flaws are ground out.

  - id: "8.1/3"
    kind: detail
    title: Seamless hollow section, round or rectangular
    ref: Table 8.1, detail 3
    evidence: {level: secondary, sources: [semio, haoinkel, circolare]}
    sketch: hollow-section
    site: parent
    applies_when: {type: plain_member, edge_finish: as_rolled, product: seamless_tube}
    sets: {welded: false, weathering_sensitive: true}
    rows:
      - {category: "160"}
    requirements:
      - Sharp edges, surface flaws and rolling flaws are ground out.

  - id: "8.1/4"
    kind: detail
    title: Sheared or machine gas-cut edge, dressed afterwards
    ref: Table 8.1, detail 4
    evidence: {level: secondary, sources: [semio, circolare]}
    sketch: cut-edge-smooth
    site: parent
    applies_when: {type: plain_member, edge_finish: machined}
    sets: {welded: false, weathering_sensitive: true}
    rows:
      - {category: "140"}
    requirements:
      - The edge is machined or ground, free of visible flaws and burrs; any scratches run along the stress.
      - Inside corners are ground to a slope of 1 in 4 or flatter, or given a stress concentration factor. No repair by weld refill.

  - id: "8.1/5"
    kind: detail
    title: Machine gas-cut edge with shallow even drag lines, or hand-cut edge dressed afterwards
    ref: Table 8.1, detail 5
    evidence: {level: secondary, sources: [semio, haoinkel, circolare], note: "Circolare 7/2019 may be read as asking that edge flaws are removed from a machine cut too."}
    sketch: cut-edge
    site: parent
    applies_when: {type: plain_member, edge_finish: [machine_gas_cut, hand_cut_dressed]}
    sets: {welded: false, weathering_sensitive: true}
    rows:
      - {when: {edge_finish: machine_gas_cut}, category: "125"}
      - when: {edge_finish: hand_cut_dressed}
        category: "125"
        evidence: {level: secondary, sources: [circolare]}
    requirements:
      - The cut quality meets EN 1090.
      - Inside corners are ground to a slope of 1 in 4 or flatter, or given a stress concentration factor. No repair by weld refill.

  - id: "8.1/6"
    kind: detail
    title: Rolled plate or flat in shear
    ref: Table 8.1, detail 6
    evidence:
      level: secondary
      sources: [semio, haoinkel, circolare]
      note: The sources give details 6 and 7 together; which number is the plate is inferred from their order.
    sketch: plate-shear
    site: shear
    stress: shear
    optional: true
    acts_with: parent
    applies_when:
      - {type: plain_member, product: plate}
      - {type: cruciform}
      - {type: transverse_butt, penetration: partial, shear_given: true}
      - {type: lap_joint, lap_welds: end, shear_given: true}
    sets: {welded: false}
    rows:
      - {when: {type: plain_member}, category: "100"}
      - when: {type: [cruciform, transverse_butt, lap_joint]}
        category: "100"
        evidence: {level: secondary, sources: [semio, haoinkel], note: "The table names unwelded products; that it serves the plate of a welded joint is inferred."}
        interpretation: Shear in the plate of a welded joint has no row of its own; that of plain plate is used.
    requirements:
      - The shear stress is V·S / (I·t).

  - id: "8.1/7"
    kind: detail
    title: Rolled or seamless section in shear
    ref: Table 8.1, detail 7
    evidence:
      level: secondary
      sources: [semio, haoinkel, circolare]
      note: The sources give details 6 and 7 together; which number is the plate is inferred from their order.
    sketch: section-shear
    site: shear
    stress: shear
    optional: true
    acts_with: parent
    applies_when: {type: plain_member, product: [rolled_section, seamless_tube]}
    sets: {welded: false}
    rows:
      - {category: "100"}
    requirements:
      - The shear stress is V·S / (I·t).

  - id: "8.1/8"
    kind: detail
    title: Symmetric double-cover joint with preloaded high-strength bolts
    ref: Table 8.1, detail 8
    evidence: {level: secondary, sources: [semio, haoinkel, circolare]}
    site: parent
    applies_when: {type: bolted_joint, shear_planes: double, bolt_type: [preloaded, injection_preloaded]}
    sets: {welded: false}
    rows:
      - {when: {bolt_type: preloaded}, category: "112"}
      - when: {bolt_type: injection_preloaded}
        category: "112"
        evidence: {level: secondary, sources: [circolare]}
    requirements:
      - The stress is that on the gross section.
      - End and edge distances are at least 1.5 d, and bolt spacings at least 2.5 d.

  - id: "8.1/9"
    kind: detail
    title: Double-cover joint with fitted bolts
    ref: Table 8.1, detail 9
    evidence: {level: secondary, sources: [semio, circolare]}
    site: parent
    applies_when: {type: bolted_joint, shear_planes: double, bolt_type: [fitted, injection]}
    sets: {welded: false}
    rows:
      - {when: {bolt_type: fitted}, category: "90"}
      - when: {bolt_type: injection}
        category: "90"
        evidence: {level: secondary, sources: [circolare]}
    requirements:
      - The stress is that on the net section.
      - End and edge distances are at least 1.5 d, and bolt spacings at least 2.5 d.
      - The bolts themselves are checked apart from this (type bolt_shear or bolt_tension) where they carry a stress range.

  - id: "8.1/10"
    kind: detail
    title: One-sided joint with preloaded high-strength or preloaded injection bolts
    ref: Table 8.1, detail 10
    evidence: {level: secondary, sources: [semio, haoinkel, circolare]}
    sketch: bolted-single
    site: parent
    applies_when: {type: bolted_joint, shear_planes: single, bolt_type: [preloaded, injection_preloaded]}
    sets: {welded: false}
    rows:
      - {category: "90"}
    requirements:
      - The stress is that on the gross section.
      - End and edge distances are at least 1.5 d, and bolt spacings at least 2.5 d.

  - id: "8.1/11"
    kind: detail
    title: Member with holes, under bending and axial force
    ref: Table 8.1, detail 11
    evidence: {level: secondary, sources: [semio, circolare]}
    site: parent
    applies_when: {type: hole}
    sets: {welded: false}
    rows:
      - {category: "90"}
    requirements:
      - The stress is that on the net section.
      - End and edge distances are at least 1.5 d, and bolt spacings at least 2.5 d.

  - id: "8.1/12"
    kind: detail
    title: One-sided joint with fitted bolts
    ref: Table 8.1, detail 12
    evidence: {level: secondary, sources: [semio, haoinkel, circolare]}
    sketch: bolted-single
    site: parent
    applies_when: {type: bolted_joint, shear_planes: single, bolt_type: [fitted, injection]}
    sets: {welded: false}
    rows:
      - {when: {bolt_type: fitted}, category: "80"}
      - when: {bolt_type: injection}
        category: "80"
        evidence: {level: secondary, sources: [circolare]}
    requirements:
      - The stress is that on the net section.
      - End and edge distances are at least 1.5 d, and bolt spacings at least 2.5 d.
      - The bolts themselves are checked apart from this (type bolt_shear or bolt_tension) where they carry a stress range.

  - id: "8.1/13"
    kind: detail
    title: Joint with non-preloaded bolts in clearance holes
    ref: Table 8.1, detail 13
    evidence: {level: secondary, sources: [semio, haoinkel, circolare], note: "Circolare 7/2019 prints this for bolts with preload, which clashes with its details 8 and 10 and is taken for a slip."}
    sketch: bolted-single
    site: parent
    applies_when: {type: bolted_joint, bolt_type: clearance}
    sets: {welded: false}
    rows:
      - {category: "50"}
    requirements:
      - The stress is that on the net section.
      - End and edge distances are at least 1.5 d, and bolt spacings at least 2.5 d.
      - The bolts themselves are checked apart from this (type bolt_shear or bolt_tension) where they carry a stress range.

  - id: "8.1/14"
    kind: detail
    title: Bolt or rod in tension, with a rolled or cut thread
    ref: Table 8.1, detail 14
    evidence: {level: secondary, sources: [semio, excerpts, circolare]}
    site: thread
    applies_when: {type: bolt_tension}
    sets: {welded: false, size_rule: bolt}
    rows:
      - {category: "50"}
    requirements:
      - The stress is that on the tensile stress area, with prying and bending included. Preload may lower its range.

  - id: "8.1/15"
    kind: detail
    title: Bolt in single or double shear
    ref: Table 8.1, detail 15
    evidence: {level: secondary, sources: [semio, haoinkel, circolare]}
    sketch: bolt-shear-either
    site: shank
    stress: shear
    applies_when: {type: bolt_shear}
    sets: {welded: false}
    stress_from: {shear: 1, direct: 1}
    rows:
      - {when: {bolt_type: fitted}, category: "100"}
      - {when: {bolt_type: [preloaded, clearance, injection_preloaded, injection], bolt_grade: ["5.6", "8.8", "10.9"]}, category: "100"}
      - when: {bolt_type: [preloaded, clearance, injection_preloaded, injection], bolt_grade: "4.6"}
        not_covered: A bolt that is not fitted must be of grade 5.6, 8.8 or 10.9.
      - {when: {bolt_type: rivet}, not_covered: The table has no rivets.}
    requirements:
      - The stress is the shear on the shank area.
      - No thread lies in the shear plane.
      - The bolt is fitted, or else of grade 5.6, 8.8 or 10.9 under a load that does not reverse.
