"""Layers, rasters and their styles, from core's results."""
