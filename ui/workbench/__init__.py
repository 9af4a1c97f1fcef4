"""The panel in which a site is set, designed for, looked at and fitted."""
