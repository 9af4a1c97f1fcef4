"""From pumping rates and wells' records to the aquifer's properties."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import cast

import numpy as np

from ..errors import RiverwellError
from ..fitting.checks import failed_check, systematic_misfit
from ..fitting.problem import Values
from ..fitting.result import Curve, Estimate, Fit
from ..fitting.sensitivity import best_sizes
from ..fitting.wells import Analysis, Status, WellFit, fit_wells
from ..forcing import SAME_TIME
from ..geometry.images import RECHARGE
from ..progress import SILENT, Progress
from ..records.record import Record
from ..responses.bed import resistance_of
from ..translation import tr
from .alternatives import model_name, with_three_drainage_times
from .background import trend_note
from .checks import check_options, checked
from .choice import MOST_RANKED, Choice, choose_model, options_for
from .constant_rate import History
from .curve_reading import fit_by_reading, while_steady
from .doubts import on_assumptions, on_disagreement, on_equal_models, on_other_models
from .drawdown import Drawdown, drawdown_in
from .efficiency import RateStep, efficiency_note, rate_steps
from .layout import FELT, Layout
from .least_squares import a_few_of, fit_by_misfit, image_symbol, records_of
from .options import Piezometer, PumpingMethod, PumpingOptions, Recovery
from .ranking import Candidate, rank_models

_WILD = 10.0  # times the median residual
_MOST_IMAGES = 12  # wells of a joint fit that each have their own distance from an image


@dataclass(frozen=True)
class PumpingAnalysis(Analysis):
    """The curves run downward, as drawdown does, on the datum of the readings."""

    layout: Layout = field(default_factory=lambda: Layout(()))  # on the clock of the curves
    histories: Mapping[str, History] = field(default_factory=dict)  # by well
    rankings: Mapping[str, Sequence[Candidate]] = field(default_factory=dict)
    options: PumpingOptions = field(default_factory=PumpingOptions)  # with any model chosen for it
    steps: Mapping[str, Sequence[RateStep]] = field(default_factory=dict)  # of each pumped well

    @property
    def resistance(self) -> float | None:
        """Of a river's bank (m): as fitted, or roughly its fitted distance less the mapped one."""
        effective, layout = self.value("a"), self.layout
        if effective and layout.distance and layout.mirrors[0][0].sign == RECHARGE:
            return max(effective - layout.distance, 0.0)
        return self.value("R")


def fit_pumping_test(
    layout: Layout,
    wells: Sequence[Piezometer | WellFit],
    options: PumpingOptions | None = None,
    progress: Progress = SILENT,
) -> PumpingAnalysis:
    """A `WellFit` passes through."""
    options = options or PumpingOptions()
    layout, prepared = prepare_all(layout, wells, options)
    choosing = 0.5 * (options.auto_model or bool(with_three_drainage_times(options)))
    choice = choose_model(layout, prepared, options, progress.part(0, choosing))
    reaches_farther = choice.layout.boundaries.is_shallow != layout.boundaries.is_shallow
    if choice.options.thickness != options.thickness or choice.options.fit_trend or reaches_farther:
        prepared = [_prepare(well, choice.layout, choice.options) for well in wells]
    layout, options = choice.layout, choice.options
    fitter = _GroupFitter(layout, options, choice)
    named = [
        (well.name if isinstance(well, WellFit) else well.record.name, well) for well in prepared
    ]
    analysis = fit_wells(named, fitter.fit, options.joint, progress.part(choosing, 1))
    analysis = PumpingAnalysis(
        [_with_own_image(well) for well in analysis.wells],
        analysis.joint,
        _cautions(analysis, layout, options),
        layout=layout,
        histories=fitter.histories,
        rankings=fitter.rankings,
        options=options,
        steps=fitter.steps,
    )
    doubt = on_disagreement(fitter.storage, options.aquifer_type.storage)
    return analysis.doubting(doubt) if doubt else analysis


