"""A schematic map, for records whose wells are known only by their distances."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY

from ...algorithms.outputs.styles import labelled_points, plain_lines
from ...core.plotting.colours import BLUE, GREY
from ...core.translation import tr
from ..site.files import add_drawn
from .distances import FARTHEST

_CRS = "EPSG:3857"  # true to scale along the equator, on which the wells are put


def sketch(distances: Mapping[str, float | None], pumped: bool) -> dict[str, Any]:
    """Adds the layers to the project, and gives them by parameter."""
    crs = QgsCoordinateReferenceSystem(_CRS)

    def points(stem: str, title: str, places: Mapping[str, float | None], shape: str) -> Any:
        drawn = {
            name: QgsGeometry.fromPointXY(QgsPointXY(x, 0))
            for name, x in places.items()
            if x is not None
        }
        return add_drawn(stem, title, drawn, crs, labelled_points('"id"', GREY, shape))

    if pumped:
        pump = points("pumped_well", tr("Pumped well (schematic)"), {"P": 0.0}, "triangle")
        source = {"PUMPING_WELLS": pump, "RIVER": None}
    else:
        ends = [QgsPointXY(0, y) for y in (2 * FARTHEST, -2 * FARTHEST)]
        line, look = {"1": QgsGeometry.fromPolylineXY(ends)}, plain_lines(BLUE, 0.9)
        river = add_drawn("river", tr("River (schematic)"), line, crs, look)
        source = {"RIVER": river, "RIVER_MODEL": 1}
    return {**source, "WELLS": points("wells", tr("Wells (schematic)"), distances, "circle")}
