"""The table parameters, and the reading of records from them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterDefinition as Parameter
from qgis.core import QgsProcessingParameterEnum

from ...core.arrays import Array
from ...core.errors import RiverwellError
from ...core.records.record import Clock, Record, RecordSet
from ...core.translation import tr
from .compat import is_null
from .features import Column
from .job import HOURS_PER_DAY, Job
from .parameters import TABLE, advanced, explained, layer, text

_UNITS = {
    "TIME_UNIT": {"s": 1 / 86400, "min": 1 / 1440, "h": 1 / 24, "d": 1.0},
    "LEVEL_UNIT": {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048},
    "RATE_UNIT": {
        "m3/d": 1.0,
        "m3/h": 24.0,
        "m3/min": 1440.0,
        "m3/s": 86400.0,
        "L/s": 86.4,
        "gpm": 3.785411784e-3 * 1440,
        "cfs": 0.3048**3 * 86400,
    },
}


def table(name: str, label: str, help_text: str, *, optional: bool = False) -> Parameter:
    return layer(name, label, help_text, TABLE, optional=optional)


def table_options(*, rates: bool = False) -> list[Parameter]:
    names = ["TIME_UNIT", "LEVEL_UNIT", *(["RATE_UNIT"] if rates else [])]
    enums = [
        QgsProcessingParameterEnum(
            name, name, ["auto", *_UNITS[name]], defaultValue="auto", usesStaticStrings=True
        )
        for name in names
    ]
    help_text = tr("For tables whose headers state no unit.")
    return advanced(
        *(explained(enum, help_text) for enum in enums),
        text("UTC_OFFSET", tr("Zone of times that state none (h ahead of UTC)"), help_text),
    )


def read_levels(job: Job, name: str) -> RecordSet:
    return _read(job, name, "LEVEL_UNIT")


def read_stage(job: Job, name: str) -> RecordSet:
    stage = _read(job, name, "LEVEL_UNIT")
    if len(stage.records) != 1:
        raise RiverwellError(f"{job.label(name)} has several records.", "Keep one.")
    return stage


def read_rates(job: Job, name: str) -> RecordSet:
    return _read(job, name, "RATE_UNIT")


def read_typed_rate(job: Job) -> float:
    return job.number("RATE") * _UNITS["RATE_UNIT"].get(job.parameters.get("RATE_UNIT", ""), 1.0)


def read_instant(job: Job, name: str, clock: Clock) -> float | None:
    if not job.given(name):
        return None
    return float(job.text(name)) / HOURS_PER_DAY


def time_column(clock: Clock) -> Column:
    if clock is Clock.ELAPSED:
        return Column("time_h", tr("Time (h)"))
    return Column("time", tr("Time (UTC)") if clock is Clock.UTC else tr("Time"), str)


def time_values(clock: Clock, days: Array) -> Sequence[Any]:
    return (np.asarray(days) * HOURS_PER_DAY).tolist()


def _factor(job: Job, header: str, option: str) -> float:
    stated = re.search(r"[(_]([\w/]+)\)?$", header)
    units = {**_UNITS[option], "m3d": 1.0}
    unit = stated[1] if stated and stated[1] in units else job.parameters.get(option, "auto")
    if unit == "auto" and option != "LEVEL_UNIT":
        raise RiverwellError(f"“{header}” has no unit.", f"Set {option}.")
    return units.get(unit, 1.0)


def _read(job: Job, name: str, option: str) -> RecordSet:
    source = job.source(name)
    headers = [header for header in source.fields().names() if header != "fid"]
    rows = [[feature[header] for header in headers] for feature in source.getFeatures()]
    long = headers[0] == "well"
    when = int(long)
    series: dict[str, list[tuple[float, float]]] = {}
    for column in [2] if long else range(1, len(headers)):
        scales = _factor(job, headers[when], "TIME_UNIT"), _factor(job, headers[column], option)
        for row in rows:
            well = row[0] if long else headers[column].split(" (")[0]
            readings = series.setdefault(well, [])
            if not is_null(row[column]) and row[column] != "":
                readings.append((float(row[when]) * scales[0], float(row[column]) * scales[1]))
    records = (
        Record(well, *np.array(sorted(readings)).reshape(-1, 2).T)
        for well, readings in series.items()
    )
    return RecordSet(source.sourceName(), tuple(records))
