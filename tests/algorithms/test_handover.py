"""Named sites, the formats that they are saved in, and the driller's plan."""

import html
import re
import subprocess
import threading
import time
from itertools import combinations

import numpy as np
import pytest
from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsApplication,
    QgsLayoutItemLabel,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
)
from shapely.geometry import box
from support.maps import reproject
from support.runs import Log, layer, line, rows, run, wells

from riverwell.algorithms.reports.print_layout import Printout

UTM = "EPSG:32618"
FLOOD = {"DIFFUSIVITY": 1e4, "TIME_TO_PEAK": 24, "FLOOD_DURATION": 96}
BANK = [(490_000, 4_700_000), (510_000, 4_700_000)]


def transect(crs=UTM, feedback=None, **more):
    river = line(reproject(BANK, UTM, crs), crs)
    site = f"500000,4700100 [{UTM}]"
    return run("transectwells", feedback, RIVER=river, SITE=site, **FLOOD, **more)


@pytest.fixture
def printed(monkeypatch):
    """The texts on the last plan as QGIS shows them, its kinds of item, and the thread."""
    seen, export = {}, Printout.export

    def watched(pages, path):
        items = pages._layout.items()
        labels = [one for one in items if isinstance(one, QgsLayoutItemLabel)]
        seen["texts"] = [one.currentText().replace("\u200b", "") for one in labels]
        seen["lowest"] = max(one.pagePos().y() + one.rect().height() for one in labels)
        seen["items"] = {type(one).__name__ for one in items}
        seen["thread"] = threading.current_thread()
        export(pages, path)

    monkeypatch.setattr(Printout, "export", watched)
    return seen


@pytest.mark.parametrize("crs", [UTM, "EPSG:2261", "EPSG:4326"])
def test_sites_have_names_and_coordinates(crs):
    sites = transect(crs)["OUTPUT"]
    found = rows(sites)
    drawn = [tuple(one.geometry().asPoint()) for one in sites.getFeatures()]
    assert [row["name"] for row in found] == ["OW1", "OW2", "OW3"]
    assert [(row["x"], row["y"]) for row in found] == drawn
    degrees = np.array([(row["lon"], row["lat"]) for row in found])
    assert degrees == pytest.approx(reproject(drawn, crs, "EPSG:4326"), abs=1e-8)


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326"])
@pytest.mark.parametrize("suffix", ["gpx", "kml", "dxf", "csv"])
def test_they_are_saved_with_names_and_positions(tmp_path, suffix, crs):
    expected = {row["name"]: (row["lon"], row["lat"]) for row in rows(transect(crs)["OUTPUT"])}
    path = transect(crs, OUTPUT=str(tmp_path / f"sites.{suffix}"))["OUTPUT"]
    source, found = ogr.Open(path), {}
    for feature in source[0]:
        if suffix == "csv":
            found[feature["name"]] = float(feature["lon"]), float(feature["lat"])
        elif suffix != "dxf":
            found[feature["name"]] = feature.geometry().GetPoint_2D()
        elif feature["Text"]:
            place = feature.geometry().GetPoint_2D()
            found[feature["Text"]] = tuple(reproject([place], UTM, "EPSG:4326")[0])
    assert found == {name: pytest.approx(place, abs=1e-7) for name, place in expected.items()}
    assert [file.name for file in tmp_path.iterdir()] == [f"sites.{suffix}"]


def test_a_site_grid_has_no_latitude_and_cannot_go_to_a_gps(tmp_path):
    grid = 'WKT:LOCAL_CS["Works",LOCAL_DATUM["Works",0],UNIT["metre",1]]'
    inputs = {"RIVER": line([(-5000, 0), (5000, 0)], grid), "SITE": "0,100", **FLOOD}
    first = rows(run("transectwells", **inputs, PLAN=str(tmp_path / "plan.pdf"))["OUTPUT"])[0]
    assert (first["x"], first["lon"]) == (pytest.approx(0), None)
    with pytest.raises(QgsProcessingException, match="needs latitude and longitude"):
        run("transectwells", **inputs, OUTPUT=str(tmp_path / "sites.gpx"))
    assert [file.name for file in tmp_path.iterdir()] == ["plan.pdf"]


