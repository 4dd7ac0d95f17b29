# yaml-language-server: $schema=../../../schema/rules.schema.json
# EN 1993-6: the stresses under a wheel, and several cranes on one runway
facts:
  effective_length:
    unit: mm
    symbol: ℓ_eff
    usual_from: 20
    range: {gt: 0, le: 5000}
    synonyms: [leff, l_eff]
    question: Over what length does a wheel's load spread, at the level checked? Or give rail_inertia, to work it out from the rail and flange.
  rail_inertia: {unit: mm⁴, symbol: I_r, usual_from: 10000, range: {gt: 0, le: 1.0e+9}, question: "What is the second moment of area of the rail, with 12.5 % of its head worn off?"}
  rail_fixing:
    question: How is the rail fixed to the flange?
    options:
      rigid: Welded, or by fitted or preloaded bolts
      clamped: Clamped or otherwise free to slip, with no pad
      pad: Clamped on an elastomeric pad at least 6 mm thick
  rail_height: {unit: mm, symbol: h_r, usual_from: 10, range: {gt: 0, le: 300}, question: "How high is the worn rail?"}
  rail_foot_width: {unit: mm, symbol: b_fr, usual_from: 10, range: {gt: 0, le: 400}, question: "How wide is the rail's foot?"}
  rail_head_width: {unit: mm, symbol: b_r, usual_from: 10, range: {gt: 0, le: 300}, question: "How wide is the rail's head?"}
  rail_area: {unit: mm², symbol: A_r, usual_from: 200, range: {gt: 0, le: 50000}, question: "What is the area of the worn rail?"}
  rail_centroid_height: {unit: mm, symbol: e_r, range: {gt: 0, le: 200}, question: "How far is the worn rail's centroid above its foot?"}
  top_flange_width: {unit: mm, symbol: b, usual_from: 30, range: {gt: 0, le: 3000}, question: "How wide is the flange under the rail?"}
  top_flange_thickness: {unit: mm, symbol: t_f, usual_from: 3, range: {gt: 0, le: 200}, question: "How thick is the flange under the rail?"}
  depth_below_flange: {unit: mm, symbol: z, range: {ge: 0, le: 500}, question: "How far below the flange's underside is the level checked (a root radius, or the stem of a T-section)?"}
  web_bending: {type: boolean, question: "Is the web's bending from an off-centre wheel to be counted?"}
  stiffener_spacing: {unit: mm, symbol: a_s, usual_from: 100, range: {gt: 0, le: 100000}, question: "How far apart are the web's stiffeners? It sets the web's bending under an off-centre wheel; web_bending: false leaves that out."}
  web_depth: {unit: mm, symbol: h_w, usual_from: 50, range: {gt: 0, le: 10000}, question: "How deep is the web, clear between the flanges?"}
  flange_torsion_constant: {unit: mm⁴, symbol: I_t, usual_from: 10000, range: {gt: 0, le: 1.0e+11}, question: "What is the torsion constant of the top flange, with the rail if that is rigidly fixed?"}

  cranes_together:
    section: crane
    question: How often do the cranes load the girder together?
    options:
      never: Never; they are kept apart
      occasionally: Now and then
      regularly: As a rule, as in tandem lifts
  crane_gap_m: {section: crane, unit: m, symbol: g, range: {ge: 0.5, le: 100}, question: "How far apart are the nearest wheels of two cranes, buffer to buffer?"}

  # The engine gives these.
  crane_count: {section: detail, symbol: n_c, question: Number of cranes}
  least_wheel_spacing: {section: detail, unit: mm, symbol: s_min, question: Least spacing of a crane's wheels}
  lowest_class: {section: detail, symbol: S_min, question: Lowest class of the cranes}
  highest_class: {section: detail, symbol: S_max, question: Highest class of the cranes}

rules:
  - id: class-number
    kind: table
    title: Number of the crane's class
    ref: Table 2.12
    evidence: {level: secondary, sources: [crane_loads]}
    gives: class_number
    symbol: S
    rows:
      - {when: {crane_class: S0}, value: 0}
      - {when: {crane_class: S1}, value: 1}
      - {when: {crane_class: S2}, value: 2}
      - {when: {crane_class: S3}, value: 3}
      - {when: {crane_class: S4}, value: 4}
      - {when: {crane_class: S5}, value: 5}
      - {when: {crane_class: S6}, value: 6}
      - {when: {crane_class: S7}, value: 7}
      - {when: {crane_class: S8}, value: 8}
      - {when: {crane_class: S9}, value: 9}

  # Several cranes
  - id: cranes-meet
    kind: table
    title: The cranes together add damage to that of each alone
    document: EN 1993-6
    ref: clause 9.4.2
    evidence: &recalled {level: unverified}
    gives: cranes_meet
    rows:
      - {when: {cranes_together: never}, value: false, assumption: The cranes never load the girder together.}
      - {when: {cranes_together: occasionally}, value: true}
      - when: {cranes_together: regularly}
        not_covered: Cranes that work together as a rule are one crane. Give all their wheels as one, with the class of that duty.

  - id: class-together
    kind: formula
    title: Class of the cranes together
    document: EN 1993-6
    ref: clause 9.4.2
    evidence: {level: unverified, note: "No class lies under S0, so that is the least; this is on the safe side."}
    gives: class_together
    symbol: S_dup
    formula: step('S0', crane_classes, max(0, lowest_class - (2 if crane_count == 2 else 3)))

  # The spread of a wheel's load
  - id: flange-width-under-rail
    kind: formula
    title: Effective width of the flange
    document: EN 1993-6
    ref: clause 5.7.1
    evidence: &weak {level: secondary, sources: [runway_code]}
    gives: flange_width_under_rail
    symbol: b_eff
    unit: mm
    formula: min(rail_foot_width + rail_height + top_flange_thickness, top_flange_width)

  - {id: flange-area-under-rail, kind: definition, title: Area of that width, gives: flange_area_under_rail, symbol: A_f, unit: mm², formula: flange_width_under_rail * top_flange_thickness}
  - {id: flange-inertia-under-rail, kind: definition, title: Second moment of area of that width, gives: flange_inertia_under_rail, symbol: I_f, unit: mm⁴, formula: flange_width_under_rail * top_flange_thickness ** 3 / 12}
  - id: rail-and-flange-inertia
    kind: definition
    title: Second moment of area of the rail and flange as one section
    gives: rail_and_flange_inertia
    symbol: I_rf
    unit: mm⁴
    formula: rail_inertia + flange_inertia_under_rail + rail_area * flange_area_under_rail / (rail_area + flange_area_under_rail) * (rail_centroid_height + top_flange_thickness / 2) ** 2

  - id: length-under-flange
    kind: table
    title: Effective loaded length at the underside of the flange
    document: EN 1993-6
    ref: clause 5.7.1
    evidence: *recalled
    gives: length_under_flange
    symbol: ℓ_0
    unit: mm
    requirements: ["The rail's properties are those with 12.5 % of its head worn off."]
    rows:
      - {when: {rail_fixing: rigid}, formula: 3.25 * (rail_and_flange_inertia / thickness) ** (1 / 3)}
      - {when: {rail_fixing: clamped}, formula: 3.25 * ((rail_inertia + flange_inertia_under_rail) / thickness) ** (1 / 3), evidence: *weak}
      - {when: {rail_fixing: pad}, formula: 4.25 * ((rail_inertia + flange_inertia_under_rail) / thickness) ** (1 / 3)}

  - {id: rail-described, kind: definition, title: The spread follows from the rail, gives: rail_described, incidental: true, formula: not given(effective_length) and (given(rail_inertia) or given(rail_fixing))}
  - {id: depth-given, kind: definition, title: The level checked lies below the flange, gives: depth_given, incidental: true, formula: given(depth_below_flange)}

  - id: loaded-length
    kind: table
    title: Effective loaded length at the level checked
    document: EN 1993-6
    ref: clause 5.7.1
    evidence: *weak
    gives: loaded_length
    symbol: ℓ_eff
    unit: mm
    rows:
      - {when: {rail_described: false}, formula: effective_length}
      - {when: {rail_described: true, depth_given: false}, formula: length_under_flange}
      - {when: {rail_described: true, depth_given: true}, formula: length_under_flange + 2 * depth_below_flange, evidence: *recalled}

  - {id: wheel-spread-ratio, kind: definition, title: Loaded length over the wheels' spacing, gives: wheel_spread_ratio, symbol: ℓ_eff/s_min, formula: loaded_length / least_wheel_spacing if given(least_wheel_spacing) else 0}

  # The stresses under a wheel, for each kN of its load
  - id: wheel-stress
    kind: table
    title: Vertical stress in the web under a wheel
    document: EN 1993-6
    ref: clause 5.7.1
    evidence: *weak
    gives: wheel_stress
    symbol: σ_oz/F
    unit: MPa/kN
    rows:
      - when: {wheel_spread_ratio: {lt: 1}}
        formula: 1000 / (loaded_length * thickness)
        assumption: Each wheel gives one cycle in each working cycle of its crane, and its load can spread to both sides.
      - when: {wheel_spread_ratio: {ge: 1}}
        not_covered: The wheels are so close that their stresses overlap. Give such wheels as one load.

  - id: wheel-shear
    kind: formula
    title: Range of local shear in the web as a wheel passes
    document: EN 1993-6
    ref: clause 5.7.2
    evidence: {level: unverified, note: "The local shear is 20 % of the vertical stress on each side of the wheel. Its sign changes, so the range is twice that."}
    gives: wheel_shear
    symbol: Δτ_oxz/F
    unit: MPa/kN
    formula: 2 * 0.2 * wheel_stress

  - id: counts-web-bending
    kind: definition
    title: The web's bending is counted
    gives: counts_web_bending
    formula: web_bending if given(web_bending) else given(stiffener_spacing) or highest_class > 3

  - id: wheel-bending
    kind: table
    title: Bending stress in the web under an off-centre wheel
    document: EN 1993-6
    ref: clauses 5.7.3 and 9.3.3
    evidence: *recalled
    gives: wheel_bending
    symbol: σ_T/F
    unit: MPa/kN
    rows:
      - when: {counts_web_bending: true}
        formula: 6 * 1000 * wheel_eccentricity / (stiffener_spacing * thickness ** 2) * web_restraint * tanh(web_restraint)
      - when: {counts_web_bending: false, highest_class: {le: 3}}
        value: 0
        assumption: The web's bending from an off-centre wheel is left out, as it may be up to class S3.
      - when: {counts_web_bending: false, highest_class: {gt: 3}}
        value: 0
        interpretation: The case leaves out the web's bending from an off-centre wheel. Above class S3 that needs the national annex's leave.

  - id: wheel-eccentricity
    kind: formula
    title: Eccentricity of the wheel
    document: EN 1993-6
    ref: clause 5.7.3
    evidence: *recalled
    gives: wheel_eccentricity
    symbol: e_y
    unit: mm
    formula: max(rail_head_width / 4, thickness / 2)

  - id: top-flange-torsion
    kind: definition
    title: Torsion constant of the flange
    gives: top_flange_torsion
    symbol: I_t
    unit: mm⁴
    formula: flange_torsion_constant if given(flange_torsion_constant) else top_flange_width * top_flange_thickness ** 3 / 3

  - {id: panel-shape, kind: definition, title: Shape of the web's panel, gives: panel_shape, symbol: β, formula: pi * web_depth / stiffener_spacing}

  - id: web-restraint
    kind: formula
    title: The web's restraint of the flange's twist
    document: EN 1993-6
    ref: clause 5.7.3
    evidence: *recalled
    gives: web_restraint
    symbol: η
    formula: sqrt(0.75 * stiffener_spacing * thickness ** 3 / top_flange_torsion * sinh(panel_shape) ** 2 / (sinh(2 * panel_shape) - 2 * panel_shape))

  # What it means when these facts go unread
  - id: unused.crane-gap
    kind: unused
    facts: [cranes_together, crane_gap_m]
    rows:
      - {when: [{crane_count: {ge: 2}}, {cranes_together: never}], no_effect: No stress that is checked here depends on it.}
      - blocks: Only one crane is given. List each under cranes.
  - id: unused.effective-length
    kind: unused
    facts: [effective_length]
    rows:
      - blocks: &no-wheel No stress under a wheel is worked out here. That takes a joint of type runway_flange, and a crane's wheels with no influence_line or stress_range.
  - id: unused.rail
    kind: unused
    facts: [rail_inertia, rail_fixing, rail_height, rail_foot_width, rail_area, rail_centroid_height, depth_below_flange]
    rows:
      - {when: {from_wheels: true, effective_length: {gt: 0}}, no_effect: effective_length is given in its place.}
      - {when: {from_wheels: true}, no_effect: A rail that is free to slip does not act as one section with the flange.}
      - blocks: *no-wheel
  - id: unused.girder-sizes
    kind: unused
    facts: [stiffener_spacing, web_depth, flange_torsion_constant, top_flange_width, top_flange_thickness]
    rows:
      - {when: {from_wheels: true}, no_effect: &not-needed "The stress under the wheel does not need it here, or the web's bending is left out."}
      - {when: {type: runway_flange}, blocks: *no-wheel}
      - no_effect: It bears only on the stress under a wheel.
  - id: unused.web-bending
    kind: unused
    facts: [web_bending, rail_head_width]
    rows:
      - {when: {from_wheels: true}, no_effect: *not-needed}
      - {when: {web_bending: false}, no_effect: The web's bending is left out.}
      - blocks: *no-wheel
