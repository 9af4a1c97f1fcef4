"""Follows the tutorial in QGIS desktop, and rewrites its pictures in docs/images.

.venv/bin/python tests/desktop/screenshots.py
"""

import sys
import tempfile
from pathlib import Path

TESTS = Path(__file__).resolve().parents[1]


def act(user):
    from qgis.core import QgsProject
    from qgis.PyQt.QtCore import QPoint, Qt
    from qgis.PyQt.QtGui import QPainter
    from qgis.PyQt.QtWidgets import QDockWidget, QToolBar

    def tidy():
        user.iface.messageBar().clearWidgets()
        for dock in user.window.findChildren(QDockWidget):
            if dock.objectName() not in ("Layers", "RiverwellExplorer"):
                dock.hide()

    def run(tool, picture=None):
        dialog = user.open_dialog(tool)
        if picture:
            user.photograph(picture, dialog)
        user.seen[tool], layers = user.run(dialog)
        dialog.close()
        tidy()
        return layers

    def hide(*layers):
        for layer in layers:
            QgsProject.instance().layerTreeRoot().findLayer(layer).setItemVisibilityChecked(False)

    def click(point, east=0, north=0):
        user.wait(lambda: not user.canvas.isDrawing())
        user.click(point.x() + east, point.y() + north)
        return dict(user.settled_answer().facts)

    user.install()
    for bar in user.window.findChildren(
        QToolBar, options=Qt.FindChildOption.FindDirectChildrenOnly
    ):
        bar.setVisible(bar.objectName() in ("mFileToolBar", "mMapNavToolBar", "RiverwellToolbar"))
    user.window.resize(1280, 850)
    user.choose("example")
    tidy()
    user.window.resizeDocks(
        [user.window.findChild(QDockWidget, "Layers")], [300], Qt.Orientation.Horizontal
    )
    user.photograph("example")
    picture, menu = user.window.grab(), user.plugin.desktop.menu
    button = user.plugin.desktop.toolbar.geometry().bottomLeft() + QPoint(10, 0)
    menu.popup(user.window.mapToGlobal(button))
    user.wait()
    painter = QPainter(picture)  # a menu is a window of its own
    painter.drawPixmap(button, menu.grab())
    painter.end()
    menu.close()
    picture.save(str(user.folder / "example.png"))

    run("fitfloodwave", "fit_dialog")
    hide(user.layer("wells"))
    user.choose("explorer")
    user.look_at("wells", 220)
    well = next(user.layer("wells").getFeatures("\"id\" = 'B'")).geometry().asPoint()
    user.seen["well"] = click(well)
    user.photograph("fitted_well")

    user.panel.close()
    maps = run("amplituderatio")
    user.look_at("allowed", 750)
    user.photograph("amplitude")
    hide(*(layer for layer in maps if layer.providerType() != "gdal"))

    sites, worth = sorted(run("recommendwells"), key=lambda layer: layer.providerType() == "gdal")
    user.seen["sites"] = [[str(value) for value in site] for site in sites.getFeatures()]
    hide(worth)
    user.choose("explorer")
    user.panel.form.fill({"EXISTING": sites})
    centre = user.look_at("allowed", 850)
    user.seen["spot"] = click(centre, -400, -330)
    user.photograph("explorer")

    user.panel.form.fill({"EXISTING": None})
    run("fitpumpingtest")
    hide(user.layer("piezometers"))
    user.panel.setUserVisible(True)
    user.look_at("piezometers", 90)
    well = next(user.layer("piezometers").getFeatures()).geometry().asPoint()
    user.seen["piezometer"] = click(well)
    user.photograph("pumping_test")


def main():
    from PIL import Image

    sys.path.append(str(TESTS))
    from support.desktop import run_desktop

    with tempfile.TemporaryDirectory() as folder:
        seen = run_desktop("screenshots.py", folder)
        for name, value in seen.items():
            print(f"{name}: {value}")
        for path in Path(folder).glob("*.png"):
            picture = Image.open(path).convert("RGB")
            small = picture.quantize(256, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE)
            small.save(TESTS.parent / "docs" / "images" / path.name, optimize=True)


if __name__ == "__main__":
    main()
