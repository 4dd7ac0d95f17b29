# yaml-language-server: $schema=../schema/vocabulary.schema.json
# The words in which a joint is described, for every code. A fact that only one code reads is declared in that code's pack.
format: 1
version: 1.1.0

sites:
  toe: Stressed plate, at the weld
  root: Weld root, through the throat
  root_shear: Weld throat, in shear along the weld
  weld_shear: Weld throat, carrying shear flow
  parent: Unwelded metal
  edge: Cut edge
  shear: Metal in shear
  thread: Thread
  shank: Shank of a bolt or stud
  lap_plate: Lapping plate, at the weld end
  through_member: Member that runs through the crossing
  web: Web under the wheel
  parallel: The same weld, under stress along it
  perpendicular: The same weld, under stress across it
  shear_perpendicular: The same weld, under shear across it
  stated: Site of a stated category

# `sites` lists where each joint can crack, and when. A code with no detail for one of them does not cover the joint.
joint_types:
  transverse_attachment:
    title: Stiffener or attachment welded across the stress, carrying no load
    synonyms: [stiffener, diaphragm, rib, vertical stiffener]
    sketch: transverse-attachment-plan
    sites: {toe: {}}
  longitudinal_attachment:
    title: Attachment welded on a plate's face, along the stress
    synonyms: [gusset, bracket, lug, longitudinal stiffener]
    sketch: longitudinal-attachment-ends
    usual_from: {attachment_length: 13}
    sites: {toe: {}}
  edge_attachment:
    title: Attachment welded to a plate's edge
    synonyms: [gusset, flange tip, wind bracing]
    sketch: edge-attachment-ends
    sites: {toe: {}}
  cruciform:
    title: Cruciform or tee joint, welded from both sides and carrying load
    synonyms: [tee, t-joint, cross joint, k-weld]
    sketch: cruciform
    sites: {toe: {}, root: {penetration: [partial, none]}}
  transverse_butt:
    title: Butt weld across the stress
    synonyms: [splice, groove weld, cjp]
    sketch: transverse-butt
    sites: {toe: {}, root: {penetration: partial}}
  longitudinal_weld:
    title: Continuous weld along the stress
    synonyms: [web to flange, built-up section, seam, neck weld]
    sketch: longitudinal-weld
    sites: {toe: {}}
  intermittent_weld:
    title: Intermittent fillet weld along the stress
    synonyms: [stitch weld, skip weld]
    sketch: intermittent-weld
    sites: {toe: {}}
  cope_hole:
    title: Weld along the stress that stops at a cope hole
    synonyms: [mouse hole, rat hole, scallop, access hole]
    sketch: cope-hole
    sites: {toe: {}}
  cover_plate_end:
    title: End of a welded cover plate
    synonyms: [doubler, flange plate, reinforcing plate]
    sketch: cover-plate-wide
    usual_from: {attachment_length: 30}
    sites: {toe: {}}
  lap_joint:
    title: Fillet-welded lap joint
    synonyms: [overlap, splice plate, fish plate]
    sketch: lap-joint
    sites: {toe: {}, root: {}}
  stud:
    title: Welded stud
    synonyms: [shear connector, headed stud]
    sketch: stud
    sites: {toe: {}, shank: {carries_shear: true}}
  plain_member:
    title: Unwelded plate or section
    synonyms: [base metal, parent metal, cut edge]
    sketch: plain-plate
    sites: {parent: {}}
  hole:
    title: Member with an open hole
    synonyms: [drilled, punched, perforation]
    sketch: hole
    sites: {parent: {}}
  notch:
    title: Unwelded notch or opening with a known concentration factor
    synonyms: [aperture, re-entrant corner, stress raiser]
    sketch: notch
    sites: {parent: {}}
  bolted_joint:
    title: Plates of a bolted or riveted joint
    synonyms: [friction grip, hsfg, bolted splice, rivet]
    sketch: bolted-double
    sites: {parent: {}}
  bolt_tension:
    title: Bolt or threaded rod in tension
    synonyms: [anchor, screw, tie rod]
    sketch: bolt-tension
    sites: {thread: {}}
  bolt_shear:
    title: Bolt in shear
    synonyms: [fastener, pin]
    sketch: bolt-shear
    sites: {shank: {}}
  crossing_flanges:
    title: Flanges that cross in one plane, butt-welded
    synonyms: [intersecting flanges, grillage]
    sketch: crossing-flanges-radius
    sites: {toe: {}, through_member: {}}
  gusset_connection:
    title: Attachment along the stress whose weld carries load
    synonyms: [gusset, loaded bracket]
    sketch: gusset-connection
    sites: {toe: {}}
  cleat:
    title: Flat cleat fillet-welded on a plate
    synonyms: [pad, clip]
    sketch: cleat
    sites: {toe: {}}
  member_attachment:
    title: Member end fillet-welded to a plate
    synonyms: [brace end, angle]
    sketch: member-attachment
    sites: {toe: {}}
  beam_to_column:
    title: Beam flange butt-welded to a column
    synonyms: [moment connection, frame corner]
    sketch: beam-to-column
    sites: {toe: {}}
  tube_splice:
    title: Butt splice of a hollow section
    synonyms: [pipe, chs, rhs, girth weld]
    sketch: tube-splice-round
    sites: {toe: {}}
  tube_end_plate:
    title: Hollow section welded to an end or intermediate plate
    synonyms: [pipe, chs, rhs, base plate]
    sketch: tube-plate-fillet
    sites: {toe: {}}
  tube_socket:
    title: Tube set into a ring flange
    synonyms: [pipe, mast, pole]
    sketch: tube-socket-fillet
    sites: {toe: {}}
  tube_gusset:
    title: Flattened or slotted tube welded to a plate
    synonyms: [pipe, gusset, brace end]
    sketch: tube-slotted
    sites: {toe: {}, weld_shear: {tube_end: slotted}}
  tube_attachment:
    title: Hollow section welded on a stressed member, carrying no load
    synonyms: [pipe, stub, post]
    sketch: tube-attachment
    sites: {toe: {}}
  lattice_joint:
    title: K or N node of a hollow-section truss
    synonyms: [truss, tubular joint, chs, rhs]
    sketch: lattice-joint
    sites: {toe: {}}
  orthotropic_deck:
    title: Rib, cross girder or plate of a steel deck
    synonyms: [trough, stringer, bridge deck]
    sketch: deck-closed-rib
    sites: {toe: {}}
  runway_flange:
    title: Top flange to web of a crane runway, under the wheel
    synonyms: [crane girder, gantry, wheel load]
    sketch: runway-flange
    sites:
      web: [{runway_form: rolled}, {runway_form: [plate_flange, tee_flange], penetration: full}]
      root: {runway_form: [plate_flange, tee_flange], penetration: [partial, none]}
  crane_rail:
    title: Crane rail fixed by intermittent fillet welds
    synonyms: [runway, gantry]
    sketch: crane-rail
    sites: {toe: {}}
  spot_weld:
    title: Spot-welded sheet
    synonyms: [resistance weld, nugget]
    sketch: spot-weld
    sites: {toe: {}}
  plug_weld:
    title: Plug weld
    synonyms: [slot weld, rosette]
    sketch: plug-weld
    sites: {toe: {}}
  other:
    title: None of these
    synonyms: [unclassified]
    sketch: other
    sites: {toe: {}, root: {weld_carries_load: true}}

