# AISC 360-22, Table A-3.1, written down apart from the rule files.
# Each case: a description, then lines of [what is added to it, category at each site]. `none` is outside the table.
# Bounds are tried on them and just past them. 3/8 in is 9.525 mm, 1/2 in is 12.7 mm and 2 in is 50.8 mm.
"1.1":
  - {type: plain_member}
  - [{edge_finish: as_rolled}, A]
  - [{edge_finish: machine_gas_cut}, A]
  - [{edge_finish: sheared}, none]
"1.2":
  - {type: plain_member, edge_finish: machined}
  - [{weathering_steel: true}, B]
  - [{surface: rusting}, B]
"1.3":
  - {type: notch}
  - [{notch_radius: 25, corner_making: drilled}, C]
  - [{notch_radius: 25, corner_making: reamed}, C]
  - [{notch_radius: 25, corner_making: water_jet}, C]
  - [{notch_radius: 25, edge_finish: machined}, C]
  - [{notch_radius: 24.9, corner_making: ground}, "E'"]
  - [{notch_radius: 99, edge_finish: machine_gas_cut}, "E'"]
  - [{notch_radius: 9.525, corner_making: punched}, "E'"]
  - [{notch_radius: 9.5, corner_making: ground}, none]
"1.4":
  - {type: notch, access_hole: true, product: rolled_section}
  - [{notch_radius: 25, corner_making: ground}, C]
  - [{notch_radius: 25, corner_making: water_jet}, "E'"]
  - [{notch_radius: 24.9, corner_making: ground}, "E'"]
  - [{notch_radius: 10, corner_making: thermal_cut}, "E'"]
  - [{notch_radius: 9.5, corner_making: ground}, none]
  - [{notch_radius: 25, corner_making: ground, product: plate}, none]
"1.5":
  - {type: hole, hole_making: drilled}
  - [{bolt_type: preloaded}, C]
  - [{bolt_type: clearance}, D]
  - [{hole_making: reamed}, D]
  - [{hole_making: punched}, none]
"2.1":
  - {type: bolted_joint, bolt_type: preloaded}
  - [{slip_critical: true}, B]
"2.2":
  - {type: bolted_joint}
  - [{bolt_type: preloaded}, B]
  - [{bolt_type: clearance}, none]
  - [{bolt_type: preloaded, bolt_grade: "4.6"}, none]
"2.3":
  - {type: bolted_joint}
  - [{bolt_type: rivet}, D]
"2.4":
  - {type: pin_plate}
  - [{}, E]
"3.1":
  - {type: longitudinal_weld}
  - [{penetration: none}, {toe: B, weld_shear: F}]
  - [{penetration: full, weld_sides: both}, B]
  - [{penetration: full, weld_sides: both, ndt: false}, none]
  - [{penetration: full, weld_sides: one}, none]
"3.2":
  - {type: longitudinal_weld}
  - [{penetration: full, weld_sides: backing}, "B'"]
  - [{penetration: partial}, "B'"]
"3.3":
  - {type: cope_hole}
  - [{transition_radius: 25, corner_making: ground}, D]
  - [{transition_radius: 25, corner_making: thermal_cut}, "E'"]
  - [{transition_radius: 24.9, corner_making: ground}, "E'"]
  - [{transition_radius: 10}, "E'"]
  - [{transition_radius: 9.5}, none]
  - [{type: longitudinal_weld, penetration: partial, cope_holes: true, transition_radius: 25, corner_making: drilled}, D]
"3.4":
  - {type: intermittent_weld}
  - [{weld_length: 50, weld_gap: 900}, {toe: E, weld_shear: F}]
"3.5":
  - {type: cover_plate_end}
  - [{cover_plate_wider: false, end_weld: none, thickness: 20}, E]
  - [{attachment_width: 199, plate_width: 200, thickness: 20.1}, "E'"]
"3.6":
  - {type: cover_plate_end, cover_plate_wider: true, end_weld: transverse}
  - [{thickness: 20}, E]
  - [{thickness: 20.1}, "E'"]
"3.7":
  - {type: cover_plate_end, cover_plate_wider: true, end_weld: none}
  - [{thickness: 20}, "E'"]
  - [{thickness: 20.1}, none]
  - [{thickness: 20, cover_plate_wider: false, attachment_width: 200, plate_width: 200}, "E'"]
"4.1":
  - {type: lap_joint, lap_welds: side}
  - [{attachment_thickness: 13}, {toe: E, root: F, weld_shear: F}]
  - [{attachment_thickness: 13.1, thickness: 10}, {toe: "E'", root: F, weld_shear: F}]
  - [{attachment_thickness: 13, lap_area: 900}, {toe: E, lap_plate: E, root: F, weld_shear: F}]
  - [{attachment_thickness: 14, lap_area: 900}, {toe: "E'", lap_plate: "E'", root: F, weld_shear: F}]
  - [{type: member_attachment, attachment_thickness: 13}, {toe: E, root: F}]
  - [{attachment_thickness: 10, lap_welds: end}, none]
  - [{attachment_thickness: 10, lap_welds: all_round}, none]
"5.1":
  - &flush {type: transverse_butt, penetration: full, weld_sides: both, weld_cap: flush, ndt: true}
  - [{}, B]
  - [{member: rolled_section}, B]
  - [{ndt: false}, none]
  - [{weld_sides: one}, none]
"5.2":
  - *flush
  - [{transition: tapered_thickness, taper_slope: 0.4, yield_strength: 619}, B]
  - [{transition: tapered_width, taper_slope: 0.4, yield_strength: 620}, "B'"]
  - [{transition: tapered_width, taper_slope: 0.41, yield_strength: 345}, none]
  - [{transition: thickness_step}, none]
