"""The menu, the toolbar and the workbench. They start algorithms and draw."""
