"""Leakage and the resistant bank reach every algorithm, and a fit undoes its own simulation."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException
from support.runs import Log, rows, run, straight_river, table, wells

PLACES = {"near": (0, 20), "far": (30, 160)}
FLOOD = {"TIME_TO_PEAK": 24, "FLOOD_DURATION": 96}
UNIFORM = {"HETEROGENEITY": 0, "CHECK_BANK": False}


def pumping():
    return {"RIVER": straight_river(), "PUMPING_WELLS": wells({"PW": (0, 50)}), "RATE": 1000}


def test_a_leaky_flood_is_simulated_and_fitted(tmp_path):
    hours = np.arange(200.0)
    stage = table(
        tmp_path / "stage.csv",
        {"time_h": hours, "stage_m": np.interp(hours, [0, 24, 72], [0, 1, 0])},
    )
    site = {"RIVER": straight_river(), "WELLS": wells(PLACES), "STAGE": stage}
    made = rows(run("simulatefloodwave", DIFFUSIVITY=5e4, LEAKAGE_FACTOR=200, **site)["OUTPUT"])
    levels = table(
        tmp_path / "levels.csv",
        {key: [row[key] for row in made] for key in ("well", "time_h", "rise_m")},
    )
    found = run("fitfloodwave", LEVELS=levels, LEAKY=True, JOINT=True, **site)
    assert (found["DIFFUSIVITY"], found["LEAKAGE_FACTOR"]) == pytest.approx((5e4, 200), rel=0.001)
    row = rows(found["OUTPUT"])[0]
    assert row["status"] == "ok"
    assert row["L_lo"] <= row["L_m"] <= row["L_hi"]
    held = run("fitfloodwave", LEVELS=levels, LEAKAGE_FACTOR=200, **site)
    assert (held["DIFFUSIVITY"], held["LEAKAGE_FACTOR"]) == pytest.approx((5e4, 200), rel=0.001)


@pytest.mark.parametrize(
    ("algorithm", "more"),
    [("amplituderatio", {**FLOOD, "PEAK_HOLD": 48}), ("depletionmap", {"TIME": 240})],
)
def test_maps_of_a_leaky_aquifer_settle_at_the_steady_level(algorithm, more):
    found = run(
        algorithm,
        RIVER=straight_river(),
        TRANSMISSIVITY=1000,
        STORATIVITY=1e-4,
        AQUITARD_RESISTANCE=40,
        EXTENT="-10,10,90,110",
        CELL_SIZE=20,
        **more,
    )
    assert gdal.Open(found["OUTPUT"]).ReadAsArray().mean() == pytest.approx(np.exp(-0.5), abs=0.002)


def test_leakage_spares_the_river():
    found = run(
        "streamdepletion", DIFFUSIVITY=1e6, LEAKAGE_FACTOR=100, RECORD_DURATION=240, **pumping()
    )
    assert rows(found["OUTPUT"])[-1]["rate_m3d"] == pytest.approx(1000 * np.exp(-0.5), rel=1e-4)


def test_leakage_draws_the_wells_in_and_can_be_designed_for():
    site = {"RIVER": straight_river(2000), "DIFFUSIVITY": 1e6, **FLOOD}
    leaky = {**site, "LEAKAGE_FACTOR": 100, "LEAKY": True, **UNIFORM}
    found = run("recommendwells", **leaky)
    farthest = 100 * np.log(1 / 0.3)  # where the steady level is MIN_RATIO
    assert max(row["dist_m"] for row in rows(found["OUTPUT"])) < farthest
    scored = run("scorenetwork", WELLS=found["OUTPUT"], **leaky)
    assert scored["SE_LEAKAGE_FACTOR"] == pytest.approx(found["SE_LEAKAGE_FACTOR"], rel=0.001)
    rule = run("transectwells", SITE="0,50", LEAKAGE_FACTOR=100, **site)
    assert rows(rule["OUTPUT"])[-1]["dist_m"] == pytest.approx(farthest, abs=1)
    with pytest.raises(QgsProcessingException, match="LEAKAGE_FACTOR"):
        run("recommendwells", LEAKY=True, **site)


def test_piezometers_are_designed_for_leakage_and_the_bank():
    guess = {"TRANSMISSIVITY": 1000, "STORATIVITY": 0.01, "RESISTANCE": 100, "LEAKAGE_FACTOR": 300}
    found = run(
        "recommendpiezometers", LEAKY=True, FIT_RESISTANCE=True, **guess, **pumping(), **UNIFORM
    )
    assert 0 < found["SE_RESISTANCE"] < 0.5
    assert 0 < found["SE_LEAKAGE_FACTOR"] < found["SE_AQUITARD_RESISTANCE"] < 0.5


def test_the_two_measures_of_leakage_must_agree():
    aquifer = {"TRANSMISSIVITY": 1000, "STORATIVITY": 0.01, "AQUITARD_RESISTANCE": 40}
    with pytest.raises(QgsProcessingException, match=r"AQUITARD_RESISTANCE is 40 d.* 90 d"):
        run("streamdepletion", LEAKAGE_FACTOR=300, **aquifer, **pumping())


def test_the_exact_bank_undoes_the_simulation_and_a_river_set_back_says_that_it_does_not(tmp_path):
    site, aquifer = (
        {**pumping(), "WELLS": wells({"P": (20, 30)})},
        {"TRANSMISSIVITY": 1000, "STORATIVITY": 0.1},
    )
    made = run(
        "simulatepumping", RESISTANCE=300, TIME=72, SERIES="TEMPORARY_OUTPUT", **aquifer, **site
    )
    site.update(LEVELS=made["SERIES"], READINGS=2)
    truth = {**aquifer, "RESISTANCE": 300}
    for how in ({"FIT_RESISTANCE": True}, {"KNOWN_RESISTANCE": 300}):
        found = run("fitpumpingtest", **how, **site)
        assert {key: found[key] for key in truth} == pytest.approx(truth, rel=0.001)
    log = Log()
    run("fitpumpingtest", log, FIT_DISTANCE=True, **site)
    assert any("approximates" in one and "FIT_RESISTANCE" in one for one in log.warnings)
