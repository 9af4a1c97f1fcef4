"""A table's times, elapsed or dated, as days on one clock."""

from __future__ import annotations

import re
from typing import Literal

import numpy as np

from ..arrays import Array, IndexArray, Mask
from ..errors import RiverwellError
from ..translation import tr
from .cells import Cells, shorten
from .date_times import DateTimes, Times, needs_offset
from .dates import read_stamps
from .headers import DATE_WORDS, ELAPSED_WORDS, parse_header
from .numerals import Numbers, parse_number
from .options import ReadOptions
from .record import Clock
from .sheet import Sheet
from .time_columns import TimeColumns
from .units import SECONDS_PER_DAY, Dimension
from .values import column_numbers, convert, option_unit, unit_above
from .zones import HOUR

_SERIALS = (367, 110_000)  # a spreadsheet's numbers for 1901 to 2200
_LIKELY_SERIALS = (32_874, 55_153)  # 1990 to 2050
_UNIX_TIMES = (1e8, 4e9)
_RUN_TOGETHER = (17e6, 22e12)  # 20240314 to 20240314150405
_FROM_THE_START = 600  # s: times that begin so near 0:00 are no time of day
_LONGEST = 1e9  # d


def read_times(
    sheet: Sheet, columns: TimeColumns, options: ReadOptions, used: Mask, wells: IndexArray
) -> Times:
    """`used` marks the rows that have a reading; `wells` numbers the well of each row."""
    dates = DateTimes(sheet, columns, options, used, wells)
    kind = sheet.kinds[columns.main]
    if columns.calendar:
        return dates.from_calendar()
    if kind == "clock":
        return Times(_durations(sheet, columns.main, options, used, wells), Clock.ELAPSED)
    if kind != "number":
        return dates.from_text()
    numbers = column_numbers(sheet, columns.main, options)
    dated = _numbered_dates(sheet, columns, options, numbers, used, dates)
    if dated is not None:
        return dated
    unit = parse_header(sheet.headers[columns.main]).unit
    if unit and unit.quantity is not Dimension.TIME:
        unit = None  # "time (m)"
    days, _ = convert(sheet, columns.main, numbers, unit, Dimension.TIME, options)
    return Times(_snapped(days), Clock.ELAPSED)


def parse_instant(text: str, clock: Clock, options: ReadOptions) -> float:
    """A typed time, as days on a table's clock. A bare number is in hours."""
    if clock is Clock.ELAPSED:
        value, unit = parse_number(text) or (np.nan, None)
        if abs(value) < _LONGEST / 7 and (unit is None or unit.quantity is Dimension.TIME):
            return float(_snapped(np.array(value * (unit.size if unit else 1 / 24))))
        raise RiverwellError(
            tr("“{value}” is not an elapsed time, as the tables' times are.", value=shorten(text)),
            tr("Give a number of hours, such as 1.5."),
        )
    sheet = Sheet("", "", ("",), (Cells((" ".join(text.split()),)),), np.ones(1, np.intp))
    if sheet.kinds == ("date",):
        times = read_times(sheet, TimeColumns(0), options, np.ones(1, bool), np.zeros(1, np.intp))
        if np.isfinite(times.days[0]) and times.clock is clock:
            return float(times.days[0])
        if np.isfinite(times.days[0]):
            raise needs_offset(
                tr("Only one of “{value}” and the tables has a time zone.", value=text)
            )
    raise RiverwellError(
        tr("“{value}” is not a date and time, as the tables' times are.", value=shorten(text)),
        tr("Write it as 2024-03-31 14:30."),
    )


