"""Follows the tutorial in QGIS desktop, and rewrites its pictures in docs/images.

.venv/bin/python tests/desktop/screenshots.py
"""

import sys
import tempfile
from pathlib import Path

TESTS = Path(__file__).resolve().parents[1]


def act(user):
    from qgis.PyQt.QtCore import QPoint, Qt
    from qgis.PyQt.QtGui import QPainter
    from qgis.PyQt.QtWidgets import QDockWidget

    user.install()
    user.window.resize(1280, 850)
    user.choose("example")
    hands = user.workbench()
    user.tidy()
    layers = user.window.findChild(QDockWidget, "Layers")
    user.window.resizeDocks([layers], [270], Qt.Orientation.Horizontal)
    user.canvas.zoomToFullExtent()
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

    layers.hide()
    page = hands.press(hands.open("design").recommend_button)
    user.seen["recommended"] = page.errors.rows
    user.look_at("allowed", 560)
    first, second = (well.place for well in page.wells[:2])
    hands.drag_map(first, (second.x() + 20, second.y() + 50))
    user.seen["dragged"] = page.errors.rows, page.table.said
    user.photograph("design")
    hands.press(page.reset_button)
    page.count.setValue(6)
    user.seen["six"] = hands.wait().errors.rows

    page = hands.open("records")
    user.look_at("wells", 110)
    user.photograph("records")
    page = hands.press(hands.open("fit").fit_button)
    user.seen["Cortland"] = page.results.title, page.results.rows, page.results.said
    user.photograph("flood_fit")

    hands.open("records")
    hands.choose("TEST", "A pumping test")
    page = hands.open("fit")
    hands.pick(page.axes, "Log-log")
    page.derivative.trigger()
    hands.press(page.fit_button)
    user.look_at("pumped_well", 50)
    user.seen["pumping"] = page.results.title, page.results.rows, page.results.said
    user.photograph("pumping_test")

    user.panel.close()
    layers.show()
    dialog = user.open_dialog("amplituderatio")
    user.run(dialog)
    dialog.close()
    user.tidy()
    user.look_at("allowed", 750)
    user.photograph("amplitude")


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
