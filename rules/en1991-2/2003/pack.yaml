# yaml-language-server: $schema=../../../schema/pack.schema.json
format: 1
id: en1991-2
kind: library
for_codes: [en1993-1-9]
title: "Eurocode 1, Part 2: fatigue load models for road and railway bridges"
document: EN 1991-2
edition: "2003"
version: 1.1.0

sources:
  what_when_how: "what-when-how.com: Finite Element Analysis and Design of Steel and Steel-Concrete Composite Bridges, p. 144 (excerpt)"
  excerpts: Public source files of unnamed projects, read in excerpt (weak evidence)
  ntc: "Italy's NTC 2018 and Circolare 7/2019, as transcribed by machine in github.com/claudiopagani/structural-codes"
  ntc_abridged: "The same rules, abridged, in github.com/sinmar123/ntc2018-markdown"
  keta: The keta C++ library, its road and railway fatigue models (unreviewed)
  pycba: "PyCBA 1.0.2: pycba/vehicle.py"
  andersson: trains.js, a port of TrainLoadSOU.m by A. Andersson, KTH
  pacril: "github.com/Gunnstein/pacril: pacril/data/eurocode.py and pacril/_load.py"

omissions:
  - The standard was not opened. The year of the edition is recalled, so citations leave it out.
  - Fatigue load model 5. Recorded traffic can be given as a table of vehicles.
  - Model 1's distributed load on the area outside the lanes, and the adjustment factors of Load Model 1.
  - Vehicles and trains that meet or follow closely, other than the second vehicle of model 3.
  - Determinant lengths of members other than main girders. That a continuous beam's is at least its longest span is left out, on the safe side.
  - Load models SW/0 and SW/2, the factor Φ3 for ordinary track, resonance, and the spread of an axle's load by rails and ballast.
  - Wheel tracks, contact areas and the spread of vehicles across the lane. The influence line is for whole axles.
  - National annexes, among them the United Kingdom's own lorries for model 4.

facts:
  traffic_category:
    section: traffic
    question: Which traffic category is the road in? Or give crossings_per_year, the lorries in the slow lane.
    synonyms: [category]
    options:
      "1": Two or more lanes each way, with a heavy flow of lorries
      "2": A medium flow of lorries
      "3": A main road with a low flow of lorries
      "4": A local road with a low flow of lorries
  traffic_mix:
    section: traffic
    question: Which mix of lorries uses the road?
    synonyms: [mix, traffic_type]
    options: {long_distance: Long distance, medium_distance: Medium distance, local: Local traffic}
  fast_lanes:
    carries_to: [stresses, periods]
    section: traffic
    symbol: n_fast
    whole: true
    range: {ge: 0, le: 10}
    question: How many fast lanes also load the detail? They add to a traffic category's flow, not to crossings_per_year.
  expansion_joint_distance_m:
    carries_to: [stresses, periods]
    section: traffic
    symbol: D
    unit: m
    range: {ge: 0, le: 10000}
    question: How far is the detail from the nearest expansion joint?
  second_vehicle:
    carries_to: [stresses, periods]
    section: traffic
    type: boolean
    question: Does the second, lighter vehicle of model 3 follow the first?

