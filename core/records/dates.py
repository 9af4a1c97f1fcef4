"""Dates and times of day in text.

Cells that differ only in their digits have one shape. Each shape is parsed once, and the digits
of all its cells are then read together, which is what makes a million rows quick.
"""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..arrays import Array, IndexArray, Mask, NDArray
from ..errors import RiverwellError
from ..translation import tr
from .cells import Cells, number_lines
from .units import SECONDS_PER_DAY
from .zones import HOUR, is_abbreviation

_LONGEST = 64
_ZEROS = str.maketrans("123456789", "000000000")
_MONTHS = (
    "january januar januari janvier enero",
    "february februar februari février febrero",
    "march märz mrz maart mrt mars marzo",
    "april avril abril",
    "may mai mei mayo",
    "june juni juin junio",
    "july juli juillet julio",
    "august augustus août agosto",
    "september septembre septiembre",
    "october oktober octobre octubre",
    "november novembre noviembre",
    "december dezember décembre diciembre",
)
_STAMP = re.compile(
    r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
    r"(?:(?P<a>0{1,2}|0000|[^\W\d]{3,})(?:st|nd|rd|th)?(?P<mark>[-/. 年]) ?"
    r"(?P<b>0{1,2}|[^\W\d]{3,})(?:st|nd|rd|th)?[-/., 月]{1,2}(?P<c>0000|0{1,2})(?![0:])[.日]?"
    r"|(?P<compact>0{8}))?"
    r"(?:[t_, -]{0,3}(?:(?P<hour>0{1,4})(?::|(?(a)[.h]|(?!)))(?P<minute>00)"
    r"(?:(?::|(?(a)\.|(?!)))(?P<second>00))?"
    r"|(?(compact)(?P<digits>0000(?:00)?)|(?!))|(?P<whole>0{1,2})(?= ?[ap]\.? ?m))"
    r"(?:[.,](?P<fraction>0{1,9}))?"
    r" ?(?:(?P<half>[ap])\.? ?m\.?|hrs?|h|uhr)?"
    r" ?(?P<zone>[a-z]{1,4})? ?(?:(?P<sign>[+-])(?P<ahead>0{1,2})(?::?(?P<ahead_minutes>00))?)?)?"
)
# How a date's three numbers are to be taken.
_NO_DATE, _YEAR_FIRST, _YEAR_LAST, _SHORT_YEAR = range(4)
_YEARS = (1700, 2200)


@dataclass(frozen=True)
class Stamps:
    """A column's dates and times, with day and month not yet told apart."""

    numbers: NDArray[np.int16]  # three for each cell
    style: NDArray[np.int8]
    seconds: Array  # since midnight; NaN with no time of day
    offset: Array  # s ahead of UTC; NaN if not given in figures
    zones: dict[str, list[IndexArray]]  # the cells that end in a zone's abbreviation
    dotted: bool

    @property
    def dated(self) -> Mask:
        return self.style != _NO_DATE

    def days(self, order: str) -> Array:
        """Days since 1970, with the doubtful dates taken in this order. NaN for no such date."""
        a, b, c = self.numbers.astype(np.int32)
        year_first = (self.style == _YEAR_FIRST) | ((self.style == _SHORT_YEAR) & (order == "ymd"))
        swapped = ~year_first & (order == "mdy")
        year = np.where(year_first, a, c)
        year = np.where(year < 100, year + np.where(year < 69, 2000, 1900), year)
        month = np.where(swapped, a, b)
        day = np.where(year_first, c, np.where(swapped, b, a))
        days = calendar_days(year, month, day)
        days[~self.dated | ((self.style == _YEAR_LAST) & (order == "ymd"))] = np.nan
        return days


def calendar_days(year: NDArray[np.int32], month: NDArray[np.int32], day: NDArray) -> Array:
    months = np.arange(f"{_YEARS[0]}-01", f"{_YEARS[1] + 1}-02", dtype="datetime64[M]")
    starts = months.astype("datetime64[D]").astype(float)
    valid = (year >= _YEARS[0]) & (year <= _YEARS[1]) & (month >= 1) & (month <= 12) & (day >= 1)
    index = np.where(valid, (year - _YEARS[0]) * 12 + month - 1, 0)
    days = starts[index] + (day - 1)
    days[~valid | (days >= starts[index + 1])] = np.nan
    return days


