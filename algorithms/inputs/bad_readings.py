"""The periods whose readings a fit leaves out. The table that holds them is never changed."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

from qgis.core import QgsProcessingParameterDefinition as Parameter
from qgis.core import QgsProcessingParameterMatrix

from ...core.errors import RiverwellError
from ...core.listing import listed
from ...core.records.marks import Period, marked, only
from ...core.records.options import ReadOptions
from ...core.records.reader import blaming
from ...core.records.record import RecordSet
from ...core.records.times import parse_instant
from ...core.translation import tr
from ..plumbing.job import Job, rows_of
from ..plumbing.parameters import explained

BAD_READINGS = "BAD_READINGS"
STAGE, _LEVELS = "STAGE", "LEVELS"


class Mark(NamedTuple):
    """A row of the parameter, as it was typed."""

    record: str  # a well, or STAGE
    start: str
    end: str

    def period(self, table: RecordSet, options: ReadOptions) -> Period:
        start, end = (parse_instant(text, table.clock, options) for text in (self.start, self.end))
        if end < start:
            raise RiverwellError(
                tr("The period from {start} to {end} ends before it starts.", **self._asdict()),
                tr("Give the earlier time first."),
            )
        return start, end


def bad_readings_parameter() -> Parameter:
    matrix = QgsProcessingParameterMatrix(
        BAD_READINGS,
        tr("Bad readings to leave out"),
        numberRows=1,
        headers=[tr("Record"), tr("From"), tr("Until")],
        optional=True,
    )
    return explained(
        matrix,
        tr(
            "A row for each period: the well's name, or STAGE for the river's, then its first and "
            "last time, in elapsed hours or as dates, as the table has them."
        ),
    )


def marks_in(cells: list[Any]) -> list[Mark]:
    return [Mark(*row) for row in rows_of(BAD_READINGS, cells, 3)]


def without_bad_readings(job: Job, name: str, table: RecordSet, options: ReadOptions) -> RecordSet:
    """`name` is that of the table's parameter."""
    if name not in (_LEVELS, STAGE) or not job.given(BAD_READINGS):
        return table
    periods: dict[str, list[Period]] = {}
    for mark in marks_in(job.matrix(BAD_READINGS)):
        if (mark.record == STAGE and job.given(STAGE)) != (name == STAGE):
            continue
        record = table.find(mark.record)
        if record is None and name != STAGE:
            raise RiverwellError(
                tr("BAD_READINGS names “{name}”, which is no record here.", name=mark.record),
                tr(
                    "Choose one of these: {fields}.",
                    fields=listed([one.name for one in table.records]),
                ),
            )
        with blaming(BAD_READINGS):
            period = mark.period(table, options)
        for one in [record] if record and name != STAGE else table.records:
            periods.setdefault(one.name, []).append(period)
    records, notes = [], []
    for record in table.records:
        bad = marked(record, periods.get(record.name, ()))
        records.append(only(record, ~bad) if bad.any() else record)
        if record.name in periods:
            counts = {"name": record.name, "count": bad.sum(), "all": len(bad)}
            notes.append(
                tr("{name}: {count:,} of {all:,} readings are left out as marked bad.", **counts)
            )
    return replace(table, records=tuple(records), notes=(*table.notes, *notes))
