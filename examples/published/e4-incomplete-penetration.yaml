# yaml-language-server: $schema=../../schema/case.schema.json
# EPFL RESSLab, Steel Structures, Selected Chapters, exercise FAT4 (2024), problem 2a.
# expect resolve: {"sites.0.detail": "8.3/13", "sites.0.category": "36", "sites.1.detail": "8.5/3", "sites.1.category": "36*"}
format: 1
title: Butt weld with incomplete penetration
code: en1993-1-9
joint: {type: transverse_butt, penetration: partial}
