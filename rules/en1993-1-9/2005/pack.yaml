# yaml-language-server: $schema=../../../schema/pack.schema.json
format: 1
id: en1993-1-9
title: "Eurocode 3, Part 1-9: Fatigue (with the 2009 corrigendum)"
document: EN 1993-1-9:2005
edition: "2005"
version: 1.1.0
accounts_for_all_facts: true
retired: [note.misalignment, limit.notch-factor, note.cope-holes, ratio.step, ratio.fused, ratio.hole-edge]

unclassified: >-
  The tables give no category for this joint. The code offers the hot-spot method (stress_method: hot_spot, Annex B), or a category
  found by tests (clause 7.1, note 1).

categories:
  direct: ["36*", "36", "40", "45*", "45", "50", "56*", "56", "63", "71", "80", "90", "100", "112", "125", "140", "160"]
  shear: ["80", "90", "100"]

sources:
  kryova: "github.com/Achraf-bhl/Kryova-backend: an unreviewed reading of the English edition"
  semio: "The semio norm plugin: an unreviewed open-source transcription of DIN EN 1993-1-9:2010-12"
  haoinkel: "github.com/haoinkel/weld-fatigue-checker: from OCR, usable for Tables 8.1 and 8.2 only"
  circolare: "Italy's Circolare 7/2019, C4.2.4.1.4, which restates most of Tables 8.1 to 8.5 and 8.10: a machine transcription at github.com/claudiopagani/structural-codes"
  blueprints: github.com/Blueprints-org/blueprints
  eurocodedesign: "github.com/domthom21/eurocodedesign (draft code)"
  excerpts: Public source files of unnamed projects, read in excerpt (weak evidence)
  epfl: "EPFL RESSLab, Steel Structures, Selected Chapters, exercise FAT4 (2024)"
  investmech: Investmech, weld fatigue assignment with answers
  farkas: J. Farkas and K. Jármai, Fatigue Design of Welded Joints

omissions:
  - The standard's own tables and sketches were not opened. Tables 8.6 to 8.9 rest on one transcription.
  - Lattice joints (Table 8.7) and starred details on the alternative curve get no cut-off, as none was seen. That is on the safe side.
  - Studs take γMf from Table 3.1. The lower factor of EN 1994-2 was not seen.
  - The note to Table 8.1 that no detail may beat the 160 curve is not applied, as no curve here reaches it.
  - Annex A's leave to drop peaks worth under 1% of the damage is not used.
  - Bolt spacings, root gaps and other limits that a case has no facts for are printed as requirements, not checked.
  - The share of load that the end weld takes in a lap joint welded all round is not worked out.
  - A two-sided plate splice without testing, a one-sided automatic fillet with stop/start positions, and a sawn or sheared edge left undressed have no row.
  - Stress ranges under frequent loads (clause 8(1)) are taken as the largest range in the loading.
  - The 2025 edition.

facts:
  size_rule:
    label: size effect
    question: Which size effect applies to the stated category?
    options: {none: None, butt: That of butt welds, bolt: That of bolts in tension, step: That of a butt weld between unequal thicknesses}
  weld_kind:
    question: What kind of weld does the stated class belong to?
    options: {none: Unwelded, butt: Butt weld, fillet: Fillet weld, spot: Spot weld, other: Stud or plug weld}
  curve_family: {section: detail, follows_description: true, question: Family of S-N curves, options: {standard: Standard, lattice: Lattice joints}}
  weathering_sensitive: {section: detail, type: boolean, question: The category drops for weathering steel}
  toe_governs: {section: detail, follows_description: true, type: boolean, question: The category is set by an as-welded toe}
  usual_type:
    section: detail
    follows_description: true
    question: The type of joint that the detail is drawn for, where a rule turns on it
    options: {other: Another type, cruciform: Cruciform or tee, longitudinal_attachment: Longitudinal attachment, runway_flange: Runway flange}
  hot_spot_detail: {section: detail, type: boolean, question: The category is for hot-spot stress}

detail_sets: {welded: true, size_rule: none, curve_family: standard, weathering_sensitive: false, toe_governs: true, hot_spot_detail: false, usual_type: other}

rules:
  # A named detail that serves several types of joint implies none, yet the limits of its own type must still hold.
  - {id: joint-kind, kind: definition, title: Type of joint, gives: joint_kind, formula: type if given(type) else usual_type}
