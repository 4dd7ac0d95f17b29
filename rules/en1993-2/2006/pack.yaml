# yaml-language-server: $schema=../../../schema/pack.schema.json
format: 1
id: en1993-2
kind: library
for_codes: [en1993-1-9]
title: "Eurocode 3, Part 2: damage equivalence factors for road and railway bridges"
document: EN 1993-2
edition: "2006"
version: 1.1.0

sources:
  eurocodedesign: "github.com/domthom21/eurocodedesign: ec3/steel_bridges/fatigue.py (draft code)"
  excerpts: Public source files of unnamed projects, read in excerpt (weak evidence)
  bacadra: "github.com/bacadra/bacadra: bicad/railb/ecode.py (since deleted), which quotes the Polish edition"

omissions:
  - The standard was not opened. The year of the edition is recalled, so citations leave it out.
  - The rules for the critical length and the extent of the support zone of a road bridge are recalled. They are applied to the built-in beam; for any other line the engineer chooses.
  - One source caps λ at 2.0 everywhere. The cap here varies with length and zone, as in the other.
  - Railway λ1 for heavy traffic, multiple units and underground trains (Table 9.4), and more than two tracks.
  - λ for studs in shear, whose S-N slope is 8. Count the lorries or trains instead.
  - More than four lanes with lorries, and the national annexes' own Qm1 and λ4.

facts:
  span_m:
    section: traffic
    symbol: L
    unit: m
    range: {gt: 0, le: 10000}
    synonyms: [span, length, critical_length, critical_length_m]
    question: >-
      What is the critical length of the influence line? For moment it is the span, or at an inner support the mean of the two spans;
      for shear, the span near a support and 0.4 of it at midspan.
  zone:
    section: traffic
    question: Where along the bridge is the detail?
    options: {midspan: In the span, support: Within 0.15 of the span from an inner support}
  crossings_per_year:
    section: traffic
    symbol: N_obs
    range: {gt: 0}
    question: How many lorries use the slow lane in a year?
  mean_lorry_weight:
    section: traffic
    symbol: Q_m1
    unit: kN
    range: {ge: 70, le: 2000}  # Less is a weight in tonnes.
    synonyms: [Qm1, Q_m1]
    question: What is the mean weight of the lorries in the slow lane, as a fifth-power mean?
  heavy_lanes:
    section: traffic
    symbol: k
    whole: true
    range: {ge: 1, le: 20}
    synonyms: [lanes]
    question: How many lanes carry lorries that load the detail?
  lane_2_flow:
    section: traffic
    symbol: N_2/N_1
    range: {ge: 0, le: 100}
    question: How many lorries use lane 2, as a ratio to the slow lane?
  lane_2_effect:
    section: traffic
    symbol: η_2Q_m2/η_1Q_m1
    range: {ge: 0, le: 10}
    question: What is the influence ordinate times the mean lorry weight in lane 2, as a ratio to the slow lane?
  lane_3_flow:
    section: traffic
    symbol: N_3/N_1
    range: {ge: 0, le: 100}
    question: How many lorries use lane 3, as a ratio to the slow lane?
  lane_3_effect:
    section: traffic
    symbol: η_3Q_m3/η_1Q_m1
    range: {ge: 0, le: 10}
    question: What is the influence ordinate times the mean lorry weight in lane 3, as a ratio to the slow lane?
  lane_4_flow:
    section: traffic
    symbol: N_4/N_1
    range: {ge: 0, le: 100}
    question: How many lorries use lane 4, as a ratio to the slow lane?
  lane_4_effect:
    section: traffic
    symbol: η_4Q_m4/η_1Q_m1
    range: {ge: 0, le: 10}
    question: What is the influence ordinate times the mean lorry weight in lane 4, as a ratio to the slow lane?
  # What the built-in beam tells.
  beam_effect: {section: detail, question: Effect that the line gives, options: {moment: Moment, shear: Shear}}
  span_count: {section: detail, question: Number of spans, range: {ge: 1}, whole: true}
  own_span: {section: detail, question: Span that holds the detail, unit: m, range: {gt: 0}}
  span_beyond: {section: detail, question: "Span beyond the nearest support, or 0 at an end", unit: m, range: {ge: 0}}
  support_distance: {section: detail, question: "Distance to the nearest support, over the span", range: {ge: 0, le: 0.5}}

