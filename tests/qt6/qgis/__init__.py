"""Only `qgis.PyQt`, leading to PyQt6 as it does in QGIS 4. Nothing of QGIS is imitated."""
