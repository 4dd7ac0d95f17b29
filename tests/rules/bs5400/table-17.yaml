# BS 5400-10:1980, Table 17 and clause 5.2.1, written down apart from the rule files. Like them, not checked against the print.
# Each line: [class at each crack site, description]. Bounds are tried on them and on both sides.
# How exactly 10 mm from an edge is classed is not known, so it takes the lower class.
17a:
  - [{parent: B}, {type: plain_member, product: plate, edge_finish: machined, polished: true}]
  - [{parent: B}, {type: plain_member, product: plate, edge_finish: as_rolled}]
  - [{parent: B}, {type: plain_member, product: plate, edge_finish: machined}]
  - [{parent: C}, {type: plain_member, product: plate, edge_finish: machine_gas_cut}]
  - [{parent: B}, {type: notch, notch_factor: 2, edge_finish: machined}]
  - [{parent: C}, {type: notch, notch_factor: 2, edge_finish: machine_gas_cut}]
  - [{parent: D}, {type: hole, hole_making: drilled, hole_diameter: 22}]
  - [{parent: D}, {type: hole, hole_making: reamed, hole_diameter: 22}]
  - [{parent: C}, {type: bolted_joint, bolt_type: preloaded, shear_planes: double, hole_making: drilled}]
  - [{parent: D}, {type: bolted_joint, bolt_type: rivet, shear_planes: double, hole_making: drilled}]
  - [{parent: G}, {type: bolted_joint, bolt_type: clearance, shear_planes: double, hole_making: drilled}]
  - [{thread: B}, {type: bolt_tension}]
17b:
  - [{toe: B}, {type: longitudinal_weld, weld_form: plate_seam, penetration: full, weld_sides: both, weld_cap: flush, ndt: true, welding_process: automatic, stop_start: false}]
  - [{toe: C}, {type: longitudinal_weld, weld_form: plate_seam, penetration: full, weld_sides: both, weld_cap: flush, ndt: false, welding_process: automatic, stop_start: false}]
  - [{toe: C}, {type: longitudinal_weld, weld_form: plate_seam, penetration: full, weld_sides: both, weld_cap: low, ndt: true, welding_process: automatic, stop_start: false}]
  - [{toe: C}, {type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: both, welding_process: automatic, stop_start: false}]
  - [{toe: D}, {type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: both, welding_process: automatic, stop_start: true}]
  - [{toe: D}, {type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: both, welding_process: manual, stop_start: false}]
  - [{toe: E}, {type: intermittent_weld, weld_length: 100, weld_gap: 249}]
  - [{toe: E}, {type: intermittent_weld, weld_length: 100, weld_gap: 250}]
  - [{toe: F}, {type: cope_hole}]
  - [{toe: F}, {type: longitudinal_attachment, attachment_length: 149, attachment_width: 80, edge_distance: 11}]
  - [{toe: F}, {type: longitudinal_attachment, attachment_length: 150, attachment_width: 80, edge_distance: 10.1}]
  - [{toe: G}, {type: longitudinal_attachment, attachment_length: 150, attachment_width: 20, edge_distance: 10}]
  - [{toe: F2}, {type: longitudinal_attachment, attachment_length: 151, attachment_width: 49, edge_distance: 11}]
  - [{toe: F2}, {type: longitudinal_attachment, attachment_length: 151, attachment_width: 50, edge_distance: 10.1}]
  - [{toe: G}, {type: longitudinal_attachment, attachment_length: 151, attachment_width: 50, edge_distance: 10}]
  - [{toe: G}, {type: longitudinal_attachment, attachment_length: 151, attachment_width: 51, edge_distance: 11}]
  - [{toe: F}, {type: transverse_attachment, attachment_length: 22, edge_distance: 10.1}]
  - [{toe: G}, {type: transverse_attachment, attachment_length: 22, edge_distance: 10}]
  - [{toe: G}, {type: transverse_attachment, attachment_length: 151, attachment_width: 200, edge_distance: 20}]
  - [{toe: F}, {type: cleat, attachment_length: 80, edge_distance: 20}]
  - [{toe: G}, {type: cover_plate_end, attachment_length: 1000, attachment_width: 200, edge_distance: 20}]
  - [{toe: G}, {type: transverse_attachment, attachment_length: 22, edge_distance: 9.9}]
  - [{toe: G}, {type: longitudinal_weld, weld_form: cover_plate, welding_process: manual, edge_distance: 10}]
  - [{toe: G}, {type: intermittent_weld, weld_length: 100, weld_gap: 200, edge_distance: 10}]
  - [{toe: G}, {type: cope_hole, edge_distance: 10}]
  - [{toe: G}, {type: edge_attachment, attachment_length: 50}]
  - [{toe: F}, {type: stud, carries_shear: false, edge_distance: 10.1}]
  - [{toe: G}, {type: stud, carries_shear: false, edge_distance: 10}]
