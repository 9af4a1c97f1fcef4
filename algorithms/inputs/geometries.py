"""Layers of lines and polygons, and typed points and extents, on the ground."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsPointXY,
    QgsRectangle,
    QgsReferencedPointXY,
    QgsReferencedRectangle,
    QgsWkbTypes,
)
from shapely.errors import ShapelyError
from shapely.geometry import GeometryCollection
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union
from shapely.validation import explain_validity

from ...core.arrays import Array
from ...core.errors import RiverwellError
from ...core.geometry.parts import parts
from ...core.listing import listed
from ...core.progress import SILENT, Progress
from ...core.translation import tr
from ..plumbing.frame import Frame, misplaced
from ..plumbing.job import Job
from .layers import Layer

Warn = Callable[[str], None]


def read_geometries(job: Job, frame: Frame, name: str) -> list[BaseGeometry]:
    """Each feature of a line or polygon parameter, in ground metres; none if it is not given."""
    if not job.given(name):
        return []
    found = geometries(Layer.read(job.source(name)), frame, job.warn)
    return [geometry for geometry in found if not geometry.is_empty]


def geometries(
    source: Layer, frame: Frame, warn: Warn, progress: Progress = SILENT, *, repair: bool = False
) -> list[BaseGeometry]:
    """One for each feature, in ground metres; empty, with a warning, where it has none."""
    if QgsWkbTypes.geometryType(source.wkb_type) == QgsWkbTypes.GeometryType.PointGeometry:
        raise RiverwellError(
            tr("The layer “{layer}” holds points.", layer=source.name),
            tr("Choose a layer of lines or polygons."),
        )
    found, missing, repaired = [], [], []
    for feature in source.features:
        progress.check()
        drawn = feature.geometry()
        if drawn.isEmpty() or drawn.constGet().length() + drawn.constGet().perimeter() == 0:
            missing.append(str(feature.id()))
            found.append(GeometryCollection())
            continue
        geometry, fault = on_ground(drawn, source, frame)
        if fault and not repair:
            raise _invalid(source, feature.id(), fault)
        repaired += [str(feature.id())] if fault else []
        found.append(geometry)
    warn_of_repairs(source, repaired, warn)
    if len(missing) == len(found):
        raise source.without_geometry()
    if missing:
        warn(
            tr(
                "Features of “{layer}” with no geometry are left out: {features}.",
                layer=source.name,
                features=listed(missing),
            )
        )
    return found


def on_ground(drawn: QgsGeometry, source: Layer, frame: Frame) -> tuple[BaseGeometry, str]:
    """A valid geometry in ground metres, and what had to be repaired to make it so."""
    try:
        geometry = _placed(drawn, source, frame)
        if "Line" in geometry.geom_type or geometry.is_valid:
            return geometry, ""
        fault = explain_validity(geometry).split("[")[0]
    except ShapelyError:
        fault = tr("too few points, or an open ring")
    # Part by part: taken together, the ground where two overlap would become a hole.
    mended = (part.makeValid() for part in drawn.asGeometryCollection())
    pieces = [
        piece if piece.is_valid else piece.buffer(0)  # rounding may cross its edges anew
        for part in mended
        if not part.isEmpty()
        for piece in parts(_placed(part, source, frame))
    ]
    return unary_union(pieces), fault


def warn_of_repairs(source: Layer, features: Sequence[str], warn: Warn) -> None:
    if features:
        warn(
            tr(
                "These features of “{layer}” have invalid geometries, and were repaired: "
                "{features}. Check any site that lies near them.",
                layer=source.name,
                features=listed(features),
            )
        )


def _placed(drawn: QgsGeometry, source: Layer, frame: Frame) -> BaseGeometry:
    geometry = frame.geometry(drawn, source.crs)
    if geometry is None:
        raise misplaced(source.name)
    return geometry


def area_of(source: Layer, frame: Frame, warn: Warn) -> BaseGeometry:
    area = unary_union([part for part in geometries(source, frame, warn) if not part.is_empty])
    if not area.area:
        raise RiverwellError(
            tr("The layer “{layer}” holds no polygons.", layer=source.name),
            tr("Choose a layer of polygons."),
        )
    return area


def typed_coordinates(
    job: Job, name: str, default: QgsCoordinateReferenceSystem
) -> tuple[Array, QgsCoordinateReferenceSystem]:
    """A point, or the corners of an extent, and the CRS: the default unless one came with it."""
    algorithm, value = job.algorithm, job.parameters.get(name)
    arguments = job.parameters, name, job.context
    if algorithm.parameterDefinition(name).type() == "point":
        point, crs = (
            algorithm.parameterAsPoint(*arguments),
            algorithm.parameterAsPointCrs(*arguments),
        )
        coordinates = [(point.x(), point.y())]
    else:
        box, crs = (
            algorithm.parameterAsExtent(*arguments),
            algorithm.parameterAsExtentCrs(*arguments),
        )
        coordinates = [(box.xMinimum(), box.yMinimum()), (box.xMaximum(), box.yMaximum())]
    if isinstance(value, str):
        bare = not value.strip("0123456789eE+-.,()[] ")
    else:
        referenced = isinstance(value, (QgsReferencedPointXY, QgsReferencedRectangle))
        bare = isinstance(value, (QgsPointXY, QgsRectangle)) and not referenced
    return np.array(coordinates), default if bare or not crs.isValid() else crs


def _invalid(source: Layer, feature: int, reason: str) -> RiverwellError:
    return RiverwellError(
        tr(
            "Feature {feature} of “{layer}” has an invalid geometry ({reason}).",
            feature=feature,
            layer=source.name,
            reason=reason.strip(),
        ),
        tr("Redraw it, or run Fix geometries on the layer."),
    )
