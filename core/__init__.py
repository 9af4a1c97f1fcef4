"""Hydrogeology, geometry and numerics, in metres and days. Nothing here needs QGIS."""
