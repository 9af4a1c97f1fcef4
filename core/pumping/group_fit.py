"""One fit of a pumping test, to a well or to several together, with all its checks."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import cast

import numpy as np

from ..errors import RiverwellError
from ..fitting.checks import failed_check, systematic_misfit
from ..fitting.problem import Values
from ..fitting.result import Curve, Estimate, Fit
from ..fitting.sensitivity import best_sizes
from ..progress import Progress
from ..records.record import Record
from ..translation import tr
from .alternatives import model_name
from .background import trend_note
from .checks import checked
from .choice import MOST_RANKED, Choice, options_for
from .constant_rate import History
from .curve_reading import fit_by_reading
from .doubts import on_assumptions, on_bank, on_equal_models, on_other_models
from .drawdown import Drawdown
from .efficiency import RateStep, efficiency_note, rate_steps
from .layout import Layout
from .least_squares import a_few_of, fit_by_misfit, records_of
from .model import DrawdownRecord
from .options import PumpingMethod, PumpingOptions
from .ranking import Candidate, rank_models

_WILD = 10.0  # times the median residual
_MOST_IMAGES = 12  # wells of a joint fit that each have their own distance from an image


class GroupFitter:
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
        remarks = [remark or on_assumptions(found, group, layout, options), on_bank(found)]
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
