# Joint classes of the Sheet Steel Handbook (SSAB), Fig. 4.6.27a and b, transcribed apart from the rule files.
# "WC WB WA" in that order; a dash means that the handbook gives no class.

# No: [along the weld, across the weld]
two_columns:
  "10": [80 100 112, 63 90 112]
  "11": [80 100 112, 63 90 112]
  "12": [71 90 -, 50 71 -]
  "13": [71 90 -, 50 56 -]
  "14": [71 90 -, "- - -"]
  "15": [71 90 100, 56 71 90]
  "16": [80 100 112, 63 80 100]
  "17": ["- - -", 63 80 100]
  "18": ["- - -", 63 80 100]
  "19": ["- - -", 63 80 90]
  "20": ["- 45 50", "- 45 50"]
  "21": [50 56 71, 45 50 56]
  "22": [80 100 112, 56 63 90]  # The scan shows both 71 and 63 for WB across; 63 is the safe one.
  "23": [71 90 100, 50 63 80]
  "24": [63 71 -, "- - -"]
  "25": [63 71 80, "- - -"]
  "27": ["- - -", 45 50 -]
  "28": ["- 45 50", "- 45 50"]
  "29": [50 56 71, 45 50 56]
  "30": [71 80 100, 50 56 63]
  "31": [80 90 100, 50 56 63]
  "32": [63 71 80, "- - -"]
  "33": [56 63 80, "- - -"]
  "34": [50 56 -, "- - -"]
  "35": ["- 45 50", "- 45 50"]
  "36": [50 56 71, 45 50 56]

# No 26, by section. The scan has one set of values across the weld for two sections; b-b is left without.
beam_to_column:
  a_a: ["- - -", 56 71 90]
  b_b_welded: [80 100 112, "- - -"]
  b_b_rolled: [90 90 90, "- - -"]

one_column:
  "37": 45 50 63
  "38": 45 50 63
  "39": 45 56 80
  "40": 45 63 90
  "41": 45 50 63
  "42": 50 56 -
  "43": 50 63 80
  "44": 56 71 90
  "45": 56 63 71
  "46": 63 71 90
  "47": 71 80 90
  "48": "- 45 50"
  "49": "- 45 50"
  "50": "- - 63"
  "51": 80 90 100
  "52": 45 50 56
  "53": "- 45 50"
  "54": 50 56 63
  "55": 45 50 56
  "56": "- 45 50"
  "57": "- 50 -"
  "58": "- 112 -"
  "59": "- 125 -"
  "60": "- 60 -"
  "61": 71 90 100

