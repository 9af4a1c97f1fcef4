"""Evidence against a fitted pumping test, and what has been assumed where there is none."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from ..fitting.result import Doubt, Estimate, Fit
from ..forcing import SAME_TIME
from ..model.water_table import Boulton, WaterTable
from ..quantities import figures, quantity
from ..translation import tr
from .drawdown import Drawdown
from .layout import Layout
from .options import PumpingOptions
from .ranking import DECISIVE, ROUNDING, Candidate, advice, better_models, swing_of

_MOST_ELASTIC = 0.002  # a greater storativity is seldom a confined aquifer's
_LEAST_DRAINED = 0.01  # and a smaller one is seldom a specific yield
_LEVEL_FLOW = 50.0  # m from the pump, beyond which it is level in most alluvium
_BEGUN_LATE = 0.3  # of the greatest drawdown, already there at the first reading
_DISAGREEMENT, _BEYOND_INTERVALS = 10.0, 3.0  # factors between two wells' storativities


def on_other_models(
    found: Fit, ranking: Sequence[Candidate], wells: Sequence[Drawdown]
) -> str | None:
    """A doubt if a much better model shows delayed yield, or moves a value out of its interval."""
    note = advice(ranking, wells)
    if note is None:
        return None
    chosen = next(one for one in ranking if one.chosen)
    for one in better_models(ranking, wells):
        if (one.has_water_table and not chosen.has_water_table) or _moved(found, chosen, one):
            return Doubt(note)
    return note


def on_equal_models(found: Fit, ranking: Sequence[Candidate], added: str) -> str | None:
    """For a model that was chosen automatically, where `added` is how its feature is asked for."""
    picked = next((one for one in ranking if one.how == added), None)
    if picked is None:
        return None
    rivals = [
        one
        for one in ranking
        if one is not picked and one.score < picked.score + DECISIVE and _moved(found, picked, one)
    ]
    if not rivals:
        return None
    return tr(
        "The readings cannot tell this model from another, “{model}”, which gives T = {value}. "
        "Let the geology decide.",
        model=rivals[0].name,
        value=quantity("T").show(rivals[0].values.get("T", np.nan)),
    )


def on_assumptions(
    found: Fit, wells: Sequence[Drawdown], layout: Layout, options: PumpingOptions
) -> str | None:
    """Where delayed yield or vertical flow could hide in readings that a simpler model fits."""
    storativity, rough = found.value("S"), found.rmse > ROUNDING * swing_of(wells)
    nearest = min(np.hypot(*(well.point - pump.point)) for well in wells for pump in layout.pumps)
    if isinstance(options.aquifer_type, Boulton) and nearest < _LEVEL_FLOW and rough:
        return tr(
            "The flow is assumed to be horizontal. Within about two aquifer thicknesses of the "
            "pump it is not, and short screens there can put T and Sy far off: give THICKNESS and "
            "the screens."
        )
    if isinstance(options.aquifer_type, WaterTable) or storativity is None:
        return None
    if options.thickness and storativity < _LEAST_DRAINED:
        return tr(
            "THICKNESS corrects for a water table, yet S is too small to be a specific yield. If "
            "there is a water table, its yield is delayed: turn on WATER_TABLE."
        )
    apart = [well for well in wells if well.inside is None]
    if apart and not options.is_rise and all(_begins_late(one, layout) for one in apart):
        return tr(
            "The early drawdown is missing, so the readings cannot tell a confined aquifer from "
            "a water table with delayed yield. No delay is assumed. If there is a water table, T "
            "and S may be far off: add the early readings, and turn on WATER_TABLE."
        )
    if storativity > _MOST_ELASTIC and rough:
        return tr(
            "S is high enough for a water table, which is assumed to drain at once, with no "
            "vertical flow. Delayed yield would make T too high and S too low: WATER_TABLE allows "
            "for it."
        )
    return None


def on_bank(found: Fit) -> str | None:
    """From its own side, a resistant bank can look much like a shallow bed."""
    if not found.value("R"):
        return None
    return tr(
        "The river is assumed to penetrate the aquifer fully. If it is shallow, the depletion "
        "from this R can be far too high: use FIT_CONDUCTANCE. A piezometer on the far bank tells "
        "which."
    )


def on_disagreement(storage: Mapping[str, Estimate], symbol: str) -> str | None:
    """Between wells that were fitted alone, by name."""
    above = {name: one.low for name, one in storage.items() if one.low}
    below = {name: one.high for name, one in storage.items() if one.high}
    if not (above and below):
        return None
    most, least = max(above, key=above.__getitem__), min(below, key=below.__getitem__)
    if (
        above[most] < _BEYOND_INTERVALS * below[least]
        or storage[most].best < _DISAGREEMENT * storage[least].best
    ):
        return None
    cause = tr(
        "The wells disagree on {symbol}, from {least} in {first} to {most} in {second}, so the "
        "model does not describe this aquifer.",
        symbol=symbol,
        least=figures(storage[least].best, 2),
        first=least,
        most=figures(storage[most].best, 2),
        second=most,
    )
    if symbol == "S":
        remedy = tr(
            "Delayed yield and short screens do this: turn on WATER_TABLE and JOINT, and give "
            "THICKNESS and the screens."
        )
    else:
        remedy = tr("Check the wells' screens and distances, and that all are in one aquifer.")
    return f"{cause} {remedy}"


def _moved(found: Fit, chosen: Candidate, other: Candidate) -> bool:
    """The ranking has fewer readings than the fit, so the shift between its models counts too."""
    for symbol in (chosen.values.keys() & other.values.keys() & found.estimates.keys()) - _minor(
        chosen
    ):
        one, value = found.estimates[symbol], other.values[symbol]
        shifted = one.best * value / chosen.values[symbol]
        if not (one.determined and one.essential and one.low and one.high):
            continue
        if not any(one.low <= each <= one.high for each in (value, shifted)):
            return True
    return False


def _minor(chosen: Candidate) -> set[str]:
    """What only shapes the early drawdown under a water table, and is not what a test is for."""
    return {"S", "Kz", "tau", "span"} if chosen.has_water_table else set()


def _begins_late(well: Drawdown, layout: Layout) -> bool:
    drawdown = np.abs(well.record.value[well.record.time > layout.start + SAME_TIME])
    if well.datum is None or not len(drawdown):
        return False
    return bool(drawdown[0] > _BEGUN_LATE * drawdown.max())
