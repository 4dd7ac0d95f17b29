# yaml-language-server: $schema=../../../schema/rules.schema.json
# The range that drives a crack, its threshold, and the Paris law. Everything ends in N and mm.
facts:
  threshold: {section: crack, symbol: ΔK_th, range: {ge: 0, le: 1.0e+6}, question: "Under which range of stress intensity does no crack grow?"}
  threshold_from:
    label: source of the threshold
    section: crack
    question: Which threshold applies, if the case gives no value?
    options: {none: None, handbook: "The handbook's, by stress ratio and crack size"}
  local_stress_ratio: {section: crack, symbol: R, range: {ge: -100, le: 1}, synonyms: [R, stress_ratio], question: "What is the stress ratio at the crack, with any residual stress?"}
  paris_C: {label: Paris constant, section: crack, symbol: C, range: {ge: 1.0e-40, le: 1}, synonyms: [C, paris_c], question: "What is C of the Paris law? Or name a steel in paris_of."}
  paris_m: {label: Paris exponent, section: crack, symbol: m, range: {ge: 1, le: 10}, synonyms: [m, n, paris_n], question: "What is the exponent of the Paris law?"}
  paris_of:
    label: steel for the Paris law
    section: crack
    question: Which steel's Paris constants apply?
    options:
      structural: The handbook's steels together, with m = 3
      docol_350: DOCOL 350
      docol_500_yp: DOCOL 500 YP
      docol_800: DOCOL 800
      domex_355_yp_1: DOMEX 355 YP, first series
      domex_355_yp_2: DOMEX 355 YP, second series
      domex_355_yp_3: DOMEX 355 YP, third series
      domex_355_yp_4: DOMEX 355 YP, fourth series
      dc04: DC04
      s235jr: S235JR
      s355n: S355N
      ss_2142: SS 2142
      ferrite_pearlite: Ferrite-pearlite steel, yield strength 200 to 552 MPa
      martensitic: Martensitic steel, yield strength over 552 MPa
      austenitic: Austenitic stainless steel
  dff: {section: design, symbol: DFF, range: {ge: 1, le: 100}, question: "What design fatigue factor does the governing standard ask for (often 1, 2, 3 or 10)?", synonyms: [design_fatigue_factor, fdf]}
  percentile:
    section: crack
    question: Which percentile of the growth rate is wanted?
    options: {"50": The mean, "95": The 95th, "99.5": The 99.5th}

