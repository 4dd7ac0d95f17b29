# yaml-language-server: $schema=../../../schema/rules.schema.json
# What it means when a case gives a fact and no rule reads it. For this code's own facts it holds under other codes too.
rules:
  # This code's reading of the shared facts
  - id: unused.bs-root-class
    kind: unused
    facts: [penetration, weld_carries_load]
    rows:
      - {when: {category_stated: true, table_category: W}, no_effect: The stated class is that of a throat.}
  - id: unused.bs-root-throat
    kind: unused
    facts: [throat]
    rows:
      - {when: {table_category: W, detail_named: true}, no_effect: The stress given is taken as that on the throat.}
      - when: {table_category: W, category_stated: true, type_known: false}
        no_effect: The stress given is taken as that on the throat.
        unless_it_fails_with:
          raises: direct
          to: largest_range * throat_ratio
          blocks: The root fails if the stress given is the plate's. Give the joint's type, or the stress on the throat and no throat.
  - id: unused.bs-runs-in-shear
    kind: unused
    facts: [type]
    rows:
      - when: {type: intermittent_weld, category_stated: true, shear_given: true, shear_category_stated: false}
        no_effect: The throats pass in shear, as those of a continuous fillet.
        unless_it_fails_with:
          takes: {type: longitudinal_weld, weld_form: tee, penetration: none, weld_sides: both, welding_process: manual}
          blocks: A fillet's throat is class W in shear, on which it fails.
  - id: unused.bs-weld-cap
    kind: unused
    facts: [weld_cap]
    rows:
      - {when: {type: transverse_butt, table_category: [E, F, F2]}, no_effect: This class sets no limit on the cap.}
  - id: unused.bs-cope-hole
    kind: unused
    facts: [cope_holes, cope_height]
    rows:
      - {when: {table_category: [F, F2, G]}, no_effect: "A weld that stops at a cope hole is in class F, which is no lower than this detail's."}
  - id: unused.bs-cut-edge
    kind: unused
    facts: [edge_finish]
    rows:
      - when: {edge_finish: machine_gas_cut, table_category: [C, D, E, F, F2, G]}
        no_effect: Such an edge is in class C, which is no lower than this detail's.
  - id: unused.bs-large-hole
    kind: unused
    facts: [hole_diameter]
    rows:
      - when: {type: hole, hole_diameter: {gt: 40}, category_stated: false}
        blocks: This class is for a hole of the size of a bolt hole. Describe a larger opening by type = notch.

  # This code's own facts
  - id: unused.thread-stress
    kind: unused
    facts: [thread_stress_raised]
    rows:
      - when: {thread_stress_raised: false, category_stated: true, table_category: B}
        blocks: Class B holds for a thread only with the raised stress of clause 6.5.
  - id: unused.bs-credits
    kind: unused
    facts: [polished, thread_stress_raised, shop_welded, submerged_arc, stud_strength]
    rows:
      - no_effect: This detail's category does not depend on it.
  - id: unused.stud-force
    kind: unused
    facts: [stud_force_range]
    rows:
      - when: {stud_force_range: {gt: 0}, category_stated: true, table_category: [F, F2, G]}
        blocks: The stud is not checked under this force. Give the type stud with carries_shear, and no category.
      - when: {stud_force_range: {gt: 0}, shear_given: true, diameter: {gt: 0}}
        no_effect: The stud passes under the shear given, and under this force.
        unless_it_fails_with:
          raises: shear
          to: &on-shank 4000 * stud_force_range / (pi * diameter ** 2)
          blocks: &more-shear It gives the shank more shear than the loading states, and the stud then fails.
      - when: {stud_force_range: {gt: 0}, shear_given: true, diameter: {gt: 0}}
        no_effect: The stud passes under the stress given, and under this force.
        unless_it_fails_with: {raises: shank, to: *on-shank, blocks: *more-shear}
      - {when: [{stud_force_range: {le: 0}}, {shear_given: true}], no_effect: "Any shear on the stud is given as a stress."}
      - blocks: The stud is not checked under this force. Give the type stud with carries_shear, or the stress under loading.shear.
  - id: unused.road
    kind: unused
    facts: [road, lane]
    rows:
      - no_effect: The number of crossings is given.
