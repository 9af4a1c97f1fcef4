"""What ties an algorithm to QGIS: runs, parameters, destinations, frames and version shims."""
