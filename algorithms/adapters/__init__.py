"""What the algorithms share: the passage between QGIS and core."""
