"""Every unit against its definition, which is written out here and not taken from the reader."""

import pytest

from riverwell.core.records import units
from riverwell.core.records.units import Dimension, find_unit

INCH = 25.4e-3  # m, by the agreement of 1959
FOOT = 12 * INCH
GRAVITY = 9.80665  # m/s², standard
POUND = 0.45359237  # kg
MERCURY = 13595.1  # kg/m³, conventional
GALLON = 231 * INCH**3  # US
DAY = {"ms": 86_400_000, "s": 86_400, "min": 1440, "h": 24, "d": 1, "wk": 1 / 7}
METRES = {"m": 1, "dm": 0.1, "cm": 0.01, "mm": 0.001, "in": INCH, "ft": FOOT, "yd": 36 * INCH}
METRES["0.1 mm"] = METRES["mm"] / 10
CUBIC_METRES = {"m3": 1, "L": 0.1**3, "ft3": FOOT**3, "gal": GALLON}
PASCALS = {
    "Pa": 1,
    "hPa": 1e2,
    "kPa": 1e3,
    "MPa": 1e6,
    "dbar": 1e5 / 10,
    "bar": 1e5,
    "atm": 101_325,
    "psi": POUND * GRAVITY / INCH**2,
    "mmHg": MERCURY * GRAVITY * 1e-3,
    "cmHg": MERCURY * GRAVITY * 1e-2,
    "inHg": MERCURY * GRAVITY * INCH,
}
DEFINITIONS = {
    **{symbol: (Dimension.TIME, 1 / count) for symbol, count in DAY.items()},
    **{symbol: (Dimension.LENGTH, size) for symbol, size in METRES.items()},
    **{symbol: (Dimension.PRESSURE, size / (1000 * GRAVITY)) for symbol, size in PASCALS.items()},
    **{
        f"{above}/{below}": (quantity, size * count)
        for quantity, sizes in ((Dimension.RATE, CUBIC_METRES), (Dimension.FLUX, METRES))
        for above, size in sizes.items()
        for below, count in DAY.items()
    },
    "gpm": (Dimension.RATE, GALLON * DAY["min"]),
    "igpm": (Dimension.RATE, 4.54609e-3 * DAY["min"]),
    "gpd": (Dimension.RATE, GALLON),
    "mgd": (Dimension.RATE, 1e6 * GALLON),
    "cfs": (Dimension.RATE, FOOT**3 * DAY["s"]),
    "cumec": (Dimension.RATE, DAY["s"]),
}


def test_every_spelling_has_the_size_of_its_definition():
    assert {unit.symbol for unit in units._SPELLINGS.values()} == set(DEFINITIONS)
    for spelling, unit in units._SPELLINGS.items():
        quantity, size = DEFINITIONS[unit.symbol]
        error = 2e-7 if unit.symbol == "inHg" else 1e-12  # which is tabulated to seven figures
        assert (unit.quantity, unit.size) == (quantity, pytest.approx(size, rel=error, abs=0)), (
            spelling
        )


@pytest.mark.parametrize(
    ("symbol", "spellings"),
    [
        ("s", "sec|Sekunden"),
        ("min", "minutes|मिनट"),
        ("h", "hr|Std.|uur"),
        ("d", "days|Tage"),
        ("m", "metres|m+NAP|m ü.M.|mbgs|m a.s.l.|mAOD|mH2O"),
        ("cm", "cm t.o.v. NAP|cmH2O|centimeter"),
        ("ft", "feet|ft bgs|[ft_i]|ft above NAVD88"),
        ("hPa", "mbar|millibars"),
        ("psi", "psig|PSIA"),
        ("m3/s", "m³/s|m^3/s|m3 s-1|cubic meter per second"),
        ("L/s", "l/s|lps"),
        ("L/min", "lpm"),
        ("m3/d", "m3d|kL/day"),
        ("cumec", "cms"),
        ("mm/d", "mm/day|mm d-1|mm per day"),
    ],
)
def test_spellings(symbol, spellings):
    assert {find_unit(spelling).symbol for spelling in spellings.split("|")} == {symbol}
