"""Austria's eHYD."""

from __future__ import annotations

import re

from ...translation import tr
from ..preamble import settings
from ..sheet import Sheet
from .describing import Description, Part, measured


def describe_ehyd(sheet: Sheet) -> Description | None:
    """Settings, then times and values with no header."""
    stated = settings(sheet)
    if "hzb nummer" not in stated or any(sheet.headers) or len(sheet.headers) < 2:
        return None
    quantity = re.split("[,;]", stated.get("exportzeitreihe", ""))[0]
    measure = measured(quantity or "value", stated.get("einheit", "").strip("[]"))
    return Description(
        "eHYD",
        times=[0],
        measure=1,
        part=lambda: Part(stated.get("messstelle", ""), stated["hzb nummer"], measure=measure),
        unit_source=tr("the file states it with the series"),
        date_order="dmy",
    )
