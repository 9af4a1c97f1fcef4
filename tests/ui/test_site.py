"""The site that a project keeps, and what each tool gets of it."""

import json
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsVectorLayer
from support.runs import layer, rows, straight_river, table, wells

from riverwell.ui.site.settings import for_dialog, settings

RELEASED = Path(__file__).parents[1] / "release" / "stored" / "example"


def on_disk(bench, memory, path):
    import processing

    processing.run("native:savefeatures", {"INPUT": memory, "OUTPUT": str(path)})
    return bench.add(QgsVectorLayer(str(path), path.stem))


def test_a_material_and_a_thickness_in_feet_give_the_aquifer(bench):
    bench.choose("UNITS", "US: ft, ft²/d, gpm")
    bench.choose("MATERIAL", "Sand")
    page = bench.type("THICKNESS", "100")
    assert page.reveal("TRANSMISSIVITY").line.text() == "6561.68"  # 20 m/d is 65.6 ft/d
    values = for_dialog(bench.store, "recommendwells")
    assert values["TRANSMISSIVITY"] == pytest.approx(20 * 30.48)
    assert values["DIFFUSIVITY"] == pytest.approx(20 * 30.48 / 0.25)
    bench.choose("CONFINED", "Confined")
    assert "THICKNESS" not in settings(bench.store, "simulatepumping")
    bench.type("TRANSMISSIVITY", "1000")
    assert bench.store.section("site")["TRANSMISSIVITY"] == pytest.approx(92.90304)
    assert page.reveal("MATERIAL").box.currentIndex() == 0


@pytest.mark.parametrize("text", ["1,000", "12 m", "-3", "nan", "1e999"])
def test_a_bad_number_is_refused_and_the_old_one_stays(bench, text):
    bench.type("RIVER_WIDTH", "40")
    page = bench.type("RIVER_WIDTH", text)
    assert f"“{text}” cannot be used as “River width (m)”" in page.problem.said[0]
    assert page.reveal("RIVER_WIDTH").line.text() == "40"
    assert bench.store.section("site")["RIVER_WIDTH"] == 40


def test_a_fit_gets_the_sites_facts_and_none_of_its_guesses(bench):
    river, other = bench.add(straight_river()), bench.add(straight_river())
    site = {"RIVER": river, "RIVER_WIDTH": 20, "LEAKAGE_FACTOR": 300, "TRANSMISSIVITY": 500}
    bench.store.set("site", site)
    assert set(settings(bench.store, "fitfloodwave")) == {"RIVER", "RIVER_WIDTH"}
    bench.store.set("fitfloodwave", {"WELLS": bench.add(wells({"A": (0, 50)}))})
    assert "WELLS" in settings(bench.store, "scorenetwork")
    bench.store.set("fitfloodwave", {"RIVER": other})
    assert set(settings(bench.store, "fitfloodwave")) == {"RIVER", "WELLS"}
    assert "WELLS" not in settings(bench.store, "scorenetwork")


def test_a_pumping_test_and_a_design_reach_only_the_tools_that_they_suit(bench):
    points = bench.add(wells({"A": (0, 50)}))
    bench.store.set("fitpumpingtest", {"WELLS": points, "PUMPING_WELLS": points, "RATE": 900})
    bench.store.set("site", {"UNCERTAINTY": 5})
    assert set(settings(bench.store, "streamdepletion")) == {"PUMPING_WELLS", "RATE"}
    assert set(settings(bench.store, "simulatefloodwave")) == {"WELLS"}
    assert settings(bench.store, "recommendpiezometers")["UNCERTAINTY"] == 5


def test_a_recorded_stage_takes_the_place_of_the_design_flood(bench, tmp_path):
    bench.type("TIME_TO_PEAK", "20")
    stage = table(tmp_path / "stage.csv", {"time (h)": [0, 10, 60], "stage (m)": [0, 3, 0]})
    bench.add(QgsVectorLayer(stage, "stage"))
    page = bench.choose("STAGE", "stage")
    assert not page.reveal("TIME_TO_PEAK").isEnabled()
    assert set(settings(bench.store, "amplituderatio")) == {"STAGE"}


def test_a_selection_is_honoured_until_it_is_unticked(bench):
    lines = [f"LINESTRING(-9000 {y}, 9000 {y})" for y in (0, 90)]
    river = bench.add(layer(lines, name="both"))
    bench.choose("RIVER", "both")
    river.selectByIds([1])

    def distance():
        values = for_dialog(bench.store, "riverdistances")
        import processing

        values |= {"WELLS": wells({"A": (0, 80)}), "OUTPUT": "TEMPORARY_OUTPUT"}
        return rows(processing.run("riverwell:riverdistances", values)["OUTPUT"])[0]["dist_m"]

    assert distance() == pytest.approx(80, abs=0.01)
    bench.press(bench.page.reveal("RIVER").selected)
    assert distance() == pytest.approx(10, abs=0.01)


