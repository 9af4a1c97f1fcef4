"""Rivers, outlines and image wells on the ground, in metres."""
