# EN 1993-1-9:2005, Table 8.7. The category is linear in the ratio of the walls; most bounds here are on ratios.
- joint: {type: lattice_joint, lattice_form: gap_k, tube_shape: circular, chord_thickness: 6, brace_thickness: 6, chord_width: 100, brace_width: 60, brace_angle: 45, node_eccentricity: 0, out_of_plane_eccentricity: 0}
  detail: 8.7/1
  cases:
    - {chord_thickness: ~6, is: [not_covered, 45, 45]}
    - {brace_thickness: 4, chord_width: 90, chord_thickness: 6, is: 67.5}
    - {brace_thickness: 3, chord_width: 70, brace_width: 40, chord_thickness: ~6, is: 90}
    - {chord_thickness: ~8, brace_thickness: 4, chord_width: 90, is: [90, 90, not_covered]}
    - {chord_thickness: 8, brace_thickness: ~8, is: [45, 45, not_covered]}
    - {brace_angle: ~35, is: [not_covered, 45, 45]}
    - {brace_angle: ~50, is: [45, 45, not_covered]}
    - {chord_width: ~150, brace_width: 110, is: [45, 45, not_covered]}
    - {chord_width: ~200, brace_width: 160, chord_thickness: 8, brace_thickness: 8, is: [45, 45, not_covered]}
    - {brace_width: ~25, is: [not_covered, 45, 45]}
    - {brace_width: ~100, is: [45, 45, not_covered]}
    - {node_eccentricity: ~-50, is: [not_covered, 45, 45]}
    - {node_eccentricity: ~25, is: [45, 45, not_covered]}
    - {out_of_plane_eccentricity: ~2, is: [45, 45, not_covered]}
    - {chord_width: ~300, brace_width: 260, is: not_covered}
    - {lattice_form: gap_n, is: 45}
- joint: {type: lattice_joint, lattice_form: gap_k, tube_shape: rectangular, chord_thickness: 6, brace_thickness: 6, chord_width: 100, chord_depth: 120, brace_width: 60, brace_angle: 45, node_eccentricity: 0, out_of_plane_eccentricity: 0, brace_gap: 30}
  detail: 8.7/2
  cases:
    - {chord_thickness: ~6, is: [not_covered, 36, 36]}
    - {brace_thickness: 4, chord_width: 90, chord_thickness: 6, is: 53.5}
    - {brace_thickness: 3, chord_width: 70, brace_width: 40, chord_thickness: ~6, is: 71}
    - {chord_thickness: ~8, brace_thickness: 4, chord_width: 90, is: [71, 71, not_covered]}
    - {chord_thickness: 8, brace_thickness: ~8, is: [36, 36, not_covered]}
    - {brace_angle: ~35, is: [not_covered, 36, 36]}
    - {brace_angle: ~50, is: [36, 36, not_covered]}
    - {chord_width: ~150, brace_width: 110, is: [36, 36, not_covered]}
    - {chord_width: ~200, brace_width: 160, chord_thickness: 8, brace_thickness: 8, is: [36, 36, not_covered]}
    - {brace_width: ~40, is: [not_covered, 36, 36]}
    - {brace_width: ~100, is: not_covered}
    - {node_eccentricity: ~-60, is: [not_covered, 36, 36]}
    - {node_eccentricity: ~30, is: [36, 36, not_covered]}
    - {out_of_plane_eccentricity: ~2, is: [36, 36, not_covered]}
    - {chord_width: ~300, brace_width: 260, is: not_covered}
    - {brace_gap: ~20, is: [not_covered, 36, 36]}
    - {brace_gap: ~44, is: [36, 36, not_covered]}
    - {brace_width: 85, brace_gap: ~12, is: [not_covered, 36, 36]}
    - {lattice_form: gap_n, is: 36}
- joint: {type: lattice_joint, lattice_form: overlap_k, tube_shape: circular, chord_thickness: 6, brace_thickness: 6, chord_width: 100, brace_width: 60, brace_angle: 45, node_eccentricity: 0, out_of_plane_eccentricity: 0, overlap_percent: 50}
  detail: 8.7/3
  cases:
    - {chord_thickness: ~6, is: [not_covered, 56, 56]}
    - {brace_thickness: 4, chord_width: 90, chord_thickness: 4.8, is: 63.5}
    - {brace_thickness: 3, chord_width: 70, brace_width: 40, chord_thickness: ~4.2, is: 71}
    - {chord_thickness: ~8, brace_thickness: 4, chord_width: 90, is: [71, 71, not_covered]}
    - {chord_thickness: 8, brace_thickness: ~8, is: [56, 56, not_covered]}
    - {brace_angle: ~35, is: [not_covered, 56, 56]}
    - {brace_angle: ~50, is: [56, 56, not_covered]}
    - {chord_width: ~150, brace_width: 110, is: [56, 56, not_covered]}
    - {chord_width: ~200, brace_width: 160, chord_thickness: 8, brace_thickness: 8, is: [56, 56, not_covered]}
    - {brace_width: ~25, is: [not_covered, 56, 56]}
    - {brace_width: ~100, is: [56, 56, not_covered]}
    - {node_eccentricity: ~-50, is: [not_covered, 56, 56]}
    - {node_eccentricity: ~25, is: [56, 56, not_covered]}
    - {out_of_plane_eccentricity: ~2, is: [56, 56, not_covered]}
    - {chord_width: ~300, brace_width: 260, is: not_covered}
    - {overlap_percent: ~30, is: [not_covered, 56, 56]}
    - {overlap_percent: ~100, is: [56, 56, not_covered]}
