"""Rivers, outlines and grids on the ground, in metres."""
