# yaml-language-server: $schema=../../../schema/rules.schema.json
# Tables 2-1, 2-2 and 2-4: the constants of log N = log a - m·log Δσ, and the thickness exponents
rules:
  - id: slope
    kind: table
    title: First slope of the curve
    ref: Tables 2-1 and 2-2
    evidence: &constants {level: secondary, sources: [anyfatigue, digitalmodel, sncurves, fatpack]}
    gives: first_slope
    symbol: m_1
    rows:
      - {when: {category: [B1, B2]}, value: 4}
      - {when: {category: [C, C1, C2, D, E, F, F1, F3, G, W1, W2, W3]}, value: 3}

  - id: intercept-air
    kind: table
    title: Intercept of the first line, in air
    ref: Table 2-1
    evidence: *constants
    gives: log_a_air
    symbol: loga_1
    rows:
      - {when: {category: B1}, value: 15.117}
      - {when: {category: B2}, value: 14.885}
      - {when: {category: C}, value: 12.592}
      - {when: {category: C1}, value: 12.449}
      - {when: {category: C2}, value: 12.301}
      - {when: {category: D}, value: 12.164}
      - {when: {category: E}, value: 12.010}
      - {when: {category: F}, value: 11.855}
      - {when: {category: F1}, value: 11.699}
      - {when: {category: F3}, value: 11.546}
      - {when: {category: G}, value: 11.398}
      - {when: {category: W1}, value: 11.261}
      - {when: {category: W2}, value: 11.107}
      - {when: {category: W3}, value: 10.970}

  - id: intercept-protected
    kind: table
    title: Intercept of the first line, in seawater with cathodic protection
    ref: Table 2-2
    evidence: *constants
    gives: log_a_protected
    symbol: loga_1
    rows:
      - {when: {category: B1}, value: 14.917}
      - {when: {category: B2}, value: 14.685}
      - {when: {category: C}, value: 12.192}
      - {when: {category: C1}, value: 12.049}
      - {when: {category: C2}, value: 11.901}
      - {when: {category: D}, value: 11.764}
      - {when: {category: E}, value: 11.610}
      - {when: {category: F}, value: 11.455}
      - {when: {category: F1}, value: 11.299}
      - {when: {category: F3}, value: 11.146}
      - {when: {category: G}, value: 10.998}
      - {when: {category: W1}, value: 10.861}
      - {when: {category: W2}, value: 10.707}
      - {when: {category: W3}, value: 10.570}

  - id: intercept-second
    kind: table
    title: Intercept of the second line
    ref: Tables 2-1 and 2-2
    evidence: *constants
    gives: log_a2
    symbol: loga_2
    rows:
      - {when: {category: B1}, value: 17.146}
      - {when: {category: B2}, value: 16.856}
      - {when: {category: C}, value: 16.320}
      - {when: {category: C1}, value: 16.081}
      - {when: {category: C2}, value: 15.835}
      - {when: {category: D}, value: 15.606}
      - {when: {category: E}, value: 15.350}
      - {when: {category: F}, value: 15.091}
      - {when: {category: F1}, value: 14.832}
      - {when: {category: F3}, value: 14.576}
      - {when: {category: G}, value: 14.330}
      - {when: {category: W1}, value: 14.101}
      - {when: {category: W2}, value: 13.845}
      - {when: {category: W3}, value: 13.617}

  - id: intercept-free
    kind: table
    title: Intercept in seawater, corroding freely
    ref: Table 2-4
    evidence: *constants
    gives: log_a_free
    symbol: loga
    rows:
      - {when: {category: B1}, value: 12.436}
      - {when: {category: B2}, value: 12.262}
      - {when: {category: C}, value: 12.115}
      - {when: {category: C1}, value: 11.972}
      - {when: {category: C2}, value: 11.824}
      - {when: {category: D}, value: 11.687}
      - {when: {category: E}, value: 11.533}
      - {when: {category: F}, value: 11.378}
      - {when: {category: F1}, value: 11.222}
      - {when: {category: F3}, value: 11.068}
      - {when: {category: G}, value: 10.921}
      - {when: {category: W1}, value: 10.784}
      - {when: {category: W2}, value: 10.630}
      - {when: {category: W3}, value: 10.493}

  - id: exponent
    kind: table
    title: Thickness exponent in air, or with cathodic protection
    ref: Tables 2-1 and 2-2
    evidence: {level: secondary, sources: [sncurves, turbine_program, ansys_settings, fls_simple]}
    gives: exponent_protected
    symbol: k
    rows:
      - {when: {category: [B1, B2]}, value: 0}
      - {when: {category: C}, value: 0.05}
      - {when: {category: C1}, value: 0.10}
      - {when: {category: C2}, value: 0.15}
      - {when: {category: [D, E]}, value: 0.20}
      - {when: {category: [F, F1, F3, G, W1, W2, W3]}, value: 0.25}

  - id: exponent-free
    kind: table
    title: Thickness exponent in seawater, corroding freely
    ref: Table 2-4
    evidence: {level: secondary, sources: [sncurves, turbine_program, ansys_settings]}
    gives: exponent_free
    symbol: k
    rows:
      - {when: {category: [B1, B2]}, value: 0}
      - {when: {category: [C, C1, C2]}, value: 0.15}
      - {when: {category: [D, E]}, value: 0.20}
      - {when: {category: [F, F1, F3, G, W1, W2, W3]}, value: 0.25}
