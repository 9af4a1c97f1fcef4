"""Any table whose “Value” is named elsewhere: in a column of parameters, or above the table."""

from __future__ import annotations

from .. import vocabulary
from ..headers import Header, Role, parse_header
from ..preamble import first_of, settings, unit_settings
from ..sheet import Sheet
from .describing import Description, Part, measured

_LEVELS = (Role.LEVEL, Role.PRESSURE, Role.UNKNOWN)
_KEYS = sorted(word.replace("_", " ") for word in vocabulary.PARAMETER)


def describe_quantities(sheet: Sheet) -> Description | None:
    headers = [sheet.header(at) for at in range(len(sheet.headers))]
    values = [at for at, header in enumerate(headers) if header.is_bare]
    if len(values) != 1:
        return None
    value = headers[values[0]]
    column = next((at for at, one in enumerate(headers) if one.key in vocabulary.PARAMETER), None)
    stated = settings(sheet)
    above = first_of(stated, _KEYS)
    if column is None and not above:
        return None
    units = _units(sheet, headers, column)
    stated_unit = "" if value.unit else next(iter(unit_settings(stated)), "")

    def measure(name: str) -> Header:
        own = value.unit.symbol if value.unit else ""
        return measured(name or above or value.name, own or units.get(name) or stated_unit)

    names = set() if column is None else set(sheet.columns[column].categories()[0]) - {""}
    roles = {measure(name).role for name in list(names)[:100]}
    if len(names) > 1 and roles <= set(_LEVELS) and any(parse_header(name).own for name in names):
        return None  # they are the names of wells
    # Of the other numbers, only times and ids are of use.
    kept = [
        at
        for at, header in enumerate(headers)
        if at not in (column, values[0])
        and (
            sheet.kinds[at] not in ("number", "")
            or header.role not in _LEVELS
            or header.name == "t"
        )
    ]
    return Description(
        "",
        times=kept,
        keys=[column],
        part=lambda name: Part(sheet.site, sheet.station, measure=measure(name), codes=(name,)),
        measure=values[0],
        is_agency=False,
    )


def _units(sheet: Sheet, headers: list[Header], column: int | None) -> dict[str, str]:
    """A unit that each parameter has in the column of units."""
    unit = next((at for at, header in enumerate(headers) if header.role is Role.UNIT), None)
    if unit is None or column is None:
        return {}
    (names, named), (units, given) = (sheet.columns[at].categories() for at in (column, unit))
    pairs = dict.fromkeys(zip(named.tolist(), given.tolist()))
    return {names[name]: units[unit] for name, unit in pairs if units[unit]}
