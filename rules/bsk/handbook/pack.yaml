# yaml-language-server: $schema=../../../schema/pack.schema.json
format: 1
id: bsk
title: BSK, the Swedish steel regulations, as the Sheet Steel Handbook gives them
document: BSK (Sheet Steel Handbook)
edition: handbook
version: 1.1.0
accounts_for_all_facts: true
retired: [ratio.hole-edge]
notice: >-
  This is BSK as the Sheet Steel Handbook gives it. The thickness factor, the classes under 45 and over 112, and the varied
  level of risk are the handbook's additions.

unclassified: >-
  Fig. 4.6.27 has no class for this joint. An unwelded stress raiser can be classed from its Kt (type: notch);
  otherwise the class comes from tests.

categories:
  direct: &classes ["35", "40", "45", "50", "56", "63", "71", "80", "90", "100", "112", "125", "140", "156", "175", "195"]
  shear: *classes

sources:
  handbook: SSAB, Sheet Steel Handbook, section 4.6 (an OCR copy without figures)

omissions:
  - BSK's own text was not opened, and no second source for any class was found. References are to the handbook.
  - The figures of the joints were not seen. Nos 15/16, 20/21, 28/29, 35/36, 52/53, 54/55 and b/06 and b/07 differ only there, so both are returned.
  - The handbook's material factors are in a figure that was not seen. BSK's steps are recalled, and used only on request.
  - BSK 07's own size factor, angular misalignment, the loss in salt water, and the lower capacity of several rows of spot welds.
  - No class is given for the shank of a stud, or across section b-b of No 26.
  - Only Nos 35 and 36 have a class through the weld metal. Cruciform and lap joints, and No 56 with a thin throat, borrow their lowest; the root of Nos 52 and 53 is not checked.
  - The leave not to check under 1,000 cycles is not used; the check is made anyway.

facts:
  weld_kind:
    question: What kind of weld does the stated class belong to?
    options: {none: Unwelded, butt: Butt weld, fillet: Fillet weld, spot: Spot weld, other: Stud or plug weld}
  size_rule:
    label: size effect
    question: Which size effect applies to the stated category?
    options: {none: None, butt: That of butt welds, bolt: That of bolts in tension, step: That of a butt weld between unequal thicknesses}
  stress_direction:
    question: How does the stress run against the weld?
    options: {parallel: Along the weld, perpendicular: Across the weld}
  hole_rule: {section: detail, question: How the making of holes moves the class, options: {none: Not at all, open: Open hole, bolted: Bolted joint}}
  root_rule: {section: detail, type: boolean, question: An unsealed root lowers the class}
  thread_rule: {section: detail, type: boolean, question: The making of the thread lowers the strength}
  fastener: {section: detail, type: boolean, question: The site is a fastener in shear}
  plain_surface: {section: detail, type: boolean, question: "If unwelded, the surface is free of thermal cuts and micro-cracks"}
  multiaxial_included: {section: detail, type: boolean, question: The class allows for multiaxial stress}
  notch_in_detail: {section: detail, type: boolean, question: The class already follows from the notch factor}
  spot_capacity: {section: detail, type: boolean, question: The class gives the capacity of a spot weld}

detail_sets: {weld_kind: none, hole_rule: none, root_rule: false, thread_rule: false, fastener: false, plain_surface: true, multiaxial_included: false, spot_capacity: false, notch_in_detail: false}
