"""Which type of aquifer a set of properties describes."""

from __future__ import annotations

from collections.abc import Collection

from .aquifer_type import CONFINED, AquiferType
from .leaky import Leaky, StoringAquitard


def type_with(symbols: Collection[str]) -> AquiferType:
    """The simplest that has a use for these, be they known or to be found."""
    if "ta" in symbols:
        return StoringAquitard(water_table="tw" in symbols)
    return Leaky() if "L" in symbols or "c" in symbols else CONFINED
