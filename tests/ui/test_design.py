"""Wells recommended and dragged in the panel, against what Processing says of them."""

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QApplication
from support.runs import layer, line, rows, run, straight_river, wells

FLOOD = {"DIFFUSIVITY": 8000, "TIME_TO_PEAK": 20, "FLOOD_DURATION": 70}
LAND = "POLYGON((-250 0, 250 0, 250 300, -250 300, -250 0))"
YARD = "POLYGON((-40 40, 40 40, 40 120, -40 120, -40 40))"


@pytest.fixture
def page(bench):
    layers = {"RIVER": straight_river(), "ALLOWED": layer([LAND]), "EXCLUDED": layer([YARD])}
    bench.store.set("site", {name: bench.add(one) for name, one in layers.items()} | FLOOD)
    return bench.open("design")


def places(page):
    return {name: well[:2] for name, well in zip(page.networks.names, page.wells)}


def copied(bench, page):
    import processing

    bench.press(page.copy_button)
    return eval(QApplication.clipboard().text(), {"processing": processing})


def test_dragging_adding_and_deleting_agree_with_processing(bench, page):
    bend = bench.add(line([(-3000, 0), (300, 0), (300, 3000)]))
    bench.store.set("site", {"RIVER": bend, "EXISTING": bench.add(wells({"OW1": (-200, 60)}))})
    bench.press(page.recommend_button)
    assert list(places(page)) == ["OW2", "OW3", "OW4"]
    bench.drag_map(page.wells[0][:2], (120, 90))
    bench.click_map(-120, 30)
    bench.click_map(*page.wells[1][:2], Qt.MouseButton.RightButton)
    assert [page.wells[0][:2], page.wells[2][:2]] == [
        pytest.approx(one, abs=2) for one in ((120, 90), (-120, 30))
    ]
    scored = run("scorenetwork", RIVER=bend, **FLOOD, WELLS=wells(places(page) | {"a": (-200, 60)}))
    assert page.draft.errors["D"] == pytest.approx(scored["SE_DIFFUSIVITY"], rel=0.03)
    ratios = [row["amp_ratio"] for row in rows(scored["OUTPUT"])[:3]]
    assert page.draft.seen == pytest.approx(ratios, abs=0.01)
    again = copied(bench, page)
    assert again["SE_DIFFUSIVITY"] == pytest.approx(page.draft.errors["D"], rel=0.03)
    assert [row["dist_m"] for row in rows(again["OUTPUT"])] == pytest.approx(page.draft.distance)


def test_each_broken_limit_is_named(bench, page):
    bench.store.set("site", {"RIVER_WIDTH": 20})
    bench.press(page.recommend_button)
    assert page.draft.faults == [""] * 3
    assert page.tool.closed.asGeometry().contains(QgsGeometry.fromWkt("POINT(0 80)"))
    bench.look(-300, -100, 300, 400)
    beside = page.wells[1].x + 4, page.wells[1].y + 16
    for place, words in [
        ((0, 80), "On forbidden ground"),
        ((100, 3), "In the water"),
        ((100, 15), "Too near the bank"),
        ((100, 190), "Would see too little"),
        ((100, 290), "Far off"),
        (beside, ""),
    ]:
        bench.drag_map(page.wells[0][:2], place)
        assert page.draft.faults[0].startswith(words)
        assert page.tool.pins[0].at_fault


def test_the_slider_sets_the_count_without_a_new_search(bench, page):
    bench.press(page.recommend_button)
    three = page.draft.errors["D"]
    page.count.setValue(6)
    assert not page.lane.busy
    bench.wait()
    assert len(page.wells) == 6
    assert page.draft.errors["D"] == pytest.approx(page.networks.best[6].errors["D"], rel=0.03)
    assert page.draft.errors["D"] < three
    assert bench.store.section("site")["WELL_COUNT"] == 6


