"""A plot that Qt draws, so that it is quick and shapes any script."""
