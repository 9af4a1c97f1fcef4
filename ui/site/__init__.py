"""The site that a project keeps, and the Processing calls that follow from it."""
