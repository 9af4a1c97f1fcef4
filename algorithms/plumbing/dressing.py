"""What is done to a result as it joins the project: its aliases, style, name and legend."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count
from typing import Any, Callable

from qgis.core import (
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsProcessingLayerPostProcessorInterface,
    QgsRasterLayer,
)

from .features import Column

Style = Callable[[QgsMapLayer], None]


def dress(layer: QgsMapLayer, columns: Sequence[Column], style: Style | None) -> None:
    """Give a layer its field aliases, which most formats do not store, and its style."""
    for column in columns:
        layer.setFieldAlias(layer.fields().lookupField(column.name), column.alias)
    if style is not None:
        style(layer)


def _title_legend(layer: QgsMapLayer, text: str) -> None:
    """A raster's first entry, which QGIS would call “Band 1 (Gray)”."""
    node = layer.project() and layer.project().layerTreeRoot().findLayer(layer)
    if node is not None:
        QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, 0, text)


class Dresser(QgsProcessingLayerPostProcessorInterface):
    # QGIS forgets the Python half of a post-processor unless Python keeps a reference.
    waiting: set[Dresser] = set()  # noqa: RUF012

    def __init__(self, title: str, columns: Sequence[Column], style: Style | None) -> None:
        super().__init__()
        self._title = title
        self._columns = columns
        self._style = style
        self.waiting.add(self)

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        name_apart(layer)
        if isinstance(layer, QgsRasterLayer):
            _title_legend(layer, self._title)
        dress(layer, self._columns, self._style)
        layer.triggerRepaint()
        self.waiting.discard(self)


def name_apart(layer: QgsMapLayer) -> None:
    others = layer.project().mapLayers().values() if layer.project() else ()
    taken = {other.name() for other in others if other.id() != layer.id()}
    if layer.name() in taken:
        names = (f"{layer.name()} {number}" for number in count(2))
        layer.setName(next(name for name in names if name not in taken))
