# yaml-language-server: $schema=../../../schema/pack.schema.json
format: 1
id: fracture
kind: library
title: Defect tolerance and residual strength
document: Published fracture methods
edition: published
version: 1.1.0
retired: [note.toe-of-other-crack]
notice: These are published methods, not code clauses. They put no partial factor on toughness, strength or life.

sources:
  handbook: SSAB, Sheet Steel Handbook, sections 4.6.1 and 4.7 (an OCR copy without figures)
  ghosh: "A. Ghosh, PhD thesis on the residual strength of welded components, University of Adelaide, 1996 (a copy without figures)"

omissions:
  - Non-linear fracture mechanics (CTOD), and the interaction of fracture with collapse.
  - The handbook's chart of f10 (Fig. 4.7.7) and the thesis's M-curves (Figs. 2.16 to 2.18) were not seen. F_E stands in for f10.
  - Growth in shear, a change of the crack's shape as it grows, retardation after overloads, and corrosion.
  - M_k for fillet welds that carry load, and the toughness of the thesis's steels at other temperatures.
  - The thesis does not print the asymptotic endurance of a stud, so the case must give it.

facts:
  depth: {label: crack size, section: crack, unit: mm, symbol: a_i, usual_from: 0.05, range: {ge: 1.0e-5, le: 10000}, synonyms: [initial_depth, crack_depth], question: "How deep is the crack (half the height of an internal one, half the length of a through one)? For the crack that an S-N life implies, give a code instead."}
  final_depth: {label: final crack size, section: crack, unit: mm, symbol: a_f, usual_from: 0.1, range: {ge: 1.0e-5, le: 10000}, question: "To what depth may the crack grow?"}
  peak_stress: {section: crack, unit: MPa, symbol: σ_peak, range: {gt: 0, le: 100000}, synonyms: [max_stress], question: "What is the highest stress that the joint must carry?"}
  constants_in:
    label: units of the constants
    section: crack
    synonyms: [unit, units]
    question: In which units are toughness, threshold and paris_C?
    options: {mm: "N/mm^1.5, and mm per cycle", m: "MPa√m, and m per cycle"}

rules:
  - id: peak
    kind: definition
    title: Highest stress to be carried
    gives: design_peak
    symbol: σ_max
    unit: MPa
    formula: >-
      stress_concentration * ((max(peak_stress, highest_stress) if given(peak_stress) else highest_stress)
      if given(highest_stress) else peak_stress)
  - {id: intensity-unit, kind: definition, title: N/mm^1.5 in the case's unit of stress intensity, gives: intensity_unit, symbol: k_u, formula: "sqrt(1000) if constants_in == 'm' else 1"}
