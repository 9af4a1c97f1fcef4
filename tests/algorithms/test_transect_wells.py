import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.maps import load, reproject
from support.runs import METRIC, Log, layer, line, rows, run, straight_river

FLOOD = {"TIME_TO_PEAK": 48, "FLOOD_DURATION": 120}


def transect(river=None, site="0,50", diffusivity=30_000, **parameters):
    log = Log()
    output = run(
        "transectwells",
        log,
        RIVER=river or straight_river(),
        SITE=site,
        DIFFUSIVITY=diffusivity,
        **{**FLOOD, **parameters},
    )["OUTPUT"]
    columns = {name: [row[name] for row in rows(output)] for name in output.fields().names()}
    points = np.array([tuple(well.geometry().asPoint()) for well in output.getFeatures()])
    return columns, reproject(points, output.crs(), METRIC), " ".join(log.warnings)


@pytest.mark.parametrize("crs", [METRIC, "EPSG:4326", "EPSG:3857", "EPSG:2261"])
@pytest.mark.parametrize("side", [1, -1])
def test_three_wells_at_right_angles_on_the_chosen_bank(crs, side):
    river = line(reproject([(-2000, -1500), (2000, 1500)], METRIC, crs), crs)
    normal = side * np.array([-0.6, 0.8])
    longitude, latitude = reproject([500 * normal], METRIC, "EPSG:4326")[0]
    columns, points, warnings = transect(river, f"{longitude},{latitude} [EPSG:4326]")
    assert points == pytest.approx(np.outer([10, 100, 200], normal), abs=0.01)
    assert columns["dist_m"] == pytest.approx([10, 100, 200])
    assert columns["rank"] == [1, 2, 3]
    assert [radius > 0.5 for radius in columns["radius_m"]] == [False, True, False]
    assert warnings == ""


def test_the_wells_see_the_published_ratio():
    columns, _, _ = transect(diffusivity=10_000, PEAK_HOLD=48, FLOOD_DURATION=168)
    assert columns["amp_ratio"][2] == pytest.approx(0.472, abs=5e-4)
    assert 0 < columns["lag_h"][0] < columns["lag_h"][1] < columns["lag_h"][2]


def test_drawn_in_to_the_least_ratio():
    columns, _, warnings = transect(diffusivity=5000)
    assert 0.3 <= columns["amp_ratio"][2] < 0.301
    assert min(np.diff(columns["dist_m"])) >= 50
    assert "moved nearer the river" in warnings
    assert "cannot be met" not in warnings


def test_says_when_the_spacing_cannot_be_kept():
    columns, _, warnings = transect(diffusivity=500)
    assert min(columns["amp_ratio"]) >= 0.3
    assert "cannot be met" in warnings


def test_says_when_the_wells_would_read_alike():
    assert "nearly alike" in transect(diffusivity=5e6)[2]


def test_the_first_well_keeps_clear_of_a_shallow_river():
    columns, points, _ = transect(THICKNESS=20, RIVER_WIDTH=40, site="0,5")
    assert columns["dist_m"] == pytest.approx([30, 120, 220])
    assert points[:, 1] == pytest.approx([50, 140, 240])


@pytest.mark.parametrize("setback", [0, 10])
def test_the_line_stops_short_of_another_channel(setback):
    river = layer(["MULTILINESTRING((-9000 0, 9000 0), (-9000 150.1, 9000 150.1))"])
    _, points, warnings = transect(river, MIN_DISTANCE=setback)
    assert points[2, 1] == pytest.approx(150 - setback, abs=0.5)
    assert "no room beyond" in warnings


def test_the_line_stops_at_the_valley_wall():
    valley = layer(["POLYGON((-900 -90, 900 -90, 900 130, -900 130, -900 -90))"])
    assert transect(AQUIFER=valley)[1][2, 1] == pytest.approx(130)


def test_a_bend_raises_the_ratio():
    bend = line([(0, 9000), (0, 0), (9000, 0)])
    columns, _, _ = transect(bend, "100,20", 10_000)
    assert columns["amp_ratio"][1] == pytest.approx(0.788, abs=0.003)
    columns, _, warnings = transect(bend, "100,20", 10_000, RIVER_MODEL=1)
    assert columns["amp_ratio"][1] == pytest.approx(0.561, abs=0.001)
    assert "straight river model is wrong" in warnings


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"diffusivity": 10}, "cannot be met"),
        ({"RESISTANCE": 5000}, "cannot be met"),
        ({"site": "0,0"}, "which bank"),
        ({"site": "200500,40"}, "beyond the end"),
        ({"site": "42.6,-76.2 [EPSG:4326]"}, "nowhere near"),
    ],
)
def test_refusals(parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        transect(**parameters)


def test_loads_labelled():
    layers = load("transectwells", RIVER=straight_river(), SITE="0,9", DIFFUSIVITY=3e4, **FLOOD)
    assert layers["OUTPUT"].labelsEnabled()
    assert layers["OUTPUT"].fields().field("lag_h").alias() == "Lag of the peak (h)"
