"""This checkout beside the release, on the jobs that the release could do, in one run.

The release is taken from git's history. Each job runs in a process of its own, in turn in each
copy, and the least processor time counts. Arguments choose among the jobs.
"""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
YAZOO = ROOT.parent / "shared/data/public/yazoo/yazoo.shp"
RELEASE = "79b0a91"
ROUNDS = 2
AS_RELEASED = {"HETEROGENEITY": 0, "CHECK_BANK": False}


def flood_fit(days, **options):
    import numpy as np

    from riverwell.core.aquifer import Aquifer
    from riverwell.core.floodwave.analysis import fit_flood_wave
    from riverwell.core.floodwave.options import FloodOptions, FloodWell
    from riverwell.core.floodwave.simulate import simulate_flood_wave
    from riverwell.core.forcing import Forcing
    from riverwell.core.records.record import Record
    from riverwell.core.responses.straight import StraightPlaces

    random, times = np.random.default_rng(0), np.arange(96 * days) / 96
    stage = np.cos(times / 3) * np.cos(times / 11) + 0.3 * np.sin(2 * times)
    place, forcing = StraightPlaces(np.array([120.0])), Forcing.linear(times, stage - stage[0])
    level = simulate_flood_wave(place, Aquifer(2e4, 30), forcing, times).rise[0]
    well = FloodWell(Record("W", times, level + random.normal(0, 0.01, len(times))), place)
    options = FloodOptions(**options)
    return lambda: fit_flood_wave(Record("river", times, stage), [well], options)


def paota(**options):
    from support.pumping import published_cases

    case = published_cases(ROOT / "tests" / "data")["paota"]
    return lambda: [case.fit(**options) for _ in range(5)]


def algorithm(name, **values):
    import numpy as np
    from support import qgis_session
    from support.runs import line, run, wells

    session = qgis_session.start()
    meander = np.loadtxt(ROOT / "tests/data/meander_river.csv", delimiter=",", skiprows=1)
    values = {"RIVER": line(meander), **values}
    if "RATE" in values:
        values["PUMPING_WELLS"] = wells({"PW": (996, 294)})
    return lambda: (session, run(name, **values))


FLOOD = {"DIFFUSIVITY": 1e4, "TIME_TO_PEAK": 48, "FLOOD_DURATION": 168}
PUMPING = {"TRANSMISSIVITY": 1000, "STORATIVITY": 0.1, "RATE": 1000, "PUMP_DURATION": 72}
GRID = {"EXTENT": "0,2000,-1000,1000", "CELL_SIZE": 2}
JOBS = {
    "year": lambda: flood_fit(365, resistance=30),
    "month_with_r": lambda: flood_fit(30, fit_resistance=True),
    "paota": paota,
    "paota_ranked": lambda: paota(compare=True),
    "amplitude_map": lambda: algorithm("amplituderatio", **FLOOD, **GRID),
    "drawdown_map": lambda: algorithm("simulatepumping", RIVER_MODEL=1, **PUMPING, **GRID),
    "depletion": lambda: algorithm("streamdepletion", **PUMPING),
    "wells": lambda: algorithm("recommendwells", **FLOOD, **AS_RELEASED),
    "piezometers": lambda: algorithm(
        "recommendpiezometers", RIVER_MODEL=1, **PUMPING, **AS_RELEASED
    ),
}
if YAZOO.exists():  # with today's defaults, which do more
    JOBS["yazoo"] = lambda: algorithm(
        "recommendwells",
        RIVER=str(YAZOO),
        DIFFUSIVITY=1e5,
        TIME_TO_PEAK=48,
        FLOOD_DURATION=144,
        WELL_COUNT=10,
        CELL_SIZE=10,
    )


def measure(checkout, job):
    sys.path.insert(0, f"{checkout}/tests")
    import conftest  # noqa: F401  (makes that checkout importable as `riverwell`)

    work, seconds = JOBS[job](), []
    for _ in range(3):
        began = time.process_time()
        work()
        seconds.append(time.process_time() - began)
    print(json.dumps(min(seconds)), flush=True)


def compare(jobs):
    with tempfile.TemporaryDirectory() as release:
        archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True)
        subprocess.run(["tar", "-x", "-C", release], input=archive.stdout, check=True)
        for job in jobs:
            seconds = {release: [], str(ROOT): []}
            for checkout in [*seconds] * ROUNDS:
                command = [sys.executable, __file__, "--in", checkout, job]
                done = subprocess.run(command, capture_output=True, text=True)
                assert done.stdout, done.stderr
                seconds[checkout].append(json.loads(done.stdout))
            then, now = map(min, seconds.values())
            print(
                f"{job}: {then:.3f} s as released, {now:.3f} s now, {now / then:.2f} times",
                flush=True,
            )


if sys.argv[1:2] == ["--in"]:
    measure(*sys.argv[2:])
else:
    compare(sys.argv[1:] or JOBS)
