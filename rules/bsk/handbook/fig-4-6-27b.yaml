# yaml-language-server: $schema=../../../schema/rules.schema.json
# Fig. 4.6.27b: joints with fasteners
facts:
  bolted_form:
    question: What do the fasteners join?
    options:
      flat_bar: A flat bar or plate
      every_part: A member, in each of its parts
      some_parts: A member, in some of its parts
      partly_double: A member, partly in double shear
      unsymmetric: A member, unsymmetrically
      cover_plate_end: A cover plate, within a flange width of its end
      cover_plate_span: A cover plate, further from its end
      flange_brace: A brace to a beam's flange
      gusset: A member to a gusset plate
  joint_eccentricity: {unit: mm, symbol: e, range: {ge: 0, le: 5000}, question: "What is the eccentricity of the joint?"}

rules:
  - {id: ratio.joint-eccentricity, kind: definition, title: Eccentricity over thickness, gives: joint_eccentricity_ratio, symbol: e/t, formula: joint_eccentricity / thickness}

  - id: b/01
    kind: detail
    title: Flat bar spliced or attached in double shear
    ref: Fig. 4.6.27b, No 01
    evidence: {level: secondary, sources: [handbook]}
    site: parent
    applies_when: {type: bolted_joint, bolted_form: flat_bar, shear_planes: double}
    sets: {hole_rule: bolted}
    rows:
      - {category: "100"}

  - id: b/02
    kind: detail
    title: Flat bar spliced or attached in single shear
    ref: Fig. 4.6.27b, No 02
    evidence: {level: secondary, sources: [handbook]}
    sketch: bolted-single
    site: parent
    applies_when: {type: bolted_joint, bolted_form: flat_bar, shear_planes: single}
    sets: {hole_rule: bolted}
    rows:
      - {category: "50"}

  - id: b/03
    kind: detail
    title: Member spliced or attached in double shear, in each of its parts
    ref: Fig. 4.6.27b, No 03
    evidence: {level: secondary, sources: [handbook]}
    sketch: bolted-member-double
    site: parent
    applies_when: {type: bolted_joint, bolted_form: every_part, shear_planes: double}
    sets: {hole_rule: bolted}
    rows:
      - {category: "90"}

  - id: b/04
    kind: detail
    title: Member spliced or attached partly in double shear
    ref: Fig. 4.6.27b, No 04
    evidence: {level: secondary, sources: [handbook]}
    sketch: bolted-member-mixed
    site: parent
    applies_when: {type: bolted_joint, bolted_form: partly_double}
    sets: {hole_rule: bolted}
    rows:
      - {category: "71"}
    requirements:
      - The member carries axial force.

  - id: b/05
    kind: detail
    title: Member spliced or attached in double shear, in some of its parts
    ref: Fig. 4.6.27b, No 05
    evidence: {level: secondary, sources: [handbook]}
    sketch: bolted-member-part
    site: parent
    applies_when: {type: bolted_joint, bolted_form: some_parts, shear_planes: double}
    sets: {hole_rule: bolted}
    rows:
      - {category: "71"}
    requirements:
      - The member carries axial force.

  - id: b/06
    kind: detail
    title: Member spliced or attached in single shear (the stronger of two forms)
    ref: Fig. 4.6.27b, No 06
    evidence: {level: secondary, sources: [handbook]}
    sketch: bolted-member-single
    site: parent
    twin: b/07
    applies_when: {type: bolted_joint, bolted_form: [every_part, some_parts], shear_planes: single}
    sets: {hole_rule: bolted}
    rows:
      - {category: "71"}
    requirements:
      - The member carries axial force.

  - id: b/07
    kind: detail
    title: Member spliced or attached in single shear (the weaker of two forms)
    ref: Fig. 4.6.27b, No 07
    evidence: {level: secondary, sources: [handbook]}
    sketch: bolted-member-single
    site: parent
    twin: b/06
    applies_when: {type: bolted_joint, bolted_form: [every_part, some_parts], shear_planes: single}
    sets: {hole_rule: bolted}
    rows:
      - {category: "63"}
    requirements:
      - The member carries axial force.

  - id: b/08
    kind: detail
    title: Unsymmetric splice or attachment in single shear
    ref: Fig. 4.6.27b, No 08
    evidence: {level: secondary, sources: [handbook]}
    sketch: bolted-unsymmetric
    site: parent
    applies_when: {type: bolted_joint, bolted_form: unsymmetric, shear_planes: single}
    sets: {hole_rule: bolted}
    rows:
      - {when: {joint_eccentricity_ratio: {le: 2}}, category: "50"}
      - {when: {joint_eccentricity_ratio: {gt: 2}}, category: "45"}

  - id: b/09
    kind: detail
    title: Bolted cover plate, within one flange width of its end
    ref: Fig. 4.6.27b, No 09
    evidence: {level: secondary, sources: [handbook]}
    sketch: bolted-cover-end
    site: parent
    applies_when: {type: bolted_joint, bolted_form: cover_plate_end}
    sets: {hole_rule: bolted}
    rows:
      - {category: "63"}

  - id: b/10
    kind: detail
    title: Bolted cover plate, at least one flange width from its end
    ref: Fig. 4.6.27b, No 10
    evidence: {level: secondary, sources: [handbook]}
    sketch: bolted-cover-span
    site: parent
    applies_when: {type: bolted_joint, bolted_form: cover_plate_span}
    sets: {hole_rule: bolted}
    rows:
      - {category: "80"}

  - id: b/11
    kind: detail
    title: Beam flange with a brace bolted to it
    ref: Fig. 4.6.27b, No 11
    evidence: {level: secondary, sources: [handbook]}
    sketch: bolted-flange-brace
    site: parent
    applies_when: {type: bolted_joint, bolted_form: flange_brace}
    sets: {hole_rule: bolted}
    rows:
      - {category: "80"}
    requirements:
      - The bolt is tightened normally. The brace itself is checked by No 02 of this figure.

  - id: b/12
    kind: detail
    title: Member attached to a gusset plate in double shear
    ref: Fig. 4.6.27b, No 12
    evidence: {level: secondary, sources: [handbook]}
    sketch: bolted-gusset
    site: parent
    applies_when: {type: bolted_joint, bolted_form: gusset, shear_planes: double}
    sets: {hole_rule: bolted}
    rows:
      - {category: "71"}

  - id: b/13
    kind: detail
    title: Fastener in single shear
    ref: Fig. 4.6.27b, No 13
    evidence: {level: secondary, sources: [handbook]}
    sketch: bolt-shear-single
    site: shank
    stress: shear
    applies_when: {type: bolt_shear, shear_planes: single}
    valid_when: {bolt_type: fitted}
    sets: {fastener: true, plain_surface: false}
    stress_from: {shear: 1, direct: 1}
    rows:
      - {category: "90"}
    requirements:
      - The joint is of close tolerance.

  - id: b/14
    kind: detail
    title: Fastener in double or multiple shear
    ref: Fig. 4.6.27b, No 14
    evidence: {level: secondary, sources: [handbook]}
    site: shank
    stress: shear
    applies_when: {type: bolt_shear, shear_planes: double}
    valid_when: {bolt_type: fitted}
    sets: {fastener: true, plain_surface: false}
    stress_from: {shear: 1, direct: 1}
    rows:
      - {category: "112"}
    requirements:
      - The joint is of close tolerance.

  - id: b/15
    kind: detail
    title: Tightened high-strength bolt in tension
    ref: Fig. 4.6.27b, No 15
    evidence: {level: secondary, sources: [handbook]}
    site: thread
    priority: 1
    applies_when: {type: bolt_tension, bolt_type: [preloaded, injection_preloaded], bolt_grade: ["8.8", "10.9"]}
    sets: {plain_surface: false}
    rows:
      - {category: "45"}

  - id: b/16
    kind: detail
    title: Threaded part, or a bolt that is not tightened
    ref: Fig. 4.6.27b, No 16
    evidence: {level: secondary, sources: [handbook]}
    site: thread
    applies_when: {type: bolt_tension}
    sets: {plain_surface: false, thread_rule: true}
    rows:
      - {category: "45"}
