"""The docked panel that answers a click on the map."""
