"""The Python packages that QGIS may lack, and how to get them. This module needs none of them."""

from __future__ import annotations

import importlib
import platform
import sys
from collections.abc import Sequence
from enum import Enum, auto
from pathlib import Path

from ...core.translation import tr

# A package that is there but cannot load its compiled part is as good as missing.
_PROBES = ("numpy", "scipy.special", "shapely.geometry", "pyproj")


class Platform(Enum):
    """How QGIS was installed."""

    OSGEO4W = auto()
    WINDOWS = auto()  # the standalone installer
    MACOS = auto()
    FLATPAK = auto()
    DEBIAN = auto()
    FEDORA = auto()
    CONDA = auto()
    OTHER = auto()


def missing_packages() -> list[str]:
    missing = []
    for module in _PROBES:
        try:
            importlib.import_module(module)
        except (ImportError, OSError, ValueError):
            missing.append(module.partition(".")[0])
    return missing


def how_to_install(missing: Sequence[str]) -> str:
    """Plain text for this computer, with any command on a line of its own."""
    where = find_platform(platform.system(), Path(sys.prefix), Path("/"))
    return "\n\n".join([what_is_missing(missing), remedy(missing, where), tr("Then restart QGIS.")])


def what_is_missing(missing: Sequence[str]) -> str:
    return tr(
        "Riverwell needs Python packages that this QGIS lacks: {names}.", names=", ".join(missing)
    )


def find_platform(system: str, python: Path, root: Path) -> Platform:
    """From the system's name, Python's folder and the root of the file system."""
    if (python / "conda-meta").is_dir():
        return Platform.CONDA
    if system == "Windows":
        return Platform.OSGEO4W if "osgeo4w" in str(python).lower() else Platform.WINDOWS
    if system == "Darwin":
        return Platform.MACOS
    if (root / ".flatpak-info").exists():
        return Platform.FLATPAK
    if (root / "etc/debian_version").exists():
        return Platform.DEBIAN
    return Platform.FEDORA if (root / "etc/fedora-release").exists() else Platform.OTHER


def remedy(missing: Sequence[str], where: Platform) -> str:
    names, prefixed = " ".join(missing), " ".join(f"python3-{name}" for name in missing)
    terminal = tr("Run this in a terminal:")
    step, command = {
        Platform.OSGEO4W: (tr("Run OSGeo4W Setup, choose Advanced Install, and add:"), prefixed),
        Platform.WINDOWS: (
            tr("Open the OSGeo4W Shell from the QGIS folder of the Start menu, and run:"),
            f"python -m pip install --user {names}",
        ),
        Platform.MACOS: (
            tr("Install the newest QGIS from qgis.org, or run this in a terminal:"),
            f'"{_mac_python()}" -m pip install --user {names}',
        ),
        Platform.FLATPAK: (
            terminal,
            f"flatpak run --command=pip3 org.qgis.qgis install --user {names}",
        ),
        Platform.DEBIAN: (terminal, f"sudo apt install {prefixed}"),
        Platform.FEDORA: (terminal, f"sudo dnf install {prefixed}"),
        Platform.CONDA: (terminal, f'conda install -p "{sys.prefix}" -c conda-forge {names}'),
        Platform.OTHER: (tr("Add these to QGIS's Python with your package manager:"), names),
    }[where]
    return f"{step}\n{command}"


def _mac_python() -> Path:
    """Inside the application, `sys.executable` is QGIS itself."""
    folder = Path(sys.executable).parent
    found = (folder / name for name in ("bin/python3", "python", "python3"))
    return next((one for one in found if one.exists()), Path(sys.prefix, "bin", "python3"))
