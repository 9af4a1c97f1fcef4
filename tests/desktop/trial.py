"""A new user's first ten minutes, played inside QGIS desktop. test_desktop.py judges them."""

import sys
import tempfile
import time
from unittest.mock import patch

import qgis.utils
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.tools.dataobjects import createContext
from qgis.core import QgsApplication, QgsProject, QgsRasterLayer
from qgis.gui import QgsModelDesignerDialog
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtWidgets import (
    QApplication,
    QDialog,
    QDockWidget,
    QLabel,
    QMenu,
    QMessageBox,
    QTextEdit,
    QToolBar,
    QVBoxLayout,
)

Button = QMessageBox.StandardButton


def act(user):
    user.wait()
    user.seen["before"] = inventory(user)
    user.install()
    open_example(user)
    provider = QgsApplication.processingRegistry().providerById("riverwell")
    names = [algorithm.name() for algorithm in provider.algorithms()]
    user.seen["dialogs"] = {name: try_dialog(user, name) for name in names}
    map_beside_own_raster(user)
    batch(user)
    use_workbench(user)
    open_from_toolbox(user)
    read_help(user)
    edit_model(user)
    edit_model_without_the_builder(user)
    user.seen["held"] = {kind.__name__: open_held_in(kind, user) for kind in (QDialog, QDockWidget)}
    unload(user)


def inventory(user):
    kinds = (QDockWidget, QToolBar, QMenu)
    names = [one.objectName() for kind in kinds for one in user.window.findChildren(kind)]
    return {
        "widgets": sorted(name for name in names if "Riverwell" in name),
        "plugin menu": [action.text() for action in user.iface.pluginMenu().actions()],
        "map items": len(user.canvas.scene().items()),
        "our map tool": "riverwell" in type(user.canvas.mapTool()).__module__,
        "tasks": QgsApplication.taskManager().countActiveTasks(),
        "provider": QgsApplication.processingRegistry().providerById("riverwell") is not None,
        "modules": [
            name
            for name, module in sys.modules.items()
            if name.startswith("riverwell") and not hasattr(module, "__path__")
        ],
    }


def open_example(user):
    project = QgsProject.instance()
    project.setTitle("unsaved work")
    asked = user.answer(Button.Cancel)
    user.choose("example")
    user.seen["on cancel"] = {"asked": asked, "title": project.title()}
    user.answer(Button.Discard)
    user.choose("example")
    user.seen["example"] = {layer.name(): layer.isValid() for layer in project.mapLayers().values()}
    user.photograph("example")


def try_dialog(user, name):
    began, dialog = time.monotonic(), user.open_dialog(name)
    user.photograph(f"dialog_{name}", dialog)
    tasks, manager = [], QgsApplication.taskManager()
    watch = manager.taskAdded.connect(lambda key: tasks.append(manager.task(key).metaObject()))
    log, layers = user.run(dialog)
    manager.taskAdded.disconnect(watch)
    seen = {"ran": dialog.wasExecuted(), "log": log, "layers": [looks(one) for one in layers]}
    seen["threaded"] = "QgsProcessingAlgRunnerTask" in [task.className() for task in tasks]
    seen["title"] = dialog.windowTitle()
    dialog.close()
    drawn = QgsProject.instance().layerTreeRoot().layerOrder()
    rasters = [isinstance(layer, QgsRasterLayer) for layer in drawn]
    seen["rasters beneath"] = rasters == sorted(rasters)
    QgsProject.instance().removeMapLayers([layer.id() for layer in layers])
    return {**seen, "seconds": time.monotonic() - began}


def map_beside_own_raster(user):
    project = QgsProject.instance()
    own = QgsRasterLayer(str(user.folder / "example.png"), "photo")
    group = project.layerTreeRoot().insertGroup(0, "mine")
    group.addLayer(project.addMapLayer(own, False))
    dialog = user.open_dialog("depletionmap")
    _, layers = user.run(dialog)
    dialog.close()
    user.seen["own group"] = [node.name() for node in group.children()]
    project.removeMapLayers([layer.id() for layer in (own, *layers)])
    project.layerTreeRoot().removeChildNode(group)


