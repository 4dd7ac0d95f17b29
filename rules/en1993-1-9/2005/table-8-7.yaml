# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table 8.7: nodes of lattice girders of hollow sections
facts:
  lattice_form:
    question: What kind of node is it?
    options: {gap_k: K with a gap, gap_n: N or KT with a gap, overlap_k: K with an overlap, overlap_n: N or KT with an overlap}
  chord_thickness: {unit: mm, symbol: t_0, range: {gt: 0, le: 200}, question: "How thick is the chord's wall?"}
  brace_thickness: {unit: mm, symbol: t_i, range: {gt: 0, le: 200}, question: "How thick is the brace's wall?"}
  chord_width: {unit: mm, symbol: b_0, range: {gt: 0, le: 10000}, question: "What is the chord's width or diameter?"}
  chord_depth: {unit: mm, symbol: h_0, range: {gt: 0, le: 10000}, question: "What is the chord's depth in the plane of the truss?"}
  brace_width: {unit: mm, symbol: b_i, range: {gt: 0, le: 10000}, question: "What is the brace's width or diameter?"}
  brace_angle: {unit: °, symbol: θ, range: {gt: 0, le: 90}, question: "What is the angle between the diagonal and the chord?"}
  brace_gap: {unit: mm, symbol: g, range: {ge: 0, le: 10000}, question: "What is the gap between the braces?"}
  overlap_percent: {unit: "%", symbol: q/p, range: {ge: 0, le: 200}, question: "By how much do the braces overlap?"}
  node_eccentricity: {unit: mm, symbol: e, range: {ge: -5000, le: 5000}, question: "What is the node's eccentricity in the plane of the truss (negative towards the braces)?"}
  out_of_plane_eccentricity: {unit: mm, symbol: e_o, range: {ge: 0, le: 5000}, question: "What is the eccentricity out of that plane?"}

