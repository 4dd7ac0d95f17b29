# yaml-language-server: $schema=../../../schema/rules.schema.json
# Clause 6: the stress ranges to use
rules:
  - id: pinned-truss
    kind: table
    title: Factor for a truss analysed as pinned
    ref: formula (6.3)
    evidence: {level: secondary, sources: [semio]}
    gives: truss_factor
    symbol: k_1
    factor: true
    rows:
      - {when: {curve_family: standard}, value: 1, no_effect: true}
      - {when: {curve_family: lattice, pinned_analysis: false}, value: 1, requirements: [The stresses include the secondary moments.]}
      - {when: {curve_family: lattice, pinned_analysis: true}, formula: secondary_moment_factor}

  - id: kf
    kind: table
    title: Factor for stress raisers outside the detail
    ref: formulas (6.2) and (6.4)
    evidence: {level: unverified}
    gives: concentration_factor
    symbol: k_f
    factor: true
    rows:
      - {when: {notch_given: false, stress_concentration: {le: 1}}, value: 1, no_effect: true}
      - {when: {notch_given: false, stress_concentration: {gt: 1}}, formula: stress_concentration}
      # A plain member has one stress raiser to describe, so the two factors are its own.
      - when: {notch_given: true}
        formula: max(notch_factor, stress_concentration) if joint_kind == 'plain_member' else notch_factor * stress_concentration
        assumption: The notch lies outside the detail, so its whole Kt acts as kf.


  - {id: load-factor, kind: definition, title: Factor on every stress range, gives: load_factor, symbol: k_F, formula: gamma_Ff * truss_factor * concentration_factor}
