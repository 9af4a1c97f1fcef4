"""How well the other models would fit, so that a missed boundary or leak is pointed out."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..errors import RiverwellError
from ..fitting.fitter import best_trial
from ..fitting.problem import Values
from ..geometry.images import BARRIER, RECHARGE
from ..model.aquifer_type import CONFINED
from ..model.leaky import Leaky
from ..progress import Progress
from ..quantities import figures
from ..translation import tr
from .drawdown import Drawdown
from .layout import Layout
from .least_squares import ENOUGH_READINGS, pumping_problem
from .options import PumpingMethod, PumpingOptions

_DECISIVE = 10.0  # in the information criterion
# Field residuals are correlated, which flatters any added parameter. So a model is pointed out
# only if it also removes a good share of a misfit that is more than rounding.
_CLEARLY_BETTER = 0.7
_ROUNDING = 0.003  # of the range of the drawdown


@dataclass(frozen=True)
class Candidate:
    name: str
    how: str  # the settings that choose it
    values: Values  # by least squares, without intervals
    rmse: float  # m
    score: float  # the Bayesian information criterion above the best model's
    chosen: bool


def rank_models(
    wells: Sequence[Drawdown], layout: Layout, options: PumpingOptions, progress: Progress
) -> list[Candidate]:
    """The best first. All are fitted by least squares, on a few hundred of the readings."""
    wells = [well.thinned(max(ENOUGH_READINGS // len(wells), 60)) for well in wells]
    count = sum(len(well.record.time) for well in wells)
    floor = (1e-6 * _swing(wells)) ** 2  # below which misfits differ only by arithmetic
    options = replace(options, method=PumpingMethod.LEAST_SQUARES)
    found: list[Candidate] = []
    for (site, model, how), share in progress.each(list(_models(wells, layout, options))):
        try:
            trial = best_trial(pumping_problem(wells, site, model, share), share)
        except RiverwellError:
            continue  # too few readings for this one
        mean_square = trial.squares / count
        score = count * math.log(mean_square + floor) + len(trial.logs) * math.log(count)
        name = model_name(site, model)
        found.append(Candidate(name, how, trial.values, mean_square**0.5, score, not how))
    found.sort(key=lambda one: one.score)
    return [replace(one, score=one.score - found[0].score) for one in found]


def advice(ranking: Sequence[Candidate], wells: Sequence[Drawdown]) -> str | None:
    chosen = next((one for one in ranking if one.chosen), None)
    if chosen is None or chosen.rmse < _ROUNDING * _swing(wells):
        return None
    better = [
        tr(
            "{model}: misfit {rmse} m. {how}",
            model=one.name,
            rmse=figures(one.rmse, 2),
            how=one.how,
        )
        for one in ranking
        if one.score < chosen.score - _DECISIVE and one.rmse < _CLEARLY_BETTER * chosen.rmse
    ]
    if not better:
        return None
    lead = tr(
        "Another model fits much better than this one, whose misfit is {rmse} m, so these values "
        "may be wrong.",
        rmse=figures(chosen.rmse, 2),
    )
    return " ".join([lead, *better[:3]])


def model_name(layout: Layout, options: PumpingOptions) -> str:
    features: list[str] = []
    for sign in sorted({mirror.sign for mirrors in layout.mirrors for mirror in mirrors}):
        fitted = options.fit_distance and not features
        features.append(
            {
                (RECHARGE, False): tr("recharge boundary as mapped"),
                (RECHARGE, True): tr("recharge boundary at a fitted distance"),
                (BARRIER, False): tr("barrier as mapped"),
                (BARRIER, True): tr("barrier at a fitted distance"),
            }[sign, fitted]
        )
    extras = (
        ("R" in options.fitted, tr("fitted bank resistance")),
        (options.values.get("R"), tr("bank resistance")),
        (options.unmapped == RECHARGE, tr("recharge boundary not on the map")),
        (options.unmapped == BARRIER, tr("barrier not on the map")),
        (options.fit_casing, tr("fitted casing storage")),
        (options.bore.casing and not options.fit_casing, tr("casing storage")),
        (options.fit_skin, tr("skin")),
    )
    features += [name for applies, name in extras if applies]
    aquifer = tr("Theis") if options.aquifer_type == CONFINED else options.aquifer_type.name
    return " + ".join([aquifer, *features])


def _swing(wells: Sequence[Drawdown]) -> float:
    return max(float(np.ptp(well.record.value)) for well in wells)


def _models(
    wells: Sequence[Drawdown], layout: Layout, options: PumpingOptions
) -> Iterator[tuple[Layout, PumpingOptions, str]]:
    """The chosen model, with no word on how to choose it; then the others."""
    bare, mapped = Layout(layout.pumps), layout.distance is not None
    known = {"S": options.values["S"]} if "S" in options.values else {}
    plain = replace(
        options, fit_distance=False, unmapped=0, leaky=False, kind=CONFINED, known=known, fit=()
    )
    models = [
        (layout, options, ""),
        (bare, plain, tr("Give no boundary, and turn off LEAKY.")),
        (bare, replace(plain, kind=Leaky()), tr("Turn on LEAKY, with no boundary.")),
    ]
    if mapped:
        models += [
            (layout, plain, tr("Turn off FIT_DISTANCE and LEAKY.")),
            (layout, replace(plain, fit_distance=True), tr("Turn on FIT_DISTANCE.")),
        ]
    if mapped and all(mirrors and mirrors[0].sign == RECHARGE for mirrors in layout.mirrors):
        models.append((layout, replace(plain, fit=("R",)), tr("Turn on FIT_RESISTANCE.")))
    if len(layout.pumps) == 1:
        # An image of its own for each well would soak up any difference between the wells.
        plain = replace(plain, far_image=True)
        drawn = {mirror.sign for mirror in layout.mirrors[0]}
        hows = {
            RECHARGE: tr("Set BOUNDARY to recharge, with no line."),
            BARRIER: tr("Set BOUNDARY to barrier, with no line."),
        }
        models += [(bare, replace(plain, unmapped=s), hows[s]) for s in hows if s not in drawn]
    if options.bore.radius:
        models.append((layout, replace(options, fit_casing=True), tr("Turn on FIT_CASING.")))
    if any(well.inside is not None for well in wells):
        models.append((layout, replace(options, fit_skin=True), tr("Turn on FIT_SKIN.")))
    seen = set()
    for site, model, how in models:
        if model_name(site, model) not in seen:
            seen.add(model_name(site, model))
            yield site, model, how
