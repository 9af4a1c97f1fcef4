"""Starts QGIS once for a test or benchmark process."""

import functools
import os
import tempfile

from plugin_loader import load_plugin


@functools.cache
def start():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    profile = tempfile.mkdtemp(prefix="riverwell-profile-")
    os.environ["XDG_CONFIG_HOME"] = profile  # or the user's own settings could choose the language
    from qgis.core import QgsApplication, QgsSettings

    app = QgsApplication([], True, profile)
    QgsSettings().setValue("fonts/downloadMissingFonts", False)
    app.plugin = load_plugin(app)
    return app
