# yaml-language-server: $schema=../../schema/meanings.schema.json
# What the terms of the languages beside this file tell of a joint. They steer a search, and never a check.
# A pattern needs all its terms: `a|b` is either, `no-a` is "without a", and `~a` means that a is not said.

# How strongly each pattern points to a joint type, from 1 to 15.
types:
  transverse_attachment:
    stiffener|connection_plate: 6
    diaphragm: 7
    rib: 4.5
    attachment|cleat: 4
    weld plate|flange|girder: 2.5
    stiffener|rib vertical|support|inner_support: 8
    stiffener cope ~along: 9.8
    stiffener|rib|attachment|lug|cleat|gusset across: 8.5
    plate across ~butt ~splice ~loaded ~full_pen ~flush ~backing ~end_weld: 5
    end_weld plate|flange ~lap ~overlap ~cover ~loaded: 4
    unloaded|no-loaded ~along ~tube ~gusset ~lug: 7
    unloaded|no-loaded cruciform|tee: 10
    hot_spot fillet ~loaded: 5
  longitudinal_attachment:
    gusset|lug: 6.5
    attachment|cleat: 4.5
    stiffener|rib|attachment|lug|cleat|gusset along: 8
    stiffener|rib along end: 9.5
    stiffener|attachment|plate long ~across ~butt ~splice: 5.5
    stiffener|attachment|gusset|lug|rib slope|taper|radius ~edge ~across: 7.5
    plate along end weld ~cover ~butt ~lap ~overlap: 6.5
    plate along ~butt ~seam ~splice ~automatic ~manual ~continuous: 5
    hot_spot end stiffener|lug|gusset ~across: 9
  edge_attachment:
    gusset|lug|attachment|cleat|connection_plate edge: 10
    plate|stiffener edge flange ~parent ~rolled ~gas_cut ~cut ~sheared: 7
    plate edge fillet|butt|as_welded|radius ~gas_cut ~cut ~sheared ~backing ~seam: 6.5
    gusset|connection_plate bracing ~web ~face: 7
    gusset radius flange ~face ~fillet ~along: 8
    gusset butt flange: 8
    bracing: 4
    gusset: 4.5
    edge flange: 4
    edge weld ~gas_cut ~cut ~backing ~parent ~butt ~cover ~stud ~stiffener: 6.3
    lap edge weld ~fillet ~overlap: 8.5
    gusset|attachment|plate sideways ~web ~face: 8
  cruciform:
    cruciform: 9
    tee: 7.5
    tee butt|fillet|full_pen|part_pen: 8.5
    loaded fillet|full_pen|part_pen|end_weld: 6.5
    loaded attachment|stiffener|plate: 6.2
    loaded weld: 5
    root ~butt ~backing ~one_side: 5.5
    column flange|girder full_pen|butt|fillet: 6.6
    root|throat fillet|part_pen: 6.5
    flexible: 11
    double_v full_pen: 6
    fillet|part_pen: 3
  transverse_butt:
    butt|splice: 6
    butt|splice across: 7.5
    backing|no-backing|removed_backing|flush|low_cap|normal_cap|cap: 5
    full_pen|part_pen|one_side|both_sides|no-both_sides: 3.5
    one_side|no-both_sides root: 6
    step|taper thick|wide: 6.2
    butt|splice section|rolled|whole|built_up|profile cope: 10.5
    butt|splice flush|low_cap|normal_cap cope: 10
    butt|splice no-cope: 9
    across one_side|both_sides|full_pen ~fillet: 5
    site|shop flange|web|plate: 3.5
  longitudinal_weld:
    web_flange: 7.5
    seam: 7
    side_weld ~lap ~overlap ~strap: 6.5
    along ~stiffener ~attachment ~gusset ~lug ~rib ~cleat: 4.5
    along butt|fillet|full_pen|splice|flush|backing ~stiffener ~attachment ~gusset ~lug ~rib ~cleat ~across: 7.5
    automatic|manual ~gas_cut ~cut: 4.5
    automatic|manual|continuous fillet ~across: 6
    automatic|continuous butt ~across ~splice: 6.4
    stop_start|no-stop_start: 8
    repair: 6.5
    web flange ~splice ~butt ~stiffener: 5.5
    built_up|box|girder fillet ~stiffener: 4.8
    box corner: 8
    box one_side ~across ~splice: 7
    tube seam|along ~attachment ~gusset ~lug ~stiffener ~slotted ~seamless: 9.5
    stiffener|cover continuous|automatic|manual along|side_weld ~end ~cross_girder: 9
    shear fillet|throat ~lap ~overlap ~strap ~stud: 7
    shear fillet throat ~lap ~overlap ~strap ~stud ~cruciform ~tee ~root: 8
    fillet: 3.2
  intermittent_weld:
    intermittent: 10.5
    no-continuous weld|fillet: 8
  cope_hole:
    cope: 9.5
    cutout|notch web splice|butt|web_flange|fillet|along ~cross_girder ~trough ~rib: 8
    cope intermittent: 11
  cover_plate_end:
    cover: 8.8
    cover end|end_weld|no-end_weld: 10.5
    reinforced plate|flange ~stiffener ~butt ~splice: 7
    plate flange end ~stiffener ~gusset ~edge ~tube: 5.5
  lap_joint:
    lap|overlap|strap ~bolt ~bolted ~rivet: 8
    lap|overlap|strap fillet|side_weld|end_weld: 9.5
    side_weld end|loaded: 6.8
    angle|brace|plate fillet|side_weld gusset ~tube ~flange ~web ~girder ~along ~edge ~radius: 7
  stud:
    stud: 10
    bolt weld ~bolted ~tension ~thread ~splice ~hole: 7
  plain_member:
    parent: 5.8
    no-weld|no-attachment ~end ~cover ~butt ~fillet: 5.8
    gas_cut|sheared no-weld: 11
    rolled|section ~weld: 4.5
    rolled|section: 3
    gas_cut|sheared|sawn: 8
    sheared edge: 9
    cut edge: 7
    ground|rolled edge: 5.5
    seamless: 10
    polished|weathering|galvanised|blasted: 3.5
    plate|profile|tube ~weld: 2.5
    plate|web|profile|section|rolled|parent shear: 5.5
  hole:
    hole: 6.5
    drilled|punched|reamed: 6.5
  notch:
    notch: 7
    beam_cope: 10
    access_hole section|rolled ~butt ~splice ~built_up ~fillet: 11
    cutout: 4
  bolted_joint:
    bolted|rivet: 10
    bolt|preloaded|fitted|clearance|injection splice|lap|overlap|strap|cover|gusset: 11.5
    bolted splice|lap|overlap|strap|cover: 12
    bolt preloaded|fitted|clearance|injection|no-preloaded: 8
    bolt double|single|one_side|hole ~shear: 8.5
    bolt plate|hole double|single|one_side: 10
    preloaded double|single|one_side: 10
    preloaded|clearance|injection: 6
    bolt: 5
  bolt_tension:
    bolt: 6
    rod|thread: 9
    bolt|rod|thread tension: 11
    bolt socket|pole|end_plate: 10
    rod|thread stud: 10.5
  bolt_shear:
    bolt shear|shank: 9.5
    bolt shear fitted ~double ~single: 10
    bolt shear thread|no-thread|shank: 11.2
    bolt: 5
  crossing_flanges:
    crossing flange|girder: 9.5
    crossing butt: 8
    cross_girder flange butt: 7.5
    cruciform flange butt ~tee: 8
  gusset_connection:
    gusset|lug loaded: 8
    gusset: 4.5
  cleat:
    cleat: 7
  member_attachment:
    angle|brace gusset|plate ~tube: 6
    angle: 4
    angle|brace side_weld gusset ~tube: 9
  beam_to_column:
    column girder|flange: 8
    column: 4
  tube_splice:
    tube butt|splice|girth|full_pen: 9
    girth: 7
  tube_end_plate:
    tube end_plate: 11.5
    tube plate fillet|butt|full_pen|splice ~gusset ~along: 9.3
    tube plate: 6
    pole end_plate: 8
    end_plate: 4
  tube_socket:
    socket: 9
    socket tube|pole ~bolt: 12
    tube|pole flange ~bolt ~girder ~unloaded ~no-loaded ~post: 9.4
    pole: 5
  tube_gusset:
    flattened: 12
    slotted tube|brace: 12.5
    slotted: 6
    tube gusset ~along ~radius ~slope: 8
  tube_attachment:
    tube unloaded|no-loaded: 10
    tube attachment|post ~along ~radius ~slope ~across: 8.5
    tube short|girder|profile|flange|section ~splice ~butt: 7.5
    tube fillet: 6
  lattice_joint:
    lattice: 7
    lattice|chord|k_node|n_node tube: 8.8
    k_node|n_node gap|overlap|lattice: 12
    gap|overlap tube|lattice|brace|chord: 10.5
    lap lattice|chord: 10.5
    brace chord: 9
    k_node|n_node: 5
  orthotropic_deck:
    trough: 13
    deck rib|stiffener|stringer|cross_girder|cross_girder_web: 12
    rib|stringer cross_girder|cross_girder_web: 12
    stiffener along|open|closed|continuous cross_girder|cross_girder_web: 11
    rib|stringer open|closed: 10
    open cross_girder|deck: 9
    rib|stringer splice|butt: 8
    cross_girder_web: 8
    cross_girder cutout|cope: 10
    deck: 5.5
  runway_flange:
    crane: 5.9
    crane web_flange|web|top|tee_section|rail: 11
    crane fillet|full_pen|part_pen|rolled|section|tee ~stiffener ~splice ~gusset ~lug ~bottom: 11
    tee_section flange|web|web_flange: 8
  crane_rail:
    rail: 7
    rail intermittent: 12
  spot_weld:
    spot: 10
  plug_weld:
    plug: 10
  other:
    unclassified: 10

