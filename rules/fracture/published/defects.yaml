# yaml-language-server: $schema=../../../schema/rules.schema.json
# Weld defects that a joint class typically tolerates. They are reported, and decide no verdict.
facts:
  tolerable_for:
    label: kind of weld
    section: crack
    question: For which kind of weld are the typical tolerable defects wanted?
    options: {butt: Butt weld, fillet: Fillet weld}

rules:
  - id: tolerable.surface
    kind: table
    title: Typical tolerable undercut or surface defect
    document: Sheet Steel Handbook
    ref: &where section 4.6.1
    evidence: &handbook {level: secondary, sources: [handbook]}
    gives: tolerable_surface_depth
    unit: mm
    report_when: &asked {tolerable_for: [butt, fillet]}
    rows:
      - {when: {tolerable_for: butt}, formula: 0.02 * thickness}
      - {when: {tolerable_for: fillet}, formula: 0.07 * thickness}

  - id: tolerable.internal
    kind: table
    title: Typical tolerable height (2a) of an internal defect
    document: Sheet Steel Handbook
    ref: *where
    evidence: {level: secondary, sources: [handbook], note: "The lower ends of the printed 0.1 to 0.2 and 0.2 to 0.3."}
    gives: tolerable_internal_height
    unit: mm
    report_when: *asked
    rows:
      - {when: {tolerable_for: butt}, formula: 0.1 * thickness}
      - {when: {tolerable_for: fillet}, formula: 0.2 * thickness}

  - id: tolerable.slag
    kind: table
    title: Typical tolerable length of slag
    document: Sheet Steel Handbook
    ref: *where
    evidence: *handbook
    gives: tolerable_slag_length
    unit: mm
    report_when: *asked
    rows:
      - {when: {tolerable_for: butt}, value: 2}
      - {when: {tolerable_for: fillet}, value: 15}

  - id: tolerable.porosity
    kind: table
    title: Typical tolerable porosity by volume
    document: Sheet Steel Handbook
    ref: *where
    evidence: *handbook
    gives: tolerable_porosity
    unit: "%"
    report_when: *asked
    rows:
      - {when: {tolerable_for: butt}, value: 2}
      - {when: {tolerable_for: fillet}, value: 5}
