"""A report as one self-contained HTML file. Everything given to it is text, never markup."""

from __future__ import annotations

import os
from base64 import b64encode
from collections.abc import Iterable, Sequence
from configparser import ConfigParser
from html import escape
from pathlib import Path
from typing import Any

from ...core.translation import tr
from ..plumbing.delivery import unwritable
from ..plumbing.job import Job
from .plots import Draw, picture, why_no_plots

_STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #222; max-width: 900px; margin: 2em auto;
       padding: 0 1em; }
h1 { font-size: 1.7em; } h2 { font-size: 1.25em; margin-top: 1.8em; border-bottom: 1px solid #ccc; }
h3 { font-size: 1.05em; margin-bottom: .3em; }
table { border-collapse: collapse; margin: .8em 0; font-variant-numeric: tabular-nums; }
th, td { padding: .25em .8em; border-bottom: 1px solid #ddd; text-align: left;
         vertical-align: top; }
th { background: #f1f4f7; }
figure { margin: 1em 0; break-inside: avoid; } img { max-width: 100%; }
figcaption, footer { color: #555; font-size: .9em; } footer { margin-top: 3em; }
.warnings { background: #fff6e5; border-left: 4px solid #e69f00; padding: .6em 1em .6em 2em; }
"""


class Report:
    def __init__(self, title: str) -> None:
        self._title = title
        self._parts = [_element("h1", title)]

    def heading(self, text: str) -> None:
        self._parts.append(_element("h2", text))

    def subheading(self, text: str) -> None:
        self._parts.append(_element("h3", text))

    def paragraph(self, text: str) -> None:
        self._parts.append(_element("p", text))

    def bullets(self, items: Iterable[str], *, warning: bool = False) -> None:
        listed = "".join(_element("li", item) for item in items)
        if listed:
            self._parts.append(('<ul class="warnings">' if warning else "<ul>") + listed + "</ul>")

    def table(self, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
        lines = ["".join(_element("th", cell) for cell in header)] if header else []
        lines += ["".join(_element("td", cell) for cell in row) for row in rows]
        self._parts.append("<table>" + "\n".join(f"<tr>{line}</tr>" for line in lines) + "</table>")

    def figure(self, draw: Draw, caption: str, height: float = 4.2) -> None:
        if reason := why_no_plots():
            self.paragraph(reason)
            return
        source = "data:image/png;base64," + b64encode(picture(draw, height)).decode()
        self._parts.append(
            f'<figure><img alt="{escape(caption)}" src="{source}">'
            f"{_element('figcaption', caption)}</figure>"
        )

    def finish(self, job: Job) -> None:
        """End with what the run was given, and write it as the run's REPORT."""
        self._inputs(job)
        self._write(job.outputs.file("REPORT"))

    def _inputs(self, job: Job) -> None:
        self.heading(tr("Inputs"))
        definitions = job.algorithm.parameterDefinitions()
        shown = [
            (definition.description(), _shown(job, definition))
            for definition in definitions
            if not definition.isDestination() and job.given(definition.name())
        ]
        self.table([], [row for row in shown if row[1]])

    def _write(self, path: Path) -> None:
        version = tr("Made with Riverwell {version}.", version=_version())
        head = f'<meta charset="utf-8">{_element("title", self._title)}<style>{_STYLE}</style>'
        body = "\n".join([*self._parts, _element("footer", version)])
        page = f"<!DOCTYPE html>\n<html><head>{head}</head>\n<body>\n{body}\n</body></html>\n"
        try:
            path.write_text(page, encoding="utf-8")
        except OSError as error:
            raise unwritable(path.name, error.strerror) from None


def _element(tag: str, text: str) -> str:
    return f"<{tag}>{escape(text)}</{tag}>"


def _version() -> str:
    metadata = ConfigParser()
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    return metadata["general"]["version"]


def _shown(job: Job, definition: Any) -> str:
    """A parameter's value in words; empty where it says nothing, as a switch left off does."""
    name, kind = definition.name(), definition.type()
    if kind == "boolean":
        return tr("Yes") if job.flag(name) else ""
    if kind == "number":
        number = job.number(name)
        return "" if number == 0 == definition.defaultValue() else f"{number:.6g}"
    if kind == "enum" and not definition.usesStaticStrings():
        unsaid = name in ("DATE_ORDER", "DECIMAL_MARK") and not job.choice(name)
        return "" if unsaid else definition.options()[job.choice(name)]
    if kind in ("source", "vector"):
        value = job.parameters.get(name)
        if isinstance(value, str) and os.path.isfile(value.partition("|")[0]):
            # A client has no use for our folders.
            return Path(value).name.replace("|layername=", ": ")
        source = job.algorithm.parameterAsSource(job.parameters, name, job.context)
        return "" if source is None else source.sourceName()
    if name == "FILES":  # which need not be layers, and which the report lists itself
        return ""
    if kind == "multilayer":
        return ", ".join(source.sourceName() for source in job.sources(name))
    if kind == "extent":
        return job.algorithm.parameterAsExtent(job.parameters, name, job.context).toString(2)
    return "" if job.text(name) == definition.defaultValue() else job.text(name)
