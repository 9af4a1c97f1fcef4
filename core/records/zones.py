"""Time zones. The machine's own is never asked."""

from __future__ import annotations

import re
from contextlib import suppress
from datetime import datetime, timedelta, timezone, tzinfo
from importlib.util import find_spec
from pathlib import Path
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

import numpy as np

from ..arrays import Array, IndexArray
from ..errors import RiverwellError
from ..translation import tr
from .cells import shorten
from .units import SECONDS_PER_DAY

EPOCH = datetime(1970, 1, 1)
HOUR = 3600.0
# Hours ahead of UTC. IST, CST and AST are absent: each names several zones.
_ABBREVIATIONS = {
    name: hours
    for names, hours in (
        ("z utc gmt ut wet etc/utc", 0),
        ("bst cet mez west met/cet", 1),
        ("cest mesz eet sast", 2),
        ("eest", 3),
        ("awst", 8),
        ("jst", 9),
        ("acst", 9.5),
        ("aest", 10),
        ("acdt", 10.5),
        ("aedt", 11),
        ("nzst", 12),
        ("nzdt", 13),
        ("adt", -3),
        ("edt", -4),
        ("est cdt", -5),
        ("mdt", -6),
        ("mst pdt", -7),
        ("pst akdt", -8),
        ("akst hdt", -9),
        ("hst", -10),
    )
    for name in names.split()
}
AMERICAN = {"cst": -6, "ast": -4, "gst": 10, "sst": -11}  # as the USGS uses them
_UNCERTAIN = ("ist", *AMERICAN)
_WITH_SUMMER_TIME = {
    "edt/est": "America/New_York",
    "cdt/cst": "America/Chicago",
    "mdt/mst": "America/Denver",
    "pdt/pst": "America/Los_Angeles",
    "cest/cet": "Europe/Berlin",
    "bst/gmt": "Europe/London",
    "mesz/mez": "Europe/Berlin",
}
_REGIONS = (
    *("Africa", "America", "Antarctica", "Arctic", "Asia", "Atlantic", "Australia", "Europe"),
    *("Indian", "Pacific", "Etc", "Us", "Canada"),
)
# As Windows spells them, and so the programs that run on it; in lower case, without spaces.
_SPELT_OUT = {
    "coordinateduniversaltime": "utc",
    "greenwichmeantime": "gmt",
    "centraleuropeantime": "cet",
    "indiastandardtime": "+05:30",
    "indianstandardtime": "+05:30",
    **{
        f"{region}{season}time": str(hours + ahead)
        for region, hours in (("eastern", -5), ("central", -6), ("mountain", -7), ("pacific", -8))
        for season, ahead in (("standard", 0), ("daylight", 1))
    },
}
_OFFSET = re.compile(
    r"(?:utc|gmt)?([+-]?)(?:(\d\d?)(?:(?::|(?<=\d\d))([0-5]\d)(?::00)?)?|(\d\d?[.,]\d+))h?"
)
_IN_TEXT = re.compile(
    r"(?<![a-z])(?:(?:utc|gmt) ?[+−-] ?\d[\d:.]*|[a-z]{3,4}/[a-z]{3,4}|[a-z]{3,4}(?![ _.]*\d))"
    r"(?![a-z])"
)


def is_abbreviation(text: str) -> bool:
    return text in _ABBREVIATIONS or text in _UNCERTAIN


