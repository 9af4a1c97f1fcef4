"""`make example`: the main job on the example's layers, through Processing, without a window."""

from __future__ import annotations

import importlib
import os
import sys
import tempfile
from pathlib import Path
from typing import Any

from plugin_loader import load_plugin
from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingFeedback,
    QgsProject,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QRect, QSize, Qt
from qgis.PyQt.QtGui import QColor, QFont, QPainter

FOLDER = Path(sys.argv[1]).resolve()
FLOOD = {"TIME_TO_PEAK": 27, "FLOOD_DURATION": 195, "FLOOD_HEIGHT": 1.8}  # like Cortland's


class Console(QgsProcessingFeedback):
    def pushWarning(self, text: str) -> None:
        print(f"   note: {text}")


def run(algorithm: str, **parameters: Any) -> dict[str, Any]:
    """As a dialog does: outputs join the project, styled. A Path is a file in the folder."""
    values = {
        name: str(FOLDER / value) if isinstance(value, Path) else value
        for name, value in parameters.items()
    }
    processing = importlib.import_module("processing")
    return processing.runAndLoadResults(f"riverwell:{algorithm}", values, feedback=Console())


def layer(source: str) -> QgsMapLayer:
    return next(
        one for one in QgsProject.instance().mapLayers().values() if one.source().endswith(source)
    )


def print_sites(source: str) -> None:
    for site in layer(source).getFeatures():
        point = site.geometry().asPoint()
        print(
            f"   {site['rank']} {site['role']:<5} E {point.x():.0f} N {point.y():.0f}, "
            f"{site['dist_m']:3.0f} m from the bank, amplitude ratio {site['amp_ratio']:.2f}"
        )


def save_map(name: str, caption: str, sources: list[str], extent: QgsRectangle) -> None:
    settings = QgsMapSettings()
    settings.setLayers([layer(source) for source in sources])
    settings.setDestinationCrs(QgsProject.instance().crs())
    settings.setOutputSize(QSize(1400, 820))
    settings.setOutputDpi(130)
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image, strip = job.renderedImage(), QRect(0, 780, 1400, 40)
    painter, font = QPainter(image), QFont()
    font.setPixelSize(19)
    painter.setFont(font)
    painter.fillRect(strip, QColor("white"))
    painter.drawText(strip, Qt.AlignmentFlag.AlignCenter, caption)
    painter.end()
    image.save(str(FOLDER / name))


def around(source: str, half_width: float, north: float = 0) -> QgsRectangle:
    centre, half_height = layer(source).extent().center(), half_width * 820 / 1400
    x, y = centre.x(), centre.y() + north
    return QgsRectangle(x - half_width, y - half_height, x + half_width, y + half_height)


def cortland() -> float:
    river = layer("=river")
    print("1. Distances from the bank")
    run("riverdistances", RIVER=river, WELLS=layer("=wells"), OUTPUT=Path("distances.gpkg"))
    for well in layer("distances.gpkg").getFeatures():
        print(f"   {well['id']}: {well['dist_m']:.1f} m")

    print("2. The Cortland flood (Reynolds 1987), fitted")
    diffusivity = run(
        "fitfloodwave",
        RIVER=river,
        WELLS=layer("distances.gpkg"),
        LEVELS=layer("=levels"),
        STAGE_WELL="A",
        READINGS=2,
        OUTPUT=Path("fitted.gpkg"),
        REPORT=Path("fit.html"),
    )["DIFFUSIVITY"]
    print(f"   diffusivity D = {diffusivity:.0f} m²/d = {diffusivity / 24:.0f} m²/h")

    print("3. The amplitude ratio, mapped")
    site, view = {"RIVER": river, "DIFFUSIVITY": diffusivity, **FLOOD}, around("=wells", 900, -76)
    run("amplituderatio", **site, EXTENT=view, OUTPUT=Path("ratio.tif"), ZONES=Path("zones.gpkg"))

    print("4. Three wells on a transect")
    place = around("=wells", 300).center()
    run(
        "transectwells", **site, SITE=f"{place.x() + 300},{place.y()}", OUTPUT=Path("transect.gpkg")
    )
    print_sites("transect.gpkg")
    save_map(
        "cortland.png",
        "Cortland (schematic): the fitted well, the amplitude ratio with its zones at 0.3 and 0.5, "
        "and the three-well transect",
        ["transect.gpkg", "fitted.gpkg", "=river", "zones.gpkg", "ratio.tif"],
        view,
    )
    return diffusivity


def farm(diffusivity: float) -> None:
    print("5. Wells recommended for that aquifer, on a farm beside a meandering river")
    site = {"RIVER": layer("=meander"), "RIVER_WIDTH": 30, "DIFFUSIVITY": diffusivity, **FLOOD}
    site["RESISTANCE"], view = 50, around("=allowed", 1150, -30)
    run("amplituderatio", **site, EXTENT=view, CELL_SIZE=2, OUTPUT=Path("farm_ratio.tif"))
    errors = run(
        "recommendwells",
        **site,
        FIT_RESISTANCE=True,
        ALLOWED=layer("=allowed"),
        EXCLUDED=layer("=excluded"),
        MIN_SPACING=100,
        NOISE_MEMORY=6,
        OUTPUT=Path("recommended.gpkg"),
        REPORT=Path("recommended.html"),
    )
    print_sites("recommended.gpkg")
    expected = f"D to ±{errors['SE_DIFFUSIVITY']:.1%}, R to ±{errors['SE_RESISTANCE']:.1%}"
    print(f"   expected standard errors: {expected}")
    save_map(
        "map.png",
        f"Three wells on the farm (dashed) should fix {expected}. "
        "The darker the blue, the more of the flood arrives. Schematic.",
        ["recommended.gpkg", "=excluded", "=allowed", "=meander", "farm_ratio.tif"],
        view,
    )


def main() -> None:
    project = QgsProject.instance()
    path = run("createexample", OUTPUT=str(FOLDER))["PROJECT"]
    project.read(path)
    farm(cortland())
    root = project.layerTreeRoot()
    rasters = [one for one in root.layerOrder() if one.providerType() == "gdal"]
    root.setCustomLayerOrder([one for one in root.layerOrder() if one not in rasters] + rasters)
    root.setHasCustomLayerOrder(True)
    project.write(path)
    project.clear()
    print(f"The layers, the project, the reports and map.png are in {FOLDER}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        os.environ.setdefault("XDG_RUNTIME_DIR", profile)
        application = QgsApplication([], True, profile)
        plugin = load_plugin(application)
        main()
