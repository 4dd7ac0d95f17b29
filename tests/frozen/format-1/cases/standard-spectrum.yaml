format: 1
title: Dumper frame under a standard spectrum
code: bsk
joint: {detail: "40", weld_quality: WB, thickness: 8}
design: {safety_class: 2}
loading:
  standard_spectrum: {structure: dumper_frame, max_stress_range: 80}