# Facts that a phrase states (`when`) or only suggests (`hints`). The first entry that gives a fact stands.
# A stated fact is never asked about again, so words that leave any doubt are hints.
says:
  - {facts: {stress_method: hot_spot}, when: [hot_spot]}
  - {facts: {attached_to: box_girder}, when: [box], hints: [diaphragm ~connection_plate ~built_up]}
  - {facts: {attached_to: girder_inner_support}, when: [inner_support]}
  - {facts: {attached_to: girder}, hints: [stiffener|connection_plate|rib girder|flange|web|support|section|crane|cross_girder]}
  - {facts: {attached_to: plate}, hints: [plate ~girder ~flange ~web]}
  - {facts: {penetration: partial}, when: [part_pen, no-full_pen]}
  - {facts: {penetration: full}, when: [full_pen]}
  - {facts: {penetration: none}, when: [fillet|side_weld ~butt ~backing]}
  - {facts: {weld_sides: backing}, when: [backing]}
  - {facts: {weld_sides: both}, when: [both_sides]}
  - {facts: {weld_sides: one}, when: [one_side|no-both_sides], types: [transverse_butt, longitudinal_weld, tube_splice, cruciform]}
  - {facts: {weld_cap: flush}, when: [flush]}
  - {facts: {weld_cap: low}, when: [low_cap cap], hints: [low_cap]}
  - {facts: {weld_cap: normal}, when: [normal_cap cap], hints: [normal_cap]}
  - {facts: {weld_cap: high}, when: [high_cap]}
  - {facts: {weld_form: tube_seam}, when: [tube]}
  - {facts: {weld_form: web_stiffener}, when: [stiffener]}
  - {facts: {weld_form: cover_plate}, when: [cover]}
  - {facts: {weld_form: tee}, when: [web_flange, box corner, tee], hints: [web flange]}
  - {facts: {weld_form: plate_seam}, hints: [butt|seam plate ~web ~flange ~girder ~box]}
  - {facts: {welding_process: manual}, when: [manual]}
  - {facts: {welding_process: automatic}, when: [automatic]}
  - {facts: {submerged_arc: true}, when: [submerged_arc]}
  - {facts: {stop_start: false}, when: [no-stop_start]}
  - {facts: {stop_start: true}, when: [stop_start]}
  - {facts: {repaired: true}, when: [repair]}
  - {facts: {ndt: false}, when: [no-tested, untested]}
  - {facts: {ndt: true}, when: [ndt], hints: [tested]}
  - {facts: {flat_position: true}, when: [downhand]}
  - {facts: {shop_welded: false}, when: [site, no-shop]}
  - {facts: {shop_welded: true}, when: [shop]}
  - {facts: {backing_fits: false}, when: [poor_fit backing]}
  - {facts: {groove: double_v}, when: [double_v]}
  - {facts: {groove: single_v}, when: [single_v]}
  - {facts: {weld_quality: WA}, when: [quality_a]}
  - {facts: {weld_quality: WB}, when: [quality_b]}
  - {facts: {weld_quality: WC}, when: [quality_c]}
  - {facts: {carries_shear: true}, when: [shear|composite|shank]}
  - {facts: {flexible_panel: true}, when: [flexible]}
  - {facts: {weld_returned: false}, when: [no-all_round]}
  - {facts: {weld_returned: true}, when: [all_round]}
  - {facts: {end_shape: square}, when: [no-radius, square]}
  - {facts: {end_shape: radius}, when: [radius]}
  - {facts: {end_shape: sloped}, when: [slope], hints: [taper]}
  - {facts: {cover_plate_wider: true}, when: [wider]}
  - {facts: {cover_plate_wider: false}, when: [narrower]}
  - {facts: {access_hole: true}, when: [access_hole], types: [notch]}
  - {facts: {slip_critical: true}, when: [slip_critical]}
  - {facts: {end_weld: none}, when: [no-end_weld]}
  - {facts: {end_weld: reinforced}, hints: [reinforced end|end_weld, ground|flush end|end_weld slope|taper]}
  - {facts: {end_weld: transverse}, when: [end_weld]}
  - {facts: {lap_welds: all_round}, when: [all_round, side_weld end_weld]}
  - {facts: {lap_welds: side}, when: [side_weld], hints: [along]}
  - {facts: {lap_welds: end}, when: [end_weld], hints: [across]}
  - {facts: {member: rolled_section}, when: [section, rolled profile|girder]}
  - {facts: {member: plate_girder}, when: [whole girder|built_up], hints: [built_up ~flange ~web, site flange|web]}
  - {facts: {member: girder_part}, when: [before_assembly flange|web], hints: [flange|web]}
  - {facts: {member: plate}, when: [plate ~girder ~built_up ~box ~site], hints: [plate]}
  - {facts: {cope_holes: false}, when: [no-cope]}
  - {facts: {cope_holes: true}, when: [cope], types: [transverse_butt]}
  - {facts: {transition: width_step}, when: [step wide ~taper ~slope ~thick]}
  - {facts: {transition: thickness_step}, when: [step thick no-taper|no-slope], hints: [step thick ~taper ~slope, no-taper|no-slope thick|step]}
  - {facts: {transition: tapered_width}, hints: [taper|slope wide]}
  - {facts: {transition: tapered_thickness}, hints: [taper|slope thick]}
  - {facts: {product: seamless_tube}, when: [seamless]}
  - {facts: {product: rolled_section}, when: [section, rolled profile|girder|angle]}
  - {facts: {product: plate}, when: [plate ~girder ~built_up], hints: [plate]}
  - {facts: {edge_finish: hand_cut_dressed}, when: [manual gas_cut|cut ground]}
  - {facts: {edge_finish: machined}, when: [ground|flush gas_cut|sheared|cut|edge]}
  - {facts: {edge_finish: machine_gas_cut}, when: [automatic gas_cut]}
  - {facts: {edge_finish: sheared}, when: [sheared ~shear]}
  - {facts: {edge_finish: sawn}, when: [sawn]}
  - {facts: {edge_finish: as_rolled}, when: [rolled edge ~gas_cut ~cut]}
  - {facts: {polished: true}, when: [polished]}
  - {facts: {blasted: true}, when: [blasted]}
  - {facts: {surface: galvanised}, when: [galvanised]}
  - {facts: {surface: rusting}, when: [weathering]}
  - {facts: {surface: ground}, hints: [ground face]}
  - {facts: {bolt_type: rivet}, when: [rivet]}
  - {facts: {bolt_type: injection_preloaded}, when: [injection pretensioned], hints: [injection preloaded]}
  - {facts: {bolt_type: injection}, when: [injection]}
  - {facts: {bolt_type: fitted}, when: [fitted]}
  - {facts: {bolt_type: preloaded}, when: [pretensioned ~no-preloaded], hints: [preloaded ~no-preloaded]}
  - {facts: {bolt_type: clearance}, when: [clearance, no-preloaded]}
  - {facts: {bolt_grade: "4.6"}, when: [grade_46]}
  - {facts: {bolt_grade: "5.6"}, when: [grade_56]}
  - {facts: {bolt_grade: "8.8"}, when: [grade_88]}
  - {facts: {bolt_grade: "10.9"}, when: [grade_109]}
  - {facts: {thread: rolled}, when: [thread rolled ~cut]}
  - {facts: {thread: cut}, when: [thread cut ~rolled]}
  - {facts: {hole_making: reamed}, when: [reamed]}
  - {facts: {hole_making: punched}, when: [punched]}
  - {facts: {hole_making: drilled}, when: [drilled]}
  - {facts: {shear_planes: double}, when: [double shear], hints: [double|both_sides]}
  - {facts: {shear_planes: single}, when: [single|one_side]}
  - {facts: {bolted_form: gusset}, hints: [gusset]}
  - {facts: {bolted_form: cover_plate_end}, hints: [cover end]}
  - {facts: {bolted_form: flange_brace}, hints: [brace|bracing flange]}
  - {facts: {tube_shape: rectangular}, when: [rectangular|square]}
  - {facts: {tube_shape: circular}, when: [circular]}
  - {facts: {tube_end: flattened}, when: [flattened]}
  - {facts: {tube_end: slotted}, when: [slotted]}
  - {facts: {runway_form: tee_flange}, when: [tee_section]}
  - {facts: {runway_form: rolled}, when: [section ~fillet ~full_pen ~part_pen ~weld], hints: [rolled|section ~fillet ~full_pen ~part_pen]}
  - {facts: {runway_form: plate_flange}, when: [built_up]}
  - {facts: {lattice_form: overlap_n}, when: [overlap n_node]}
  - {facts: {lattice_form: overlap_k}, when: [overlap k_node]}
  - {facts: {lattice_form: gap_n}, when: [gap n_node]}
  - {facts: {lattice_form: gap_k}, when: [gap k_node]}
  - {facts: {cleat_direction: longitudinal}, when: [along]}
  - {facts: {cleat_direction: transverse}, when: [across]}
  - {facts: {gusset_weld: fillet}, when: [fillet]}
  - {facts: {gusset_weld: tee_butt}, when: [tee]}
  - {facts: {gusset_weld: butt}, when: [butt]}
  - {facts: {spot_form: lap}, when: [lap|overlap]}
  - {facts: {deck_detail: open_rib_web}, hints: [open cross_girder_web|web]}
  - {facts: {deck_detail: open_rib}, hints: [open]}
  - {facts: {deck_detail: rib_splice_backing}, hints: [backing]}
  - {facts: {deck_detail: rib_splice_two_sided}, hints: [splice|butt both_sides|no-backing ~cross_girder]}
  - {facts: {deck_detail: separate_ribs}, hints: [separate|no-continuous, intermittent|both_sides|fitted|butt cross_girder]}
  - {facts: {deck_detail: cross_girder_web}, hints: [cross_girder_web ~continuous]}
  - {facts: {deck_detail: closed_rib_no_cutout}, hints: [no-cutout|no-cope]}
  - {facts: {deck_detail: closed_rib_cutout}, hints: [cutout|cope trough|rib|stringer|stiffener]}
  - {facts: {deck_detail: deck_rib_fillet}, hints: [deck fillet ~cross_girder]}
  - {facts: {lattice_member: chord}, hints: [chord ~brace]}
  - {facts: {treatment: none}, when: [as_welded toe]}
  - {facts: {treatment: burr_ground}, when: [burr_ground]}
  - {facts: {treatment: tig_dressed}, when: [tig_dressed]}
  - {facts: {treatment: peened}, when: [peened]}
  - {facts: {stress_relieved: true}, when: [stress_relieved]}
  - {facts: {environment: seawater}, when: [seawater]}
  - {facts: {environment: corrosive}, when: [corrosive]}

