"""Rule packs: their format, and how they are read, checked, cached and combined."""
