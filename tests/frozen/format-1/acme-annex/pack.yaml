format: 1
id: acme-annex
kind: overlay
base: [en1993-1-9]
title: Acme's partial factor
document: Acme DM-7
edition: "2026"
version: 1.0.0
replace:
  - {id: gamma-Mf, kind: parameter, title: Partial factor, ref: Table 1, evidence: {level: unverified}, gives: gamma_Mf, value: 1.5, factor: true}
