"""Wells keep off what they must, on land as it is really mapped."""

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsProcessingException
from support.maps import reproject
from support.runs import METRIC, Log, layer, line, rows, run, straight_river, wells

FLOOD = {"DIFFUSIVITY": 1e4, "TIME_TO_PEAK": 24, "FLOOD_DURATION": 96, "INTERVAL": 4}
FIELD = "POLYGON((0 0, 200 0, 200 200, 0 200, 0 0))"
BOW_TIE = "POLYGON((0 20, 200 180, 200 20, 0 180, 0 20))"


def recommend(feedback=None, **more):
    inputs = {"RIVER": straight_river(5000), "ALLOWED": layer([FIELD]), "CELL_SIZE": 6, **FLOOD}
    found = run("recommendwells", feedback, **{**inputs, **more})["OUTPUT"]
    return [feature.geometry() for feature in found.getFeatures()]


def gap(sites, wkts):
    return min(site.distance(QgsGeometry.fromWkt(wkt)) for site in sites for wkt in wkts)


def test_wells_keep_the_setback_from_points_lines_and_polygons_in_any_crs():
    first, second, third = (site.asPoint() for site in recommend())
    house = f"POINT({first.x()} {first.y()})"
    road = f"LINESTRING(-900 {second.y()}, 900 {second.y()})"
    barn = QgsGeometry.fromPointXY(third).buffer(8, 2).asWkt()
    longitude, latitude = reproject([(first.x(), first.y())], METRIC, "EPSG:4326")[0]
    avoid = [layer([f"POINT({longitude} {latitude})"], "EPSG:4326"), layer([road]), layer([barn])]
    assert gap(recommend(AVOID=avoid), [house, road, barn]) >= 10
    assert gap(recommend(AVOID=avoid, SETBACK=35), [house, road, barn]) >= 35
    with pytest.raises(QgsProcessingException, match=r"300 m from what is in AVOID.*SETBACK"):
        recommend(AVOID=avoid, SETBACK=300)


def test_a_road_just_beyond_the_land_counts():
    roads = [f"LINESTRING({x} -900, {x} 900)" for x in (-2, 202)]
    assert gap(recommend(AVOID=layer(roads), SETBACK=90), roads) >= 90


def test_no_well_goes_in_other_waters():
    pond = recommend()[0].buffer(40, 4).asWkt()
    ditch = "LINESTRING(100 0, 100 900)"
    sites = recommend(OTHER_WATERS=[layer([pond]), layer([ditch])], MIN_RATIO=0.1, WELL_COUNT=4)
    assert gap(sites, [pond, ditch]) >= 10


def test_a_warning_about_the_rivers_end_says_where_it_is():
    log = Log()
    river = line([(497_000, 4_700_300), (500_000, 4_700_000), (500_400, 4_700_000)], "EPSG:32618")
    places = wells({"A": (500_300, 4_700_050)}, "EPSG:32618")
    run("simulatefloodwave", log, RIVER=river, WELLS=places, **FLOOD)
    assert any("at 500400, 4700000 (EPSG:32618)" in warning for warning in log.warnings)


def test_piezometers_keep_off_too():
    road = "LINESTRING(-900 0, 900 0)"
    found = run(
        "recommendpiezometers",
        PUMPING_WELLS=wells({"P": (0, 0)}),
        RATE=1000,
        PUMP_DURATION=24,
        TRANSMISSIVITY=500,
        STORATIVITY=0.05,
        INTERVAL=2,
        AVOID=[layer([road])],
        SETBACK=25,
    )
    assert min(abs(row["y"]) for row in rows(found["OUTPUT"])) >= 25


def test_an_invalid_parcel_is_repaired_and_one_out_of_reach_is_passed_over():
    far = "POLYGON((0 3020, 200 3180, 200 3020, 0 3180, 0 3020))"
    log = Log()
    sites = recommend(log, ALLOWED=layer([BOW_TIE, far, "POLYGON((0 0, 9 9))"], name="parcels"))
    lobes = ["POLYGON((0 20, 100 100, 0 180, 0 20))", "POLYGON((200 20, 100 100, 200 180, 200 20))"]
    assert all(gap([site], lobes) == 0 for site in sites)
    (warning,) = [one for one in log.warnings if "repaired" in one]
    assert "“parcels”" in warning
    assert ": 1, 3." in warning
    assert gap(recommend(EXCLUDED=layer([BOW_TIE])), lobes) > 0


def test_ground_that_two_parts_of_an_excluded_area_share_stays_excluded():
    rings = "((-9 0, 150 0, 150 300, -9 300, -9 0)), ((9 9, 300 9, 300 180, 9 180, 9 9))"
    twice = f"MULTIPOLYGON({rings})"
    assert all(
        site.asPoint().y() > 180 for site in recommend(EXCLUDED=layer([twice]), MIN_RATIO=0.1)
    )


def test_a_layer_that_is_nowhere_near_is_not_taken_for_clear_ground():
    log = Log()
    recommend(log, AVOID=[layer(["POINT(100 100)"], "EPSG:32618", "cables")])
    assert "Nothing in “cables” lies near the site. Check its CRS." in log.warnings
    with pytest.raises(QgsProcessingException, match="No allowed land"):
        recommend(ALLOWED=layer([FIELD], "EPSG:32618"))


def test_lines_are_not_taken_for_an_excluded_area():
    with pytest.raises(QgsProcessingException, match="go in AVOID"):
        recommend(EXCLUDED=layer(["LINESTRING(0 50, 200 50)"]))


def test_a_network_is_warned_of_and_each_site_names_its_line():
    lines = ["LINESTRING(-3000 0, 3000 0)"]
    lines += [f"LINESTRING({x} 0, {x} 2000)" for x in (-1500, 1500)]
    river, log = layer(lines, name="waters", NAME=["Big", "West", "East"]), Log()
    places = wells({"A": (0, 100), "B": (1450, 900)})
    run("scorenetwork", log, RIVER=river, WELLS=places, RIVER_MODEL=1, **FLOOD)
    assert "about 3 watercourses, and all of it is taken to be the river" in log.warnings[0]
    assert [one.split(". Check")[0] for one in log.warnings if "nearest water" in one] == [
        "A: the nearest water is feature 1 of “waters” (Big)",
        "B: the nearest water is feature 3 of “waters” (East)",
    ]
    log = Log()
    run("riverdistances", log, RIVER=layer(lines[:2]), WELLS=places)
    assert log.warnings == []


@pytest.mark.parametrize(("length", "heterogeneity"), [(300_000, 0), (30_000, 0.7)])
def test_a_long_river_is_cut_down_to_the_existing_wells(length, heterogeneity):
    x = 60_000 + np.arange(-0.8 * length, 0.2 * length, 100)
    log, old = Log(), wells({"E": (60_000, 300 * np.sin(60) + 80)})
    river = line(np.column_stack([x, 300 * np.sin(x / 1000)]))
    sites = recommend(
        log,
        RIVER=river,
        ALLOWED=None,
        EXISTING=old,
        WELL_COUNT=1,
        CELL_SIZE=40,
        HETEROGENEITY=heterogeneity,
    )
    assert abs(sites[0].asPoint().x() - 60_000) < 3000
    assert any("the search keeps to" in one and "60000" in one for one in log.warnings)