rules:
  - {id: default.threshold, kind: default, gives: threshold_from, value: none, reason: "There is no threshold: every range makes the crack grow, the safe side."}
  - {id: residual-stress, kind: definition, title: Welding stresses remain, gives: as_welded, formula: "not stress_relieved if welded or shows_a_weld else welded"}
  - {id: shows-a-weld, kind: definition, title: The crack or the joint is described as welded, gives: shows_a_weld, incidental: true, formula: "(at_weld_toe if given(at_weld_toe) else false) or not unwelded_type"}
  - id: unwelded-type
    kind: definition
    title: The type of joint has no weld, or is not given
    gives: unwelded_type
    formula: (type == 'plain_member' or type == 'hole' or type == 'notch' or type == 'bolted_joint' or type == 'bolt_tension' or type == 'bolt_shear' or type == 'other') if given(type) else true

  - id: driving-range
    kind: formula
    title: Range that drives the crack
    document: Sheet Steel Handbook
    ref: formula 4.7.5
    evidence: &handbook {level: secondary, sources: [handbook]}
    gives: driving_range
    symbol: Δσ_eff
    unit: MPa
    formula: >-
      load_factor * (cycle_range if as_welded
      else min(cycle_range, max(cycle_max, cycle_range / (1 - min(local_stress_ratio, 0)) if given(local_stress_ratio) else 0)))

  - {id: intensity-range, kind: formula, title: Range of stress intensity, document: Sheet Steel Handbook, ref: formula 4.7.5, evidence: *handbook, gives: intensity_range, symbol: ΔK, unit: N/mm^1.5, formula: driving_range * unit_intensity}

  - id: stress-ratio
    kind: formula
    title: Stress ratio at the crack
    document: Sheet Steel Handbook
    ref: section 4.7.3
    evidence: {level: secondary, sources: [handbook], note: "An unknown mean stress counts as infinite, which gives R = 1 and the lowest threshold. A given ratio counts as no lower than that of the loading."}
    gives: crack_stress_ratio
    symbol: R
    formula: >-
      max(local_stress_ratio, 1 - cycle_range / max(cycle_known_max, cycle_range)) if given(local_stress_ratio)
      else ((yield_strength - driving_range) / yield_strength if as_welded else 1 - cycle_range / max(cycle_max, cycle_range))

  - {id: short-crack, kind: parameter, title: Size under which a crack is short, document: Sheet Steel Handbook, ref: section 4.7.3, evidence: {level: secondary, sources: [handbook], note: The upper end of the printed 0.5 to 1 mm.}, gives: short_size, symbol: a_s, unit: mm, value: 1}

  - id: handbook-threshold
    kind: formula
    title: Threshold by stress ratio and crack size
    document: Sheet Steel Handbook
    ref: formula 4.7.7
    evidence: {level: secondary, sources: [handbook], note: "Printed for R > 0. The threshold rises as R falls, so holding it below that is on the safe side."}
    gives: handbook_threshold
    symbol: ΔK_th
    unit: MPa√m
    formula: 2 if crack_size < short_size else max(2, 6 - 4.5 * max(crack_stress_ratio, 0))

  - id: threshold
    kind: definition
    title: Threshold
    gives: growth_threshold
    symbol: ΔK_th
    unit: N/mm^1.5
    formula: threshold * intensity_unit if given(threshold) else (handbook_threshold * sqrt(1000) if threshold_from == 'handbook' else 0)

  - {id: threshold-range, kind: formula, title: Largest range that leaves the crack at rest, document: Sheet Steel Handbook, ref: formula 4.7.13, evidence: *handbook, gives: threshold_range, symbol: Δσ_th, unit: MPa, formula: growth_threshold / unit_intensity}

  - id: paris-m
    kind: table
    title: Exponent of the Paris law, by steel
    document: Sheet Steel Handbook
    ref: Fig. 4.7.6
    evidence: *handbook
    gives: listed_exponent
    symbol: m
    rows:
      - {when: {paris_of: structural}, value: 3, ref: formula 4.7.9}
      - {when: {paris_of: docol_350}, value: 3.34}
      - {when: {paris_of: docol_500_yp}, value: 3.39}
      - {when: {paris_of: docol_800}, value: 2.82}
      - {when: {paris_of: domex_355_yp_1}, value: 3.42}
      - {when: {paris_of: domex_355_yp_2}, value: 2.98}
      - {when: {paris_of: domex_355_yp_3}, value: 2.89}
      - {when: {paris_of: domex_355_yp_4}, value: 2.39}
      - {when: {paris_of: dc04}, value: 4.19}
      - {when: {paris_of: s235jr}, value: 3.31}
      - {when: {paris_of: s355n}, value: 3.33}
      - {when: {paris_of: ss_2142}, value: 3.14}
      - {when: {paris_of: &classes [ferrite_pearlite, martensitic, austenitic]}, not_covered: These are the thesis's classes of steel.}

  - id: paris-C
    kind: table
    title: C of the Paris law, by steel
    document: Sheet Steel Handbook
    ref: Fig. 4.7.6
    evidence: *handbook
    gives: listed_constant
    symbol: C
    unit: m/cycle at 1 MPa√m
    rows:
      - {when: {paris_of: structural, percentile: "50"}, value: 3.9e-12, ref: formula 4.7.9}
      - {when: {paris_of: structural, percentile: "95"}, value: 12.2e-12, ref: formula 4.7.9}
      - {when: {paris_of: structural, percentile: "99.5"}, value: 23.4e-12, ref: formula 4.7.9}
      - {when: {paris_of: docol_350, percentile: "50"}, value: 0.98e-12}
      - {when: {paris_of: docol_350, percentile: "95"}, value: 1.3e-12}
      - {when: {paris_of: docol_350, percentile: "99.5"}, value: 1.6e-12}
      - {when: {paris_of: docol_500_yp, percentile: "50"}, value: 0.70e-12}
      - {when: {paris_of: docol_500_yp, percentile: "95"}, value: 0.95e-12}
      - {when: {paris_of: docol_500_yp, percentile: "99.5"}, value: 1.1e-12}
      - {when: {paris_of: docol_800, percentile: "50"}, value: 5.3e-12}
      - {when: {paris_of: docol_800, percentile: "95"}, value: 6.9e-12}
      - {when: {paris_of: docol_800, percentile: "99.5"}, value: 8.0e-12}
      - {when: {paris_of: domex_355_yp_1, percentile: "50"}, value: 0.56e-12}
      - {when: {paris_of: domex_355_yp_2, percentile: "50"}, value: 3.8e-12}
      - {when: {paris_of: domex_355_yp_3, percentile: "50"}, value: 5.2e-12}
      - {when: {paris_of: domex_355_yp_4, percentile: "50"}, value: 29.0e-12}
      - {when: {paris_of: dc04, percentile: "50"}, value: 0.091e-12}
      - {when: {paris_of: dc04, percentile: "95"}, value: 0.14e-12}
      - {when: {paris_of: dc04, percentile: "99.5"}, value: 0.18e-12}
      - when: {paris_of: s235jr, percentile: "50"}
        value: 0.020e-12
        evidence: {level: unverified, sources: [handbook], note: "Seen as printed, but it looks like the value for N and mm."}
        interpretation: The printed C for S235JR gives some 40 times slower growth than the steels beside it, and looks wrongly converted. Prefer paris_of = structural.
      - {when: {paris_of: s355n, percentile: "50"}, value: 0.85e-12}
      - {when: {paris_of: ss_2142, percentile: "50"}, value: 2.4e-12}
      - when: {paris_of: [domex_355_yp_1, domex_355_yp_2, domex_355_yp_3, domex_355_yp_4, s235jr, s355n, ss_2142], percentile: ["95", "99.5"]}
        not_covered: Only the mean is printed for this steel; paris_of = structural has all three percentiles.
      - {when: {paris_of: *classes}, not_covered: These are the thesis's classes of steel.}

  - id: class-m
    kind: table
    title: Exponent of the Paris law, by class of steel
    document: &thesis Ghosh (1996)
    ref: equations 2.21 to 2.23
    evidence: &ghosh {level: secondary, sources: [ghosh]}
    gives: class_exponent
    symbol: m
    valid_when: {paris_of: *classes}
    rows:
      - {when: {paris_of: martensitic}, value: 2.25}
      - {when: {paris_of: ferrite_pearlite}, value: 3}
      - {when: {paris_of: austenitic}, value: 3.25}

  - id: class-C
    kind: table
    title: C of the Paris law, by class of steel
    document: *thesis
    ref: equations 2.21 to 2.23
    evidence: *ghosh
    gives: class_constant
    symbol: C
    unit: mm/cycle at 1 N/mm^1.5
    valid_when: {paris_of: *classes}
    rows:
      - when: {paris_of: martensitic}
        value: 2.0e-10
        evidence: &doubtful {level: unverified, sources: [ghosh], note: "Seen as printed, but it looks wrongly converted from other units."}
        interpretation: &fast The printed C gives far faster growth than other steels show, and looks wrongly converted.
      - {when: {paris_of: ferrite_pearlite}, value: 2.3e-13}
      - {when: {paris_of: austenitic}, value: 1.5e-11, evidence: *doubtful, interpretation: *fast}

  - id: paris-source
    kind: definition
    title: Where the Paris constants come from
    gives: paris_source
    formula: >-
      'case' if given(paris_C) or given(paris_m) or not given(paris_of)
      else ('class' if paris_of == 'ferrite_pearlite' or paris_of == 'martensitic' or paris_of == 'austenitic' else 'list')
  - id: growth-exponent
    kind: definition
    title: Exponent of the Paris law
    gives: growth_exponent
    symbol: m
    formula: paris_m if paris_source == 'case' else (class_exponent if paris_source == 'class' else listed_exponent)
  - {id: paris-units, kind: formula, title: C for metres over C for millimetres, document: Sheet Steel Handbook, ref: formula 4.7.10, evidence: *handbook, gives: paris_ratio, symbol: C_1/C_2, formula: 10 ** (1.5 * growth_exponent - 3)}
  - id: growth-constant
    kind: definition
    title: C of the Paris law
    gives: growth_constant
    symbol: C
    unit: mm/cycle at 1 N/mm^1.5
    formula: >-
      ((paris_C / paris_ratio if constants_in == 'm' else paris_C) if given(paris_C) else paris_C) if paris_source == 'case'
      else (class_constant if paris_source == 'class' else listed_constant / paris_ratio)

  - {id: life-margin, kind: definition, title: Margin on life, gives: life_margin, formula: dff if given(dff) else 1}

  - {id: paris-law, kind: formula, title: Growth in one cycle, document: Sheet Steel Handbook, ref: formula 4.7.6, evidence: *handbook, gives: growth_rate, symbol: da/dN, unit: mm/cycle, formula: growth_constant * intensity_range ** growth_exponent}

  - id: sn-constant
    kind: table
    title: Life times the cube of the range, on the S-N curve
    document: *thesis
    ref: equation 6.4
    evidence: *ghosh
    gives: sn_constant
    symbol: NΔσ³
    rows:
      - when: {slope: 3, growth_exponent: 3}
        formula: sn_cycles * sn_range ** 3
        assumption: No crack was measured, so the initial one is that which would grow through the plate in the S-N life.
      - when: [{slope: {lt: 3}}, {slope: {gt: 3}}]
        not_covered: Only an S-N curve of slope 3 implies one initial crack. On any other, much of the life goes to starting a crack, and the size would depend on the stress range. Give depth.
      - when: [{slope: 3, growth_exponent: {lt: 3}}, {slope: 3, growth_exponent: {gt: 3}}]
        not_covered: The Paris exponent must be 3, as the slope of the S-N curve is, or the initial crack would depend on the stress range. Give depth.

  # A constant in the wrong unit is out by a factor of 30 or so. The bounds are this pack's own, set round the printed values.
  - {id: given-threshold, kind: definition, title: Given threshold in MPa√m, gives: given_threshold, unit: MPa√m, formula: threshold * intensity_unit / sqrt(1000)}
  - {id: given-rate, kind: definition, title: Growth at ΔK = 20 MPa√m by the given constants, gives: given_rate, unit: mm/cycle, formula: "paris_C * (1000 * 20 ** paris_m if constants_in == 'm' else (20 * sqrt(1000)) ** paris_m)"}
  - id: limit.threshold
    kind: limit
    title: No steel has a threshold over 30 MPa√m (949 N/mm^1.5); 2 to 6 MPa√m is usual.
    document: Sheet Steel Handbook
    ref: formula 4.7.7
    evidence: &bounds {level: unverified, sources: [handbook], note: "The bounds are this pack's own, set round the printed values."}
    valid_when: {given_threshold: {le: 30}}
  - {id: note.low-threshold, kind: note, title: "The threshold is far under the usual 2 to 6 MPa√m (63 to 190 N/mm^1.5); check constants_in.", document: Sheet Steel Handbook, ref: formula 4.7.7, evidence: *bounds, applies_when: {given_threshold: {gt: 0, lt: 1}}}
  - {id: note.high-threshold, kind: note, title: "The threshold is far over the usual 2 to 6 MPa√m (63 to 190 N/mm^1.5); check constants_in.", document: Sheet Steel Handbook, ref: formula 4.7.7, evidence: *bounds, applies_when: {given_threshold: {gt: 15}}, holds_back: [threshold]}
  - {id: note.slow-growth, kind: note, title: "paris_C gives slower growth than steels show, which overstates life; check constants_in.", document: Sheet Steel Handbook, ref: formula 4.7.9, evidence: *bounds, applies_when: {given_rate: {ge: 3.0e-6, lt: 1.0e-5}, constants_in: mm}}
  - id: note.too-slow
    kind: note
    title: paris_C gives far slower growth than steels show, as one in the other unit would; check constants_in.
    document: Sheet Steel Handbook
    ref: formula 4.7.9
    evidence: *bounds
    applies_when: [{given_rate: {lt: 3.0e-6}}, {given_rate: {lt: 1.0e-5}, constants_in: m}]
    holds_back: [paris_C]
  - id: note.equivalent-slope
    kind: note
    title: An equivalent range is usually made for a slope of 3, and overstates life under another Paris exponent. Give the real cycles.
    document: Sheet Steel Handbook
    ref: formula 4.7.9
    evidence: *bounds
    applies_when: [{range_equivalent: true, growth_exponent: {lt: 2.8}}, {range_equivalent: true, growth_exponent: {gt: 3.2}}]
    holds_back: [paris_m, paris_of]
  - id: note.slow-steel
    kind: note
    title: The printed C for S235JR may overstate life 40 times. Choose structural.
    document: Sheet Steel Handbook
    ref: Fig. 4.7.6
    evidence: *handbook
    applies_when: {paris_of: s235jr}
    holds_back: [paris_of]
  - {id: note.fast-growth, kind: note, title: "paris_C gives far faster growth than steels show in air; check constants_in.", document: Sheet Steel Handbook, ref: formula 4.7.9, evidence: *bounds, applies_when: {given_rate: {gt: 5.0e-4}}}
  - id: note.short-crack
    kind: note
    title: A crack under 1 mm can grow below the given threshold; the handbook uses 2 MPa√m for it, as threshold_from does.
    document: Sheet Steel Handbook
    ref: section 4.7.3
    evidence: *handbook
    applies_when: {initial_size: {lt: 1}, given_threshold: {gt: 2.01}, threshold_counts: true}
    holds_back: [threshold]

  - id: limit.in-air
    kind: limit
    title: The listed Paris constants are taken to hold in normal air up to 150 °C. Give paris_C and paris_m for these conditions.
    document: Sheet Steel Handbook
    ref: section 4.7.3
    evidence: &own {level: unverified, note: "The source states no conditions; the limit is this pack's own."}
    applies_when: {paris_source: [list, class]}
    valid_when: {environment: normal, temperature: {le: 150}}
  - id: limit.threshold-in-air
    kind: limit
    title: The handbook's threshold is taken to hold in normal air up to 150 °C. Leave it out, or give threshold for these conditions.
    document: Sheet Steel Handbook
    ref: formula 4.7.7
    evidence: *own
    applies_when: {threshold_from: handbook}
    valid_when: {environment: normal, temperature: {le: 150}}
  - id: note.not-in-air
    kind: note
    title: Nothing here allows for corrosion or heat, so the case's own constants and strengths must hold in those conditions.
    document: Sheet Steel Handbook
    ref: section 4.7.3
    evidence: *own
    applies_when: [{environment: [corrosive, seawater]}, {temperature: {gt: 150}}]
  # 1.9e-4 mm is the handbook's 99.5th percentile in air.
  - id: note.constants-of-air
    kind: note
    title: paris_C gives no faster growth than steels show in normal air, and corrosion or heat speeds it. Give the constants for these conditions.
    document: Sheet Steel Handbook
    ref: formula 4.7.9
    evidence: *own
    applies_when: [{environment: [corrosive, seawater], given_rate: {le: 1.9e-4}}, {temperature: {gt: 150}, given_rate: {le: 1.9e-4}}]
    holds_back: [paris_C]
  - id: note.threshold-of-air
    kind: note
    title: Free corrosion can take away the threshold. Leave it out.
    document: Sheet Steel Handbook
    ref: formula 4.7.7
    evidence: *own
    applies_when: {environment: [corrosive, seawater], given_threshold: {gt: 0}, threshold_counts: true}
    holds_back: [threshold]
  - id: limit.ferrite-pearlite
    kind: limit
    title: The ferrite-pearlite constants are for yield strengths of 200 to 552 MPa. Choose another steel in paris_of.
    document: *thesis
    ref: equation 2.22
    evidence: *ghosh
    applies_when: {paris_of: ferrite_pearlite}
    valid_when: {yield_strength: {ge: 200, le: 552}}
  - id: range-over-yield
    kind: definition
    title: Largest range over the yield strength, or else the tensile strength
    gives: range_over_yield
    formula: load_factor * cycle_range / (yield_strength if given(yield_strength) else tensile_strength)
  - id: limit.elastic
    kind: limit
    title: A range over twice the yield strength yields the whole section in each cycle, and the Paris law does not hold.
    document: Sheet Steel Handbook
    ref: section 4.7.2
    evidence: *own
    valid_when: {range_over_yield: {le: 2}}