def stamp_kind(cell: str) -> str:
    """One of "date" (with or without a time), "clock" (a time alone) and "" (neither)."""
    match = _parse_shape(_plain(cell[: _LONGEST + 1]).strip().translate(_ZEROS))
    if match is None or match[0].isdigit():
        return ""
    return "date" if match["a"] or match["compact"] else "clock"


def read_stamps(cells: Cells, count: int) -> Stamps:
    numbers, style = np.zeros((3, count), np.int16), np.zeros(count, np.int8)
    seconds, offset = np.full((2, count), np.nan)
    zones: dict[str, list[IndexArray]] = {}
    marks = set()
    start = 0
    for block in map(_plain, cells.blocks):
        places: dict[str, int] = {}
        codes = number_lines(block.translate(_ZEROS), places)
        groups = np.split(np.argsort(codes, kind="stable"), np.cumsum(np.bincount(codes))[:-1])
        texts = np.array(block.split("\n"), object) if len(places) > 1 else None
        for shape, group in zip(places, groups):
            match = _parse_shape(shape.strip())
            if match is None:
                continue
            joined = block.replace("\n", "") if texts is None else "".join(texts[group])
            digits = _Digits(match, joined, shape)
            at = start + group
            style[at], numbers[:, at] = digits.date()
            seconds[at], offset[at] = digits.seconds(), digits.offset()
            style[at[np.isinf(seconds[at])]] = _NO_DATE
            marks.add(match["mark"])
            if match["zone"] and not match["sign"]:
                zones.setdefault(match["zone"], []).append(at)
        start += len(codes)
    seconds[np.isinf(seconds)] = np.nan
    return Stamps(numbers, style, seconds, offset, zones, marks - {None} == {"."})


def choose_order(stamps: Stamps, seconds: Array, cells: Cells) -> tuple[str, str | None]:
    """Whether the day or the month comes first; and a note, if custom had to decide."""
    doubtful = stamps.style >= _YEAR_LAST
    if not doubtful.any():
        return "dmy", None
    orders = ["dmy", "mdy", *(["ymd"] if np.any(stamps.style == _SHORT_YEAR) else [])]
    days = {order: stamps.days(order)[stamps.dated] for order in orders}
    failures = {order: np.isnan(days[order]).sum() for order in orders}
    orders = [order for order in orders if failures[order] == min(failures.values())]
    if all(np.array_equal(days[order], days[orders[0]], equal_nan=True) for order in orders):
        return orders[0], None
    time_of_day = np.nan_to_num(seconds[stamps.dated]) / SECONDS_PER_DAY
    breaks = {order: _break(days[order] + time_of_day) for order in orders}
    best, second = sorted(orders, key=breaks.__getitem__)[:2]
    if breaks[best] <= 4 and breaks[second] >= 5 * max(breaks[best], 1):
        return best, None
    example = cells.at(int(np.argmax(doubtful)))
    # Few put a two-digit year first, and nobody who writes 05.03.2024 means May.
    usual = [order for order in orders if order != "ymd"]
    if stamps.dotted or len(usual) == 1 or np.array_equal(days["dmy"], days["mdy"], equal_nan=True):
        first = stamps.days(usual[0])[np.argmax(doubtful)]
        return usual[0], tr(
            "“{value}” is read as {date}. If that is wrong, set DATE_ORDER.",
            value=example,
            date=np.datetime64(int(np.nan_to_num(first)), "D"),
        )
    raise RiverwellError(
        tr("Dates such as “{value}” could be day first or month first.", value=example),
        tr("Set DATE_ORDER, or write the dates as 2024-03-31."),
    )