# Facts that bear on a joint of any type, though no detail's conditions name them.
general: [thickness, diameter, stress_method, treatment, stress_relieved, environment]

# What such a joint most often is, where the phrase is silent. It orders the details, and is never passed on as a fact.
usual:
  - {facts: {attached_to: girder}, when: [stiffener|connection_plate]}
  - {facts: {attached_to: plate}}
  - {facts: {attachment_length: 60}, when: [short]}
  - {facts: {attachment_length: 200}, types: [longitudinal_attachment]}
  - {facts: {attachment_length: 1000}, types: [cover_plate_end]}
  - {facts: {attachment_length: 40}}
  - {facts: {cope_height: 80}, when: [large], types: [cope_hole]}
  - {facts: {cope_height: 40}, types: [cope_hole]}
  - {facts: {penetration: full}, when: [butt|backing|flush|one_side ~root, tube along, seam ~web_flange ~built_up ~girder]}
  - {facts: {penetration: full}, types: [transverse_butt, tube_splice, runway_flange]}
  - {facts: {penetration: full}, when: [penetrating]}
  - {facts: {penetration: none}}
  - {facts: {weld_sides: one}, when: [no-backing|removed_backing, box corner, single_v ~both_sides ~flush ~ground]}
  - {facts: {end_shape: sloped}, when: [cut end]}
  - {facts: {backing_edge_distance: 5}, when: [near_edge]}
  - {facts: {weld_cap: flush}, when: [ground]}
  - {facts: {weld_cap: low}, when: [downhand, section|rolled ~untested ~no-tested]}
  - {facts: {ndt: false}, when: [section|rolled ~flush ~ground ~low_cap ~normal_cap ~cope ~cap]}
  - {facts: {weld_form: tee}, when: [fillet|side_weld|box|built_up|backing|both_sides automatic|manual|fillet|side_weld|box|built_up|stop_start|no-stop_start]}
  - {facts: {weld_form: plate_seam}, when: [seam|splice|flush|ground ~girder ~automatic ~manual, butt ~automatic ~manual ~one_side ~backing ~repair ~girder]}
  - {facts: {welding_process: automatic}, when: [stop_start|no-stop_start|tube|backing]}
  - {facts: {cope_holes: true}, when: [site flange|web], types: [transverse_butt]}
  - {facts: {member: rolled_section}, when: [rolled|profile, cope]}
  - {facts: {member: plate_girder}, when: [girder|whole]}
  - {facts: {transition: tapered_thickness}, when: [taper|slope]}
  - {facts: {transition: thickness_step}, when: [step|no-taper]}
  - {facts: {product: seamless_tube}, when: [tube]}
  - {facts: {product: rolled_section}, when: [profile|girder|angle]}
  - {facts: {edge_finish: machine_gas_cut}, when: [gas_cut|cut]}
  - {facts: {end_weld: reinforced}, when: [ground|flush]}
  - {facts: {shear_planes: single}, when: [lap|overlap ~splice]}
  - {facts: {runway_form: plate_flange}}
  - {facts: {lattice_form: overlap_k}, when: [overlap|lap]}
  - {facts: {deck_detail: rib_splice_backing}, when: [splice|butt]}
  - {facts: {deck_detail: cross_girder_web}, when: [cross_girder web|cutout|cope ~continuous]}
  - {facts: {deck_detail: closed_rib_cutout}, when: [cross_girder|cross_girder_web|diaphragm, continuous ~deck]}
  - facts: {weld_sides: both, weld_cap: normal, ndt: true, flat_position: true, member: plate, cope_holes: false, taper_slope: 0.25,
      weld_form: tee, welding_process: manual, stop_start: false, backing_fits: true, backing_edge_distance: 20, groove: double_v,
      edge_distance: 30, attachment_width: 20, transition_radius: 200, end_angle: 30, lap_welds: side, carries_shear: false,
      product: plate, edge_finish: as_rolled, bolt_type: preloaded, shear_planes: double, tube_shape: circular, tube_end: slotted,
      lattice_form: gap_k, deck_detail: deck_rib_penetrated}

