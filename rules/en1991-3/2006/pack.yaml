# yaml-language-server: $schema=../../../schema/pack.schema.json
format: 1
id: en1991-3
kind: library
for_codes: [en1993-1-9]
title: "Eurocode 1, Part 3: fatigue loads from cranes"
document: EN 1991-3
edition: "2006"
version: 1.1.0

sources:
  crane_loads: github.com/pmav99/crane_loads
  runway_code: Two unreviewed public runway programs, read in excerpt (weak evidence)

omissions:
  - The numbers of the clauses of EN 1993-6 are recalled, but for 5.7.1 and 9.4.2.
  - The standard was not opened. The year of the edition is recalled, so citations leave it out.
  - Table 2.11 is recalled, and so are the typical uses (Annex B) that label the classes. No result rests on those labels.
  - The standard is recalled to factor self-weight and hoist load separately. Here the larger factor acts on both, which is on the safe side.
  - EN 1993-6 was not opened. Its rules on local stress and on several cranes are recalled, but for the spread under a loose rail.
  - Horizontal wheel loads, the local bending of a bottom flange under a hoist, and the spread of a wheel's load near a girder's end.
  - Wheel stress at the top of a stiffener and in a rail's own welds. Web bending is added in full, with no relief on a throat.
  - EN 1993-6's leave to skip the check for a crane that seldom lifts much. SCI's note AD 352 warns that it can be unsafe.

facts:
  crane_class:
    section: crane
    symbol: S
    synonyms: [class, fatigue_class]
    question: What is the crane's fatigue class? Or give cycles_class (or working_cycles) and load_class (or load_spectrum_factor).
    options:
      S0: "Lightest; hand and assembly cranes"
      S1: "Hand, assembly and power-house cranes"
      S2: "Power-house cranes"
      S3: "Workshop cranes"
      S4: "Workshop and intermittent storage cranes"
      S5: "Between workshop and continuous duty"
      S6: "Continuous storage, grab, magnet, casting and forging cranes"
      S7: "As S6, and soaking-pit cranes"
      S8: "Soaking-pit, stripper and charging cranes"
      S9: "Heaviest; stripper and charging cranes"
  cycles_class:
    section: crane
    symbol: U
    synonyms: [U, U_class]
    question: What is the crane's class by its number of working cycles? Or give working_cycles.
    options:
      U0: "Up to 16,000 cycles"
      U1: "Up to 31,500 cycles"
      U2: "Up to 63,000 cycles"
      U3: "Up to 125,000 cycles"
      U4: "Up to 250,000 cycles"
      U5: "Up to 500,000 cycles"
      U6: "Up to 1,000,000 cycles"
      U7: "Up to 2,000,000 cycles"
      U8: "Up to 4,000,000 cycles"
      U9: "Up to 8,000,000 cycles"
  load_class:
    section: crane
    symbol: Q
    synonyms: [Q, Q_class]
    question: What is the class of the crane's load spectrum? Or give load_spectrum_factor.
    options:
      Q0: kQ up to 0.0313
      Q1: kQ up to 0.0625
      Q2: kQ up to 0.125
      Q3: kQ up to 0.25
      Q4: kQ up to 0.5
      Q5: kQ up to 1.0
  working_cycles:
    section: crane
    symbol: C
    range: {gt: 0}
    synonyms: [cycles, total_cycles]
    question: How many working cycles does the crane make in its whole life?
  load_spectrum_factor:
    section: crane
    symbol: kQ
    range: {gt: 0, le: 1}
    synonyms: [kQ, k_Q]
    question: What is the crane's load spectrum factor?
  phi_fat:
    label: dynamic factor
    section: crane
    symbol: φ_fat
    range: {ge: 1, le: 3}
    synonyms: [dynamic_factor]
    question: What is the dynamic factor for fatigue? Or give phi_1 and phi_2.
  phi_1: {label: factor on self-weight, section: crane, symbol: φ_1, range: {ge: 0.5, le: 3}, question: "What is the dynamic factor on the crane's own weight?"}
  phi_2: {label: factor on the hoist load, section: crane, symbol: φ_2, range: {ge: 1, le: 5}, question: "What is the dynamic factor on the hoist load?"}