def test_a_change_of_site_outdates_the_errors_but_keeps_ones_own_wells(bench, page):
    bench.press(page.recommend_button)
    bench.drag_map(page.wells[0][:2], (120, 90))
    own = page.wells
    bench.project.removeMapLayer(bench.add(line([(0, 0), (1, 1)])))
    assert bench.wait().wells == own
    bench.store.set("site", {"DIFFUSIVITY": 12_000})
    assert (bench.wait().errors.rows, page.tool.pins) == ([], [])
    assert bench.press(page.recommend_button).wells == own
    assert bench.press(page.reset_button).wells != own


def test_editing_or_removing_the_river_drops_work_in_hand(bench, page):
    river = bench.store.section("site")["RIVER"].layer
    page.recommend_button.click()
    river.startEditing()
    river.changeGeometry(1, QgsGeometry.fromWkt("LINESTRING(-9000 -30, 9000 -30)"))
    assert bench.wait().networks is None
    assert bench.press(page.recommend_button).draft.distance.min() > 30
    page.recommend_button.click()
    bench.project.removeMapLayer(river)
    assert bench.wait().networks is None


def test_only_the_selected_parcel_is_searched(bench, page):
    parcels = bench.add(layer([LAND, "POLYGON((400 0, 700 0, 700 200, 400 200, 400 0))"]))
    bench.store.set("site", {"ALLOWED": parcels, "EXCLUDED": None})
    parcels.selectByIds([2])
    assert min(well.x for well in bench.press(page.recommend_button).wells) > 400
    assert "Only the 1 selected features" in page.notes.said[0]


def test_cancel_is_survived(bench, page):
    page.recommend_button.click()
    assert bench.press(page.cancel_button).networks is None
    assert len(bench.press(page.recommend_button).wells) == 3


def test_what_is_lacking_is_said_at_once_and_leads_to_its_editor(bench):
    page = bench.open("design")
    page.recommend_button.click()
    assert not page.lane.busy
    assert "“Flood's duration (h)” (FLOOD_DURATION) is needed" in page.problem.said[0]
    page.problem.linkActivated.emit("FLOOD_DURATION")
    assert bench.page is bench.panel.site


def test_one_button_saves_sites_and_plan_from_a_map_in_degrees(bench, page, tmp_path):
    bench.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    bench.press(page.recommend_button)
    to_map = page.tool.to_map()
    bench.drag_map(to_map.transform(page.wells[0].place), to_map.transform(120, 90))
    page.save(tmp_path / "plan.pdf")
    bench.wait()
    assert rows(str(tmp_path / "plan.gpkg"))[0]["dist_m"] == pytest.approx(90, abs=3)
    assert (tmp_path / "plan.pdf").read_bytes().startswith(b"%PDF")
    assert bench.project.mapLayersByName("Sites to drill")[0].featureCount() == 3


def test_piezometers_for_a_pumping_test(bench, page):
    bench.store.set("site", {"TRANSMISSIVITY": 800, "STORATIVITY": 0.1})
    bench.add(wells({"P": (100, 150)}))
    bench.choose("TEST", "A pumping test")
    bench.choose("PUMPING_WELLS", "wells")
    bench.type("RATE", "2000")
    bench.press(page.recommend_button)
    bench.drag_map(page.wells[0][:2], (100, 190))
    again = copied(bench, page)
    assert page.draft.errors["T"] == pytest.approx(again["SE_TRANSMISSIVITY"], rel=0.05)
    assert page.draft.seen[0] == pytest.approx(rows(again["OUTPUT"])[0]["drawdown_m"], rel=0.01)


def test_closing_the_panel_clears_the_map_and_opening_it_brings_the_wells_back(bench, page):
    bench.press(page.recommend_button)
    bench.panel.close()
    assert (page.tool.pins, bench.canvas.mapTool(), bench.panel.plots.isVisible()) == (
        [],
        None,
        False,
    )
    bench.panel.show()
    assert (len(page.tool.pins), bench.panel.plots.isVisible()) == (3, True)
