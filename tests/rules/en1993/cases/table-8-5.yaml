# EN 1993-1-9:2005, Table 8.5.
- joint: {type: cruciform, penetration: full}
  detail: 8.5/1
  and: shear 8.1/6 100
  # No row is printed for a length of exactly 50: the lower neighbour is the safe side.
  cases: &length-and-thickness
    - {attachment_length: ~50, thickness: 10, is: [80, 71, 71]}
    - {attachment_length: ~80, thickness: 10, is: [71, 71, 63]}
    - {attachment_length: ~100, thickness: 10, is: [63, 63, 56]}
    - {attachment_length: ~120, thickness: 10, is: 56}
    - {attachment_length: ~120, thickness: 25, is: [56, 56, 50]}
    - {attachment_length: ~120, thickness: 60, is: [56, 56, 50]}
    - {attachment_length: ~200, thickness: 25, is: 50}
    - {attachment_length: ~200, thickness: 40, is: [50, 50, 45]}
    - {attachment_length: ~200, thickness: 60, is: [50, 50, 45]}
    - {attachment_length: ~300, thickness: 10, is: 56}
    - {attachment_length: ~300, thickness: 25, is: 50}
    - {attachment_length: ~300, thickness: 40, is: 45}
    - {attachment_length: ~300, thickness: 60, is: [45, 45, 40]}
    - {attachment_length: 150, thickness: ~20, is: [56, 56, 50]}
    - {attachment_length: 250, thickness: ~20, is: [56, 56, 50]}
    - {attachment_length: 250, thickness: ~30, is: [50, 50, 45]}
    - {attachment_length: 400, thickness: ~20, is: [56, 56, 50]}
    - {attachment_length: 400, thickness: ~30, is: [50, 50, 45]}
    - {attachment_length: 400, thickness: ~50, is: [45, 45, 40]}
- joint: {type: cruciform, penetration: full, flexible_panel: true}
  detail: 8.5/2
  and: shear 8.1/6 100
  cases: *length-and-thickness
- joint: {type: cruciform, attachment_length: 40, thickness: 20}
  and: shear 8.1/6 100
  cases:
    - {penetration: none, is: 8.5/1 80 + root 8.5/3 36* + root_shear 8.5/3 80}
    - {penetration: partial, is: 8.5/1 80 + root 8.5/3 36* + root_shear 8.5/3 80}
    - {penetration: none, flexible_panel: true, is: 8.5/2 80 + root 8.5/3 36* + root_shear 8.5/3 80}
    - {penetration: full, second_thickness: 40, misalignment: ~6, is: [8.5/1 80, 8.5/1 80, not_covered]}
    - {penetration: full, second_thickness: 40, misalignment: ~6, flexible_panel: true, is: [8.5/2 80, 8.5/2 80, not_covered]}
    - {penetration: none, weld_sides: one, is: not_covered}
- joint: {type: lap_joint, lap_welds: side, edge_distance: 20}
  detail: 8.5/4
  and: lap_plate 8.5/5 45* + root 8.5/9 80
  cases: *length-and-thickness
- joint: {type: lap_joint, lap_welds: side, attachment_length: 150, thickness: 20}
  and: lap_plate 8.5/5 45* + root 8.5/9 80
  cases:
    - {edge_distance: ~10, is: [not_covered, not_covered, 8.5/4 56]}
    - {edge_distance: 20, lap_welds: all_round, is: 8.5/4 56}
    - {edge_distance: 20, lap_welds: end, is: 8.5/4 56 + root 8.5/3 36* + root_shear 8.5/3 80}
- joint: {type: cover_plate_end}
  detail: 8.5/6
  cases:
    - {cover_plate_thickness: 10, thickness: ~20, is: [56*, 56*, 50]}
    - {cover_plate_thickness: 10, thickness: ~30, is: [50, 50, 45]}
    - {cover_plate_thickness: 10, thickness: ~50, is: [45, 45, 40]}
    - {cover_plate_thickness: 60, thickness: ~20, is: [50, 50, 45]}
    - {cover_plate_thickness: 60, thickness: ~30, is: [45, 45, 40]}
    - {cover_plate_thickness: 60, thickness: ~50, is: [40, 40, 36]}
    - {cover_plate_thickness: ~15, thickness: 15, is: [56*, 50, 50]}
    - {cover_plate_thickness: ~25, thickness: 25, is: [50, 45, 45]}
    - {cover_plate_thickness: ~40, thickness: 40, is: [45, 40, 40]}
    - {cover_plate_thickness: ~60, thickness: 60, is: [40, 36, 36]}
    - {cover_plate_thickness: 30, thickness: 25, end_weld: none, is: 45}
    - {cover_plate_thickness: 30, thickness: 25, attachment_length: ~300, is: [8.5/1 50, 45, 45]}
    - {cover_plate_thickness: 30, thickness: 40, end_weld: reinforced, attachment_length: ~300, is: [8.5/1 45, 8.5/7 56, 8.5/7 56]}
- joint: {type: stud, carries_shear: true}
  cases:
    - {is: 8.4/9 80 + shank 8.5/10 90}
- joint: {type: tube_socket}
  cases:
    - {penetration: partial, is: 8.5/11 71}
    - {penetration: full, is: 8.5/11 71}
    - {penetration: none, is: 8.5/12 40}
    - {penetration: partial, thickness: 10, throat: ~8, is: [not_covered, 8.5/11 71, 8.5/11 71]}
- joint: {type: tube_socket, penetration: none, thickness: 10}
  detail: 8.5/12
  cases:
    - {throat: ~10, is: [40 + root 8.5/12 36* + root_shear 8.5/12 80, 40, 40]}
- joint: {type: cover_plate_end, end_weld: reinforced, attachment_length: 900, thickness: 30}
  detail: 8.5/7
  cases:
    - {cover_plate_thickness: 25, taper_slope: ~0.25, is: [56, not_covered, not_covered]}
    - {cover_plate_thickness: ~20, taper_slope: 1, is: [56, 56, not_covered]}
- joint: {type: cover_plate_end, end_weld: none, attachment_length: 900, thickness: 20, cover_plate_thickness: 20, plate_width: 300}
  cases:
    - {attachment_width: ~300, is: [8.5/6 50, 8.5/6 50, not_covered]}
