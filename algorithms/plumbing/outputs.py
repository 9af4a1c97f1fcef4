"""A run's outputs, which reach their destinations together or not at all."""

from __future__ import annotations

import math
import shutil
import sqlite3
import tempfile
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsFeatureSink,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
)

from ...core.errors import RiverwellError
from ...core.translation import tr
from .compat import no_alias_warnings
from .dressing import Dresser, Style
from .features import Column, Features
from .formats import is_special, write_special
from .geopackage import fill_table, takes_in_bulk
from .locations import Location, destination_location, destination_text, input_locations, leftovers


class Outputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        warn: Callable[[str], None],
    ) -> None:
        self._algorithm = algorithm
        self._parameters = parameters
        self._context = context
        self._warn = warn
        self._results: dict[str, Any] = {}
        self._vectors: dict[str, tuple[Features, Style | None]] = {}
        self._staged: list[tuple[Path, Path]] = []  # scratch folder, and where its files go

    def wanted(self, name: str) -> bool:
        return bool(destination_text(self._parameters.get(name), self._context))

    def number(self, name: str, value: float | None) -> None:
        known = value is not None and math.isfinite(value)
        self._results[name] = float(value) if value is not None and known else None

    def text(self, name: str, value: str) -> None:
        self._results[name] = value

    def path(self, name: str, file: Path) -> None:
        """Pass on where a file of a folder output will be."""
        self._results[name] = str(file)

    def features(self, name: str, features: Features, style: Style | None = None) -> None:
        if self.wanted(name):
            self._vectors[name] = (features, style)

    def raster(self, name: str, style: Style) -> Path:
        """A scratch path at which to write the raster."""
        path = self._algorithm.parameterAsOutputLayer(self._parameters, name, self._context)
        self._dress(name, path, (), style)
        return self._stage_file(name, path)

    def file(self, name: str) -> Path:
        """A scratch path at which to write the file."""
        path = self._algorithm.parameterAsFileOutput(self._parameters, name, self._context)
        return self._stage_file(name, path)

    def folder(self, name: str) -> Path:
        """A scratch folder whose files will move to the chosen one."""
        self._results[name] = self._algorithm.parameterAsFileOutput(
            self._parameters, name, self._context
        )
        return self._stage(Path(self._results[name]))

    def check_destinations(self) -> None:
        """Before any work: no output may land on an input, on another output, or nowhere."""
        taken = input_locations(self._algorithm, self._parameters, self._context)
        for definition in self._algorithm.destinationParameterDefinitions():
            name = definition.name()
            location = self._location(name)
            if location is None:
                continue
            for other, occupied in taken:
                if location.overwrites(occupied):
                    raise RiverwellError(
                        tr("{output} would overwrite {other}.", output=name, other=other),
                        tr("Choose another file."),
                    )
            if definition.type() != "folderDestination" and not location.path.parent.is_dir():
                raise unwritable(location.path, tr("the folder does not exist"))
            taken.append((name, location))

    def commit(self) -> dict[str, Any]:
        for name, (features, style) in self._vectors.items():
            self._write(name, features, style)
        for scratch, folder in self._staged:
            for file in sorted(scratch.iterdir()):
                target = folder / file.name
                try:
                    for stale in leftovers(target):
                        if not (scratch / stale.name).exists():
                            stale.unlink(missing_ok=True)
                    file.replace(target)
                except OSError as error:
                    raise unwritable(target, error.strerror) from None
        return self._results

    def discard(self) -> None:
        """Remove the scratch folders."""
        for scratch, _ in self._staged:
            shutil.rmtree(scratch, ignore_errors=True)

    def _location(self, name: str) -> Location | None:
        return destination_location(self._parameters.get(name), self._context)

    def _stage_file(self, name: str, destination: str) -> Path:
        self._results[name] = destination
        return self._stage(Path(destination).parent) / Path(destination).name

    def _stage(self, folder: Path) -> Path:
        try:
            folder.mkdir(parents=True, exist_ok=True)
            scratch = Path(tempfile.mkdtemp(prefix=".riverwell-", dir=folder))
        except OSError as error:
            raise unwritable(folder, error.strerror) from None
        self._staged.append((scratch, folder))
        return scratch

    def _write(self, name: str, features: Features, style: Style | None) -> None:
        """Files are staged. Memory layers and tables in a database are written where they go."""
        location = self._location(name)
        if location is None or location.table is not None:
            self._results[name] = self._to_sink(name, self._parameters, features)
        else:
            path = self._algorithm.parameterAsOutputLayer(self._parameters, name, self._context)
            self._to_file(name, self._stage_file(name, path), features)
        self._dress(name, self._results[name], features.columns, style)

    def _to_file(self, name: str, file: Path, features: Features) -> None:
        if is_special(file, features):
            reason = write_special(file, features, self._context.transformContext(), self._warn)
            if reason:
                raise unwritable(self._results[name], reason)
            return
        scratch = QgsProcessingOutputLayerDefinition(str(file))
        scratch.createOptions = getattr(self._parameters[name], "createOptions", {})
        bulk = takes_in_bulk(file, features)
        self._to_sink(name, {name: scratch}, replace(features, rows=()) if bulk else features)
        try:
            if bulk:
                fill_table(file, features)
        except sqlite3.Error as error:
            raise unwritable(self._results[name], error) from None

    def _to_sink(self, name: str, parameters: dict[str, Any], features: Features) -> str:
        fields = features.fields(self._warn)
        try:
            with no_alias_warnings(self._context):
                sink, destination = self._algorithm.parameterAsSink(
                    parameters,
                    name,
                    self._context,
                    fields,
                    features.wkb_type,
                    features.crs,
                    QgsFeatureSink.SinkFlag.RegeneratePrimaryKey,
                )
        except QgsProcessingException as error:
            raise unwritable(name, error) from None
        as_csv = destination.lower().endswith(".csv")
        if destination.lower().endswith(".shp") and "note" in fields.names():
            self._warn(
                tr("A Shapefile cuts notes at 254 characters. A GeoPackage keeps them whole.")
            )
        add = sink.addFeature  # converting a flag for each row costs more than FastInsert saves
        for row, feature in enumerate(features.features(fields, as_csv), 1):
            if not add(feature):
                raise unwritable(name, f"{tr('row {row} was refused', row=row)} {sink.lastError()}")
        sink.flushBuffer()
        return destination

    def _dress(
        self, name: str, destination: str, columns: Sequence[Column], style: Style | None
    ) -> None:
        if self._context.willLoadLayerOnCompletion(destination):
            details = self._context.layerToLoadOnCompletionDetails(destination)
            title = self._algorithm.parameterDefinition(name).description()
            details.setPostProcessor(Dresser(title, columns, style))


def unwritable(where: object, reason: object) -> RiverwellError:
    return RiverwellError(
        tr("{where} cannot be written: {reason}.", where=where, reason=reason),
        tr("Choose another place or format, or close the program that has it open."),
    )
