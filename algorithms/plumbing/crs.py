"""What to call a CRS, and which to use where one in degrees will not do."""

from __future__ import annotations

from threading import get_ident

from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import QgsCoordinateTransform, QgsUnitTypes

from ...core.translation import tr


def _crs(definition: str) -> Crs:
    """QGIS 3.22's cache keeps a CRS that was emptied when the thread that made it ended."""
    crs = Crs(definition)
    if crs.isValid() and not crs.toWkt():
        Crs.invalidateCache()
        QgsCoordinateTransform.invalidateCache()
        return Crs(definition)
    return crs


def wgs84() -> Crs:
    return _crs("EPSG:4326")


def utm_zone(longitude: float, latitude: float) -> Crs:
    return _crs(f"EPSG:{(32601 if latitude >= 0 else 32701) + int((longitude + 180) // 6) % 60}")


def stereographic(longitude: float, latitude: float) -> Crs:
    """Its title keeps it from being shared with another thread, which might end in mid-run."""
    centre = f"+lat_0={latitude:.6f} +lon_0={longitude:.6f}"
    return _crs(f"PROJ:+proj=sterea {centre} +k=1 +datum=WGS84 +units=m +title=site{get_ident()}")


def in_degrees(crs: Crs) -> bool:
    """QGIS 3.22 does not call a CRS geographic if it comes bound to a datum shift."""
    return crs.isGeographic() or "+proj=longlat" in crs.toProj()


def crs_name(crs: Crs, in_full: bool = False) -> str:
    """Its code; in full, its name too, or else its definition."""
    code = "" if crs.authid().startswith("USER") else crs.authid()
    if not in_full:
        return code or tr("the layer's CRS")
    unit = QgsUnitTypes.toString(crs.mapUnits())
    return f"{crs.description()} ({code}, {unit})" if code else crs.toProj() or crs.description()
