# yaml-language-server: $schema=../../../schema/rules.schema.json
# What it means when a case gives a fact and no rule reads it. For this code's own facts it holds under other codes too.
# Other codes have these facts too. They are declared here so that neither a node of tubes nor a residual tension is passed over.
facts:
  chord_thickness: {unit: mm, symbol: t_0, range: {gt: 0, le: 200}, question: "How thick is the chord's wall?"}
  brace_thickness: {unit: mm, symbol: t_i, range: {gt: 0, le: 200}, question: "How thick is the brace's wall?"}
  chord_width: {unit: mm, symbol: b_0, range: {gt: 0, le: 10000}, question: "What is the chord's width or diameter?"}
  brace_width: {unit: mm, symbol: b_i, range: {gt: 0, le: 10000}, question: "What is the brace's width or diameter?"}
  brace_angle: {unit: °, symbol: θ, range: {gt: 0, le: 90}, question: "What is the angle between the diagonal and the chord?"}
  residual_stress: {unit: MPa, symbol: σ_res, range: {ge: -2000, le: 2000}, question: "What is the residual stress at the site, if it is known (tension positive)?"}

rules:
  # This code's reading of the shared facts
  - id: unused.dnv-diameter
    kind: unused
    facts: [diameter]
    rows:
      - when: {type_known: false, diameter: {gt: 25}, thickness_exponent: {gt: 0}}
        blocks: A bolt of this size is weaker. Give the type of joint, such as bolt_tension or tube_splice.
  - id: unused.dnv-welded
    kind: unused
    facts: [welded]
    rows:
      - {when: {welded: true, table_category: [B1, B2]}, blocks: Curves B1 and B2 are for plain metal.}
      - no_effect: The whole range counts. Compression gets a credit only in plain metal on curve C or better, with max_stress and min_stress.
  - id: unused.dnv-root
    kind: unused
    facts: [penetration]
    rows:
      - {when: {weld_carries_load: false, type_known: false}, no_effect: The weld carries no load.}
      - when:
          - {penetration: [partial, none], type: [cruciform, transverse_butt, lap_joint, member_attachment, gusset_connection, runway_flange, crossing_flanges, beam_to_column]}
          - {penetration: [partial, none], type: [tube_splice, tube_end_plate, tube_socket, tube_gusset]}
          - {penetration: [partial, none], type_known: false}
        blocks: &root Such a weld can crack at its root, and these rules check one site. Check the root as a case of its own, with its curve and the stress on the throat.
  - id: unused.dnv-throat
    kind: unused
    facts: [throat]
    rows:
      - {when: {table_category: W3, penetration: [partial, none], fused_ratio: {ge: 0.5}}, no_effect: The stress given is taken as that on the throat.}
      - when: {type: [cruciform, transverse_butt, lap_joint], penetration: [partial, none]}
        blocks: *root
  - id: unused.dnv-step
    kind: unused
    facts: [transition]
    rows:
      - {when: {transition: [tapered_thickness, thickness_step], stress_concentration: {gt: 1}}, no_effect: &in-factor The bending from the change of thickness is taken to be in stress_concentration.}
      - {when: {transition: [tapered_thickness, thickness_step]}, blocks: &step "A change of thickness can bend the plate, and no rule here adds that. Give the factor for it as stress_concentration."}
  - id: unused.dnv-second-thickness
    kind: unused
    facts: [second_thickness]
    rows:
      - {when: {step_ratio: 1}, no_effect: The plates are equally thick.}
      - {when: [{type: &splices [transverse_butt, tube_splice], stress_concentration: {gt: 1}}, {type_known: false, stress_concentration: {gt: 1}}], no_effect: *in-factor}
      - {when: [{type: *splices}, {type_known: false}], blocks: *step}
  - id: unused.dnv-credits
    kind: unused
    facts: [stress_relieved]
    rows:
      - no_effect: Compression gets a credit only where the residual stress is shown to be low; see low_residual_stress.

  # This code's own facts
  - {id: may-be-tubular, kind: definition, title: No type rules out a node of tubes, gives: may_be_tubular, formula: "type == 'other' if given(type) else true"}
  - id: unused.dnv-node
    kind: unused
    facts: [chord_thickness, brace_thickness, chord_width, brace_width, brace_angle]
    rows:
      - when: {may_be_tubular: true}
        blocks: It describes a node of tubes, for which these rules hold no curve.
      - no_effect: This detail's category does not depend on it.
  - id: unused.dnv-residual-stress
    kind: unused
    facts: [residual_stress]
    rows:
      - when: [{residual_stress: {gt: 0}, mean_known: true, welded: false}, {residual_stress: {gt: 0}, mean_known: true, low_residual_stress: true}, {residual_stress: {gt: 0}, mean_known: true, stress_relieved: true}]
        blocks: Compression gets a credit here that a residual tension takes away. Give stress_range alone.
      - no_effect: The whole range counts, as under a high residual tension.
  - id: unused.dff
    kind: unused
    facts: [dff]
    rows:
      - no_effect: "This check takes its margin from elsewhere: another rule, or a factor that the case gives."
  - id: unused.dnv-choices
    kind: unused
    facts: [b1_cap, low_residual_stress]
    rows:
      - no_effect: It decides nothing in this check.
