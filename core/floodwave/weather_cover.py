"""The readings for which the weather is known, and what is said of the days that it lacks."""

from __future__ import annotations

import numpy as np

from ..errors import RiverwellError
from ..fitting.result import Doubt
from ..records.record import Record
from ..records.weather import Weather
from ..translation import tr
from .options import FloodOptions

_MOST_UNCOVERED = 0.25  # of the readings
_MOST_MISSING = 0.1  # of the time, before a fit is doubtful


def within_weather(record: Record, options: FloodOptions) -> tuple[Record, tuple[str, ...]]:
    notes: list[str] = []
    for setting, weather in (("RAIN", options.rain), ("EVAPORATION", options.evaporation)):
        if weather:
            record = _covered(record, weather, setting, notes)
            notes += _missing(record, weather, setting)
    return record, tuple(notes)


def _covered(record: Record, weather: Weather, setting: str, notes: list[str]) -> Record:
    """One interval may be lacking at either end, as when loggers run on into the last day."""
    edges, slack = weather.edges, float(np.median(np.diff(weather.edges)))
    covered = record.between(edges[0] - slack, edges[-1] + slack)
    count = len(record.time) - len(covered.time)
    if count > _MOST_UNCOVERED * len(record.time):
        raise RiverwellError(
            tr(
                "{setting} does not cover the record: {count:,} of the {all:,} readings lie beyond "
                "its ends.",
                setting=setting,
                count=count,
                all=len(record.time),
            ),
            tr("Give a longer table, or set START and END within it."),
        )
    if count:
        notes.append(
            tr(
                "{count} readings were left out: {setting} does not cover their times.",
                count=count,
                setting=setting,
            )
        )
    return covered


def _missing(record: Record, weather: Weather, setting: str) -> list[str]:
    first, last = np.clip(record.time[[0, -1]], *weather.edges[[0, -1]])
    days = weather.missing_days(first, last)
    if not days:
        return []
    note = tr(
        "{setting} is missing for {days:.4g} days of this record, which were given its mean.",
        setting=setting,
        days=days,
    )
    return [Doubt(note) if days > _MOST_MISSING * (last - first) else note]
