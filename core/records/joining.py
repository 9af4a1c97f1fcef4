"""Several tables as one: downloads of a well are joined, and different stations kept apart."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..errors import RiverwellError
from ..translation import tr
from .cells import listing
from .record import RecordSet, id_key, require_same_clock
from .series import Flag, Series, TableReadings, merge

Download = tuple[str, Series]  # with its table's name


def combine(parts: Sequence[TableReadings]) -> TableReadings:
    """Several tables as one. Downloads of the same well are joined."""
    clock = require_same_clock(*(RecordSet(part.source, (), part.clock) for part in parts))
    notes = [note for part in parts for note in part.notes]
    namesakes = _by_name([(part.source, series) for part in parts for series in part.series])
    apart = [download for alike in namesakes for download in _told_apart(alike, notes)]
    joined = tuple(_joined(downloads, notes) for downloads in _by_name(apart))
    source = ", ".join(dict.fromkeys(part.source for part in parts))
    return TableReadings(source, joined, clock, tuple(dict.fromkeys(notes)))


def _by_name(downloads: Sequence[Download]) -> list[list[Download]]:
    wells: dict[str, list[Download]] = {}
    for download in downloads:
        wells.setdefault(id_key(download[1].name), []).append(download)
    return list(wells.values())


def _told_apart(namesakes: list[Download], notes: list[str]) -> list[Download]:
    """Stations that differ in number, though not in name, take their numbers into their names."""
    if len({id_key(series.station) for _, series in namesakes if _has_number(series)}) < 2:
        return namesakes
    renamed = [
        (source, replace(one, name=f"{one.name} ({one.station})") if _has_number(one) else one)
        for source, one in namesakes
    ]
    notes.append(
        tr(
            "Different stations are called “{name}”, and are kept apart as {names}.",
            name=namesakes[0][1].name,
            names=listing(list(dict.fromkeys(series.name for _, series in renamed))),
        )
    )
    return renamed


def _has_number(series: Series) -> bool:
    return id_key(series.station) not in ("", id_key(series.name))


def _joined(downloads: Sequence[Download], notes: list[str]) -> Series:
    sources, pieces = zip(*downloads)
    if len(pieces) == 1:
        return pieces[0]
    files = listing(list(dict.fromkeys(sources)))
    if len({piece.header.is_depth for piece in pieces}) > 1:
        raise RiverwellError(
            tr(
                "{files} give “{well}” both as levels and as depths.",
                files=files,
                well=pieces[0].name,
            ),
            tr("Import them one at a time."),
        )
    series, repeats = merge(pieces)
    clashes = np.sum(series.flags == Flag.CONFLICT) - sum(
        np.sum(piece.flags == Flag.CONFLICT) for piece in pieces
    )
    if _interleaved(pieces) or clashes > max(4, min(len(piece.time) for piece in pieces) / 2):
        raise RiverwellError(
            tr(
                "{files} all name “{well}”, but differ over the same period.",
                files=files,
                well=series.name,
            ),
            tr(
                "If they are different wells, rename one in its file; or, if each has a file of "
                "its own, set NAME_FROM to the file's name."
            ),
        )
    notes.append(
        tr(
            "{files} are joined as “{well}”; {count} repeated rows are read once. "
            "Check that the logger hung at the same depth.",
            files=files,
            well=series.name,
            count=repeats,
        )
    )
    return series


def _interleaved(pieces: Sequence[Series]) -> bool:
    """Whether two loggers ran side by side, so that their readings alternate."""
    origin = np.concatenate([np.full(len(piece.time), at) for at, piece in enumerate(pieces)])
    time = np.concatenate([piece.time for piece in pieces])
    _, first = np.unique(time, return_index=True)
    return np.count_nonzero(np.diff(origin[first])) > 4 * len(pieces)
