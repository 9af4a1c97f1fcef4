"""`make translations`: brings each i18n/riverwell_*.ts up to date with the code, and compiles it.

Qt's own extractors take a string's context from its class, and core has no Qt. So every `tr("…")`
is collected here, into the one context that the plugin asks Qt for.
"""

from __future__ import annotations

import ast
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
CONTEXT = "Riverwell"


def source_files() -> list[Path]:
    folders = (sorted((ROOT / name).rglob("*.py")) for name in ("core", "algorithms", "ui"))
    return [*sorted(ROOT.glob("*.py")), *(path for folder in folders for path in folder)]


def source_strings() -> dict[str, str]:
    """Each translatable string, with the first file that uses it."""
    found: dict[str, str] = {}
    for path in source_files():
        calls = [
            node
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
            if isinstance(node, ast.Call) and getattr(node.func, "id", None) == "tr"
        ]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            if not isinstance(call.args[0], ast.Constant):
                raise SystemExit(f"{path}:{call.lineno}: tr() needs a literal string")
            found.setdefault(call.args[0].value, path.relative_to(ROOT).as_posix())
    return found


def read_catalogue(path: Path) -> dict[str, str]:
    """The translation of each string; empty where it is unfinished."""
    catalogue = {}
    for message in ElementTree.parse(path).iter("message"):
        unfinished = message.find("translation[@type]") is not None
        catalogue[message.findtext("source", "")] = (
            "" if unfinished else message.findtext("translation", "")
        )
    return catalogue


def update_catalogue(path: Path) -> None:
    """Keeps what translators wrote, finished or not, for every string that is still in use."""
    tree = ElementTree.parse(path) if path.exists() else _new_catalogue(path.stem.split("_", 1)[1])
    context = next(tree.iter("context"))
    known = {message.findtext("source"): message for message in context.findall("message")}
    for old in known.values():
        context.remove(old)
    for text, file in source_strings().items():
        message = known.get(text)
        if message is None:
            message = ElementTree.Element("message")
            ElementTree.SubElement(message, "location")
            ElementTree.SubElement(message, "source").text = text
            ElementTree.SubElement(message, "translation", type="unfinished")
        for location in message.iter("location"):
            location.set("filename", f"../{file}")
        context.append(message)
    ElementTree.indent(tree, "  ")
    body = ElementTree.tostring(tree.getroot(), encoding="unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', "utf-8")


def _new_catalogue(language: str) -> ElementTree.ElementTree:
    empty = (
        f'<TS version="2.1" language="{language}"><context><name>{CONTEXT}</name></context></TS>'
    )
    return ElementTree.ElementTree(ElementTree.fromstring(empty))


if __name__ == "__main__":
    added = [ROOT / "i18n" / f"riverwell_{language}.ts" for language in sys.argv[1:]]
    for catalogue_path in sorted({*added, *(ROOT / "i18n").glob("riverwell_*.ts")}):
        update_catalogue(catalogue_path)
        subprocess.run(["/usr/lib/qt5/bin/lrelease", "-nounfinished", catalogue_path], check=True)
