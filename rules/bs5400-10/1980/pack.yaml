# yaml-language-server: $schema=../../../schema/pack.schema.json
format: 1
id: bs5400-10
title: "Steel, concrete and composite bridges, Part 10: Code of practice for fatigue"
document: BS 5400-10:1980
edition: "1980"
version: 1.1.0
accounts_for_all_facts: true
retired: [plate-shear, check.principal-stress, note.weathering, note.misalignment]

unclassified: >-
  Clause 5.2.1 (recalled) puts an unclassified detail in class G, or W for weld metal that carries load, unless tests show better.
  To use that, describe the joint as type: other.

categories:
  direct: [W, G, F2, F, E, D, C, B]
  shear: [W, S]

sources:
  ghosh: "A. Ghosh, PhD thesis on the residual strength of welded components, University of Adelaide, 1996, section 2.7"
  korean_register: "Korean Register rules RA-12-E (2014), Appendix C, and Annex 3-3 (2025): the same family of curves"
  quick_fatigue: "github.com/daovorge/quick-fatigue-tool: its code for BS 7608"
  bridge_code: Unreviewed bridge-design code that cites Part 10 (weak evidence)

omissions:
  - Only the standard's cover and part of its contents were seen. All of Table 17 is recalled, and the 1999 amendment may have changed it.
  - The stress for bolt threads (clause 6.5), the web at the end of a stiffener weld, fitted bolts, and hollow sections.
  - The code has no thickness factor. The overlay thickness-22 adds one from later guidance.
  - Pairing of principal stresses by their directions, the leave to drop a small shear, the simplified highway methods of clauses 8.2 and 8.3, railway loading, and the corrections of BD 9/81.
  - Highway Tables 1 and 11 are recalled. Table 11's axle spacings are left out, so each group is the standard vehicle scaled by weight.
  - Table 13's lower ratios for the two heaviest groups, the fall of impact with distance, and the combining of traffic in several lanes.
  - Whether a spectrum wholly under σ0 does damage is not settled, so it is counted; below_fatigue_limit changes that.

detail_sets: {welded: true, notch_in_detail: false}