- joint: {type: lattice_joint, lattice_form: overlap_k, tube_shape: rectangular, chord_thickness: 6, brace_thickness: 6, chord_width: 100, chord_depth: 120, brace_width: 60, brace_angle: 45, node_eccentricity: 0, out_of_plane_eccentricity: 0, overlap_percent: 50}
  detail: 8.7/3
  cases:
    - {chord_thickness: ~6, is: [not_covered, 56, 56]}
    - {brace_thickness: 4, chord_width: 90, chord_thickness: 4.8, is: 63.5}
    - {brace_thickness: 3, chord_width: 70, brace_width: 40, chord_thickness: ~4.2, is: 71}
    - {chord_thickness: ~8, brace_thickness: 4, chord_width: 90, is: [71, 71, not_covered]}
    - {chord_thickness: 8, brace_thickness: ~8, is: [56, 56, not_covered]}
    - {brace_angle: ~35, is: [not_covered, 56, 56]}
    - {brace_angle: ~50, is: [56, 56, not_covered]}
    - {chord_width: ~150, brace_width: 110, is: [56, 56, not_covered]}
    - {chord_width: ~200, brace_width: 160, chord_thickness: 8, brace_thickness: 8, is: [56, 56, not_covered]}
    - {brace_width: ~40, is: [not_covered, 56, 56]}
    - {brace_width: ~100, is: [56, 56, not_covered]}
    - {node_eccentricity: ~-60, is: [not_covered, 56, 56]}
    - {node_eccentricity: ~30, is: [56, 56, not_covered]}
    - {out_of_plane_eccentricity: ~2, is: [56, 56, not_covered]}
    - {chord_width: ~300, brace_width: 260, is: not_covered}
    - {overlap_percent: ~30, is: [not_covered, 56, 56]}
    - {overlap_percent: ~100, is: [56, 56, not_covered]}
- joint: {type: lattice_joint, lattice_form: overlap_n, tube_shape: circular, chord_thickness: 6, brace_thickness: 6, chord_width: 100, brace_width: 60, brace_angle: 45, node_eccentricity: 0, out_of_plane_eccentricity: 0, overlap_percent: 50}
  detail: 8.7/4
  cases:
    - {chord_thickness: ~6, is: [not_covered, 50, 50]}
    - {brace_thickness: 4, chord_width: 90, chord_thickness: 4.8, is: 60.5}
    - {brace_thickness: 3, chord_width: 70, brace_width: 40, chord_thickness: ~4.2, is: 71}
    - {chord_thickness: ~8, brace_thickness: 4, chord_width: 90, is: [71, 71, not_covered]}
    - {chord_thickness: 8, brace_thickness: ~8, is: [50, 50, not_covered]}
    - {brace_angle: ~35, is: [not_covered, 50, 50]}
    - {brace_angle: ~50, is: [50, 50, not_covered]}
    - {chord_width: ~150, brace_width: 110, is: [50, 50, not_covered]}
    - {chord_width: ~200, brace_width: 160, chord_thickness: 8, brace_thickness: 8, is: [50, 50, not_covered]}
    - {brace_width: ~25, is: [not_covered, 50, 50]}
    - {brace_width: ~100, is: [50, 50, not_covered]}
    - {node_eccentricity: ~-50, is: [not_covered, 50, 50]}
    - {node_eccentricity: ~25, is: [50, 50, not_covered]}
    - {out_of_plane_eccentricity: ~2, is: [50, 50, not_covered]}
    - {chord_width: ~300, brace_width: 260, is: not_covered}
    - {overlap_percent: ~30, is: [not_covered, 50, 50]}
    - {overlap_percent: ~100, is: [50, 50, not_covered]}
- joint: {type: lattice_joint, lattice_form: overlap_n, tube_shape: rectangular, chord_thickness: 6, brace_thickness: 6, chord_width: 100, chord_depth: 120, brace_width: 60, brace_angle: 45, node_eccentricity: 0, out_of_plane_eccentricity: 0, overlap_percent: 50}
  detail: 8.7/4
  cases:
    - {chord_thickness: ~6, is: [not_covered, 50, 50]}
    - {brace_thickness: 4, chord_width: 90, chord_thickness: 4.8, is: 60.5}
    - {brace_thickness: 3, chord_width: 70, brace_width: 40, chord_thickness: ~4.2, is: 71}
    - {chord_thickness: ~8, brace_thickness: 4, chord_width: 90, is: [71, 71, not_covered]}
    - {chord_thickness: 8, brace_thickness: ~8, is: [50, 50, not_covered]}
    - {brace_angle: ~35, is: [not_covered, 50, 50]}
    - {brace_angle: ~50, is: [50, 50, not_covered]}
    - {chord_width: ~150, brace_width: 110, is: [50, 50, not_covered]}
    - {chord_width: ~200, brace_width: 160, chord_thickness: 8, brace_thickness: 8, is: [50, 50, not_covered]}
    - {brace_width: ~40, is: [not_covered, 50, 50]}
    - {brace_width: ~100, is: [50, 50, not_covered]}
    - {node_eccentricity: ~-60, is: [not_covered, 50, 50]}
    - {node_eccentricity: ~30, is: [50, 50, not_covered]}
    - {out_of_plane_eccentricity: ~2, is: [50, 50, not_covered]}
    - {chord_width: ~300, brace_width: 260, is: not_covered}
    - {overlap_percent: ~30, is: [not_covered, 50, 50]}
    - {overlap_percent: ~100, is: [50, 50, not_covered]}