# Welded joints in the shared vocabulary: [No, or the pair that only a lost figure tells apart; column; description]
described:
  - ["10", across, {type: transverse_butt, member: plate, penetration: full, weld_sides: both, groove: double_v}]
  - ["10", along, {type: longitudinal_weld, weld_form: plate_seam, penetration: full, weld_sides: both, groove: double_v}]
  - ["11", across, {type: transverse_butt, member: plate, penetration: full, weld_sides: both, groove: single_v}]
  - ["11", along, {type: longitudinal_weld, weld_form: plate_seam, penetration: full, weld_sides: both, groove: single_v}]
  - ["12", across, {type: transverse_butt, member: plate, penetration: full, weld_sides: one}]
  - ["12", along, {type: longitudinal_weld, weld_form: plate_seam, penetration: full, weld_sides: one}]
  - ["13", across, {type: transverse_butt, member: plate, penetration: full, weld_sides: backing}]
  - ["13", along, {type: longitudinal_weld, weld_form: plate_seam, penetration: full, weld_sides: backing}]
  - ["14", across, {type: transverse_butt, member: plate, penetration: partial, weld_sides: both}]
  - ["14", along, {type: longitudinal_weld, weld_form: plate_seam, penetration: partial, weld_sides: both}]
  - ["15 16", across, {type: transverse_butt, member: plate, penetration: full, weld_sides: both, transition: tapered_thickness}]
  - ["15 16", along, {type: longitudinal_weld, weld_form: plate_seam, penetration: full, weld_sides: both, transition: tapered_thickness}]
  - ["17", across, {type: transverse_butt, member: plate, penetration: full, weld_sides: both, transition: tapered_width}]
  - ["18", across, {type: transverse_butt, member: plate_girder, penetration: full, weld_sides: both, cope_holes: false}]
  - ["19", across, {type: transverse_butt, member: rolled_section, penetration: full, weld_sides: both, cope_holes: true}]
  - ["20 21", along, {type: gusset_connection, gusset_weld: butt, stress_direction: parallel}]
  - ["20 21", across, {type: gusset_connection, gusset_weld: butt, stress_direction: perpendicular}]
  - ["22", along, {type: longitudinal_weld, weld_form: tee, penetration: full, weld_sides: both, groove: double_v}]
  - ["22", across, {type: cruciform, penetration: full, groove: double_v}]
  - ["23", along, {type: longitudinal_weld, weld_form: tee, penetration: full, weld_sides: both, groove: single_v}]
  - ["23", across, {type: cruciform, penetration: full, groove: single_v}]
  - ["24", along, {type: longitudinal_weld, weld_form: tee, penetration: partial, weld_sides: both}]
  - ["24", across, {type: cruciform, penetration: partial}]
  - ["25", along, {type: cope_hole, penetration: full}]
  - ["27", across, {type: tube_end_plate, penetration: full}]
  - ["28 29", along, {type: gusset_connection, gusset_weld: tee_butt, stress_direction: parallel}]
  - ["28 29", across, {type: gusset_connection, gusset_weld: tee_butt, stress_direction: perpendicular}]
  - ["30", along, {type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: both, welding_process: manual}]
  - ["30", across, {type: cruciform, penetration: none, welding_process: manual}]
  - ["31", along, {type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: both, welding_process: automatic}]
  - ["31", across, {type: cruciform, penetration: none, welding_process: automatic}]
  - ["32", along, {type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: one}]
  - ["33", along, {type: cope_hole, penetration: none}]
  - ["34", along, {type: intermittent_weld}]
  - ["35 36", along, {type: gusset_connection, gusset_weld: fillet, stress_direction: parallel}]
  - ["35 36", across, {type: gusset_connection, gusset_weld: fillet, stress_direction: perpendicular}]
  - ["37", only, {type: cleat, cleat_direction: longitudinal, attachment_length: 101}]
  - ["38", only, {type: cleat, cleat_direction: transverse, attachment_length: 99, attachment_width: 100, plate_width: 200}]
  - ["39", only, {type: transverse_attachment, attached_to: plate, weld_returned: false}]
  - ["40", only, {type: transverse_attachment, attached_to: plate, weld_returned: true}]
  - ["41", only, {type: longitudinal_attachment, attachment_length: 101}]
  - ["42", only, {type: crane_rail}]
  - ["43", only, {type: transverse_attachment, attached_to: girder_inner_support}]
  - ["44", only, {type: transverse_attachment, attached_to: girder}]
  - ["45", only, {type: transverse_attachment, attached_to: box_girder}]
  - ["46", only, {type: longitudinal_weld, weld_form: web_stiffener, penetration: none, welding_process: manual}]
  - ["47", only, {type: longitudinal_weld, weld_form: web_stiffener, penetration: none, welding_process: automatic}]
  - ["49", only, {type: cover_plate_end, end_weld: transverse}]
  - ["51", only, {type: longitudinal_weld, weld_form: cover_plate, penetration: none}]
  - ["52 53", only, {type: member_attachment}]
  - ["54 55", only, {type: lap_joint, shear_planes: double}]
  - ["56", only, {type: tube_end_plate, penetration: none}]
  - ["57", only, {type: spot_weld, spot_form: lap}]
  - ["58", only, {type: spot_weld, spot_form: hat_section}]
  - ["59", only, {type: spot_weld, spot_form: box_unloaded}]
  - ["60", only, {type: spot_weld, spot_form: box_loaded}]
  - ["61", only, {type: plug_weld}]

