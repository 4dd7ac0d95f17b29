# yaml-language-server: $schema=../../../schema/pack.schema.json
format: 1
id: aisc360
title: "Specification for Structural Steel Buildings, Appendix 3: Fatigue"
document: AISC 360-22
edition: "2022"
version: 1.0.0
on_request: true
in_inches: true
accounts_for_all_facts: true

unclassified: >-
  Table A-3.1 has no case for this joint. Where bolts carry shear, only the plates are checked (3.4): give type = bolted_joint.

categories:
  direct: ["C''", "C'", "E'", G, E, D, C, "B'", B, A]
  shear: [F]
reserved_categories: ["C''", "C'", G]

sources:
  ocr: "github.com/phd-peter/kds-ocr-paddle: a machine reading of ANSI/AISC 360-22 and its commentary"
  listing: A public source file of an unnamed project, which lists all of Table A-3.1
  petra: "github.com/NooterraLabs/petra: an inventory of the provisions of AISC 360-22"
  rukan: "github.com/fcocarrascob/rukan: a published calculation of a crane runway girder"
  pyaisc360: "The PyPI package pyaisc360 0.1.1, which follows the 2016 edition"

omissions:
  - The printed standard was not opened. Its machine reading shifts or garbles cases 1.3, 1.4, 3.3, 5.5 to 5.7 and 7.1, which follow a second transcription.
  - The appendix has no damage sum. The one used for a spectrum is fatigue-kb's own, and so is the vector sum at a weld's root.
  - Three exemptions are not taken, which is on the safe side. They are for 20,000 cycles or fewer, for a range wholly in compression, and for hollow sections of buildings under wind.
  - The equations and thresholds in ksi, which differ from the metric ones by their rounding (most for category A, whose 170 MPa is 3% over 24 ksi). Of the limits in inches, 0.8 in and 4 in count as over 20 mm and 100 mm.
  - The end returns of fillet welds, which Appendix 3.5 asks for.
  - A pretensioned bolt's share of the load is not worked out.
  - The table has no case for punched open holes, sheared edges, snug bolts in shear, untested or one-sided groove welds, a single fillet on a loaded plate, the toe of a lap's end weld, stud shanks, tube nodes, decks, or the web under a wheel.
  - AASHTO's categories, which use the same letters with other meanings.

facts:
  notch_in_detail: {section: detail, type: boolean, question: The detail already applies the notch factor}

detail_sets: {welded: true, notch_in_detail: false}