@pytest.mark.parametrize("crs", [UTM, "EPSG:3857"])
def test_the_plan_shows_each_site_where_it_is(tmp_path, printed, crs):
    results = transect(crs, PLAN=str(tmp_path / "plan.pdf"))
    kinds = {f"QgsLayoutItem{kind}" for kind in ("Map", "Legend", "ScaleBar", "Picture")}
    assert kinds <= printed["items"]
    page = gdal.Open(results["PLAN"])
    assert osr.SpatialReference(page.GetProjection()).GetUTMZone() == 18
    to_pixel, colours = gdal.InvGeoTransform(page.GetGeoTransform()), page.ReadAsArray()
    for site in rows(results["OUTPUT"]):
        x, y = reproject([(site["x"], site["y"])], crs, UTM)[0]
        column, row = map(int, gdal.ApplyGeoTransform(to_pixel, x, y))
        assert colours[:3, row, column] == pytest.approx([0xD5, 0x5E, 0], abs=8)
        assert {site["name"], f"{y:.1f}", f"{site['lat']:.6f}"} <= set(printed["texts"])
    assert any(UTM in text for text in printed["texts"])


def test_every_word_of_the_plan_is_printed_whole_and_clear_of_the_others(tmp_path, printed):
    plan = transect(PLAN=str(tmp_path / "plan.pdf"))["PLAN"]
    text, words = subprocess.check_output(["pdftotext", "-bbox", plan, "-"], encoding="utf-8"), ""
    for page in text.split("<page")[1:]:
        found = re.findall(r'xMin="(.*)" yMin="(.*)" xMax="(.*)" yMax="(.*)">(.*)</word>', page)
        places = [box(*map(float, one[:4])).buffer(-1) for one in found]
        assert not any(one.intersects(other) for one, other in combinations(places, 2))
        words += html.unescape(" ".join(one[4] for one in found)) + " "
    given = set(re.findall(r"\w+", " ".join([*printed["texts"], "Legend River"])))
    assert "flood" in given  # whose “fl” must not be a ligature
    assert given - set(re.findall(r"\w+", words)) == set()


def test_the_plan_and_the_report_of_a_design(tmp_path, printed):
    results = run(
        "recommendpiezometers",
        PUMPING_WELLS=wells({"OW1": (500_000, 4_700_080)}, UTM),
        RATE=1000,
        PUMP_DURATION=24,
        TRANSMISSIVITY=500,
        STORATIVITY=0.05,
        WELL_COUNT=2,
        INTERVAL=1,
        PLAN=str(tmp_path / "plan.pdf"),
        REPORT=str(tmp_path / "report.html"),
    )
    sites, report = rows(results["OUTPUT"]), (tmp_path / "report.html").read_text(encoding="utf-8")
    assert [site["name"] for site in sites] == ["OW2", "OW3"]  # the pumped well has OW1
    assert UTM in report
    assert all(f"<td>{site['name']}</td><td>{site['x']:.1f}</td>" in report for site in sites)
    assert any("every 60 min for 48 h" in text for text in printed["texts"])
    assert sum("from the pumped well, it sees" in text for text in printed["texts"]) == 2


def test_a_long_plan_runs_on_and_names_stay_text(tmp_path, printed):
    names = ["[% 6 * 7 %]", "<b>x</b>", *(f"W{number}" for number in range(38))]
    places = {name: (500_000 + 30 * at, 4_700_020 + 5 * at) for at, name in enumerate(names)}
    inputs = {"RIVER": line(BANK, UTM), "WELLS": wells(places, UTM), **FLOOD}
    run("scorenetwork", **inputs, PLAN=str(tmp_path / "plan.pdf"))
    assert [printed["texts"].count(name) for name in names] == [2] * len(names)
    assert printed["lowest"] <= 282


def test_a_task_prints_the_plan_on_the_main_thread(tmp_path, printed):
    algorithm = QgsApplication.processingRegistry().algorithmById("riverwell:transectwells")
    river = layer([f"LINESTRING({BANK[0][0]} 4700000, {BANK[1][0]} 4700000)"], UTM)
    inputs = {"RIVER": river, "SITE": "500000,4700100", **FLOOD, "OUTPUT": "TEMPORARY_OUTPUT"}
    context, log, outcome = QgsProcessingContext(), Log(), []
    task = QgsProcessingAlgRunnerTask(
        algorithm, {**inputs, "PLAN": str(tmp_path / "plan.pdf")}, context, log
    )
    task.executed.connect(lambda succeeded, _: outcome.append(succeeded))
    QgsApplication.taskManager().addTask(task)
    deadline = time.monotonic() + 60
    while not outcome and time.monotonic() < deadline:
        QgsApplication.processEvents()
        time.sleep(0.01)
    assert outcome == [True]
    assert printed["thread"] is threading.main_thread()
    assert (tmp_path / "plan.pdf").read_bytes().startswith(b"%PDF")
