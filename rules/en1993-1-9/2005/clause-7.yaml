# yaml-language-server: $schema=../../../schema/rules.schema.json
# Clause 7: fatigue strength
facts:
  starred_alternative: {label: starred category raised, section: design, type: boolean, question: "Raise a starred category by one, with its fatigue limit moved to 10 million cycles?"}

rules:
  - {id: default.starred, kind: default, gives: starred_alternative, value: false, reason: The starred category is not raised., ref: "clause 7.1, note 3"}
  - id: default.size-of-step
    kind: default
    gives: size_rule
    applies_when: {type: transverse_butt, transition: thickness_step}
    value: step
    reason: The stated category takes the size effect of a butt weld between unequal plates.
    ref: Table 8.3, detail 17
  - id: default.size-of-butt
    kind: default
    gives: size_rule
    applies_when: [{type: transverse_butt, thickness: {gt: 0}}, {joint_kind: other, weld_kind: butt, thickness: {gt: 0}}]
    value: butt
    reason: The stated category takes the size effect of butt welds.
    ref: Table 8.3
  - id: default.size-of-bolt
    kind: default
    gives: size_rule
    applies_when: [{type: bolt_tension, diameter: {gt: 0}}, {joint_kind: other, bolt_grade: ["4.6", "5.6", "8.8", "10.9"], diameter: {gt: 0}}, {joint_kind: other, table_category: "50", bolt_type: [preloaded, fitted, clearance], diameter: {gt: 0}}]
    value: bolt
    reason: The stated category takes the size effect of bolts in tension.
    ref: Table 8.1, detail 14
  - {id: default.size-rule, kind: default, gives: size_rule, value: none, matters_when: {stress: direct}, reason: "The stated category has no size effect (ks = 1). For a thick butt weld or a large bolt, give size_rule.", ref: clause 7.2.2}

  - id: default.unlimited-life
    kind: default
    gives: below_fatigue_limit
    applies_when: {has_heaviest: true}
    value: unlimited
    reason: A loading wholly under the constant-amplitude limit does no damage.
    ref: clause 7.1(2)  # Italy's NTC 2018 agrees, in formulas 4.2.55 and 4.2.56.

  - id: starred
    kind: definition
    title: A starred category is raised
    gives: raised_star
    formula: starred_alternative if table_category == '36*' or table_category == '45*' or table_category == '56*' else false

  - id: category-series
    kind: parameter
    title: Categories for direct stress
    ref: clause 7.1
    evidence: {level: secondary, sources: [kryova]}
    gives: category_series
    value: ["36", "40", "45", "50", "56", "63", "71", "80", "90", "100", "112", "125", "140", "160"]

  - id: category
    kind: table
    title: Detail category
    ref: clause 7.1
    evidence: {level: secondary, sources: [kryova]}
    gives: category
    rows:
      - {when: {weathering_sensitive: false, raised_star: false}, formula: table_category, no_effect: true}
      - {when: {weathering_sensitive: true, weathering_steel: false}, formula: table_category, no_effect: true}
      - when: {weathering_sensitive: true, weathering_steel: true}
        formula: step(table_category, category_series, -1)
        ref: Table 8.1, weathering steel
        evidence: {level: secondary, sources: [semio, circolare]}
      - when: {weathering_sensitive: false, raised_star: true}
        formula: step(table_category, category_series, 1)
        ref: clause 7.1, note 3
        evidence: {level: secondary, sources: [kryova, investmech, circolare]}

  - id: note.stated-weathering
    kind: note
    title: The category is used as stated. For weathering steel, details 1 to 5 of Table 8.1 are one category lower.
    ref: Table 8.1
    evidence: {level: secondary, sources: [semio, circolare]}
    applies_when: {category_stated: true, weathering_steel: true}

  - id: limit.size-rule
    kind: limit
    title: A thick butt weld takes the size effect of a butt, not that of a bolt.
    ref: clause 7.2.2
    evidence: {level: secondary, sources: [kryova, semio]}
    applies_when: {category_stated: true, joint_kind: transverse_butt, thickness: {gt: 25}}
    valid_when: {size_rule: [none, butt, step]}

  - id: size-effect
    kind: table
    title: Size factor
    ref: clause 7.2.2
    evidence: {level: secondary, sources: [kryova, semio, circolare]}
    gives: size_factor
    symbol: k_s
    factor: true
    rows:
      - {when: {size_rule: none}, value: 1}
      - {when: {size_rule: butt, thickness: {le: 25}}, value: 1, ref: Table 8.3}
      - {when: {size_rule: butt, thickness: {gt: 25}}, formula: (25 / thickness) ** 0.2, ref: Table 8.3}
      - {when: {size_rule: bolt, diameter: {le: 30}}, value: 1, ref: "Table 8.1, detail 14", evidence: {level: secondary, sources: [semio, excerpts, circolare]}}
      - {when: {size_rule: bolt, diameter: {gt: 30}}, formula: (30 / diameter) ** 0.25, ref: "Table 8.1, detail 14", evidence: {level: secondary, sources: [semio, excerpts, circolare]}}
      - when: {size_rule: step}
        formula: min(1, (25 / thickness) ** 0.2) / (1 + 6 * misalignment / thickness * thickness ** 1.5 / (thickness ** 1.5 + second_thickness ** 1.5))
        ref: Table 8.3, detail 17

  - id: limit.stud-curve
    kind: limit
    title: Category 90 in shear is that of a stud. A weld has 80, and parent metal or a full-penetration butt weld 100.
    ref: Table 8.5, detail 10
    evidence: {level: unverified, note: A reading on the safe side.}
    applies_when: {stated_shear_category: "90", type_known: true}
    valid_when: {type: [stud, other]}

  # Category 90 in shear is that of studs, whether it is found or stated.
  - id: strength
    kind: definition
    title: Characteristic strength at 2 million cycles
    gives: strength
    symbol: Δσ_C
    unit: MPa
    formula: concrete_factor * number(category) if stress == 'shear' and table_category == '90' else number(category)

  - id: design-strength
    kind: formula
    title: Design strength at 2 million cycles
    ref: formulas (7.1) and (8.2)
    evidence: {level: secondary, sources: [kryova, semio]}
    gives: design_strength
    symbol: Δσ_C,d
    unit: MPa
    formula: size_factor * strength / gamma_Mf

  - id: compression
    kind: table
    title: Range that counts in each cycle
    ref: clause 7.2.1
    evidence: {level: secondary, sources: [kryova]}
    gives: effective_range
    symbol: Δσ_eff
    unit: MPa
    rows:
      - when:
          - {stress: shear}
          - {stress: direct, mean_known: false}
          - {stress: direct, mean_known: true, welded: true, stress_relieved: false}
        formula: stress_range
        no_effect: true
      - when:
          - {stress: direct, mean_known: true, usual_type: runway_flange, welded: false}
          - {stress: direct, mean_known: true, usual_type: runway_flange, welded: true, stress_relieved: true}
        formula: stress_range
        no_effect: true
        interpretation: The categories of Table 8.10 are for a compressive range, so compression counts in full.
      - when:
          - {stress: direct, mean_known: true, usual_type: &not-runway [other, cruciform, longitudinal_attachment], welded: false}
          - {stress: direct, mean_known: true, usual_type: *not-runway, welded: true, stress_relieved: true}
        formula: stress_range if min_stress >= 0 else max(max_stress, 0) + 0.6 * (min(max_stress, 0) - min_stress)
        assumption: Compression counts 60%, so the highest and lowest stresses must include the permanent stress.

  - id: curve.direct
    kind: curve
    title: S-N curve for direct stress
    ref: clause 7.1(2) and (3)
    evidence: {level: secondary, sources: [kryova, blueprints, epfl, investmech]}
    applies_when: {stress: direct, curve_family: standard, raised_star: false}
    segments: [{slope: 3, to_cycles: 5.0e+6}, {slope: 5, to_cycles: 1.0e+8}]
    fatigue_limit_cycles: 5.0e+6

  - id: curve.starred
    kind: curve
    title: S-N curve for a raised starred category
    ref: clause 7.1, note 3, and Figure 7.3
    evidence: {level: unverified, sources: [kryova, investmech, circolare], note: "The moved limit was seen. The slope under it is recalled, and follows clause 7.1(3)."}
    applies_when: {stress: direct, curve_family: standard, raised_star: true}
    segments: [{slope: 3, to_cycles: 1.0e+7}, {slope: 5}]
    fatigue_limit_cycles: 1.0e+7
    interpretation: Under the moved fatigue limit the slope is read as 5, with no cut-off.

  - id: curve.lattice
    kind: curve
    title: S-N curve for lattice joints
    ref: Table 8.7
    evidence: {level: secondary, sources: [semio]}
    applies_when: {stress: direct, curve_family: lattice}
    segments: [{slope: 5}]
    interpretation: The curve of lattice joints is read with no fatigue limit or cut-off, which is on the safe side.

  - id: curve.shear
    kind: curve
    title: S-N curve for shear stress
    ref: clause 7.1(2)
    evidence: {level: secondary, sources: [kryova, blueprints]}
    applies_when: {stress: shear, table_category: ["80", "100"]}
    segments: [{slope: 5, to_cycles: 1.0e+8}]

  - id: curve.stud
    kind: curve
    title: S-N curve for studs in shear
    ref: Table 8.5, detail 10
    evidence: {level: secondary, sources: [kryova, circolare], note: "Circolare 7/2019 says that studs have no fatigue limit."}
    applies_when: {stress: shear, table_category: "90"}
    segments: [{slope: 8}]
