"""Solinst's .xle, which is flat XML, and often not well formed: a site's name may hold a bare &."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ...errors import RiverwellError
from ...translation import tr
from ..cells import Cells, pack
from ..sheet import MAX_ROWS, Sheet, no_readings, too_large
from .describing import HEAD, TextFile, count_notes
from .markup import blocks, element, without_comments


def read_xle(file: TextFile) -> list[Sheet] | None:
    text = file.text
    data = re.search(r"<Data\s*>", file.head, re.IGNORECASE)
    above = text[: data.start()] if data else ""
    channels = re.findall(r"(?is)<(ch\d+)_data_header>(.{0,2000}?)</\1_data_header>", above)
    if data is None or not channels:
        return None
    if not re.search(r"(?i)</Data\s*>", text[-HEAD:]):
        raise RiverwellError(
            tr("The file is cut short."), tr("Export it again from the logger's software.")
        )
    first = re.search(r"<(\w+)", text[data.end() : data.end() + HEAD])
    if first is None:
        raise no_readings()
    end = f"</{first[1]}>"
    if text.count(end) > MAX_ROWS:
        raise too_large()
    headers = {"Date": "Date", "Time": "Time", "ms": "ms"}
    for tag, settings in channels:
        unit = element(settings, "Unit")
        headers[tag] = element(settings, "Identification") + (f" ({unit})" if unit else "")
    logs = (
        _logs(xml, first[1], list(headers)) for xml in blocks(text, end, file.progress, data.end())
    )
    columns = tuple(Cells(column) for column in zip(*filter(None, logs)))
    if not columns:
        raise no_readings()
    count = sum(block.count("\n") + 1 for block in columns[0].blocks)
    sheet = Sheet(
        file.source,
        file.name,
        tuple(headers.values()),
        columns,
        np.arange(1, count + 1),
        separator=";",
        maker="Solinst",
        format="Solinst",
        site=element(above, "Location"),
        notes=count_notes(element(above, "Num_log"), count),
    )
    return [sheet]


def _logs(xml: str, log: str, tags: Sequence[str]) -> list[str]:
    """Each tag's cells, packed."""
    xml = without_comments(xml)
    logs = re.split(rf"<{log}\b", xml)[1:]
    if not logs:
        return []
    packed = []
    for tag in tags:
        spelt = re.search(rf"(?i)<{tag}>", xml[:2000])
        pattern = re.compile(f"{spelt[0] if spelt else f'<{tag}>'}([^<]*)")
        cells = pattern.findall(xml)
        if len(cells) != len(logs):
            cells = [found[1] if found else "" for found in map(pattern.search, logs)]
        packed.append(pack(cells))
    return packed
