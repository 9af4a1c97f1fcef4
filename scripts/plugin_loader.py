"""Loads this checkout as the package `riverwell`, whatever its folder is called."""

from __future__ import annotations

import importlib
import importlib.util
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]


def import_checkout() -> Any:
    if "riverwell" not in sys.modules:
        spec = importlib.util.spec_from_file_location(
            "riverwell", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
        )
        if spec is None or spec.loader is None:
            raise ImportError(f"{ROOT} is not a checkout of Riverwell")
        sys.modules["riverwell"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["riverwell"])
    return sys.modules["riverwell"]


def load_plugin(application: Any) -> Any:
    """Start QGIS and Processing as `qgis_process` would. Keep the plugin that is returned."""
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath(), "python", "plugins")))
    importlib.import_module("processing.core.Processing").Processing.initialize()
    plugin = import_checkout().classFactory(None)
    plugin.initProcessing()
    return plugin
