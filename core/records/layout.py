"""Which columns hold the times, the wells and the readings."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np

from ..errors import RiverwellError
from ..translation import tr
from .cells import listing
from .headers import DATE_WORDS, Header, Role, parse_header
from .numerals import parse_number
from .options import ReadOptions
from .record import id_key
from .sheet import Sheet
from .units import Quantity

CALENDAR = ("year", "month", "day", "hour", "minute", "second")
_RIVER = frozenset(("stage", "gage", "gauge"))


class Wanted(Enum):
    LEVELS = auto()
    STAGE = auto()
    RATES = auto()
    PRESSURE = auto()  # levels from which a barometer is about to be subtracted
    BAROMETER = auto()

    @property
    def parameter(self) -> str:
        """The one that names the column."""
        names = {Wanted.RATES: "RATE_COLUMN", Wanted.STAGE: "STAGE_COLUMN"}
        return names.get(self, "LEVEL_COLUMN")


@dataclass(frozen=True)
class TimeColumns:
    main: int  # a date, a date-time or an elapsed time
    clock: int | None = None  # the time of day, beside a date
    fraction: int | None = None  # milliseconds
    zone: int | None = None
    running: int | None = None  # a logger's elapsed time, which summer time does not disturb
    calendar: tuple[int, ...] = ()  # year, month, day and so on, each in a column


@dataclass(frozen=True)
class Layout:
    groups: tuple[tuple[TimeColumns, tuple[int, ...]], ...]  # times, and the readings they serve
    well: int | None
    unit: int | None
    flag: int | None
    pressure: int | None  # shows best when a logger was out of the water
    notes: tuple[str, ...]


def find_layout(sheet: Sheet, options: ReadOptions, wanted: Wanted) -> Layout:
    return _Finder(sheet, options, wanted).layout()


def _split_names(text: str) -> list[str]:
    """The whole text comes first, since a header may itself hold a comma."""
    return [name for name in map(str.strip, [text, *re.split("[,;]", text)]) if name]


def column_headers(sheet: Sheet) -> list[Header]:
    headers = [parse_header(text) for text in sheet.headers]
    # "P_s", "P_m" and "P_d" are a nest of three wells, of which none is called "P".
    stems = [text.rpartition("_")[0] for text in sheet.headers]
    return [
        replace(header, name=header.text, own=header.text, unit=None)
        if header.role is Role.UNKNOWN and header.name and stems.count(header.name) > 1
        else header
        for header in headers
    ]


class _Finder:
    def __init__(self, sheet: Sheet, options: ReadOptions, wanted: Wanted) -> None:
        self._sheet, self._options, self._wanted = sheet, options, wanted
        self._headers = column_headers(sheet)
        self._kinds = sheet.kinds
        self._free = list(range(len(sheet.headers)))
        self._notes: list[str] = []

    def layout(self) -> Layout:
        options = self._options
        named_times = self._take(self._named(options.time_column, "TIME_COLUMN"))
        named_well = self._take(self._named(options.well_column, "WELL_COLUMN")[:1])
        named_values = self._take(self._named(options.value_column, self._wanted.parameter))
        runs = self._time_runs(named_times)
        times = [self._time_columns(run, bool(named_times)) for run in runs]
        well = named_well[0] if named_well else self._well(times[0], bool(named_values))
        self._take([] if well is None else [well])
        groups = []
        for index, columns in enumerate(times):
            start = runs[index][0] if index else 0
            end = runs[index + 1][0] if index + 1 < len(runs) else len(self._headers)
            within = [column for column in named_values or self._free if start <= column < end]
            values = within if named_values else self._values(within, well is not None)
            if values:
                groups.append((columns, tuple(values)))
        if not groups:
            raise self._no_values()
        if options.value_column and not named_values and not self._has_id(well):
            raise RiverwellError(
                self._not_found(self._wanted.parameter, [options.value_column]),
                tr("Give a column's name or its number."),
            )
        if well is not None and len(groups[0][1]) > 1:
            raise self._several(groups[0][1])
        return Layout(
            tuple(groups),
            well,
            self._first(Role.UNIT),
            self._first(Role.FLAG),
            self._first(Role.PRESSURE) if self._sheet.maker else None,
            tuple(self._notes),
        )

    def _take(self, columns: Sequence[int]) -> list[int]:
        self._free = [column for column in self._free if column not in columns]
        return list(columns)

    def _with(self, role: Role) -> list[int]:
        return [column for column in self._free if self._headers[column].role is role]

    def _first(self, role: Role) -> int | None:
        return next(iter(self._with(role)), None)

    def _labels(self, columns: Sequence[int] | None = None) -> str:
        columns = range(len(self._headers)) if columns is None else columns
        return listing([self._sheet.label(column) for column in columns], 20)

    def _named(self, text: str, parameter: str) -> list[int]:
        found: list[int] = []
        missing = []
        for name in _split_names(text):
            key = id_key(name)
            matches = (
                [at for at in self._free if id_key(self._headers[at].text) == key]
                or [at for at in self._free if id_key(self._headers[at].name) == key]
                or [at for at in self._free if id_key(self._headers[at].own) == key]
                or [at for at in self._free if str(at + 1) == key]
            )
            if matches and name == text.strip():
                return matches
            found += matches
            missing += [] if matches else [name]
        if not missing:
            return found
        # A stage may be named by its id in a long table.
        if not found and self._wanted is Wanted.STAGE and parameter == self._wanted.parameter:
            return []
        cause = self._not_found(parameter, missing[1:] or missing)
        if not found and (parameter == self._wanted.parameter or not self._options.shared):
            raise RiverwellError(cause, tr("Give a column's name or its number."))
        if not found or (missing[1:] and not self._options.shared):
            self._notes.append(cause)
        return list(dict.fromkeys(found))

    def _not_found(self, parameter: str, names: list[str]) -> str:
        return tr(
            "{parameter} names {names}, but the columns are {columns}.",
            parameter=parameter,
            names=listing(names),
            columns=self._labels(),
        )

    def _has_id(self, well: int | None) -> bool:
        ids = [] if well is None else self._sheet.columns[well].categories()[0]
        return id_key(self._options.value_column) in map(id_key, ids)

    def _time_runs(self, named: list[int]) -> list[list[int]]:
        """The columns about time: one run of them, or one before each well's readings."""
        found = [
            column
            for column in self._free
            if self._kinds[column] in ("date", "clock")
            or (self._headers[column].role is Role.TIME and self._kinds[column] != "")
            or (self._headers[column].name.casefold() in CALENDAR and self._kinds[column])
        ]
        if named:
            self._take(found)
            return [named]
        found = self._take(found or self._unnamed_time())
        starts = [at for at in found if at - 1 not in found]
        runs = [
            [at for at in found if start <= at < end]
            for start, end in zip(starts, [*starts[1:], found[-1] + 1])
        ]
        repeated = len({tuple(self._kinds[column] for column in run) for run in runs}) == 1
        followed = any(
            self._kinds[at] == "number" and self._headers[at].role is not Role.OTHER
            for at in self._free
            if at > found[-1]
        )
        return runs if repeated and followed and not self._sheet.maker else [found]

    def _unnamed_time(self) -> list[int]:
        numeric = [at for at in self._with(Role.UNKNOWN) if self._kinds[at] == "number"]
        called_t = [at for at in numeric if self._headers[at].name.casefold() == "t"]
        if called_t and self._headers[called_t[0]].unit is None:
            return called_t[:1]
        if numeric and self._headers[numeric[0]].unit is None:
            steps = np.diff(self._sample(numeric[0]))
            if not any(self._sheet.headers):
                return numeric[:1]
            if np.mean(np.append(steps, 1) > 0) >= 0.8 or np.all(steps < 0):
                self._notes.append(
                    tr(
                        "{column} is taken as the time. If that is wrong, set TIME_COLUMN.",
                        column=self._labels(numeric[:1]),
                    )
                )
                return numeric[:1]
        raise RiverwellError(
            tr("No column of times was found among {columns}.", columns=self._labels()),
            tr("Name it in TIME_COLUMN."),
        )

    def _time_columns(self, run: list[int], named: bool) -> TimeColumns:
        headers, kinds = self._headers, self._kinds
        zone = self._first(Role.ZONE)
        parts = {(headers[at].name or headers[at].text).casefold(): at for at in run}
        if set(CALENDAR[:3]) <= set(parts):
            calendar = tuple(parts[part] for part in CALENDAR if part in parts)
            clock = next((at for at in run if kinds[at] == "clock"), None)
            return TimeColumns(calendar[0], clock, zone=zone, calendar=calendar)
        fraction = next((at for at in run if re.fullmatch(r"(100 ?)?ms", headers[at].text)), None)
        run = [at for at in run if at != fraction] or run
        dates = [at for at in run if kinds[at] == "date"]
        dates = dates or [
            at for at in run if headers[at].words & DATE_WORDS and not headers[at].unit
        ]
        others = [at for at in run if at not in dates[:1]]
        elapsed = [at for at in others if kinds[at] == "number" and self._is_duration(at)]
        clocks = [
            at
            for at in others
            if kinds[at] == "clock"
            or (at not in elapsed and at not in dates and self._is_day_fraction(at))
        ]
        timed = bool(dates) and any(
            ":" in cell and not re.search(r"[ T]0?0:00(:00)?$", cell)
            for cell in self._sheet.columns[dates[0]].sample
        )
        timed = timed or (
            bool(dates)
            and kinds[dates[0]] == "number"
            and any(value % 1 for value in self._sample(dates[0]))
        )
        if dates and not timed and not clocks:
            clocks = [at for at in elapsed if headers[at].text.casefold() in ("hour", "hr")]
            # A spreadsheet may keep a time of day as a time on some arbitrary date.
            clocks += [at for at in dates[1:] if headers[at].name.casefold() == "time"]
            elapsed = [at for at in elapsed if at not in clocks]
            elapsed = elapsed or [at for at in others if not clocks and kinds[at] == "number"]
        prefer_elapsed = self._options.time_unit is not None and not self._sheet.maker and not named
        if dates and not (elapsed and (prefer_elapsed or not (timed or clocks))):
            clock = None if timed else next(iter(clocks), None)
            running = elapsed[0] if elapsed and self._sheet.maker else None
            chosen = TimeColumns(dates[0], clock, fraction, zone, running)
            passed = [] if self._sheet.maker else [*dates[1:], *elapsed]
            passed = [at for at in passed if at != clock]
        else:
            chosen = TimeColumns((elapsed or others)[0])
            passed = [at for at in elapsed or others if at != chosen.main]
        if passed:
            self._notes.append(
                tr(
                    "The times are taken from {used}, not {others}. TIME_COLUMN can change that.",
                    used=self._labels([chosen.main]),
                    others=self._labels(passed),
                )
            )
        return chosen

    def _is_duration(self, column: int) -> bool:
        header = self._headers[column]
        return header.unit is not None or "elapsed" in header.words

    def _is_day_fraction(self, column: int) -> bool:
        sample = self._sample(column)
        return bool(sample) and all(0 <= value <= 1 for value in sample)

    def _sample(self, column: int) -> list[float]:
        numbers = map(parse_number, self._sheet.columns[column].sample)
        return [number[0] for number in numbers if number]

    def _is_counter(self, column: int) -> bool:
        values = self._sample(column)
        whole = all(value.is_integer() for value in values)
        return bool(values) and whole and values[0] in (0, 1) and bool(np.all(np.diff(values) > 0))

    def _well(self, times: TimeColumns, values_named: bool) -> int | None:
        readings = [
            at for at in self._free if self._may_be_reading(at) and self._kinds[at] != "text"
        ]
        ids = []
        for column in self._with(Role.WELL):
            sample = self._sheet.columns[column].sample
            whole = all(cell.isdigit() for cell in sample) and len(set(sample)) < len(sample)
            if self._kinds[column] == "text" or (sample and whole and (readings or values_named)):
                ids.append(column)
        ids += [at for at in self._with(Role.UNKNOWN) if not ids and self._tells_apart(at, times)]
        if not ids:
            return None
        counts = {column: len(set(self._sheet.columns[column].sample)) for column in ids}
        well = max(ids, key=lambda at: (counts[at] > 1, "well" in self._headers[at].words))
        self._take(ids)
        # One site's name beside a column for each of its wells.
        wells = [at for at in readings if at not in ids and self._headers[at].own]
        generic = [at for at in readings if at not in ids and at not in wells]
        is_wide = counts[well] == 1 and len(wells) > 1 and not generic and not self._sheet.maker
        return None if is_wide else well

    def _tells_apart(self, column: int, times: TimeColumns) -> bool:
        """Whether a column of text under an unknown header holds ids, rather than remarks."""
        if self._kinds[column] != "text" or self._sheet.maker:
            return False
        ids = self._sheet.columns[column].blocks[0].split("\n")
        parts = [at for at in (times.main, times.clock, *times.calendar) if at is not None]
        when = list(zip(*(self._sheet.columns[at].blocks[0].split("\n") for at in parts)))
        if sum(bool(cell.strip()) for cell in ids) < 0.9 * len(ids):
            return False
        separates = len(set(zip(ids, when))) > 1.2 * len(set(when))
        return separates or (column < times.main and 2 * len(set(ids)) <= len(ids))

    def _may_be_reading(self, column: int) -> bool:
        header = self._headers[column]
        if not header.text and (not self._kinds[column] or self._is_counter(column)):
            return (
                self._kinds[column] != ""
                and not any(self._sheet.headers)
                and self._free == [column]
            )
        if self._wanted is Wanted.RATES:
            is_rate = header.unit is None or header.unit.quantity is Quantity.RATE
            return is_rate and header.role in (Role.RATE, Role.UNKNOWN)
        roles = (Role.LEVEL, Role.PRESSURE, Role.UNKNOWN)
        return header.role in roles or (
            header.role is Role.BAROMETER and self._wanted is Wanted.BAROMETER
        )

    def _values(self, within: list[int], is_long: bool) -> list[int]:
        headers, kinds = self._headers, self._kinds
        found = [at for at in within if self._may_be_reading(at)]
        if not is_long:  # a well may be called "well", or "borehole"
            found += [
                at
                for at in within
                if headers[at].role is Role.WELL
                and kinds[at] == "number"
                and not self._is_counter(at)
            ]
        text = [at for at in found if kinds[at] == "text" and not self._sample(at)]
        found = sorted(at for at in found if at not in text)
        one_series = is_long or self._sheet.maker or self._wanted is Wanted.BAROMETER
        generic = [at for at in found if headers[at].name and not headers[at].own]
        has_river = any(headers[at].words & _RIVER for at in generic) and len(generic) > 1
        if not one_series and (len(generic) < len(found) or has_river):
            if text:
                self._notes.append(
                    tr("No numbers were found in {columns}.", columns=self._labels(text))
                )
            return found
        if self._sheet.maker:
            found = [at for at in found if headers[at].role is not Role.UNKNOWN or headers[at].unit]
        ranks = {at: (kinds[at] != "", self._rank(headers[at])) for at in found}
        best = [at for at in found if ranks[at] == max(ranks.values())]
        if len(best) > 1 and not self._sheet.maker:
            raise self._several(best)
        if len(best) > 1:
            self._notes.append(
                tr(
                    "The readings are taken from {used}, not {others}. {parameter} can change that.",
                    used=self._labels(best[:1]),
                    others=self._labels(best[1:]),
                    parameter=self._wanted.parameter,
                )
            )
        return best[:1]

    def _rank(self, header: Header) -> int:
        """Among the channels of one well, the higher is the likelier to be wanted."""
        if header.role is Role.BAROMETER:
            return 9
        if header.role is Role.PRESSURE:
            differential = bool(header.words & {"diff", "differential"})
            raw = self._wanted in (Wanted.PRESSURE, Wanted.BAROMETER)
            return (3 if differential else 2) if not raw else (7 if differential else 8)
        if header.role is Role.UNKNOWN:
            return 1 if header.unit else 0
        if self._sheet.maker:
            return 4 if header.is_depth else 5 if "depth" in header.words else 6
        return 6

    def _several(self, columns: Sequence[int]) -> RiverwellError:
        return RiverwellError(
            tr("The readings could be in any of {columns}.", columns=self._labels(columns)),
            tr("Name one in {parameter}.", parameter=self._wanted.parameter),
        )

    def _no_values(self) -> RiverwellError:
        if self._wanted is Wanted.RATES:
            cause = tr("There is no column of rates among {columns}.", columns=self._labels())
        else:
            cause = tr(
                "There is no level channel or column. The channels are {columns}.",
                columns=self._labels(),
            )
        return RiverwellError(
            cause,
            tr(
                "Use a file that has one, or name it in {parameter}.",
                parameter=self._wanted.parameter,
            ),
        )
