"""The parameters that describe wells."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterField,
    QgsWkbTypes,
)

from ...core.arrays import Array, Mask
from ...core.errors import RiverwellError
from ...core.listing import listed
from ...core.records.record import id_key
from ...core.translation import tr
from ..plumbing.compat import is_null
from ..plumbing.features import Column, Features
from ..plumbing.frame import TRUE_ENOUGH, Frame, misplaced
from ..plumbing.job import Job
from ..plumbing.parameters import POINTS, advanced, explained, layer
from .layers import Layer

_ID_NAMES = ("wellid", "well", "id", "wellname", "name", "wellno", "siteid", "siteno", "site")
_WIDEST_WELL = 25.0  # m of radius; more is a wrong unit


def well_parameters(
    optional: bool = False, radius: bool = True
) -> list[QgsProcessingParameterDefinition]:
    def field(name: str, label: str, help_text: str) -> QgsProcessingParameterDefinition:
        definition = QgsProcessingParameterField(
            name, label, parentLayerParameterName="WELLS", optional=True
        )
        return explained(definition, help_text)

    fields = [
        field(
            "ID_FIELD",
            tr("Field with the wells' ids"),
            tr("Leave it empty and the field is found for you. No two wells may share an id."),
        )
    ]
    if radius:
        fields.append(
            field(
                "RADIUS_FIELD",
                tr("Field with the wells' radii (m)"),
                tr(
                    "Needed only for large-diameter wells, such as dug wells of radius 0.5 m or "
                    "more, whose wellbore storage delays their response. A well with no radius is "
                    "taken as narrow."
                ),
            )
        )
    wells = layer(
        "WELLS",
        tr("Wells"),
        tr("A point for each well, in any CRS; or a CSV file with latitude and longitude."),
        POINTS,
        optional=optional,
    )
    return [wells, *advanced(*fields)]


@dataclass(frozen=True)
class Wells:
    layer: Layer
    ids: list[str]
    points: Array  # (n, 2) ground metres; NaN where the well has no usable position
    radii: Array  # m; 0 where none is given
    problems: list[str | None]  # why a well cannot be used
    id_field: str | None  # None where the wells are only numbered

    @classmethod
    def build(
        cls, source: Layer, frame: Frame, id_field: str | None, radius_field: str | None = None
    ) -> Wells:
        if QgsWkbTypes.geometryType(source.wkb_type) in (
            QgsWkbTypes.GeometryType.LineGeometry,
            QgsWkbTypes.GeometryType.PolygonGeometry,
        ):
            raise RiverwellError(
                tr("The layer “{layer}” does not hold points.", layer=source.name),
                tr("Choose a layer with a point for each well."),
            )
        coordinates = np.array([_position(feature.geometry()) for feature in source.features])
        drawn = np.isfinite(coordinates).all(axis=1)
        points = frame.points(coordinates, source.crs)
        points[~drawn] = np.nan
        placed = np.isfinite(points[:, 0])
        if not placed.any():
            raise misplaced(source.name) if drawn.any() else source.without_geometry()

        problems: list[str | None] = [None] * len(points)
        radii = np.zeros(len(points))
        for row, text in enumerate(_texts(source, radius_field) if radius_field else []):
            radii[row], problems[row] = _radius(text)
        for row in np.flatnonzero(~placed):
            problems[row] = (
                tr("The well's coordinates do not fit its layer's CRS.")
                if drawn[row]
                else tr("The well has no geometry, or is not a single point.")
            )
        texts = (
            _texts(source, id_field) if id_field else [str(row + 1) for row in range(len(radii))]
        )
        ids = [text or f"#{row}" for row, text in enumerate(texts, 1)]
        return cls(source, ids, points, radii, problems, id_field)

    @property
    def name(self) -> str:
        return self.layer.name

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        return self.layer.crs

    @property
    def usable(self) -> Mask:
        return np.array([problem is None for problem in self.problems])

    def with_columns(self, columns: Sequence[Column], rows: Iterable[Sequence[Any]]) -> Features:
        """Every well with its own attributes and geometry, followed by its row of results."""
        return self.layer.with_columns(columns, list(rows))


def read_wells(
    job: Job,
    frame: Frame,
    name: str = "WELLS",
    known_ids: Iterable[str] = (),
    *,
    unique: bool | None = None,
) -> Wells:
    """ID_FIELD and RADIUS_FIELD belong to WELLS; for other layers the ids are always found.

    `known_ids` are the names in a table, which help to find the field. Shared ids are an error if
    `unique` (by default for WELLS, a chosen field or known ids), and otherwise a warning.
    """
    source = Layer.read(job.source(name))
    if source.is_table:
        job.info(
            tr("The latitudes and longitudes in “{layer}” are taken as WGS 84.", layer=source.name)
        )
    chosen, radius = (
        _chosen_field(job, field, source) if name == "WELLS" else None
        for field in ("ID_FIELD", "RADIUS_FIELD")
    )
    known = {id_key(known_id) for known_id in known_ids}
    wells = Wells.build(source, frame, chosen or find_id_field(source, known), radius)
    counts = Counter(map(id_key, wells.ids))
    shared = sorted({well for well in wells.ids if counts[id_key(well)] > 1})
    if shared:
        cause = tr(
            "Duplicate ids in the field “{field}” of “{layer}”: {ids}.",
            field=wells.id_field,
            layer=source.name,
            ids=listed(shared),
        )
        if chosen or known or (name == "WELLS" if unique is None else unique):
            raise RiverwellError(cause, tr("Give each well its own id, or choose another field."))
        job.warn(cause)
    if frame.scale_error(wells.points) > TRUE_ENOUGH:
        job.warn(
            tr(
                "Some points of “{layer}” are hundreds of kilometres from the site's centre. "
                "Check their coordinates and CRS, or work on a smaller area.",
                layer=source.name,
            )
        )
    return wells


def find_id_field(source: Layer, known: set[str]) -> str | None:
    """The field that holds most of the known ids; else one named like an id; else unique text."""

    def merit(field: Any) -> tuple[int, bool, bool, int]:
        keys = [id_key(text) for text in _texts(source, field.name()) if text]
        name = re.sub("[^a-z]", "", field.name().casefold())
        named = name in _ID_NAMES and bool(keys)
        distinct = len(set(keys)) == len(source.features)
        order = -_ID_NAMES.index(name) if named else 0
        return (
            len(known.intersection(keys)),
            named,
            distinct and (named or not field.isNumeric()),
            order,
        )

    merits = {field.name(): merit(field) for field in source.fields}
    best = max(merits, key=merits.__getitem__, default=None)
    return best if best is not None and any(merits[best]) else None


def _chosen_field(job: Job, parameter: str, source: Layer) -> str | None:
    if not job.given(parameter):
        return None
    name = job.text(parameter)
    if source.fields.lookupField(name) < 0:
        raise RiverwellError(
            tr("The layer “{layer}” has no field “{field}”.", layer=source.name, field=name),
            tr("Choose one of these: {fields}.", fields=listed(source.fields.names(), 30)),
        )
    return name


def as_text(value: Any) -> str:
    """An attribute as a table would spell it: 7.0 is “7”."""
    whole = isinstance(value, float) and value.is_integer()
    return "" if is_null(value) else str(int(value) if whole else value).strip()


def _texts(source: Layer, field: str) -> list[str]:
    index = source.fields.lookupField(field)
    return [as_text(feature.attribute(index)) for feature in source.features]


def _position(geometry: QgsGeometry) -> tuple[float, float]:
    if geometry.isEmpty() or geometry.constGet().nCoordinates() != 1:
        return math.nan, math.nan
    vertex = geometry.vertexAt(0)
    return vertex.x(), vertex.y()


def _radius(text: str) -> tuple[float, str | None]:
    try:
        radius = float(text or 0)
    except ValueError:
        radius = math.nan
    if 0 <= radius <= _WIDEST_WELL:
        return radius, None
    return 0.0, tr(
        "The well's radius is “{radius}”. Give it in metres, from 0 to {most:g}.",
        radius=text,
        most=_WIDEST_WELL,
    )
