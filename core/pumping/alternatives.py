"""The other models that could explain a pumping test, and what each is called."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..geometry.images import BARRIER, RECHARGE
from ..geometry.shallow import has_own_conductance
from ..model.aquifer_type import CONFINED, AquiferType
from ..model.leaky import Leaky
from ..model.water_table import Boulton, Neuman, PartlyScreened, WaterTable
from ..model.well_loss import distinct_rates
from ..translation import tr
from .drawdown import Drawdown
from .layout import Layout
from .options import PumpingOptions

_OF_THE_BANK = ("R", "bed", "a")
_OF_LEAKAGE = ("L", "c", "ta", "tw")
_OF_WATER_TABLE = ("Sy", "share", "tau", "span")


class Alternative(NamedTuple):
    layout: Layout
    options: PumpingOptions
    how: str  # the settings that choose it; empty for the model that was chosen
    adds: bool = False  # whether it keeps all that was asked for, and adds one feature


def model_name(layout: Layout, options: PumpingOptions) -> str:
    features: list[str] = []
    for sign in sorted({mirror.sign for mirrors in layout.mirrors for mirror in mirrors}):
        fitted = options.fit_distance and not features
        features.append(
            {
                (RECHARGE, False): tr("recharge boundary as mapped"),
                (RECHARGE, True): tr("recharge boundary at a fitted distance"),
                (BARRIER, False): tr("no-flow boundary as mapped"),
                (BARRIER, True): tr("no-flow boundary at a fitted distance"),
            }[sign, fitted]
        )
    extras = (
        ("R" in options.fitted, tr("fitted bank resistance")),
        (options.values.get("R"), tr("bank resistance")),
        ("bed" in options.fitted, tr("shallow river, fitted streambed conductance")),
        (layout.boundaries.is_shallow and "bed" not in options.fitted, tr("shallow river")),
        (options.unmapped == RECHARGE, tr("recharge boundary not on the map")),
        (options.unmapped == BARRIER, tr("no-flow boundary (barrier) not on the map")),
        (options.fit_casing, tr("fitted wellbore storage")),
        (options.bore.casing and not options.fit_casing, tr("wellbore storage")),
        (options.fit_skin or options.bore.skin, tr("skin")),
        (options.has_well_loss, tr("well loss")),
        (options.stage, tr("river stage")),
        (options.fit_trend, tr("trend")),
    )
    features += [name for applies, name in extras if applies]
    aquifer = tr("Theis") if options.aquifer_type == CONFINED else options.aquifer_type.name
    return " + ".join([aquifer, *features])


def alternatives(
    wells: Sequence[Drawdown], layout: Layout, options: PumpingOptions
) -> Iterator[Alternative]:
    """The chosen model, then the others, each once."""
    seen = set()
    for one in (
        Alternative(layout, options, ""),
        *(Alternative(*one, adds=True) for one in _additions(wells, layout, options)),
        *(Alternative(*one) for one in _replacements(wells, layout, options)),
    ):
        name = model_name(one.layout, one.options)
        # A river whose stage is modelled cannot be left out.
        riverless = options.stage is not None and one.layout.boundaries.river is None
        if name not in seen and not riverless:
            seen.add(name)
            yield one


def with_three_drainage_times(options: PumpingOptions) -> PumpingOptions | None:
    """Where one time of gradual drainage is being fitted."""
    kind = options.aquifer_type
    if isinstance(kind, Neuman) and kind.drainage_times == 1 and "tau" in options.fitted:
        return replace(options, kind=replace(kind, drainage_times=3))
    return None


_Choice = tuple[Layout, PumpingOptions, str]


def _additions(
    wells: Sequence[Drawdown], layout: Layout, options: PumpingOptions
) -> Iterator[_Choice]:
    kind, mapped = options.aquifer_type, layout.distance is not None
    if not _leaks(kind):
        yield layout, replace(options, kind=_with_leakage(kind, True)), tr("Turn on LEAKY.")
    yield from ((layout, *one) for one in _water_tables(options))
    if mapped and not any(map((*options.fitted, *_given(options)).__contains__, _OF_THE_BANK)):
        yield from _banks(layout, options)
    if not mapped and not options.unmapped:
        yield from _unmapped(layout, options, ())
    if options.bore.radius:
        yield layout, replace(options, fit_casing=True), tr("Turn on FIT_CASING.")
    pumped = [layout.pumps[well.inside].rate for well in wells if well.inside is not None]
    if pumped:
        yield layout, replace(options, fit_skin=True), tr("Turn on FIT_SKIN.")
    if any(len(distinct_rates(rate)) > 1 for rate in pumped):
        yield layout, replace(options, fit=(*options.fit, "C")), tr("Turn on FIT_WELL_LOSS.")
    # While the pump runs steadily, a trend would pass for any boundary.
    last = max(well.record.time[-1] for well in wells)
    if layout.stop is not None and layout.start < layout.stop < last and not options.is_rise:
        yield layout, replace(options, fit_trend=True), tr("Turn on FIT_TREND.")


def _water_tables(options: PumpingOptions) -> Iterator[tuple[PumpingOptions, str]]:
    kind = options.aquifer_type
    if isinstance(kind, Neuman) and not kind.drainage_times:
        yield replace(options, kind=replace(kind, drainage_times=1)), tr("Turn on FIT_DRAINAGE.")
    if isinstance(kind, WaterTable) or "S" in options.values:
        return
    options, leaky = replace(options, thickness=None, known=options.values), _leaks(kind)
    if "b" not in options.values:
        how = tr("Turn on WATER_TABLE, and give THICKNESS if it is known.")
        yield replace(options, kind=Boulton(leaky)), how
        return
    yield replace(options, kind=Neuman(leaky)), tr("Turn on WATER_TABLE.")
    if not options.bore.screen:
        how = tr("Turn on WATER_TABLE, and leave THICKNESS empty.")
        yield replace(options, kind=Boulton(leaky)), how


def _banks(layout: Layout, options: PumpingOptions) -> Iterator[_Choice]:
    if has_own_conductance(layout.boundaries.river):
        return
    if all(mirrors and mirrors[0].sign == RECHARGE for mirrors in layout.mirrors):
        bed = replace(options, fit=(*options.fit, "bed"))
        if layout.boundaries.is_mapped or not layout.boundaries.barriers:
            yield layout.with_river(shallow=True), bed, tr("Turn on FIT_CONDUCTANCE.")
        yield layout, replace(options, fit=(*options.fit, "R")), tr("Turn on FIT_RESISTANCE.")
    yield layout, replace(options, fit_distance=True), tr("Turn on FIT_DISTANCE.")


def _unmapped(bare: Layout, options: PumpingOptions, drawn: Sequence[int]) -> Iterator[_Choice]:
    hows = {
        RECHARGE: tr("Set BOUNDARY to recharge, with no line."),
        BARRIER: tr("Set BOUNDARY to barrier, with no line."),
    }
    for sign, how in hows.items():
        if sign not in drawn and len(bare.pumps) == 1:
            # An image of its own for each well would soak up any difference between the wells.
            yield bare, replace(options, unmapped=sign, far_image=True), how


def _replacements(
    wells: Sequence[Drawdown], layout: Layout, options: PumpingOptions
) -> Iterator[_Choice]:
    """Models without something that was asked for."""
    bare = Layout(layout.pumps)
    plain = replace(
        _without(options, *_OF_THE_BANK, *_OF_LEAKAGE),
        fit_distance=False,
        unmapped=0,
        leaky=False,
        kind=_with_leakage(options.aquifer_type, False),
    )
    leaky = replace(plain, kind=_with_leakage(plain.kind, True))
    yield bare, plain, tr("Give no boundary, and turn off LEAKY.")
    yield bare, leaky, tr("Turn on LEAKY, with no boundary.")
    for other, how in _water_tables(plain):
        if not isinstance(other.kind, Neuman) and layout.distance is None:
            yield bare, other, " ".join([how, tr("Give no boundary, and turn off LEAKY.")])
    if isinstance(plain.kind, WaterTable):
        confined = replace(_without(options, *_OF_WATER_TABLE), kind=_confined(options))
        yield layout, confined, tr("Turn off WATER_TABLE.")
    if layout.distance is not None:
        cut = layout.with_river(shallow=False)
        # A well on the far bank has no place in a model of a river that cuts through.
        if not cut.unreached(np.array([well.point for well in wells]))[0].any():
            yield cut, plain, tr("Turn off LEAKY, and take the boundary as it is mapped.")
            yield from _banks(cut, plain)
    yield from _unmapped(bare, plain, [mirror.sign for mirror in layout.mirrors[0]])


def _given(options: PumpingOptions) -> list[str]:
    return [symbol for symbol, value in options.values.items() if value]


def _without(options: PumpingOptions, *symbols: str) -> PumpingOptions:
    known = {key: value for key, value in options.known.items() if key not in symbols}
    return replace(
        options, known=known, fit=tuple(one for one in options.fit if one not in symbols)
    )


def _leaks(kind: AquiferType) -> bool:
    return isinstance(kind, Leaky) or getattr(kind, "leaky", False)


def _confined(options: PumpingOptions) -> AquiferType:
    return _with_leakage(CONFINED, _leaks(options.aquifer_type))


def _with_leakage(kind: AquiferType, leaky: bool) -> AquiferType:
    if isinstance(kind, (WaterTable, PartlyScreened)):
        return replace(kind, leaky=leaky)
    return Leaky() if leaky else CONFINED