class _GroupFitter:
    """Fits wells alone or together, and keeps what is found on the way, by well."""

    def __init__(self, layout: Layout, options: PumpingOptions, choice: Choice) -> None:
        self._layout, self._options, self._choice = layout, options, choice
        self.histories: dict[str, History] = {}
        self.rankings: dict[str, Sequence[Candidate]] = {}
        self.steps: dict[str, Sequence[RateStep]] = {}
        self.storage: dict[str, Estimate] = {}  # as each well gives it alone

    def fit(self, group: Sequence[Drawdown], progress: Progress) -> Fit:
        layout, options = self._layout, options_for(group, self._options)
        names = [well.record.name for well in group]
        _check_group(group, options)
        if options.needs_constant_rate:
            layout = Layout(layout.pumps)
            found, each = fit_by_reading(group, layout, options, progress.part(0, 0.6))
            self.histories.update(zip(names, each))
        else:
            near = self._choice.values.get(names[0])
            found = fit_by_misfit(group, layout, options, progress.part(0, 0.6), near)
        found = self._explained(replace(found, model=model_name(layout, options)), group, options)
        found = checked(found, self._layout, options)
        self._keep_storage(found, group, options, progress.part(0.6, 0.6))
        remark = None
        if options.compare and len(self.rankings) < MOST_RANKED:
            sound = _without_wild_readings(group, found, options)
            near = _best_values(found)
            ranking = rank_models(sound, layout, options, progress.part(0.6, 1), near)
            self.rankings.update(dict.fromkeys(names, ranking))
            remark = on_other_models(found, ranking, sound)
        remarks = [remark or on_assumptions(found, group, layout, options)]
        remarks += [on_equal_models(found, *one) for one in self._choice.rounds.get(names[0], ())]
        return _as_read(found.noting(*filter(None, remarks)), group)

    def _explained(self, found: Fit, group: Sequence[Drawdown], options: PumpingOptions) -> Fit:
        """Each curve with the pumps' part as its response, and notes on the rest."""
        if not (options.has_background or options.has_well_loss or any(one.later for one in group)):
            return found
        curves, values = [], _best_values(found)
        for curve, record in zip(found.curves, records_of(group, self._layout, options)):
            notes = [trend_note(curve, curve.response)] if options.fit_trend else []
            if steps := rate_steps(record, found):
                self.steps[curve.record.name] = steps
                notes.append(efficiency_note(steps))
            trial = {key: values[key] for key in record.model.fitted}
            if record.well.later:
                curve = replace(
                    curve, check=_predicted(curve, record, self._layout, options, trial)
                )
                notes += filter(None, [failed_check(curve)])
            response = record.by_pumping(trial)
            curves.append(replace(curve, response=response, notes=(*curve.notes, *notes)))
        return replace(found, curves=curves)

    def _keep_storage(
        self, found: Fit, group: Sequence[Drawdown], options: PumpingOptions, progress: Progress
    ) -> None:
        """A pumped well's own says more of its skin than of the aquifer."""
        symbol = options.aquifer_type.storage
        apart = [well for well in group if well.inside is None]
        if symbol not in found.estimates or not apart:
            return
        if len(group) == 1:
            if any(one.determined for one in found.estimates.values()):
                self.storage[apart[0].record.name] = found.estimates[symbol]
        elif options.compare and symbol == "S" and any(map(systematic_misfit, found.curves)):
            for well in a_few_of(apart, self._layout):
                with suppress(RiverwellError):
                    alone = fit_by_misfit(
                        [well], self._layout, options_for([well], options), progress
                    )
                    self.storage[well.record.name] = alone.estimates[symbol]


def _predicted(
    curve: Curve, fitted: DrawdownRecord, layout: Layout, options: PumpingOptions, values: Values
) -> Curve:
    """The later readings, with the datum and the trend that the earlier ones gave."""
    early, later = fitted.well.record, cast(Record, fitted.well.later)
    time, value = np.append(early.time, later.time), np.append(early.value, later.value)
    whole = replace(fitted.well, record=replace(early, time=time, value=value))
    record, count = DrawdownRecord(whole, layout, options, fitted.image), len(early.time)
    rows = record.simulate(values)
    level = rows[0, count:]
    if len(rows) > 1:
        sizes = best_sizes(rows[1:, :count], curve.fitted - rows[:1, :count])[0]
        level = level + sizes @ rows[1:, count:]
    return Curve(later, level, record.by_pumping(values)[count:])


def _best_values(found: Fit) -> dict[str, float]:
    return {symbol: one.best for symbol, one in found.estimates.items()}


def _without_wild_readings(
    group: Sequence[Drawdown], found: Fit, options: PumpingOptions
) -> Sequence[Drawdown]:
    """The capped error passes over a few wild readings, and so must least squares beside it."""
    if options.method != PumpingMethod.CAPPED_ERROR:
        return group
    wild = [np.abs(one.residual) > _WILD * np.median(np.abs(one.residual)) for one in found.curves]
    return [well.only(~own) if own.mean() < 0.1 else well for well, own in zip(group, wild)]