def test_a_moved_project_reopens_with_its_site(bench, tmp_path):
    home = tmp_path / "here"
    home.mkdir()
    river = on_disk(bench, straight_river(), home / "river.gpkg")
    levels = Path(table(home / "levels.csv", {"time (h)": [0, 1], "A (m)": [0, 1]}))
    river.selectByIds([1])
    bench.store.set("site", {"RIVER": river, "AVOID": [river], "RIVER_WIDTH": 12.5})
    bench.store.set("fitfloodwave", {"LEVELS": levels, "BAD_READINGS": ["A", "0", "1"]})
    site = bench.store.section("site")
    assert bench.project.write(str(home / "site.qgz"))
    bench.project.clear()
    assert bench.store.is_empty
    moved = home.rename(tmp_path / "there")
    assert bench.project.read(str(moved / "site.qgz"))
    assert (bench.store.section("site"), bench.store.gone()) == (site, [])
    assert bench.store.section("site")["RIVER"].selected == [1]
    assert bench.store.section("fitfloodwave")["LEVELS"] == moved / "levels.csv"
    assert not bench.project.isDirty()


def test_what_has_gone_is_named_and_never_passed_over(bench, tmp_path):
    roads = on_disk(bench, layer(["POINT(0 50)"]), tmp_path / "roads.gpkg")
    roads.setName("<b>roads")
    flood = {"DIFFUSIVITY": 8000, "TIME_TO_PEAK": 20, "FLOOD_DURATION": 70}
    river = on_disk(bench, straight_river(), tmp_path / "river.gpkg")
    bench.store.set("site", {"RIVER": river, "AVOID": [roads], **flood})
    bench.project.write(str(tmp_path / "site.qgz"))
    bench.project.clear()
    (tmp_path / "roads.gpkg").unlink()
    bench.project.read(str(tmp_path / "site.qgz"))
    page = bench.wait()
    assert page.missing.said == ["“<b>roads”, which the site uses as AVOID, cannot be found."]
    assert "&lt;b&gt;roads" in page.missing.text()
    page = bench.press(bench.open("design").recommend_button)
    assert "“<b>roads”, chosen as “Roads" in page.problem.said[0]


def test_a_project_from_the_release_opens_whole_and_untouched(bench, tmp_path):
    folder = Path(shutil.copytree(RELEASED, tmp_path / "example"))
    assert bench.project.read(str(folder / "riverwell_example.qgz"))
    for name in ("site", "design", "records", "fit"):
        assert bench.open(name).problem.said == []
    assert [one.isValid() for one in bench.project.mapLayers().values()] == [True] * 11
    assert bench.store.is_empty
    assert not bench.project.isDirty()


@pytest.mark.parametrize(
    ("text", "words"),
    [(json.dumps({"format": 2, "later": []}), "newer Riverwell"), ('{"format": 1', "damaged")],
)
def test_a_site_that_cannot_be_read_is_said_so_and_kept(bench, tmp_path, text, words):
    path = str(tmp_path / "site.qgz")
    bench.project.writeEntry("Riverwell", "site", text)
    bench.project.write(path)
    bench.project.read(path)
    assert words in bench.wait().missing.said[0]
    bench.project.write(path)
    assert bench.project.readEntry("Riverwell", "site")[0] == text


def test_the_main_river_can_be_picked_again(bench):
    lines = ["LINESTRING(-3000 0, 3000 0)", "LINESTRING(-2000 300, 2000 300)"]
    bench.add(layer(lines, name="all", GNIS_NAME=["Long River", "Short River"]))
    page = bench.choose("RIVER", "all")
    for y, name in ((0, "Long River"), (300, "Short River")):
        bench.press(page.river_button)
        bench.click_map(0, y)
        site = bench.store.section("site")
        assert [row["name"] for row in rows(site["RIVER"].layer)] == [name]
        assert site["OTHER_WATERS"][0].layer.featureCount() == 1


def test_lakes_count_once_chosen_and_the_users_own_waters_are_kept(bench):
    bench.add(layer(["LINESTRING(-3000 0, 3000 0)"], name="all", GNIS_NAME=["Long River"]))
    bench.add(layer(["POLYGON((-99 -99, 99 -99, 99 99, -99 99, -99 -99))"], name="lakes"))
    drain = bench.add(layer(["LINESTRING(-500 300, 500 300)"], name="drain"))
    bench.store.set("site", {"OTHER_WATERS": [drain]})
    bench.press(bench.choose("RIVER", "all").river_button)
    bench.click_map(200, 0)
    bench.choose("WATER_BODIES", "lakes")
    site = bench.store.section("site")
    area = sum(one.geometry().area() for one in site["RIVER"].layer.getFeatures())
    assert area > 198**2
    assert [one.name for one in site["OTHER_WATERS"]] == ["drain"]
    names = sorted(one.name() for one in bench.project.mapLayers().values())
    assert names == ["Main river", "all", "drain", "lakes"]
