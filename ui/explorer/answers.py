"""What the panel says of a spot or of a fitted well."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ...algorithms.outputs.fit_outputs import status_text
from ...algorithms.outputs.siting_outputs import shown_error
from ...algorithms.outputs.styles import BLUE, GREY, VERMILION
from ...algorithms.plumbing.job import HOURS_PER_DAY
from ...core.fitting.wells import Status
from ...core.quantities import figures, quantity
from ...core.siting.explorer import Spot
from ...core.translation import tr
from .fitted_well import FittedSeries, FittedWell, Interval
from .plot import Chart, Trace


@dataclass(frozen=True)
class Answer:
    """All of it is plain text."""

    title: str = ""
    chart: Chart | None = None
    facts: Sequence[tuple[str, str]] = ()
    notes: Sequence[str] = ()


def spot_answer(spot: Spot, warnings: Sequence[str]) -> Answer:
    hours, lag = spot.time * HOURS_PER_DAY, spot.lag * HOURS_PER_DAY
    traces = [
        Trace(tr("River"), hours, spot.stage, BLUE),
        Trace(tr("This spot"), hours, spot.rise, VERMILION),
    ]
    facts = [
        (tr("Amplitude ratio"), f"{spot.ratio:.2f}"),
        (tr("Lag of the peak (h)"), f"{lag:.1f}" if math.isfinite(lag) else tr("undetermined")),
    ]
    for symbol, error in spot.errors.items():
        shown = tr("{error} from this well alone", error=shown_error(error))
        if spot.errors_without is not None:
            shown = tr(
                "{error} with this well, {before} without",
                error=shown_error(error),
                before=shown_error(spot.errors_without[symbol]),
            )
        facts.append((tr("Standard error of {symbol}", symbol=symbol), shown))
    return Answer(
        tr("A well {distance:,.0f} m from the bank", distance=spot.distance),
        Chart(tr("Time (h)"), tr("Rise (m)"), traces),
        facts,
        [*spot.warnings, *warnings],
    )


def well_answer(well: FittedWell, series: FittedSeries | None) -> Answer:
    statuses = {status.value: status_text(status) for status in Status}
    facts, notes = [(tr("Status"), statuses.get(well.status, well.status))], [well.note]
    if well.rmse is not None:
        facts += [(quantity(symbol).label, _shown(one)) for symbol, one in well.estimates.items()]
        misfit = tr(
            "{misfit} over {count} readings", misfit=figures(well.rmse, 2), count=well.count
        )
        facts.append((tr("Root-mean-square misfit (m)"), misfit))
        if series is None:
            notes.append(
                tr(
                    "To see its readings against the fit, add this fit's table “{table}” to the "
                    "project, or run the fit again with that output.",
                    table=tr("Observed and fitted levels"),
                )
            )
    title = tr("Well {well} of “{layer}”", well=well.name, layer=well.layer)
    return Answer(title, None if series is None else _chart(series), facts, [*filter(None, notes)])


def _shown(estimate: Interval | None) -> str:
    if estimate is None:
        return tr("undetermined")
    best, low, high = ("?" if one is None else figures(one, 3) for one in estimate)
    return tr("{best} (95%: {low} to {high})", best=best, low=low, high=high)


def _chart(series: FittedSeries) -> Chart:
    traces = [
        Trace(tr("Observed"), series.hours, series.observed, GREY, dots=True),
        Trace(tr("Fitted"), series.hours, series.fitted, VERMILION),
    ]
    time = tr("Hours from {start}", start=series.start) if series.start else tr("Time (h)")
    return Chart(time, tr("Reading (m)"), traces)
