"""From a stage record and wells' records to the aquifer's properties."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Callable

import numpy as np

from ..errors import RiverwellError
from ..fitting.readings import Readings
from ..fitting.result import Fit
from ..fitting.wells import Analysis, Status, WellFit, fit_wells
from ..progress import SILENT, Progress
from ..records.record import Record
from ..translation import tr
from .checks import checked, disagreement
from .coarse_stage import fit_straight_or_smooth
from .model import FloodRecord
from .options import FloodMethod, FloodOptions, FloodWell, Start
from .stage import Stage
from .transform import fit_by_transform
from .two_steps import LEAST_WIDE_RADIUS, fit_in_two_steps


def fit_flood_wave(
    stage: Record,
    wells: Sequence[FloodWell | WellFit],
    options: FloodOptions | None = None,
    progress: Progress = SILENT,
) -> Analysis:
    """The stage is a level, whatever the wells' readings are. A `WellFit` passes through."""
    options = options or FloodOptions()
    _check_options(options)
    river = Stage.of(
        stage.between(-np.inf, _first_from(stage, options.window[1])), options.readings
    )
    prepared = [_prepare(well, river, options) for well in wells]
    method: Callable[[Stage, Sequence[FloodRecord], FloodOptions, Progress], Fit]
    method = fit_straight_or_smooth
    if options.method == FloodMethod.LAPLACE:
        method = fit_in_two_steps if options.fit_storage else fit_by_transform

    def fit_group(group: Sequence[FloodWell], share: Progress) -> Fit:
        models = [FloodRecord(river, well, options) for well in group]
        return checked(method(river, models, options, share), river.forcing)

    joint = options.joint or method is fit_in_two_steps
    analysis = fit_wells([(name, well) for name, well, _ in prepared], fit_group, joint, progress)
    results = [
        replace(result, notes=result.notes + notes)
        for result, (_, _, notes) in zip(analysis.wells, prepared)
    ]
    return replace(analysis, wells=results, notes=river.notes + disagreement(results))


def _first_from(stage: Record, time: float) -> float:
    later = stage.time[stage.time >= time]
    return float(later[0]) if len(later) else time


def _check_options(options: FloodOptions) -> None:
    beyond = options.fit_trend or options.start == Start.UNSETTLED
    beyond |= set(options.fitted) - {"S"} != {"D"}
    if options.method == FloodMethod.LAPLACE and beyond:
        raise RiverwellError(
            tr(
                "The Laplace method cannot fit a bank resistance, leakage, a trend or an unsettled "
                "start."
            ),
            tr("Use least squares for those."),
        )


def _prepare(
    well: FloodWell | WellFit, stage: Stage, options: FloodOptions
) -> tuple[str, FloodWell | WellFit, tuple[str, ...]]:
    if isinstance(well, WellFit):
        return well.name, well, ()
    name = well.record.name
    try:
        record, notes = stage.covering(well.record.between(*options.window))
    except RiverwellError as error:
        return name, WellFit(name, Status.NO_DATA, (str(error),)), ()
    if options.readings == Readings.DEPTHS:
        record = replace(record, value=-record.value)
    if well.radius >= LEAST_WIDE_RADIUS and not options.fit_storage:
        notes += (tr("This well is wide, and its storage was ignored. FIT_STORAGE allows for it."),)
    return name, replace(well, record=record), notes
