"""The formats of loggers and agencies: what each says above its table, and how it is laid out."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..errors import RiverwellError
from ..progress import Progress
from ..translation import tr
from .cells import Cells, pack, tidy
from .delimited import split_text
from .headers import Role, parse_header
from .sheet import MAX_ROWS, Sheet, no_readings, too_large
from .zones import find_zone

USGS = "USGS"
_HEAD = 200_000  # characters within which a format shows itself
# What the makers' programs write, and not what a person might put in a title.
_MAKERS = {
    "In-Situ": r"^in-situ inc|^application.*situ|^(device|unit name)[^\n]* (\w+ ?)?troll",
    "HOBO": r"^plot title|LGR S/N|^# date[ -]time",
    "Solinst": r"^serial[_ ]number:?$|^\[instrument info",
    "Diver": r"^data file for datalogger|^\[logger settings|^date/time (pressure|water head) ?\[",
}
_SITE_KEYS = (
    "well(?: id| name)?",
    "location(?: name|(?! name))",
    "plot title",
    "site(?: name)?",
    "station",
)
_NO_SITE = re.compile(
    r"|default (site|location)|device location|<.*name>|.*:|channel \d", re.IGNORECASE
)
_ZONE = re.compile(
    r"^#? ?(?:time ?zone|time offset|utc offset|instrument number(?= ?= ?UTC)) ?[:= ] ?(.+)",
    re.IGNORECASE,
)
_DATA_SECTION = re.compile(
    r"^\[data\][^\n]*\n(?:\s*(\d+)[ \t,;]*\n)?", re.IGNORECASE | re.MULTILINE
)
_RDB_FORMATS = re.compile(r"^(?:\d*[sdn]\t)+\d*[sdn][ \t]*$", re.MULTILINE)
_USGS_COLUMNS = {
    "lev_dt": "date",
    "lev_tm": "time",
    "lev_va": "Depth to water (ft)",
    "sl_lev_va": "Water level above datum (ft)",
    "00060": "Discharge (cfs)",
    "00065": "Gage height (ft)",
    "30207": "Gage height (m)",
    "30210": "Depth to water (m)",
    "72019": "Depth to water (ft)",
    **dict.fromkeys(("62610", "62611", "62614", "62615", "63160", "72020"), "Elevation (ft)"),
}


def parse_text(source: str, name: str, text: str, progress: Progress) -> list[Sheet]:
    """The tables in a text file. Only the USGS puts several in one."""
    head = text[:_HEAD]
    if re.match(r"\s*<(\?xml|!|body_xle|html)", head, re.IGNORECASE):
        return [_xle(source, name, text, progress)]
    if _RDB_FORMATS.search(head):
        return list(_rdb(source, name, text, progress))
    section = _DATA_SECTION.search(head)
    if section:
        return [recognise(_sections(source, name, text, section, progress))]
    return [recognise(split_text(source, name, text, progress))]


def recognise(sheet: Sheet) -> Sheet:
    """The sheet with what its preamble says: the logger, the well, the zone and the units."""
    lines = sheet.preamble
    everything = "\n".join([*lines, " ".join(sheet.headers)])
    makers = (name for name, sign in _MAKERS.items() if re.search(sign, everything, re.I | re.M))
    zones = (found[1] for found in map(_ZONE.match, lines) if found and find_zone(found[1]))
    maker = next(makers, "") if _has_channels(sheet) else ""
    return replace(
        sheet,
        maker=maker,
        site=_site(lines, maker),
        zone=next(zones, ""),
        headers=tuple(_with_unit(header, lines) for header in sheet.headers),
    )


def _has_channels(sheet: Sheet) -> bool:
    """Rather than a column for each well, pasted under one logger's preamble."""
    headers = [
        parse_header(text) for text, kind in zip(sheet.headers, sheet.kinds) if kind and text
    ]
    wells = [
        header
        for header in headers
        if header.role is Role.UNKNOWN and not header.name.endswith((")", "]"))
    ]
    return len(wells) < 2 or any(header.role in (Role.LEVEL, Role.PRESSURE) for header in headers)


def _site(lines: Sequence[str], maker: str) -> str:
    # In-Situ's programs put the value in the next cell, and Solinst's on the next line.
    gap = " ?[:=] ?| |$" if maker else " ?[:=] ?"
    for key in _SITE_KEYS:
        for line, following in zip(lines, [*lines[1:], ""]):
            found = re.fullmatch(rf"(?i)#? ?{key}(?:{gap})(?!properties|id )(.*)", line)
            if found is None:
                continue
            site = found[1].strip('" ')
            if not site and maker == "Solinst" and "=" not in line and parse_header(following).own:
                site = following
            if not _NO_SITE.fullmatch(site):
                return site
    return ""


def _with_unit(header: str, lines: Sequence[str]) -> str:
    """Solinst lists each channel above the table, with its unit a line or two below its name."""
    parsed = parse_header(header)
    if parsed.unit or parsed.role is Role.TIME or not header:
        return header
    for index, line in enumerate(lines):
        if re.fullmatch(rf"(?i)(identification ?[:=]? ?)?{re.escape(header)}", line):
            found = re.search(r"(?im)^unit[:= \n]+(.+)", "\n".join(lines[index + 1 : index + 5]))
            if found:
                return f"{header} ({found[1]})"
    return header


