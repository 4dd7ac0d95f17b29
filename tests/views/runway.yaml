format: 1
title: Crane runway, 8 m span, two cranes
code: en1993-1-9
design:
  assessment_method: damage_tolerant
  consequence: high
  safety_class: 2                  # read by BSK
loading:
  crane:
    phi_1: 1.1
    cranes:                        # kN, the largest wheel loads on this rail
      A: {crane_class: S4, phi_2: 1.2, wheels: {loads: [125, 125], spacings_m: [3.6]}}
      B: {crane_class: S3, phi_2: 1.15, wheels: {loads: [80, 80], spacings_m: [3.0]}}
    cranes_together: occasionally
    crane_gap_m: 1.5               # between their nearest wheels, buffer to buffer
    influence_line: {span_m: 8}
joints:
  - id: W1
    title: Top flange to web under the wheel, near a support
    joint:
      type: runway_flange
      runway_form: plate_flange
      penetration: full
      thickness: 16                # of the web
      top_flange_width: 300
      top_flange_thickness: 25
      web_depth: 700
      stiffener_spacing: 2000
      rail_fixing: clamped
      rail_inertia: 2.7e6          # mm⁴, worn
      rail_height: 71
      rail_foot_width: 175
      rail_head_width: 65
    loading:
      crane:
        influence_line: null       # the wheels alone give the stress under them
        shear:                     # shear force at the support, over a web of 700 × 16 mm
          influence_line: {points: [[0, 0], [0, 0.0893], [8, 0]], effect: stress}
  - id: S1
    title: Stiffener at midspan
    joint: {type: transverse_attachment, attached_to: girder, attachment_length: 22, thickness: 25, edge_distance: 40, weld_quality: WB}
    loading: {crane: {influence_line: {section_modulus: 6.9e6}}}
  - id: F1
    title: Bottom flange to web at midspan
    joint: {type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: both, welding_process: automatic, stop_start: true, thickness: 25, weld_quality: WB}
    loading: {crane: {influence_line: {section_modulus: 6.9e6}}}
