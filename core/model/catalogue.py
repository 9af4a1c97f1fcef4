"""Which type of aquifer a set of properties describes."""

from __future__ import annotations

from collections.abc import Collection

from . import well_loss  # noqa: F401  (declares its quantity)
from .aquifer_type import CONFINED, AquiferType
from .leaky import Leaky, StoringAquitard
from .water_table import Boulton, Neuman, PartlyScreened


def type_with(symbols: Collection[str]) -> AquiferType:
    """The simplest that has a use for these, be they known or to be found. “screen” stands for a
    pumped well that is open to part of the thickness."""
    leaky = "L" in symbols or "c" in symbols
    if any(symbol in symbols for symbol in ("Sy", "share", "tau")):
        times = 3 if "span" in symbols else int("tau" in symbols)
        # With a drainage time and nothing said of vertical flow, the thickness only gives K.
        if "Kz" in symbols or "screen" in symbols or ("b" in symbols and not times):
            return Neuman(leaky, times)
        return Boulton(leaky, times or 1)
    if "screen" in symbols:
        return PartlyScreened(leaky)
    if "ta" in symbols:
        return StoringAquitard(water_table="tw" in symbols)
    return Leaky() if leaky else CONFINED
