# yaml-language-server: $schema=../../schema/case.schema.json
# EPFL RESSLab, Steel Structures, Selected Chapters, exercise FAT4 (2024), problem 2b.
# expect resolve: {"governing.detail": "8.3/11", "governing.category": "80"}
format: 1
title: Two-sided butt weld with a cap under 20%
code: en1993-1-9
joint: {type: transverse_butt, penetration: full, weld_sides: both, weld_cap: normal, ndt: true, member: plate}
