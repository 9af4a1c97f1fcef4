"""The Dutch KNMI's rain and evaporation: of rain gauges, and of weather stations by day or hour."""

from __future__ import annotations

import re

from ...translation import tr
from ..cells import Cells, packed
from ..sheet import Sheet
from .describing import Description, Part, columns_of, measured

_FIELDS = {"rd": "Precipitation RD", "rh": "Precipitation RH", "ev24": "Evaporation EV24"}
_TRACE = re.compile(r"(?m)^ *-1 *$")  # under 0.05 mm


def describe_knmi(sheet: Sheet) -> Description | None:
    at = columns_of(sheet)
    channels = {at[key]: measured(name, "0.1 mm") for key, name in _FIELDS.items() if key in at}
    if not (channels and {"stn", "yyyymmdd"} <= set(at)):
        return None
    return Description(
        "KNMI",
        [at["yyyymmdd"]],
        channels,
        keys=[at["stn"]],
        part=Part,
        unit_source=tr("the format fixes it"),
        zone="UTC",
        cells={
            at["yyyymmdd"]: _ends(sheet, at),
            **{column: _without_traces(sheet.columns[column]) for column in channels},
        },
    )


def _ends(sheet: Sheet, at: dict[str, int]) -> Cells:
    """A rain gauge is emptied at 08:00, and a weather station's day ends at midnight."""
    dates = sheet.columns[at["yyyymmdd"]]
    hour = at.get("hh", at.get("h"))
    hours = ["8" if "rd" in at else "24"] * len(sheet.rows) if hour is None else sheet.columns[hour]
    return packed([f"{date.strip()} {end.strip():0>2}:00" for date, end in zip(dates, hours)])


def _without_traces(cells: Cells) -> Cells:
    return Cells(tuple(_TRACE.sub("0", block) for block in cells.blocks))
