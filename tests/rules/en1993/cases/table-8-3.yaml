# EN 1993-1-9:2005, Table 8.3.
- joint: {type: transverse_butt, penetration: full, weld_sides: both, ndt: true, member: plate}
  cases:
    - {weld_cap: flush, is: 8.3/1 112}
    - {weld_cap: flush, member: girder_part, is: 8.3/2 112}
    - {weld_cap: flush, transition: tapered_width, taper_slope: ~0.25, is: [8.3/4 112, 8.3/4 112, not_covered]}
    - {weld_cap: flush, transition: tapered_thickness, taper_slope: 0.2, is: 8.3/4 112}
    - {weld_cap: low, flat_position: true, is: 8.3/5 90}
    - {weld_cap: low, flat_position: true, transition: tapered_thickness, taper_slope: ~0.25, is: [8.3/7 90, 8.3/7 90, not_covered]}
    - {weld_cap: low, is: 8.3/11 80}
    - {weld_cap: normal, flat_position: true, is: 8.3/11 80}
    - {weld_cap: normal, transition: tapered_width, taper_slope: 1, is: not_covered}
    - {weld_cap: high, is: not_covered}
    - {weld_cap: flush, ndt: false, is: not_covered}
    - {weld_cap: low, flat_position: true, ndt: false, is: not_covered}
    - {weld_cap: normal, ndt: false, is: not_covered}
    - {weld_cap: flush, transition: width_step, is: not_covered}
    - {weld_cap: normal, transition: tapered_width, taper_slope: ~0.25, is: [8.3/11 80, 8.3/11 80, not_covered]}
    - {weld_cap: flush, thickness: 20, second_thickness: ~20, is: [needs_facts, 8.3/1 112, needs_facts]}
    - {weld_cap: flush, thickness: 20, second_thickness: ~20, transition: none, is: [not_covered, 8.3/1 112, not_covered]}
    - {weld_cap: flush, taper_slope: ~0.25, is: [8.3/1 112, 8.3/1 112, needs_facts]}
    # No row is printed for this; EPFL's exercise FAT4 (2024) gives 36 or 36*.
    - {weld_cap: flush, penetration: partial, is: 8.3/13 36 + root 8.5/3 36* + root_shear 8.5/3 80}
    - {weld_cap: flush, penetration: none, is: not_covered}
- joint: {type: transverse_butt, penetration: full, weld_sides: both, ndt: true, member: rolled_section, cope_holes: false}
  cases:
    - {weld_cap: flush, is: 8.3/3 112}
    - {weld_cap: low, is: 8.3/6 90}
    - {weld_cap: normal, is: 8.3/11 80}
    - {weld_cap: high, is: 8.3/12 63}
    - {weld_cap: normal, ndt: false, is: 8.3/12 63}
    - {weld_cap: flush, ndt: false, is: 8.3/12 63}
    - {weld_cap: flush, cope_holes: true, is: 8.3/8 90}
    - {weld_cap: low, cope_holes: true, is: 8.3/10 80}
    - {weld_cap: normal, cope_holes: true, is: not_covered}
    - {weld_cap: low, cope_holes: true, ndt: false, is: not_covered}
    - {weld_cap: normal, member: plate_girder, is: 8.3/9 80}
    - {weld_cap: flush, member: plate_girder, is: 8.3/11 80}
    - {weld_cap: normal, member: plate_girder, cope_holes: true, is: not_covered}
    - {weld_cap: high, member: plate_girder, is: not_covered}
    - {weld_cap: normal, member: plate_girder, ndt: false, is: not_covered}
- joint: {type: transverse_butt, penetration: full, weld_sides: one, member: plate}
  detail: 8.3/13
  cases:
    - {ndt: false, is: 36}
    - {ndt: true, is: 71}
    - {ndt: true, transition: width_step, is: not_covered}
    - {ndt: true, transition: tapered_width, taper_slope: ~0.25, is: [36, 36, not_covered]}
- joint: {type: transverse_butt, penetration: full, weld_sides: backing, member: plate, backing_fits: true, backing_edge_distance: 15}
  cases:
    - {backing_edge_distance: ~10, is: [8.3/16 50, 8.3/14 71, 8.3/14 71]}
    - {backing_fits: false, is: 8.3/16 50}
    - {transition: tapered_width, taper_slope: 0.2, backing_edge_distance: ~10, is: [8.3/16 50, 8.3/15 71, 8.3/15 71]}
    - {transition: tapered_thickness, taper_slope: ~0.25, is: [8.3/15 71, 8.3/15 71, not_covered]}
    - {transition: tapered_thickness, taper_slope: ~0.25, backing_fits: false, is: [8.3/16 50, 8.3/16 50, not_covered]}
    - {transition: width_step, is: not_covered}
- joint: {type: transverse_butt, penetration: full, weld_sides: both, member: plate, ndt: true, weld_cap: normal, transition: thickness_step, thickness: 20, second_thickness: 30, misalignment: 0, taper_slope: 0.4}
  cases:
    - {taper_slope: ~0.5, is: [8.3/17 71, 8.3/17 71, not_covered]}
    - {second_thickness: ~20, is: [not_covered, 8.3/17 71, 8.3/17 71]}
    - {weld_sides: one, ndt: false, is: not_covered}
    - {weld_sides: backing, backing_fits: false, is: not_covered}
- joint: {type: crossing_flanges, end_shape: radius, radius_reference_length: 300}
  detail: 8.3/19
  cases:
    - {end_shape: square, is: 8.3/18 40 + through_member 8.3/18 40}
    - {transition_radius: ~50, is: [50 + through_member 50, 71 + through_member 71, 71 + through_member 71]}
    - {transition_radius: ~100, is: [71 + through_member 71, 71 + through_member 71, 90 + through_member 90]}
    - {transition_radius: ~150, is: 90 + through_member 90}
    - {transition_radius: ~150, radius_reference_length: 450, is: [71 + through_member 71, 71 + through_member 71, 90 + through_member 90]}
    - {transition_radius: ~150, radius_reference_length: 600, is: [71 + through_member 71, 71 + through_member 71, 90 + through_member 90]}
    - {transition_radius: ~150, radius_reference_length: 1200, is: [50 + through_member 50, 50 + through_member 50, 90 + through_member 90]}
- joint: {type: transverse_butt, penetration: partial, thickness: 20}
  and: root 8.5/3 36* + root_shear 8.5/3 80
  cases:
    - {throat: ~10, is: [not_covered, not_covered, 8.3/13 36]}
