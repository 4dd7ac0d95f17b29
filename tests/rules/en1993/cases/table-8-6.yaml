# EN 1993-1-9:2005, Table 8.6: walls up to 12.5 mm.
- joint: {type: tube_gusset, tube_end: flattened, thickness: 6, diameter: 100}
  cases:
    - {penetration: none, is: not_covered}
    - {diameter: ~200, is: [8.6/1 71, not_covered, not_covered]}
    - {thickness: ~12.5, is: [8.6/1 71, 8.6/1 71, not_covered]}
- joint: {type: tube_gusset, tube_end: slotted, thickness: 6, end_angle: 30}
  detail: 8.6/2
  and: weld_shear 8.5/8 80
  cases:
    - {end_angle: ~45, is: [71, 71, 63]}
    - {thickness: ~12.5, is: [71, 71, not_covered]}
- joint: {type: tube_splice, tube_shape: circular, penetration: full, weld_cap: low}
  detail: 8.6/3
  cases:
    - {thickness: ~8, is: [71, 71, 90]}
    - {thickness: ~12.5, is: [90, 90, not_covered]}
    - {thickness: 10, weld_cap: normal, is: not_covered}
    - {thickness: 10, penetration: partial, is: not_covered}
    - {thickness: 10, penetration: none, is: not_covered}
- joint: {type: tube_splice, tube_shape: rectangular, penetration: full, weld_cap: low}
  detail: 8.6/4
  cases:
    - {thickness: ~8, is: [56, 56, 71]}
    - {thickness: ~12.5, is: [71, 71, not_covered]}
    - {thickness: 10, weld_cap: high, is: not_covered}
    - {thickness: 10, penetration: partial, is: not_covered}
- joint: {type: tube_attachment, thickness: 6, attachment_length: 60}
  detail: 8.6/5
  cases:
    - {attachment_length: ~100, is: [71, 71, 8.4/1 56]}
    - {thickness: ~12.5, is: [71, 71, not_covered]}
    - {weld_carries_load: true, is: not_covered}
- joint: {type: tube_end_plate, tube_shape: circular, penetration: full}
  detail: 8.6/6
  cases:
    - {thickness: ~8, is: [50, 50, 56]}
    - {thickness: ~12.5, is: [56, 56, not_covered]}
    - {thickness: ~8, penetration: none, is: [8.6/8 40, 8.6/8 40, not_covered]}
- joint: {type: tube_end_plate, tube_shape: rectangular, penetration: full}
  detail: 8.6/7
  cases:
    - {thickness: ~8, is: [45, 45, 50]}
    - {thickness: ~12.5, is: [50, 50, not_covered]}
    - {thickness: ~8, penetration: none, is: [8.6/9 36, 8.6/9 36, not_covered]}
- joint: {type: tube_end_plate, penetration: none, thickness: 6}
  cases:
    - {tube_shape: circular, throat: ~6, is: [8.6/8 40 + root 8.6/8 36* + root_shear 8.6/8 80, 8.6/8 40, 8.6/8 40]}
    - {tube_shape: rectangular, throat: ~6, is: [8.6/9 36 + root 8.6/9 36* + root_shear 8.6/9 80, 8.6/9 36, 8.6/9 36]}
- joint: {type: tube_end_plate, penetration: none, throat: 3}
  cases:
    - {tube_shape: circular, thickness: ~8, is: [8.6/8 40 + root 8.6/8 36* + root_shear 8.6/8 80, 8.6/8 40 + root 8.6/8 36* + root_shear 8.6/8 80, not_covered]}
    - {tube_shape: rectangular, thickness: ~8, is: [8.6/9 36 + root 8.6/9 36* + root_shear 8.6/9 80, 8.6/9 36 + root 8.6/9 36* + root_shear 8.6/9 80, not_covered]}
