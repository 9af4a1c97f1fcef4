"""The menu, the toolbar and the site explorer. They start algorithms and draw."""