"5.3":
  - *flush
  - [{transition: tapered_width, transition_radius: 600, yield_strength: 690}, B]
  - [{transition: width_step, transition_radius: 600}, B]
  - [{transition: width_step, transition_radius: 599}, none]
"5.4":
  - {type: transverse_butt, penetration: full, weld_sides: both, weld_cap: normal}
  - [{}, C]
  - [{transition: tapered_thickness, taper_slope: 0.4}, C]
  - [{type: cruciform}, C]
  - [{transition: tapered_thickness, taper_slope: 0.41}, none]
  - [{transition: tapered_width, taper_slope: 0.2}, none]
  - [{type: cruciform, ndt: false}, none]
"5.5":
  - {type: transverse_butt, penetration: full, weld_sides: backing}
  - [{backing_tacks: inside}, D]
  - [{type: tube_splice, backing_tacks: inside}, D]
  - [{backing_tacks: outside, backing_edge_distance: 12.7}, E]
  - [{backing_edge_distance: 12.6}, none]
"5.6":
  - {type: cruciform, penetration: partial, thickness: 20, root_face: 10}
  - [{fillet_leg: 5}, {toe: C, root: "C'"}]
  - [{type: transverse_butt, weld_sides: both}, {toe: C, root: "C'"}]
  - [{fillet_leg: 5, root_face: 21}, none]
"5.7":
  - {type: cruciform, penetration: none, thickness: 20, throat: 7}
  - [{}, {toe: C, root: "C''", root_shear: F}]
  - [{weld_sides: one}, none]
"5.8":
  - {type: transverse_attachment}
  - [{attachment_length: 49.9}, C]
"6.1":
  - {type: edge_attachment, end_shape: radius, penetration: full}
  - [{transition_radius: 600}, B]
  - [{transition_radius: 599}, C]
  - [{transition_radius: 150, type: longitudinal_attachment}, C]
  - [{transition_radius: 149}, D]
  - [{transition_radius: 50}, D]
  - [{transition_radius: 49}, E]
  - [{transition_radius: 600, weld_sides: backing}, none]
"6.2":
  - {type: gusset_connection, end_shape: radius, penetration: full, thickness: 20, attachment_thickness: 20, weld_cap: flush}
  - [{transition_radius: 600}, B]
  - [{transition_radius: 599}, C]
  - [{transition_radius: 150}, C]
  - [{transition_radius: 149}, D]
  - [{transition_radius: 50}, D]
  - [{transition_radius: 49}, E]
  - [{transition_radius: 600, weld_cap: normal}, C]
  - [{transition_radius: 150, weld_cap: normal}, C]
  - [{transition_radius: 149, weld_cap: normal}, D]
  - [{transition_radius: 49, weld_cap: normal}, E]
  - [{transition_radius: 600, type: crossing_flanges}, {toe: B, through_member: B}]
"6.3":
  - {type: gusset_connection, end_shape: radius, penetration: full, thickness: 20, second_thickness: 25, weld_cap: flush}
  - [{transition_radius: 50.9}, D]
  - [{transition_radius: 50.8}, E]
  - [{transition_radius: 900, weld_cap: low}, E]
  - [{transition_radius: 900, second_thickness: 20, attachment_thickness: 12}, D]
  - [{transition_radius: 900, type: crossing_flanges}, {toe: D, through_member: D}]
"6.4":
  - {type: edge_attachment, end_shape: radius, penetration: none}
  - [{transition_radius: 50.9}, D]
  - [{transition_radius: 50.8, penetration: partial}, E]
  - [{transition_radius: 900, type: gusset_connection}, {toe: D, root: F}]
"7.1":
  - {type: longitudinal_attachment}
  - [{attachment_length: 49.9}, C]
  - [{attachment_length: 50, attachment_thickness: 10}, D]
  - [{attachment_length: 100, attachment_thickness: 10}, D]
  - [{attachment_length: 72, attachment_thickness: 6, type: cleat}, D]
  - [{attachment_length: 72.1, attachment_thickness: 6}, E]
  - [{attachment_length: 100.1, attachment_thickness: 20}, E]
  - [{attachment_length: 100.1, attachment_thickness: 20.1}, "E'"]
  - [{attachment_length: 200, attachment_width: 20}, E]
  - [{attachment_length: 50, attachment_thickness: 30, type: transverse_attachment}, D]
  - [{attachment_length: 40, type: edge_attachment}, E]
  - [{attachment_length: 300, attachment_thickness: 25, type: gusset_connection, penetration: none}, {toe: "E'", root: F}]
  - [{attachment_length: 300, attachment_thickness: 20, type: crossing_flanges, penetration: full}, {toe: E, through_member: E}]
"7.2":
  - {type: longitudinal_attachment, end_shape: radius, penetration: none}
  - [{transition_radius: 50.9}, D]
  - [{transition_radius: 50.8}, E]
"8.1":
  - {type: stud}
  - [{carries_shear: false}, C]
  - [{carries_shear: true}, none]
"8.2":
  - {type: longitudinal_weld}
  - [{penetration: none}, {toe: B, weld_shear: F}]
"8.3":
  - {type: plug_weld}
  - [{weld_carries_load: false}, E]
"8.4":
  - {type: plug_weld}
  - [{weld_carries_load: true}, {toe: E, weld_shear: F}]
"8.5":
  - {type: bolt_tension}
  - [{}, G]
  - [{bolt_type: preloaded, thread: rolled, yield_strength: 900}, G]
  - [{type: bolt_shear}, none]
