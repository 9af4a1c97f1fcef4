"""Named formats, each read by its own description. `registry` lists them."""