def find_zone(text: str) -> tzinfo | None:
    """The zone meant by "-5", "+05:30", "GMT-04:00", "EST", "EST/EDT" or "Europe/Amsterdam"."""
    key = "".join(text.split()).casefold().replace("−", "-")
    key = _SPELT_OUT.get(key, key)
    offset = _OFFSET.fullmatch(key)
    if offset:
        sign, whole, minutes, decimal = offset.groups("")
        hours = float(decimal.replace(",", ".") or whole) + int(minutes or 0) / 60
        return timezone(timedelta(hours=-hours if sign == "-" else hours)) if hours <= 14 else None
    if key in _ABBREVIATIONS:
        return timezone(timedelta(hours=_ABBREVIATIONS[key]))
    name = _WITH_SUMMER_TIME.get("/".join(sorted(key.split("/"))), text.strip())
    if not re.fullmatch(r"[A-Za-z]+(/[\w+-]{1,30}){1,2}", name):
        return None
    zone = _named(name)
    if zone is None and name.partition("/")[0].title() in _REGIONS and _named("Etc/UTC") is None:
        raise RiverwellError(
            tr("This Python has no table of time zones, so it cannot use “{zone}”.", zone=text),
            tr(
                "Install the package tzdata (in the OSGeo4W Shell: python -m pip install --user "
                "tzdata) and restart. Or, if the clock did not change during the record, give its "
                "hours ahead of UTC in place of the name, such as -5."
            ),
        )
    return zone


def _named(name: str) -> tzinfo | None:
    """Windows has no table of its own, but QGIS often brings one in the package pytz."""
    with suppress(ZoneInfoNotFoundError, ValueError, OSError):
        return ZoneInfo(name)
    pytz = find_spec("pytz")
    for folder in (pytz and pytz.submodule_search_locations) or ():
        with suppress(ValueError, OSError), Path(folder, "zoneinfo", name).open("rb") as file:
            return ZoneInfo.from_file(file, name)
    return None


def zone_in_header(text: str) -> tzinfo | None:
    """The zone in a header such as "Date Time, GMT-04:00" or "time_utc"."""
    zones = map(find_zone, _IN_TEXT.findall(text.casefold()))
    return next((zone for zone in zones if zone is not None), None)


def zone_name(zone: tzinfo) -> str:
    return "UTC" if zone.utcoffset(None) == timedelta() else str(zone)


def stated_zone(utc_offset: str | float | None) -> tzinfo | None:
    if utc_offset is None:
        return None
    zone = find_zone(str(utc_offset))
    if zone is None:
        raise RiverwellError(
            tr(
                "UTC_OFFSET is “{value}”, which is not a time zone.", value=shorten(str(utc_offset))
            ),
            tr("Give hours ahead of UTC, such as -5 or +05:30, or a name such as Europe/Paris."),
        )
    return zone


def offsets(zone: tzinfo, local: Array, wells: IndexArray) -> Array:
    """Seconds ahead of UTC at each wall-clock time; NaN in the hour that summer time skips.

    The hour that comes twice is told apart by the order of each well's rows.
    """
    fixed = zone.utcoffset(None)
    if fixed is not None:
        return np.full(len(local), fixed.total_seconds())
    days, day = np.unique(local // SECONDS_PER_DAY, return_inverse=True)
    before = _offsets(zone, days * SECONDS_PER_DAY - 2 * HOUR, 0)
    result = before[day]
    changing = before != _offsets(zone, (days + 1) * SECONDS_PER_DAY + 2 * HOUR, 0)
    near = np.flatnonzero(changing[day])
    minutes, minute = np.unique(local[near] // 60, return_inverse=True)
    first, second = (_offsets(zone, minutes * 60, fold)[minute] for fold in (0, 1))
    result[near] = np.where(first < second, np.nan, first)
    twice = first > second
    for well, date in set(zip(wells[near[twice]], day[near[twice]])):
        mine = np.flatnonzero(twice & (wells[near] == well) & (day[near] == date))
        if np.median(np.diff(local[wells == well], append=np.inf)) < 0:
            mine = mine[::-1]
        steps = np.diff(local[near[mine]])
        turns = np.flatnonzero(steps < 0) if np.any(steps < 0) else np.flatnonzero(steps == 0)
        if len(turns):
            later = mine[turns[0] + 1 :]
            result[near[later]] = second[later]
    return result


def _offsets(zone: tzinfo, local: Array, fold: int) -> Array:
    times = ((EPOCH + timedelta(seconds=seconds)).replace(fold=fold) for seconds in local.tolist())
    return np.array([(zone.utcoffset(time) or timedelta()).total_seconds() for time in times])
