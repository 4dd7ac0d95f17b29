# yaml-language-server: $schema=../../../schema/rules.schema.json
# Highway loading
facts:
  road:
    section: traffic
    question: What kind of road does the bridge carry? Or give crossings_per_year.
    options:
      motorway_dual_3_lane: Motorway, three lanes each way
      motorway_dual_2_lane: Motorway, two lanes each way
      all_purpose_dual: All-purpose dual carriageway, two or three lanes each way
      slip_road_2_lane: Slip road, two lanes
      all_purpose_3_lane: All-purpose single carriageway, three lanes
      all_purpose_2_lane_10_m: All-purpose single carriageway, two lanes, 10 m wide
      slip_road_1_lane: Slip road, one lane
      all_purpose_2_lane_7_3_m: All-purpose single carriageway, two lanes, 7.3 m wide
  lane:
    carries_to: [stresses]
    section: traffic
    question: Which lane is the influence line for?
    options: {slow: The slow lane, adjacent: The lane next to it}
  discontinuity_distance_m:
    carries_to: [stresses, periods]
    section: traffic
    unit: m
    range: {ge: 0, le: 10000}
    synonyms: [expansion_joint_distance_m]
    question: How far is the detail from the nearest break in the road surface, such as an expansion joint?

rules:
  - id: bs-fatigue-vehicle
    kind: load_model
    title: Standard fatigue vehicle, 320 kN
    ref: highway loading, standard fatigue vehicle
    evidence: {level: secondary, sources: [bridge_code]}
    stress_factor: highway_impact
    design_life_years: highway_design_life
    vehicles:
      - {name: the standard fatigue vehicle, axle_loads: [80, 80, 80, 80], axle_spacings_m: [1.8, 6.0, 1.8]}

  - id: bs-highway
    kind: load_model
    title: Standard fatigue vehicle with the spectrum of commercial vehicles
    ref: Tables 1 and 11
    evidence: {level: unverified}
    vehicles_of: bs-fatigue-vehicle
    weights_of: bs-vehicle-spectrum
    crossings_per_year: lane_flow
    design_life_years: highway_design_life

  - id: highway-design-life
    kind: parameter
    title: Design life
    ref: clause 4.1
    evidence: {level: unverified, note: The clause's heading was seen; the value is recalled.}
    gives: highway_design_life
    symbol: T_d
    unit: years
    value: 120
    assumption: The design life is 120 years; design_life_years changes it.

  - id: highway-impact
    kind: table
    title: Impact near a break in the road surface
    ref: clause 7.2.4
    evidence: {level: unverified}
    gives: highway_impact
    symbol: k_impact
    if_unknown: {value: 1, reason: "The detail is over 5 m from any break in the road surface; if not, give discontinuity_distance_m."}
    rows:
      - when: {discontinuity_distance_m: {le: 5}}
        value: 1.25
        interpretation: The impact allowance is up to 25% within 5 m of the break. All of it is applied to every stress, on the safe side.
      - {when: {discontinuity_distance_m: {gt: 5}}, value: 1, no_effect: true}

  - {id: highway-lane, kind: default, gives: lane, value: slow, reason: Only the traffic of one slow lane loads the detail.}

  - id: lane-flow
    kind: table
    title: Commercial vehicles in a year in the lane
    ref: Table 1
    evidence: {level: unverified}
    gives: lane_flow
    symbol: n_c
    rows:
      - {when: {road: motorway_dual_3_lane, lane: slow}, value: 2000000}
      - {when: {road: motorway_dual_3_lane, lane: adjacent}, value: 1500000}
      - {when: {road: &dual [motorway_dual_2_lane, all_purpose_dual, slip_road_2_lane], lane: slow}, value: 1500000}
      - {when: {road: *dual, lane: adjacent}, value: 1000000}
      - {when: {road: [all_purpose_3_lane, all_purpose_2_lane_10_m, slip_road_1_lane], lane: slow}, value: 1000000}
      - {when: {road: all_purpose_2_lane_7_3_m, lane: slow}, value: 500000}
      - when: {road: [all_purpose_3_lane, all_purpose_2_lane_10_m, slip_road_1_lane, all_purpose_2_lane_7_3_m], lane: adjacent}
        not_covered: The table gives this road no flow in an adjacent lane.

  - id: bs-vehicle-spectrum
    kind: load_model
    title: Weights of commercial vehicles, against the 320 kN vehicle
    ref: Table 11
    evidence: {level: unverified}
    interpretation: >-
      Each group is taken as the standard vehicle scaled to its full weight. Table 13 is recalled, with doubt, to scale the two
      18-axle groups by less, so this is on the safe side.
    weights:
      - {name: 18GT-H, ratio: 11.5, share: 0.00001}  # 3680 kN
      - {name: 18GT-M, ratio: 4.75, share: 0.00003}  # 1520 kN
      - {name: 9TT-H, ratio: 5.03125, share: 0.00002}  # 1610 kN
      - {name: 9TT-M, ratio: 2.34375, share: 0.00004}  # 750 kN
      - {name: 7GT-H, ratio: 4.09375, share: 0.00003}  # 1310 kN
      - {name: 7GT-M, ratio: 2.125, share: 0.00007}  # 680 kN
      - {name: 7A-H, ratio: 2.46875, share: 0.00002}  # 790 kN
      - {name: 5A-H, ratio: 1.96875, share: 0.00028}  # 630 kN
      - {name: 5A-M, ratio: 1.125, share: 0.0145}  # 360 kN
      - {name: 5A-L, ratio: 0.78125, share: 0.015}  # 250 kN
      - {name: 4A-H, ratio: 1.046875, share: 0.09}  # 335 kN
      - {name: 4A-M, ratio: 0.8125, share: 0.09}  # 260 kN
      - {name: 4A-L, ratio: 0.453125, share: 0.09}  # 145 kN
      - {name: 4R-H, ratio: 0.875, share: 0.015}  # 280 kN
      - {name: 4R-M, ratio: 0.75, share: 0.015}  # 240 kN
      - {name: 4R-L, ratio: 0.375, share: 0.015}  # 120 kN
      - {name: 3A-H, ratio: 0.671875, share: 0.03}  # 215 kN
      - {name: 3A-M, ratio: 0.4375, share: 0.03}  # 140 kN
      - {name: 3A-L, ratio: 0.28125, share: 0.03}  # 90 kN
      - {name: 3R-H, ratio: 0.75, share: 0.015}  # 240 kN
      - {name: 3R-M, ratio: 0.609375, share: 0.015}  # 195 kN
      - {name: 3R-L, ratio: 0.375, share: 0.015}  # 120 kN
      - {name: 2R-H, ratio: 0.421875, share: 0.17}  # 135 kN
      - {name: 2R-M, ratio: 0.203125, share: 0.17}  # 65 kN
      - {name: 2R-L, ratio: 0.09375, share: 0.18}  # 30 kN
