# yaml-language-server: $schema=../../../schema/rules.schema.json
# Section 4.6.2, steps 3 and 4: curves and factors
facts:
  material_credit: {label: credit for tensile strength, section: design, type: boolean, question: "Take credit for the tensile strength of unwelded metal?"}
  residual_stress: {unit: MPa, symbol: σ_res, range: {ge: -2000, le: 2000}, question: "What is the residual stress at the site, if it is known (tension positive)?"}
  thread:
    question: How is the thread made?
    options: {rolled: Rolled, cut: Cut}
  load_basis:
    section: design
    question: What do the loads stand for?
    options: {characteristic: Characteristic or largest loads, mean: Mean loads}

rules:
  - id: bare-steel
    kind: definition
    title: The steel is left to rust
    gives: bare_steel
    formula: weathering_steel or (surface == 'rusting' if given(surface) else 0)

  - {id: default.material-credit, kind: default, gives: material_credit, value: false, reason: No credit is taken for tensile strength (φm = 1)., ref: "section 4.6.2, step 3.2"}
  - {id: default.load-basis, kind: default, gives: load_basis, value: characteristic, reason: The loads are characteristic values., ref: formula 4.6.9}
  - {id: default.bare-steel, kind: default, gives: environment, applies_when: {bare_steel: true}, value: corrosive, reason: Bare weathering steel has no corrosion protection., ref: Fig. 4.6.21}
  - {id: default.environment, kind: default, gives: environment, value: normal, reason: The joint is well protected against corrosion., ref: Fig. 4.6.21}

  - id: limit.environment
    kind: limit
    title: The joint is not in salt water, where up to 40% of the strength is lost.
    ref: section 4.6.1, corrosion fatigue
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {environment: seawater}
    valid_when: {environment: [normal, corrosive]}

  - id: limit.temperature
    kind: limit
    title: The joint stays between -100 and 400 °C.
    ref: section 4.6.1, temperature
    evidence: {level: secondary, sources: [handbook]}
    valid_when: {temperature: {ge: -100, le: 400}}

  - id: limit.nominal-stress
    kind: limit
    title: The classes are for nominal stress.
    ref: section 4.6.2, step 1
    evidence: {level: secondary, sources: [handbook]}
    valid_when: {stress_method: nominal}

  - id: note.treatment
    kind: note
    title: Toe treatment gets no factor here; it counts only through the weld quality level.
    ref: Fig. 4.6.27a
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {treatment: [burr_ground, tig_dressed, peened]}

  - id: slope
    kind: table
    title: Slope of the curve
    ref: section 4.6.2, step 3
    evidence: {level: secondary, sources: [handbook]}
    gives: class_slope
    symbol: m
    rows:
      - {when: {strength: {le: 112}}, value: 3}
      - {when: {strength: 125}, value: 3.14}
      - {when: {strength: 140}, value: 3.29}
      - {when: {strength: 156}, value: 3.45}
      - {when: {strength: 175}, value: 3.64}
      - {when: {strength: 195}, value: 3.84}
      - when:
          - {strength: {gt: 112, lt: 125}}
          - {strength: {gt: 125, lt: 140}}
          - {strength: {gt: 140, lt: 156}}
          - {strength: {gt: 156, lt: 175}}
          - {strength: {gt: 175, lt: 195}}
          - {strength: {gt: 195}}
        formula: log(2000) / log(1410 / strength)
        evidence: {level: secondary, sources: [handbook], note: "Inferred: the printed slopes make the curves meet at 1410 MPa and 1,000 cycles."}

  - id: fatigue-limit
    kind: table
    title: Cycles at the fatigue limit
    ref: section 4.6.2, step 3, and Fig. 4.6.21
    evidence: {level: secondary, sources: [handbook], note: "The text's 0.25^(1/m)·C for corrosion contradicts the curve; the curve's own value at 1e8 cycles is used."}
    gives: limit_cycles
    symbol: n_D
    rows:
      - {when: {environment: normal}, value: 5.0e+6}
      - {when: {environment: [corrosive, seawater]}, value: 1.0e+8}

  - id: below-fatigue-limit
    kind: table
    title: What a loading under the fatigue limit does
    ref: Fig. 4.6.21
    evidence: {level: secondary, sources: [handbook]}
    gives: below_fatigue_limit
    rows:
      - {when: {loading_form: constant}, value: unlimited}
      - {when: {loading_form: [equivalent, spectrum, standard_spectrum]}, value: count}

  - id: curve
    kind: curve
    title: S-N curve
    ref: formulas 4.6.5 and 4.6.6
    evidence: {level: secondary, sources: [handbook], note: The bracket in formula 4.6.6 is read as an exponent.}
    segments: [{slope: class_slope, to_cycles: 5.0e+6}, {slope: 5, to_cycles: 1.0e+8}]
    fatigue_limit_cycles: limit_cycles

  - {id: full-penetration, kind: definition, title: The weld is said to penetrate fully, gives: full_penetration, incidental: true, formula: "penetration == 'full' if given(penetration) else given(penetration)"}

  # A stated class takes the loss for thickness that goes with its type of joint, and no gain unasked.
  - id: default.butt-kind
    kind: default
    gives: weld_kind
    applies_when:
      - {type: [transverse_butt, beam_to_column, crossing_flanges, tube_splice], thickness: {gt: 15}}
      - {type: [cruciform, longitudinal_weld, cope_hole, tube_end_plate], penetration: full, thickness: {gt: 15}}
    value: butt
    reason: The stated class takes the thickness factor of butt welds.
    ref: formula 4.6.7
  - id: default.kind-by-size-rule
    kind: default
    gives: weld_kind
    applies_when: {size_rule: [butt, step], thickness: {gt: 15}}
    value: butt
    reason: The stated class takes the thickness factor of butt welds.
    ref: formula 4.6.7
  - {id: default.unwelded-kind, kind: default, gives: weld_kind, applies_when: {type: [plain_member, hole, notch, bolted_joint, bolt_tension, bolt_shear]}, value: none, reason: The stated class is that of unwelded metal.}
  - {id: default.spot-kind, kind: default, gives: weld_kind, applies_when: {type: spot_weld}, value: spot, reason: The stated class is that of a spot weld.}
  - {id: default.fillet-kind, kind: default, gives: weld_kind, applies_when: {type_known: true, thickness: {gt: 15}}, value: fillet, reason: The stated class takes the thickness factor of fillet welds., ref: formula 4.6.7}
  - id: phi-t
    kind: table
    title: Thickness factor (the handbook's addition)
    ref: formula 4.6.7 and Fig. 4.6.22
    evidence: {level: secondary, sources: [handbook]}
    gives: size_factor
    symbol: φ_t
    factor: true
    if_unknown: {value: 1, when: {category_stated: true}, reason: "The thickness factor is 1; give weld_kind and thickness to apply it. Over 15 mm it is less than 1."}
    rows:
      - {when: {weld_kind: [none, spot]}, value: 1}
      - {when: {weld_kind: butt, thickness: {le: 4}}, value: 1.14}
      - {when: {weld_kind: butt, thickness: {gt: 4, le: 16}}, formula: (15 / thickness) ** 0.10}
      - when: {weld_kind: butt, thickness: {gt: 16}}
        formula: (15 / thickness) ** 0.10
        interpretation: &thick The thickness factor is tabulated to 16 mm; its formula is carried on beyond that.
      - {when: {weld_kind: fillet, full_penetration: false, thickness: {le: 4}}, value: 1.22}
      - {when: {weld_kind: fillet, full_penetration: false, thickness: {gt: 4, le: 16}}, formula: (15 / thickness) ** 0.15}
      - when: {weld_kind: fillet, full_penetration: true, thickness: {le: 16}}
        formula: min(1.14, (15 / thickness) ** 0.10, (15 / thickness) ** 0.15)
        interpretation: A T-butt weld in a joint that is classed for fillet welds takes the lower of the two thickness factors.
      - {when: {weld_kind: fillet, thickness: {gt: 16}}, formula: (15 / thickness) ** 0.15, interpretation: *thick}
      - when: {weld_kind: other}
        formula: min(1, (15 / thickness) ** 0.15)
        interpretation: No thickness factor is printed for studs and plug welds; they take the loss of fillet welds, and no gain.

  - {id: weld-kind-given, kind: definition, title: The kind of weld is known, gives: weld_kind_given, formula: given(weld_kind)}

  - id: note.thick-plate
    kind: note
    title: The plate is over 15 mm thick, which weakens a welded joint. Give weld_kind, or the thickness factor stays 1.
    ref: formula 4.6.7
    evidence: {level: secondary, sources: [handbook]}
    applies_when: {category_stated: true, thickness: {gt: 15}, weld_kind_given: false}

  - id: phi-m
    kind: table
    title: Material factor
    ref: section 4.6.1, and section 4.6.2, step 3.2
    evidence: {level: secondary, sources: [handbook]}
    gives: material_factor
    symbol: φ_m
    factor: true
    rows:
      - when:
          - {weld_kind: [butt, fillet, spot, other]}
          - {plain_surface: false}
          - {material_credit: false}
        value: 1
      - when: {material_credit: true, weld_kind: none, plain_surface: true, surface_harmed: true}
        value: 1
        interpretation: No credit is taken for tensile strength where the metal is punched, sheared, thermally cut, galvanised or corroding.
      - when: {material_credit: true, weld_kind: none, plain_surface: true, surface_harmed: false}
        formula: material_step
        requirements: ["The site is at least 3 t or 50 mm from any weld or thermal cut, and is not sheared or punched."]

  - id: phi-m-steps
    kind: table
    title: Material factor by tensile strength
    document: BSK
    ref: material factor
    evidence: {level: unverified}
    gives: material_step
    symbol: φ_m
    rows:
      - {when: {tensile_strength: {lt: 410}}, value: 1.00}
      - {when: {tensile_strength: {ge: 410, lt: 450}}, value: 1.10}
      - {when: {tensile_strength: {ge: 450, lt: 490}}, value: 1.15}
      - {when: {tensile_strength: {ge: 490, lt: 600}}, value: 1.20}
      - {when: {tensile_strength: {ge: 600}}, value: 1.25}

  - id: surface-harmed
    kind: definition
    title: Cutting, zinc or corrosion takes away the gain from tensile strength
    gives: surface_harmed
    formula: >-
      bare_steel or environment != 'normal'
      or (hole_making == 'punched' if given(hole_making) else 0)
      or (surface == 'galvanised' if given(surface) else 0)
      or (edge_finish == 'sheared' or edge_finish == 'machine_gas_cut' or edge_finish == 'hand_cut_dressed' if given(edge_finish) else 0)

  - {id: residual-known, kind: definition, title: The residual stress is known, gives: residual_known, formula: given(residual_stress)}

  # Factors on the load do not raise the residual stress, so compression must not be scaled up with them.
  - id: nominal-residual
    kind: definition
    title: Residual stress on the scale of the stresses given
    gives: nominal_residual
    symbol: σ_res,n
    unit: MPa
    formula: max(residual_stress, residual_stress / load_factor)

  # Range / φe for each cycle. For R < 0, range · (1 - 0.7 R) / (1 - R) is σmax - 0.7 σmin.
  - id: phi-e
    kind: table
    title: Range over the stress alternation factor φe
    ref: formula 4.6.8
    evidence: {level: secondary, sources: [handbook]}
    gives: effective_range
    symbol: σ_r/φ_e
    unit: MPa
    rows:
      - when: [{residual_known: false}, {mean_known: false}, {stress: shear}]
        formula: stress_range
        no_effect: true
      - when: {residual_known: true, mean_known: true, stress: direct}
        formula: >-
          stress_range if min_stress + nominal_residual >= 0 else
          (stress_range / 1.43 if max_stress + nominal_residual <= 0 else max_stress + nominal_residual - 0.7 * (min_stress + nominal_residual))
        assumption: The highest and lowest stresses include the permanent stress.

  - id: thread-counts
    kind: definition
    title: The class is that of a thread that is not tightened
    gives: thread_counts
    formula: >-
      thread_rule or (category_stated and given(thread) and (type == 'bolt_tension' if given(type) else true)
      and (bolt_type != 'preloaded' and bolt_type != 'injection_preloaded' if given(bolt_type) else true))

  - id: thread
    kind: table
    title: Factor for the thread
    ref: Fig. 4.6.27b, No 16
    evidence: {level: secondary, sources: [handbook]}
    gives: thread_factor
    symbol: k_thread
    factor: true
    rows:
      - {when: {thread_counts: false}, value: 1, no_effect: true}
      - {when: {thread_counts: true, thread: rolled}, value: 0.9}
      - {when: {thread_counts: true, thread: cut}, value: 0.7}

  - id: shear-factor
    kind: table
    title: Strength in shear over that in direct stress
    ref: formula 4.6.12
    evidence: {level: secondary, sources: [handbook]}
    gives: shear_factor
    symbol: k_τ
    factor: true
    rows:
      - {when: {stress: direct}, value: 1, no_effect: true}
      - {when: [{stress: shear, fastener: false}, {stress: shear, fastener: true, bolt_grade: ["4.6", "5.6"]}], value: 0.6}
      - {when: {stress: shear, fastener: true, bolt_grade: ["8.8", "10.9"]}, value: 0.9}

  - id: gamma-mn
    kind: table
    title: Partial factor on strength, 1.1 γn
    ref: Fig. 4.6.25
    evidence: {level: secondary, sources: [handbook], note: "The four levels are printed by consequence; their numbers as safety classes follow from γmn = 1.1 γn."}
    gives: gamma_Mf
    symbol: γ_mn
    factor: true
    rows:
      - {when: {safety_class: negligible}, value: 1.0, interpretation: "This level is the handbook's addition; BSK's lowest is 1.1."}
      - {when: {safety_class: "1"}, value: 1.1}
      - {when: {safety_class: "2"}, value: 1.21}
      - {when: {safety_class: "3"}, value: 1.32}

  - id: gamma-f
    kind: table
    title: Partial factor on load
    ref: formula 4.6.9
    evidence: {level: secondary, sources: [handbook]}
    gives: gamma_Ff
    symbol: γ_f
    factor: true
    rows:
      - {when: {load_basis: characteristic}, value: 1.0}
      - {when: {load_basis: mean}, value: 1.2, interpretation: "The handbook gives 1.1 to 1.2 for mean loads, by their scatter; the higher is used."}

  - id: design-strength
    kind: formula
    title: Design strength at 2 million cycles
    ref: formula 4.6.1
    evidence: {level: secondary, sources: [handbook]}
    gives: design_strength
    symbol: f_rd
    unit: MPa
    formula: strength * size_factor * material_factor * thread_factor * shear_factor / gamma_Mf

  - {id: load-factor, kind: definition, title: Factor on every stress range, gives: load_factor, symbol: k_F, formula: gamma_Ff * stress_concentration * notch_concentration * misalignment_factor * hole_factor}
