"""Series of readings, and the files that they come in."""
