"""A table's times, as days on one clock."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import tzinfo
from functools import cached_property

import numpy as np

from ..arrays import Array, IndexArray, Mask
from ..errors import RiverwellError
from ..translation import tr
from .cells import Cells, shorten
from .dates import Stamps, calendar_days, choose_order, read_stamps
from .headers import DATE_WORDS, ELAPSED_WORDS, parse_header
from .layout import TimeColumns
from .numerals import parse_number
from .options import ReadOptions
from .record import Clock
from .sheet import Sheet
from .summer_time import check_summer_time, follow_running_time
from .units import SECONDS_PER_DAY, Quantity
from .values import column_numbers, convert, option_unit, preamble_unit
from .zones import AMERICAN, HOUR, find_zone, is_abbreviation, offsets, stated_zone, zone_in_header

_SERIAL_1970 = 25569  # the number that spreadsheets give to 1 January 1970
_SERIALS = (367, 110_000)  # 1901 to 2200
_LIKELY_SERIALS = (32_874, 55_153)  # 1990 to 2050
_UNIX_TIMES = (1e8, 7e9)


@dataclass(frozen=True)
class Times:
    days: Array  # NaN where a row has none
    clock: Clock
    notes: tuple[str, ...]


def read_times(
    sheet: Sheet, columns: TimeColumns, options: ReadOptions, used: Mask, wells: IndexArray
) -> Times:
    """`used` marks the rows that have a reading; `wells` numbers the well of each row."""
    return _Reader(sheet, columns, options, used, wells).read()


def parse_instant(text: str, clock: Clock, options: ReadOptions) -> float:
    """A typed time, as days on a table's clock. A bare number is in hours."""
    if clock is Clock.ELAPSED:
        value, unit = parse_number(text) or (np.nan, None)
        if np.isfinite(value) and (unit is None or unit.quantity is Quantity.TIME):
            return value * unit.size if unit else value / 24
        raise RiverwellError(
            tr("“{value}” is not an elapsed time, as the tables' times are.", value=shorten(text)),
            tr("Give a number of hours, such as 1.5."),
        )
    sheet = Sheet("", "", ("",), (Cells((" ".join(text.split()),)),), np.ones(1, np.intp))
    if sheet.kinds == ("date",):
        times = read_times(sheet, TimeColumns(0), options, np.ones(1, bool), np.zeros(1, np.intp))
        if times.clock is not clock:
            raise _mixed_zones(
                tr("Only one of “{value}” and the tables states a zone.", value=text)
            )
        if np.isfinite(times.days[0]):
            return float(times.days[0])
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
    zone = "Z" if clock is Clock.UTC else ""
    parts = np.array_split(stamps, len(stamps) // 50_000 + 1)
    return [text + zone for part in parts for text in np.datetime_as_string(part).tolist()]


def _mixed_zones(cause: str) -> RiverwellError:
    return RiverwellError(cause, tr("Set UTC_OFFSET to the zone of the times that state none."))


def _from_serials(serials: Array) -> Array:
    """Seconds, rid of the error of a serial number that was saved with few decimals."""
    seconds = serials * SECONDS_PER_DAY
    for step, error in ((60, 0.5), (1, 0.05)):
        if not np.any(np.abs(seconds - np.round(seconds / step) * step) > error):
            return np.round(seconds / step) * step
    return np.round(seconds, 3)


class _Reader:
    def __init__(
        self,
        sheet: Sheet,
        columns: TimeColumns,
        options: ReadOptions,
        used: Mask,
        wells: IndexArray,
    ) -> None:
        self._sheet, self._columns, self._options = sheet, columns, options
        self._used, self._wells = used, wells
        self._header = parse_header(sheet.headers[columns.main])
        self._notes: list[str] = []
        self._stamps: list[Stamps] = []

    def read(self) -> Times:
        main = self._columns.main
        kind = self._sheet.kinds[main]
        if self._columns.calendar:
            return self._dated(self._calendar())
        if kind == "clock":
            return Times(self._durations(), Clock.ELAPSED, ())
        if kind != "number":
            return self._dated(self._written_dates())
        numbers = column_numbers(self._sheet, main, self._options)
        known = numbers.values[self._used & np.isfinite(numbers.values)]
        words = self._header.words
        bare = len(known) and not (self._header.unit or numbers.units or words & ELAPSED_WORDS)
        if bare and words & {"timestamp", "epoch", "unix"}:
            for scale in (1, 1000):
                if _within(known / scale, _UNIX_TIMES) and not _within(known / 1e4, (19e6, 22e6)):
                    return Times(numbers.values / scale / SECONDS_PER_DAY, Clock.UTC, ())
        says_date = words & DATE_WORDS or self._columns.clock is not None
        if bare and (says_date or not self._options.time_unit) and _within(known, (19e6, 22e12)):
            local = self._written_dates()
            if np.isfinite(local).sum() >= len(known):
                return self._dated(local)
        if (
            bare
            and says_date
            and _within(known, _LIKELY_SERIALS if "timestamp" in words else _SERIALS)
        ):
            return self._dated(_from_serials(numbers.values - _SERIAL_1970))
        has_unit = self._options.time_unit or preamble_unit(self._sheet.preamble, Quantity.TIME)
        if bare and not has_unit and _within(known, _LIKELY_SERIALS):
            self._notes.append(
                tr(
                    "The times are read as a spreadsheet's dates. If they are elapsed, set TIME_UNIT."
                )
            )
            return self._dated(_from_serials(numbers.values - _SERIAL_1970))
        unit = self._header.unit
        if unit and unit.symbol == "m":
            unit = None  # minutes, perhaps
        days, _ = convert(self._sheet, main, numbers, unit, Quantity.TIME, self._options)
        return Times(np.where(np.abs(days) < 1e9, days, np.nan), Clock.ELAPSED, ())

    def _read_stamps(self, column: int) -> Stamps:
        self._stamps.append(read_stamps(self._sheet.columns[column], len(self._used)))
        return self._stamps[-1]

    def _numbers(self, column: int) -> Array:
        values = column_numbers(self._sheet, column, self._options).values
        return np.where(np.abs(values) < 1e9, values, np.nan)

    def _calendar(self) -> Array:
        parts = [self._numbers(column) for column in self._columns.calendar]
        days = calendar_days(*(np.nan_to_num(part).astype(np.int32) for part in parts[:3]))
        return days * SECONDS_PER_DAY + sum(
            part * size for part, size in zip(parts[3:], (HOUR, 60, 1))
        )

    def _durations(self) -> Array:
        """Times such as 1:30:00, with no date."""
        cells = self._sheet.columns[self._columns.main]
        seconds = self._read_stamps(self._columns.main).seconds
        text = self._header.text.casefold()
        unit = self._header.unit or option_unit(self._options, Quantity.TIME)
        symbol = unit.symbol if unit else ""
        example = next(cell for cell in cells.sample if ":" in cell or cell is cells.sample[-1])
        colons = {cell.count(":") for cell in cells.sample} - {0}
        in_minutes = colons == {1} and ("m:s" in text or (symbol == "min" and "h:m" not in text))
        is_elapsed = (
            unit or self._header.words & ELAPSED_WORDS or in_minutes or np.any(seconds < 600)
        )
        wraps = (
            np.any(np.diff(seconds[self._used & np.isfinite(seconds)]) < -12 * HOUR)
            and not np.any(seconds > SECONDS_PER_DAY)
            and not self._wells.any()
        )
        if not is_elapsed or wraps or re.search(r"(?i)[ap]\.? ?m", example):
            raise RiverwellError(
                tr("Times such as “{value}” have no date.", value=shorten(example)),
                tr("Add a column of dates. If the times are elapsed, set TIME_UNIT."),
            )
        if len(colons) > 1 or (
            colons == {1} and not (in_minutes or symbol == "h" or "h:m" in text)
        ):
            raise RiverwellError(
                tr("Times such as “{value}” could be h:mm or mm:ss.", value=shorten(example)),
                tr("Set TIME_UNIT to h or min, or write them all as h:mm:ss."),
            )
        return seconds / (60 if in_minutes else 1) / SECONDS_PER_DAY

    def _written_dates(self) -> Array:
        cells = self._sheet.columns[self._columns.main]
        stamps = self._read_stamps(self._columns.main)
        seconds = self._time_of_day if self._columns.clock is not None else stamps.seconds
        order = self._options.date_order or self._order_in_header()
        if order is None:
            order, note = choose_order(stamps, seconds, cells)
            self._notes += [note] if note else []
        days = stamps.days(order)
        if self._columns.clock is not None:
            return days * SECONDS_PER_DAY
        # Spreadsheets leave out midnight.
        return days * SECONDS_PER_DAY + np.nan_to_num(stamps.seconds)

    def _order_in_header(self) -> str | None:
        hint = re.search(
            r"\b([dmy])\1*[-/.]([dm])\2*[-/.]([dy])\3*\b", self._header.text.casefold()
        )
        order = "".join(hint.groups()) if hint else None
        return order if order in ("dmy", "mdy", "ymd") else None

    @cached_property
    def _time_of_day(self) -> Array:
        column = self._columns.clock
        if column is None:
            return np.zeros(len(self._used))
        if self._sheet.kinds[column] != "number":
            return self._read_stamps(column).seconds
        if parse_header(self._sheet.headers[column]).unit:
            return self._numbers(column) * HOUR
        return _from_serials(self._numbers(column))

    def _dated(self, local: Array) -> Times:
        """From seconds on the file's own clock."""
        columns, sheet = self._columns, self._sheet
        if columns.clock is not None:
            local = self._carry_dates_down(local) + self._time_of_day
        if columns.fraction is not None:
            size = 0.1 if sheet.headers[columns.fraction].startswith("100") else 0.001
            local = local + np.nan_to_num(self._numbers(columns.fraction)) * size
        timed = self._used & np.isfinite(local)
        offset = self._stated_offsets(local, timed)
        open_rows = timed & np.isnan(offset)
        zone = self._zone()
        if zone is None and open_rows.any() and np.any(timed & ~open_rows):
            row = sheet.rows[np.argmax(open_rows)]
            raise _mixed_zones(tr("Row {row} states no zone, but other rows do.", row=row))
        clock = Clock.LOCAL if zone is None and open_rows.any() else Clock.UTC
        if zone is None:
            offset[open_rows] = 0.0
        else:
            offset[open_rows] = offsets(zone, local[open_rows], self._wells[open_rows])
        skipped = timed & np.isnan(offset)
        if skipped.any():
            raise RiverwellError(
                tr(
                    "Row {row} is in the hour that summer time skips, so this clock did not change.",
                    row=sheet.rows[np.argmax(skipped)],
                ),
                tr("Set UTC_OFFSET to the clock's hours ahead of UTC, such as -5."),
            )
        seconds = local - np.nan_to_num(offset)
        running = None if columns.running is None else parse_header(sheet.headers[columns.running])
        if columns.running is not None and running and running.unit:
            elapsed = self._numbers(columns.running) * running.unit.size * SECONDS_PER_DAY
            seconds, notes = follow_running_time(seconds, elapsed)
            self._notes += notes
        elif zone is None or (zone.utcoffset(None) is not None and not self._file_zone()):
            self._notes += check_summer_time(
                local[open_rows], self._wells[open_rows], sheet.rows[open_rows]
            )
        return Times(np.round(seconds, 4) / SECONDS_PER_DAY, clock, tuple(self._notes))

    def _carry_dates_down(self, dates: Array) -> Array:
        """A field book has the date only on each day's first row."""
        if np.isfinite(dates[self._used]).all():
            return dates
        blank = np.array(
            [cell.strip() in ("", '"') for cell in self._sheet.columns[self._columns.main]]
        )
        rows = np.flatnonzero(np.isfinite(self._time_of_day))
        later = np.diff(self._time_of_day[rows], prepend=np.inf) >= 0
        same_day = blank[rows] & later
        carried = dates.copy()
        carried[rows] = dates[
            rows[np.maximum.accumulate(np.where(same_day, 0, np.arange(len(rows))))]
        ]
        return carried

    def _file_zone(self) -> tzinfo | None:
        sheet = self._sheet
        headers = (
            sheet.headers[at] for at in (self._columns.main, self._columns.clock) if at is not None
        )
        return zone_in_header(" ".join(headers)) or find_zone(sheet.zone)

    def _zone(self) -> tzinfo | None:
        """That of the rows that state none."""
        return self._file_zone() or stated_zone(self._options.utc_offset)

    def _stated_offsets(self, local: Array, timed: Mask) -> Array:
        offset = np.full(len(timed), np.nan)
        names: list[tuple[str, IndexArray]] = []
        for stamps in self._stamps:
            offset = np.fmax(offset, stamps.offset)
            names += [(name, np.concatenate(rows)) for name, rows in stamps.zones.items()]
        if self._columns.zone is not None:
            texts, codes = self._sheet.columns[self._columns.zone].categories()
            present = np.unique(codes[timed])[:100]
            names += [(texts[code], np.flatnonzero(codes == code)) for code in present]
        american = self._sheet.maker == "USGS" or any(name.lower() == "cdt" for name, _ in names)
        for name, rows in names:
            zone = find_zone(name)
            if american and name.lower() in AMERICAN:
                offset[rows] = AMERICAN[name.lower()] * HOUR
            elif zone is not None and (name[0] in "+-" or not name[0].isdigit()):
                rows = rows[timed[rows]]
                offset[rows] = offsets(zone, local[rows], self._wells[rows])
            elif is_abbreviation(name.lower()) and self._zone() is None:
                raise _mixed_zones(tr("“{zone}” could mean several zones.", zone=name.upper()))
        return offset


def _within(values: Array, bounds: tuple[float, float]) -> bool:
    """Nearly all of them, since a footer may hold a count or a total."""
    return bool(np.mean((values >= bounds[0]) & (values <= bounds[1])) >= 0.8)
