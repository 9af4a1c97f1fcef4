"""The parameters that say how often a well is read, and for how long."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...core.arrays import Array
from ...core.forcing import Forcing
from ...core.records.schedule import reading_times
from ...core.translation import tr
from ..plumbing.job import Job
from ..plumbing.parameters import number


def record_parameters(duration_help: str, interval: float | None = 1.0) -> list[Parameter]:
    return [
        number(
            "INTERVAL",
            tr("Interval between readings (h)"),
            tr("Loggers are usually set to between 0.25 and 1."),
            interval,
            decimals=4,
        ),
        number("RECORD_DURATION", tr("Length of the record (h)"), duration_help, decimals=2),
    ]


def flood_record_parameters() -> list[Parameter]:
    return record_parameters(
        tr("Leave it empty for twice the design flood, or the whole of a recorded one.")
    )


def read_record_times(job: Job, duration: float, wells: int = 1) -> Array:
    """From 0. `duration` (d) serves if none is given; with no interval there are 200 readings."""
    duration = job.optional_days("RECORD_DURATION", positive=True) or duration
    interval = job.optional_days("INTERVAL", positive=True) or duration / 200
    return reading_times(interval, duration, wells)


def read_flood_times(job: Job, stage: Forcing, wells: int = 1) -> Array:
    return read_record_times(job, float(stage.time[-1]) * (1 if job.given("STAGE") else 2), wells)
