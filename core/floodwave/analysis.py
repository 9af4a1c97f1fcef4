"""From a stage record and wells' records to the aquifer's properties."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..errors import RiverwellError
from ..fitting.readings import Readings
from ..fitting.result import Doubt, Fit
from ..fitting.wells import Analysis, Status, WellFit, fit_wells
from ..forcing import SAME_TIME
from ..progress import SILENT, Progress
from ..records.ranges import unit_doubt
from ..records.record import Record
from ..translation import tr
from .checks import checked, disagreement
from .coarse_stage import solve_straight_or_smooth
from .least_squares import starts_unsettled
from .model import FloodRecord
from .options import FloodMethod, FloodOptions, FloodWell, Start
from .ranking import FEWEST_TO_RANK, Comparison
from .shared_bank import with_shared_bank
from .stage import Stage
from .transform import fit_by_transform
from .two_steps import LEAST_WIDE_RADIUS, fit_in_two_steps
from .variants import features_of, model_name
from .weather_cover import within_weather

_MOST_COMPARED = 100  # wells fitted alone, unless AUTO_MODEL needs it


def fit_flood_wave(
    stage: Record,
    wells: Sequence[FloodWell | WellFit],
    options: FloodOptions | None = None,
    progress: Progress = SILENT,
) -> Analysis:
    """The stage is a level, whatever the wells' readings are. A `WellFit` passes through."""
    options = options or FloodOptions()
    river, prepared = _prepared(stage, wells, options)
    usable = [well for well, _ in prepared if isinstance(well, _Beside)]
    by_transform = options.method == FloodMethod.LAPLACE
    joint = options.joint or (by_transform and options.fit_storage)
    notes = river.notes
    if options.compare and not (joint or options.auto_model) and len(usable) > _MOST_COMPARED:
        options = replace(options, compare=False)
        notes += (
            tr("Other models are not tried for more than {most} wells.", most=_MOST_COMPARED),
        )

    def fit_group(group: Sequence[_Beside], share: Progress) -> Fit:
        felt = any(one.well.pumping for one in group)
        own = options if felt else replace(options, pumps=None)
        records = [FloodRecord(one.stage, one.well, own) for one in group]
        return _fit_group(records, share, alone=joint or len(usable) == 1)

    named = [(_name(well), well) for well, _ in prepared]
    analysis = fit_wells(named, fit_group, joint, progress)
    results = [
        result.noting(*own, *_ignored_storage(well, result, options))
        for result, (well, own) in zip(analysis.wells, prepared)
    ]
    if (options.compare or options.auto_model) and not joint:
        records = {
            index: FloodRecord(one.stage, one.well, options)
            for index, (one, _) in enumerate(prepared)
            if isinstance(one, _Beside) and results[index].fit
        }
        results = with_shared_bank(results, records, progress.part(1, 1))
    analysis = replace(analysis, wells=results, notes=notes + disagreement(results))
    return _with_one_model(analysis)


def flood_records(
    stage: Record, wells: Sequence[FloodWell | WellFit], options: FloodOptions
) -> list[FloodRecord | WellFit]:
    """Each well as it would be fitted, or why it would not. `FloodRecord.curve` then gives its
    modelled levels for any values."""
    found: list[FloodRecord | WellFit] = []
    for one, _ in _prepared(stage, wells, options)[1]:
        if isinstance(one, WellFit):
            found.append(one)
        else:
            record = FloodRecord(one.stage, one.well, options)
            found.append(record.assuming(starts_unsettled([record])))
    return found


class _Beside(NamedTuple):
    well: FloodWell
    stage: Stage


def _fit_group(records: Sequence[FloodRecord], progress: Progress, alone: bool) -> Fit:
    """`alone` is whether there is no other group to compare with."""
    options, comparison, hints = records[0].options, None, []
    enough = min(len(one.well.record.time) for one in records) >= FEWEST_TO_RANK
    if (options.compare or options.auto_model) and enough:
        comparison, progress = Comparison(records, progress.part(0, 0.6)), progress.part(0.6, 1)
        if options.auto_model:
            options, hints = comparison.chosen, [comparison.start]
            records = [one.under(options) for one in records]
    if options.method == FloodMethod.LAPLACE:
        method = fit_in_two_steps if options.fit_storage else fit_by_transform
        found = method(records[0].stage, records, options, progress)
    else:
        solved = solve_straight_or_smooth(records, progress, hints)
        found, records = solved.fit, solved.records
    values = {symbol: found.estimates[symbol].best for symbol in options.fitted}
    curves = [one.described(curve, values) for one, curve in zip(records, found.curves)]
    found = replace(found, curves=curves, model=model_name(options), features=features_of(options))
    found = checked(found, records[0].stage.forcing, options)
    if comparison:
        found = comparison.judged(found)
        return found.noting(*comparison.hidden_bank(found)) if alone else found
    if options.auto_model:
        return found.noting(tr("There are too few readings to choose among models."))
    return found


