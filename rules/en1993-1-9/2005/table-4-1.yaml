# yaml-language-server: $schema=../../../schema/rules.schema.json
# Tables 4.1 and 4.2: secondary moments in trusses of hollow sections
facts:
  pinned_analysis: {type: boolean, question: "Were the stresses found with the truss's joints taken as pinned?"}
  lattice_member:
    question: Which member of the node is checked?
    options: {chord: The chord, vertical: A vertical, diagonal: A diagonal}

rules:
  - {id: ratio.chord-gamma, kind: definition, title: Half the chord width over its wall, gives: chord_gamma, symbol: γ, formula: chord_width / (2 * chord_thickness)}
  - {id: ratio.brace-tau, kind: definition, title: Brace wall over chord wall, gives: brace_tau, symbol: τ, formula: brace_thickness / chord_thickness}

  - id: k1
    kind: table
    title: Factor for secondary moments
    ref: Tables 4.1 and 4.2
    evidence: {level: secondary, sources: [semio], note: "The limits were seen; the meanings of β and γ are the usual ones. AS 4100, a near relative, has the same factors, and 1.0 for a vertical in a K joint."}
    gives: secondary_moment_factor
    symbol: k_1
    valid_when:
      - {tube_shape: circular, width_ratio: {ge: 0.3, le: 0.6}, chord_gamma: {ge: 12, le: 30}, brace_tau: {ge: 0.25, le: 1}, brace_angle: {ge: 30, le: 60}}
      - {tube_shape: rectangular, width_ratio: {ge: 0.4, le: 0.6}, chord_gamma: {ge: 6.25, le: 12.5}, brace_tau: {ge: 0.25, le: 1}, brace_angle: {ge: 30, le: 60}}
    rows:
      - {when: {lattice_member: chord}, value: 1.5}
      - {when: {lattice_member: vertical, lattice_form: [gap_k, overlap_k]}, not_covered: A K joint has no vertical.}
      - {when: {tube_shape: circular, lattice_member: vertical, lattice_form: gap_n}, value: 1.8}
      - {when: {tube_shape: circular, lattice_member: vertical, lattice_form: overlap_n}, value: 1.65}
      - {when: {tube_shape: circular, lattice_member: diagonal, lattice_form: gap_k}, value: 1.3}
      - {when: {tube_shape: circular, lattice_member: diagonal, lattice_form: gap_n}, value: 1.4}
      - {when: {tube_shape: circular, lattice_member: diagonal, lattice_form: overlap_k}, value: 1.2}
      - {when: {tube_shape: circular, lattice_member: diagonal, lattice_form: overlap_n}, value: 1.25}
      - {when: {tube_shape: rectangular, lattice_member: vertical, lattice_form: gap_n}, value: 2.2}
      - {when: {tube_shape: rectangular, lattice_member: vertical, lattice_form: overlap_n}, value: 2.0}
      - {when: {tube_shape: rectangular, lattice_member: diagonal, lattice_form: gap_k}, value: 1.5}
      - {when: {tube_shape: rectangular, lattice_member: diagonal, lattice_form: gap_n}, value: 1.6}
      - {when: {tube_shape: rectangular, lattice_member: diagonal, lattice_form: overlap_k}, value: 1.3}
      - {when: {tube_shape: rectangular, lattice_member: diagonal, lattice_form: overlap_n}, value: 1.4}
