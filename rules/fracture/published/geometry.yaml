# yaml-language-server: $schema=../../../schema/rules.schema.json
# Stress intensity: K = M·σ·√(πa).
facts:
  geometry_factor: {section: crack, symbol: f, range: {ge: 0.01, le: 100}, synonyms: [M, f, Y], question: "What is the constant geometry factor?"}
  crack_type:
    section: crack
    synonyms: [type, shape]
    question: Where does the crack lie?
    options: {surface: Open to one face, internal: Buried in the plate, through: "Through the thickness, in the middle of the width"}
  aspect_ratio: {section: crack, symbol: a/c, range: {ge: 0, le: 1}, question: "What is the crack's depth over its half-length?"}
  at_weld_toe: {label: crack at a weld toe, section: crack, type: boolean, question: "Is the crack at a weld toe? For a fillet weld that carries load, or any other notch, give geometry_factor or m_curve instead."}
  weld_width: {section: crack, unit: mm, symbol: L, range: {gt: 0, le: 100000}, question: "How wide is the butt weld, toe to toe?"}
  loaded_in:
    label: stress through the plate
    section: crack
    question: How does the stress vary through the plate?
    options: {tension: It is uniform, bending: It is pure bending}

rules:
  - {id: default.crack-type, kind: default, gives: crack_type, value: surface, reason: The crack is open to one face.}
  - {id: default.aspect-ratio, kind: default, gives: aspect_ratio, value: 0, reason: "The crack is long (a/c = 0), the safe side."}
  - {id: default.loaded-in, kind: default, gives: loaded_in, value: tension, reason: The stress is uniform through the plate.}

  - id: full-size
    kind: definition
    title: Crack size that leaves no section
    gives: full_size
    symbol: a_t
    unit: mm
    formula: thickness if crack_type == 'surface' else (thickness / 2 if crack_type == 'internal' else plate_width / 2)
  - {id: depth-ratio, kind: definition, title: Share of the section that is cracked, gives: depth_ratio, symbol: a/t, formula: crack_size / full_size}
  - {id: toe-ratio, kind: definition, title: Toe to toe over thickness, gives: toe_ratio, symbol: L/t, formula: "(max(weld_width, attachment_length if given(attachment_length) else 0) if given(weld_width) else attachment_length) / thickness"}
  - {id: magnification, kind: definition, title: Geometry factor, gives: magnification, symbol: M, formula: geometry_factor if given(geometry_factor) else built_factor}
  - id: smallest-size
    kind: definition
    title: Smallest crack that the geometry factor covers
    gives: smallest_size
    unit: mm
    formula: 0 if given(geometry_factor) or crack_type != 'surface' else (0.001 * thickness if at_weld_toe else 0)

  - id: built-factor
    kind: formula
    title: Geometry factor from its parts
    document: &thesis Ghosh (1996)
    ref: equation 2.8
    evidence: {level: secondary, sources: [ghosh, handbook], note: "The handbook's M_k stands in for the thesis's F_G."}
    gives: built_factor
    symbol: M
    formula: shape_factor * surface_factor * width_factor * toe_factor

  - id: F_E
    kind: table
    title: Factor for an elliptical front
    document: *thesis
    ref: equations 2.15 and 2.16
    evidence: &ghosh {level: secondary, sources: [ghosh]}
    gives: shape_factor
    symbol: F_E
    rows:
      - {when: {crack_type: [surface, internal]}, formula: 1 / elliptic_e(1 - aspect_ratio ** 2), assumption: The crack keeps its shape as it grows.}
      - {when: {crack_type: through}, value: 1}

  - id: F_S
    kind: table
    title: Factor for a free surface
    document: Sheet Steel Handbook
    ref: formula 4.7.11
    evidence: {level: secondary, sources: [handbook, ghosh]}
    gives: surface_factor
    symbol: F_S
    rows:
      - {when: {crack_type: surface}, value: 1.12}
      - {when: {crack_type: internal}, value: 1, assumption: The crack lies at mid-thickness.}
      - {when: {crack_type: through}, value: 1, assumption: "The crack lies in the middle of the plate's width, clear of stress raisers."}

  - id: F_W
    kind: formula
    title: Factor for a finite section
    document: *thesis
    ref: equation 2.17
    evidence: {level: secondary, sources: [ghosh], note: "Printed for a surface crack. For a central crack, t is read as half the section."}
    gives: width_factor
    symbol: F_W
    formula: sqrt(2 / (pi * depth_ratio) * tan(pi * depth_ratio / 2))

  - id: toe-factor
    kind: table
    title: Factor for the weld toe
    document: Sheet Steel Handbook
    ref: formula 4.7.12
    evidence: &handbook {level: secondary, sources: [handbook]}
    gives: toe_factor
    symbol: M_k
    rows:
      - {when: {crack_type: surface, at_weld_toe: true}, formula: tabled_toe_factor, assumption: "The weld is a butt weld, or a fillet weld that carries no load."}
      - {when: {crack_type: surface, at_weld_toe: false}, value: 1, assumption: "The crack lies in a plain surface, clear of any notch."}
      - {when: {crack_type: [internal, through]}, value: 1}

  - id: limit.load-carrying
    kind: limit
    title: The M_k table is not for fillet welds that carry load. Give geometry_factor or m_curve.
    document: Sheet Steel Handbook
    ref: Fig. 4.7.8
    evidence: {level: secondary, sources: [handbook], note: A weld of full penetration is read as a butt weld.}
    applies_when: {geometry_source: parts, crack_type: surface, at_weld_toe: true, type: [cruciform, lap_joint]}
    valid_when: {type: cruciform, penetration: full}
    ask: true
  - id: limit.other-loaded-welds
    kind: limit
    title: The M_k table is not for fillet welds that carry load. Give geometry_factor or m_curve.
    document: Sheet Steel Handbook
    ref: Fig. 4.7.8
    evidence: {level: secondary, sources: [handbook], note: A weld of full penetration is read as a butt weld.}
    applies_when: {geometry_source: parts, crack_type: surface, at_weld_toe: true, loaded_weld: true}
    valid_when: {penetration: full, lapped: false}
    ask: true
  - {id: lapped, kind: definition, title: "One part lies on the other, so that its weld is a fillet", gives: lapped, incidental: true, formula: (type == 'cover_plate_end' or type == 'member_attachment') if given(type) else false}
  - id: loaded-weld
    kind: definition
    title: The joint's weld carries load, and is no plain butt weld
    gives: loaded_weld
    formula: >-
      (type == 'cover_plate_end' or type == 'member_attachment' or type == 'gusset_connection' or type == 'tube_end_plate'
      or type == 'tube_socket' or type == 'tube_gusset' or type == 'beam_to_column' or type == 'lattice_joint'
      or (type != 'transverse_butt' and said_to_carry_load)) if given(type) else said_to_carry_load
    incidental: true
  - {id: said-to-carry-load, kind: definition, title: The weld is said to carry load, gives: said_to_carry_load, formula: weld_carries_load if given(weld_carries_load) else false}

  # The print runs from a/t = 0.5 down; the rows here rise.
  - id: M_k
    kind: table
    title: Toe factor from the table
    document: Sheet Steel Handbook
    ref: Fig. 4.7.8
    evidence: {level: secondary, sources: [handbook], note: "The table follows power laws, so it is read against the logarithms of a/t and L/t. The sketch that defines L was not seen; it is read as toe to toe."}
    gives: tabled_toe_factor
    symbol: M_k
    valid_when: {depth_ratio: {ge: 0.001}, toe_ratio: {le: 5}}
    rows:
      - when: {loaded_in: tension}
        formula: >-
          interp2(log(min(depth_ratio, 0.5)), log(max(toe_ratio, 0.2)), toe_rows, toe_columns, [
          [2.811, 3.137, 3.600, 3.943, 4.341, 4.844, 5.235, 5.235, 5.235],
          [2.268, 2.530, 2.904, 3.181, 3.502, 3.907, 4.223, 4.223, 4.223],
          [1.707, 1.905, 2.186, 2.394, 2.636, 2.941, 3.179, 3.179, 3.179],
          [1.377, 1.537, 1.764, 1.931, 2.127, 2.373, 2.564, 2.564, 2.564],
          [1.111, 1.240, 1.423, 1.558, 1.715, 1.914, 2.068, 2.069, 2.069],
          [1.029, 1.075, 1.151, 1.216, 1.301, 1.441, 1.557, 1.557, 1.557],
          [1.000, 1.013, 1.067, 1.113, 1.173, 1.259, 1.335, 1.316, 1.316],
          [1.000, 1.000, 1.000, 1.019, 1.057, 1.111, 1.157, 1.146, 1.146],
          [1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000]])
      - when: {loaded_in: bending}
        formula: >-
          interp2(log(min(depth_ratio, 0.5)), log(max(toe_ratio, 0.2)), toe_rows, toe_columns, [
          [2.732, 2.975, 3.312, 3.554, 3.831, 3.831, 3.831, 3.831, 3.831],
          [2.204, 2.400, 2.672, 2.867, 3.090, 3.090, 3.090, 3.090, 3.090],
          [1.659, 1.807, 2.011, 2.158, 2.326, 2.326, 2.326, 2.326, 2.326],
          [1.338, 1.457, 1.622, 1.741, 1.876, 1.876, 1.876, 1.876, 1.876],
          [1.156, 1.212, 1.309, 1.404, 1.514, 1.514, 1.514, 1.514, 1.514],
          [1.021, 1.058, 1.113, 1.154, 1.202, 1.202, 1.202, 1.202, 1.202],
          [1.000, 1.000, 1.000, 1.021, 1.054, 1.054, 1.054, 1.054, 1.054],
          [1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000],
          [1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000]])

  - {id: M_k.rows, kind: formula, title: "Rows of the table, by log a/t", document: Sheet Steel Handbook, ref: Fig. 4.7.8, evidence: *handbook, gives: toe_rows, formula: "[log(0.001), log(0.002), log(0.005), log(0.01), log(0.02), log(0.05), log(0.1), log(0.2), log(0.5)]"}
  - {id: M_k.columns, kind: formula, title: "Columns of the table, by log L/t", document: Sheet Steel Handbook, ref: Fig. 4.7.8, evidence: *handbook, gives: toe_columns, formula: "[log(0.2), log(0.3), log(0.5), log(0.7), log(1), log(1.5), log(2), log(3), log(5)]"}

  - {id: unit-intensity, kind: formula, title: Stress intensity for a stress of 1 MPa, document: Sheet Steel Handbook, ref: formula 4.7.1, evidence: *handbook, gives: unit_intensity, symbol: K/σ, unit: √mm, formula: magnification * sqrt(pi * crack_size)}

  # Notes are tested at the deepest crack that the answers rest on.
  - id: geometry-source
    kind: definition
    title: Where the geometry factor comes from
    gives: geometry_source
    formula: >-
      'curve' if given(own_curve) else ('constant' if given(geometry_factor) else ('parts' if given(built_factor) else 'none'))
  - id: note.M_k-deep
    kind: note
    title: The Mk table ends at a/t = 0.5; deeper cracks keep Mk = 1.
    document: Sheet Steel Handbook
    ref: Fig. 4.7.8
    evidence: *handbook
    applies_when: {geometry_source: parts, crack_type: surface, at_weld_toe: true, depth_ratio: {gt: 0.5}}
  - id: note.M_k-narrow
    kind: note
    title: The M_k table starts at L/t = 0.2. M_k rises with L/t, so that column is used, on the safe side.
    document: Sheet Steel Handbook
    ref: Fig. 4.7.8
    evidence: *handbook
    applies_when: {geometry_source: parts, crack_type: surface, at_weld_toe: true, toe_ratio: {lt: 0.2}}
  - id: note.constant-factor
    kind: note
    title: The crack passes a fifth of the section, where the true geometry factor rises. A constant one overstates life and strength there.
    document: Sheet Steel Handbook
    ref: Fig. 4.7.8
    evidence: *handbook
    applies_when: {geometry_source: constant, depth_ratio: {gt: 0.2}}
  - id: note.long-and-deep
    kind: note
    title: A long surface crack passes a fifth of the plate. The thesis uses F_W with a/c = 0.67; it can understate K here, most of all in a plate that is free to bend, so prefer an m_curve.
    document: *thesis
    ref: equation 2.17
    evidence: {level: unverified, note: The limit on a/c is this pack's own.}
    applies_when: {geometry_source: parts, crack_type: surface, aspect_ratio: {lt: 0.5}, depth_ratio: {gt: 0.2}}
  - id: bar-ratio
    kind: definition
    title: Crack over the diameter, where that is of the cracked part
    gives: bar_ratio
    formula: >-
      (crack_size if given(crack_size) else reached_size) / diameter
      if ((type == 'bolt_tension' or type == 'bolt_shear') if given(type) else false) or not given(thickness) else 0
  - id: note.low-factor
    kind: note
    title: No usual crack has so low a geometry factor; a round one inside a body has 0.64.
    document: *thesis
    ref: equation 2.17
    evidence: {level: unverified, note: The limit is this pack's own.}
    applies_when: {geometry_factor: {lt: 0.4}}
    holds_back: [geometry_factor]
  - id: note.round-bar
    kind: note
    title: The crack is followed past half the diameter, and these methods are for plates. Give a smaller final_depth.
    document: *thesis
    ref: equation 2.17
    evidence: {level: unverified, note: The limit is this pack's own.}
    applies_when: {bar_ratio: {gt: 0.5}}
    holds_back: [diameter]