rules:
  - id: lorries
    kind: table
    title: Lorries in a year in the slow lane
    ref: Table 4.5
    evidence: {level: secondary, sources: [what_when_how, ntc]}
    gives: crossings_per_year
    symbol: N_obs
    rows:
      - {when: {traffic_category: "1"}, value: 2000000}
      - {when: {traffic_category: "2"}, value: 500000}
      - {when: {traffic_category: "3"}, value: 125000}
      - {when: {traffic_category: "4"}, value: 50000}

  - id: fast-lanes
    kind: table
    title: Allowance for fast lanes
    ref: clause 4.6
    evidence: {level: secondary, sources: [what_when_how]}
    gives: fast_lane_factor
    symbol: k_fast
    if_unknown: {value: 1, reason: No lorry in a fast lane loads the detail; fast_lanes adds 10% for each.}
    rows:
      - {when: {fast_lanes: {le: 0}}, value: 1, no_effect: true}
      - when: {fast_lanes: {gt: 0}}
        formula: 1 + 0.1 * fast_lanes
        assumption: Lorries in the fast lanes stress the detail no more than those in the slow lane, whose influence line they share.

  - id: expansion-joint
    kind: table
    title: Amplification near an expansion joint
    ref: clause 4.6
    evidence: {level: secondary, sources: [ntc, ntc_abridged]}
    gives: joint_amplification
    symbol: Δφ_fat
    if_unknown: {value: 1, reason: "The detail is over 6 m from any expansion joint; if not, give expansion_joint_distance_m."}
    rows:
      - {when: {expansion_joint_distance_m: {le: 6}}, formula: "max(1, 1.3 * (1 - expansion_joint_distance_m / 26))"}
      - {when: {expansion_joint_distance_m: {gt: 6}}, value: 1, no_effect: true}

  - id: flm1
    kind: load_model
    title: Fatigue load model 1, for unlimited life
    ref: clause 4.6
    evidence:
      level: secondary
      sources: [ntc, keta, pycba]
      note: 0.7 of the axles and 0.3 of the distributed load of Load Model 1, worked out for lanes 3 m wide.
    assumption: Only the lanes given are loaded, each 3 m wide; the rest of the deck carries nothing.
    unlimited_life_only: true
    one_in_each_lane: true
    stress_factor: joint_amplification
    vehicles:
      - {name: the load of lane 1, axle_loads: [210, 210], axle_spacings_m: [1.2], distributed_load: 8.1}
      - {name: the load of lane 2, axle_loads: [140, 140], axle_spacings_m: [1.2], distributed_load: 2.25}
      - {name: the load of lane 3, axle_loads: [70, 70], axle_spacings_m: [1.2], distributed_load: 2.25}
      - {name: the load of a further lane, distributed_load: 2.25}

  - id: flm2
    kind: load_model
    title: Fatigue load model 2, five frequent lorries, for unlimited life
    ref: clause 4.6
    evidence: {level: secondary, sources: [ntc, keta]}
    assumption: One lorry at a time runs in the worst lane; the stresses of vehicles that meet are not added.
    unlimited_life_only: true
    stress_factor: joint_amplification
    vehicles:
      - {name: lorry 1, axle_loads: [90, 190], axle_spacings_m: [4.5]}
      - {name: lorry 2, axle_loads: [80, 140, 140], axle_spacings_m: [4.2, 1.3]}
      - {name: lorry 3, axle_loads: [90, 180, 120, 120, 120], axle_spacings_m: [3.2, 5.2, 1.3, 1.3]}
      - {name: lorry 4, axle_loads: [90, 190, 140, 140], axle_spacings_m: [3.4, 6.0, 1.8]}
      - {name: lorry 5, axle_loads: [90, 180, 120, 110, 110], axle_spacings_m: [4.8, 3.6, 4.4, 1.3]}

  - id: second-vehicle
    kind: table
    title: Weight of the second vehicle of model 3, against the first
    ref: clause 4.6.4(3)
    evidence: {level: secondary, sources: [keta], note: Axles of 36 kN against 120 kN.}
    gives: second_vehicle_ratio
    if_unknown: {value: 0, reason: "The second, lighter vehicle of fatigue load model 3 is left out. It can add to the range on a long line: see second_vehicle."}
    rows:
      - {when: {second_vehicle: false}, value: 0, no_effect: true}
      - {when: {second_vehicle: true}, value: 0.3}

  - id: flm3
    kind: load_model
    title: Fatigue load model 3, a single vehicle
    ref: clause 4.6.4
    evidence: &agreed {level: secondary, sources: [ntc, keta, excerpts]}
    stress_factor: joint_amplification
    vehicles:
      - name: the model 3 vehicle
        axle_loads: [120, 120, 120, 120]
        axle_spacings_m: [1.2, 6.0, 1.2]
        follower: {weight_ratio: second_vehicle_ratio, least_distance_m: 40}

  - id: flm4
    kind: load_model
    title: Fatigue load model 4, five standard lorries
    ref: Table 4.7
    evidence: *agreed
    stress_factor: joint_amplification
    crossings_per_year: crossings_per_year * fast_lane_factor
    vehicles:
      - {name: lorry 1, axle_loads: [70, 130], axle_spacings_m: [4.5], share: share_1}
      - {name: lorry 2, axle_loads: [70, 120, 120], axle_spacings_m: [4.2, 1.3], share: share_2}
      - {name: lorry 3, axle_loads: [70, 150, 90, 90, 90], axle_spacings_m: [3.2, 5.2, 1.3, 1.3], share: share_3}
      - {name: lorry 4, axle_loads: [70, 140, 90, 90], axle_spacings_m: [3.4, 6.0, 1.8], share: share_4}
      - {name: lorry 5, axle_loads: [70, 130, 90, 80, 80], axle_spacings_m: [4.8, 3.6, 4.4, 1.3], share: share_5}

  - id: share-1
    kind: table
    title: Share of lorry 1
    ref: Table 4.7
    evidence: *agreed
    gives: share_1
    symbol: p_1
    rows:
      - {when: {traffic_mix: long_distance}, value: 0.20}
      - {when: {traffic_mix: medium_distance}, value: 0.40}
      - {when: {traffic_mix: local}, value: 0.80}

  - id: share-2
    kind: table
    title: Share of lorry 2
    ref: Table 4.7
    evidence: *agreed
    gives: share_2
    symbol: p_2
    rows:
      - {when: {traffic_mix: long_distance}, value: 0.05}
      - {when: {traffic_mix: medium_distance}, value: 0.10}
      - {when: {traffic_mix: local}, value: 0.05}

  - id: share-3
    kind: table
    title: Share of lorry 3
    ref: Table 4.7
    evidence: *agreed
    gives: share_3
    symbol: p_3
    rows:
      - {when: {traffic_mix: long_distance}, value: 0.50}
      - {when: {traffic_mix: medium_distance}, value: 0.30}
      - {when: {traffic_mix: local}, value: 0.05}

  - id: share-4
    kind: table
    title: Share of lorry 4
    ref: Table 4.7
    evidence: *agreed
    gives: share_4
    symbol: p_4
    rows:
      - {when: {traffic_mix: long_distance}, value: 0.15}
      - {when: {traffic_mix: medium_distance}, value: 0.15}
      - {when: {traffic_mix: local}, value: 0.05}

  - id: share-5
    kind: table
    title: Share of lorry 5
    ref: Table 4.7
    evidence: *agreed
    gives: share_5
    symbol: p_5
    rows:
      - {when: {traffic_mix: long_distance}, value: 0.10}
      - {when: {traffic_mix: medium_distance}, value: 0.05}
      - {when: {traffic_mix: local}, value: 0.05}

  # The λ method reads this. It stands here, beside the lorries whose weights it sums.
  - id: mean-lorry-weight
    kind: formula
    title: Mean weight of the lorries of model 4
    document: EN 1993-2
    ref: clause 9.5.2
    evidence: {level: unverified}
    gives: mean_lorry_weight
    symbol: Q_m1
    unit: kN
    formula: (share_1 * 200 ** 5 + share_2 * 310 ** 5 + share_3 * 490 ** 5 + share_4 * 390 ** 5 + share_5 * 450 ** 5) ** (1 / 5)

  # What it means when a case gives a fact and the model does not read it.
  - id: unused.flow
    kind: unused
    facts: [traffic_category, traffic_mix]
    rows:
      - no_effect: The loads and their number are given otherwise, or this model needs no count.
  - id: unused.fast-lanes
    kind: unused
    facts: [fast_lanes]
    rows:
      - {when: {fast_lanes: {le: 0}}, no_effect: No lorry runs in a fast lane.}
      - blocks: Their lorries are not added here. Put them in the number of crossings or, for the λ method, give heavy_lanes.
  - id: unused.second-vehicle
    kind: unused
    facts: [second_vehicle]
    rows:
      - {when: {second_vehicle: false}, no_effect: No second vehicle follows.}
      - blocks: Only model 3 on an influence line runs a second vehicle.
