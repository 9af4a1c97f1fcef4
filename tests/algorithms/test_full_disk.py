"""A small disk that fills up. Most of GDAL's formats would be cut short without a word."""

import os
import shutil
import subprocess

import pytest
from qgis.core import QgsProcessingException
from support.runs import contents, during_the_work, rows, run, straight_river, wells

pytestmark = pytest.mark.skipif(
    "RIVERWELL_UNSHARED" not in os.environ, reason="needs mounts of its own, as make test-qgis has"
)
FLOOD = {"DIFFUSIVITY": 1e4, "TIME_TO_PEAK": 24, "FLOOD_DURATION": 96, "RIVER_MODEL": 1}
PLACES = {f"W{number}": (number, 10 + number / 7) for number in range(1500)}


@pytest.fixture
def disk(tmp_path):
    subprocess.run(["mount", "-t", "tmpfs", "-o", "size=8m", "disk", tmp_path], check=True)
    (tmp_path / "results").mkdir()
    yield tmp_path / "results"
    subprocess.run(["umount", "--lazy", tmp_path], check=True)


def leave(disk, room):
    (disk.parent / "filler").unlink(missing_ok=True)
    (disk.parent / "filler").write_bytes(bytes(shutil.disk_usage(disk).free - int(room)))


def distances(place, feedback=None):
    return run(
        "riverdistances", feedback, RIVER=straight_river(), WELLS=wells(PLACES), OUTPUT=str(place)
    )


def flood_map(place, feedback=None):
    river = straight_river(500)
    return run("amplituderatio", feedback, RIVER=river, **FLOOD, CELL_SIZE=8, OUTPUT=str(place))


def report(place, feedback=None):
    site = {"RIVER": straight_river(), "WELLS": wells({"W": (0, 70)}), "HETEROGENEITY": 0}
    return run("scorenetwork", feedback, **site, **FLOOD, REPORT=str(place))


def test_a_full_disk_is_refused_before_any_work(disk):
    leave(disk, 0)
    feedback = during_the_work(lambda: "work")
    with pytest.raises(QgsProcessingException, match="No space left.*make room"):
        flood_map(disk / "ratio.tif", feedback)
    assert (feedback.kept, contents(disk)) == ([], {})


@pytest.mark.parametrize(
    ("write", "kind"),
    [
        *[(distances, kind) for kind in ("gpkg", "shp", "csv", "xlsx", "geojson", "kml", "dxf")],
        *[(flood_map, kind) for kind in ("tif", "asc")],
        (report, "html"),
    ],
)
def test_no_file_that_was_cut_short_replaces_a_whole_one(disk, write, kind):
    write(disk / f"result.{kind}")
    before = contents(disk)
    size = sum(map(len, before.values()))
    for share in (0, 0.5, 0.95):
        leave(disk, 4e6)
        feedback = during_the_work(lambda share=share: leave(disk, share * size))
        with pytest.raises(QgsProcessingException, match="cannot be written") as raised:
            write(disk / f"result.{kind}", feedback)
        assert "Traceback" not in str(raised.value)
        assert contents(disk) == before


@pytest.mark.parametrize("room", [150_000, 2**20 + 20_000, 2**20 + 80_000, 2**20 + 150_000])
def test_a_table_whose_rows_cannot_be_committed_is_put_back(disk, room):
    table = f"ogr:dbname='{disk}/site.gpkg' table=\"wells\" (geom)"
    written = distances(table)["OUTPUT"]
    before = rows(written)
    leave(disk, room)
    with pytest.raises(QgsProcessingException, match="cannot be written"):
        distances(table)
    assert list(disk.glob(".*")) == []  # SQLite may keep its own journal
    assert rows(written) == before
