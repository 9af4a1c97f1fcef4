"""Starts QGIS once for a test or benchmark process."""

import functools
import os
import sys
import tempfile


@functools.cache
def start():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from qgis.core import QgsApplication

    app = QgsApplication([], True, tempfile.mkdtemp(prefix="riverwell-profile-"))
    app.initQgis()
    sys.path.append(os.path.join(QgsApplication.pkgDataPath(), "python", "plugins"))
    from processing.core.Processing import Processing

    import riverwell

    Processing.initialize()
    app.plugin = riverwell.classFactory(None)
    app.plugin.initProcessing()
    return app