rules:
  - id: crane-classes
    kind: load_model
    form: crane
    title: Damage-equivalent load of a crane
    ref: clause 2.12
    evidence: &seen {level: secondary, sources: [crane_loads]}
    assumption: No other crane loads the detail. A crane's class stands for its whole life, so design_life_years does not scale it.
    stress_factor: phi_fat
    equivalent_factor: {direct: lambda_direct, shear: lambda_shear}
    slopes: {direct: 3, shear: 5}
    least: {lowest_class: class_number}
    greatest: {highest_class: class_number}
    together: {when: cranes_meet, gap_m: crane_gap_m, sets: {crane_class: class_together}}
    under_wheel:
      when: type == 'runway_flange' if given(type) else given(effective_length) or given(rail_inertia)
      explanation: A joint of type runway_flange, or a stated category with an effective_length, takes the vertical stress under the wheel.
      direct_per_kN: wheel_stress
      shear_per_kN: wheel_shear
      further_per_kN: wheel_bending

  - id: phi-fat
    kind: formula
    title: Dynamic factor for fatigue
    ref: clause 2.12
    evidence: *seen
    gives: phi_fat
    symbol: φ_fat
    formula: max((1 + phi_1) / 2, (1 + phi_2) / 2)

  - id: lambda-direct
    kind: table
    title: Damage equivalence factor for direct stress
    ref: Table 2.12
    evidence: *seen
    gives: lambda_direct
    symbol: λ_σ
    rows:
      - {when: {crane_class: S0}, value: 0.198}
      - {when: {crane_class: S1}, value: 0.250}
      - {when: {crane_class: S2}, value: 0.315}
      - {when: {crane_class: S3}, value: 0.397}
      - {when: {crane_class: S4}, value: 0.500}
      - {when: {crane_class: S5}, value: 0.630}
      - {when: {crane_class: S6}, value: 0.794}
      - {when: {crane_class: S7}, value: 1.000}
      - {when: {crane_class: S8}, value: 1.260}
      - {when: {crane_class: S9}, value: 1.587}

  - id: lambda-shear
    kind: table
    title: Damage equivalence factor for shear stress
    ref: Table 2.12
    evidence: *seen
    gives: lambda_shear
    symbol: λ_τ
    rows:
      - {when: {crane_class: S0}, value: 0.379}
      - {when: {crane_class: S1}, value: 0.436}
      - {when: {crane_class: S2}, value: 0.500}
      - {when: {crane_class: S3}, value: 0.575}
      - {when: {crane_class: S4}, value: 0.660}
      - {when: {crane_class: S5}, value: 0.758}
      - {when: {crane_class: S6}, value: 0.871}
      - {when: {crane_class: S7}, value: 1.000}
      - {when: {crane_class: S8}, value: 1.149}
      - {when: {crane_class: S9}, value: 1.320}

  - id: crane-class
    kind: formula
    title: Fatigue class of the crane
    ref: Table 2.11
    evidence: &recalled {level: unverified, note: "ISO 4301-1, a near relative, is reported to have the same limits. The class follows from them and Table 2.12."}
    gives: crane_class
    symbol: S
    formula: step('S0', crane_classes, max(0, cycles_index + load_index - 5))

  - id: crane-class-series
    kind: parameter
    title: Fatigue classes of cranes
    ref: Table 2.12
    evidence: *seen
    gives: crane_classes
    value: [S0, S1, S2, S3, S4, S5, S6, S7, S8, S9]

  - id: cycles-class
    kind: table
    title: Class by the number of working cycles
    ref: Table 2.11
    evidence: *recalled
    gives: cycles_class
    symbol: U
    rows:
      - {when: {working_cycles: {le: 16000}}, value: U0}
      - {when: {working_cycles: {gt: 16000, le: 31500}}, value: U1}
      - {when: {working_cycles: {gt: 31500, le: 63000}}, value: U2}
      - {when: {working_cycles: {gt: 63000, le: 125000}}, value: U3}
      - {when: {working_cycles: {gt: 125000, le: 250000}}, value: U4}
      - {when: {working_cycles: {gt: 250000, le: 500000}}, value: U5}
      - {when: {working_cycles: {gt: 500000, le: 1000000}}, value: U6}
      - {when: {working_cycles: {gt: 1000000, le: 2000000}}, value: U7}
      - {when: {working_cycles: {gt: 2000000, le: 4000000}}, value: U8}
      - {when: {working_cycles: {gt: 4000000, le: 8000000}}, value: U9}
      - {when: {working_cycles: {gt: 8000000}}, not_covered: The table ends at 8 million cycles. Give the stresses as a spectrum.}

  - id: load-class
    kind: table
    title: Class of the load spectrum
    ref: Table 2.11
    evidence: *recalled
    gives: load_class
    symbol: Q
    rows:
      - {when: {load_spectrum_factor: {le: 0.0313}}, value: Q0}
      - {when: {load_spectrum_factor: {gt: 0.0313, le: 0.0625}}, value: Q1}
      - {when: {load_spectrum_factor: {gt: 0.0625, le: 0.125}}, value: Q2}
      - {when: {load_spectrum_factor: {gt: 0.125, le: 0.25}}, value: Q3}
      - {when: {load_spectrum_factor: {gt: 0.25, le: 0.5}}, value: Q4}
      - {when: {load_spectrum_factor: {gt: 0.5, le: 1.0}}, value: Q5}

  - id: cycles-index
    kind: table
    title: Number of the class by cycles
    ref: Table 2.11
    evidence: *recalled
    gives: cycles_index
    symbol: u
    rows:
      - {when: {cycles_class: U0}, value: 0}
      - {when: {cycles_class: U1}, value: 1}
      - {when: {cycles_class: U2}, value: 2}
      - {when: {cycles_class: U3}, value: 3}
      - {when: {cycles_class: U4}, value: 4}
      - {when: {cycles_class: U5}, value: 5}
      - {when: {cycles_class: U6}, value: 6}
      - {when: {cycles_class: U7}, value: 7}
      - {when: {cycles_class: U8}, value: 8}
      - {when: {cycles_class: U9}, value: 9}

  - id: load-index
    kind: table
    title: Number of the class of the load spectrum
    ref: Table 2.11
    evidence: *recalled
    gives: load_index
    symbol: q
    rows:
      - {when: {load_class: Q0}, value: 0}
      - {when: {load_class: Q1}, value: 1}
      - {when: {load_class: Q2}, value: 2}
      - {when: {load_class: Q3}, value: 3}
      - {when: {load_class: Q4}, value: 4}
      - {when: {load_class: Q5}, value: 5}