def format_times(days: Array, clock: Clock) -> list[str]:
    """ISO 8601, with Z for UTC, and with milliseconds only if some time needs them."""
    milliseconds = np.round(np.asarray(days, float) * SECONDS_PER_DAY * 1000).astype(np.int64)
    stamps = milliseconds.astype("datetime64[ms]")
    if not np.any(milliseconds % 1000):
        stamps = stamps.astype("datetime64[s]")
    zone: Literal["UTC", "naive"] = "UTC" if clock is Clock.UTC else "naive"
    parts = np.array_split(stamps, len(stamps) // 50_000 + 1)
    return [text for part in parts for text in np.datetime_as_string(part, timezone=zone).tolist()]


def _snapped(days: Array) -> Array:
    """To the microsecond, so that 90 min and 1.5 h are one and the same time."""
    days = np.where(np.abs(days) < _LONGEST, days, np.nan)
    return np.round(days * SECONDS_PER_DAY, 6) / SECONDS_PER_DAY


def _numbered_dates(
    sheet: Sheet,
    columns: TimeColumns,
    options: ReadOptions,
    numbers: Numbers,
    used: Mask,
    dates: DateTimes,
) -> Times | None:
    """None if the numbers are elapsed times."""
    header = parse_header(sheet.headers[columns.main])
    known = numbers.values[used & np.isfinite(numbers.values)]
    if not len(known) or header.unit or numbers.units or header.words & ELAPSED_WORDS:
        return None

    def within(bounds: tuple[float, float], scale: float = 1) -> bool:
        # Nearly all, since a footer may hold a count or a total.
        return bool(np.mean((known >= bounds[0] * scale) & (known <= bounds[1] * scale)) >= 0.8)

    says_date = bool(header.words & DATE_WORDS) or columns.clock is not None
    has_unit = options.time_unit or unit_above(sheet, Dimension.TIME)
    for scale in (1, 1000):
        if header.words & {"timestamp", "epoch", "unix"} and within(_UNIX_TIMES, scale):
            seconds = np.where(np.abs(numbers.values) < 1e13, numbers.values, np.nan) / scale
            return Times(seconds / SECONDS_PER_DAY, Clock.UTC, zone=tr("UTC, as Unix times are"))
    if says_date and within(_RUN_TOGETHER):
        return dates.from_text()
    if says_date and within(_LIKELY_SERIALS if "timestamp" in header.words else _SERIALS):
        return dates.from_serials(numbers.values)
    if not has_unit and within(_LIKELY_SERIALS):
        dates.notes.append(
            tr("The times are read as a spreadsheet's dates. If they are elapsed, set TIME_UNIT.")
        )
        return dates.from_serials(numbers.values)
    return None


def _durations(
    sheet: Sheet, column: int, options: ReadOptions, used: Mask, wells: IndexArray
) -> Array:
    """Times such as 1:30:00, with no date."""
    cells, header = sheet.columns[column], parse_header(sheet.headers[column])
    seconds = read_stamps(cells, len(used)).seconds
    text = re.sub(r"(?<=\b[hm])[a-z]+(?=:)", "", header.text.casefold())  # "min:sec" is "m:sec"
    unit = header.unit or option_unit(options, Dimension.TIME)
    symbol = unit.symbol if unit else ""
    example = shorten(max(cells.sample, key=lambda cell: ":" in cell))
    colons = {cell.count(":") for cell in cells.sample if cell[0].isdigit()} - {0}
    in_minutes = colons == {1} and ("m:s" in text or (symbol == "min" and "h:m" not in text))
    in_hours = symbol == "h" or "h:m" in text
    timed = used & np.isfinite(seconds)
    back = (np.diff(seconds[timed]) <= -12 * HOUR) & (np.diff(wells[timed]) == 0)
    passes_midnight = back.any() and not np.any(seconds > SECONDS_PER_DAY)
    says_elapsed = unit or in_minutes or header.words & ELAPSED_WORDS
    is_elapsed = says_elapsed or np.any(seconds < _FROM_THE_START)
    if not is_elapsed or passes_midnight or re.search(r"(?i)[ap]\.? ?m", example):
        raise RiverwellError(
            tr("Times such as “{value}” have no date.", value=example),
            tr("Add a column of dates. If the times are elapsed, set TIME_UNIT."),
        )
    if len(colons) > 1 or (colons == {1} and not (in_minutes or in_hours)):
        raise RiverwellError(
            tr("Times such as “{value}” could be h:mm or mm:ss.", value=example),
            tr("Set TIME_UNIT to h or min, or write them all as h:mm:ss.")
            if len(colons) == 1
            else tr("Write them all as h:mm:ss."),
        )
    return seconds / (60 if in_minutes else 1) / SECONDS_PER_DAY
