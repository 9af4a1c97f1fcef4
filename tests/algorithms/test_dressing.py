"""Results as they join the project: legends, labels and names."""

import numpy as np
import pytest
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsLayerTreeModel,
    QgsPalLayerSettings,
    QgsProject,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import Qt
from support.maps import load
from support.runs import straight_river, wells

FLOOD = {"DIFFUSIVITY": 1e4, "TIME_TO_PEAK": 24, "FLOOD_DURATION": 96}
MAP = {**FLOOD, "EXTENT": "-200,200,0,300", "CELL_SIZE": 10}


def node(layer):
    return QgsProject.instance().layerTreeRoot().findLayer(layer)


def labels():
    found = []
    for layer in QgsProject.instance().mapLayers().values():
        for feature in layer.getFeatures() if layer.labelsEnabled() else ():
            context = QgsExpressionContext()
            context.setFeature(feature)
            found.append(QgsExpression(layer.labeling().settings().fieldName).evaluate(context))
    return sorted(found)


def test_a_legend_has_a_title_and_round_limits(tmp_path):
    lag = load(
        "amplituderatio", ["LAG"], RIVER=straight_river(), **MAP, OUTPUT=str(tmp_path / "a.tif")
    )["LAG"]
    model = QgsLayerTreeModel(QgsProject.instance().layerTreeRoot())
    title = model.layerLegendNodes(node(lag))[0].data(Qt.ItemDataRole.DisplayRole)
    assert title == "Lag of the peak (h)"
    most, shown = (
        lag.dataProvider().bandStatistics(1).maximumValue,
        lag.renderer().classificationMax(),
    )
    assert most <= shown < 1.5 * most
    assert shown == pytest.approx(float(f"{shown:.2g}"))


def test_the_worth_does_not_hide_the_amplitude_map():
    def worth():
        return load(
            "recommendwells",
            ["OUTPUT", "WORTH"],
            RIVER=straight_river(),
            **MAP,
            INTERVAL=4,
            HETEROGENEITY=0,
        )["WORTH"]

    alone = worth()
    assert node(alone).isVisible()
    shader = alone.renderer().shader()
    alpha = [shader.shade(one)[4] for one in np.linspace(0, shader.maximumValue(), 9)]
    assert (alpha[0], max(alpha) < 180) == (0, True)
    QgsProject.instance().clear()
    load("amplituderatio", RIVER=straight_river(), **MAP)
    assert not node(worth()).isVisible()


def test_a_second_result_takes_over_the_labels_and_gets_its_own_name():
    inputs = {"RIVER": straight_river(), "WELLS": wells({"A": (0, 50), "B": (0, 90)})}
    first = load("riverdistances", **inputs)["OUTPUT"]
    second = load("riverdistances", **inputs, RIVER_WIDTH=20)["OUTPUT"]
    assert labels() == ["A: 40 m", "B: 80 m"]
    assert second.name() == f"{first.name()} 2"


def test_the_users_own_labels_are_left_alone_and_not_repeated():
    own, settings = wells({"A": (0, 50)}), QgsPalLayerSettings()
    settings.fieldName = "id"
    own.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    own.setLabelsEnabled(True)
    QgsProject.instance().addMapLayer(own)
    load("riverdistances", RIVER=straight_river(), WELLS=own)
    assert labels() == ["50 m", "A"]
