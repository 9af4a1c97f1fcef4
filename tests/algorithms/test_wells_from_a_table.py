import pytest
from qgis.core import QgsProcessingException
from support.runs import Log, rows, run, straight_river


def distances(tmp_path, text, feedback=None):
    path = tmp_path / "wells.csv"
    path.write_text(text, encoding="utf-8", errors="surrogateescape")
    found = run("riverdistances", feedback, RIVER=straight_river(5000), WELLS=str(path))
    return {row["id"]: row["dist_m"] for row in rows(found["OUTPUT"])}


@pytest.mark.parametrize(
    "text",
    [
        "id,lat,lon\nA,42.601,-76.2\n",
        "id,lat,lon\n,,\nA,4.2601E+01,-76.2\n",
        "Longitude (°),id,Latitude (°)\n−76.2,A,+42.601\n",
        "id;LAT_DD;LONG_DD\nA;42,601;-76,2\n",
        "id\tdec_lat_va\tdec_long_va\nA\t42.601 N\tW76.2\n",
        "id,latitude,longitude\nA,42°36′3.6″N,76 12 W\n",
    ],
)
def test_latitude_and_longitude_place_the_wells(tmp_path, text):
    log = Log()
    # A thousandth of a degree of the meridian at 42.6° N is 111.085 m.
    assert distances(tmp_path, text, log) == {"A": pytest.approx(111.085, abs=0.01)}
    assert any("WGS 84" in info for info in log.infos)


def test_a_row_with_no_position_is_kept_and_named(tmp_path):
    log = Log()
    assert distances(tmp_path, "id,lat,lon\nA,42.601,-76.2\nB,,\n", log)["B"] is None
    assert log.warnings[0].startswith("No distance for B.")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("id,x,y\nA,500000,4700000\n", "Add Delimited Text Layer"),
        ("id,lat,lon\nM\udcfchle,42.6,-76.2\n", "Save the file as UTF-8"),
        ("id,lat,lat_dd,lon\nA,42,42,-76\n", "one column of latitudes"),
        ("id,lat,lon\nA,42.6,-76.2\nB,-120.5,42.6\n", "row 2 .*“-120.5” under “lat”"),
        ("id,lat,lon\nA,76.2 W,42.6 N\n", "not swapped"),
        ("id,lat,lon\nA,42.6,-76.2 W\n", "“-76.2 W” under “lon”"),
    ],
)
def test_anything_else_says_what_to_do(tmp_path, text, words):
    with pytest.raises(QgsProcessingException, match=words):
        distances(tmp_path, text)
