"""US customary units, for numbers that are typed or shown. Core itself stays in metres."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from .records.units import find_unit

# Each metric unit's counterpart, as the unit that sizes it and its power.
_COUNTERPARTS = {
    "m": ("ft", "ft", 1),
    "m/d": ("ft/d", "ft", 1),
    "m²/d": ("ft²/d", "ft", 2),
    "m³/d": ("gpm", "gpm", 1),
    "mm/d": ("in/d", "in/d", 1),
}
_IN_LABEL = re.compile(rf"\(({'|'.join(_COUNTERPARTS)})\)")


@dataclass(frozen=True)
class ShownUnit:
    """How the numbers under a label such as “Thickness (m)” are shown."""

    label: str
    factor: float = 1.0  # what is shown for one of the metric unit

    @classmethod
    def of(cls, label: str, us: bool) -> ShownUnit:
        found = _IN_LABEL.search(label)
        if not (us and found):
            return cls(label)
        symbol, sized_by, power = _COUNTERPARTS[found[1]]
        metric = _size("mm/d") if found[1] == "mm/d" else 1.0
        return cls(label.replace(found[0], f"({symbol})"), metric / _size(sized_by) ** power)

    def shown(self, metric: Any) -> Any:
        """Of a number, or an array."""
        return metric * self.factor

    def metric(self, shown: float) -> float:
        return shown / self.factor


def _size(symbol: str) -> float:
    unit = find_unit(symbol)
    if unit is None:
        raise KeyError(symbol)
    return unit.size
