"""The features that a flood's model may have, and the options that switch each one."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from ..model.catalogue import type_with
from ..translation import tr
from .options import FloodOptions

BANK, LEAKAGE, WATER_TABLE, STORAGE, DELAY, TREND = FEATURES = (
    "FIT_RESISTANCE",
    "LEAKY",
    "WATER_TABLE",
    "FIT_STORAGE",
    "FIT_DELAY",
    "FIT_TREND",
)
_SYMBOLS = {
    BANK: {"R"},
    LEAKAGE: {"L", "c"},
    WATER_TABLE: {"share", "Sy", "Kz", "tau", "span"},
    STORAGE: set(),
    DELAY: {"delay"},
    TREND: set(),
}


def features_of(options: FloodOptions) -> frozenset[str]:
    """Those that are fitted."""
    found = {name for name, symbols in _SYMBOLS.items() if symbols & set(options.fitted)}
    switches = {TREND: options.fit_trend, STORAGE: options.fit_storage}
    return frozenset(found | {name for name, on in switches.items() if on})


def switchable(options: FloodOptions, wide_well: bool = False) -> list[str]:
    """The features that may be turned on or off. What is known is not put to the test, and
    AUTO_MODEL keeps what was asked for."""
    fixed = {name for name, symbols in _SYMBOLS.items() if symbols & set(options.known)}
    if options.resistance or "bed" in (*options.known, *options.fit):
        fixed.add(BANK)
    if type_with(_kind_symbols(options)) != options.kind or "ta" in _kind_symbols(options):
        fixed |= {LEAKAGE, WATER_TABLE}
    if not wide_well or options.gives_storage:
        fixed.add(STORAGE)
    if options.auto_model:
        fixed |= features_of(options)
    return [name for name in FEATURES if name not in fixed]


def with_features(options: FloodOptions, features: Collection[str]) -> FloodOptions:
    had = features_of(options)
    off = {symbol for name in had.difference(features) for symbol in _SYMBOLS[name]}
    symbols = {*_kind_symbols(options)} - off
    if LEAKAGE in features:
        symbols.add("L")
    if WATER_TABLE in set(features) - had:
        symbols |= {"share", "Kz" if "b" in options.known else "tau"}
    same_kind = not {LEAKAGE, WATER_TABLE} & had.symmetric_difference(features)
    return replace(
        options,
        fit_resistance=BANK in features,
        fit_storage=STORAGE in features,
        fit_delay=DELAY in features,
        fit_trend=TREND in features,
        kind=options.kind if same_kind else type_with(symbols),
        fit=tuple(symbol for symbol in options.fit if symbol not in off),
    )


def possible_symbols(options: FloodOptions, wide_well: bool = False) -> list[str]:
    """The quantities that the fit may give, whichever model it chooses."""
    if not options.auto_model:
        return options.symbols
    richest = with_features(options, {*features_of(options), *switchable(options, wide_well)})
    return list(dict.fromkeys([*options.symbols, *richest.symbols]))


def model_name(options: FloodOptions) -> str:
    used = {*options.fitted, *(symbol for symbol, value in options.values.items() if value)}
    extras = (
        ("R" in used, tr("bank resistance")),
        ("bed" in used, tr("streambed conductance")),
        (options.fit_storage, tr("wellbore storage")),
        (options.rain, tr("recharge")),
        (options.pumps, tr("pumping")),
        ("delay" in used, tr("delay from the gauge")),
        (options.fit_trend, tr("trend")),
    )
    return " + ".join([options.kind.name, *(name for applies, name in extras if applies)])


def _kind_symbols(options: FloodOptions) -> list[str]:
    return [parameter.symbol for parameter in options.kind.parameters(pumped=False)]
