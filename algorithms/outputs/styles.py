"""Styles for results, in colours that the colour-blind can tell apart. Each styles a layer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ..plumbing.outputs import Style

# Ramps from ColorBrewer (Cynthia Brewer), pale for little; single colours from Okabe and Ito.
BLUES = ("#ffffd9", "#c7e9b4", "#7fcdbb", "#41b6c4", "#1d91c0", "#225ea8", "#0c2c84")
ORANGES = ("#ffffe5", "#fee391", "#fec44f", "#fe9929", "#ec7014", "#cc4c02", "#8c2d04")
PURPLES = ("#fff7f3", "#fcc5c0", "#fa9fb5", "#f768a1", "#dd3497", "#ae017e", "#7a0177")
BLUE, ORANGE, VERMILION, GREEN, GREY = "#0072b2", "#e69f00", "#d55e00", "#009e73", "#444444"


def continuous_raster(
    colours: Sequence[str] = BLUES,
    low: float | None = 0.0,
    high: float | None = None,
    *,
    power: float = 1.0,
) -> Style:
    """A limit that is None comes from the data. A `power` above 1 spreads out the low values."""

    def style(layer: QgsRasterLayer) -> None:
        provider = layer.dataProvider()
        least, most = low, high
        if least is None or most is None:
            found = np.nan_to_num(provider.cumulativeCut(1, 0.0, 1.0, layer.extent(), 250_000))
            least, most = (found[0] if low is None else low), (found[1] if high is None else high)
        most = most if most > least else least + 1
        shares = (np.linspace(0, 1, len(colours)) ** power).tolist()
        stops = [QgsGradientStop(share, QColor(name)) for share, name in zip(shares, colours)]
        ramp = QgsGradientColorRamp(stops[0].color, stops[-1].color, False, stops[1:-1])
        function = QgsColorRampShader(least, most, ramp)
        values = [least + share * (most - least) for share in shares]
        function.setColorRampItemList(
            [
                QgsColorRampShader.ColorRampItem(value, QColor(name), f"{value:.3g}")
                for value, name in zip(values, colours)
            ]
        )
        shader = QgsRasterShader(least, most)
        shader.setRasterShaderFunction(function)
        renderer = QgsSingleBandPseudoColorRenderer(provider, 1, shader)
        renderer.setClassificationMin(least)
        renderer.setClassificationMax(most)
        renderer.setOpacity(0.85)
        layer.setRenderer(renderer)

    return style


def zone_outlines(field: str) -> Style:
    """A legend entry for each value of a text field. The raster beneath still shows."""

    def style(layer: QgsVectorLayer) -> None:
        looks = [("230,159,0,30", ORANGE, "dash"), ("213,94,0,20", VERMILION, "solid")]
        categories = []
        for index, feature in enumerate(layer.getFeatures()):
            fill, edge, dashes = looks[index % len(looks)]
            symbol = QgsFillSymbol.createSimple(
                {
                    "color": fill,
                    "outline_color": edge,
                    "outline_style": dashes,
                    "outline_width": "0.4",
                }
            )
            categories.append(QgsRendererCategory(feature[field], symbol, feature[field]))
        layer.setRenderer(QgsCategorizedSymbolRenderer(field, categories))

    return style


def labelled_points(expression: str, colour: str = BLUE, shape: str = "circle") -> Style:
    """Quote any field of the user's in the expression with `QgsExpression.quotedColumnRef`."""

    def style(layer: QgsVectorLayer) -> None:
        layer.setRenderer(QgsSingleSymbolRenderer(marker(colour, shape)))
        label(layer, expression)

    return style


def ranked_sites(layer: QgsVectorLayer) -> None:
    """Places to drill, labelled with their rank and distance from the bank."""
    layer.setRenderer(QgsSingleSymbolRenderer(marker(VERMILION, "diamond", 4.5)))
    label(layer, """concat("rank", ' (' || round("dist_m") || ' m)')""")


def plain_lines(colour: str = GREY, width: float = 0.3, dashes: str = "solid") -> Style:
    def style(layer: QgsVectorLayer) -> None:
        look = {"color": colour, "width": str(width), "line_style": dashes}
        layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple(look)))

    return style


def marker(colour: str, shape: str = "circle", size: float = 2.8) -> QgsMarkerSymbol:
    look = {"name": shape, "color": colour, "size": str(size)}
    return QgsMarkerSymbol.createSimple({**look, "outline_color": "white", "outline_width": "0.3"})


def label(layer: QgsVectorLayer, expression: str, placement: Any = None) -> None:
    """Dark text with a white halo, which reads over any map."""
    text = QgsTextFormat()
    text.setSize(9)
    halo = text.buffer()
    halo.setEnabled(True)
    halo.setSize(0.8)
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression, settings.dist = expression, True, 2.0
    settings.setFormat(text)
    if placement is not None:
        settings.placement = placement
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