# Joints that a quality level alone does not classify, and the remarks that move a class: [No, class, description]
single:
  - ["01", 215, {type: plain_member, edge_finish: machined, surface: ground}]
  - ["02", 175, {type: plain_member, edge_finish: as_rolled, surface: rolled_good}]
  - ["02", 156, {type: plain_member, edge_finish: as_rolled, surface: rolled_moderate}]
  - ["02", 140, {type: plain_member, edge_finish: as_rolled, surface: rusting}]
  - ["03", 175, {type: plain_member, edge_finish: as_rolled, surface: rolled_good, blasted: true}]
  - ["03", 156, {type: plain_member, edge_finish: as_rolled, surface: rolled_moderate, blasted: true}]
  - ["03", 140, {type: plain_member, edge_finish: as_rolled, surface: rusting, blasted: true}]
  - ["04", 156, {type: plain_member, edge_finish: as_rolled, surface: galvanised}]
  - ["05", 156, {type: plain_member, edge_finish: sawn, surface: rolled_good, edge_chamfered: false}]
  - ["05", 175, {type: plain_member, edge_finish: sawn, surface: rolled_good, edge_chamfered: true}]
  - ["06", 156, {type: plain_member, edge_finish: sheared, surface: rolled_good, edge_chamfered: false}]
  - ["06", 175, {type: plain_member, edge_finish: sheared, surface: rolled_good, edge_chamfered: true}]
  - ["07", 90, {type: plain_member, edge_finish: machine_gas_cut, surface: rolled_good, edge_chamfered: false}]
  - ["07", 112, {type: plain_member, edge_finish: machine_gas_cut, surface: rolled_good, edge_chamfered: true}]
  - ["08", "-", {type: hole, hole_making: drilled, hole_diameter: 20, hole_edge_distance: 29.9}]
  - ["08", 71, {type: hole, hole_making: drilled, hole_diameter: 20, hole_edge_distance: 30}]
  - ["08", 71, {type: hole, hole_making: drilled, hole_diameter: 20, hole_edge_distance: 59.9}]
  - ["08", 80, {type: hole, hole_making: drilled, hole_diameter: 20, hole_edge_distance: 60}]
  - ["08", 90, {type: hole, hole_making: reamed, hole_diameter: 20, hole_edge_distance: 60}]
  - ["08", 80, {type: hole, hole_making: reamed, hole_diameter: 20, hole_edge_distance: 30}]
  - ["08", 71, {type: hole, hole_making: punched, hole_diameter: 20, hole_edge_distance: 60}]
  - ["08", 63, {type: hole, hole_making: punched, hole_diameter: 20, hole_edge_distance: 30}]
  - ["09", 63, {type: stud, carries_shear: false}]
  # Rolled girders have no WA class.
  - ["18", 63, {type: transverse_butt, member: rolled_section, penetration: full, weld_sides: both, cope_holes: false, weld_quality: WC}]
  - ["18", 80, {type: transverse_butt, member: rolled_section, penetration: full, weld_sides: both, cope_holes: false, weld_quality: WB}]
  # An unsealed root: two steps down across the weld.
  - ["17", 63, {type: transverse_butt, member: plate, penetration: full, weld_sides: one, transition: tapered_width, weld_quality: WB}]
  - ["18", 50, {type: transverse_butt, member: plate_girder, penetration: full, weld_sides: one, cope_holes: false, weld_quality: WC}]
  - ["19", 63, {type: transverse_butt, member: rolled_section, penetration: full, weld_sides: one, cope_holes: true, weld_quality: WB}]
  # Short or narrow cleats: one step up.
  - ["37", 50, {type: cleat, cleat_direction: longitudinal, attachment_length: 100, weld_quality: WC}]
  - ["37", 56, {type: cleat, cleat_direction: longitudinal, attachment_length: 100, weld_quality: WB}]
  - ["37", 71, {type: cleat, cleat_direction: longitudinal, attachment_length: 100, weld_quality: WA}]
  - ["41", 50, {type: longitudinal_attachment, attachment_length: 100, weld_quality: WC}]
  - ["41", 56, {type: longitudinal_attachment, attachment_length: 100, weld_quality: WB}]
  - ["41", 71, {type: longitudinal_attachment, attachment_length: 100, weld_quality: WA}]
  - ["38", 50, {type: cleat, cleat_direction: transverse, attachment_length: 99, attachment_width: 99, plate_width: 200, weld_quality: WC}]
  - ["38", 56, {type: cleat, cleat_direction: transverse, attachment_length: 99, attachment_width: 99, plate_width: 200, weld_quality: WB}]
  - ["38", 71, {type: cleat, cleat_direction: transverse, attachment_length: 99, attachment_width: 99, plate_width: 200, weld_quality: WA}]
  # A transverse cleat of 100 mm or more is a cover plate.
  - ["48", "-", {type: cleat, cleat_direction: transverse, attachment_length: 100, attachment_width: 99, plate_width: 200, weld_quality: WC}]
  - ["48", 45, {type: cleat, cleat_direction: transverse, attachment_length: 100, attachment_width: 99, plate_width: 200, weld_quality: WB}]
  - ["48", 45, {type: cover_plate_end, end_weld: none, weld_quality: WB}]
  - ["48", "-", {type: cover_plate_end, end_weld: none, weld_quality: WC}]
  - ["50", 63, {type: cover_plate_end, end_weld: reinforced, weld_quality: WA}]
  - ["b/01", 100, {type: bolted_joint, hole_making: drilled, bolted_form: flat_bar, shear_planes: double}]
  - ["b/02", 50, {type: bolted_joint, hole_making: drilled, bolted_form: flat_bar, shear_planes: single}]
  - ["b/03", 90, {type: bolted_joint, hole_making: drilled, bolted_form: every_part, shear_planes: double}]
  - ["b/04", 71, {type: bolted_joint, hole_making: drilled, bolted_form: partly_double}]
  - ["b/05", 71, {type: bolted_joint, hole_making: drilled, bolted_form: some_parts, shear_planes: double}]
  - ["b/08", 50, {type: bolted_joint, hole_making: drilled, bolted_form: unsymmetric, shear_planes: single, thickness: 10, joint_eccentricity: 20}]
  - ["b/08", 45, {type: bolted_joint, hole_making: drilled, bolted_form: unsymmetric, shear_planes: single, thickness: 10, joint_eccentricity: 20.1}]
  - ["b/09", 63, {type: bolted_joint, hole_making: drilled, bolted_form: cover_plate_end, shear_planes: single}]
  - ["b/10", 80, {type: bolted_joint, hole_making: drilled, bolted_form: cover_plate_span, shear_planes: single}]
  - ["b/11", 80, {type: bolted_joint, hole_making: drilled, bolted_form: flange_brace, shear_planes: single}]
  - ["b/12", 71, {type: bolted_joint, hole_making: drilled, bolted_form: gusset, shear_planes: double}]
  - ["b/13", 90, {type: bolt_shear, shear_planes: single, bolt_type: fitted}]
  - ["b/14", 112, {type: bolt_shear, shear_planes: double, bolt_type: fitted}]
  - ["b/13", "-", {type: bolt_shear, shear_planes: single, bolt_type: clearance}]
  - ["b/14", "-", {type: bolt_shear, shear_planes: double, bolt_type: clearance}]
  - ["b/15", 45, {type: bolt_tension, bolt_type: preloaded, bolt_grade: "8.8"}]
  - ["b/15", 45, {type: bolt_tension, bolt_type: preloaded, bolt_grade: "10.9"}]
  - ["b/16", 45, {type: bolt_tension, bolt_type: clearance, bolt_grade: "8.8"}]
  - ["b/16", 45, {type: bolt_tension, bolt_type: preloaded, bolt_grade: "4.6"}]

