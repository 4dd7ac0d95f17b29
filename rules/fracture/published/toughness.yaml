# yaml-language-server: $schema=../../../schema/rules.schema.json
# Toughness, and whether linear fracture mechanics holds.
facts:
  toughness: {section: crack, symbol: K_c, range: {gt: 0, le: 1.0e+12}, synonyms: [Kc, KIc, fracture_toughness], question: "What is the fracture toughness? Or give charpy_energy, or name a steel in toughness_of."}
  charpy_energy: {section: crack, unit: J, symbol: KV, range: {ge: 1, le: 400}, synonyms: [KV, charpy], question: "What is the Charpy energy at the lowest service temperature?"}
  lowest_temperature: {section: crack, unit: °C, symbol: T_min, range: {ge: -273, le: 300}, synonyms: [temperature], question: "What is the lowest service temperature?"}
  toughness_of:
    label: steel for toughness
    section: crack
    synonyms: [steel]
    question: Which steel's tested toughness applies?
    options:
      s275jr: S275JR
      s275jr_g3: S275JR G3
      s355jr: S355JR
      s355jr_g3: S355JR G3
      domex_355w: DOMEX 355W
      weldox_420: WELDOX 420
      domex_024b_oil: DOMEX 024 B, quenched in oil
      domex_024b_water: DOMEX 024 B, quenched in water
      domex_044b_oil: DOMEX 044 B, quenched in oil
      domex_044b_water: DOMEX 044 B, quenched in water
      a36: A36
      aisi_4340: AISI 4340

