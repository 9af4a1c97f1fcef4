import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.maps import load, reproject
from support.runs import METRIC, Log, layer, line, rows, run, straight_river, wells


def images(**parameters):
    output = run("imagewells", **parameters)["OUTPUT"]
    points = [feature.geometry().asPoint() for feature in output.getFeatures()]
    return rows(output), np.array([(point.x(), point.y()) for point in points])


def test_each_well_is_mirrored_in_the_bank_and_moved_back_by_the_extra_distance():
    log = Log()
    found, points = images(
        RIVER=straight_river(),
        RIVER_WIDTH=20,
        EXTRA_DISTANCE=25,
        PUMPING_WELLS=wells({"A": (0, 110), "B": (50, -40)}),
        feedback=log,
    )
    assert points == pytest.approx(np.array([(0, -140), (50, 70)]))
    assert found == [
        {"source": "A", "sign": -1, "order": 1, "dist_m": pytest.approx(250)},
        {"source": "B", "sign": -1, "order": 1, "dist_m": pytest.approx(110)},
    ]
    assert log.warnings == []


def test_a_river_and_a_barrier_at_right_angles():
    found, points = images(
        RIVER=straight_river(),
        BARRIERS=line([(0, -5000), (0, 5000)]),
        PUMPING_WELLS=wells({"A": (200, 100)}),
    )
    assert points == pytest.approx(np.array([(200, -100), (-200, 100), (-200, -100)]))
    assert [(row["sign"], row["order"]) for row in found] == [(-1, 1), (1, 1), (-1, 2)]


def test_two_parallel_barriers_and_no_river():
    walls = layer(["LINESTRING(-9000 0, 9000 0)", "LINESTRING(-9000 300, 9000 300)"])
    found, points = images(BARRIERS=walls, PUMPING_WELLS=wells({"A": (0, 100)}), MAX_ORDER=3)
    assert sorted(points[:, 1]) == pytest.approx([-700, -500, -100, 500, 700, 1100])
    assert {row["sign"] for row in found} == {1}


def test_the_images_keep_the_wells_crs():
    degrees = reproject([(30, 100)], METRIC, "EPSG:4326")[0]
    found, points = images(RIVER=straight_river(), PUMPING_WELLS=wells({"A": degrees}, "EPSG:4326"))
    assert reproject(points, "EPSG:4326", METRIC)[0] == pytest.approx((30, -100), abs=0.01)
    assert found[0]["dist_m"] == pytest.approx(200)


def test_a_crooked_river_is_named():
    log, bend = Log(), line([(-5000, 0), (120, 0), (120, 5000)])
    found, _ = images(RIVER=bend, PUMPING_WELLS=wells({"A": (0, 100)}), feedback=log)
    assert len(found) == 1
    assert log.warnings[0].startswith("A: The river is too crooked")


def test_the_images_load_styled_by_sign():
    output = load("imagewells", RIVER=straight_river(), PUMPING_WELLS=wells({"A": (0, 9)}))[
        "OUTPUT"
    ]
    assert output.renderer().classAttribute() == "sign"
    assert output.labelsEnabled()


def test_bad_input():
    with pytest.raises(QgsProcessingException, match="RIVER, BARRIERS"):
        images(PUMPING_WELLS=wells({"A": (0, 100)}))
    with pytest.raises(QgsProcessingException, match="“A” lies in the river"):
        images(RIVER=straight_river(), RIVER_WIDTH=30, PUMPING_WELLS=wells({"A": (0, 10)}))