# A fact that the handbook's class does not allow for: [a description that has a class, the fact that takes it away]
excluded:
  - [{detail: "10", stress_direction: perpendicular}, {transition: tapered_thickness}]
  - [{detail: "10", stress_direction: perpendicular}, {member: rolled_section}]
  - [{detail: "11", stress_direction: perpendicular}, {weld_sides: one}]
  - [{type: transverse_butt, member: plate, penetration: full, weld_sides: both, transition: tapered_width, taper_slope: 0.25}, {taper_slope: 0.26}]
  - [{type: transverse_butt, member: plate, penetration: full, weld_sides: both}, {stress_direction: parallel}]
  - [{detail: "21", stress_direction: parallel}, {weld_sides: one}]
  - [{detail: "29", stress_direction: parallel}, {penetration: partial}]
  - [{detail: "29", stress_direction: parallel}, {weld_sides: one}]
  - [{type: beam_to_column, column_section: a_a, stress_direction: perpendicular}, {penetration: none}]
  - [{type: beam_to_column, column_section: a_a, stress_direction: perpendicular}, {weld_sides: backing}]
  - [{type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: both, welding_process: manual}, {stress_direction: perpendicular}]
  - [{type: longitudinal_weld, weld_form: web_stiffener, welding_process: manual}, {stress_direction: perpendicular}]
  - [{detail: "51"}, {stress_direction: perpendicular}]
  - [{detail: "38"}, {attachment_length: 100}]
  - [{type: transverse_attachment, attached_to: girder, attachment_length: 99}, {attachment_length: 100}]
  - [{type: transverse_attachment, attached_to: girder}, {weld_returned: false}]
  - [{type: transverse_attachment, attached_to: girder}, {weld_carries_load: true}]
  - [{type: transverse_attachment, attached_to: girder}, {stress_direction: parallel}]
  - [{type: longitudinal_attachment, attachment_length: 80}, {stress_direction: perpendicular}]
  - [{type: longitudinal_attachment, attachment_length: 80}, {weld_carries_load: true}]
  - [{type: longitudinal_attachment, attachment_length: 80}, {edge_distance: 0}]
  - [{type: cover_plate_end, end_weld: none}, {weld_quality: WA}]
  - [{type: cover_plate_end, end_weld: reinforced, weld_quality: WA, taper_slope: 0.33}, {taper_slope: 0.34}]
  - [{detail: "54"}, {shear_planes: single}]
  - [{type: stud, carries_shear: false}, {welding_process: manual}]
  - [{type: stud, carries_shear: false}, {carries_shear: true}]
  - [{type: plain_member, surface: ground, edge_finish: machined}, {edge_finish: as_rolled}]
  - [{type: plain_member, surface: rolled_good, edge_finish: as_rolled}, {notch_factor: 2}]
  - [{type: plain_member, surface: rolled_good, edge_finish: as_rolled}, {weathering_steel: true}]
  - [{detail: "44", environment: corrosive}, {environment: seawater}]
  - [{detail: "44", temperature: 400}, {temperature: 401}]
