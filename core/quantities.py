"""The quantities that are fitted or designed for: their names and units, and how they are shown."""

from __future__ import annotations

from dataclasses import dataclass

from .translation import tr

_FOOT = 0.3048  # m


@dataclass(frozen=True)
class Quantity:
    name: str
    unit: str = ""
    us_unit: str = ""
    to_us: float = 1.0

    @property
    def label(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name

    def show(self, value: float) -> str:
        return f"{figures(value)} {self.unit}".strip()


def quantity(symbol: str) -> Quantity:
    """Where each well of a joint fit has its own value, the symbol is followed by “:” and a tag."""
    return all_quantities()[symbol.partition(":")[0]]


def all_quantities() -> dict[str, Quantity]:
    area_rate, length = ("m²/d", "ft²/d", _FOOT**-2), ("m", "ft", 1 / _FOOT)
    return {
        "D": Quantity(tr("Diffusivity D"), *area_rate),
        "R": Quantity(tr("Bank resistance R"), *length),
        "T": Quantity(tr("Transmissivity T"), *area_rate),
        "S": Quantity(tr("Storativity S")),
        "a": Quantity(tr("Effective distance to the boundary"), *length),
        "image": Quantity(tr("Distance to the image well"), *length),
        "c": Quantity(tr("Aquitard resistance c"), "d", "d"),
        "rc": Quantity(tr("Casing radius"), *length),
        "rw": Quantity(tr("Effective well radius"), *length),
    }


def figures(value: float, digits: int = 4) -> str:
    """To so many significant figures, without an exponent where it reads better so."""
    text = f"{value:.{digits}g}"
    return (
        f"{float(text):,.0f}"
        if 10 ** min(digits, 3) <= abs(float(text)) < 1e7 and float(text).is_integer()
        else text
    )
