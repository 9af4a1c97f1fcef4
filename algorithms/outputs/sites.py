"""Places to drill, as every siting algorithm writes them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsWkbTypes
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...core.arrays import Array
from ...core.translation import tr
from ..plumbing.features import Column, Features
from ..plumbing.frame import Frame
from ..plumbing.parameters import number


def min_distance_parameter() -> Parameter:
    return number(
        "MIN_DISTANCE",
        tr("Least distance from the bank (m)"),
        tr("As near as a rig can work, and a well is safe from the flood: 5 to 30."),
        10.0,
        decimals=1,
    )


def distance_column() -> Column:
    return Column("dist_m", tr("Distance to the bank (m)"))


def amplitude_columns() -> list[Column]:
    return [Column("amp_ratio", tr("Amplitude ratio")), Column("lag_h", tr("Lag of the peak (h)"))]


def site_columns() -> list[Column]:
    """rank, role, dist_m, radius_m, amp_ratio, lag_h."""
    return [
        Column("rank", tr("Rank"), int),
        Column("role", tr("Role"), str),
        distance_column(),
        Column("radius_m", tr("Radius (m)")),
        *amplitude_columns(),
    ]


def point_features(
    frame: Frame,
    crs: QgsCoordinateReferenceSystem,
    points: Array,
    columns: Sequence[Column],
    rows: Iterable[Sequence[Any]],
) -> Features:
    """New points, given in ground metres and written in a layer's CRS."""
    coordinates = frame.coordinates(points, crs).tolist()
    geometries = [QgsGeometry.fromPointXY(QgsPointXY(x, y)) for x, y in coordinates]
    return Features(columns, list(rows), geometries, QgsWkbTypes.Type.Point, crs)
