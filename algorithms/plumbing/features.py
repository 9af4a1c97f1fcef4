"""Vector results, held in memory until the run has succeeded."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)

from ...core.translation import tr
from .compat import make_field

_SHAPEFILE_NAME_LENGTH = 10


@dataclass(frozen=True)
class Column:
    name: str  # at most 10 characters, so that it survives a Shapefile
    alias: str  # with the unit
    kind: type = float  # or int, or str


@dataclass(frozen=True)
class Features:
    """A layer or table to write. Each row has the `kept` attributes, then one for each column."""

    columns: Sequence[Column]
    rows: Iterable[Sequence[Any]]
    geometries: Iterable[QgsGeometry] | None = None
    wkb_type: Any = QgsWkbTypes.Type.NoGeometry
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    kept: QgsFields = field(default_factory=QgsFields)  # the user's own fields
    plain: bool = False  # rows hold no numpy values and no NaN, so a long table is written faster

    def fields(self, warn: Callable[[str], None]) -> QgsFields:
        """Our names are public, so a field of the user's that has one moves aside."""
        ours = {column.name.casefold() for column in self.columns}
        taken = ours | {name.casefold() for name in self.kept.names()}
        fields = QgsFields()
        for original in self.kept:
            kept = QgsField(original)
            if kept.name().casefold() in ours:
                kept.setName(_free_name(kept.name(), taken))
                taken.add(kept.name().casefold())
                warn(
                    tr(
                        "The input's field “{old}” is kept as “{new}”: a result has its name.",
                        old=original.name(),
                        new=kept.name(),
                    )
                )
            fields.append(kept)
        for column in self.columns:
            added = make_field(column.name, column.kind)
            added.setAlias(column.alias)
            fields.append(added)
        return fields

    def features(self, fields: QgsFields, as_csv: bool) -> Iterator[QgsFeature]:
        """The one feature is filled anew for each row: sinks copy what they are given."""
        geometries = None if self.geometries is None else iter(self.geometries)
        feature = QgsFeature(fields)
        for row in self.rows:
            values = list(row) if self.plain else [_attribute(value) for value in row]
            feature.setAttributes([_inert(value) for value in values] if as_csv else values)
            if geometries is not None:
                feature.setGeometry(next(geometries))
            yield feature


def _free_name(name: str, taken: set[str]) -> str:
    suffixes = (f"_{number}" for number in range(1, len(taken) + 2))
    names = (name[: _SHAPEFILE_NAME_LENGTH - len(suffix)] + suffix for suffix in suffixes)
    return next(free for free in names if free.casefold() not in taken)


def _attribute(value: Any) -> Any:
    """QGIS silently refuses a feature that holds a numpy scalar; NaN becomes NULL."""
    if isinstance(value, np.generic):
        value = value.item()
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _inert(value: Any) -> Any:
    """CSV has no types, so text that a spreadsheet would run gets its mark for "this is text"."""
    if isinstance(value, str) and value.startswith(("=", "+", "-", "@", "\t", "\r")):
        return "'" + value
    return value
