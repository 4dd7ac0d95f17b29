# yaml-language-server: $schema=../../../schema/rules.schema.json
# Clause 9.5.3: damage equivalence factors for railway bridges
facts:
  rail_mix:
    section: traffic
    question: Which mix of trains uses the track?
    options: {standard: "Standard, with axles up to 225 kN", heavy: "Heavy, with axles of 250 kN", light: "Light, mostly suburban"}
  million_tonnes_per_year:
    carries_to: [stresses]
    section: traffic
    symbol: V
    range: {gt: 0, le: 1000}
    synonyms: [tonnage, annual_tonnage, traffic_volume]
    question: How many million tonnes cross on the track in a year?
  tracks:
    section: traffic
    symbol: n_tracks
    whole: true
    range: {ge: 1, le: 20}
    question: How many tracks load the detail?
  one_track_ratio:
    section: traffic
    symbol: Δσ_1/Δσ_1+2
    range: {ge: 0.5, le: 1}
    question: What is the stress range with load model 71 on the worse track, over that with it on both?

rules:
  - id: lm71-lambda
    kind: load_model
    title: Load model 71 with damage equivalence factors
    ref: clause 9.5.3
    evidence: {level: unverified, note: "The factors were seen. That they multiply Φ2 and the range under load model 71, without α, is recalled."}
    vehicles_of: lm71
    stress_factor: both_tracks_factor
    equivalent_factor: {direct: rail_damage_equivalence, shear: rail_damage_equivalence}
    highest_slope: 5
    lowest_last_slope: 5

  - id: rail-lambda
    kind: formula
    title: Damage equivalence factor
    ref: clause 9.5.3
    evidence: &seen {level: secondary, sources: [bacadra]}
    gives: rail_damage_equivalence
    symbol: λ
    formula: min(rail_lambda_1 * rail_lambda_2 * rail_lambda_3 * rail_lambda_4, 1.4)

  - id: rail-lengths
    kind: parameter
    title: Critical lengths of the table
    ref: Table 9.3
    evidence: *seen
    gives: rail_lengths
    unit: m
    value: [0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9, 10, 12.5, 15, 17.5, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90, 100]

  - id: rail-standard-mix
    kind: parameter
    title: λ1 of the standard mix at each length
    ref: Table 9.3
    evidence: *seen
    gives: standard_mix_factors
    value: [1.60, 1.60, 1.60, 1.46, 1.38, 1.35, 1.17, 1.07, 1.02, 1.03, 1.03, 0.97, 0.92, 0.88, 0.85,
            0.82, 0.76, 0.70, 0.67, 0.66, 0.65, 0.64, 0.64, 0.64, 0.63, 0.63, 0.62, 0.61, 0.61, 0.60]

  - id: rail-lambda-1
    kind: table
    title: Factor for the length of the influence line
    ref: Table 9.3
    evidence: *seen
    gives: rail_lambda_1
    symbol: λ_1
    valid_when: {span_m: {ge: 0.5, le: 100}}
    rows:
      - {when: {rail_mix: standard}, formula: "interp(span_m, rail_lengths, standard_mix_factors)"}
      - {when: {rail_mix: [heavy, light]}, not_covered: This pack has λ1 for the standard mix only. Use the model rail-trains.}

  - id: rail-volume
    kind: formula
    title: Factor for the volume of traffic
    ref: clause 9.5.3
    evidence: *seen
    gives: rail_lambda_2
    symbol: λ_2
    valid_when: {million_tonnes_per_year: {ge: 5, le: 50}}
    if_unknown: {value: 1, reason: "The track carries 25 million tonnes a year; million_tonnes_per_year changes that."}
    formula: interp(million_tonnes_per_year, [5, 10, 15, 20, 25, 30, 35, 40, 50], [0.72, 0.83, 0.90, 0.96, 1.00, 1.04, 1.07, 1.10, 1.15])

  - id: rail-life
    kind: formula
    title: Factor for the design life
    ref: clause 9.5.3
    evidence: *seen
    gives: rail_lambda_3
    symbol: λ_3
    valid_when: {design_life_years: {ge: 50, le: 120}}
    formula: interp(design_life_years, [50, 60, 70, 80, 90, 100, 120], [0.87, 0.90, 0.93, 0.96, 0.98, 1.00, 1.04])

  - id: rail-tracks
    kind: table
    title: Factor for a second track
    ref: clause 9.5.3
    evidence: *seen
    gives: rail_lambda_4
    symbol: λ_4
    rows:
      - {when: {tracks: {le: 1}}, value: 1, no_effect: true}
      - when: {tracks: {gt: 1, le: 2}}
        formula: interp(one_track_ratio, [0.5, 0.6, 0.7, 0.8, 0.9, 1.0], [0.71, 0.72, 0.77, 0.84, 0.91, 1.00])
        assumption: About 12% of the trains meet another on the bridge.
      - {when: {tracks: {gt: 2}}, not_covered: This pack takes at most two tracks.}

  # λ4 belongs with the range under both tracks, and the case gives that under one.
  - id: both-tracks
    kind: definition
    title: Range with both tracks loaded, over that with one
    gives: both_tracks_factor
    symbol: k_tracks
    formula: 1 / one_track_ratio if tracks > 1 else 1

  - id: unused.second-track
    kind: unused
    facts: [one_track_ratio]
    rows:
      - blocks: No second track is counted. Give tracks with lm71-lambda, or lanes with rail-trains.
