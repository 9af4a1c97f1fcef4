"""Other waters and a shallow bed, in the algorithms for floods and depletion."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.floods import narrow_level, report_flood
from support.maps import sample
from support.runs import Log, layer, line, rows, run, straight_river, table, wells

FLOOD = {"TIME_TO_PEAK": 24, "FLOOD_DURATION": 120, "FLOOD_HEIGHT": 2, "RECORD_DURATION": 200}
AQUIFER = {"TRANSMISSIVITY": 1000, "STORATIVITY": 0.1}
HOURS = np.arange(201.0)


def drain():
    return line([(-2e4, 300), (2e4, 300)])


def before_drain(x, diffusivity):
    """The river and its images in the drain."""
    stage = report_flood(200, 0.125)
    return sum(
        narrow_level(stage, 600 * n + x, diffusivity, 0, HOURS / 24)
        - narrow_level(stage, 600 * (n + 1) - x, diffusivity, 0, HOURS / 24)
        for n in range(6)
    )


def records(folder, level):
    stage = report_flood(200, 0.25)
    return {
        "STAGE": table(folder / "stage.csv", {"time (d)": stage.time, "stage (m)": stage.value}),
        "LEVELS": table(folder / "levels.csv", {"time (h)": HOURS, **level}),
        "LEVEL_UNIT": "m",
    }


def deplete(**parameters):
    site = {"RIVER": straight_river(), "PUMPING_WELLS": wells({"PW": (0, 50)}), "RATE": 1}
    times = {"INTERVAL": 24, "RECORD_DURATION": 720}
    output = run("streamdepletion", **{**site, **AQUIFER, **times, **parameters})["OUTPUT"]
    return [row["rate_m3d"] for row in rows(output)]


def reaches(*conductances):
    drawn = ["LINESTRING(-5000 0, 0 0)", "LINESTRING(0 0, 5000 0)"]
    return {"RIVER": layer(drawn, name="river", bed=list(conductances)), "CONDUCTANCE_FIELD": "bed"}


def test_a_flood_before_a_drain_is_simulated_and_mapped():
    site = {"RIVER": straight_river(), "OTHER_WATERS": drain(), "DIFFUSIVITY": 2e4}
    output = run("simulatefloodwave", **site, **FLOOD, WELLS=wells({"W": (0, 200)}))["OUTPUT"]
    exact = before_drain(200, 2e4)
    assert [row["rise_m"] for row in rows(output)] == pytest.approx(exact, abs=0.002)
    flood = {"TIME_TO_PEAK": 24, "FLOOD_DURATION": 120}
    raster = run("amplituderatio", **site, **flood, EXTENT="-200,200,0,400", CELL_SIZE=4)["OUTPUT"]
    assert sample(raster, [(0, 200), (0, 350)]) == pytest.approx([exact.max() / 2, 0], abs=0.002)


def test_a_fit_that_knows_of_the_drain_finds_the_aquifer(tmp_path):
    found = run(
        "fitfloodwave",
        RIVER=straight_river(),
        OTHER_WATERS=[drain(), layer(["POLYGON((0 900, 90 900, 90 990, 0 900))"])],
        WELLS=wells({"W": (0, 200)}),
        **records(tmp_path, {"W": before_drain(200, 2e4)}),
    )
    assert found["DIFFUSIVITY"] == pytest.approx(2e4, rel=0.005)


def test_a_drain_takes_its_share_of_a_wells_water():
    assert deplete(OTHER_WATERS=drain())[-1] == pytest.approx(250 / 300, abs=0.001)
    # In the end, the bed counts as T/λ = 100 m more of aquifer.
    late = {"RECORD_DURATION": 24e5, "INTERVAL": 24e3}
    assert deplete(OTHER_WATERS=drain(), OTHER_CONDUCTANCE=10, **late)[-1] == pytest.approx(
        350 / 400, abs=0.002
    )


def test_an_empty_layer_of_other_waters_changes_nothing():
    nothing = drain()
    nothing.dataProvider().truncate()
    assert deplete(OTHER_WATERS=nothing) == deplete()


def test_the_straight_model_says_that_it_leaves_other_waters_out():
    log = Log()
    deplete(feedback=log, OTHER_WATERS=drain(), RIVER_MODEL=1)
    assert any("takes no account of OTHER_WATERS" in warning for warning in log.warnings)


@pytest.mark.parametrize(("bed", "shares"), [(2, (0.064679, 0.37894)), (20, (0.37814, 0.84818))])
def test_hunts_depletion_straight_and_by_reach(bed, shares):
    for site in ({"BED_CONDUCTANCE": bed}, reaches(bed, bed)):
        rate = deplete(**site)
        assert (rate[1], rate[30]) == pytest.approx(shares, abs=0.0005)


@pytest.mark.parametrize("course", [[(-2e4, 0), (2e4, 0)], [(-2e4, 0), (4e3, 0), (9e3, 4e3)]])
def test_a_flood_gives_the_bed_where_t_is_known(tmp_path, course):
    stage, places = report_flood(200, 0.125), {"A": (0, 10), "B": (0, -150)}
    levels = {
        name: narrow_level(stage, abs(y), 2e4, 100, HOURS / 24) for name, (_, y) in places.items()
    }
    site = {"RIVER": line(course), "WELLS": wells(places), **records(tmp_path, levels)}
    found = run("fitfloodwave", **site, FIT_CONDUCTANCE=True, TRANSMISSIVITY=1000, JOINT=True)
    assert (found["BED_CONDUCTANCE"], found["DIFFUSIVITY"]) == pytest.approx((20, 2e4), rel=0.01)
    first = rows(found["OUTPUT"])[0]
    assert first["bed_lo"] < first["bed_md"] < first["bed_hi"]
    with pytest.raises(QgsProcessingException, match="Give TRANSMISSIVITY"):
        run("fitfloodwave", **site, FIT_CONDUCTANCE=True)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"BED_CONDUCTANCE": 5, "RESISTANCE": 30}, "Keep either the bed"),
        ({"BED_CONDUCTANCE": 0}, "above zero"),
        (
            {"BED_CONDUCTANCE": 5, "TRANSMISSIVITY": None, "STORATIVITY": None, "DIFFUSIVITY": 1e4},
            "λ/T",
        ),
        ({"beds": (5.0, None)}, "have no conductance: 2"),
        ({"beds": (5.0, -1.0)}, "Feature 2 .* conductance “-1"),
        ({"beds": ("5", "silt")}, "conductance “silt”"),
        ({"beds": (5.0, 1.0), "CONDUCTANCE_FIELD": "lambda"}, "no field “lambda”"),
        ({"beds": (5.0, 1.0), "RIVER_MODEL": 1}, "one conductance for the whole river"),
    ],
)
def test_a_bed_that_cannot_be_is_refused(change, message):
    change = dict(change)
    site = reaches(*change.pop("beds")) if "beds" in change else {}
    with pytest.raises(QgsProcessingException, match=message):
        deplete(**{**site, **change})
