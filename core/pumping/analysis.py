"""From pumping rates and wells' records to the aquifer's properties."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import cast

import numpy as np

from ..errors import RiverwellError
from ..fitting.wells import Analysis, Status, WellFit, fit_wells
from ..forcing import SAME_TIME
from ..geometry.images import RECHARGE
from ..progress import SILENT, Progress
from ..responses.bed import resistance_of
from ..translation import tr
from .alternatives import with_three_drainage_times
from .checks import check_options
from .choice import choose_model
from .constant_rate import History
from .curve_reading import while_steady
from .doubts import on_disagreement
from .drawdown import Drawdown, drawdown_in
from .efficiency import RateStep
from .group_fit import GroupFitter
from .layout import FELT, Layout
from .least_squares import image_symbol
from .options import Piezometer, PumpingOptions, Recovery
from .ranking import Candidate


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
    fitter = GroupFitter(layout, options, choice)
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
    return cast(PumpingAnalysis, analysis.doubting(doubt) if doubt else analysis)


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
