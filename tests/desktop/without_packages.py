"""Installing the plugin in a QGIS desktop that lacks a package. test_desktop.py judges it."""

from qgis.PyQt.QtWidgets import QMessageBox, QPushButton


def act(user):
    user.install()
    user.wait()
    notice = user.iface.messageBar().currentItem()
    user.seen["notice"] = notice.text()
    user.seen["menu"] = [one.text() for one in user.plugin.desktop.menu.actions() if one.text()]
    user.photograph("notice")
    notice.findChild(QPushButton).click()
    box = user.plugin.desktop.menu.findChild(QMessageBox)
    user.photograph("advice", box)
    user.seen["advice"] = box.text()
    user.choose("help")
    user.plugin.unload()
    user.wait()
    user.seen["notices after unloading"] = len(user.iface.messageBar().items())