def _sections(source: str, name: str, text: str, data: re.Match[str], progress: Progress) -> Sheet:
    """Diver's .mon and Solinst's .lev: [sections] of settings, then [Data] with no header."""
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
    sheet = split_text(source, name, text[data.end() :], progress, first_row)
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
    return replace(
        sheet,
        preamble=tuple(filter(None, map(tidy, above.split("\n")))),
        notes=_count_notes(data[1] or "", count),
    )


def _count_notes(stated: str, count: int) -> tuple[str, ...]:
    if not re.fullmatch("[0-9]{1,9}", stated) or int(stated) == count:
        return ()
    return (
        tr(
            "The header promises {stated} readings, but the file has {count}.",
            stated=int(stated),
            count=count,
        ),
    )


def _rdb(source: str, name: str, text: str, progress: Progress) -> Iterator[Sheet]:
    """Comments, a header, a row of formats and the readings; and the same again for each site."""
    formats = list(_RDB_FORMATS.finditer(text))
    starts = [text.rfind("\n", 0, max(found.start() - 1, 0)) + 1 for found in formats]
    comments = "\n".join(map(tidy, re.findall(r"(?m)^#.*", text)))
    row, counted = 1, 0
    for found, start, end in zip(formats, starts, [*starts[1:], len(text)]):
        row, counted = row + text.count("\n", counted, start), start
        body = re.sub(r"(?m)^#.*", "", text[found.end() : end])
        if body.strip():
            columns = text[start : found.start()].rstrip("\n").split("\t")
            header = "\t".join(_usgs_header(column.strip(), comments) for column in columns)
            sheet = split_text(source, name, f"{header}\n{body}", progress, row)
            yield replace(sheet, maker=USGS)


def _usgs_header(column: str, comments: str) -> str:
    """A column such as 69928_00065 has the codes of a series, a parameter and any statistic."""
    code = re.fullmatch(r"\d+_(\d{5})(_\d{5})?", column)
    if code is None:
        return _USGS_COLUMNS.get(column, column)
    if code[1] in _USGS_COLUMNS:
        return f"{_USGS_COLUMNS[code[1]]} {column}"
    numbers = " +".join(column.split("_"))
    described = re.search(rf"(?m)^# +{numbers} +(.+)", comments)
    words = described[1] if described else ""
    length = re.search(r"\b(feet|meters)\b(?! per)", words)
    return f"{words} ({length[1]}) {column}" if length else f"{words} {column}".strip()


def _xle(source: str, name: str, text: str, progress: Progress) -> Sheet:
    """Solinst's XML. It is flat, and often not well formed (a bare & in a site's name), so it is
    read by its tags. No entity is ever expanded."""
    if re.search("<!(?:ENTITY|DOCTYPE(?! html))", text):
        raise declares_entities()
    data = re.search(r"<Data\s*>", text[:_HEAD], re.IGNORECASE)
    above = text[: data.start()] if data else ""
    channels = re.findall(r"(?is)<(ch\d+)_data_header>(.{0,2000}?)</\1_data_header>", above)
    if data is None or not channels:
        raise RiverwellError(
            tr("This is XML or HTML, but not a Solinst file with readings."),
            tr("Export it as CSV from the program that made it."),
        )
    if not re.search(r"(?i)</Data\s*>", text[-_HEAD:]):
        raise RiverwellError(
            tr("The file is cut short."), tr("Export it again from the logger's software.")
        )
    first = re.search(r"<(\w+)", text[data.end() : data.end() + _HEAD])
    if first is None:
        raise no_readings()
    end = f"</{first[1]}>"
    if text.count(end) > MAX_ROWS:
        raise too_large()
    headers = {"Date": "Date", "Time": "Time", "ms": "ms"}
    for tag, settings in channels:
        unit = _element(settings, "Unit")
        headers[tag] = _element(settings, "Identification") + (f" ({unit})" if unit else "")
    blocks: list[list[str]] = []
    for block in _blocks(text, end, progress):
        logs = block if blocks else block[data.end() :]
        blocks.append(_logs(logs, first[1], list(headers)))
    columns = tuple(Cells(column) for column in zip(*filter(None, blocks)))
    if not columns:
        raise no_readings()
    count = sum(block.count("\n") + 1 for block in columns[0].blocks)
    return Sheet(
        source,
        name,
        tuple(headers.values()),
        columns,
        np.arange(1, count + 1),
        separator=";",
        maker="Solinst",
        site=_element(above, "Location"),
        notes=_count_notes(_element(above, "Num_log"), count),
    )


def declares_entities() -> RiverwellError:
    return RiverwellError(
        tr("The XML declares entities or a document type, which is not allowed."),
        tr("Export it as CSV from the program that made it."),
    )


def _blocks(text: str, boundary: str, progress: Progress) -> Iterator[str]:
    start = 0
    while start < len(text):
        progress.report(start / len(text))
        end = text.find(boundary, start + _HEAD)
        end = len(text) if end < 0 else end
        yield text[start:end]
        start = end + len(boundary)


def _element(xml: str, tag: str) -> str:
    found = re.search(rf"(?i)<{tag}>(?:<!\[CDATA\[(.{{0,500}}?)\]\]>|([^<]*))", xml)
    return tidy(found[1] or html.unescape(found[2] or "")) if found else ""


def _logs(xml: str, log: str, tags: Sequence[str]) -> list[str]:
    """Each tag's cells, packed."""
    if "<!--" in xml:
        before, *commented = xml.split("<!--")
        xml = before + "".join(part.partition("-->")[2] for part in commented)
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