facts:
  # Dimensions
  thickness: {unit: mm, usual_from: 0.4, symbol: t, range: {gt: 0, le: 1000}, question: "How thick is the stressed plate, wall or web?", synonyms: [t, plate_thickness, flange_thickness]}
  attachment_length: {unit: mm, usual_from: 3, symbol: ℓ, range: {gt: 0, le: 100000}, question: "How long is the attachment along the stress, weld toe to weld toe?", synonyms: [L, length]}
  attachment_width: {unit: mm, symbol: w, range: {gt: 0, le: 10000}, question: "How wide is the attachment across the stress?"}
  attachment_thickness: {since: 1.1.0, unit: mm, usual_from: 0.4, symbol: t_a, range: {gt: 0, le: 1000}, question: "How thick is the attached or lapping part itself?"}
  cover_plate_thickness: {unit: mm, usual_from: 0.4, symbol: t_c, range: {gt: 0, le: 1000}, question: "How thick is the cover plate?", synonyms: [tc]}
  second_thickness: {label: thickness of the other plate, unit: mm, symbol: t_2, range: {gt: 0, le: 1000}, question: "How thick is the other plate (the thicker one of a butt, the middle one of a cruciform)?"}
  plate_width: {unit: mm, symbol: b, range: {gt: 0, le: 100000}, question: "Over what width of the plate does the given stress act?", synonyms: [width]}
  diameter: {unit: mm, usual_from: 2, symbol: d, range: {gt: 0, le: 20000}, question: "What is the diameter of the bolt, rod or tube?", synonyms: [d]}
  edge_distance: {unit: mm, symbol: e_d, range: {ge: 0, le: 100000}, question: "How far is the weld toe from the edge of the stressed plate?"}
  throat: {unit: mm, usual_from: 0.4, symbol: a, range: {gt: 0, le: 500}, question: "What is the throat of each weld, with any penetration (0.7 times the leg of a fillet; the whole fused depth of a butt weld)?", synonyms: [a, throat_thickness, weld_size, leg, leg_length]}
  root_face: {since: 1.1.0, unit: mm, symbol: 2a, range: {ge: 0, le: 1000}, question: "How much of the loaded plate's thickness is left unfused at the root?"}
  fillet_leg: {since: 1.1.0, unit: mm, symbol: w, range: {ge: 0, le: 500}, question: "What is the fillet's leg, measured across the loaded plate's thickness (0 if there is none)?"}
  weld_length: {unit: mm, symbol: L_w, range: {gt: 0, le: 100000}, question: "How long is the weld (one run of an intermittent weld; all welds on one side of a lap joint)?"}
  weld_gap: {unit: mm, symbol: g, range: {ge: 0, le: 100000}, question: "How long is the gap between two runs of weld?"}
  cope_height: {unit: mm, symbol: h, range: {gt: 0, le: 2000}, question: "How high is the cope hole?"}
  transition_radius: {unit: mm, symbol: r, range: {gt: 0, le: 100000}, question: "What is the radius of the transition?", synonyms: [radius]}
  end_angle: {unit: °, symbol: α, range: {gt: 0, le: 90}, question: "At what angle does the end slope?"}
  taper_slope: {symbol: s, range: {gt: 0, le: 100}, question: "What is the slope of the taper (0.25 for 1 in 4)?"}
  misalignment: {unit: mm, symbol: e, range: {ge: 0, le: 500}, question: "How far are the plates' centrelines offset?", synonyms: [offset]}
  lap_area: {unit: mm², symbol: A_l, range: {gt: 0, le: 1.0e+7}, question: "What is the cross-section of the lapping plates together?"}
  hole_diameter: {unit: mm, symbol: d_0, range: {gt: 0, le: 5000}, question: "What is the diameter of the hole?"}
  hole_edge_distance: {unit: mm, symbol: c, range: {gt: 0, le: 100000}, question: "How far is the hole from the plate's edge (if unsure of the datum, give the clear distance)?"}
  notch_factor: {symbol: K_t, range: {ge: 1, le: 50}, question: "What is the elastic stress concentration factor of the notch?", synonyms: [Kt]}
  notch_radius: {unit: mm, symbol: r, range: {gt: 0, le: 100000}, question: "What is the radius at the bottom of the notch?"}

  # Welds
  penetration:
    question: How far does the weld penetrate?
    options: {full: Full penetration, partial: Partial penetration, none: Fillet welds}
    aliases: {fillet: none, fillet_weld: none, fillet_welds: none}
  weld_quality:
    question: What is the weld quality level (SS 06 61 01)?
    options: {WA: "Higher than level B", WB: "About ISO 5817 level B", WC: "About ISO 5817 level C"}
    synonyms: [quality]
  weld_sides:
    question: From which sides is it welded?
    options:
      both: Both sides, or the root has a sealing run
      one: One side, with no backing
      backing: One side, on a backing strip that stays
  weld_cap:
    question: How high is the weld cap, against the weld's width?
    options: {flush: Ground flush along the stress, low: "Up to 10%", normal: "Over 10%, up to 20%", high: "Over 20%"}
    synonyms: [convexity, overfill, reinforcement]
  weld_form:
    question: What does the weld join?
    options:
      tee: A web to a flange
      plate_seam: Two plates, edge to edge
      tube_seam: The seam of a hollow section
      web_stiffener: A longitudinal stiffener to a web, away from its ends
      cover_plate: A cover plate to a flange, away from its ends
  welding_process:
    question: How is it welded?
    options: {manual: By hand, automatic: Automatic or fully mechanised}
  stop_start: {label: stop/start positions, type: boolean, question: "Does the weld have stop/start positions?"}
  ndt: {label: proved by non-destructive testing, type: boolean, question: "Is the whole weld proved by non-destructive testing?"}
  flat_position: {type: boolean, question: "Is it welded in the flat position?"}
  weld_carries_load: {type: boolean, question: "Does load pass through the weld metal?"}
  carries_shear: {type: boolean, question: "Does the stud carry shear, as a connector in concrete?"}
  treatment:
    question: Is the weld toe treated after welding?
    options: {none: As welded, burr_ground: Burr-ground, tig_dressed: TIG-dressed, peened: Hammer- or needle-peened}
  stress_relieved: {type: boolean, question: "Is the joint stress-relieved?"}
  welded: {type: boolean, follows_description: true, question: "Is the detail welded?"}

  # Variants
  attached_to:
    label: supporting member
    question: What is the attachment welded to?
    options:
      plate: A plate
      girder: A beam or girder, in the span or at an end support
      girder_inner_support: A continuous girder, over an inner support
      box_girder: The inside of a box girder
  end_shape:
    question: How does it end?
    options: {square: Square, sloped: Sloped, radius: "In a radius, with the toe ground away"}
  end_weld:
    question: How is the end of the cover plate welded?
    options: {none: Side welds only, transverse: With a fillet weld across the end, reinforced: "With an enlarged end weld, ground to a slope"}
  lap_welds:
    question: Where are the welds of the lap?
    options: {side: Along the sides, end: Across the end, all_round: Along the sides and across the end}
  member:
    question: What is spliced?
    options:
      plate: A plate or flat
      girder_part: A girder's flange or web, before assembly
      plate_girder: A whole welded girder
      rolled_section: A whole rolled section
  cope_holes: {type: boolean, question: "Does the splice have cope holes?"}
  transition:
    question: Does the section change at the weld?
    options:
      none: No change
      tapered_thickness: The thickness tapers
      tapered_width: The width tapers
      thickness_step: The thickness changes within the weld
      width_step: The width changes abruptly
  product:
    question: What is the member?
    options: {plate: Plate or flat, rolled_section: Rolled section, seamless_tube: Seamless hollow section}
  edge_finish:
    question: How are the edges finished?
    options:
      as_rolled: As rolled
      machined: Sheared or machine-cut, then machined or ground smooth
      machine_gas_cut: Machine gas-cut, with shallow even drag lines
      hand_cut_dressed: Gas-cut by hand, then dressed
      sawn: Sawn
      sheared: Sheared
  surface:
    question: What is the surface like?
    options:
      rolled_good: As rolled, of good quality
      rolled_moderate: As rolled, of moderate quality
      rusting: Exposed weathering steel
      galvanised: Hot-dip galvanised
      ground: Ground
  bolt_type:
    question: What are the fasteners?
    options:
      preloaded: Preloaded high-strength bolts
      fitted: Fitted bolts
      clearance: Bolts in clearance holes, not preloaded
      injection_preloaded: Preloaded injection bolts
      injection: Injection bolts, not preloaded
      rivet: Rivets
  bolt_grade:
    question: What is the bolt's grade?
    options: {"4.6": "4.6, or a rod of structural steel", "5.6": "5.6", "8.8": "8.8", "10.9": "10.9"}
  hole_making:
    question: How are the holes made?
    options: {drilled: Drilled, reamed: "Reamed, with chamfered edges", punched: Punched}
  shear_planes:
    question: Is the joint in single or double shear?
    options: {single: Single shear (one-sided), double: Double shear (covers on both sides)}
  tube_shape:
    question: What shape is the hollow section?
    options: {circular: Circular, rectangular: Rectangular or square}
  tube_end:
    question: How does the tube meet the plate?
    options: {flattened: Flattened and butt-welded, slotted: Slotted over the plate}
  runway_form:
    question: How is the top of the runway made?
    options: {rolled: Rolled I or H section, plate_flange: Plate flange welded to the web, tee_flange: T-section flange welded to the web}

  # Material and surroundings
  yield_strength: {unit: MPa, symbol: f_y, range: {ge: 100, le: 2000}, question: "What is the yield strength?", synonyms: [fy]}
  tensile_strength: {unit: MPa, symbol: f_u, range: {ge: 200, le: 2500}, question: "What is the tensile strength?", synonyms: [fu]}
  weathering_steel: {type: boolean, question: "Is it unprotected weathering steel?"}
  environment:
    question: What surrounds the joint?
    options: {normal: "Normal air, with corrosion protection kept up", corrosive: Air that corrodes it, seawater_protected: "Seawater, with cathodic protection", seawater: Seawater}
    narrows: {seawater_protected: seawater}
  temperature: {unit: °C, symbol: T, range: {ge: -273, le: 1500}, question: "What is the highest service temperature?"}

  # Design choices
  assessment_method:
    section: design
    question: Which assessment method applies?
    options: {damage_tolerant: "Damage tolerant: inspected and repaired in service", safe_life: "Safe life: no regular inspection"}
  consequence:
    section: design
    question: What is the consequence of failure?
    options: {low: Low, high: High}
  safety_class:
    section: design
    question: What is the safety class?
    options: {"1": Not very serious consequences, "2": Serious, "3": Very serious, negligible: Negligible (outside the three classes)}
  failure_probability: {section: design, symbol: p_f, range: {ge: 1.0e-9, le: 0.5}, question: "What probability of failure is accepted (0.023 for 2.3%)?"}
  design_life_years: {section: design, unit: years, symbol: T_d, range: {gt: 0, le: 10000}, question: "What is the design life?", synonyms: [design_life]}
  years_in_service: {since: 1.1.0, section: design, unit: years, symbol: T_s, range: {ge: 0, le: 10000}, question: "For how many years has it carried this loading?", synonyms: [age]}
  gamma_Mf: {label: partial factor on strength, section: design, symbol: γ_Mf, range: {ge: 0.5, le: 10}, question: "What partial factor on strength should replace the code's?"}
  gamma_Ff: {label: partial factor on the load, section: design, symbol: γ_Ff, range: {ge: 0.5, le: 10}, question: "What partial factor on load should replace the code's?"}
  curve_shape:
    section: design
    question: Which S-N curve shape applies?
    options: {code: The code's own, single_slope: "The first slope throughout, with no limit or cut-off"}
  below_fatigue_limit:
    label: ranges under the fatigue limit
    section: design
    question: What does a spectrum wholly under the constant-amplitude limit do?
    options: {unlimited: No damage, count: Its damage is counted}
  stress_method:
    section: design
    question: What kind of stress is given?
    options: {nominal: Nominal, hot_spot: Hot-spot (geometric)}
  stress_concentration: {section: design, symbol: k_f, range: {ge: 1, le: 50}, question: "By what factor do stress raisers outside the detail raise the stress?", synonyms: [kf, scf]}

rules:
  - {id: default.cruciform-sides, kind: default, gives: weld_sides, applies_when: {type: cruciform}, value: both, reason: The joint is welded from both sides.}
  - {id: default.transition, kind: default, gives: transition, applies_when: {section_changes: false}, value: none, reason: The section does not change at the weld.}
  - {id: default.flat-position, kind: default, gives: flat_position, value: false, reason: No credit is taken for welding in the flat position.}
  - {id: default.stress-concentration, kind: default, gives: stress_concentration, applies_when: {notch_given: false}, value: 1, reason: No stress raiser acts beyond those in the detail.}
  - {id: default.only-notch, kind: default, gives: stress_concentration, value: 1, reason: The notch is the only stress raiser.}
  - {id: default.stress-method, kind: default, gives: stress_method, value: nominal, reason: The stresses are nominal.}
  - {id: default.treatment, kind: default, gives: treatment, value: none, reason: The weld toe is as welded.}
  - {id: default.rusting-surface, kind: default, gives: weathering_steel, applies_when: {surface: rusting}, value: true, reason: A rusting surface is that of bare weathering steel.}
  - {id: default.weathering-steel, kind: default, gives: weathering_steel, value: false, reason: The steel is not bare weathering steel.}
  - {id: default.welded, kind: default, gives: welded, value: true, reason: "The detail is welded, so compression counts in full."}
  - {id: default.stress-relieved, kind: default, gives: stress_relieved, value: false, reason: The joint is not stress-relieved.}
  - {id: default.curve-shape, kind: default, gives: curve_shape, value: code, reason: The curve has the code's own shape.}
  - {id: default.below-fatigue-limit, kind: default, gives: below_fatigue_limit, value: count, reason: Ranges under the fatigue limit still do damage.}

  # What the engine reads at each site. A pack that gives one of these quantities takes the place of its definition here.
  - {id: plain.category, kind: definition, title: Category, gives: category, formula: table_category}
  - {id: plain.strength, kind: definition, title: Characteristic strength at 2 million cycles, gives: strength, symbol: Δσ_C, unit: MPa, formula: number(category)}
  - {id: plain.size-factor, kind: definition, title: Size factor, gives: size_factor, symbol: k_s, formula: "1"}
  - {id: plain.design-strength, kind: definition, title: Design strength at 2 million cycles, gives: design_strength, symbol: "Δσ_C,d", unit: MPa, formula: size_factor * strength / gamma_Mf}
  - {id: plain.gamma-Ff, kind: definition, title: Partial factor on load, gives: gamma_Ff, symbol: γ_Ff, formula: "1"}
  - {id: plain.load-factor, kind: definition, title: Factor on every stress range, gives: load_factor, symbol: k_F, formula: gamma_Ff * stress_concentration}
  - {id: plain.partial-factor, kind: definition, title: Partial factors together, gives: partial_factor, symbol: γ, formula: gamma_Mf * gamma_Ff}
  - {id: plain.life-margin, kind: definition, title: Margin on life, gives: life_margin, formula: "1"}
  - {id: plain.effective-range, kind: definition, title: Range that counts in each cycle, gives: effective_range, symbol: Δσ_eff, unit: MPa, formula: stress_range}
  - {id: plain.dropped-cycles, kind: definition, title: Highest cycles left out, gives: dropped_cycles, symbol: n_0, formula: "0"}
  - {id: plain.utilisation, kind: definition, title: Utilisation, gives: utilisation, symbol: u, formula: damage ** (1 / slope)}
  - id: ratio.peak-yield
    kind: definition
    title: Largest stress over the yield strength, if both are given
    gives: peak_over_known_yield
    symbol: σ/f_y
    formula: max(highest_stress, -lowest_stress) / known_yield if given(highest_stress) and (given(yield_strength) or given(tensile_strength)) else 0
  - {id: ratio.known-yield, kind: definition, title: "Largest range over the yield strength, if that is given", gives: range_over_known_yield, symbol: Δσ/f_y, formula: (load_range if given(load_range) else largest_range) / known_yield if given(yield_strength) or given(tensile_strength) else 0}
  - id: known-yield
    kind: definition
    title: Yield strength in this kind of stress, or the tensile strength that bounds it
    gives: known_yield
    symbol: f_y
    unit: MPa
    formula: (yield_strength if given(yield_strength) else tensile_strength) / (sqrt(3) if stress == 'shear' else 1)

  # Geometry that several codes read.
  - {id: notch-given, kind: definition, title: A notch is described, gives: notch_given, formula: notch_factor > 1 if given(notch_factor) else false}
  - {id: throat-given, kind: definition, title: The throat is given, gives: throat_given, formula: given(throat)}
  - {id: cope-hole-given, kind: definition, title: A cope hole is described, gives: has_cope_hole, formula: cope_holes if given(cope_holes) else given(cope_height)}
  - id: section-changes
    kind: definition
    title: The dimensions show a change of section
    gives: section_changes
    formula: (step_ratio != 1 if given(second_thickness) else false) or (taper_slope > 0.25 if given(taper_slope) else false)
  - {id: type-known, kind: definition, title: The type of joint is given, gives: type_known, formula: given(type)}
  - {id: length-known, kind: definition, title: The length of the attachment is given, gives: length_known, formula: given(attachment_length)}
  - {id: transition-known, kind: definition, title: The change of section is described, gives: transition_known, formula: given(transition)}
  - {id: ratio.attachment, kind: definition, title: Length of the attachment over its thickness, gives: attachment_slenderness, formula: attachment_length / attachment_thickness}
  - id: least-length
    kind: definition
    title: Length that the plate between the toes and its fillets take up
    gives: least_length
    unit: mm
    formula: plate_between_toes + (2 if type == 'cruciform' or not given(weld_sides) else (2 if weld_sides == 'both' else 1)) * fillet_reach
  - {id: may-be-unfused, kind: definition, title: The weld is not known to have full penetration, gives: may_be_unfused, formula: "penetration != 'full' if given(penetration) else true"}
  - id: ratio.web-throats
    kind: definition
    title: Area of a web over that of its throats
    gives: web_over_throats
    formula: >-
      ((min(thickness, attachment_thickness) if given(thickness) else attachment_thickness) if given(attachment_thickness) else thickness)
      / (throat * ((1 if weld_sides == 'one' else 2) if given(weld_sides) else 2))
      * (1 + gap_ratio if given(weld_gap) and given(weld_length) else 1)
  - {id: weld-unloaded, kind: definition, title: The weld is not said to carry load, gives: weld_unloaded, formula: not weld_carries_load if given(weld_carries_load) else true}
  - {id: penetration-known, kind: definition, title: The penetration is given, gives: penetration_known, formula: given(penetration)}
  - id: plate-between-toes
    kind: definition
    title: Thickness of the plate between the toes, if it is given
    gives: plate_between_toes
    unit: mm
    formula: (second_thickness if given(second_thickness) else 0) if type == 'cruciform' else (attachment_thickness if given(attachment_thickness) else 0)
  - id: fillet-reach
    kind: definition
    title: Leg of a fillet, if it is known
    gives: fillet_reach
    unit: mm
    formula: fillet_leg if given(fillet_leg) else (sqrt(2) * throat if given(throat) and (penetration == 'none' if given(penetration) else true) else 0)
  - {id: ratio.step, kind: definition, title: Thicker over thinner plate, gives: step_ratio, symbol: t_2/t, formula: second_thickness / thickness}
  - {id: ratio.fused, kind: definition, title: Throat over wall thickness, gives: fused_ratio, symbol: a/t, formula: throat / thickness}
  - id: ratio.throat-size
    kind: definition
    title: Throat over the most that the fillet's leg and the root face leave
    gives: throat_excess
    formula: >-
      throat / max(0.001, (fillet_leg / sqrt(2) if given(fillet_leg) else (0 if throat_layout == 'transverse_butt' else room_for_fillet))
      + ((thickness - root_face) / (1 if throat_layout == 'transverse_butt' else 2) if given(root_face) else (0 if penetration == 'none' else throat)))
  - id: room-for-fillet
    kind: definition
    title: Largest throat of a fillet for which the joint's length leaves room
    gives: room_for_fillet
    unit: mm
    formula: >-
      max(0, attachment_length - second_thickness) / (2 * sqrt(2))
      if throat_layout == 'cruciform' and given(attachment_length) and given(second_thickness) else throat
  - id: ratio.lapping
    kind: definition
    title: The most that the lapping plates can have of the main plate's area, unless their own is given
    gives: lapping_share
    formula: >-
      1 if given(lap_area) else (attachment_thickness if given(attachment_thickness) else (cover_plate_thickness if given(cover_plate_thickness) else second_thickness)) / thickness
      * ((1 if shear_planes == 'single' else 2) if given(shear_planes) else 2)
      * (attachment_width / plate_width if given(attachment_width) and given(plate_width) else 1)
  - {id: ratio.weld-run, kind: definition, title: Weld length over attachment length, gives: weld_run_ratio, formula: weld_length / attachment_length}
  - {id: ratio.hole-edge, kind: definition, title: Edge distance over hole diameter, gives: hole_edge_ratio, symbol: c/d_0, formula: hole_edge_distance / hole_diameter}
  - {id: ratio.weld-gap, kind: definition, title: Gap over weld length, gives: gap_ratio, symbol: g/L_w, formula: weld_gap / weld_length}
  - {id: ratio.misalignment, kind: definition, title: Offset over plate thickness, gives: misalignment_ratio, symbol: e/t, formula: misalignment / thickness}
  - {id: ratio.offset-allowed, kind: definition, title: "Given factor over 1 + 3e/t, that of an offset between equal plates", gives: offset_allowance, formula: stress_concentration / (1 + 3 * misalignment_ratio)}
  - {id: ratio.service, kind: definition, title: Years in service over the design life, gives: service_ratio, formula: years_in_service / design_life_years}
  - {id: ratio.weld-length, kind: definition, title: Weld length over plate width, gives: weld_length_ratio, symbol: L_w/b, formula: weld_length / plate_width}
  - id: ratio.throat
    kind: definition
    title: Throat stress over plate stress, by equilibrium
    gives: throat_ratio
    symbol: k_w
    formula: lap_throat_ratio if throat_layout == 'lap_joint' else (thickness / throat if throat_layout == 'transverse_butt' else thickness / (2 * throat))
  - id: throat-layout
    kind: definition
    title: Joint that sets the throat area
    gives: throat_layout
    formula: >-
      type if given(type) else ('lap_joint' if given(lap_welds) and given(plate_width) and given(weld_length)
      else ('transverse_butt' if (weld_sides == 'one' if given(weld_sides) else false) else 'cruciform'))
  - {id: ratio.lap-throat, kind: definition, title: Plate area over throat area, gives: lap_throat_ratio, symbol: A/A_w, formula: plate_width * thickness / (throat * weld_length)}
  - {id: ratio.lap-plate, kind: definition, title: Plate area over that of the lapping plates, gives: lap_plate_ratio, symbol: A/A_l, formula: plate_width * thickness / lap_area}

# Each is described once and resolved under every code, for the crosswalk.
common_joints:
  rolled-plate:
    title: Rolled plate
    joint: {type: plain_member, product: plate, edge_finish: as_rolled, surface: rolled_good}
  gas-cut-edge:
    title: Machine gas-cut edge
    joint: {type: plain_member, product: plate, edge_finish: machine_gas_cut, surface: rolled_good}
  drilled-hole:
    title: Drilled hole
    joint: {type: hole, hole_making: drilled, hole_diameter: 22, hole_edge_distance: 70}
  friction-grip-splice:
    title: Double-cover splice with preloaded bolts
    joint: {type: bolted_joint, bolt_type: preloaded, shear_planes: double, bolted_form: flat_bar, hole_making: drilled}
  clearance-bolts:
    title: Single lap with bolts in clearance holes
    joint: {type: bolted_joint, bolt_type: clearance, shear_planes: single, bolted_form: flat_bar, hole_making: drilled}
  web-flange-manual:
    title: Web-to-flange fillets, manual
    joint: {type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: both, welding_process: manual, weld_quality: WB}
  web-flange-automatic:
    title: Web-to-flange fillets, automatic
    joint: {type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: both, welding_process: automatic, stop_start: false, weld_quality: WB}
  web-flange-stop-start:
    title: Web-to-flange fillets, automatic with stop/start
    joint: {type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: both, welding_process: automatic, stop_start: true, weld_quality: WB}
  web-flange-butt:
    title: Web-to-flange K butt weld, automatic
    joint: {type: longitudinal_weld, weld_form: tee, penetration: full, weld_sides: both, groove: double_v, welding_process: automatic, stop_start: false, weld_quality: WB}
  seam-ground:
    title: Seam along the stress, ground and tested
    joint: {type: longitudinal_weld, weld_form: plate_seam, penetration: full, weld_sides: both, weld_cap: flush, ndt: true, stop_start: false, weld_quality: WB}
  web-stiffener:
    title: Longitudinal web stiffener, manual
    joint: {type: longitudinal_weld, weld_form: web_stiffener, penetration: none, welding_process: manual, weld_quality: WB}
  intermittent-fillet:
    title: Intermittent fillet weld
    joint: {type: intermittent_weld, weld_length: 100, weld_gap: 200, weld_quality: WB}
  cope-hole:
    title: Fillet weld at a cope hole
    joint: {type: cope_hole, cope_height: 40, penetration: none, weld_quality: WB}
    further: {aisc360: {transition_radius: 40, corner_making: ground}}
  butt-ground:
    title: Plate butt, ground flush
    joint: {type: transverse_butt, penetration: full, weld_sides: both, member: plate, ndt: true, weld_cap: flush, weld_quality: WB}
  butt-shop:
    title: Plate butt, low cap, welded flat in the shop
    joint: {type: transverse_butt, penetration: full, weld_sides: both, member: plate, ndt: true, weld_cap: low, flat_position: true, shop_welded: true, submerged_arc: false, weld_quality: WB}
  butt-site:
    title: Plate butt, as welded on site
    joint: {type: transverse_butt, penetration: full, weld_sides: both, member: plate, ndt: true, weld_cap: normal, weld_quality: WB}
  butt-backing:
    title: Plate butt on a backing strip
    joint: {type: transverse_butt, penetration: full, weld_sides: backing, member: plate, backing_edge_distance: 15, backing_fits: true, weld_quality: WB}
  butt-tapered-width:
    title: Plate butt, tapered in width and ground
    joint: {type: transverse_butt, penetration: full, weld_sides: both, member: plate, ndt: true, weld_cap: flush, transition: tapered_width, taper_slope: 0.25, weld_quality: WB}
    further: {aisc360: {yield_strength: 355}}
  rolled-splice:
    title: Splice of a rolled section
    joint: {type: transverse_butt, penetration: full, weld_sides: both, member: rolled_section, ndt: true, weld_cap: low, cope_holes: false, weld_quality: WB}
  girder-splice:
    title: Splice of a plate girder
    joint: {type: transverse_butt, penetration: full, weld_sides: both, member: plate_girder, ndt: true, weld_cap: normal, cope_holes: false, weld_quality: WB}
  girder-stiffener:
    title: Stiffener on a girder flange
    joint: {type: transverse_attachment, attached_to: girder, attachment_length: 22, edge_distance: 20, weld_quality: WB}
  support-stiffener:
    title: Stiffener over an inner support
    joint: {type: transverse_attachment, attached_to: girder_inner_support, attachment_length: 22, edge_distance: 20, weld_quality: WB}
  box-diaphragm:
    title: Diaphragm in a box girder
    joint: {type: transverse_attachment, attached_to: box_girder, attachment_length: 22, edge_distance: 20, weld_quality: WB}
  transverse-attachment:
    title: Transverse attachment on a plate
    joint: {type: transverse_attachment, attached_to: plate, attachment_length: 22, edge_distance: 20, weld_returned: true, weld_quality: WB}
  short-gusset:
    title: Longitudinal attachment, 75 mm
    joint: {type: longitudinal_attachment, attachment_length: 75, edge_distance: 50, weld_quality: WB}
    further: {aisc360: {attachment_thickness: 10}}
  long-gusset:
    title: Longitudinal attachment, 200 mm
    joint: {type: longitudinal_attachment, attachment_length: 200, attachment_width: 20, edge_distance: 50, weld_quality: WB}
  stud:
    title: Plate under a stud
    joint: {type: stud, carries_shear: false, edge_distance: 50}
  cruciform-full:
    title: Cruciform with K butt welds
    joint: {type: cruciform, penetration: full, groove: double_v, attachment_length: 40, thickness: 20, weld_quality: WB}
  cruciform-fillet:
    title: Cruciform with fillet welds
    joint: {type: cruciform, penetration: none, attachment_length: 40, thickness: 20, weld_quality: WB}
    further: {aisc360: {throat: 8}}
  cover-plate:
    title: End of a cover plate
    joint: {type: cover_plate_end, end_weld: transverse, attachment_length: 1000, thickness: 25, cover_plate_thickness: 20, weld_quality: WB}
