"""India-WRIS, as the National Water Data Portal gives it."""

from __future__ import annotations

from dataclasses import replace

from ...translation import tr
from ..numerals import parse_number
from ..sheet import Sheet
from .describing import Description, Part, columns_of

_PARTICULARS = ("rl_", "latitude", "longitude", "slno", "station", "agency", "state", "district")


def describe_wris(sheet: Sheet) -> Description | None:
    """A station's particulars on every row, the time, and what was measured, with its unit."""
    at = columns_of(sheet)
    if not {"station", "data_acquisition_time"} <= set(at):
        return None
    time = at["data_acquisition_time"]
    channels = {
        column: replace(sheet.header(column), own="")
        for name, column in at.items()
        if (name.endswith(")") or column == time + 1) and not name.startswith(_PARTICULARS)
    }
    return Description(
        "India-WRIS",
        [time],
        channels,
        # Villages far apart share names.
        keys=(at["station"], at.get("latitude"), at.get("longitude")),
        part=lambda site, north, east: Part(site, f"{north} {east}".strip()),
        date_order="dmy",
        notes=tuple(
            tr(
                "“{column}” does not say whether these are heights or depths below ground. "
                "If they are depths, set READINGS to depths in a fit.",
                column=header.text,
            )
            for column, header in channels.items()
            if "groundwater" in header.words and _is_positive(sheet, column)
        ),
    )


def _is_positive(sheet: Sheet, column: int) -> bool:
    """Depths that are written as negative rise with the water, as levels do."""
    numbers = filter(None, map(parse_number, sheet.columns[column].sample))
    return any(value > 0 for value, _ in numbers)
