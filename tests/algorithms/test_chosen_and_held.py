"""What the workbench asks of Processing: sites placed by hand, and values held in a fit."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy.special import exp1
from support.runs import Log, layer, rows, run, straight_river, table, wells

FLOOD = {"DIFFUSIVITY": 8000, "TIME_TO_PEAK": 20, "FLOOD_DURATION": 70}
LAND = "POLYGON((-200 0, 200 0, 200 200, -200 200, -200 0))"


def test_chosen_sites_are_assessed_where_they_are():
    site = {"RIVER": straight_river(), **FLOOD}
    chosen, log = wells({"a": (0, 12), "b": (150, 90), "c": (-260, 70)}), Log()
    found = run("recommendwells", log, **site, ALLOWED=layer([LAND]), CHOSEN=chosen)
    assert [row["dist_m"] for row in rows(found["OUTPUT"])] == pytest.approx([12, 90, 70], abs=0.1)
    scored = run("scorenetwork", **site, WELLS=chosen)
    assert found["SE_DIFFUSIVITY"] == pytest.approx(scored["SE_DIFFUSIVITY"], rel=0.03)
    assert any("do not all keep to the allowed land" in text for text in log.warnings)


@pytest.fixture
def beside_a_river(tmp_path):
    """The image is twice 80 m from the pump, though the river is drawn at 50 m."""
    hours = np.geomspace(0.02, 48, 40)
    direct, image = (exp1(r**2 * 0.02 / (4 * 300 * hours / 24)) for r in (20, 140))
    drawdown = 1000 / (4 * np.pi * 300) * (direct - image)
    return {
        "RIVER": straight_river(),
        "PUMPING_WELLS": wells({"P": (0, 50)}),
        "WELLS": wells({"O": (0, 30)}),
        "LEVELS": table(tmp_path / "levels.csv", {"time (h)": hours, "O (m)": drawdown}),
        "READINGS": 2,
        "RATE": 1000,
        "FIT_DISTANCE": True,
    }


@pytest.mark.parametrize("held", [["a", 80], ["S", 0.02], ["T", "300", "S", 0.02]])
def test_the_rest_are_found_beside_what_is_held(beside_a_river, held):
    log = Log()
    found = run("fitpumpingtest", log, **beside_a_river, HOLD=held, REPORT="TEMPORARY_OUTPUT")
    assert (found["TRANSMISSIVITY"], found["STORATIVITY"]) == pytest.approx((300, 0.02), rel=1e-3)
    assert any(text.startswith(f"Held: {held[0]} = ") for text in log.warnings)


def test_a_wrong_value_stays_wrong(beside_a_river):
    found = run("fitpumpingtest", **beside_a_river, HOLD=["T", 450])
    assert found["TRANSMISSIVITY"] == 450
    assert found["RMSE"] > 0.02


@pytest.mark.parametrize(
    ("held", "words"),
    [
        (["Sy", 0.1], "does not fit. Choose one of these: T, S, a"),
        (["T", "much"], "“much” for T"),
        (["T", -3], "above zero"),
        (["T", 300, "S", 0.02, "a", 80], "nothing to fit"),
    ],
)
def test_a_bad_hold_is_refused(beside_a_river, held, words):
    with pytest.raises(QgsProcessingException, match=words):
        run("fitpumpingtest", **beside_a_river, HOLD=held)