# The crack site that a phrase asks about. The first that fits stands; with none, it is the joint's main site.
sites:
  root: [root|throat ~toe, shear lap|overlap|strap]
  shank: [shear|shank ~flange ~parent, composite ~flange ~parent ~plate ~girder]
  weld_shear: [shear]
  shear: [shear ~cruciform ~tee ~edge]
  lap_plate: [strap ~main]

# A number belongs to the nearest term that an entry names, within its range. It is in the fact's unit.
measures:
  - {fact: attachment_length, beside: [long], types: [longitudinal_attachment, transverse_attachment, edge_attachment, cover_plate_end, cruciform, tube_attachment, cleat]}
  - {fact: weld_length, beside: [long], types: [intermittent_weld]}
  - {fact: weld_gap, beside: [gap], types: [intermittent_weld]}
  - {fact: attachment_length, beside: [gusset, lug, attachment], range: {ge: 50}, types: [longitudinal_attachment, edge_attachment]}
  - {fact: cover_plate_thickness, beside: [cover], through: [thick], range: {le: 80}, types: [cover_plate_end]}
  - {fact: attachment_length, beside: [cover], range: {ge: 150}, types: [cover_plate_end]}
  - {fact: cope_height, beside: [cope, high, radius], types: [cope_hole]}
  - {fact: transition_radius, beside: [radius]}
  - {fact: hole_diameter, beside: [hole, diameter], types: [hole]}
  - {fact: diameter, beside: [diameter, bolt, rod], types: [bolt_tension, bolt_shear]}
  - {fact: diameter, beside: [diameter], types: [tube_gusset, tube_splice, tube_end_plate, tube_socket]}
  - {fact: throat, beside: [throat]}
  - {fact: edge_distance, beside: [clear_of_edge], types: [transverse_attachment, longitudinal_attachment, stud, lap_joint, cleat]}
  - {fact: thickness, beside: [flange, web], through: [thick], range: {le: 150}}
  - {fact: thickness, beside: [thick, plate, butt, splice], range: {le: 200}, types: [transverse_butt, plain_member, tube_splice, cruciform, crossing_flanges, hole]}
  - {fact: end_angle, unit: °, types: [longitudinal_attachment]}
  - {fact: brace_angle, unit: °, types: [lattice_joint]}

sizes: [thick, long, wide, high, diameter, radius, throat]
units:
  mm: {mm: 1, cm: 10, m: 1000, in: 25.4, inch: 25.4, inches: 25.4, '"': 25.4, ft: 304.8}
  °: {°: 1, deg: 1, degree: 1, degrees: 1, grad: 1, grader: 1, degrés: 1}
