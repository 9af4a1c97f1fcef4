"""Named time zones where, as on Windows, the system has no table of them."""

import sys
import zoneinfo
from pathlib import Path

import pytest

from riverwell import core as rw

SUMMER_NOON = 19_905 + 10 / 24  # 1 July 2024, 10:00 UTC, in days from 1970


@pytest.fixture
def no_table(monkeypatch):
    """Gives the table that was hidden."""
    table = next(folder for folder in map(Path, zoneinfo.TZPATH) if folder.is_dir())
    for package in ("pytz", "tzdata", *(one for one in sys.modules if one.startswith("tzdata."))):
        monkeypatch.setitem(sys.modules, package, None)
    zoneinfo.reset_tzpath([])
    zoneinfo.ZoneInfo.clear_cache()
    yield table
    zoneinfo.reset_tzpath()


def first_time(folder, above="", header="time", after="", **options):
    rows = [f"2024-07-01 {hour}:00{after},1.{hour}" for hour in (12, 13, 14)]
    (folder / "w.csv").write_text("\n".join([f"{above}{header},level (m)", *rows]))
    return rw.read_records(folder / "w.csv", rw.ReadOptions(**options)).records[0].time[0]


NAMED = [
    {"utc_offset": "Europe/Paris"},
    {"above": "Time zone: Europe/Paris\n"},
    {"header": "time (CET/CEST)"},
    {"header": "time,time zone", "after": ",Europe/Paris"},
]


@pytest.mark.parametrize("named", NAMED)
def test_the_table_that_pytz_brings_is_used(no_table, tmp_path, monkeypatch, named):
    (tmp_path / "pytz").mkdir()
    (tmp_path / "pytz" / "zoneinfo").symlink_to(no_table)
    (tmp_path / "pytz" / "__init__.py").touch()
    monkeypatch.delitem(sys.modules, "pytz")
    monkeypatch.syspath_prepend(tmp_path)
    assert first_time(tmp_path, **named) == pytest.approx(SUMMER_NOON, abs=1e-6)
    with pytest.raises(rw.RiverwellError, match="not a time zone"):
        first_time(tmp_path, utc_offset="Europe/Pariss")


@pytest.mark.parametrize("named", NAMED)
def test_with_no_table_a_name_is_neither_ignored_nor_advised(no_table, tmp_path, named):
    with pytest.raises(rw.RiverwellError, match="no table of time zones") as raised:
        first_time(tmp_path, **named)
    assert "pip install --user tzdata" in raised.value.remedy
    assert "/" not in raised.value.remedy


@pytest.mark.parametrize(("offset", "hours"), [("+02:00", 0), ("CEST", 0), ("Etc/UTC", 2)])
def test_fixed_zones_need_no_table(no_table, tmp_path, offset, hours):
    found = first_time(tmp_path, header="date/time", utc_offset=offset)
    assert found == pytest.approx(SUMMER_NOON + hours / 24, abs=1e-6)
