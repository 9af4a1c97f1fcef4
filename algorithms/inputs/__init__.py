"""Each group of parameters, and its reading into core's terms."""