rules:
  - {id: ratio.walls, kind: definition, title: Chord wall over brace wall, gives: wall_ratio, symbol: t_0/t_i, formula: chord_thickness / brace_thickness}
  - {id: ratio.widths, kind: definition, title: Brace over chord width, gives: width_ratio, symbol: β, formula: brace_width / chord_width}
  - {id: ratio.chord-slenderness, kind: definition, title: Chord width over brace wall, gives: chord_slenderness, symbol: b_0/t_i, formula: chord_width / brace_thickness}
  - {id: ratio.eccentricity, kind: definition, title: Eccentricity over chord depth, gives: eccentricity_ratio, symbol: e/h_0, formula: "node_eccentricity / (chord_width if tube_shape == 'circular' else chord_depth)"}
  - {id: ratio.out-of-plane, kind: definition, title: Eccentricity out of plane over chord width, gives: out_of_plane_ratio, symbol: e_o/b_0, formula: out_of_plane_eccentricity / chord_width}
  # The floor keeps the ratio finite for a brace as wide as the chord, where no gap meets the limits.
  - {id: ratio.gap-step, kind: definition, title: Gap over the difference in width, gives: gap_over_step, symbol: g/Δb, formula: "brace_gap / max(chord_width - brace_width, 1e-6)"}
  - {id: ratio.gap-wall, kind: definition, title: Gap over chord wall, gives: gap_over_wall, symbol: g/t_0, formula: brace_gap / chord_thickness}

  - id: "8.7/1"
    kind: detail
    title: Gap K or N joint of circular hollow sections
    ref: Table 8.7, detail 1
    evidence: {level: secondary, sources: [semio]}
    sketch: lattice-gap-round
    site: toe
    applies_when: {type: lattice_joint, lattice_form: [gap_k, gap_n], tube_shape: circular}
    valid_when:
      chord_thickness: {le: 8}
      brace_thickness: {le: 8}
      brace_angle: {ge: 35, le: 50}
      chord_slenderness: {le: 25}
      eccentricity_ratio: {ge: -0.5, le: 0.25}
      out_of_plane_ratio: {le: 0.02}
      width_ratio: {ge: 0.25, le: 1}
      chord_width: {le: 300}
    sets: {curve_family: lattice, toe_governs: false}
    rows:
      - {when: {wall_ratio: {lt: 1}}, not_covered: The chord wall is thinner than the brace wall.}
      - {when: {wall_ratio: {ge: 1, le: 1}}, category: "45"}
      - {when: {wall_ratio: {gt: 1, lt: 2}}, formula: "interp(wall_ratio, [1, 2], [45, 90])"}
      - {when: {wall_ratio: {ge: 2}}, category: "90"}
    requirements:
      - The chord and each brace are checked separately.
      - Fillet welds may be used for brace walls up to 8 mm.

  - id: "8.7/2"
    kind: detail
    title: Gap K or N joint of rectangular hollow sections
    ref: Table 8.7, detail 2
    evidence: {level: secondary, sources: [semio]}
    sketch: lattice-gap
    site: toe
    applies_when: {type: lattice_joint, lattice_form: [gap_k, gap_n], tube_shape: rectangular}
    valid_when:
      chord_thickness: {le: 8}
      brace_thickness: {le: 8}
      brace_angle: {ge: 35, le: 50}
      chord_slenderness: {le: 25}
      eccentricity_ratio: {ge: -0.5, le: 0.25}
      out_of_plane_ratio: {le: 0.02}
      width_ratio: {ge: 0.4, le: 1}
      chord_width: {le: 200}
      gap_over_step: {ge: 0.5, le: 1.1}
      gap_over_wall: {ge: 2}
    sets: {curve_family: lattice, toe_governs: false}
    rows:
      - {when: {wall_ratio: {lt: 1}}, not_covered: The chord wall is thinner than the brace wall.}
      - {when: {wall_ratio: {ge: 1, le: 1}}, category: "36"}
      - {when: {wall_ratio: {gt: 1, lt: 2}}, formula: "interp(wall_ratio, [1, 2], [36, 71])"}
      - {when: {wall_ratio: {ge: 2}}, category: "71"}
    requirements:
      - The chord and each brace are checked separately.
      - Fillet welds may be used for brace walls up to 8 mm.

  - id: "8.7/3"
    kind: detail
    title: Overlap K joint of hollow sections
    ref: Table 8.7, detail 3
    evidence: {level: secondary, sources: [semio]}
    sketch: lattice-overlap
    site: toe
    applies_when: {type: lattice_joint, lattice_form: overlap_k}
    valid_when:
      - {tube_shape: circular, chord_thickness: {le: 8}, brace_thickness: {le: 8}, brace_angle: {ge: 35, le: 50}, chord_slenderness: {le: 25}, eccentricity_ratio: {ge: -0.5, le: 0.25}, out_of_plane_ratio: {le: 0.02}, width_ratio: {ge: 0.25, le: 1}, chord_width: {le: 300}, overlap_percent: {ge: 30, le: 100}}
      - {tube_shape: rectangular, chord_thickness: {le: 8}, brace_thickness: {le: 8}, brace_angle: {ge: 35, le: 50}, chord_slenderness: {le: 25}, eccentricity_ratio: {ge: -0.5, le: 0.25}, out_of_plane_ratio: {le: 0.02}, width_ratio: {ge: 0.4, le: 1}, chord_width: {le: 200}, overlap_percent: {ge: 30, le: 100}}
    sets: {curve_family: lattice, toe_governs: false}
    rows:
      - {when: {wall_ratio: {lt: 1}}, not_covered: The chord wall is thinner than the brace wall.}
      - {when: {wall_ratio: {ge: 1, le: 1}}, category: "56"}
      - {when: {wall_ratio: {gt: 1, lt: 1.4}}, formula: "interp(wall_ratio, [1, 1.4], [56, 71])"}
      - {when: {wall_ratio: {ge: 1.4}}, category: "71"}
    requirements:
      - The chord and each brace are checked separately.
      - Fillet welds may be used for brace walls up to 8 mm.

  - id: "8.7/4"
    kind: detail
    title: Overlap N joint of hollow sections
    ref: Table 8.7, detail 4
    evidence: {level: secondary, sources: [semio]}
    sketch: lattice-overlap-n
    site: toe
    applies_when: {type: lattice_joint, lattice_form: overlap_n}
    valid_when:
      - {tube_shape: circular, chord_thickness: {le: 8}, brace_thickness: {le: 8}, brace_angle: {ge: 35, le: 50}, chord_slenderness: {le: 25}, eccentricity_ratio: {ge: -0.5, le: 0.25}, out_of_plane_ratio: {le: 0.02}, width_ratio: {ge: 0.25, le: 1}, chord_width: {le: 300}, overlap_percent: {ge: 30, le: 100}}
      - {tube_shape: rectangular, chord_thickness: {le: 8}, brace_thickness: {le: 8}, brace_angle: {ge: 35, le: 50}, chord_slenderness: {le: 25}, eccentricity_ratio: {ge: -0.5, le: 0.25}, out_of_plane_ratio: {le: 0.02}, width_ratio: {ge: 0.4, le: 1}, chord_width: {le: 200}, overlap_percent: {ge: 30, le: 100}}
    sets: {curve_family: lattice, toe_governs: false}
    rows:
      - {when: {wall_ratio: {lt: 1}}, not_covered: The chord wall is thinner than the brace wall.}
      - {when: {wall_ratio: {ge: 1, le: 1}}, category: "50"}
      - {when: {wall_ratio: {gt: 1, lt: 1.4}}, formula: "interp(wall_ratio, [1, 1.4], [50, 71])"}
      - {when: {wall_ratio: {ge: 1.4}}, category: "71"}
    requirements:
      - The chord and each brace are checked separately.
      - Fillet welds may be used for brace walls up to 8 mm.
