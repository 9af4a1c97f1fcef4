import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy.special import k0
from support.maps import cells, load, sample
from support.pumping import theis
from support.runs import Log, line, rows, run, straight_river, table, wells

T, S = 300.0, 0.002


def simulate(**parameters):
    defaults = {
        "PUMPING_WELLS": wells({"PW": (0, 100)}),
        "RATE": None if "RATES" in parameters else 1000,
        "TRANSMISSIVITY": T,
        "STORATIVITY": S,
        "TIME": 24,
        "SERIES": "TEMPORARY_OUTPUT",
    }
    return run("simulatepumping", **{**defaults, **parameters})


def series(results, well):
    found = [row for row in rows(results["SERIES"]) if row["well"] == well]
    return np.array([(row["time_h"] / 24, row["drawdown_m"]) for row in found], float).T


def test_the_map_and_the_series_are_theis_with_an_image_and_nothing_passes_the_river():
    log = Log()
    results = simulate(
        RIVER=straight_river(), WELLS=wells({"near": (40, 70), "across": (0, -30)}), feedback=log
    )
    x, y, drawdown = cells(results["OUTPUT"])
    well, image = (theis(np.ones(x.size), np.hypot(x, y - at).ravel(), T, S) for at in (100, -100))
    assert drawdown.ravel() == pytest.approx(np.where(y.ravel() > 0, well - image, 0), abs=1e-5)
    assert (drawdown[y < 0] == 0).all()
    time, found = series(results, "near")
    expected = theis(time, 50, T, S) - theis(time, np.hypot(40, 170), T, S)
    assert found == pytest.approx(expected, abs=1e-6)
    assert time[-1] == pytest.approx(1)
    assert not series(results, "across")[1].any()
    assert "across" in log.warnings[0]


def test_several_wells_with_dated_rates_and_a_barrier(tmp_path):
    times = ["2024-03-14 06:00", "2024-03-14 12:00", "2024-03-14 18:00"]
    rates = table(tmp_path / "q.csv", {"time": times, "B (L/s)": [0, 5, 5], "A (L/s)": [10, 10, 0]})
    results = simulate(
        PUMPING_WELLS=wells({"A": (0, 100), "B": (200, 150)}),
        RATES=rates,
        BARRIERS=straight_river(),
        WELLS=wells({"P": (100, 50)}),
        INTERVAL=1,
    )
    time, found = series(results, "P")
    first, second = [(0, 864), (0.5, 0)], [(0.25, 432)]
    pairs = [(50, first), (150, first), (100, second), (200, second)]
    expected = sum(theis(time, np.hypot(100, dy), T, S, rates) for dy, rates in pairs)
    assert found == pytest.approx(expected, abs=1e-6)
    assert sample(results["OUTPUT"], [(100, 50)]) == pytest.approx(expected[-1], rel=1e-3)


def test_a_strip_between_a_river_and_a_wall_reaches_its_steady_state():
    wall = line([(-1e5, 300), (1e5, 300)])
    results = simulate(RIVER=straight_river(), BARRIERS=wall, TIME=50_000, CELL_SIZE=5)
    x, y = np.array([150.0, -400.0]), np.array([200.0, 290.0])
    far, near, same = np.cosh(np.pi * x / 600), *np.cos(np.pi * np.array([y - 100, y + 100]) / 600)
    expected = np.log((far - same) * (far + near) / ((far - near) * (far + same)))
    found = sample(results["OUTPUT"], list(zip(x, y)))
    assert found == pytest.approx(1000 / (4 * np.pi * T) * expected, rel=1e-3)


def test_a_resistant_bank_lies_between_an_open_one_and_a_barrier():
    def at_bank(**boundary):
        return series(simulate(WELLS=wells({"P": (0, 1)}), CELL_SIZE=50, **boundary), "P")[1][-1]

    open_bank, silted, sealed = (
        at_bank(RIVER=straight_river(), RESISTANCE=resistance) for resistance in (0.001, 100, 1e7)
    )
    assert open_bank == pytest.approx(at_bank(RIVER=straight_river()), rel=0.005)
    assert sealed == pytest.approx(at_bank(BARRIERS=straight_river()), rel=0.005)
    assert open_bank < silted < sealed


