"""`python -m riverwell`: add this copy, installed with pip, to QGIS's plugins."""

from __future__ import annotations

import argparse
import os
import shutil
import sys
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent


def _usual_folder() -> Path:
    """The plugins of the default profile, in the newest QGIS that has been started here."""
    if sys.platform == "win32":
        data = Path(os.environ["APPDATA"])
    elif sys.platform == "darwin":
        data = Path.home() / "Library" / "Application Support"
    else:
        data = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local" / "share")
    settings = max((data / "QGIS").glob("QGIS[0-9]"), default=data / "QGIS" / "QGIS3")
    return settings / "profiles" / "default" / "python" / "plugins"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m riverwell", description=__doc__)
    parser.add_argument("plugins", nargs="?", type=Path, help="a profile's python/plugins folder")
    target = (parser.parse_args().plugins or _usual_folder()) / "riverwell"
    try:
        if target.is_symlink():
            target.unlink()
        if target.exists():
            sys.exit(f"{target} exists. Uninstall that copy in QGIS's plugin manager first.")
        target.parent.mkdir(parents=True, exist_ok=True)
        if sys.platform == "win32":  # where a link needs an administrator
            shutil.copytree(_PACKAGE, target)
        else:
            target.symlink_to(_PACKAGE, target_is_directory=True)
    except OSError as error:
        sys.exit(f"{target} cannot be written: {error.strerror}. Name another folder.")
    sys.stdout.write(f"Added {target}. Restart QGIS, and tick Riverwell in the plugin manager.\n")


if __name__ == "__main__":
    main()
