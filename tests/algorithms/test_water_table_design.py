"""Piezometers for an aquifer with vertical flow."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.runs import Log, line, rows, run, wells

SAND = {"CONDUCTIVITY": 50, "THICKNESS": 20, "STORATIVITY": 1e-3, "ANISOTROPY": 0.1}
TEST = {"RATE": 2000, "PUMP_DURATION": 72, "SCREEN_TOP": 12, "SCREEN_BOTTOM": 20}


def design(**parameters):
    log = Log()
    defaults = {"PUMPING_WELLS": wells({"PW": (0, 0)}), "HETEROGENEITY": 0, **SAND, **TEST}
    results = run("recommendpiezometers", log, **{**defaults, **parameters})
    return results, rows(results["OUTPUT"]), log


def test_each_site_has_a_screen_and_the_plan_says_how_long_to_pump(tmp_path):
    results, sites, log = design(
        SPECIFIC_YIELD=0.2, WATER_TABLE=True, REPORT=str(tmp_path / "report.html")
    )
    tops = [site["top_m"] for site in sites]
    assert all(0 < site["top_m"] < site["bottom_m"] <= 20 for site in sites)
    assert min(tops) < 6 and max(tops) > 12
    assert min(site["pump_m"] for site in sites) < 20
    assert 0 < results["SE_SPECIFIC_YIELD"] < 0.1
    assert 0 < results["SE_ANISOTROPY"] < 0.1
    drains = 24 * 0.2 * 20 / 5  # h: Sy·b/Kz
    assert 0.3 * drains < results["YIELD_TIME"] < 3 * drains
    assert not any("specific yield" in warning for warning in log.warnings)
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert "below the water table" in page and "to get the specific yield" in page


def test_a_test_too_short_for_the_specific_yield_is_warned_of():
    results, sites, log = design(
        SPECIFIC_YIELD=0.2,
        WATER_TABLE=True,
        THICKNESS=None,
        CONDUCTIVITY=None,
        ANISOTROPY=None,
        SCREEN_TOP=None,
        SCREEN_BOTTOM=None,
        TRANSMISSIVITY=1000,
        DRAINAGE_TIME=48,
        PUMP_DURATION=12,
    )
    assert "top_m" not in sites[0]
    assert 48 < results["YIELD_TIME"] < 200
    assert any("to get the specific yield" in warning for warning in log.warnings)


def test_beside_a_river_in_an_aquifer_that_varies():
    river = line([(80, -3000), (80, 0), (3000, 800)])
    results, sites, _ = design(
        SPECIFIC_YIELD=0.2, WATER_TABLE=True, RIVER=river, HETEROGENEITY=0.7, WELL_RADIUS=0.15
    )
    assert len(sites) == 3
    assert np.isfinite([results["SE_TRANSMISSIVITY"], results["SE_SPECIFIC_YIELD"]]).all()


def test_a_short_screen_in_a_confined_aquifer():
    results, sites, _ = design()
    assert all(site["bottom_m"] - site["top_m"] == pytest.approx(1) for site in sites)
    assert results["YIELD_TIME"] is None
    with pytest.raises(QgsProcessingException, match="Give ANISOTROPY"):
        design(ANISOTROPY=None)
