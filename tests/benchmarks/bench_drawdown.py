"""Pumping beside the river as mapped, through Processing and against TTim: the speed of a map, and
the depletion that follows from a fit of TTim's drawdowns. Times are of the processor."""

import json
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np
from measure import PUBLISHED, TESTS
from support import qgis_session

RIVALS = TESTS.parent / ".venv-rivals" / "bin" / "python"
MEANDER = np.loadtxt(PUBLISHED / "meander_river.csv", delimiter=",", skiprows=1)
STRAIGHT = np.column_stack([np.zeros(81), 30 * np.sinh(np.linspace(-5.8, 5.8, 81))])
AQUIFER = {"TRANSMISSIVITY": 1000, "STORATIVITY": 0.1}
HOURS = np.arange(1.0, 73.0)
NOISE = 0.003  # m
DRAWS = 3
# The river, the pumped well, and piezometers toward the river, inland and on the far bank.
SITES = {
    "straight": (STRAIGHT, (50, 0), [(25, 0), (100, 0), (-20, 0)]),
    "inside the bend": (MEANDER, (996, 174), [(996, 204), (996, 124), (996, 274)]),
    "outside the bend": (MEANDER, (996, 294), [(996, 264), (996, 344), (996, 194)]),
}


def ttim(river, well, bed, points, days):
    case = {"river": river.tolist(), "well": well, "bed": bed, "points": points, "days": days}
    script = Path(__file__).with_name("ttim_drawdown.py")
    done = subprocess.run(
        [RIVALS, script], input=json.dumps(case), capture_output=True, text=True, check=True
    )
    return json.loads(done.stdout.splitlines()[-1])


def finer_near(course, well):
    """TTim's inflow is uniform along each segment, so those near the well are cut in three."""
    pieces = [
        np.linspace(start, end, 3 if np.hypot(*(start - well)) < 200 else 1, endpoint=False)
        for start, end in zip(course, course[1:])
    ]
    return np.vstack([*pieces, course[-1]])


def map_speed(folder):
    from support.maps import sample
    from support.runs import line, run, wells

    well, seconds = (996, 174), []
    site = {"RIVER": line(MEANDER), "PUMPING_WELLS": wells({"PW": well}), "RATE": 1000}
    grid = {"EXTENT": "-100,1900,-1000,1000", "CELL_SIZE": 2, "OUTPUT": str(folder / "map.tif")}
    for _ in range(3):
        began = time.process_time()
        raster = run("simulatepumping", **site, **AQUIFER, **grid, TIME=720)["OUTPUT"]
        seconds.append(time.process_time() - began)
    points = np.random.default_rng(0).uniform([700, -300], [1300, 400], (200, 2))
    theirs = ttim(MEANDER, well, None, points.tolist(), [30.0])
    total = theirs["solve"] + 1e6 * theirs["each"]
    apart = np.abs(np.ravel(theirs["drawdown"]) - sample(raster, points))
    print(
        f"A million cells of the meander's drawdown: {min(seconds):.2f} s. TTim "
        f"{theirs['version']}: {theirs['solve']:.1f} s to solve and {1000 * theirs['each']:.2f} ms "
        f"a point; extrapolated, {total / 60:.0f} min, or {total / min(seconds):,.0f} times as "
        f"long. They differ by {1000 * np.median(apart):.2f} mm (median), and at most "
        f"{1000 * apart.max():.1f} mm.",
        flush=True,
    )


def fit_then_deplete(folder, name, bed):
    from support.runs import line, rows, run, table, wells

    course, well, points = SITES[name]
    drawn = course if course is STRAIGHT else finer_near(course, well)
    truth = ttim(drawn, well, bed, points, (HOURS / 24).tolist())
    site = {"RIVER": line(course), "PUMPING_WELLS": wells({"PW": well}), "RATE": 1000}
    test = {"WELLS": wells(dict(zip("ABC", points))), "READINGS": 2, "LEVEL_UNIT": "m"}
    for seed in range(DRAWS):
        levels = np.random.default_rng(seed).normal(truth["drawdown"], NOISE)
        test["LEVELS"] = table(
            folder / "levels.csv", {"time (h)": HOURS, **dict(zip("ABC", levels))}
        )
        began = time.process_time()
        fit = run(
            "fitpumpingtest", **site, **test, FIT_CONDUCTANCE=True, JOINT=True, HETEROGENEITY=0
        )
        seconds = time.process_time() - began
        passed = {key: fit.get(key) for key in (*AQUIFER, "BED_CONDUCTANCE", "UNCERTAINTY")}
        found = run("streamdepletion", **site, **passed, RECORD_DURATION=720)
        share, low, high = ((found[f"DEPLETION{end}"] or 0) / 1000 for end in ("", "_LO", "_HI"))
        print(
            f"{name}, λ {bed}: {rows(fit['OUTPUT'])[0]['status']} in {seconds:.1f} s, λ "
            f"{fit['BED_CONDUCTANCE']:.4g}; depletion {share:.4f} ({low:.4f} to {high:.4f}), "
            f"TTim's {truth['share']:.4f}, error {share - truth['share']:+.4f}",
            flush=True,
        )


def main():
    if not RIVALS.exists():
        print("TTim is not installed: `make benchmark` installs it.")
        return
    qgis_session.start()
    with tempfile.TemporaryDirectory() as name:
        map_speed(Path(name))
        for site in SITES:
            for bed in (2, 20, 200):
                fit_then_deplete(Path(name), site, bed)


if __name__ == "__main__":
    main()
