"""The explorer's answers for a spot, against the algorithms', and as its inputs change."""

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsPointXY,
    QgsVectorLayer,
)
from support.runs import layer, line, rows, run, straight_river, table, wells

from riverwell.algorithms.outputs.siting_outputs import shown_error

SITE = {"DIFFUSIVITY": 8000, "TIME_TO_PEAK": 20, "FLOOD_DURATION": 70}


@pytest.fixture
def river(bench):
    river = bench.add(straight_river())
    bench.panel.form.fill({"RIVER": river, **SITE})
    return river


def test_it_agrees_with_scorenetwork_inside_a_bend(bench):
    bend = bench.add(line([(-3000, 0), (0, 0), (0, 3000)]))
    old = {"a": (-30, 400), "b": (-500, 60)}
    site = {"RIVER": bend, **SITE, "RESISTANCE": 40, "NOISE_MEMORY": 5}
    bench.panel.form.fill({**site, "EXISTING": bench.add(wells(old))})
    facts = bench.click(-70, 90).facts()
    before = run("scorenetwork", **site, WELLS=wells(old))
    after = run("scorenetwork", **site, WELLS=wells({**old, "new": (-70, 90)}))
    new = rows(after["OUTPUT"])[-1]
    assert float(facts["Amplitude ratio"]) == pytest.approx(new["amp_ratio"], abs=0.006)
    assert float(facts["Lag of the peak (h)"]) == pytest.approx(new["lag_h"], abs=0.1)
    errors = [shown_error(one["SE_DIFFUSIVITY"]) for one in (after, before)]
    assert facts["Standard error of D"] == "{} with this well, {} without".format(*errors)


def test_the_hydrograph_is_the_simulated_one(bench, river):
    spot = bench.click(0, 80).answer().chart.traces[1]
    simulated = rows(
        run("simulatefloodwave", RIVER=river, WELLS=wells({"w": (0, 80)}), **SITE)["OUTPUT"]
    )
    hours, rise = np.array([(row["time_h"], row["rise_m"]) for row in simulated]).T
    assert np.interp(hours, spot.time, spot.level) == pytest.approx(rise, abs=1e-3)


def test_a_map_in_degrees_gives_ground_distances(bench, river):
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    bench.canvas.setDestinationCrs(degrees)
    point = QgsCoordinateTransform(river.crs(), degrees, bench.project).transform(QgsPointXY(0, 80))
    assert bench.click(point.x(), point.y()).answer().title == "A well 80 m from the bank"
    assert "cannot be placed" in bench.click(500, 500).answer().notes[0]


def test_a_result_for_old_inputs_is_dropped(bench, river):
    quick = bench.click(0, 80).facts()
    bench.panel.form.fill({"DIFFUSIVITY": 500})
    assert bench.panel.answer.facts == ()
    bench.click(0, 80)  # which starts to solve for 500
    bench.panel.form.fill(SITE)
    assert bench.facts() == quick


def test_the_last_of_many_clicks_is_answered(bench, river):
    for y in (10, 9000, 30, 60):
        bench.click(y, y)
    assert bench.answer().title == "A well 60 m from the bank"


def test_editing_the_river_changes_the_answer(bench, river):
    bench.click(0, 80).answer()
    river.startEditing()
    moved = QgsGeometry.fromWkt("LINESTRING(-9000 30, 9000 30)")
    river.changeGeometry(next(river.getFeatures()).id(), moved)
    assert bench.answer().title == "A well 50 m from the bank"
    river.rollBack()
    assert bench.answer().title == "A well 80 m from the bank"


def test_other_layers_do_not_cost_the_solution(bench, river):
    bench.click(0, 80).answer()
    bench.project.removeMapLayer(bench.add(line([(0, 0), (1, 1)])))
    assert not bench.click(0, 90).panel.busy


def test_the_river_may_be_removed_while_it_is_solved(bench, river):
    bench.click(0, 80)
    bench.project.removeMapLayer(river)
    assert "Add the river" in bench.answer().notes[0]


def test_cancelling_in_the_task_bar_is_survived(bench, river, qgis_app):
    bench.click(0, 80)
    qgis_app.taskManager().cancelAll()
    assert "Cancelled" in bench.answer().notes[0]
    assert bench.click(0, 80).facts()


def test_a_recorded_stage_takes_the_place_of_the_design_flood(bench, river, tmp_path):
    record = {"time (h)": [0, 10, 20, 60], "stage (m)": [100, 103, 101, 100]}
    stage = bench.add(QgsVectorLayer(table(tmp_path / "stage.csv", record), "stage"))
    bench.panel.form.fill({"STAGE": stage})
    answer = bench.click(0, 40).answer()
    assert answer.chart.traces[0].level.max() == pytest.approx(3)
    assert answer.notes == []
    assert not bench.panel.form.editors["TIME_TO_PEAK"].isEnabled()


def test_a_new_project_starts_from_the_first_values(bench, river):
    bench.panel.form.fill({"RESISTANCE": 80})
    bench.click(0, 80)
    bench.project.clear()
    assert bench.panel.form.values()["RESISTANCE"] == 0
    assert bench.answer().chart is None


@pytest.mark.parametrize(
    ("values", "y", "words"),
    [
        ({"RIVER_WIDTH": 50}, 10, "in the river"),
        ({"FLOOD_DURATION": 5}, 80, "the flood ends at 5 h"),
        ({"DIFFUSIVITY": 0}, 80, "above zero"),
        ({"FIT_RESISTANCE": True}, 80, "a guess of it is needed"),
        ({}, 400, "too little to rely on"),
        ({}, 90_000, "too little to rely on"),
    ],
)
def test_it_says_what_is_wrong(bench, river, values, y, words):
    bench.panel.form.fill(values)
    assert words in bench.click(0, y).answer().notes[0]


def test_one_layer_may_be_chosen_twice(bench):
    lake = bench.add(layer(["POLYGON((0 0, 100 0, 100 100, 0 100, 0 0))"]))
    bench.panel.form.fill({"RIVER": lake, "AQUIFER": lake, **SITE})
    assert "Something went wrong" not in bench.click(-50, 50).answer().notes[0]
