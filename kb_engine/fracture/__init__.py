"""Cracked joints: defect tolerance and residual strength, by published methods."""