rules:
  - {id: temperature-margin, kind: definition, title: Service temperature over the lowest that is given for toughness, gives: temperature_margin, formula: temperature - lowest_temperature}
  - id: tested-toughness
    kind: table
    title: Tested toughness
    document: Sheet Steel Handbook
    ref: Fig. 4.7.4
    evidence: &handbook {level: secondary, sources: [handbook]}
    gives: tested_toughness
    symbol: K_c
    unit: MPa√m
    assumption: The steel is as tough as the one sample that was tested, at a plate no thinner and a temperature no higher.
    rows:
      - {when: {toughness_of: s275jr, thickness: {le: 20}, lowest_temperature: {ge: -20}}, value: 210}
      - {when: {toughness_of: domex_355w, thickness: {le: 10}, lowest_temperature: {ge: -20}}, value: 175}
      - {when: {toughness_of: weldox_420, thickness: {le: 19.5}, lowest_temperature: {ge: -40}}, value: 141}
      - {when: {toughness_of: weldox_420, thickness: {le: 19.5}, lowest_temperature: {ge: -60, lt: -40}}, value: 141, interpretation: "The table has 150 for 40 mm at -60 °C but 141 for 19.5 mm at -40 °C, which the joint also meets; the lower is used."}
      - {when: {toughness_of: weldox_420, thickness: {gt: 19.5, le: 40}, lowest_temperature: {ge: -60}}, value: 150}
      - {when: {toughness_of: domex_024b_oil, thickness: {le: 8}, lowest_temperature: {ge: 0}}, value: 62}
      - {when: {toughness_of: domex_024b_oil, thickness: {le: 8}, lowest_temperature: {ge: -20, lt: 0}}, value: 55}
      - {when: {toughness_of: domex_024b_oil, thickness: {le: 8}, lowest_temperature: {ge: -40, lt: -20}}, value: 48}
      - {when: {toughness_of: domex_024b_water, thickness: {le: 8}, lowest_temperature: {ge: 0}}, value: 72}
      - {when: {toughness_of: domex_024b_water, thickness: {le: 8}, lowest_temperature: {ge: -20, lt: 0}}, value: 42}
      - {when: {toughness_of: domex_024b_water, thickness: {le: 8}, lowest_temperature: {ge: -40, lt: -20}}, value: 42, interpretation: "The table has 63 at -40 °C but 42 at -20 °C, which the joint also meets; the lower is used."}
      - {when: {toughness_of: domex_044b_oil, thickness: {le: 8}, lowest_temperature: {ge: 0}}, value: 77}
      - {when: {toughness_of: domex_044b_oil, thickness: {le: 8}, lowest_temperature: {ge: -20, lt: 0}}, value: 72}
      - {when: {toughness_of: domex_044b_oil, thickness: {le: 8}, lowest_temperature: {ge: -40, lt: -20}}, value: 62}
      - {when: {toughness_of: domex_044b_water, thickness: {le: 8}, lowest_temperature: {ge: 0}}, value: 62}
      - {when: {toughness_of: domex_044b_water, thickness: {le: 8}, lowest_temperature: {ge: -20, lt: 0}}, value: 61}
      - {when: {toughness_of: domex_044b_water, thickness: {le: 8}, lowest_temperature: {ge: -40, lt: -20}}, value: 59}
      - {when: {toughness_of: s275jr_g3, thickness: {le: 25}, lowest_temperature: {ge: -20}}, value: 210}
      - {when: {toughness_of: s355jr, thickness: {le: 25}, lowest_temperature: {ge: -40}}, value: 90}
      - {when: {toughness_of: s355jr_g3, thickness: {le: 20}, lowest_temperature: {ge: -20}}, value: 190}
      - {when: [{toughness_of: [s275jr, s355jr_g3], thickness: {gt: 20}}, {toughness_of: [s275jr, s355jr_g3], lowest_temperature: {lt: -20}}], not_covered: &untested No test is printed for so thick a plate or so low a temperature. Give toughness or charpy_energy.}
      - {when: [{toughness_of: domex_355w, thickness: {gt: 10}}, {toughness_of: domex_355w, lowest_temperature: {lt: -20}}], not_covered: *untested}
      - {when: [{toughness_of: weldox_420, thickness: {gt: 40}}, {toughness_of: weldox_420, lowest_temperature: {lt: -60}}], not_covered: *untested}
      - {when: [{toughness_of: &quenched [domex_024b_oil, domex_024b_water, domex_044b_oil, domex_044b_water], thickness: {gt: 8}}, {toughness_of: *quenched, lowest_temperature: {lt: -40}}], not_covered: *untested}
      - {when: [{toughness_of: s275jr_g3, thickness: {gt: 25}}, {toughness_of: s275jr_g3, lowest_temperature: {lt: -20}}], not_covered: *untested}
      - {when: [{toughness_of: s355jr, thickness: {gt: 25}}, {toughness_of: s355jr, lowest_temperature: {lt: -40}}], not_covered: *untested}
      - {when: {toughness_of: [a36, aisi_4340]}, not_covered: These are the thesis's steels.}

  - id: thesis-toughness
    kind: table
    title: Toughness of the thesis's steels
    document: Ghosh (1996)
    ref: section 5.4
    evidence: {level: secondary, sources: [ghosh], note: "The worked examples use 1401 for A36."}
    gives: thesis_toughness
    symbol: K_c
    unit: N/mm^1.5
    valid_when: {toughness_of: [a36, aisi_4340]}
    assumption: The thesis's toughness holds at this temperature and rate of loading.
    rows:
      - {when: {toughness_of: a36}, value: 1400}
      - {when: {toughness_of: aisi_4340}, value: 1470}

  - id: note.cold-thesis-steel
    kind: note
    title: The thesis's toughness is for no stated temperature, and steel is more brittle in the cold. Give toughness or charpy_energy for it.
    document: Ghosh (1996)
    ref: section 5.4
    evidence: {level: unverified, note: The limit of 0 °C is this pack's own.}
    applies_when: [{toughness_of: [a36, aisi_4340], lowest_temperature: {lt: 0}}, {toughness_of: [a36, aisi_4340], temperature: {lt: 0}}]
    holds_back: [toughness_of]

  - id: charpy
    kind: table
    title: Toughness from Charpy energy
    document: Sheet Steel Handbook
    ref: formula 4.7.8
    evidence: *handbook
    gives: charpy_toughness
    symbol: K_c
    unit: MPa√m
    interpretation: Toughness from Charpy energy is an approximation.
    rows:
      - {when: {charpy_energy: {le: 45}}, formula: 11.76 * charpy_energy ** 0.66}
      - {when: {charpy_energy: {gt: 45}}, formula: 54.40 * charpy_energy ** 0.26}

  - id: toughness
    kind: definition
    title: Fracture toughness
    gives: fracture_toughness
    symbol: K_c
    unit: N/mm^1.5
    formula: >-
      toughness * intensity_unit if given(toughness)
      else (charpy_toughness * sqrt(1000) if given(charpy_energy)
      else ((thesis_toughness if toughness_of == 'a36' or toughness_of == 'aisi_4340' else tested_toughness * sqrt(1000))
      if given(toughness_of) else toughness))

  # The print stacks t over a, which reads as a fraction; the unit shows that each must reach this size.
  - id: valid-size
    kind: formula
    title: Least thickness and crack for linear fracture mechanics
    document: Sheet Steel Handbook
    ref: formula 4.7.3
    evidence: *handbook
    gives: valid_size
    symbol: a_min
    unit: mm
    formula: 2.5 * (fracture_toughness / yield_strength) ** 2
  - {id: crack-validity, kind: definition, title: Crack over the least valid size, gives: crack_validity, formula: (critical_depth if given(critical_depth) else crack_size) / valid_size}
  - {id: plate-validity, kind: definition, title: Thickness over the least valid size, gives: plate_validity, formula: thickness / valid_size}
  - {id: linear-valid, kind: definition, title: Linear fracture mechanics holds, gives: linear_valid, formula: crack_validity >= 1}
  - id: note.not-linear
    kind: note
    title: The crack is too small for linear fracture mechanics in so tough a steel. It yields first, and tearing can come below either strength.
    document: Sheet Steel Handbook
    ref: formula 4.7.3
    evidence: *handbook
    applies_when: {linear_valid: false}
  - id: note.thin-plate
    kind: note
    title: The plate is too thin for plane strain, so the toughness must be that of this thickness.
    document: Sheet Steel Handbook
    ref: formula 4.7.4
    evidence: *handbook
    applies_when: {linear_valid: true, plate_validity: {lt: 1}}

  - {id: critical-margin, kind: definition, title: Critical over final crack size, gives: critical_margin, formula: critical_depth / reached_size}
  - id: note.margin
    kind: note
    title: The crack reaches over half the critical size; the handbook would permit a half to a third of it.
    document: Sheet Steel Handbook
    ref: section 4.7.4
    evidence: *handbook
    applies_when: {critical_margin: {gt: 1, lt: 2}}

  - {id: given-toughness, kind: definition, title: Given toughness in MPa√m, gives: given_toughness, unit: MPa√m, formula: toughness * intensity_unit / sqrt(1000)}
  - id: limit.toughness
    kind: limit
    title: No steel has a toughness over 500 MPa√m (15,811 N/mm^1.5); 50 to 250 MPa√m is usual.
    document: Sheet Steel Handbook
    ref: section 4.7.3
    evidence: &bounds {level: unverified, sources: [handbook], note: "The bounds are this pack's own, set round the printed values."}
    valid_when: {given_toughness: {le: 500}}
  - {id: note.low-toughness, kind: note, title: "The toughness is far under the usual 50 to 250 MPa√m (1,581 to 7,906 N/mm^1.5); check constants_in.", document: Sheet Steel Handbook, ref: section 4.7.3, evidence: *bounds, applies_when: {given_toughness: {lt: 15}}}