def test_a_leaky_aquifer_and_the_level_in_a_wide_well():
    well = {"AQUITARD_RESISTANCE": 100, "WELL_RADIUS": 1, "CASING_RADIUS": 1}
    time, level = series(simulate(TIME=0.01, **well), "PW")
    assert level[1] == pytest.approx(1000 * time[1] / np.pi, rel=0.005)  # all from the casing
    results = simulate(TIME=240, **well)
    level = series(results, "PW")[1]
    steady = 1000 / (2 * np.pi * T) * k0(np.array([1, 200]) / np.sqrt(T * 100))
    assert (level[-1], *sample(results["OUTPUT"], [(200, 100)])) == pytest.approx(steady, rel=2e-3)


def test_with_no_time_the_map_shows_the_stop_and_the_series_the_recovery():
    results = simulate(TIME=None, PUMP_DURATION=12, WELLS=wells({"P": (80, 100)}))
    time, level = series(results, "P")
    assert level == pytest.approx(theis(time, 80, T, S, [(0, 1000), (0.5, 0)]), abs=1e-6)
    assert sample(results["OUTPUT"], [(80, 100)]) == pytest.approx(level.max(), rel=5e-3)


def test_the_map_loads_styled():
    parameters = {"RATE": 500, "TRANSMISSIVITY": T, "STORATIVITY": S, "TIME": 5}
    output = load("simulatepumping", PUMPING_WELLS=wells({"PW": (0, 0)}), **parameters)["OUTPUT"]
    assert output.renderer().classificationMax() > 0.5


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        ({"TIME": None}, r"\(TIME\) is needed"),
        ({"RATE": None}, "RATE. is needed.*RATES"),
        ({"RATE": 0}, "above zero"),
        ({"STORATIVITY": None}, "STORATIVITY. is needed"),
        ({"CASING_RADIUS": 1}, "WELL_RADIUS"),
    ],
)
def test_bad_input(parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        simulate(**parameters)


@pytest.mark.parametrize(
    ("columns", "parameters", "message"),
    [
        ({"time (h)": [0, 5], "rate": [10, 20]}, {}, "RATE_UNIT"),
        ({"time (h)": [-2, 5], "rate (L/s)": [10, 20]}, {}, "negative"),
        ({"time (h)": [0, 5], "rate (L/s)": [0, 0]}, {}, "Every rate .* is zero"),
        ({"time (h)": [30, 40], "rate (L/s)": [5, 0]}, {}, "no pump has started"),
        ({"time (h)": [0, 5], "rate (L/s)": [5, 6]}, {"PUMP_DURATION": 9}, "PUMP_DURATION"),
        ({"time (h)": [0, 5], "X (L/s)": [5, 6], "Y (L/s)": [1, 2]}, {}, "no rates for .*: PW"),
    ],
)
def test_bad_rates(tmp_path, columns, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        simulate(RATES=table(tmp_path / "rates.csv", columns), **parameters)


def test_land_behind_the_line_of_a_river_that_bends_away_is_not_said_to_have_no_drawdown():
    log, straight = Log(), Log()
    river = line([(-900, -5000), (-600, 0), (600, 0), (900, -5000)])
    places = wells({"behind": (900, -50), "across": (0, -50)})
    results = simulate(RIVER=river, WELLS=places, RIVER_MODEL=1, feedback=log)
    assert np.isnan(series(results, "behind")[1]).all()
    assert not series(results, "across")[1].any()
    assert "bends away" in log.warnings[0]
    assert log.warnings[1].startswith("behind: ")
    assert log.warnings[2].endswith(": across.")
    simulate(RIVER=straight_river(), feedback=straight)
    assert not straight.warnings
