# yaml-language-server: $schema=../../../schema/rules.schema.json
# Table 8.9: orthotropic decks with open ribs
rules:
  - id: "8.9/1"
    kind: detail
    title: Open rib at a cross girder
    ref: Table 8.9, detail 1
    evidence: {level: secondary, sources: [semio]}
    sketch: deck-open-rib
    site: toe
    applies_when: {type: orthotropic_deck, deck_detail: open_rib}
    rows:
      - {when: {cross_girder_thickness: {le: 12}}, category: "80"}
      - {when: {cross_girder_thickness: {gt: 12}}, category: "71"}
    requirements:
      - The stress is the direct stress along the rib.

  - id: "8.9/2"
    kind: detail
    title: Continuous open rib at a cross girder, crack in the girder web
    ref: Table 8.9, detail 2
    evidence: {level: secondary, sources: [semio]}
    sketch: deck-open-rib-web
    site: toe
    applies_when: {type: orthotropic_deck, deck_detail: open_rib_web}
    sets: {toe_governs: false}
    rows:
      - {category: "56"}
    requirements:
      - The stress is the equivalent range ½·(Δσ + √(Δσ² + 4·Δτ²)) on the net section. Give Δτ as loading.shear, or that range itself.
      - The web between the ribs is checked by EN 1993-2.