def _ignored_storage(given: _Beside | WellFit, result: WellFit, options: FloodOptions) -> list[str]:
    if isinstance(given, WellFit) or given.well.radius < LEAST_WIDE_RADIUS or not result.fit:
        return []
    if options.gives_storage or "T" in result.fit.estimates:
        return []
    return [
        tr(
            "This is a large-diameter well, and its wellbore storage was ignored. FIT_STORAGE "
            "allows for it."
        )
    ]


def _with_one_model(analysis: Analysis) -> Analysis:
    """Values from different models do not go together."""
    models = Counter(well.fit.model for well in analysis.wells if well.fit and well.fit.value("D"))
    if len(models) < 2:
        return analysis
    model = models.most_common(1)[0][0]
    note = tr(
        "The wells' models differ. The numbers passed on are of the commonest: {model}. JOINT "
        "would choose one for all.",
        model=model,
    )
    wells = [replace(one, counts=not one.fit or one.fit.model == model) for one in analysis.wells]
    return replace(analysis, wells=wells, notes=(*analysis.notes, note))


def _prepared(
    stage: Record, wells: Sequence[FloodWell | WellFit], options: FloodOptions
) -> tuple[Stage, list[tuple[_Beside | WellFit, tuple[str, ...]]]]:
    _check_options(options)
    river = _stage_of(stage, options)
    prepared = [_prepare(well, stage, river, options) for well in wells]
    ends = [one.well.record.time[-1] for one, _ in prepared if isinstance(one, _Beside)]
    if ends and max(ends) < options.check_from < np.inf:
        raise RiverwellError(
            tr("There are no usable readings after CHECK_FROM, so nothing can be checked."),
            tr("Make it earlier, and before END; or leave it empty."),
        )
    return river, prepared


def _stage_of(stage: Record, options: FloodOptions) -> Stage:
    stage = replace(stage, time=stage.time + options.values.get("delay", 0.0))
    last = _first_from(stage, options.window[1])
    return Stage.of(stage.between(-np.inf, last), options.readings)


def _name(well: _Beside | WellFit) -> str:
    return well.name if isinstance(well, WellFit) else well.well.record.name


def _first_from(stage: Record, time: float) -> float:
    later = stage.time[stage.time >= time]
    return float(later[0]) if len(later) else time


def _check_options(options: FloodOptions) -> None:
    if options.evaporation and not options.rain:
        raise RiverwellError(
            tr("Evaporation is given, but no rain."), tr("Give the rain too, as RAIN.")
        )
    forced = options.rain or options.pumps or options.auto_model
    if options.method == FloodMethod.LAPLACE and forced:
        raise RiverwellError(
            tr("The Laplace method cannot allow for rain or pumping, or choose a model."),
            tr("Use least squares for those."),
        )
    beyond = options.fit_trend or options.start == Start.UNSETTLED
    beyond |= set(options.fitted) - {"S"} != {"D"}
    if options.method == FloodMethod.LAPLACE and beyond:
        raise RiverwellError(
            tr(
                "The Laplace method cannot fit a bank resistance, leakage, a trend or a start "
                "that is not at rest."
            ),
            tr("Use least squares for those."),
        )


def _prepare(
    well: FloodWell | WellFit, gauge: Record, stage: Stage, options: FloodOptions
) -> tuple[_Beside | WellFit, tuple[str, ...]]:
    if isinstance(well, WellFit):
        return well, ()
    name, stage = well.record.name, _stage_of(well.stage, options) if well.stage else stage
    try:
        record, notes = stage.covering(well.record.between(*options.window))
        record, of_weather = within_weather(record, options)
    except RiverwellError as error:
        return WellFit(name, Status.NO_DATA, (str(error),)), ()
    notes += of_weather
    if record.time[0] >= options.check_from - SAME_TIME:
        note = tr("It has no readings before CHECK_FROM, so there is nothing to fit.")
        return WellFit(name, Status.NO_DATA, (note,)), ()
    if record.time[-1] < options.check_from < np.inf:
        notes += (tr("It has no readings after CHECK_FROM, so it is not checked."),)
    if options.pumps and not well.pumping:
        notes += (tr("No pump reaches this well while it is read."),)
    forced = options.rain or well.pumping
    if doubt := unit_doubt(record, well.stage or gauge):
        notes += (doubt if forced else Doubt(doubt),)
    if options.readings == Readings.DEPTHS:
        record = replace(record, value=-record.value)
    return _Beside(replace(well, record=record), stage), notes
