"""Diver's .mon and Solinst's .lev: [sections] of settings, then [Data] with no header."""

from __future__ import annotations

import re
from dataclasses import replace

from ...errors import RiverwellError
from ...translation import tr
from ..cells import tidy
from ..delimited import split_text
from ..sheet import Sheet
from .describing import TextFile, count_notes

_DATA = re.compile(r"^\[data\][^\n]*\n(?:\s*(\d+)[ \t,;]*\n)?", re.IGNORECASE | re.MULTILINE)


def read_sections(file: TextFile) -> list[Sheet] | None:
    data = _DATA.search(file.head)
    if data is None:
        return None
    text = file.text
    above = text[: data.start()]
    channels: dict[int, str] = {}
    for section in re.finditer(r"(?im)^\[channel (\d+).*((?:\n(?!\[).*)*)", above):
        pairs = (line.partition("=") for line in section[2].split("\n"))
        settings = {tidy(key).casefold(): tidy(value) for key, _, value in pairs}
        stated = (
            settings.get(key, "") for key in ("unit", "reference level", "reference", "range")
        )
        unit = next(filter(None, (value.lstrip("-+0123456789., ") for value in stated)), "")
        identification = re.sub(r"^\d+: ?", "", settings.get("identification", ""))
        channels[int(section[1])] = f"{identification} ({unit})" if unit else identification
    first_row = text.count("\n", 0, data.end()) + 1
    sheet = split_text(file.source, file.name, text[data.end() :], file.progress, first_row)
    names = [channels[number] for number in sorted(channels)]
    times = [
        {"date": "Date", "clock": "Time"}[kind] for kind in sheet.kinds if kind in ("date", "clock")
    ]
    if len(times) + len(names) >= len(sheet.headers):
        sheet = replace(sheet, headers=(*times, *names)[: len(sheet.headers)])
    elif not any(sheet.headers):
        raise RiverwellError(
            tr("The file has more columns of readings than its header has channels."),
            tr("Export it again from the logger's software."),
        )
    count = sum(len(re.findall(r"\n *\d", f"\n{block}")) for block in sheet.columns[0].blocks)
    preamble = tuple(filter(None, map(tidy, above.split("\n"))))
    notes = count_notes(data[1] or "", count)
    return [replace(sheet, preamble=preamble, particulars=(), notes=notes)]
