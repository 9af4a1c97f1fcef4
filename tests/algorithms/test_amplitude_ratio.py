import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsVectorLayer
from scipy.special import erfc
from support.closed_forms import cooper_wave, river_level, river_step
from support.maps import cells, load, render, reproject, sample
from support.runs import METRIC, Log, layer, line, rows, run, straight_river, table

CASE = {"DIFFUSIVITY": 5000, "TIME_TO_PEAK": 48, "FLOOD_DURATION": 120}
GRID = {"EXTENT": "-50,50,-400,400", "CELL_SIZE": 2}
TEMPORARY = "TEMPORARY_OUTPUT"


def amplitude(log=None, **parameters):
    return run("amplituderatio", log, **{"RIVER": straight_river(), **CASE, **GRID, **parameters})


@pytest.mark.parametrize("model", [0, 1])
def test_published_ratios(model):
    path = amplitude(RIVER_MODEL=model)["OUTPUT"]
    assert sample(path, [(0, 100), (0, -200)]) == pytest.approx([0.448, 0.218], abs=5e-4)
    path = amplitude(DIFFUSIVITY=1e4, PEAK_HOLD=48, FLOOD_DURATION=168, RIVER_MODEL=model)["OUTPUT"]
    assert sample(path, [(0, 200)]) == pytest.approx([0.472], abs=5e-4)


@pytest.mark.parametrize(
    ("crs", "raster_crs", "cell"),
    [
        ("EPSG:4326", "EPSG:32618", 5),
        ("EPSG:3857", "EPSG:32618", 5),
        ("EPSG:2261", "EPSG:2261", 16.4042),
        ("EPSG:5070", "EPSG:5070", 5),
    ],
)
def test_any_crs(crs, raster_crs, cell):
    river = line(reproject([(-3000, 0), (3000, 0)], METRIC, crs), crs)
    extent = "-76.201,-76.199,42.597,42.603 [EPSG:4326]"
    result = amplitude(RIVER=river, EXTENT=extent, CELL_SIZE=5, ZONES=TEMPORARY)
    ratios = sample(result["OUTPUT"], [(0, 100), (0, -200)])
    assert ratios == pytest.approx([0.4477, 0.2184], abs=3e-4)
    raster = QgsRasterLayer(result["OUTPUT"])
    assert (raster.crs().authid(), result["ZONES"].crs().authid()) == (raster_crs, crs)
    assert raster.rasterUnitsPerPixelX() == pytest.approx(cell, rel=1e-5)


def test_a_recorded_stage_on_any_datum_with_a_resistant_bank(tmp_path):
    knots = np.linspace(0, 5, 41)
    stage = cooper_wave(knots, 2, 5, 3.0)
    record = table(tmp_path / "stage.csv", {"time (h)": 100 + 24 * knots, "level": 310 + stage})
    result = amplitude(
        STAGE=record, TIME_TO_PEAK=None, FLOOD_DURATION=None, RESISTANCE=80, LAG=TEMPORARY
    )
    time = np.arange(2, 8, 0.002)
    level = river_level(time, knots, stage, 120, 5000, 80)
    assert sample(result["OUTPUT"], [(0, 120)]) == pytest.approx([level.max() / 3], abs=2e-4)
    lag = 24 * (time[level.argmax()] - 2)
    assert sample(result["LAG"], [(0, 120)]) == pytest.approx([lag], rel=0.005)


@pytest.mark.parametrize("width", [0, 30])
def test_zones_follow_the_contours_and_leave_out_the_water(width):
    result = amplitude(ZONES=TEMPORARY, RIVER_WIDTH=width)
    outer, inner = rows(result["ZONES"])
    assert [zone["min_ratio"] for zone in (outer, inner)] == [0.3, 0.5]
    edges = np.cumsum([inner["area_m2"], outer["area_m2"]]) / 200 + width / 2
    assert sample(result["OUTPUT"], [(0, y) for y in edges]) == pytest.approx([0.5, 0.3], abs=5e-4)
    assert all(zone.geometry().isGeosValid() for zone in result["ZONES"].getFeatures())


def test_says_when_there_is_no_zone():
    log = Log()
    assert rows(amplitude(log, ZONES=TEMPORARY, RESISTANCE=5000)["ZONES"]) == []
    assert "Nowhere" in log.warnings[0]


