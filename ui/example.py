"""Opening the example, and the values with which the menu's dialogs open on it."""

from __future__ import annotations

import importlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ..algorithms.outputs.example import GEOPACKAGE, PROJECT
from ..core import example
from ..core.translation import tr


@dataclass(frozen=True)
class _ExampleLayer:
    """One of the example's layers, by its name in the GeoPackage."""

    name: str


_FLOOD = {"DIFFUSIVITY": 35_500, "TIME_TO_PEAK": 27, "FLOOD_DURATION": 195, "FLOOD_HEIGHT": 1.8}
_CORTLAND = {
    **_FLOOD,
    "RIVER": _ExampleLayer("river"),
    "WELLS": _ExampleLayer("wells"),
    "LEVELS": _ExampleLayer("levels"),
    "READINGS": 2,
    "STAGE_WELL": "A",
    "FILES": [str(example.CORTLAND_RECORD)],
}
_FARM = {
    **_FLOOD,
    "RIVER": _ExampleLayer("meander"),
    "RIVER_WIDTH": 30,
    "ALLOWED": _ExampleLayer("allowed"),
    "EXCLUDED": _ExampleLayer("excluded"),
    "MIN_SPACING": 100,
    "NOISE_MEMORY": 6,
    "TIME": 240,
}
_PUMPING = {
    "RIVER": _ExampleLayer("pumping_river"),
    "PUMPING_WELLS": _ExampleLayer("pumped_well"),
    "WELLS": _ExampleLayer("piezometers"),
    "LEVELS": _ExampleLayer("drawdowns"),
    "READINGS": 2,
    "RATE": example.PUMPING_RATE,
}
_PLANNED_PUMPING = {
    **_PUMPING,
    "TRANSMISSIVITY": 4600,
    "STORATIVITY": 0.078,
    "PUMP_DURATION": 24,
    "TIME": 24,
}
_VALUES: dict[str, dict[str, Any]] = {
    "importrecords": _CORTLAND,
    "riverdistances": _CORTLAND,
    "imagewells": _PUMPING,
    "amplituderatio": _FARM,
    "simulatefloodwave": _CORTLAND,
    "simulatepumping": _PLANNED_PUMPING,
    "streamdepletion": {**_PUMPING, "DIFFUSIVITY": 59_000, "PUMP_DURATION": 24},
    "depletionmap": _FARM,
    "recommendwells": _FARM,
    "transectwells": _CORTLAND,
    "scorenetwork": _CORTLAND,
    "recommendpiezometers": _PLANNED_PUMPING,
    "fitfloodwave": _CORTLAND,
    "fitpumpingtest": {**_PUMPING, "FIT_DISTANCE": True},
    "records_to_wells": _CORTLAND,
    "pumping_to_depletion": {**_PUMPING, "FIT_DISTANCE": True},
    "land_to_design": _FARM,
    "explorer": _FARM,
}


def open_example(iface: Any) -> bool:
    """QGIS first offers to save the open project. A copy opened earlier is reused as it was left,
    since the user may have saved work in it."""
    folder = Path(QgsApplication.qgisSettingsDirPath(), "riverwell_example")
    if not iface.newProject(True):
        return False
    if not ((folder / PROJECT).is_file() and (folder / GEOPACKAGE).is_file()):
        try:
            processing = importlib.import_module("processing")
            processing.run("riverwell:createexample", {"OUTPUT": str(folder)})
        except QgsProcessingException as error:
            iface.messageBar().pushCritical("Riverwell", str(error))
            return False
    if not iface.addProject(str(folder / PROJECT)):
        return False
    hint = tr("Choose any tool from the Riverwell menu: it opens filled in for this example.")
    iface.messageBar().pushInfo("Riverwell", hint)
    return True


def example_values(tool: str) -> dict[str, Any]:
    """Values that suit the example, if it is open. Left alone, QGIS would fill a dialog with the
    first layer of each kind, and so mix up the three sites."""
    layers = {
        layer.source().rpartition(f"{GEOPACKAGE}|layername=")[2]: layer
        for layer in QgsProject.instance().mapLayers().values()
        if isinstance(layer, QgsVectorLayer) and GEOPACKAGE in layer.source()
    }
    values = dict(_VALUES.get(tool, {}))
    for name, value in values.items():
        if isinstance(value, _ExampleLayer):
            if value.name not in layers:
                return {}
            values[name] = layers[value.name]
    if tool == "transectwells":
        middle, crs = values["WELLS"].extent().center(), values["WELLS"].crs().authid()
        values["SITE"] = f"{middle.x() + 300:.0f},{middle.y():.0f} [{crs}]"
    if tool in ("amplituderatio", "depletionmap"):
        farm, values["CELL_SIZE"] = values["ALLOWED"], 4
        box = farm.extent().buffered(500)
        sides = (box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum())
        values["EXTENT"] = f"{','.join(f'{side:.0f}' for side in sides)} [{farm.crs().authid()}]"
    return values


def sink_rasters() -> None:
    """QGIS puts a result at the top of the first group, where a raster hides the whole example."""
    root = QgsProject.instance().layerTreeRoot()
    for node in root.findLayers():
        if isinstance(node.layer(), QgsRasterLayer) and node.parent() is not root:
            groups = [row for row, one in enumerate(root.children()) if one.children()]
            root.insertChildNode(groups[-1] + 1, node.clone())
            node.parent().removeChildNode(node)
