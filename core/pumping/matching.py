"""A pumping test's curves for any values."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..fitting.matching import MOST_READINGS, Matching, usable
from ..fitting.misfit import WellMisfit
from ..fitting.problem import Problem, Values
from ..fitting.result import Curve
from ..fitting.wells import WellFit
from ..progress import SILENT, Progress
from .analysis import prepare_all
from .layout import Layout
from .least_squares import ENOUGH_READINGS, a_few_of, pumping_problem, records_of
from .model import DrawdownRecord
from .options import Piezometer, PumpingOptions


@dataclass(frozen=True)
class _Matched:
    record: DrawdownRecord

    def curve(self, values: Values) -> Curve:
        misfit = WellMisfit(Problem([], [], []), self.record.observation(), values)
        readings, pumped = self.record.well.record, misfit.simulated[0]
        if self.record.well.river:
            pumped = self.record.by_pumping(values)
        return Curve(readings, readings.value + misfit.error, pumped)


def pumping_matching(
    layout: Layout,
    wells: Sequence[Piezometer | WellFit],
    options: PumpingOptions,
    progress: Progress = SILENT,
) -> Matching:
    """One slider serves all the wells, so they share any image that is not on the map."""
    options = replace(options, far_image=True)
    layout, prepared = prepare_all(layout, wells, options)
    found = usable(prepared)
    found = [well.thinned(max(MOST_READINGS // len(found), ENOUGH_READINGS)) for well in found]
    few = found if options.has_well_loss else a_few_of(found, layout)
    problem = pumping_problem(
        [one.thinned(ENOUGH_READINGS) for one in few], layout, options, progress
    )
    records = records_of(found, layout, options)
    matched = {record.well.record.name: _Matched(record) for record in records}
    nearest = min(layout.pumps, key=lambda pump: np.hypot(*(pump.point - found[0].point)))
    return Matching.of(matched, problem, progress, nearest.rate)
