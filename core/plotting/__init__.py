"""The arithmetic of a plot that is redrawn as it is dragged: axes, and long series made short."""
