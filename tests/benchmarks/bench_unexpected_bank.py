"""Whether an unexpected bank resistance can pass for a sure answer, at the default sites."""

import tempfile
from pathlib import Path

import measure
import numpy as np
from support import qgis_session

qgis_session.start()

from support.closed_forms import cooper_wave  # noqa: E402
from support.runs import line, rows, run, straight_river, table, wells  # noqa: E402

RESISTANCE, HOURS = 30.0, np.arange(241)
random = np.random.default_rng(0)
folder = Path(tempfile.mkdtemp())


def records(simulated, column):
    levels = {}
    for row in rows(simulated):
        levels.setdefault(f"{row['well']} (m)", []).append(row[column] + random.normal(0, 0.01))
    return levels


def show(title, found, truth):
    for symbol, value in truth.items():
        low, high = (found[0][f"{symbol}_site_{end}"] for end in ("lo", "hi"))
        held = bool(low) and low <= value <= high
        statuses = sorted({row["status"] for row in found})
        print(
            f"{title}, {symbol}: {statuses}, {'holds' if held else 'MISSES'} the truth", flush=True
        )


meander = line(np.loadtxt(measure.PUBLISHED / "meander_river.csv", delimiter=",", skiprows=1))
stage = table(folder / "stage.csv", {"time (h)": HOURS, "stage (m)": cooper_wave(HOURS / 24, 2, 5)})
for name, river, extent, diffusivity in (
    *(("straight", straight_river(), "-2000,2000,0,3000", one) for one in (1e3, 1e4, 1e5, 1e6)),
    ("meander", meander, "490,1290,-600,0", 2e4),
):
    site = {"RIVER": river, "STAGE": stage}
    sites = run("recommendwells", **site, DIFFUSIVITY=diffusivity, EXTENT=extent)["OUTPUT"]
    truth = {"DIFFUSIVITY": diffusivity, "RESISTANCE": RESISTANCE}
    simulated = run("simulatefloodwave", **site, WELLS=sites, **truth)["OUTPUT"]
    levels = table(folder / "levels.csv", {"time (h)": HOURS, **records(simulated, "rise_m")})
    for joint in (False, True):
        found = run("fitfloodwave", **site, WELLS=sites, LEVELS=levels, JOINT=joint)["OUTPUT"]
        show(f"{name}, D {diffusivity:g}, joint {joint}", rows(found), {"D": diffusivity})

aquifer = {"TRANSMISSIVITY": 800, "STORATIVITY": 0.02}
for distance in (40, 150):
    test = {"RIVER": straight_river(), "PUMPING_WELLS": wells({"P": (0, distance)}), "RATE": 2000}
    read = {"INTERVAL": 0.5, "RECORD_DURATION": 72}
    sites = run("recommendpiezometers", **test, **aquifer, **read)["OUTPUT"]
    simulated = run(
        "simulatepumping",
        **test,
        **aquifer,
        **read,
        WELLS=sites,
        RESISTANCE=RESISTANCE,
        SERIES="TEMPORARY_OUTPUT",
        CELL_SIZE=100,
        TIME=72,
    )
    drawdowns = records(simulated["SERIES"], "drawdown_m")
    levels = table(folder / "levels.csv", {"time (h)": np.arange(145) / 2, **drawdowns})
    for joint in (False, True):
        found = run("fitpumpingtest", **test, WELLS=sites, LEVELS=levels, READINGS=2, JOINT=joint)
        show(f"pump {distance} m out, joint {joint}", rows(found["OUTPUT"]), {"T": 800, "S": 0.02})