def test_the_default_map_covers_the_flood_and_loads_styled():
    river = line([(0, 0), (1000, 0)])
    layers = load("amplituderatio", ("OUTPUT", "LAG", "ZONES"), RIVER=river, **CASE)
    ratio = cells(layers["OUTPUT"].source())[2]
    assert ratio[[0, -1]].max() < 0.06
    assert ratio.max() > 0.97
    kinds = [one.renderer().type() for one in layers.values()]
    assert kinds == ["singlebandpseudocolor", "singlebandpseudocolor", "categorizedSymbol"]
    image = render([layers["OUTPUT"]], width=100)
    assert image.pixelColor(50, image.height() // 2).red() < 90 < image.pixelColor(50, 2).red()


@pytest.mark.parametrize("suffix", ["asc", "gpkg", "img"])
def test_other_formats(tmp_path, suffix):
    result = amplitude(OUTPUT=str(tmp_path / f"ratio.{suffix}"), ZONES=TEMPORARY)
    assert sample(result["OUTPUT"], [(0, 100)]) == pytest.approx([0.448], abs=5e-4)
    assert not list(tmp_path.glob("*.tif"))


@pytest.mark.parametrize("resistance", [0, 150])
def test_depletion_beside_a_straight_river(resistance):
    path = run(
        "depletionmap",
        RIVER=straight_river(),
        DIFFUSIVITY=5000,
        RESISTANCE=resistance,
        TIME=240,
        **GRID,
    )["OUTPUT"]
    _, y, share = cells(path)
    glover = erfc(np.abs(y) / np.sqrt(4 * 5000 * 10))
    expected = river_step(np.array(10.0), np.abs(y), 5000, resistance) if resistance else glover
    assert share == pytest.approx(expected, abs=1e-4)


def test_too_many_cells_are_refused_with_a_size_that_fits():
    with pytest.raises(QgsProcessingException, match="limit is 500 million") as refusal:
        amplitude(EXTENT="0,100000,0,100000", CELL_SIZE=1)
    size = float(re.search(r"CELL_SIZE of ([\d.]+) m", str(refusal.value))[1])
    assert 100e6 < (100_000 / size) ** 2 <= 500e6


def test_cancelling_leaves_nothing(tmp_path):
    log = Log()
    log.progressChanged.connect(lambda done: done > 50 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        amplitude(log, CELL_SIZE=0.2, OUTPUT=str(tmp_path / "ratio.tif"))
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"TIME_TO_PEAK": 130}, "flood ends at 120 h"),
        ({"TIME_TO_PEAK": None}, "TIME_TO_PEAK.* is needed"),
        ({"TIME_TO_PEAK": None, "FLOOD_DURATION": None}, "TIME_TO_PEAK. is needed"),
        ({"DIFFUSIVITY": None, "TRANSMISSIVITY": 500}, "DIFFUSIVITY. is needed"),
        ({"DIFFUSIVITY": 0}, "above zero"),
        ({"TRANSMISSIVITY": 500, "STORATIVITY": 0.2}, "Make them agree"),
        ({"TRANSMISSIVITY": 9000}, "more than 1"),
        ({"CELL_SIZE": 0}, "above zero"),
        ({"CELL_SIZE": 1e-300}, "limit is 500 million"),
        ({"EXTENT": "0,0,5,9"}, "no area"),
        ({"EXTENT": "500000,500100,4700000,4700100 [EPSG:4326]"}, "does not fit its CRS"),
        ({"OUTPUT": "ratio.png"}, "GeoTIFF"),
    ],
)
def test_bad_input(parameters, message, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(QgsProcessingException, match=message):
        amplitude(**parameters)


def test_a_flat_stage_is_refused(tmp_path):
    flat = table(tmp_path / "flat.csv", {"time (h)": [0, 1, 2], "level": [4, 4, 4]})
    with pytest.raises(QgsProcessingException, match="flat"):
        amplitude(STAGE=flat)


def test_an_aquifer_away_from_the_river_is_refused():
    with pytest.raises(QgsProcessingException, match="does not touch the river"):
        amplitude(AQUIFER=layer(["POLYGON((0 50, 90 50, 90 90, 0 50))"]))


@pytest.mark.parametrize(
    "source", ["{}/yazoo/yazoo.shp", "/vsizip/{}/wood_river/river.reaches.zip"]
)
def test_real_rivers_with_default_settings(public, source):
    river = QgsVectorLayer(source.format(public))
    case = {"DIFFUSIVITY": 1e5, "TIME_TO_PEAK": 48, "FLOOD_DURATION": 144}
    result = run("amplituderatio", RIVER=river, ZONES=TEMPORARY, **case)
    x, _, ratio = cells(result["OUTPUT"])
    assert ratio.min() >= 0
    assert 0.97 < ratio.max() <= 1
    # No seam: nowhere is the map much steeper than beside a straight bank, 1.3 per 760 m.
    steepest = np.quantile(np.abs(np.diff(ratio)), 0.9999) / (x[0, 1] - x[0, 0])
    assert steepest < 3 / 760
    assert [zone.geometry().isGeosValid() for zone in result["ZONES"].getFeatures()] == [True] * 2