rules:
  - id: critical-length
    kind: table
    title: Critical length of the influence line
    ref: clauses 9.5.2 and 9.5.3
    evidence: {level: unverified, note: The lengths were seen for railways. Their use for roads and the zone of 0.15 of the span are recalled.}
    gives: span_m
    symbol: L
    unit: m
    rows:
      - {when: {beam_effect: moment, support_distance: {gt: 0.15}}, formula: own_span}
      - {when: {beam_effect: moment, support_distance: {le: 0.15}, span_beyond: {le: 0}}, formula: own_span}
      - {when: {beam_effect: moment, support_distance: {le: 0.15}, span_beyond: {gt: 0}}, formula: (own_span + span_beyond) / 2}
      - {when: {beam_effect: shear, support_distance: {le: 0.15}}, formula: own_span}
      - {when: {beam_effect: shear, support_distance: {gt: 0.15}}, formula: 0.4 * own_span}

  - id: zone
    kind: table
    title: Zone of a continuous beam
    ref: clause 9.5.2
    evidence: {level: unverified}
    gives: zone
    valid_when: {span_count: {gt: 1}}
    rows:
      - {when: {support_distance: {gt: 0.15}}, value: midspan}
      - {when: {support_distance: {le: 0.15}, span_beyond: {gt: 0}}, value: support}
      - {when: {support_distance: {le: 0.15}, span_beyond: {le: 0}, beam_effect: moment}, value: midspan}
      - when: {support_distance: {le: 0.15}, span_beyond: {le: 0}, beam_effect: shear}
        not_covered: Which curve serves shear at an end support is not known, so the engineer chooses.

  - id: flm3-lambda
    kind: load_model
    title: Fatigue load model 3 with damage equivalence factors
    ref: clause 9.4.1
    evidence: {level: secondary, sources: [eurocodedesign, excerpts], note: "Φ2 is 1 for road bridges, so it is left out."}
    vehicles_of: flm3
    equivalent_factor: {direct: damage_equivalence, shear: damage_equivalence}
    highest_slope: 5
    lowest_last_slope: 5

  - id: lambda
    kind: formula
    title: Damage equivalence factor
    ref: clause 9.5.2
    evidence: &one_source {level: secondary, sources: [eurocodedesign]}
    gives: damage_equivalence
    symbol: λ
    formula: min(lambda_1 * lambda_2 * lambda_3 * lambda_4, lambda_max)

  - id: lambda-1
    kind: table
    title: Factor for the length of the influence line
    ref: clause 9.5.2
    evidence: &two_sources {level: secondary, sources: [eurocodedesign, excerpts]}
    gives: lambda_1
    symbol: λ_1
    valid_when: {span_m: {ge: 10, le: 80}, zone: [midspan, support]}
    rows:
      - {when: {zone: midspan, over_a_pier: false}, formula: 2.55 - 0.7 * (span_m - 10) / 70}
      - {when: {zone: midspan, over_a_pier: true}, not_covered: "The joint is attached over an inner support, so its zone is support."}
      - {when: {zone: support, one_span: false, span_m: {le: 30}}, formula: 2.0 - 0.3 * (span_m - 10) / 20}
      - {when: {zone: support, one_span: false, span_m: {gt: 30}}, formula: 1.7 + 0.5 * (span_m - 30) / 50}
      - {when: {zone: support, one_span: true}, not_covered: "The support zone is over an inner support, and a simply supported span has none."}
  - {id: over-a-pier, kind: definition, title: The joint is over an inner support, gives: over_a_pier, incidental: true, formula: attached_to == 'girder_inner_support' if given(attached_to) else false}
  - {id: one-span, kind: definition, title: The beam is one simply supported span, gives: one_span, formula: span_count == 1 and beam_effect == 'moment' if given(span_count) else false}

  - id: lambda-2
    kind: formula
    title: Factor for the volume of traffic
    ref: clause 9.5.2
    evidence: *two_sources
    gives: lambda_2
    symbol: λ_2
    formula: mean_lorry_weight / 480 * (crossings_per_year / 500000) ** (1 / 5)

  - id: lambda-3
    kind: formula
    title: Factor for the design life
    ref: clause 9.5.2
    evidence: *one_source
    gives: lambda_3
    symbol: λ_3
    formula: (design_life_years / 100) ** (1 / 5)

  - id: lambda-4
    kind: table
    title: Factor for traffic in other lanes
    ref: clause 9.5.2
    evidence: {level: unverified}
    gives: lambda_4
    symbol: λ_4
    rows:
      - {when: {heavy_lanes: {le: 1}}, value: 1, no_effect: true}
      - when: {heavy_lanes: {gt: 1, le: 2}}
        formula: (1 + lane_2_flow * lane_2_effect ** 5) ** (1 / 5)
      - when: {heavy_lanes: {gt: 2, le: 3}}
        formula: (1 + lane_2_flow * lane_2_effect ** 5 + lane_3_flow * lane_3_effect ** 5) ** (1 / 5)
      - when: {heavy_lanes: {gt: 3, le: 4}}
        formula: (1 + lane_2_flow * lane_2_effect ** 5 + lane_3_flow * lane_3_effect ** 5 + lane_4_flow * lane_4_effect ** 5) ** (1 / 5)
      - {when: {heavy_lanes: {gt: 4}}, not_covered: This pack sums at most four lanes.}

  - id: lambda-max
    kind: table
    title: Largest damage equivalence factor
    ref: clause 9.5.2
    evidence: *one_source
    gives: lambda_max
    symbol: λ_max
    valid_when: {span_m: {ge: 10, le: 80}}
    rows:
      - {when: {zone: midspan, span_m: {lt: 25}}, formula: 2.5 - 0.5 * (span_m - 10) / 15}
      - {when: {zone: midspan, span_m: {ge: 25}}, value: 2.0}
      - {when: {zone: support, span_m: {le: 30}}, value: 1.8}
      - {when: {zone: support, span_m: {gt: 30}}, formula: 1.8 + 0.9 * (span_m - 30) / 50}

  - id: unused.lanes
    kind: unused
    facts: [lane_2_flow, lane_2_effect, lane_3_flow, lane_3_effect, lane_4_flow, lane_4_effect]
    rows:
      - blocks: This lane is not counted. Raise heavy_lanes to take it in.
