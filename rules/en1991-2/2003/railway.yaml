# yaml-language-server: $schema=../../../schema/rules.schema.json
# Section 6 and Annex D: railway traffic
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
  determinant_length_m:
    section: traffic
    symbol: L_Φ
    unit: m
    range: {ge: 0.1, le: 10000}
    question: >-
      What is the member's determinant length, for the dynamic factor? For a simply supported main girder it is the span;
      for a rail bearer in a grillage, 3 times the spacing of the cross girders; for an inner cross girder, twice its span.
  train_speed: {section: detail, question: Speed, symbol: v, unit: km/h, range: {gt: 0}}
  span_count: {section: detail, question: Number of spans, range: {ge: 1}, whole: true}
  mean_span: {section: detail, question: Mean span, unit: m, range: {gt: 0}}

rules:
  - id: determinant-length
    kind: table
    title: Determinant length
    ref: Table 6.2
    evidence: {level: secondary, sources: [ntc], note: "From Italy's Table 5.2.II, which is close to this one."}
    assumption: The member is a main girder; for any other, give determinant_length_m.
    gives: determinant_length_m
    symbol: L_Φ
    unit: m
    rows:
      - {when: {span_count: {le: 1}}, formula: mean_span}
      - {when: {span_count: {gt: 1}}, formula: "min(1 + span_count / 10, 1.5) * mean_span"}

  - id: phi-2
    kind: formula
    title: Dynamic factor for carefully maintained track
    ref: Section 6
    evidence: {level: secondary, sources: [ntc]}
    gives: dynamic_factor_2
    symbol: Φ_2
    formula: min(max(1.44 / (sqrt(determinant_length_m) - 0.2) + 0.82, 1), 1.67)

  - id: lm71
    kind: load_model
    title: Load model 71
    ref: clause 6.3.2
    evidence:
      level: secondary
      sources: [andersson, pycba]
      note: That relieving parts are left off is recalled, and on the safe side.
    assumption: Load model 71 has no classification factor (α = 1). The range or influence line given is for one track.
    stress_factor: dynamic_factor_2
    vehicles:
      - name: load model 71
        axle_loads: [250, 250, 250, 250]
        axle_spacings_m: [1.6, 1.6, 1.6]
        distributed_load: 80
        clear_distance_m: 0.8
        drops_relieving_axles: true

  - id: rail-trains
    kind: load_model
    title: The twelve fatigue trains
    ref: Annex D
    evidence:
      level: secondary
      sources: [keta, andersson, pacril]
      note: Two sources against one settle the speeds of trains 5 and 7, and the overhang of train 3's coaches.
    assumption: The bridge does not resonate under the trains.
    vehicle_factor: train_dynamic_factor
    crossings_per_year: 365 * trains_a_day * tonnage_factor
    cars:
      LA: {axle_loads: [225, 225, 225, 225, 225, 225], axle_spacings_m: [2.2, 2.2, 6.9, 2.2, 2.2], overhangs_m: [1.4, 1.4]}
      LB: {axle_loads: [225, 225, 225, 225, 225, 225], axle_spacings_m: [2.1, 2.1, 4.4, 2.1, 2.1], overhangs_m: [2.0, 2.0]}
      W1: {axle_loads: [110, 110, 110, 110], axle_spacings_m: [2.6, 11.5, 2.6], overhangs_m: [1.8, 1.8]}
      L2: {axle_loads: [225, 225, 225, 225], axle_spacings_m: [3.3, 6.7, 3.3], overhangs_m: [1.4, 1.4]}
      W2: {axle_loads: [110, 110, 110, 110], axle_spacings_m: [2.5, 16.5, 2.5], overhangs_m: [2.5, 2.5]}
      L3: {axle_loads: [200, 200, 200, 200], axle_spacings_m: [3.0, 8.46, 3.0], overhangs_m: [4.7, 2.0]}
      W3: {axle_loads: [150, 150, 150, 150], axle_spacings_m: [2.5, 16.5, 2.5], overhangs_m: [2.45, 2.45]}
      L4: {axle_loads: [170, 170, 170, 170], axle_spacings_m: [3.0, 11.0, 3.0], overhangs_m: [3.5, 1.65]}
      E4: {axle_loads: [170, 170, 170], axle_spacings_m: [3.0, 15.7], overhangs_m: [1.65, 1.5]}
      W4: {axle_loads: [170, 170], axle_spacings_m: [15.7], overhangs_m: [1.5, 1.5]}
      W5: {axle_loads: [225, 225, 225, 225, 225, 225], axle_spacings_m: [1.8, 1.8, 5.7, 1.8, 1.8], overhangs_m: [2.0, 2.0]}
      A6: {axle_loads: [70, 70], axle_spacings_m: [6.5], overhangs_m: [1.9, 1.9]}
      B6: {axle_loads: [225, 225, 225, 225], axle_spacings_m: [1.8, 12.8, 1.8], overhangs_m: [1.8, 1.8]}
      C6: {axle_loads: [225, 225, 225, 225], axle_spacings_m: [1.8, 8.0, 1.8], overhangs_m: [1.6, 1.6]}
      W7: {axle_loads: [225, 225, 225, 225], axle_spacings_m: [1.8, 11.0, 1.8], overhangs_m: [1.6, 1.6]}
      W8: {axle_loads: [225, 225], axle_spacings_m: [5.5], overhangs_m: [2.1, 2.1]}
      A9: {axle_loads: [130, 130, 130, 130], axle_spacings_m: [2.5, 14.0, 2.5], overhangs_m: [2.15, 2.15]}
      B9: {axle_loads: [110, 110, 110, 110], axle_spacings_m: [2.5, 11.5, 2.5], overhangs_m: [2.15, 2.15]}
      A10: {axle_loads: [150, 100, 100, 150], axle_spacings_m: [2.4, 7.9, 2.4], overhangs_m: [1.75, 1.75]}
      B10: {axle_loads: [100, 100, 100, 100], axle_spacings_m: [2.4, 7.9, 2.4], overhangs_m: [1.75, 1.75]}
      W11: {axle_loads: [250, 250, 250, 250], axle_spacings_m: [2.0, 11.0, 2.0], overhangs_m: [1.5, 1.5]}
      W12: {axle_loads: [250, 250], axle_spacings_m: [5.5], overhangs_m: [2.1, 2.1]}
    # Train 10 is in none of the three mixes.
    trains:
      - name: train 1 (hauled passenger)
        make_up: [LA, {car: W1, times: 12}]
        sets: {train_speed: 200}
        share: trains_1 / trains_a_day
      - name: train 2 (hauled passenger)
        make_up: [L2, {car: W2, times: 10}]
        sets: {train_speed: 160}
        share: trains_2 / trains_a_day
      - name: train 3 (high speed)
        make_up: [L3, {car: W3, times: 13}, {car: L3, reversed: true}]
        sets: {train_speed: 250}
        share: trains_3 / trains_a_day
      - name: train 4 (high speed)
        make_up: [L4, E4, {car: W4, times: 8}, {car: E4, reversed: true}, {car: L4, reversed: true}]
        sets: {train_speed: 250}
        share: trains_4 / trains_a_day
      - name: train 5 (freight)
        make_up: [LB, {car: W5, times: 15}]
        sets: {train_speed: 80}
        share: trains_5 / trains_a_day
      - name: train 6 (freight)
        make_up: [LB, A6, A6, B6, A6, C6, C6, A6, B6, B6, B6, A6, A6, C6, C6, A6, B6, C6, A6, A6, C6, C6, B6]
        sets: {train_speed: 100}
        share: trains_6 / trains_a_day
      - name: train 7 (freight)
        make_up: [LA, {car: W7, times: 10}]
        sets: {train_speed: 120}
        share: trains_7 / trains_a_day
      - name: train 8 (freight)
        make_up: [LA, {car: W8, times: 20}]
        sets: {train_speed: 100}
        share: trains_8 / trains_a_day
      - name: train 9 (suburban)
        make_up: [A9, B9, A9, A9, B9, A9]
        sets: {train_speed: 120}
        share: trains_9 / trains_a_day
      - name: train 10 (underground)
        make_up: [A10, B10, B10, A10, A10, B10, B10, A10]
        sets: {train_speed: 120}
        share: 0
      - name: train 11 (freight)
        make_up: [LA, {car: W11, times: 10}]
        sets: {train_speed: 120}
        share: trains_11 / trains_a_day
      - name: train 12 (freight)
        make_up: [LA, {car: W12, times: 20}]
        sets: {train_speed: 100}
        share: trains_12 / trains_a_day

  - id: speed-parameter
    kind: table
    title: Speed parameter
    ref: Annex D
    evidence: &dynamics {level: secondary, sources: [andersson, pacril]}
    gives: speed_parameter
    symbol: K
    rows:
      - {when: {determinant_length_m: {le: 20}}, formula: train_speed / 3.6 / 160}
      - {when: {determinant_length_m: {gt: 20}}, formula: train_speed / 3.6 / (47.16 * determinant_length_m ** 0.408)}

  - id: speed-increment
    kind: table
    title: Dynamic increment for speed
    ref: Annex D
    evidence: *dynamics
    gives: speed_increment
    symbol: φ′
    rows:
      - {when: {speed_parameter: {lt: 0.76}}, formula: speed_parameter / (1 - speed_parameter + speed_parameter ** 4)}
      - {when: {speed_parameter: {ge: 0.76}}, value: 1.325}

  - id: track-increment
    kind: formula
    title: Dynamic increment for faults in the track
    ref: Annex D
    evidence: *dynamics
    gives: track_increment
    symbol: φ″
    formula: 0.56 * exp(-(determinant_length_m ** 2) / 100)

  - id: train-dynamic-factor
    kind: table
    title: Dynamic factor
    ref: Annex D
    evidence: {level: secondary, sources: [keta, andersson, pacril]}
    gives: train_dynamic_factor
    symbol: 1+φ
    rows:
      - {when: {train_speed: {le: 200}}, formula: 1 + (speed_increment + track_increment / 2) / 2}
      - when: {train_speed: {gt: 200}}
        formula: 1 + (speed_increment + track_increment / 2) / 2
        assumption: The dynamic factor also holds for the two trains at 250 km/h; one source limits it to 200 km/h.

  - id: tonnage
    kind: formula
    title: Volume of traffic, against that of the mix
    ref: Tables D.1 to D.3
    evidence: {level: secondary, sources: [keta], note: That the number of trains is in proportion to the tonnage is an inference.}
    gives: tonnage_factor
    symbol: k_V
    formula: million_tonnes_per_year / 25
    if_unknown: {value: 1, reason: "The track carries 25 million tonnes a year; million_tonnes_per_year changes that."}

  - id: trains-a-day
    kind: definition
    title: Trains in a day on one track
    gives: trains_a_day
    symbol: n_day
    formula: trains_1 + trains_2 + trains_3 + trains_4 + trains_5 + trains_6 + trains_7 + trains_8 + trains_9 + trains_11 + trains_12

  - id: trains-1
    kind: table
    title: Trains of type 1 in a day
    ref: Tables D.1 to D.3
    evidence: &mixes {level: secondary, sources: [keta], note: Seen in one source. Each mix comes to about 25 million tonnes a year.}
    gives: trains_1
    symbol: n_1
    rows: [{when: {rail_mix: standard}, value: 12}, {when: {rail_mix: heavy}, value: 0}, {when: {rail_mix: light}, value: 10}]
  - id: trains-2
    kind: table
    title: Trains of type 2 in a day
    ref: Tables D.1 to D.3
    evidence: *mixes
    gives: trains_2
    symbol: n_2
    rows: [{when: {rail_mix: standard}, value: 12}, {when: {rail_mix: heavy}, value: 0}, {when: {rail_mix: light}, value: 5}]
  - id: trains-3
    kind: table
    title: Trains of type 3 in a day
    ref: Tables D.1 to D.3
    evidence: *mixes
    gives: trains_3
    symbol: n_3
    rows: [{when: {rail_mix: standard}, value: 5}, {when: {rail_mix: heavy}, value: 0}, {when: {rail_mix: light}, value: 0}]
  - id: trains-4
    kind: table
    title: Trains of type 4 in a day
    ref: Tables D.1 to D.3
    evidence: *mixes
    gives: trains_4
    symbol: n_4
    rows: [{when: {rail_mix: standard}, value: 5}, {when: {rail_mix: heavy}, value: 0}, {when: {rail_mix: light}, value: 0}]
  - id: trains-5
    kind: table
    title: Trains of type 5 in a day
    ref: Tables D.1 to D.3
    evidence: *mixes
    gives: trains_5
    symbol: n_5
    rows: [{when: {rail_mix: standard}, value: 7}, {when: {rail_mix: heavy}, value: 6}, {when: {rail_mix: light}, value: 2}]
  - id: trains-6
    kind: table
    title: Trains of type 6 in a day
    ref: Tables D.1 to D.3
    evidence: *mixes
    gives: trains_6
    symbol: n_6
    rows: [{when: {rail_mix: standard}, value: 12}, {when: {rail_mix: heavy}, value: 13}, {when: {rail_mix: light}, value: 0}]
  - id: trains-7
    kind: table
    title: Trains of type 7 in a day
    ref: Tables D.1 to D.3
    evidence: *mixes
    gives: trains_7
    symbol: n_7
    rows: [{when: {rail_mix: standard}, value: 8}, {when: {rail_mix: heavy}, value: 0}, {when: {rail_mix: light}, value: 0}]
  - id: trains-8
    kind: table
    title: Trains of type 8 in a day
    ref: Tables D.1 to D.3
    evidence: *mixes
    gives: trains_8
    symbol: n_8
    rows: [{when: {rail_mix: standard}, value: 6}, {when: {rail_mix: heavy}, value: 0}, {when: {rail_mix: light}, value: 0}]
  - id: trains-9
    kind: table
    title: Trains of type 9 in a day
    ref: Tables D.1 to D.3
    evidence: *mixes
    gives: trains_9
    symbol: n_9
    rows: [{when: {rail_mix: standard}, value: 0}, {when: {rail_mix: heavy}, value: 0}, {when: {rail_mix: light}, value: 190}]
  - id: trains-11
    kind: table
    title: Trains of type 11 in a day
    ref: Tables D.1 to D.3
    evidence: *mixes
    gives: trains_11
    symbol: n_11
    rows: [{when: {rail_mix: standard}, value: 0}, {when: {rail_mix: heavy}, value: 16}, {when: {rail_mix: light}, value: 0}]
  - id: trains-12
    kind: table
    title: Trains of type 12 in a day
    ref: Tables D.1 to D.3
    evidence: *mixes
    gives: trains_12
    symbol: n_12
    rows: [{when: {rail_mix: standard}, value: 0}, {when: {rail_mix: heavy}, value: 16}, {when: {rail_mix: light}, value: 0}]
