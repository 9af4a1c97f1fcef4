"""The one way in for users' records. In a notebook, start from `read_records`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np

from ..errors import RiverwellError
from ..progress import SILENT, Progress
from ..translation import tr
from .barometer import compensate
from .cells import listing
from .extract import extract
from .headers import Role, parse_header
from .layout import Wanted
from .loggers import parse_text
from .options import ReadOptions
from .record import Record, RecordSet, id_key, require_same_clock
from .series import Flag, Readings, Series, merge
from .sheet import Sheet, no_readings
from .text import read_text

_DEFAULTS = ReadOptions()
_LOWEST_AIR_PRESSURE = 7.0  # m of water, at about 3,000 m


def read_records(
    path: str | Path,
    options: ReadOptions = _DEFAULTS,
    wanted: Wanted = Wanted.LEVELS,
    progress: Progress = SILENT,
) -> RecordSet:
    """A text or logger file's records, in metres (or m³/d) and days, less any flagged readings."""
    sheets = load_sheets(Path(path), options, progress.part(0, 0.6))
    return to_records(read_sheets(sheets, options, wanted, progress.part(0.6, 1)), options, wanted)


@contextmanager
def blaming(source: str) -> Iterator[None]:
    """Put the name of a file or a parameter before the errors raised within."""
    try:
        yield
    except RiverwellError as error:
        raise RiverwellError(f"{source}: {error.cause}", error.remedy) from None


def load_sheets(path: Path, options: ReadOptions, progress: Progress = SILENT) -> list[Sheet]:
    with blaming(path.name):
        text, guessed = read_text(path, options.encoding)
        sheets = parse_text(path.name, path.stem, text, progress)
        if not sheets:
            raise no_readings()
    return [replace(sheet, guessed_encoding=guessed) for sheet in sheets]


def read_sheets(
    sheets: Sequence[Sheet], options: ReadOptions, wanted: Wanted, progress: Progress = SILENT
) -> Readings:
    """One file's readings. Of several sheets, an unreadable one is passed over with a note."""
    parts, errors = [], []
    for sheet, share in progress.each(sheets):
        try:
            with blaming(sheet.source):
                part = extract(sheet, options, wanted, share)
        except RiverwellError as error:
            errors.append(_hint_at_encoding(error, sheet))
            continue
        notes = [*part.notes, *_air_notes(part, wanted)]
        parts.append(replace(part, notes=tuple(f"{sheet.source}: {note}" for note in notes)))
    if not parts:
        raise errors[0]
    whole = combine(parts)
    skipped = (tr("This table is passed over. {reason}", reason=error) for error in errors)
    return replace(whole, notes=(*whole.notes, *skipped))


def to_records(readings: Readings, options: ReadOptions, wanted: Wanted) -> RecordSet:
    """The usable readings. A stage or a barometer is exactly one record."""
    if wanted.is_one_record or wanted is Wanted.BAROMETER:
        readings = only_record(readings, options, wanted)
    return (readings.trusting_suspects() if options.keep_suspect else readings).records()


def only_record(readings: Readings, options: ReadOptions, wanted: Wanted) -> Readings:
    with blaming(readings.source):
        return replace(readings, series=(_only_series(readings, options, wanted),))


def combine(parts: Sequence[Readings]) -> Readings:
    """Several tables as one. Downloads of the same well are joined."""
    clock = require_same_clock(*(RecordSet(part.source, (), part.clock) for part in parts))
    notes = [note for part in parts for note in part.notes]
    wells: dict[str, list[tuple[str, Series]]] = {}
    for part in parts:
        for series in part.series:
            wells.setdefault(id_key(series.name), []).append((part.source, series))
    joined = []
    for downloads in wells.values():
        sources, pieces = zip(*downloads)
        series, repeats = merge(pieces) if len(pieces) > 1 else (pieces[0], 0)
        clashes = np.sum(series.flags == Flag.CONFLICT) - sum(
            np.sum(piece.flags == Flag.CONFLICT) for piece in pieces
        )
        overlapping = len(pieces) > 1 and _interleaved(pieces)
        if overlapping or clashes > max(4, min(len(piece.time) for piece in pieces) / 2):
            raise RiverwellError(
                tr(
                    "{files} all name “{well}”, but differ over the same period.",
                    files=listing(sources),
                    well=series.name,
                ),
                tr("If they are different wells, set NAME_FROM to the file's name."),
            )
        if len(pieces) > 1:
            notes.append(
                tr(
                    "{files} are joined as “{well}”; {count} repeated rows are read once. "
                    "Check that the logger hung at the same depth.",
                    files=listing(sources),
                    well=series.name,
                    count=repeats,
                )
            )
        joined.append(series)
    source = ", ".join(dict.fromkeys(part.source for part in parts))
    return Readings(source, tuple(joined), clock, tuple(notes))


def subtract_barometer(readings: Readings, barometer: RecordSet) -> Readings:
    require_same_clock(RecordSet(readings.source, (), readings.clock), barometer)
    with blaming(readings.source):
        series = tuple(compensate(each, barometer.records[0]) for each in readings.series)
    return replace(readings, series=series)


def is_barometer(readings: Readings, barometer: RecordSet) -> bool:
    """Whether this is the barometer's own file, chosen along with the wells'."""
    air = barometer.records[0]
    return len(readings.series) == 1 and np.array_equal(
        readings.series[0].value[np.isin(readings.series[0].time, air.time)], air.value
    )


def _interleaved(pieces: Sequence[Series]) -> bool:
    """Whether two loggers ran side by side, so that their readings alternate."""
    origin = np.concatenate([np.full(len(piece.time), at) for at, piece in enumerate(pieces)])
    time = np.concatenate([piece.time for piece in pieces])
    _, first = np.unique(time, return_index=True)
    return np.count_nonzero(np.diff(origin[first])) > 4 * len(pieces)


def _only_series(readings: Readings, options: ReadOptions, wanted: Wanted) -> Series:
    found = readings.series
    names = RecordSet(
        "", tuple(Record(each.name, each.time, each.value, each.aliases) for each in found)
    )
    wish = options.value_column
    named = names.find(wish) if wish else None
    if named is not None:
        found = tuple(each for each in found if each.name == named.name)
    elif not wish:
        found = tuple(each for each in found if len(each.time))
    if len(found) != 1:
        raise RiverwellError(
            tr(
                "One record is needed, but the table has {names}.",
                names=listing([each.name for each in found]),
            ),
            tr("Name one in {parameter}.", parameter=wanted.parameter)
            if wanted.is_one_record
            else tr("Use a file that has only the barometer's record."),
        )
    if not np.any(found[0].flags == Flag.NONE):
        raise no_readings()
    return found[0]


def _air_notes(readings: Readings, wanted: Wanted) -> Iterator[str]:
    for series in readings.series:
        raw = parse_header(series.channel).role is Role.PRESSURE and len(series.value)
        if (
            raw
            and wanted in (Wanted.LEVELS, Wanted.STAGE)
            and series.value.min() > _LOWEST_AIR_PRESSURE
        ):
            yield tr(
                "“{column}” may include the air's pressure, which changes by about 0.3 m with the "
                "weather. To remove it, import the file with a BAROMETER.",
                column=series.channel,
            )


def _hint_at_encoding(error: RiverwellError, sheet: Sheet) -> RiverwellError:
    garbled = any(sum(not letter.isascii() for letter in header) > 2 for header in sheet.headers)
    if not (sheet.guessed_encoding and garbled):
        return error
    hint = tr("If the headers look garbled, set ENCODING.")
    return RiverwellError(error.cause, f"{error.remedy} {hint}")
