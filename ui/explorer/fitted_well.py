"""Finding a fitted well under the pointer, and its readings among the project's tables."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsExpression,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsMapLayer,
    QgsProject,
    QgsRectangle,
    QgsReferencedPointXY,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDateTime, Qt

from ...algorithms.inputs.layers import Layer
from ...algorithms.inputs.wells import as_text, find_id_field
from ...algorithms.outputs.fit_outputs import estimate_field
from ...algorithms.plumbing.compat import is_null
from ...core.arrays import Array
from ...core.progress import Progress
from ...core.quantities import all_quantities
from .background import Snapshot, Work

_FIT_FIELDS = ("rmse_m", "n_obs", "status", "note")
_SERIES_FIELDS = ("well", "observed_m", "fitted_m")


class Interval(NamedTuple):
    best: float
    low: float | None
    high: float | None


@dataclass(frozen=True)
class FittedWell:
    name: str
    layer: str
    place: QgsReferencedPointXY
    estimates: dict[str, Interval | None]  # by symbol; None where the readings do not fix it
    rmse: float | None
    count: int  # of readings
    status: str
    note: str
    aliases: tuple[str, ...]  # whatever a table of series might call it


@dataclass(frozen=True)
class FittedSeries:
    hours: Array
    start: str  # the date from which the hours count, if the readings have dates
    observed: Array
    fitted: Array


def fitted_well_at(
    layers: Iterable[QgsMapLayer], place: QgsReferencedPointXY, radius: float
) -> FittedWell | None:
    """The nearest within `radius` map units, in the first layer of fitted wells that has one."""
    box = QgsRectangle(place, place).buffered(radius)
    for layer in _having(layers, _FIT_FIELDS):
        to_layer = QgsCoordinateTransform(place.crs(), layer.crs(), QgsProject.instance())
        try:
            pointer = QgsGeometry.fromPointXY(to_layer.transform(place))
            request = QgsFeatureRequest(to_layer.transformBoundingBox(box))
        except QgsCsException:
            continue
        near = [one for one in layer.getFeatures(request) if one.hasGeometry()]
        if near:
            return _read(layer, min(near, key=lambda one: one.geometry().distance(pointer)))
    return None


def finding_series(well: FittedWell, layers: Iterable[QgsMapLayer]) -> Work:
    """Work that gives the well's `FittedSeries`, or None. A project may hold several fits of one
    well, so the rows must have this fit's count and misfit."""
    tables = [Snapshot(layer) for layer in _having(layers, _SERIES_FIELDS)]
    names = ", ".join(QgsExpression.quotedString(name) for name in well.aliases)

    def find(progress: Progress) -> FittedSeries | None:
        for table in tables:
            rows: dict[str, list[QgsFeature]] = {}
            for row in table.getFeatures(QgsFeatureRequest(QgsExpression(f'"well" IN ({names})'))):
                progress.check()
                rows.setdefault(str(row["well"]), []).append(row)
            for own in rows.values():
                series = _series(own) if len(own) == well.count else None
                if series is not None and well.rmse is not None:
                    misfit = np.sqrt(np.mean((series.observed - series.fitted) ** 2))
                    if np.isclose(misfit, well.rmse, rtol=1e-6, atol=1e-12):
                        return series
        return None

    return find


def _having(layers: Iterable[QgsMapLayer], fields: Sequence[str]) -> list[QgsVectorLayer]:
    vectors = (layer for layer in layers if isinstance(layer, QgsVectorLayer))
    return [layer for layer in vectors if set(fields) <= set(layer.fields().names())]


def _read(layer: QgsVectorLayer, feature: QgsFeature) -> FittedWell:
    values = {
        name: None if is_null(value) else value
        for name, value in zip(layer.fields().names(), feature.attributes())
    }
    estimates = {}
    for symbol in all_quantities():
        fields = estimate_field(symbol), f"{symbol}_lo", f"{symbol}_hi"
        if set(fields) <= set(values):
            best, low, high = (_number(values[field]) for field in fields)
            estimates[symbol] = None if best is None else Interval(best, low, high)
    alone = Layer(layer.name(), layer.crs(), layer.fields(), layer.wkbType(), [feature])
    field = find_id_field(alone, set())
    name = str(feature.id()) if field in (None, *_FIT_FIELDS) else as_text(values[field])
    numbered = (f"{mark}{feature.id() + first}" for mark in ("", "#") for first in (0, 1))
    return FittedWell(
        name,
        layer.name(),
        QgsReferencedPointXY(feature.geometry().centroid().asPoint(), layer.crs()),
        estimates,
        _number(values["rmse_m"]),
        int(_number(values["n_obs"]) or 0),
        as_text(values["status"]),
        as_text(values["note"]),
        (*map(as_text, values.values()), *numbered),
    )


def _series(rows: list[QgsFeature]) -> FittedSeries | None:
    names, start = rows[0].fields().names(), ""
    if "time_h" in names:
        hours = _column(rows, "time_h")
    elif "time" in names:
        instants = [_instant(row["time"]) for row in rows]
        hours = np.array([instants[0].msecsTo(instant) for instant in instants]) / 3.6e6
        start = instants[0].toString("yyyy-MM-dd HH:mm")
    else:
        return None
    usable = np.isfinite(hours).all()
    return (
        FittedSeries(hours, start, *(_column(rows, one) for one in _SERIES_FIELDS[1:]))
        if usable
        else None
    )


def _instant(value: Any) -> QDateTime:
    """As the clock read, whatever this computer's zone."""
    text = value.toString(Qt.DateFormat.ISODate) if isinstance(value, QDateTime) else as_text(value)
    return QDateTime.fromString(text.rstrip("Z").replace(" ", "T") + "Z", Qt.DateFormat.ISODate)


def _column(rows: list[QgsFeature], field: str) -> Array:
    return np.array([_number(row[field]) for row in rows], dtype=float)


def _number(value: Any) -> float | None:
    """A CSV file loads with its numbers as text."""
    try:
        return float(value)
    except (TypeError, ValueError):
        return None
