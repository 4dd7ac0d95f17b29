# yaml-language-server: $schema=../../schema/case.schema.json
# EPFL RESSLab, Steel Structures, Selected Chapters, exercise FAT4 (2024), problem 1.4.
# expect resolve: {"governing.category": "71"}
format: 1
title: Transverse attachment just over 50 mm
code: en1993-1-9
joint: {type: transverse_attachment, attachment_length: 51}
