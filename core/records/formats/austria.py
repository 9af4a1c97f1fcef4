"""Austria's eHYD."""

from __future__ import annotations

import re
from dataclasses import replace

from ..cells import tidy
from ..delimited import split_text
from ..sheet import Sheet
from .describing import Part, TextFile, measured, series_sheet


def read_ehyd(file: TextFile) -> list[Sheet] | None:
    """Settings, among them dated tables of the gauge's zero; then “Werte:” and the readings."""
    start = re.search(r"(?m)^Werte:[ ;]*\n", file.head)
    if start is None or "HZB-Nummer:" not in file.head:
        return None
    above = file.head[: start.start()]
    stated = {key: tidy(value) for key, value in re.findall(r"(?m)^([\w-]+): *;(.*)", above)}
    quantity = re.split("[,;]", stated.get("Exportzeitreihe", ""))[0]
    measure = measured(quantity or "value", stated.get("Einheit", "").strip("[]; "))
    site, number = (stated.get(key, "").strip("; ") for key in ("Messstelle", "HZB-Nummer"))
    text = f"time;value\n{file.text[start.end() :]}"
    table = split_text(file.source, file.name, text, file.progress, above.count("\n") + 1)
    sheet = series_sheet(file, "eHYD", Part(site, number, measure=measure), ([], []))
    return [replace(sheet, columns=table.columns, rows=table.rows, separator=";", date_order="dmy")]
