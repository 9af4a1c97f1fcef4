"""Flood waves at wells: simulating them, and finding the aquifer from them."""