def batch(user):
    """Cortland by both methods, in two rows, with the optional outputs left blank."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("riverwell:fitfloodwave")
    dialog = BatchAlgorithmDialog(algorithm, user.window)
    panel, folder = dialog.mainWidget(), tempfile.mkdtemp(dir=QgsApplication.qgisSettingsDirPath())
    panel.addRow()
    for method in (0, 1):
        values = {name: user.layer(name.lower()).id() for name in ("RIVER", "WELLS", "LEVELS")}
        values |= {"STAGE_WELL": "A", "READINGS": 2, "METHOD": method, "LAPLACE_PARAMETER": 0.02}
        for name, value in values.items():
            panel.wrappers[method][panel.parameter_to_column[name]].setParameterValue(
                value, createContext()
            )
        output = panel.tblParameters.cellWidget(method + 1, panel.parameter_to_column["OUTPUT"])
        output.setValue(f"{folder}/{method}.gpkg")
    panel.checkLoadLayersOnCompletion.setChecked(True)
    project, before = QgsProject.instance(), set(QgsProject.instance().mapLayers())
    dialog.show()  # or QGIS takes it for closed, and deletes it
    dialog.runAlgorithm()
    log = dialog.findChild(QTextEdit, "txtLog")  # from QGIS 3.26 the rows run in the background
    user.wait(lambda: "Batch execution completed" in log.toPlainText())
    user.photograph("batch", dialog)
    dialog.close()
    loaded = [layer for key, layer in project.mapLayers().items() if key not in before]
    user.seen["batch"] = sorted(
        one.maximumValue(one.fields().lookupField("D_m2d")) for one in loaded
    )
    project.removeMapLayers([layer.id() for layer in loaded])


def looks(layer):
    seen = {"name": layer.name()}
    if isinstance(layer, QgsRasterLayer):
        return {**seen, "kind": "raster", "renderer": layer.renderer().type()}
    return {
        **seen,
        "kind": {0: "points", 1: "lines", 2: "polygons"}.get(layer.geometryType(), "table"),
        "labelled": layer.labelsEnabled(),
        "aliases": sum(bool(field.alias()) for field in layer.fields()),
    }


def use_workbench(user):
    hands = user.workbench()
    page = hands.press(hands.open("design").recommend_button)
    user.seen["design"] = {"wells": page.table.rows, "problems": page.problem.said}
    user.photograph("design")
    for kind in ("A flood or a tide", "A pumping test"):
        hands.open("records")
        hands.choose("TEST", kind)
        page = hands.press(hands.open("fit").fit_button)
        user.seen[kind] = page.outcome.results
        user.photograph(kind)


def open_from_toolbox(user):
    import processing

    dialog = processing.createAlgorithmDialog(
        "riverwell:recommendwells", {"RIVER": user.layer("meander")}
    )
    dialog.show()
    user.wait()
    user.seen["toolbox labels"] = [one.text() for one in dialog.findChildren(QLabel)]
    user.seen["toolbox said"] = user.answer(Button.Ok)
    user.run(dialog)
    dialog.close()


def read_help(user):
    user.choose("help")
    manual = user.plugin.desktop.manual
    user.photograph("help", manual)
    page = manual.browser.toPlainText()
    picture = manual.browser.loadResource(2, QUrl("images/design.png"))
    user.seen["help"] = {"page": page, "picture": bool(picture), "pages": manual.pages.count()}
    manual.browser.anchorClicked.emit(QUrl("#missing-packages"))
    user.seen["help"]["scrolled"] = manual.browser.verticalScrollBar().value()
    user.photograph("help_end", manual)


def edit_model(user):
    user.choose("edit_land_to_design")
    windows = QApplication.topLevelWidgets()
    builder = next(one for one in windows if isinstance(one, QgsModelDesignerDialog))
    builder.resize(1300, 850)
    user.photograph("model", builder)
    model = builder.model()
    user.seen["model"] = {"steps": len(model.childAlgorithms()), "file": model.sourceFilePath()}
    user.seen["model"]["faults"] = model.validate()[1]
    builder.close()


def edit_model_without_the_builder(user):
    """As where QGIS has moved it out of Python's reach. Twice: a copy may have been edited."""
    with patch.dict(sys.modules, {"processing.modeler.ModelerDialog": None}):
        for _ in range(2):
            user.choose("edit_land_to_design")
    own = QgsApplication.processingRegistry().providerById("model").algorithms()
    user.seen["copies"] = {one.name(): len(one.childAlgorithms()) for one in own}
    user.seen["copy notice"] = user.notices()[0]
    user.photograph("model_copy")


def open_held_in(kind, user):
    """QGIS's own dialog, put in a window or a dock as QGIS 4.2 puts it."""
    import processing

    holder, create = kind(user.window), processing.createAlgorithmDialog

    def create_held(*arguments):
        dialog = create(*arguments)
        dialog.setParent(holder, Qt.WindowType.Widget)
        if kind is QDockWidget:
            holder.setWidget(dialog)
            user.iface.addDockWidget(Qt.DockWidgetArea.LeftDockWidgetArea, holder)
        else:
            QVBoxLayout(holder).addWidget(dialog)
        holder.hide()
        return dialog

    with patch.object(processing, "createAlgorithmDialog", create_held):
        dialog = user.open_dialog("recommendwells")
    seen = {"shown": holder.isVisible(), "width": holder.width()}
    seen["tidied"] = "Flood's duration (h)" in [one.text() for one in holder.findChildren(QLabel)]
    sys.modules["riverwell.ui.dialogs"].close_dialog(dialog)
    seen["closed alone"] = not holder.isVisible() and user.window.isVisible()
    holder.deleteLater()
    return seen


def unload(user):
    """In the middle of a solution, with a dialog open."""
    user.open_dialog("riverdistances")
    hands = user.workbench()
    hands.open("design")
    hands.choose("TEST", "A flood or a tide").recommend_button.click()
    user.seen["busy at unloading"] = user.panel.busy
    qgis.utils.unloadPlugin("riverwell")
    user.wait(lambda: not QgsApplication.taskManager().countActiveTasks(), 10)
    QgsProject.instance().clear()  # anything still listening would now raise an error
    user.wait()
    user.seen["after"] = inventory(user)
    qgis.utils.loadPlugin("riverwell")
    user.seen["starts again"] = qgis.utils.startPlugin("riverwell")
    provider = QgsApplication.processingRegistry().providerById("riverwell")
    user.seen["algorithms again"] = [algorithm.name() for algorithm in provider.algorithms()]
    user.choose("example")
    hands = user.workbench()
    page = hands.press(hands.open("design").recommend_button)  # and QGIS is closed with it open
    user.seen["after reloading"] = page.table.rows or page.problem.said
