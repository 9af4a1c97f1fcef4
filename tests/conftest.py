"""Makes the checkout importable as `riverwell`, whatever its folder is called."""

import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
sys.path.append(str(ROOT / "scripts"))

from plugin_loader import import_checkout  # noqa: E402

import_checkout()
os.environ["PROJ_NETWORK"] = "OFF"  # conda turns it on, and PROJ would then fetch grids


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
