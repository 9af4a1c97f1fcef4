"""Public field records, read without QGIS. Times are in days since 1970."""

import csv
from typing import NamedTuple

import numpy as np
import pytest

from riverwell.core.records.record import Record
from riverwell.core.records.weather import Weather

# From the river, which is taken to run along E 499807 in EPSG:32614.
LARNED = {
    "LEA1": 37.3, "LEA4": 33.2, "LEA5": 35.7, "LEC1": 305.6, "LEC2": 302.4, "LEC3": 308.7,
    "LWC1": 386.5, "LWC2": 383.6, "LWPH2": 20.5, "LWPH3": 75.7, "LWPH4a": 61.6, "LWPH4b": 61.9,
    "LWPH4c": 61.6, "LWPH6": 104.0, "LWPH7": 173.9, "LWPH8": 182.6,
}  # fmt: skip
FARGE = {"GW_1": 1.0, "GW_2": 1.0, "GW_3": 10.0, "GW_4": 23.6}


class FieldWell(NamedTuple):
    level: Record
    distance: float
    stage: Record
    split: float  # later readings are predicted
    rain: Weather = None
    evaporation: Weather = None


def days(dates):
    return np.array(dates, dtype="datetime64[s]").astype(float) / 86400


def column(path, name):
    with open(path, encoding="utf-8") as file:
        header, *rows = csv.reader(file)
    rows = [(row[0], row[header.index(name)]) for row in rows]
    dates, values = zip(*(row for row in rows if row[1] not in ("", "NA")))
    return Record(name.removesuffix(" (m)"), days(dates), np.array(values, dtype=float))


def daily_weather(path, name, unit=0.001):
    read = column(path, name)
    edges = np.arange(read.time[0] - 1, read.time[-1] + 0.5)
    rate = np.full(len(edges) - 1, np.nan)
    rate[np.rint(read.time - read.time[0]).astype(int)] = unit * read.value
    return Weather(name, edges, rate)


def nb5(public):
    folder = public / "nb5"
    level = column(folder / "nb5_head.csv", "Head")
    midnight = level.time % 1 == 0
    return {
        "nb5": FieldWell(
            Record("nb5", level.time[midnight], level.value[midnight]),
            100.0,
            column(folder / "nb5_riv.csv", "River"),
            days("2011-01-01").item(),
            daily_weather(folder / "nb5_prec.csv", "Prec", 1.0),
            daily_weather(folder / "nb5_evap.csv", "Evap", 1.0),
        )
    }


def oberwichtrach(public):
    path = public / "oberwichtrach" / "daily.csv"
    return {
        "Oberwichtrach": FieldWell(
            column(path, "Oberwichtrach (m)").between(days("2005-01-01"), np.inf),
            662.0,
            column(path, "stage (m)"),
            days("2013-01-01").item(),
            daily_weather(path, "rain (mm)"),
            daily_weather(path, "evaporation (mm)"),
        )
    }


def farge(public):
    ogr = pytest.importorskip("osgeo.ogr", reason="only GDAL reads this spreadsheet")
    book = ogr.Open(str(public / "farge" / "test_data.xlsx"))
    rows = [feature.items() for feature in book.GetLayer("data")]
    time = days([row["Datetime"].replace("/", "-") for row in rows])
    read = {
        name: Record(name, time, np.array([r[name] for r in rows])) for name in [*FARGE, "River"]
    }
    split = days("2015-01-09 16:00").item()
    return {name: FieldWell(read[name], x, read["River"], split) for name, x in FARGE.items()}


def larned(public):
    folder = public / "larned"
    stage = column(folder / "Streamflow+Stage_DailyGHCN.csv", "stage_masl")
    weather = [daily_weather(folder / "Timeseries_InputData.csv", n) for n in ("prcp_mm", "ETo_mm")]
    levels, period = folder / "Groundwater_WaterLevels-DailyGHCN.csv", ["2007-02-20", "2011-06-17"]
    return {
        name: FieldWell(
            column(levels, name).between(*days(period)),
            x,
            stage,
            days("2009-04-15").item(),
            *weather,
        )
        for name, x in LARNED.items()
    }


def all_wells(public):
    return {**nb5(public), **oberwichtrach(public), **farge(public), **larned(public)}
