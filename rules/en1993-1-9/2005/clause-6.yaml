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
      - {when: {stress_concentration: {le: 1}}, value: 1, no_effect: true}
      - {when: {stress_concentration: {gt: 1}}, formula: stress_concentration}

  - id: limit.notch-factor
    kind: limit
    title: A notch is outside the plain member's category, so its factor is given as stress_concentration.
    ref: clause 6.3
    evidence: {level: unverified}
    applies_when: {type: plain_member, notch_factor: {gt: 1}}
    valid_when: {stress_concentration: {gt: 1}}

  - {id: load-factor, kind: definition, title: Factor on every stress range, gives: load_factor, symbol: k_F, formula: gamma_Ff * truss_factor * concentration_factor}
