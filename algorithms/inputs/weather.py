"""The tables of rain and evaporation."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...core.errors import RiverwellError
from ...core.records.layout import Wanted
from ...core.records.reader import blaming
from ...core.records.record import RecordSet, require_same_clock
from ...core.records.summary import format_instant
from ...core.records.units import RAIN_UNITS
from ...core.records.weather import Weather, to_weather
from ...core.translation import tr
from ..plumbing.job import Job
from ..plumbing.parameters import added, advanced, text
from . import tables

_MM_A_YEAR = 365_250  # in 1 m/d


def weather_parameters() -> list[Parameter]:
    """For an algorithm that also has `table_options`."""
    column_help = tr("Its name, number or station id, if the table holds several records.")
    return [
        tables.table(
            "RAIN",
            tr("Rain"),
            tr(
                "A table of depths, each for the interval that ends at its time, or of rates if "
                "the header says so, as in “rain (mm/h)”. Begin it well before the levels."
            ),
            optional=True,
        ),
        tables.table(
            "EVAPORATION",
            tr("Potential evaporation"),
            tr("As for the rain. It may be the same table."),
            optional=True,
        ),
        *advanced(
            added(
                tables.unit_parameter(
                    "RAIN_UNIT",
                    tr("Unit of rain and evaporation"),
                    tr("Not needed if the header states it, as in “rain (mm)”."),
                    RAIN_UNITS,
                )
            ),
            text("RAIN_COLUMN", tr("Column of rain"), column_help),
            text("EVAPORATION_COLUMN", tr("Column of evaporation"), column_help),
        ),
    ]


def read_weather(
    job: Job, beside: RecordSet | None = None, period: tuple[float, float] | None = None
) -> tuple[Weather | None, Weather | None]:
    """The rain and the evaporation, each None if it is not given.

    They must be on the clock of `beside`. A warning tells how much of `period` they lack.
    """
    if job.given("EVAPORATION") and not job.given("RAIN"):
        raise RiverwellError(
            tr("{parameter} is needed here.", parameter=job.label("RAIN")),
            tr("Give the rain too, or leave EVAPORATION empty."),
        )
    rain, evaporation = (
        _read(job, wanted, beside, period) if job.given(wanted.name) else None
        for wanted in (Wanted.RAIN, Wanted.EVAPORATION)
    )
    return rain, evaporation


def _read(
    job: Job, wanted: Wanted, beside: RecordSet | None, period: tuple[float, float] | None
) -> Weather:
    # A rain gauge's table has no wells.
    options = replace(tables.read_options(job, wanted), well_column="")
    with blaming(wanted.name):
        weather = to_weather(tables.read_raw(job, wanted.name, options, wanted), options, wanted)
        if beside is not None:
            require_same_clock(beside, RecordSet(weather.source, (), weather.clock))
        missing = 0.0 if period is None else _missing_days(weather, period)
    job.info(
        tr(
            "{parameter}: “{name}” runs from {start} to {end}, at {depth:,.0f} mm a year.",
            parameter=wanted.name,
            name=weather.name,
            start=format_instant(weather.edges[0], weather.clock),
            end=format_instant(weather.edges[-1], weather.clock),
            depth=weather.mean * _MM_A_YEAR,
        )
    )
    for note in weather.notes:
        job.warn(note)
    if period is not None and missing:
        job.warn(
            tr(
                "{parameter} has no value for {missing:.4g} of the {days:.4g} days that are "
                "modelled.",
                parameter=wanted.name,
                missing=missing,
                days=period[1] - period[0],
            )
        )
    return weather


def _missing_days(weather: Weather, period: tuple[float, float]) -> float:
    if weather.edges[-1] <= period[0] or weather.edges[0] >= period[1]:
        raise RiverwellError(
            tr(
                "“{name}” has no value between {start} and {end}.",
                name=weather.name,
                start=format_instant(period[0], weather.clock),
                end=format_instant(period[1], weather.clock),
            ),
            tr("Give a table for that period."),
        )
    return weather.missing_days(*period)
