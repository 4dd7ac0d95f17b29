# EN 1993-1-9:2005, Table 8.2.
- joint: {type: longitudinal_weld, weld_form: tee, weld_sides: both, welding_process: automatic, stop_start: false}
  cases:
    - {penetration: full, is: 8.2/1 125}
    - {penetration: full, stop_start: true, is: 8.2/3 112}
    - {penetration: full, weld_sides: backing, is: 8.2/4 112}
    - {penetration: full, weld_sides: backing, stop_start: true, is: 8.2/4 100}
    - {penetration: full, welding_process: manual, is: 8.2/5 100}
    - {penetration: full, weld_sides: one, is: 8.2/6 100}
    - {penetration: full, weld_sides: one, welding_process: manual, is: 8.2/6 100}
    - {penetration: full, repaired: true, is: 8.2/7 100}
    - {penetration: full, weld_sides: backing, repaired: true, is: 8.2/7 100}
- joint: {type: longitudinal_weld, weld_form: tee, weld_sides: both, welding_process: automatic, stop_start: false}
  and: weld_shear 8.5/8 80
  cases:
    - {penetration: none, is: 8.2/2 125}
    - {penetration: none, weld_form: cover_plate, is: 8.2/2 125}
    - {penetration: none, stop_start: true, is: 8.2/3 112}
    - {penetration: none, welding_process: manual, is: 8.2/5 100}
    - {penetration: none, repaired: true, is: 8.2/7 100}
    - {penetration: partial, is: 8.2/2 125}
    - {penetration: partial, stop_start: true, is: 8.2/3 112}
    - {penetration: partial, welding_process: manual, is: 8.2/5 100}
    - {penetration: none, weld_sides: one, stop_start: true, is: not_covered}
- joint: {type: intermittent_weld, weld_length: 100}
  cases:
    - {weld_gap: ~250, is: [8.2/8 80, 8.2/8 80, not_covered]}
- joint: {type: cope_hole}
  cases:
    - {cope_height: ~60, attachment_length: 500, is: [8.2/9 71, 8.2/9 71, 8.4/1 56]}
    - {cope_height: 80, attachment_length: ~50, is: [not_covered, not_covered, 8.4/1 71]}
- joint: {type: longitudinal_weld, weld_form: plate_seam, penetration: full, weld_sides: both, stop_start: false}
  detail: 8.2/10
  cases:
    - {weld_cap: flush, ndt: true, is: 125}
    - {weld_cap: flush, ndt: true, weld_sides: backing, is: not_covered}
    - {weld_cap: flush, ndt: true, repaired: true, is: not_covered}
    - {weld_cap: flush, ndt: false, is: 112}
    - {weld_cap: normal, ndt: true, is: 112}
    - {weld_cap: normal, ndt: true, stop_start: true, is: 90}
    - {weld_cap: flush, ndt: false, stop_start: true, is: 90}
- joint: {type: longitudinal_weld, weld_form: tube_seam, penetration: full, welding_process: automatic, stop_start: false}
  detail: 8.2/11
  cases:
    - {thickness: ~12.5, is: [140, 140, 125]}
    - {thickness: 10, stop_start: true, is: 90}
    - {thickness: 20, stop_start: true, is: 90}
    - {thickness: 10, repaired: true, is: not_covered}
    - {thickness: 10, repaired: true, stop_start: true, is: 90}
    - {thickness: 10, penetration: none, is: not_covered}
    - {thickness: 10, welding_process: manual, is: not_covered}
- joint: {type: longitudinal_weld, weld_form: tee, penetration: full, weld_sides: both, welding_process: manual}
  cases:
    - {cope_height: ~60, is: [8.2/9 71, 8.2/9 71, not_covered]}
    - {cope_holes: true, is: needs_facts}
