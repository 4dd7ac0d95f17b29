# EN 1993-1-9:2005, Table 8.4.
- joint: {type: longitudinal_attachment}
  detail: 8.4/1
  cases:
    - {attachment_length: ~50, is: [80, 80, 71]}
    - {attachment_length: ~80, is: [71, 71, 63]}
    - {attachment_length: ~100, is: [63, 63, 56]}
    - {attachment_length: ~100, end_shape: sloped, end_angle: 30, is: [63, 63, 8.4/2 71]}
    - {attachment_length: 200, end_shape: sloped, end_angle: ~45, is: [8.4/2 71, 56, 56]}
    - {attachment_length: 500, end_shape: radius, transition_radius: ~150, is: [56, 56, 8.4/3 80]}
    - {attachment_length: 40, edge_distance: 0, is: not_covered}
    - {attachment_length: 40, weld_carries_load: true, is: not_covered}
- joint: {type: edge_attachment, end_shape: radius}
  detail: 8.4/4
  cases:
    - {radius_reference_length: 300, transition_radius: ~50, is: [50, 71, 71]}
    # The printed rows overlap at r/ℓ = 1/3: the lower is the safe side.
    - {radius_reference_length: 300, transition_radius: ~100, is: [71, 71, 90]}
    - {radius_reference_length: 300, transition_radius: ~150, is: 90}
    - {radius_reference_length: 450, transition_radius: ~150, is: [71, 71, 90]}
    - {radius_reference_length: 600, transition_radius: ~150, is: [71, 71, 90]}
    - {radius_reference_length: 1200, transition_radius: ~150, is: [50, 50, 90]}
    - {end_shape: square, is: 8.4/5 40}
    - {end_shape: sloped, is: 8.4/5 40}
- joint: {type: transverse_attachment}
  cases:
    - {attached_to: plate, attachment_length: ~50, is: [8.4/6 80, 8.4/6 80, 8.4/6 71]}
    - {attached_to: plate, attachment_length: ~80, is: [8.4/6 71, 8.4/6 71, not_covered]}
    - {attached_to: girder, attachment_length: ~50, is: [8.4/7 80, 8.4/7 80, 8.4/7 71]}
    - {attached_to: girder, attachment_length: ~80, is: [8.4/7 71, 8.4/7 71, not_covered]}
    - {attached_to: girder_inner_support, attachment_length: 30, is: 8.4/7 80}
    - {attached_to: box_girder, attachment_length: ~50, is: [8.4/8 80, 8.4/8 80, 8.4/8 71]}
    - {attached_to: box_girder, attachment_length: ~80, is: [8.4/8 71, 8.4/8 71, not_covered]}
    - {attached_to: plate, attachment_length: 30, weld_carries_load: true, is: not_covered}
- joint: {type: stud}
  cases:
    - {carries_shear: false, is: 8.4/9 80}
