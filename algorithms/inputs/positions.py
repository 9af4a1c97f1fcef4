"""A table with no geometry, such as a CSV file, placed by its latitude and longitude."""

from __future__ import annotations

import re
from collections.abc import Sequence

from qgis.core import QgsFeature, QgsGeometry, QgsPointXY

from ...core.errors import RiverwellError
from ...core.translation import tr
from ..plumbing.compat import is_null

_PREFIX, _SUFFIX = (
    "(dec|gps|wgs|site|well)?",
    "(dd|deg|degrees|decimaldegrees|va|wgs|measure|[ne])?",
)
_LATITUDE = re.compile(f"{_PREFIX}lat(itude)?{_SUFFIX}")
_LONGITUDE = re.compile(f"{_PREFIX}(lon|lng|long|longitude){_SUFFIX}")
_NUMBER = r"(\d+(?:[.,]\d*)?(?:E[+-]\d\d?)?)"
_MINUTES = rf"{_NUMBER}(?:['′’: ] *(?:{_NUMBER}[\"″”']*)?)?"  # and seconds
_ANGLE = re.compile(rf"([NSEW+-]?) *{_NUMBER}(?:[°º: ] *(?:{_MINUTES})?)? *([NSEW]?)")


def place(layer: str, names: Sequence[str], rows: Sequence[QgsFeature]) -> list[QgsFeature]:
    """The rows that are not blank, each with its point on WGS 84 unless it has neither angle."""
    latitude, longitude = (_column(layer, names, pattern) for pattern in (_LATITUDE, _LONGITUDE))
    filled = []
    for number, row in enumerate(rows, 1):
        texts = {name: "" if is_null(row[name]) else str(row[name]).strip() for name in names}
        if "\ufffd" in "".join(texts.values()):
            raise RiverwellError(
                tr(
                    "Row {row} of “{layer}” has letters that cannot be read.",
                    row=number,
                    layer=layer,
                ),
                tr("Save the file as UTF-8, or add it to the project and set its encoding there."),
            )
        filled += [row] if any(texts.values()) else []
        cells = [texts[longitude], texts[latitude]]
        if not any(cells):
            continue
        x, y = _degrees(cells[0], "EW", 180), _degrees(cells[1], "NS", 90)
        if x is None or y is None:
            raise RiverwellError(
                tr(
                    "In row {row} of “{layer}”, “{value}” under “{column}” is not a latitude or "
                    "longitude in degrees.",
                    row=number,
                    layer=layer,
                    value=cells[x is not None],
                    column=longitude if x is None else latitude,
                ),
                tr("Write it as -76.2031 or 76°12'11\" W, and see that the two are not swapped."),
            )
        row.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(x, y)))
    return filled


def _column(layer: str, names: Sequence[str], pattern: re.Pattern[str]) -> str:
    found = [name for name in names if pattern.fullmatch(re.sub("[^a-z]", "", name.casefold()))]
    if len(found) != 1:
        raise RiverwellError(
            tr(
                "“{layer}” is a table with no geometry, and does not have one column of latitudes "
                "and one of longitudes under its first line.",
                layer=layer,
            ),
            tr(
                "Head them “latitude” and “longitude”. For other coordinates, load the file with "
                "Layer › Add Layer › Add Delimited Text Layer, and choose its X and Y fields and "
                "their CRS there."
            ),
        )
    return found[0]


def _degrees(text: str, sides: str, most: float) -> float | None:
    """From decimal degrees, or degrees, minutes and seconds, with a sign or a letter."""
    found = _ANGLE.fullmatch(" ".join(text.upper().replace("−", "-").split()))
    if found is None:
        return None
    before, *numbers, after = found.groups("0")
    whole, minutes, seconds = (float(number.replace(",", ".")) for number in numbers)
    mark, angle = before + after, whole + minutes / 60 + seconds / 3600
    if mark not in ("", "+", "-", *sides) or max(minutes, seconds) >= 60 or angle > most:
        return None
    return -angle if mark in ("-", sides[1]) else angle
