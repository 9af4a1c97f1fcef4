"""WaterML 1 (CUAHSI, and the USGS's older services) and WaterML 2 (OGC)."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...errors import RiverwellError
from ...progress import Progress
from ...translation import tr
from ..headers import Header, Role
from ..numerals import parse_number
from ..sheet import MAX_ROWS, Sheet, too_large
from .describing import HEAD, Part, TextFile, check_series, measured, series_sheet
from .markup import PREFIX, attribute, blocks, element, pieces, without_comments
from .usgs import USGS, usgs_measure

_VALUE = re.compile(rf"<{PREFIX}value(\s[^<>]*)>([^<]*)")
_DATE_TIME = re.compile(r"""dateTime\s?=\s?["']([^"']*)""")
_TIME_OFFSET = re.compile(r"""timeOffset\s?=\s?["']([+-]?)([\d:]+)""")
_POINT_TIME = re.compile(r"time>([^<]{1,200})</")
_POINT_VALUE = re.compile(rf"<{PREFIX}value(?:\s[^<>]*)?>([^<]*)")
_REJECTED = re.compile(r"afgekeurd|quality/(?:poor|suspect|missing)")
_SPACING = re.compile(r"P(?:(\d{1,5})D)?(?:T(?:(\d{1,6})H)?(?:(\d{1,6})M)?(?:(\d{1,8})S)?)?")


def read_waterml_1(file: TextFile) -> list[Sheet] | None:
    root = re.search(rf"<({PREFIX}[tT]imeSeriesResponse)[\s>]", file.head)
    if root is None:
        return None
    _, *series = pieces(whole_document(file, root[1], "dateTime="), "timeSeries")
    check_series(len(series))
    return [
        sheet for xml, share in file.progress.each(series) for sheet in _series(file, xml, share)
    ]


def read_waterml_2(file: TextFile) -> list[Sheet] | None:
    if not re.search(rf"<{PREFIX}(?:MeasurementTime[sS]eries|MeasurementTVP)[\s>]", file.head):
        return None
    before, *observations = pieces(whole_document(file), "OM_Observation")
    check_series(len(observations))
    sheets = []
    for xml, share in file.progress.each(observations or [before]):
        columns = points(xml, share)
        if columns[0]:
            part = _observed(xml[:HEAD], before[:HEAD] if observations else "")
            sheets.append(series_sheet(file, "WaterML 2", part, columns))
    return sheets


def whole_document(file: TextFile, root: str = "", point: str = "MeasurementTVP>") -> str:
    """The text without its comments, unless it is cut short or has too many readings."""
    first = re.search(r"<([\w:]+)", without_comments(file.head))
    if not re.search(rf"</{root or (first and first[1])}\s*>", file.text[-HEAD:]):
        raise RiverwellError(tr("The file is cut short."), tr("Download it again."))
    if file.text.count(point) > MAX_ROWS * (2 if point.endswith(">") else 1):
        raise too_large()
    return without_comments(file.text)


def points(xml: str, progress: Progress) -> list[list[str]]:
    """An observation's times and values, and flags if it has rejected any."""
    opening = re.search(rf"<({PREFIX}MeasurementTVP)[\s>]", xml)
    if opening is None:
        return [[], []]
    times: list[str] = []
    values: list[str] = []
    flags: list[str] = []
    has_rejects = any(word in xml for word in ("afgekeurd", "quality/"))
    usual = _REJECTED.search(xml, 0, opening.start())
    for block in blocks(xml, f"</{opening[1]}>", progress, opening.start()):
        each = block.split(f"<{opening[1]}")[1:]
        times += _in_each(_POINT_TIME, block, each)
        values += _in_each(_POINT_VALUE, block, each)
        if has_rejects:
            rejected = (_REJECTED.search(one) or (usual and "quality" not in one) for one in each)
            flags += ("suspect" if is_rejected else "" for is_rejected in rejected)
    if not any(times):
        times = _evenly_spaced(xml[: opening.start()], len(times)) or times
    return [times, values, *([flags] if any(flags) else [])]


def _in_each(pattern: re.Pattern[str], block: str, each: list[str]) -> list[str]:
    """The first match in each part of the block. Usually each has just one, which is quicker."""
    found = pattern.findall(block)
    if len(found) == len(each) and "NamedValue" not in block and "Category" not in block:
        return found
    return [match[1] if match else "" for match in map(pattern.search, each)]


def _evenly_spaced(head: str, count: int) -> list[str]:
    base = re.fullmatch(r"(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(.*)", element(head, "baseTime"))
    spacing = _SPACING.fullmatch(element(head, "spacing"))
    if base is None or spacing is None:
        return []
    seconds = np.dot([int(part) for part in spacing.groups("0")], (86400, 3600, 60, 1))
    try:
        times = np.datetime64(base[1], "s") + seconds * np.arange(count)
    except ValueError:
        return []
    return [f"{time}{base[2]}" for time in np.datetime_as_string(times).tolist()]


def _observed(xml: str, above: str) -> Part:
    """Each of station and quantity is a link with a title, or the station is set out in full."""
    links = [attribute(xml, tag, "href") for tag in ("featureOfInterest", "observedProperty")]
    number, code = (re.split(r"[/#:=]", link.rstrip("/"))[-1] for link in links)
    _, *described = pieces(xml + above, "MonitoringPoint")
    if len(described) > 1:
        described = [one for one in described if f'id="{number}"' in one.partition(">")[0]]
    point = described[0] if described else ""
    number = element(point, "identifier") or number
    site = attribute(xml, "featureOfInterest", "title") or element(point, "name") or number
    units = (("uom", "code"), ("uom", "title"), ("uom", "uom"), ("value", "uom"))
    unit = next(filter(None, (attribute(xml, tag, name) for tag, name in units)), "")
    name = attribute(xml, "observedProperty", "title") or code or "value"
    measure = measured(name, unit)
    if "usgs" in links[1].casefold():
        measure = _usgs_or(code, unit, "", measure)
    return Part(site, number, measure=measure, codes=(code,))


def _series(file: TextFile, xml: str, progress: Progress) -> Iterator[Sheet]:
    """A site's variable has one set of values for each sensor or method."""
    head, *sets = pieces(xml, "values")
    variable = pieces(pieces(head, "variable")[-1], "time(?:Scale|Support)")[0]
    code, number = element(variable, "variableCode"), element(head, "siteCode")
    units = (
        element(variable, tag) for tag in ("unitAbbreviation", "unitName", "unitCode", "units")
    )
    unit = attribute(variable, "units", "unitsAbbreviation") or next(filter(None, units), "")
    measure = measured(element(variable, "variableName") or "value", unit)
    is_usgs = attribute(head, "siteCode", "agencyCode") == USGS
    statistic = attribute(variable, "option", "optionCode")
    if is_usgs:
        measure = _usgs_or(code, unit, statistic, measure)
    missing = parse_number(element(variable, "noDataValue"))
    name = element(head, "siteName")
    # The USGS's sites go by their numbers, as in its other formats.
    site = (number if is_usgs else name) or number
    for values in sets:
        progress.check()
        found = _VALUE.findall(values)
        if not found:
            continue
        method = attribute(values[-HEAD:], "method", "methodID")
        part = Part(site, number, (name,), measure, (code, method, statistic))
        columns = [_times([tag for tag, _ in found]), [value for _, value in found]]
        sheet = series_sheet(file, "WaterML 1", part, columns, missing=missing and missing[0])
        yield replace(sheet, maker=USGS if is_usgs else sheet.maker, zone=_zone(head, columns[0]))


def _usgs_or(code: str, unit: str, statistic: str, stated: Header) -> Header:
    known = usgs_measure(code, unit, statistic)
    return stated if known.role is Role.OTHER and not known.is_rain else known


def _times(tags: list[str]) -> list[str]:
    times = _in_each(_DATE_TIME, "".join(tags), tags)
    if "timeOffset" not in tags[0] or re.search(r"T.*[Z+-]", times[0]):
        return times
    offsets = map(_TIME_OFFSET.search, tags)
    return [
        f"{time}{offset[1] or '+'}{offset[2]}" if offset else time
        for time, offset in zip(times, offsets)
    ]


def _zone(head: str, times: list[str]) -> str:
    """The site's, if its clock does not change. Daily values belong to dates, and have none."""
    changes = attribute(head, "timeZoneInfo", "siteUsesDaylightSavingsTime") == "true"
    is_daily = all("T" not in time or "T00:00" in time for time in times[:100])
    return "" if changes or is_daily else attribute(head, "defaultTimeZone", "zoneOffset")