def prepare_all(
    layout: Layout, wells: Sequence[Piezometer | WellFit], options: PumpingOptions
) -> tuple[Layout, list[Drawdown | WellFit]]:
    check_options(layout, options)
    if options.recovery != Recovery.NO:
        layout = _counted_from_stop(layout)
    prepared = [_prepare(well, layout, options) for well in wells]
    usable = [well for well in prepared if isinstance(well, Drawdown)]
    if "C" in options.fit and usable and all(well.inside is None for well in usable):
        raise RiverwellError(
            tr("FIT_WELL_LOSS needs levels read in the pumped well, and there are none."),
            tr("Put a well at the pump's position, and give WELL_RADIUS."),
        )
    if usable and np.isfinite(options.check_from) and not any(well.later for well in usable):
        raise RiverwellError(
            tr("There are no usable readings after CHECK_FROM, so nothing can be checked."),
            tr("Make it earlier, and before END; or leave it empty."),
        )
    return layout, prepared


def _counted_from_stop(layout: Layout) -> Layout:
    stop = layout.stop
    if stop is None:
        raise RiverwellError(
            tr("The times count from when the pump stopped, but it never stops."),
            tr("Give PUMP_DURATION, or end the RATES table with a rate of 0."),
        )
    shifted = {id(one.rate): replace(one.rate, time=one.rate.time - stop) for one in layout.pumps}
    return replace(layout, pumps=[replace(one, rate=shifted[id(one.rate)]) for one in layout.pumps])


def _prepare(
    well: Piezometer | WellFit, layout: Layout, options: PumpingOptions
) -> Drawdown | WellFit:
    if isinstance(well, WellFit):
        return well
    if not (well.record.between(*options.window).time > layout.start + SAME_TIME).any():
        note = tr("There are no readings after pumping began. Check the times, START and END.")
        return WellFit(well.record.name, Status.NO_DATA, (note,))
    try:
        found = drawdown_in(well, layout, options)
        found = while_steady(found, layout, options) if options.needs_constant_rate else found
    except RiverwellError as error:
        return WellFit(well.record.name, Status.FAILED, (str(error),))
    if len(found.record.time) == found.rest:
        note = tr("None of this well's readings suits this method. Use least squares.")
        return WellFit(well.record.name, Status.NO_DATA, (note,))
    return found


def _check_group(group: Sequence[Drawdown], options: PumpingOptions) -> None:
    if options.unmapped and not options.far_image and len(group) > _MOST_IMAGES:
        raise RiverwellError(
            tr("With no line for the boundary, a joint fit takes {most} wells.", most=_MOST_IMAGES),
            tr("Draw the boundary, or fit each well alone."),
        )


def _as_read(found: Fit, group: Sequence[Drawdown]) -> Fit:
    """Each curve back on its well's datum, with that well's notes."""
    curves = []
    for curve, well in zip(found.curves, group):
        curves.append(replace(_raised(curve, well.datum or 0.0), notes=curve.notes + well.notes))
    return replace(found, curves=curves)


def _raised(curve: Curve, datum: float) -> Curve:
    record = replace(curve.record, value=curve.record.value + datum)
    check = curve.check and _raised(curve.check, datum)
    return replace(curve, record=record, fitted=curve.fitted + datum, check=check)


def _with_own_image(well: WellFit) -> WellFit:
    """In a joint fit, “image” is this well's own distance from the image."""
    if well.fit is None or len(well.fit.curves) == 1:
        return well
    index = [curve is well.curve for curve in well.fit.curves].index(True)
    own = well.fit.estimates.get(image_symbol(index, len(well.fit.curves)))
    if own is None:
        return well
    return replace(well, fit=replace(well.fit, estimates={**well.fit.estimates, "image": own}))


def _cautions(analysis: Analysis, layout: Layout, options: PumpingOptions) -> tuple[str, ...]:
    """What the map may have got wrong, judged at the diffusivity that was found."""
    if layout.distance is None:
        return ()
    if options.needs_constant_rate:
        return (
            tr(
                "This method takes no account of the boundary. Trust it only for the early "
                "times, while T and S stay level; or use least squares."
            ),
        )
    last = max(well.curve.record.time[-1] for well in analysis.wells if well.curve)
    spread = (analysis.value("D") or math.inf) * (last - layout.start)
    extra = (analysis.value("a") or layout.distance) - layout.distance
    found = {symbol: analysis.value(symbol) for symbol in ("T", "R", "bed")}
    values = {"T": 0.0, **options.values, **{key: one for key, one in found.items() if one}}
    extra += resistance_of(values)
    cautions = layout.cautions(FELT * math.sqrt(spread), extra)
    if analysis.value("a") and layout.mirrors[0][0].sign == RECHARGE:
        cautions.append(
            tr(
                "A river that is set back only approximates a resistant bank, and so does the "
                "resistance that follows from its distance: depletion from it can be twice too "
                "high. Fit a shallow river with FIT_CONDUCTANCE, or the exact bank with "
                "FIT_RESISTANCE."
            )
        )
    return tuple(cautions)
