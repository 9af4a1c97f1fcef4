"""From pumping rates and wells' records to the aquifer's properties."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from ..errors import RiverwellError
from ..fitting.result import Fit
from ..fitting.wells import Analysis, Status, WellFit, fit_wells
from ..forcing import SAME_TIME
from ..geometry.images import RECHARGE
from ..progress import SILENT, Progress
from ..translation import tr
from .checks import check_options, checked
from .constant_rate import History
from .curve_reading import fit_by_reading, while_steady
from .drawdown import Drawdown, drawdown_in
from .layout import FELT, Layout
from .least_squares import fit_by_misfit, image_symbol
from .options import Piezometer, PumpingOptions, Recovery
from .ranking import Candidate, advice, rank_models

_MOST_RANKED = 40  # fits
_MOST_IMAGES = 12  # wells of a joint fit that each have their own distance from an image


@dataclass(frozen=True)
class PumpingAnalysis(Analysis):
    """The curves run downward, as drawdown does, on the datum of the readings."""

    layout: Layout = field(default_factory=lambda: Layout(()))  # on the clock of the curves
    histories: Mapping[str, History] = field(default_factory=dict)  # by well
    rankings: Mapping[str, Sequence[Candidate]] = field(default_factory=dict)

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
    check_options(layout, options)
    if options.recovery != Recovery.NO:
        layout = _counted_from_stop(layout)
    prepared = [_prepare(well, layout, options) for well in wells]
    histories: dict[str, History] = {}
    rankings: dict[str, Sequence[Candidate]] = {}

    def fit_group(group: Sequence[Drawdown], share: Progress) -> Fit:
        names = [well.record.name for well in group]
        _check_group(group, options)
        if options.needs_constant_rate:
            found, each = fit_by_reading(group, layout, options, share.part(0, 0.6))
            histories.update(zip(names, each))
        else:
            found = fit_by_misfit(group, layout, options, share.part(0, 0.6))
        found = checked(found, layout, options)
        if options.compare and len(rankings) < _MOST_RANKED:
            site = Layout(layout.pumps) if options.needs_constant_rate else layout
            ranking = rank_models(group, site, options, share.part(0.6, 1))
            rankings.update(dict.fromkeys(names, ranking))
            found = found.noting(*filter(None, [advice(ranking, group)]))
        return _as_read(found, group)

    named = [
        (well.name if isinstance(well, WellFit) else well.record.name, well) for well in prepared
    ]
    analysis = fit_wells(named, fit_group, options.joint, progress)
    results = [_with_own_image(well) for well in analysis.wells]
    notes = _cautions(analysis, layout, options)
    return PumpingAnalysis(results, analysis.joint, notes, layout, histories, rankings)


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
    if options.unmapped and len(group) > _MOST_IMAGES:
        raise RiverwellError(
            tr("With no line for the boundary, a joint fit takes {most} wells.", most=_MOST_IMAGES),
            tr("Draw the boundary, or fit each well alone."),
        )


def _as_read(found: Fit, group: Sequence[Drawdown]) -> Fit:
    """Each curve back on its well's datum, with that well's notes."""
    curves = []
    for curve, well in zip(found.curves, group):
        datum = well.datum or 0.0
        record = replace(curve.record, value=curve.record.value + datum)
        notes = curve.notes + well.notes
        curves.append(replace(curve, record=record, fitted=curve.fitted + datum, notes=notes))
    return replace(found, curves=curves)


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
    extra += analysis.value("R") or options.values.get("R", 0.0)
    cautions = layout.cautions(FELT * math.sqrt(spread), extra)
    if analysis.value("a") and layout.mirrors[0][0].sign == RECHARGE:
        cautions.append(
            tr(
                "A river that is set back only approximates a resistant bank, and so does the "
                "resistance that follows from its distance. For depletion or drawdown, fit the "
                "exact bank with FIT_RESISTANCE."
            )
        )
    return tuple(cautions)
