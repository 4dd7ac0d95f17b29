# yaml-language-server: $schema=../../../schema/rules.schema.json
# Fig. 4.6.27a, Nos 01 to 09: parent metal
facts:
  blasted: {type: boolean, question: "Is the surface sand-blasted?"}
  edge_chamfered: {type: boolean, question: "Are the edges chamfered, in the better workmanship class?"}

rules:
  - {id: default.blasted, kind: default, gives: blasted, value: false, reason: "The surface is not blasted, which makes no difference to the class."}
  - {id: default.edge-chamfered, kind: default, gives: edge_chamfered, value: false, reason: No credit is taken for chamfered edges.}

  - id: notch-factor
    kind: formula
    title: Fatigue notch factor, after Neuber
    ref: formula 4.6.4
    evidence: {level: secondary, sources: [handbook], note: The copy prints Kt on both sides; the left one is read as Kf.}
    gives: fatigue_notch_factor
    symbol: K_f
    formula: 1 + (notch_factor - 1) / (1 + 0.6 / sqrt(notch_radius))

  - id: notch-edge
    kind: table
    title: Class of the notch's edge without the notch
    ref: formula 4.6.3, and Fig. 4.6.27a, Nos 05 to 07
    evidence: {level: secondary, sources: [handbook]}
    gives: notch_edge_class
    symbol: C_edge
    if_unknown: {value: 215, reason: The notch is machined or ground.}
    rows:
      - {when: {edge_finish: machined}, value: 215}
      - when: {edge_finish: [as_rolled, sawn, sheared]}
        value: 156
        interpretation: &rough The formula starts from the class of ground metal, 215. For a rougher notch it starts here from the class of that edge.
      - {when: {edge_finish: [machine_gas_cut, hand_cut_dressed], edge_chamfered: true}, value: 112, interpretation: *rough}
      - {when: {edge_finish: [machine_gas_cut, hand_cut_dressed], edge_chamfered: false}, value: 90, interpretation: *rough}

  - id: notch-surface
    kind: table
    title: Class of the surface beside the notch
    ref: Fig. 4.6.27a, Nos 01 to 04
    evidence: {level: secondary, sources: [handbook]}
    gives: notch_surface_class
    symbol: C_surface
    if_unknown: {value: 215, reason: The surface beside the notch is not of a lower class than the notch; give surface to check it.}
    rows:
      - {when: [{weathering_steel: true}, {weathering_steel: false, surface: rusting}], value: 140}
      - {when: {weathering_steel: false, surface: [rolled_moderate, galvanised]}, value: 156}
      - {when: {weathering_steel: false, surface: rolled_good}, value: 175}
      - {when: {weathering_steel: false, surface: ground}, value: 215}

  - {id: notched, kind: definition, title: The joint is a notch, gives: notched, formula: "type == 'notch' if given(type) else given(notch_factor)"}

  - id: "01"
    kind: detail
    title: Parent metal with a ground surface; or a notch whose concentration factor is known
    ref: Fig. 4.6.27a, No 01
    evidence: {level: secondary, sources: [handbook]}
    synonyms: [Kt]
    sketch: ground-or-notch
    site: parent
    applies_when:
      - {type: plain_member, surface: ground}
      - {type: notch}
    rows:
      - when: {notched: false}
        category: "215"
        interpretation: Class 215 lies outside the series and has no printed slope; the slope follows the rule of the other high classes.
      - when: {notched: true}
        formula: min(notch_edge_class / fatigue_notch_factor, notch_surface_class)
        ref: formula 4.6.3
        sets: {notch_in_detail: true}
        interpretation: A class from Kt is approximate, and an addition of the handbook.
        requirements:
          - The stress is the nominal stress to which Kt refers.

  - id: "02"
    kind: detail
    title: Parent metal with a rolled surface
    ref: Fig. 4.6.27a, No 02
    evidence: {level: secondary, sources: [handbook]}
    site: parent
    applies_when: {type: plain_member, surface: [rolled_good, rolled_moderate, rusting], blasted: false}
    rows:
      - {when: {surface: rolled_good}, category: "175"}
      - {when: {surface: rolled_moderate}, category: "156"}
      - {when: {surface: rusting}, category: "140"}

  - id: "03"
    kind: detail
    title: Parent metal with a sand-blasted surface
    ref: Fig. 4.6.27a, No 03
    evidence: {level: secondary, sources: [handbook]}
    site: parent
    applies_when: {type: plain_member, surface: [rolled_good, rolled_moderate, rusting], blasted: true}
    rows_of: "02"
    requirements:
      - Blasting leaves the class of the surface or edge as it was (Nos 02 and 04 to 07).

  - id: "04"
    kind: detail
    title: Parent metal with a hot-dip zinc coat
    ref: Fig. 4.6.27a, No 04
    evidence: {level: secondary, sources: [handbook]}
    site: parent
    applies_when: {type: plain_member, surface: galvanised}
    rows:
      - {category: "156"}

  - id: "05"
    kind: detail
    title: Sawn edge
    ref: Fig. 4.6.27a, No 05
    evidence: {level: secondary, sources: [handbook]}
    sketch: cut-edge-smooth
    site: edge
    applies_when: {type: plain_member, edge_finish: sawn}
    rows:
      - {when: {edge_chamfered: false}, category: "156", requirements: [Workmanship class GB.]}
      - {when: {edge_chamfered: true}, category: "175", requirements: [Workmanship class GA.]}

  - id: "06"
    kind: detail
    title: Sheared edge
    ref: Fig. 4.6.27a, No 06
    evidence: {level: secondary, sources: [handbook]}
    sketch: cut-edge-smooth
    site: edge
    applies_when: {type: plain_member, edge_finish: sheared}
    sets: {plain_surface: false}
    rows_of: "05"

  - id: "07"
    kind: detail
    title: Thermally cut edge
    ref: Fig. 4.6.27a, No 07
    evidence: {level: secondary, sources: [handbook]}
    sketch: cut-edge
    site: edge
    applies_when: {type: plain_member, edge_finish: [machine_gas_cut, hand_cut_dressed]}
    sets: {plain_surface: false}
    rows:
      - {when: {edge_chamfered: false}, category: "90", requirements: [The roughness is under 0.3 mm.]}
      - when: {edge_chamfered: true}
        category: "112"
        requirements:
          - The corners are machined to a 2 mm chamfer, and the roughness is under 0.2 mm.

  - id: "08"
    kind: detail
    title: Open round hole
    ref: Fig. 4.6.27a, No 08
    evidence: {level: secondary, sources: [handbook]}
    site: parent
    applies_when: {type: hole}
    sets: {hole_rule: open}
    rows:
      - {when: {hole_edge_ratio: {lt: 1.5}}, not_covered: The hole is nearer to the edge than 1.5 diameters.}
      - {when: {hole_edge_ratio: {ge: 1.5, lt: 3}}, category: "71"}
      - {when: {hole_edge_ratio: {ge: 3}}, category: "80"}
    requirements:
      - The stress may be taken on the gross area.

  - id: "09"
    kind: detail
    title: Stud, welded by machine
    ref: Fig. 4.6.27a, No 09
    evidence: {level: secondary, sources: [handbook]}
    site: toe
    applies_when: {type: stud}
    sets: {weld_kind: other}
    rows:
      - {category: "63"}
    requirements:
      - The stud is flash-welded by machine, to the quality that the Swedish road administration's rules ask.
