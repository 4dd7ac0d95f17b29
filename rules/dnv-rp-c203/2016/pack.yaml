# yaml-language-server: $schema=../../../schema/pack.schema.json
format: 1
id: dnv-rp-c203
title: Fatigue design of offshore steel structures
document: DNVGL-RP-C203:2016
edition: "2016"
version: 1.0.0
on_request: true
accounts_for_all_facts: true

notice: These are the curves of DNV-RP-C203 of April 2016. The edition of October 2024 differs; see which one the project calls for.
unclassified: >-
  The details of Appendix A are not in these rules. Check each crack site as a case of its own, with its curve as category
  and its own stress.

categories:
  direct: [W3, W2, W1, G, F3, F1, F, E, D, C2, C1, C, B2, B1]
  shear: [W3, W2, W1, G, F3, F1, F, E]

sources:
  anyfatigue: "github.com/audunarn/ANYfatigue, after the edition of April 2010"
  digitalmodel: "github.com/vamseeachanta/digitalmodel, after the edition of October 2011"
  sncurves: "github.com/iamlikeme/sncurves, with its benchmark for the edition of June 2014"
  fatpack: "github.com/Gunnstein/fatpack, its example for the edition of April 2016"
  fls_simple: "github.com/ATenaMesa/FLS-simple, with the design charts of April 2016"
  qats: "github.com/dnvgl/qats, DNV's own library"
  turbine_program: A public wind-turbine program that cites the edition of April 2016
  ansys_settings: A public settings file for weld fatigue in Ansys
  py_fatigue: "py-fatigue 2.1.1, its corrections for mean stress"

omissions:
  - The document itself was not seen. The curves are as five transcriptions give them, and reproduce its design charts.
  - Appendix A, which classifies details. The case states the curve, and no rule holds it against the description, except that B1 and B2 are refused for a weld.
  - The editions from October 2024, whose curves differ.
  - The T curve for tubular joints, the curve for high-strength base metal, and the rules for pipeline girth welds.
  - The lower effective thickness of butt welds and cruciform joints, and any credit for treating a weld. Both are on the safe side.
  - The thickness exponent of a tube's butt weld made from one side. That of the stated curve is used.
  - Formulas for stress concentration, such as that from misalignment. Give the factor as stress_concentration.
  - The combining of direct and shear stress. Give the one stress that the document defines for the site.
  - The design fatigue factor comes from the governing standard, so it is asked for.
