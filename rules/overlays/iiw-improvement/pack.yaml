# yaml-language-server: $schema=../../../schema/pack.schema.json
format: 1
id: iiw-improvement
kind: overlay
base: [en1993-1-9@2005]
title: Post-weld treatment of the toe, after the IIW
document: IIW Bulletin 520 (as given by Investmech)
edition: "1"
version: 1.1.0
notice: Credit for treating the weld toe is outside EN 1993-1-9:2005; it follows the IIW's recommendations.
omissions:
  - The IIW's own text was not opened, nor its limits on thickness, stress ratio and overloads. High-frequency impact treatment is left out.

disable: [note.treatment]

rules:
  # A stated 36 or 36* is taken for a root.
  - id: treatable
    kind: definition
    title: The crack starts at a toe that can be treated
    gives: treatable
    formula: (stress == 'direct' and site != 'root' and number(table_category) > 36 and welded and toe_governs and not hidden_crack) if category_stated else (site == 'toe' and toe_governs)

  - id: hidden-crack
    kind: definition
    title: The facts tell of a root or a thread
    gives: hidden_crack
    formula: >-
      ((weld_sides == 'backing' or (weld_sides == 'one' and not given(type))) if given(weld_sides) else false)
      or (size_rule == 'bolt' if given(size_rule) else false) or given(bolt_type) or given(bolt_grade)

  - id: treated-strength
    kind: table
    title: Strength of the treated toe
    ref: weld improvement
    evidence: {level: secondary, sources: [investmech]}
    gives: treated_strength
    symbol: Δσ_C,t
    unit: MPa
    rows:
      - {when: {treatment: none}, formula: strength, no_effect: true}
      - when: {treatment: [burr_ground, tig_dressed, peened], treatable: false}
        formula: strength
        no_effect: true
        interpretation: Treatment is credited only where an as-welded toe sets the category, so this site is as it was.
      - when: {treatment: burr_ground, treatable: true}
        formula: max(strength, min(1.3 * strength, 112))
        requirements: &treated ["The crack would start at the treated toe, and the treatment follows the IIW's procedures and limits."]
      - when: {treatment: tig_dressed, treatable: true}
        formula: max(strength, min(1.3 * strength, 112))
        evidence: {level: unverified, note: "The source gives 1.3 and 112 for grinding; that TIG dressing has the same is recalled. Farkas and Jármai use 112 for a dressed 80."}
        requirements: *treated
      - when: {treatment: peened, treatable: true, yield_strength: {gt: 355}}
        formula: max(strength, min(1.6 * strength, 125))
        requirements: *treated
      - when: {treatment: peened, treatable: true, yield_strength: {le: 355}}
        formula: max(strength, min(1.3 * strength, 112))
        evidence: {level: unverified, note: The source allows 1.3 in passing; the cap is recalled.}
        requirements: *treated

  - id: treatment-factor
    kind: formula
    title: Factor for toe treatment
    ref: weld improvement
    evidence: {level: secondary, sources: [investmech]}
    gives: treatment_factor
    symbol: k_t
    factor: true
    formula: treated_strength / strength

replace:
  - {id: design-strength, kind: definition, title: Design strength at 2 million cycles, gives: design_strength, symbol: "Δσ_C,d", unit: MPa, formula: size_factor * treatment_factor * strength / gamma_Mf}
