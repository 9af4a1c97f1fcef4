"""The US Geological Survey: Water Data CSV, and the RDB that it replaces."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from ...translation import tr
from ..cells import tidy
from ..delimited import split_text
from ..headers import Header, Role
from ..sheet import Sheet
from .describing import Description, Part, TextFile, columns_of, measured

USGS = "USGS"
_RDB_FORMATS = re.compile(r"^(?:\d*[sdn]\t)+\d*[sdn][ \t]*$", re.MULTILINE)
_RDB_COLUMNS = {
    "lev_dt": "date",
    "lev_tm": "time",
    "lev_va": "Depth to water (ft)",
    "sl_lev_va": "Water level above datum (ft)",
}
_PARAMETERS = {
    code: (name, unit)
    for codes, name, unit in (
        ("00045", "Precipitation", "in"),
        ("00060", "Discharge", "cfs"),
        ("00065", "Gage height", "ft"),
        ("30207", "Gage height", "m"),
        ("30210", "Depth to water", "m"),
        ("61055 72019", "Depth to water", "ft"),
        ("00062 62610 62611 62614 62615 62619 62620 63158 63160 72020 72150", "Elevation", "ft"),
        ("62612 62613 62616 62617", "Elevation", "m"),
    )
    for code in codes.split()
}
_STATISTICS = {"00001": "maximum", "00002": "minimum"}


def usgs_measure(code: str, unit: str = "", statistic: str = "") -> Header:
    """A parameter code's meaning. One that is not known is read only if it is asked for."""
    name, usual = _PARAMETERS.get(code, (code, ""))
    header = measured(f"{name} {_STATISTICS.get(statistic, '')}".strip(), unit or usual)
    return (
        header if code in _PARAMETERS or header.is_discharge else replace(header, role=Role.OTHER)
    )


def describe_water_data(sheet: Sheet) -> Description | None:
    """A row for each reading, of any site and parameter."""
    at = columns_of(sheet)
    if not {"monitoring_location_id", "parameter_code", "time", "value"} <= set(at):
        return None

    def part(site: str, code: str, unit: str, statistic: str, series: str) -> Part:
        code, statistic = code.zfill(5), statistic.zfill(5)  # a spreadsheet drops the zeros
        measure = usgs_measure(code, unit, statistic)
        number = site.partition("-")[2]
        return Part(site, aliases=(number,), measure=measure, codes=(code, series, statistic))

    keys = ("monitoring_location_id", "parameter_code", "unit_of_measure", "statistic_id")
    return Description(
        "USGS Water Data",
        times=[at[name] for name in ("time", "time_of_day") if name in at],
        keys=[at.get(name) for name in (*keys, "time_series_id")],
        part=part,
        measure=at["value"],
        unit_source=tr("the rows state it"),
        maker=USGS,
    )


def read_rdb(file: TextFile) -> list[Sheet] | None:
    return list(_rdb(file)) if _RDB_FORMATS.search(file.head) else None


def _rdb(file: TextFile) -> Iterator[Sheet]:
    """Comments, a header, a row of formats and the readings; and the same again for each site."""
    text = file.text
    formats = list(_RDB_FORMATS.finditer(text))
    starts = [text.rfind("\n", 0, max(found.start() - 1, 0)) + 1 for found in formats]
    comments = "\n".join(map(tidy, re.findall(r"(?m)^#.*", text)))
    row, counted = 1, 0
    for found, start, end in zip(formats, starts, [*starts[1:], len(text)]):
        row, counted = row + text.count("\n", counted, start), start
        body = re.sub(r"(?m)^#.*", "", text[found.end() : end])
        if body.strip():
            columns = text[start : found.start()].rstrip("\n").split("\t")
            header = "\t".join(_rdb_header(column.strip(), comments) for column in columns)
            sheet = split_text(file.source, file.name, f"{header}\n{body}", file.progress, row)
            yield replace(sheet, maker=USGS, format="USGS RDB", is_agency=True)


def _rdb_header(column: str, comments: str) -> str:
    """A column such as 69928_00065 has the codes of a series, a parameter and any statistic."""
    code = re.fullmatch(r"\d+_(\d{5})(_\d{5})?", column)
    if code is None:
        return _RDB_COLUMNS.get(column, column)
    if code[1] in _PARAMETERS:
        return "{} ({}) {}".format(*_PARAMETERS[code[1]], column)
    numbers = " +".join(column.split("_"))
    described = re.search(rf"(?m)^# +{numbers} +(.+)", comments)
    words = described[1] if described else ""
    length = re.search(r"\b(feet|meters)\b(?! per)", words)
    return f"{words} ({length[1]}) {column}" if length else f"{words} {column}".strip()
