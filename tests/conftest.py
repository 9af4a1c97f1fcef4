"""Makes the checkout importable as `riverwell`, whatever its folder is called."""

import importlib.util
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]

if "riverwell" not in sys.modules:
    spec = importlib.util.spec_from_file_location(
        "riverwell", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["riverwell"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["riverwell"])


@pytest.fixture(scope="session")
def published():
    """The folder of tables from the reports."""
    return ROOT / "tests" / "data"


@pytest.fixture(scope="session")
def public():
    """The folder of other people's files, which this project may not hold."""
    folder = ROOT.parent / "shared" / "data" / "public"
    if not folder.is_dir():
        pytest.skip("needs third-party data that is not distributed with Riverwell")
    return folder


@pytest.fixture(scope="session")
def qgis_app():
    """Real QGIS, without a window, with Processing and the plugin loaded."""
    from support import qgis_session

    return qgis_session.start()
