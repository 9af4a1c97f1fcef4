"""Starts QGIS once for a test or benchmark process."""

import functools
import os
import tempfile

from plugin_loader import load_plugin


@functools.cache
def start():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from qgis.core import QgsApplication

    app = QgsApplication([], True, tempfile.mkdtemp(prefix="riverwell-profile-"))
    app.plugin = load_plugin(app)
    return app
