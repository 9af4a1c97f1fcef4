"""A column's numbers in metres and days, by whichever of cell, header and option has the unit."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

import numpy as np

from ..arrays import Array, IndexArray, Mask
from ..errors import RiverwellError
from ..translation import tr
from .cells import shorten
from .numerals import Marks, Numbers, read_numbers
from .options import ReadOptions
from .sheet import Sheet
from .units import (
    FRESH_WATER,
    LEVEL_UNITS,
    RAIN_UNITS,
    RATE_UNITS,
    TIME_UNITS,
    Quantity,
    Unit,
    find_unit,
)

_OPTIONS = {
    Quantity.TIME: ("TIME_UNIT", TIME_UNITS),
    Quantity.LENGTH: ("LEVEL_UNIT", LEVEL_UNITS),
    Quantity.RATE: ("RATE_UNIT", RATE_UNITS),
    Quantity.FLUX: ("RAIN_UNIT", RAIN_UNITS),
}
_UNIT_IN_PREAMBLE = re.compile(
    r"(?i)(?:\bunits? ?[:= ]|\b(?:levels?|depths?|drawdowns?|heads?|stage|readings|times?"
    r"|rain\w*|precipitation|evapo\w+)"
    r"(?: \w+)? in) ?\(?([\w/³]+)"
)


def column_numbers(sheet: Sheet, column: int, options: ReadOptions) -> Numbers:
    seen = sheet.decimal_marks
    by_custom = "," if sheet.separator == ";" and "." not in seen else None
    marks = Marks(seen, options.decimal_mark or by_custom, sheet.separator is None)
    return read_numbers(sheet.columns[column], sheet.rows, marks)


def option_unit(options: ReadOptions, quantity: Quantity) -> Unit | None:
    symbol = getattr(options, _OPTIONS[quantity][0].lower())
    return None if symbol is None else named_unit(symbol, quantity)


def named_unit(symbol: str, quantity: Quantity) -> Unit:
    """The unit that a value of TIME_UNIT, LEVEL_UNIT, RATE_UNIT or RAIN_UNIT stands for."""
    parameter, symbols = _OPTIONS[quantity]
    unit = find_unit(symbol) if symbol in symbols else None
    if unit is None:
        raise RiverwellError(
            tr("{parameter} is “{value}”.", parameter=parameter, value=shorten(symbol)),
            tr("Use one of {values}.", values=", ".join(symbols)),
        )
    return unit


def preamble_unit(lines: Sequence[str], quantity: Quantity) -> Unit | None:
    """The unit in a line such as "Units: ft" or "All levels in feet"."""
    units = {find_unit(word) for line in lines for word in _UNIT_IN_PREAMBLE.findall(line)}
    kinds = (quantity, Quantity.LENGTH) if quantity is Quantity.FLUX else (quantity,)
    fitting = [unit for unit in units if unit and unit.quantity in kinds]
    return fitting[0] if len(fitting) == 1 else None


def unit_cells(sheet: Sheet, column: int, used: Mask) -> dict[Unit, IndexArray]:
    """The rows that a column of units gives to each unit."""
    texts, codes = sheet.columns[column].categories()
    result: dict[Unit, IndexArray] = {}
    for code in np.unique(codes[used]):
        rows = np.flatnonzero(used & (codes == code))
        unit = find_unit(texts[code])
        if unit:
            result[unit] = np.append(result.get(unit, rows[:0]), rows)
        elif texts[code]:
            raise _wrong_unit(sheet.rows[rows[0]], texts[code])
    return result


def convert(
    sheet: Sheet,
    column: int,
    numbers: Numbers,
    stated: Unit | None,
    quantity: Quantity,
    options: ReadOptions,
) -> tuple[Array, Unit]:
    """The values in d, m or m³/d, and the unit that they came in. `stated` is the header's."""
    parameter, symbols = _OPTIONS[quantity]
    label = shorten(sheet.label(column))
    if stated is None and len(numbers.units) == 1:
        stated = next(iter(numbers.units))
    if stated is None and not sheet.maker:
        stated = preamble_unit(sheet.preamble, quantity)
    given = option_unit(options, quantity)
    if stated and given and not _agrees(stated, given):
        raise RiverwellError(
            tr(
                "“{column}” is in {stated}, but {parameter} is {given}.",
                column=label,
                stated=stated.symbol,
                parameter=parameter,
                given=given.symbol,
            ),
            tr("Set {parameter} to auto, or correct the header.", parameter=parameter),
        )
    unit = stated or given
    if unit is None and sum(map(len, numbers.units.values())) >= np.isfinite(numbers.values).sum():
        unit = next(iter(numbers.units), named_unit(symbols[0], quantity))
    if unit is None and quantity is Quantity.LENGTH and not numbers.units:
        unit = named_unit("m", quantity)
    if unit is None or not _fits(unit, quantity):
        raise RiverwellError(
            tr("“{column}” has no unit that can be used here.", column=label),
            tr(
                "Set {parameter}, or put the unit in the header, as in “{column} ({unit})”.",
                parameter=parameter,
                column=label,
                unit=symbols[quantity is not Quantity.FLUX],
            ),
        )
    sizes = np.full(len(numbers.values), _size(unit, options))
    is_flux = unit.quantity is Quantity.FLUX
    for own, cells in numbers.units.items():
        if not _fits(own, quantity) or (own.quantity is Quantity.FLUX) != is_flux:
            raise _wrong_unit(sheet.rows[cells[0]], own.symbol)
        sizes[cells] = _size(own, options)
    with np.errstate(over="ignore"):
        return numbers.values * sizes, unit


def _agrees(stated: Unit, given: Unit) -> bool:
    if stated.quantity is Quantity.FLUX:
        return stated.symbol.partition("/")[0] == given.symbol
    return math.isclose(stated.size, given.size)


def _fits(unit: Unit, quantity: Quantity) -> bool:
    """A level may come as a pressure, and rain as a depth."""
    return unit.quantity is quantity or (unit.quantity, quantity) in (
        (Quantity.PRESSURE, Quantity.LENGTH),
        (Quantity.LENGTH, Quantity.FLUX),
    )


def _size(unit: Unit, options: ReadOptions) -> float:
    return unit.size * (FRESH_WATER / options.density if unit.quantity is Quantity.PRESSURE else 1)


def _wrong_unit(row: int, symbol: str) -> RiverwellError:
    return RiverwellError(
        tr("Row {row} has the unit “{unit}”, which does not fit.", row=row, unit=shorten(symbol)),
        tr("Correct that row."),
    )
