"""Where on disk a run's inputs and outputs lie."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
)

_DATABASE_TABLE = re.compile(r"""ogr:dbname='(.+?)' table="(.+?)".*""")
_PROVIDER_PREFIX = re.compile(r"[a-z]{2,}:")
_INPUTS_ON_DISK = ("source", "vector", "raster", "layer", "file", "multilayer")


@dataclass(frozen=True)
class Location:
    path: Path
    table: str | None = None  # None for the whole file

    def overwrites(self, other: Location) -> bool:
        whole = self.table is None or other.table is None
        return self.path == other.path and (whole or self.table == other.table)


def leftovers(file: Path) -> list[Path]:
    """What an earlier file of this name may leave beside it, to be taken for the new one's."""
    beside = [file.with_name(file.name + ending) for ending in (".aux.xml", ".ovr", "-wal", "-shm")]
    indexes = (".qix", ".sbn", ".sbx") if file.suffix.lower() == ".shp" else ()
    return beside + [file.with_suffix(suffix) for suffix in indexes]


def destination_text(value: Any, context: QgsProcessingContext) -> str:
    """Empty for an output that is skipped, as a blank cell of a batch is."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    return value if isinstance(value, str) else ""


def destination_location(value: Any, context: QgsProcessingContext) -> Location | None:
    """None for an output that is skipped, temporary or in a database server."""
    value = destination_text(value, context)
    if value in ("", "TEMPORARY_OUTPUT"):
        return None
    in_database = _DATABASE_TABLE.fullmatch(value)
    if in_database:
        return Location(Path(in_database[1]).resolve(), in_database[2])
    if _PROVIDER_PREFIX.match(value) or value.startswith("/vsi"):
        return None
    return Location(Path(value).resolve())


def input_locations(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> list[tuple[str, Location]]:
    """Each input that is a file, with its parameter's name."""
    found = []
    for definition in algorithm.parameterDefinitions():
        if definition.isDestination() or definition.type() not in _INPUTS_ON_DISK:
            continue
        value = parameters.get(definition.name())
        for item in value if isinstance(value, list) else [value]:
            location = _input_location(item, context)
            if location is not None:
                found.append((definition.name(), location))
    return found


def _input_location(value: Any, context: QgsProcessingContext) -> Location | None:
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source.valueAsString(context.expressionContext())[0]
    if isinstance(value, str) and context.project() is not None:
        project = context.project()
        value = project.mapLayer(value) or next(iter(project.mapLayersByName(value)), value)
    if isinstance(value, QgsMapLayer):
        parts = QgsProviderRegistry.instance().decodeUri(value.providerType(), value.source())
    elif isinstance(value, str):
        parts = QgsProviderRegistry.instance().decodeUri("ogr", value)
    else:
        return None
    path = parts.get("path")
    return Location(Path(path).resolve(), parts.get("layerName") or None) if path else None
