"""What the aquifer does after a unit step of the river or of a pump."""