def _break(days: Array) -> float:
    """How much longer the steps from one date to the next are than the record's other steps."""
    times = np.unique(days[np.isfinite(days)])
    steps = np.diff(times)
    overnight = np.diff(np.floor(times)) > 0
    if not overnight.any():
        return np.inf
    if overnight.all():
        return float(steps.max() / np.median(steps))
    return float(np.median(steps[overnight]) / steps[~overnight].max())


def _plain(text: str) -> str:
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).replace("−", "-")
    return re.sub("  +", " ", text.lower()) if "  " in text else text.lower()


def _month(name: str) -> int | None:
    found = [
        number
        for number, names in enumerate(_MONTHS, 1)
        if any(full.startswith(name) for full in names.split())
    ]
    return found[0] if len(found) == 1 else None


@lru_cache(maxsize=4096)
def _parse_shape(shape: str) -> re.Match[str] | None:
    match = _STAMP.fullmatch(shape) if 0 < len(shape) <= _LONGEST else None
    if match is None or not (match["a"] or match["compact"] or shape[0] == "0"):
        return None
    names = [part for part in (match["a"], match["b"]) if part and part[0] != "0"]
    if len(names) > 1 or not all(map(_month, names)):
        return None
    if match["a"] == match["c"] == "0000" or (match["c"] == "0" and match["a"] != "0000"):
        return None
    if match["mark"] == " " and not names:
        return None
    return None if match["zone"] and not is_abbreviation(match["zone"]) else match


class _Digits:
    """The cells of one shape, as a row of digits each."""

    def __init__(self, match: re.Match[str], joined: str, shape: str) -> None:
        self._match = match
        letters = np.frombuffer(joined.encode("ascii", "replace"), np.uint8)
        self._letters = letters.reshape(-1, len(shape))[:, len(shape) - len(shape.lstrip()) :]

    def date(self) -> tuple[int, list[NDArray]]:
        match = self._match
        if match["compact"]:
            whole = self._number("compact")
            return _YEAR_FIRST, [whole // 10000, whole // 100 % 100, whole % 100]
        a, b, c = map(self._number, "abc")
        if not match["a"] or match["a"] == "0000":
            return (_YEAR_FIRST if match["a"] else _NO_DATE), [a, b, c]
        if match["a"][0] != "0":
            return _YEAR_FIRST, [c, a, b]
        if match["b"][0] != "0":
            return _YEAR_FIRST, [c, b, a]
        return (_YEAR_LAST if match["c"] == "0000" else _SHORT_YEAR), [a, b, c]

    def seconds(self) -> Array | float:
        """NaN with no time, and infinity for one that cannot be."""
        match = self._match
        if not (match["hour"] or match["digits"] or match["whole"]):
            return np.nan
        hour, minute, second = map(self._number, ("hour", "minute", "second"))
        hour = hour + self._number("whole")
        if match["digits"]:
            packed = self._number("digits") * (100 if len(match["digits"]) == 4 else 1)
            hour, minute, second = packed // 10000, packed // 100 % 100, packed % 100
        valid = (minute < 60) & (second <= 60)
        if match["half"]:
            valid &= (hour <= 12) | ((match["half"] == "p") & (hour < 24))
            hour = hour % 12 + (12 if match["half"] == "p" else 0)
        fraction = self._number("fraction") / 10 ** len(match["fraction"] or "")
        if match["hour"] and not match["second"]:
            fraction = fraction * 60
        seconds = hour * HOUR + minute * 60 + second + fraction
        if match["a"] or match["compact"]:
            valid &= seconds <= SECONDS_PER_DAY
        return np.where(valid, seconds, np.inf)

    def offset(self) -> Array | float:
        if not self._match["sign"]:
            return np.nan
        size = self._number("ahead") * HOUR + self._number("ahead_minutes") * 60
        return -size if self._match["sign"] == "-" else size

    def _number(self, group: str) -> NDArray[np.int64]:
        text = self._match[group] or ""
        if not text.startswith("0"):
            return np.full(len(self._letters), _month(text) if text else 0, np.int64)
        digits = self._letters[:, slice(*self._match.span(group))].astype(np.int64) - ord("0")
        return digits @ 10 ** np.arange(len(text) - 1, -1, -1, dtype=np.int64)
