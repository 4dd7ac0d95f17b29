# EN 1993-1-9:2005, Table B.1: hot-spot stress.
- joint: {type: transverse_butt, stress_method: hot_spot, penetration: full, weld_sides: both}
  cases:
    - {weld_cap: flush, ndt: true, is: B.1/1 112}
    - {weld_cap: flush, ndt: false, is: B.1/2 100}
    - {weld_cap: normal, ndt: true, is: B.1/2 100}
    # Where the annex has no detail, the lower category for nominal stress stands.
    - {weld_cap: normal, ndt: true, weld_sides: one, is: 8.3/13 71}
    - {weld_cap: normal, ndt: true, weld_sides: backing, backing_fits: false, is: 8.3/16 50}
    - {weld_cap: flush, ndt: true, penetration: partial, is: 8.3/13 36 + root 8.5/3 36* + root_shear 8.5/3 80}
- joint: {stress_method: hot_spot}
  cases:
    - {type: cruciform, penetration: full, toe_angle: ~60, is: [B.1/3 100 + shear 8.1/6 100, B.1/3 100 + shear 8.1/6 100, not_covered]}
    - {type: cruciform, penetration: full, toe_angle: 45, misalignment: 10, second_thickness: 20, is: B.1/3 100 + shear 8.1/6 100}
    - {type: transverse_attachment, toe_angle: ~60, is: [B.1/4 100, B.1/4 100, not_covered]}
    - {type: longitudinal_attachment, toe_angle: ~60, is: [B.1/5 100, B.1/5 100, not_covered]}
    - {type: cover_plate_end, toe_angle: ~60, is: [B.1/6 100, B.1/6 100, not_covered]}
    - {type: plain_member, product: plate, edge_finish: as_rolled, is: parent 8.1/1 160 + shear 8.1/6 100}
- joint: {type: cruciform, stress_method: hot_spot}
  # The annex leaves out root cracks, so the root keeps its nominal-stress detail.
  and: root 8.5/3 36* + root_shear 8.5/3 80 + shear 8.1/6 100
  cases:
    - {penetration: none, toe_angle: ~60, is: [B.1/7 90, B.1/7 90, not_covered]}
    - {penetration: partial, toe_angle: 45, is: B.1/7 90}
    - {penetration: none, toe_angle: 45, misalignment: 10, second_thickness: 20, is: not_covered}
