# yaml-language-server: $schema=../../schema/case.schema.json
# EPFL RESSLab, Steel Structures, Selected Chapters, exercise FAT4 (2024), problem 1.4.
# expect resolve: {"governing.category": "56"}
format: 1
title: Longitudinal attachment over 100 mm
code: en1993-1-9
joint: {type: longitudinal_attachment, attachment_length: 150}
