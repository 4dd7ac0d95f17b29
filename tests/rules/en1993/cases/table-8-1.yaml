# EN 1993-1-9:2005, Table 8.1. The notation is explained in ../described.py.
- joint: {type: plain_member, edge_finish: as_rolled}
  site: parent
  cases:
    - {product: plate, is: 8.1/1 160 + shear 8.1/6 100}
    - {product: rolled_section, is: 8.1/2 160 + shear 8.1/7 100}
    - {product: seamless_tube, is: 8.1/3 160 + shear 8.1/7 100}
    - {product: plate, weathering_steel: true, is: 8.1/1 140 + shear 8.1/6 100}
    - {product: rolled_section, weathering_steel: true, is: 8.1/2 140 + shear 8.1/7 100}
    - {product: seamless_tube, weathering_steel: true, is: 8.1/3 140 + shear 8.1/7 100}
- joint: {type: plain_member, product: plate}
  site: parent
  and: shear 8.1/6 100
  cases:
    - {edge_finish: machined, is: 8.1/4 140}
    - {edge_finish: machine_gas_cut, is: 8.1/5 125}
    - {edge_finish: hand_cut_dressed, is: 8.1/5 125}
    - {edge_finish: machined, weathering_steel: true, is: 8.1/4 125}
    - {edge_finish: machine_gas_cut, weathering_steel: true, is: 8.1/5 112}
    - {edge_finish: machine_gas_cut, product: rolled_section, is: 8.1/5 125 + shear 8.1/7 100}
    - {edge_finish: machine_gas_cut, product: seamless_tube, is: 8.1/5 125 + shear 8.1/7 100}
    - {edge_finish: sheared, is: not_covered}
    - {edge_finish: sheared, product: rolled_section, is: not_covered}
    - {edge_finish: sawn, is: not_covered}
- joint: {type: bolted_joint, shear_planes: double}
  site: parent
  cases:
    - {bolt_type: preloaded, is: 8.1/8 112}
    - {bolt_type: preloaded, weathering_steel: true, is: 8.1/8 112}
    - {bolt_type: injection_preloaded, is: 8.1/8 112}
    - {bolt_type: preloaded, hole_diameter: 20, hole_edge_distance: ~30, is: [not_covered, 8.1/8 112, 8.1/8 112]}
    - {bolt_type: fitted, is: 8.1/9 90}
    - {bolt_type: injection, is: 8.1/9 90}
    - {bolt_type: clearance, is: 8.1/13 50}
    - {bolt_type: rivet, is: not_covered}
- joint: {type: bolted_joint, shear_planes: single}
  site: parent
  cases:
    - {bolt_type: preloaded, is: 8.1/10 90}
    - {bolt_type: injection_preloaded, is: 8.1/10 90}
    - {bolt_type: fitted, is: 8.1/12 80}
    - {bolt_type: injection, is: 8.1/12 80}
    - {bolt_type: clearance, is: 8.1/13 50}
    - {bolt_type: rivet, is: not_covered}
- joint: {type: hole}
  site: parent
  cases:
    - {is: 8.1/11 90}
    - {hole_diameter: 20, hole_edge_distance: ~30, is: [not_covered, 8.1/11 90, 8.1/11 90]}
- joint: {type: bolt_tension}
  site: thread
  cases:
    - {diameter: ~30, is: 8.1/14 50}
- joint: {type: bolt_shear}
  site: shank
  cases:
    - {bolt_type: fitted, is: 8.1/15 100}
    - {bolt_type: clearance, bolt_grade: "5.6", is: 8.1/15 100}
    - {bolt_type: clearance, bolt_grade: "8.8", is: 8.1/15 100}
    - {bolt_type: clearance, bolt_grade: "10.9", is: 8.1/15 100}
    - {bolt_type: clearance, bolt_grade: "4.6", is: not_covered}
    - {bolt_type: rivet, is: not_covered}
- joint: {type: hole}
  site: parent
  # The scope of clause 1.1.
  cases:
    - {temperature: ~150, is: [8.1/11 90, 8.1/11 90, not_covered]}
    - {environment: seawater, is: not_covered}
    - {environment: corrosive, is: not_covered}