17c:
  - [{toe: C}, {type: transverse_butt, member: plate, penetration: full, weld_sides: both, weld_cap: flush, ndt: true}]
  - [{toe: E}, {type: transverse_butt, member: plate, penetration: full, weld_sides: both, weld_cap: flush, ndt: false, shop_welded: false}]
  - [{toe: D}, {type: transverse_butt, member: plate, penetration: full, weld_sides: both, weld_cap: low, ndt: true, shop_welded: true, flat_position: true, submerged_arc: false}]
  - [{toe: E}, {type: transverse_butt, member: plate, penetration: full, weld_sides: both, weld_cap: low, ndt: true, shop_welded: false, flat_position: true, submerged_arc: false}]
  - [{toe: E}, {type: transverse_butt, member: plate, penetration: full, weld_sides: both, weld_cap: low, ndt: true, shop_welded: true, flat_position: false, submerged_arc: false}]
  - [{toe: E}, {type: transverse_butt, member: plate, penetration: full, weld_sides: both, weld_cap: low, ndt: true, shop_welded: true, flat_position: true, submerged_arc: true}]
  - [{toe: C}, {type: transverse_butt, member: plate, penetration: full, weld_sides: both, weld_cap: flush, ndt: true, transition: tapered_thickness, taper_slope: 0.24}]
  - [{toe: C}, {type: transverse_butt, member: plate, penetration: full, weld_sides: both, weld_cap: flush, ndt: true, transition: tapered_width, taper_slope: 0.25}]
  - [{toe: F}, {type: transverse_butt, member: plate, penetration: full, weld_sides: backing}]
  - [{toe: F2}, {type: transverse_butt, member: plate, penetration: full, weld_sides: both, transition: width_step, thickness: 20, transition_radius: 25}]
  - [{toe: F2}, {type: transverse_butt, member: plate, penetration: full, weld_sides: both, transition: width_step, thickness: 20, transition_radius: 26}]
  - [{toe: F2}, {type: transverse_butt, member: rolled_section, penetration: full, weld_sides: both, weld_cap: flush, ndt: true}]
  - [{toe: F2}, {type: transverse_butt, member: plate_girder, penetration: full, weld_sides: both, weld_cap: flush, ndt: true}]
  - [{toe: F}, {type: cruciform, penetration: full, edge_distance: 10.1}]
  - [{toe: F2, root: W, root_shear: W}, {type: cruciform, penetration: none, edge_distance: 10.1}]
  - [{toe: F2, root: W, root_shear: W}, {type: cruciform, penetration: partial, edge_distance: 11}]
  - [{toe: F2, root: W, root_shear: W}, {type: lap_joint, lap_welds: end, edge_distance: 10.1}]
  - [{toe: G, root: W, root_shear: W}, {type: lap_joint, lap_welds: end, edge_distance: 10}]
  - [{toe: G, root: W, root_shear: W}, {type: lap_joint, lap_welds: side, edge_distance: 20}]
  - [{toe: G, lap_plate: G, root: W, root_shear: W}, {type: lap_joint, lap_welds: all_round, lap_area: 500}]
  - [{toe: F2, lap_plate: F2, root: W, root_shear: W}, {type: lap_joint, lap_welds: end, edge_distance: 20, lap_area: 500}]
  - [{toe: F, shank: S}, {type: stud, carries_shear: true, edge_distance: 20}]
unclassified:
  - [{toe: G}, {type: other, weld_carries_load: false}]
  - [{toe: G, root: W}, {type: other, weld_carries_load: true}]

# Just outside a row. Each is unclassified (G) or not covered, never the class of the row that it misses.
outside:
  - {type: plain_member, product: plate, edge_finish: sheared}
  - {type: hole, hole_making: punched, hole_diameter: 22}
  - {type: bolted_joint, bolt_type: preloaded, shear_planes: single, hole_making: drilled}
  - {type: intermittent_weld, weld_length: 100, weld_gap: 251}
  - {type: transverse_butt, member: plate, penetration: full, weld_sides: one}
  - {type: transverse_butt, member: plate, penetration: partial, weld_sides: both}
  - {type: transverse_butt, member: plate, penetration: full, weld_sides: both, weld_cap: flush, ndt: true, transition: tapered_thickness, taper_slope: 0.26}
  - {type: transverse_butt, member: plate, penetration: full, weld_sides: backing, transition: tapered_width, taper_slope: 0.26}
  - {type: transverse_butt, member: plate, penetration: full, weld_sides: both, weld_cap: flush, ndt: true, transition: thickness_step}
  - {type: transverse_butt, member: plate, penetration: full, weld_sides: both, transition: width_step, thickness: 20, transition_radius: 24.9}
  - {type: cruciform, penetration: full, edge_distance: 10}
  - {type: cruciform, penetration: none, edge_distance: 10}
  - {detail: 17c/cruciform-full, edge_distance: 10}
  - {detail: 17b/short-attachment, edge_distance: 10}
  - {type: plain_member, polished: true, edge_finish: machine_gas_cut}
  - {type: plain_member, edge_finish: as_rolled, notch_factor: 2}
  - {type: bolted_joint, bolt_type: preloaded, shear_planes: double, hole_making: punched}
  - {type: bolted_joint, bolt_type: rivet, hole_making: punched}
  - {type: transverse_attachment, attachment_length: 22, edge_distance: 20, weld_carries_load: true}
  - {type: transverse_attachment, attachment_length: 22, edge_distance: 20, environment: corrosive}
