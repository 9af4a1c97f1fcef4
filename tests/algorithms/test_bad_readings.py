"""Periods marked as bad are left out of both fits, and the file stays as it was."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy.special import erfc, exp1
from support.runs import Log, rows, run, straight_river, table, wells


@pytest.fixture
def pumping(tmp_path):
    hours = np.arange(1, 41) / 4
    drawdown = 1000 / (4 * np.pi * 300) * exp1(30**2 * 1e-3 / (4 * 300 * hours / 24))
    drawdown[19:28] += np.linspace(0.1, 0.3, 9)  # from 5 to 7 h
    return {
        "PUMPING_WELLS": wells({"P": (0, 0)}),
        "WELLS": wells({"O: 1; a": (30, 0)}),
        "LEVELS": table(tmp_path / "levels.csv", {"time (h)": hours, "O: 1; a (m)": drawdown}),
        "READINGS": 2,
        "RATE": 1000,
    }


def test_a_pumping_test_is_exact_without_them(pumping):
    before, log = Path(pumping["LEVELS"]).read_bytes(), Log()
    assert run("fitpumpingtest", **pumping)["TRANSMISSIVITY"] != pytest.approx(300, rel=0.02)
    found = run("fitpumpingtest", log, **pumping, BAD_READINGS=["O: 1; a", 5, "7"])
    assert found["TRANSMISSIVITY"] == pytest.approx(300, rel=1e-4)
    assert rows(found["OUTPUT"])[0]["n_obs"] == 31
    assert any("9 of 40 readings" in text for text in log.warnings)
    assert Path(pumping["LEVELS"]).read_bytes() == before


def test_the_stage_may_be_marked_too(tmp_path):
    days = np.arange(97) / 24
    dates = np.datetime64("2024-03-01T00:00") + np.arange(97) * np.timedelta64(1, "h")
    u = 80 / np.sqrt(4 * 8000 * np.maximum(days, 1e-9))
    level = days * ((1 + 2 * u**2) * erfc(u) - 2 * u * np.exp(-(u**2)) / np.sqrt(np.pi))
    stage = days.copy()
    stage[30:36] += 0.3
    found = run(
        "fitfloodwave",
        RIVER=straight_river(),
        WELLS=wells({"W": (0, 80)}),
        LEVELS=table(tmp_path / "levels.csv", {"time": dates, "W (m)": level}),
        STAGE=table(tmp_path / "stage.csv", {"time": dates, "stage (m)": stage}),
        BAD_READINGS="STAGE,2024-03-02 06:00,2024-03-02 11:00",  # as the command line gives it
        INITIAL_STATE=1,
    )
    assert found["DIFFUSIVITY"] == pytest.approx(8000, rel=2e-3)


@pytest.mark.parametrize(
    ("cells", "words"),
    [
        (["O2", 5, 7], "“O2”, which is no record here. Choose one of these: O: 1; a"),
        (["STAGE", 5, 7], "no record here"),
        (["O: 1; a", 5], "Row 1 of BAD_READINGS has an empty cell"),
        (["O: 1; a", 7, 5], "ends before it starts"),
        (["O: 1; a", "2024-01-01", 7], "not an elapsed time"),
    ],
)
def test_a_bad_row_is_refused(pumping, cells, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("fitpumpingtest", **pumping, BAD_READINGS=cells)


def test_the_dialogs_empty_row_marks_nothing(pumping):
    assert rows(run("fitpumpingtest", **pumping, BAD_READINGS=[None])["OUTPUT"])[0]["n_obs"] == 40
