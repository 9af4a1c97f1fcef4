"""`make zip`: the installable ZIP. It needs only Python's own library, and repeats to the byte."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
_FILES = ("__init__.py", "__main__.py", "plugin.py", "metadata.txt", "LICENSE", "README.md")
_FOLDERS = ("algorithms", "core", "docs", "i18n", "models", "ui")
_KINDS = {".py", ".csv", ".md", ".png", ".svg", ".ts", ".qm", ".model3"}


def shipped_files() -> list[Path]:
    found = [path for folder in _FOLDERS for path in (ROOT / folder).rglob("*")]
    return sorted([*(ROOT / name for name in _FILES), *(p for p in found if p.suffix in _KINDS)])


def make_zip(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"riverwell-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for path in shipped_files():
            entry = zipfile.ZipInfo(f"riverwell/{path.relative_to(ROOT).as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)
    return target


if __name__ == "__main__":
    print(make_zip(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"))
