# EN 1993-1-9:2005, Table 8.9.
- joint: {type: orthotropic_deck}
  cases:
    - {deck_detail: open_rib, cross_girder_thickness: ~12, is: [8.9/1 80, 8.9/1 80, 8.9/1 71]}
    - {deck_detail: open_rib_web, is: 8.9/2 56}
