"""A flood's curves for any values."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..fitting.matching import MOST_READINGS, Matching, usable
from ..fitting.problem import Values
from ..fitting.result import Curve
from ..fitting.sketch import spread_over
from ..fitting.wells import WellFit
from ..progress import SILENT, Progress
from ..records.marks import only
from ..records.record import Record
from .analysis import flood_records
from .least_squares import flood_problem
from .model import FloodRecord
from .options import FloodOptions, FloodWell

_LEAST_READINGS = 1000  # to which a well's are thinned
_MOST_TRIED = 6  # wells, for the rough values


@dataclass(frozen=True)
class _Checked:
    record: FloodRecord

    def curve(self, values: Values) -> Curve:
        curve = self.record.curve(values)
        return self.record.described(curve, values) if len(self.record.later.time) else curve


def flood_matching(
    stage: Record,
    wells: Sequence[FloodWell | WellFit],
    options: FloodOptions,
    progress: Progress = SILENT,
) -> Matching:
    most = max(MOST_READINGS // len(wells), _LEAST_READINGS)

    def thinned(well: FloodWell) -> FloodWell:
        record = well.record.between(*options.window)
        return replace(well, record=only(record, spread_over(len(record.time), most)))

    few = [well if isinstance(well, WellFit) else thinned(well) for well in wells]
    records = usable(flood_records(stage, few, options))
    problem = flood_problem(records[0].stage, records[:_MOST_TRIED], options)
    return Matching.of({one.well.record.name: _Checked(one) for one in records}, problem, progress)
