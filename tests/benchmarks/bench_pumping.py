"""Pumping tests: speed beside TTim, a long logger record, and how often the intervals hold.

Arguments choose among `paota`, `long` and `coverage`.
"""

import json
import subprocess
import sys

import numpy as np
from measure import PUBLISHED, TESTS, peak_megabytes, timed
from support.coverage import correlated, independent
from support.pumping import (
    COVERAGE_CASES,
    SECOND,
    coverage,
    fit,
    layout,
    piezometer,
    published_cases,
    theis,
)

TRIALS = 500


def paota():
    rival = [
        TESTS.parent / ".venv-rivals/bin/python",
        TESTS / "benchmarks/ttim_paota.py",
        PUBLISHED / "paota.csv",
    ]
    ttim = json.loads(subprocess.run(rival, capture_output=True, check=True).stdout)
    case = published_cases(PUBLISHED)["paota"]
    seconds, well = timed(case.fit, 100)
    print("TTim {version}: {seconds:.3f} s, T {values[0]:.2f}, S {values[1]:.3e}".format(**ttim))
    print(
        f"Riverwell with intervals: {1000 * seconds:.1f} ms, T {well.fit.value('T'):.2f}, "
        f"S {well.fit.value('S'):.3e}; {ttim['seconds'] / seconds:.1f} times faster"
    )
    print(f"With the other models ranked: {timed(lambda: case.fit(compare=True), 5)[0]:.3f} s")


def long():
    random = np.random.default_rng(0)
    time = np.arange(1, 3 * 86_400 + 1) * SECOND
    changes = np.append(0, np.sort(random.uniform(0, 3, 50)))
    for name, starts in ("on", np.round(changes / SECOND) * SECOND), ("between", changes):
        rates = list(zip(starts, random.uniform(200, 1500, len(starts))))
        level = theis(time, 60, 200, 5e-4, rates) + 0.003 * random.standard_normal(len(time))
        site, well = layout(rates), piezometer(time, level, 60)
        seconds, found = timed(lambda site=site, well=well: fit(site, well, compare=True))
        print(
            f"{len(time):,} readings, 50 changes {name} readings, models ranked: {seconds:.1f} s, "
            f"peak {peak_megabytes():.0f} MB, T {found.fit.value('T'):.3f} (200), "
            f"S {found.fit.value('S'):.4e} (5e-4)"
        )


def intervals():
    print(f"Share of {TRIALS} trials held, with independent | correlated noise")
    for name, options in COVERAGE_CASES.items():
        shares = (coverage(noise, TRIALS, **options) for noise in (independent, correlated))
        cells = [", ".join(f"{key} {one:.1%}" for key, one in held.items()) for held in shares]
        print(f"{name}: {' | '.join(cells)}", flush=True)


PARTS = {"paota": paota, "long": long, "coverage": intervals}
for part in sys.argv[1:] or PARTS:
    PARTS[part]()
