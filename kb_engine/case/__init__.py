"""Case files: their format, and how they are read and turned into numbers."""
