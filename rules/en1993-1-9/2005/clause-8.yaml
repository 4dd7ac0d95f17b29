# yaml-language-server: $schema=../../../schema/rules.schema.json
# Clause 8 and Annex A: verification
rules:
  - id: check.damage
    kind: check
    title: Damage sum
    ref: Annex A, formulas (A.1) and (A.2)
    evidence: {level: secondary, sources: [blueprints, excerpts, epfl]}
    gives: damage
    applies_when: {loading_form: [constant, spectrum, standard_spectrum]}
    value: damage
    limit: 1

  - id: check.equivalent-range
    kind: check
    title: Equivalent range against design strength
    ref: formula (8.2)
    evidence: {level: secondary, sources: [kryova, semio]}
    gives: equivalent_range
    applies_when: {loading_form: equivalent}
    value: load_factor * largest_range / design_strength if total_cycles == 2e6 else stress_ratio
    limit: 1
    requirements: ["The largest range under frequent loads is at most 1.5 fy (1.5 fy/√3 in shear); an equivalent range cannot show that."]

  - id: interaction-exponent
    kind: table
    title: Exponent in the interaction formula
    ref: formula (8.3)
    evidence: {level: secondary, sources: [kryova, semio, farkas]}
    gives: interaction_exponent
    symbol: p
    rows:
      - {when: {stress: direct}, value: 3}
      - {when: {stress: shear}, value: 5}

  - id: check.interaction
    kind: check
    title: Direct and shear stress together
    ref: formula (8.3)
    evidence: {level: secondary, sources: [kryova, semio, farkas], note: "With damage sums it becomes Dσ + Dτ ≤ 1, which is a derivation."}
    gives: interaction
    applies_when: {stress: shear, table_category: ["80", "100"]}
    term: utilisation ** interaction_exponent
    value: total
    limit: 1

  - id: principal-stress
    kind: combination
    title: Principal stress range
    ref: Table 8.4, detail 7
    evidence: {level: secondary, sources: [kryova, semio]}
    details: ["8.4/7"]
    formula: (direct_range + sqrt(direct_range ** 2 + 4 * shear_range ** 2)) / 2
    assumption: Shear acts, so the stiffener is taken to end in the web, and the largest direct and shear ranges to act together.
  - id: equivalent-stress
    kind: combination
    title: Equivalent stress range
    ref: Table 8.9, detail 2
    evidence: {level: secondary, sources: [semio]}
    details: ["8.9/2"]
    formula: (direct_range + sqrt(direct_range ** 2 + 4 * shear_range ** 2)) / 2
    assumption: The largest direct and shear ranges act together.
  - id: check.stud-interaction
    kind: check
    title: Flange and stud together
    document: EN 1994-2
    ref: clause 6.8.7.2
    evidence: {level: unverified}
    gives: interaction
    applies_when: {stress: shear, table_category: "90"}
    term: stress_ratio
    value: total
    limit: 1.3

  - {id: elastic-range, kind: definition, title: Largest range with its stress raisers, gives: elastic_range, symbol: Δσ_el, unit: MPa, formula: truss_factor * concentration_factor * largest_range}

  - id: range-over-yield
    kind: table
    title: Largest allowed range over yield strength
    ref: formula (8.1)
    evidence: {level: secondary, sources: [kryova, semio]}
    gives: range_over_yield
    symbol: k_y
    rows:
      - {when: {stress: direct}, value: 1.5}
      - {when: {stress: shear}, formula: 1.5 / sqrt(3)}

  - {id: yield-needed, kind: definition, title: Yield strength that the largest range needs, gives: yield_needed, symbol: "f_y,req", unit: MPa, formula: elastic_range / range_over_yield}

  # 215 MPa leaves room under S235 for thick plate, so fy is asked only where a common grade could fall short.
  - id: yield-for-limit
    kind: formula
    title: Yield strength for the limit on range
    ref: formula (8.1)
    evidence: {level: secondary, sources: [kryova, semio]}
    gives: yield_for_limit
    symbol: f_y
    unit: MPa
    formula: yield_strength
    if_unknown: {value: 215, when: {yield_needed: {le: 215}}, reason: "The yield strength is at least 215 MPa, which is enough here."}

  - id: check.stress-range-limit
    kind: check
    title: Largest range against yield
    ref: formula (8.1)
    evidence: {level: secondary, sources: [kryova, semio]}
    gives: stress_range_limit
    unit: MPa
    applies_when: {loading_form: [constant, spectrum, standard_spectrum]}
    value: elastic_range
    limit: range_over_yield * yield_for_limit
  - {id: model-range-needs, kind: definition, title: Yield strength that the range under the load model needs, gives: yield_needed_by_model, symbol: "f_y,req", unit: MPa, formula: truss_factor * concentration_factor * load_range / range_over_yield}
  - id: check.model-range-limit
    kind: check
    title: Range under the load model against yield
    ref: formula (8.1)
    evidence: {level: secondary, sources: [kryova, semio], note: The model's own load is taken for the frequent one.}
    gives: stress_range_limit
    unit: MPa
    applies_when: {loading_form: equivalent, model_range_matters: true}
    value: yield_needed_by_model * range_over_yield
    limit: range_over_yield * yield_strength
  - id: model-range-matters
    kind: definition
    title: The range under the load model is known, and could pass its limit
    gives: model_range_matters
    formula: (given(yield_strength) or yield_needed_by_model > 215) if given(load_range) else false
