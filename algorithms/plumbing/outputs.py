"""A run's outputs, which reach their destinations together or not at all."""

from __future__ import annotations

import math
import sqlite3
import weakref
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureSink,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
)

from ...core.translation import tr
from .compat import no_alias_warnings
from .databases import make_room
from .delivery import Delivery, try_file, unwritable
from .dressing import Dresser, Style
from .features import Column, Features
from .formats import checked_closing, is_special, write_special
from .geopackage import fill_table, takes_in_bulk
from .locations import Location, destination_location, destination_text


class Outputs:
    def __init__(self, job: Any) -> None:
        self._algorithm: QgsProcessingAlgorithm = job.algorithm
        self._parameters: dict[str, Any] = job.parameters
        self._context: QgsProcessingContext = job.context
        # A cycle would keep the context's layers open after the run, and so locked on Windows.
        self._job = weakref.proxy(job)
        self._results: dict[str, Any] = {}
        self._vectors: dict[str, tuple[Features, Style | None]] = {}
        self.delivery = Delivery()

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

    def folder(self, name: str, files: Sequence[str]) -> Path:
        """A scratch folder in which to write these files, which will move to the chosen one."""
        self._results[name] = self._algorithm.parameterAsFileOutput(
            self._parameters, name, self._context
        )
        scratch = self.delivery.stage(Path(self._results[name]))
        for file in files:
            try_file(scratch.parent / file)
        return scratch

    def commit(self) -> dict[str, Any]:
        """Tables in a database come last, since not every kind can be taken back."""
        tables = {}
        for name, (features, style) in self._vectors.items():
            location = destination_location("sink", self._parameters.get(name), self._context)
            if location is not None and location.table is not None:
                tables[name] = location
            else:
                self._write(name, location, features, style)
        self.delivery.place()
        for name, location in tables.items():
            make_room(location, self.delivery, self._job.warn)
            self._write(name, None, *self._vectors[name])
        return self._results

    def _stage_file(self, name: str, destination: str) -> Path:
        self._results[name] = destination
        return self.delivery.stage(Path(destination).parent) / Path(destination).name

    def _write(
        self, name: str, file: Location | None, features: Features, style: Style | None
    ) -> None:
        """A file is staged. Anything else is written where it goes."""
        if file is None:
            self._results[name] = self._to_sink(name, self._parameters, features)
        else:
            wanted = QgsProcessingOutputLayerDefinition(file.uri)
            for part in ("destinationProject", "destinationName"):
                setattr(wanted, part, getattr(self._parameters[name], part, getattr(wanted, part)))
            path = self._algorithm.parameterAsOutputLayer({name: wanted}, name, self._context)
            self._to_file(name, self._stage_file(name, path), features)
        self._dress(name, self._results[name], features.columns, style)

    def _to_file(self, name: str, file: Path, features: Features) -> None:
        if is_special(file, features):
            reason = write_special(file, features, self._context.transformContext(), self._job.warn)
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
        fields = features.fields(self._job.warn)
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
            typed = destination_text(parameters[name], self._context)  # perhaps with a password
            place = destination_location("sink", typed, self._context)
            raise unwritable(name, str(error).replace(typed, str(place or typed))) from None
        as_csv = destination.lower().endswith(".csv")
        if destination.lower().endswith(".shp") and "note" in fields.names():
            self._job.warn(
                tr("A Shapefile cuts notes at 254 characters. A GeoPackage keeps them whole.")
            )
        add = sink.addFeature  # converting a flag for each row costs more than FastInsert saves
        for row, feature in enumerate(features.features(fields, as_csv), 1):
            if not add(feature):
                raise unwritable(name, f"{tr('row {row} was refused', row=row)} {sink.lastError()}")
        if not sink.flushBuffer():
            raise unwritable(name, sink.lastError())
        with checked_closing(name):
            del sink, add
        return destination

    def _dress(
        self, name: str, destination: str, columns: Sequence[Column], style: Style | None
    ) -> None:
        if self._context.willLoadLayerOnCompletion(destination):
            details = self._context.layerToLoadOnCompletionDetails(destination)
            title = self._algorithm.parameterDefinition(name).description()
            details.setPostProcessor(Dresser(title, columns, style))


def forget_on_failure(context: QgsProcessingContext, delivery: Delivery) -> None:
    """QGIS loads even a failed run's results, and would pass an earlier file off as the new one."""
    to_load = set(context.layersToLoadOnCompletion())

    def forget() -> None:
        layers = context.layersToLoadOnCompletion()
        dressers = {layers.pop(key).postProcessor() for key in set(layers) - to_load}
        context.setLayersToLoadOnCompletion(layers)
        Dresser.waiting -= dressers

    delivery.add(forget)
