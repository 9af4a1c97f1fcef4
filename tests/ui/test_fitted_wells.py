"""Clicking on the result of a real fit."""

from datetime import datetime, timedelta

import numpy as np
import pytest
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtWidgets import QLabel
from support.runs import layer, rows, run, straight_river, table, wells

NAME = "<b>O'Neil"


def fit(bench, folder, diffusivity, *, dated=False, points=None, name=NAME, **more):
    """Adds the fitted wells to the map, and returns all the results."""
    flood = {"RIVER": straight_river(), "TIME_TO_PEAK": 20, "FLOOD_DURATION": 70, "INTERVAL": 2}
    both = wells({"bank": (0, 0), "well": (0, 80)})
    simulated = rows(
        run("simulatefloodwave", **flood, WELLS=both, DIFFUSIVITY=diffusivity)["OUTPUT"]
    )
    stage, rise = (
        [row["rise_m"] for row in simulated if row["well"] == w] for w in ("bank", "well")
    )
    hours = 2 * np.arange(len(rise))
    dates = [f"{datetime(2024, 3, 30) + timedelta(hours=int(hour))}" for hour in hours]
    time = {"time": dates} if dated else {"time (h)": hours}
    noisy = rise + np.random.default_rng(1).normal(0, 0.003, len(rise))
    results = run(
        "fitfloodwave",
        RIVER=flood["RIVER"],
        WELLS=points or wells({name: (0, 80), "dry": (150, 150)}),
        LEVELS=table(folder / "levels.csv", {**time, name: noisy}),
        STAGE=table(folder / "stage.csv", {**time, "stage (m)": stage}),
        **{"SERIES": "TEMPORARY_OUTPUT", **more},
    )
    bench.add(results["OUTPUT"])
    return results


def test_the_series_shown_is_that_of_the_fit_clicked(bench, tmp_path):
    bench.add(fit(bench, tmp_path, 2000)["SERIES"])
    results = fit(bench, tmp_path, 8000)
    answer = bench.click(1, 81).answer()
    assert answer.chart is None
    assert "Observed and fitted levels" in answer.notes[-1]

    series = rows(bench.add(results["SERIES"]))
    observed, fitted = bench.click(1, 81).answer().chart.traces
    assert observed.level.tolist() == [row["observed_m"] for row in series]
    assert fitted.level.tolist() == [row["fitted_m"] for row in series]


def test_the_estimate_has_its_interval_and_can_be_explored_with(bench, tmp_path):
    well = rows(fit(bench, tmp_path, 8000)["OUTPUT"])[0]
    best, low, high = (round(well[field], -1) for field in ("D_m2d", "D_lo", "D_hi"))
    shown = bench.click(0, 80).facts()["Diffusivity D (m²/d)"]
    assert shown == f"{best:,.0f} (95%: {low:,.0f} to {high:,.0f})"
    assert any("&lt;b&gt;O" in label.text() for label in bench.panel.findChildren(QLabel))
    bench.panel.adopt_button.click()
    assert bench.panel.form.values()["DIFFUSIVITY"] == pytest.approx(well["D_m2d"], abs=0.05)


def test_a_well_without_readings_says_so(bench, tmp_path):
    fit(bench, tmp_path, 8000)
    assert bench.click(150, 150).facts() == {"Status": "No readings to fit"}
    assert bench.panel.adopt_button.isHidden()


@pytest.mark.parametrize("suffix", ["csv", "gpkg", "xlsx"])
def test_dated_series_are_found_in_files(bench, tmp_path, suffix):
    results = fit(bench, tmp_path, 8000, dated=True, SERIES=str(tmp_path / f"series.{suffix}"))
    bench.add(QgsVectorLayer(results["SERIES"], "series"))
    chart = bench.click(0, 80).answer().chart
    assert chart.time_label.startswith("Hours from 2024-03-30 0")
    assert set(np.diff(chart.traces[0].time)) == {2}


def test_wells_that_are_only_numbered_are_matched(bench, tmp_path):
    points = layer(["POINT(150 150)", "POINT(0 80)"])
    bench.add(fit(bench, tmp_path, 8000, points=points, name="2")["SERIES"])
    answer = bench.click(0, 80).answer()
    assert answer.title.startswith("Well 2 ")
    assert answer.chart is not None
