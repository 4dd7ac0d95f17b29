# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table 17(a): unwelded details. All of Table 17 is recalled; a type number is cited only where it is not doubtful.
facts:
  polished: {type: boolean, question: "Is the member machined and polished all over?"}
  thread_stress_raised: {type: boolean, question: "Is the stress given the raised one that clause 6.5 defines for threads?"}

rules:
  - {id: default.polished, kind: default, gives: polished, value: false, reason: "The member is not polished, which makes no difference to the curve."}

  - id: limit.polished
    kind: limit
    title: A polished member has its edges machined too.
    ref: Table 17(a), type 1.1
    evidence: {level: unverified}
    applies_when: {type: plain_member, polished: true, edge_finish: [machine_gas_cut, hand_cut_dressed, sawn, sheared], category_stated: false}
    valid_when: {edge_finish: machined}

  - id: limit.plain-member
    kind: limit
    title: A plain member has no notch. Describe one by type = notch.
    ref: Table 17(a)
    evidence: {level: unverified}
    applies_when: {type: plain_member, notch_factor: {gt: 1}, category_stated: false}
    valid_when: {notch_factor: {le: 1}}

  - id: limit.punched-holes
    kind: limit
    title: The holes are drilled or reamed.
    ref: Table 17(a)
    evidence: {level: unverified, note: "Recalled for open holes, and read as holding for these joints too."}
    applies_when: {type: bolted_joint, bolt_type: [preloaded, rivet], hole_making: punched, category_stated: false}
    valid_when: {hole_making: [drilled, reamed]}

  - id: limit.thread-stress
    kind: limit
    title: Class B holds for a thread only with the raised stress of clause 6.5.
    ref: Table 17(a), type 1.12
    evidence: {level: unverified}
    applies_when:
      - {type: bolt_tension, given_range: {ge: 0}, category_stated: false}
      - {type: bolt_tension, given_range: {ge: 0}, category_stated: true, table_category: [B, C, D, E]}
    valid_when: {thread_stress_raised: true}
    ask: true

  - id: "17a/polished"
    kind: detail
    title: Plain uniform steel, machined and polished all over
    ref: Table 17(a), type 1.1
    evidence: {level: unverified}
    site: parent
    priority: 1
    applies_when: {type: plain_member, polished: true}
    sets: {welded: false}
    rows:
      - {category: B, interpretation: "The table gives class A, which has no curve; class B is used."}

  - id: "17a/plain"
    kind: detail
    title: Plain steel with edges as rolled, or machined or ground smooth
    ref: Table 17(a), type 1.2
    evidence: {level: unverified}
    site: parent
    applies_when: {type: plain_member, edge_finish: [as_rolled, machined]}
    sets: {welded: false}
    rows:
      - {category: B}

  - id: "17a/flame-cut"
    kind: detail
    title: Plain steel with edges flame-cut by a controlled procedure
    ref: Table 17(a)
    evidence: {level: unverified}
    sketch: cut-edge
    site: parent
    applies_when: {type: plain_member, edge_finish: machine_gas_cut}
    sets: {welded: false}
    rows:
      - {category: C}

  - id: "17a/aperture"
    kind: detail
    title: Opening or re-entrant corner
    ref: Table 17(a)
    evidence: {level: unverified}
    site: parent
    applies_when: {type: notch, edge_finish: [as_rolled, machined, machine_gas_cut]}
    sets: {welded: false, notch_in_detail: true}
    stress_from: {direct: notch_factor}
    rows:
      - {when: {edge_finish: [as_rolled, machined]}, category: B}
      - {when: {edge_finish: machine_gas_cut}, category: C}
    requirements:
      - The stress at the site includes the concentration factor.

  - id: "17a/hole"
    kind: detail
    title: Small drilled or reamed hole
    ref: Table 17(a)
    evidence: {level: unverified}
    site: parent
    applies_when: {type: hole}
    valid_when: {hole_making: [drilled, reamed]}
    sets: {welded: false}
    rows:
      - {category: D}
    requirements:
      - The stress is that on the net section.
      - The hole is of the size of a bolt hole. A larger opening is described by type = notch.

  - id: "17a/friction-grip"
    kind: detail
    title: Double-cover splice with friction-grip bolts
    ref: Table 17(a)
    evidence: {level: unverified}
    site: parent
    applies_when: {type: bolted_joint, bolt_type: preloaded, shear_planes: double}
    sets: {welded: false}
    rows:
      - {category: C}
    requirements:
      - The stress is that on the net section, unless the standard itself allows the gross one.

  - id: "17a/riveted"
    kind: detail
    title: Riveted joint
    ref: Table 17(a)
    evidence: {level: unverified}
    sketch: riveted
    site: parent
    applies_when: {type: bolted_joint, bolt_type: rivet}
    sets: {welded: false}
    rows:
      - {category: D}
    requirements:
      - The stress is that on the net section.

  - id: "17a/black-bolts"
    kind: detail
    title: Joint with black bolts in clearance holes
    ref: Table 17(a)
    evidence: {level: unverified, note: "Doubtful, but G is also the class of unclassified details."}
    sketch: bolted-single
    site: parent
    applies_when: {type: bolted_joint, bolt_type: clearance}
    sets: {welded: false}
    rows:
      - {category: G}
    requirements:
      - The stress is that on the net section.

  - id: "17a/thread"
    kind: detail
    title: Bolt thread in tension
    ref: Table 17(a), type 1.12
    evidence: {level: unverified}
    site: thread
    applies_when: {type: bolt_tension}
    sets: {welded: false}
    stress_from: {}
    rows:
      - {category: B}
    interpretation: Class B holds only with the raised stress of clause 6.5, which is not in these rules. With a plain stress on the thread the result is unsafe.
    requirements:
      - The stress given is the one that clause 6.5 defines.
