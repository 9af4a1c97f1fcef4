"""Pumping tests under a water table: published ones, speed beside TTim, and what the status says.

Arguments choose among `published`, `speed`, `status` and `coverage`. Times are of the processor.
"""

import json
import subprocess
import sys
from collections import Counter

import numpy as np
from measure import PUBLIC, TESTS, cpu_time
from support.coverage import correlated, independent
from support.pumping import MINUTE, layout, piezometer, theis
from support.unconfined import analyse, as_confined, made_up, public_cases


def shown(fit):
    values = (
        f"{symbol} {one.best:.4g} ({one.low or 0:.3g} to {one.high or np.inf:.3g})"
        for symbol, one in fit.estimates.items()
        if symbol not in ("D", "K")
    )
    return f"{', '.join(values)}; RMSE {fit.rmse:.4f} m"


def published():
    for name, case in public_cases(PUBLIC).items():
        well = analyse(case).wells[0]
        print(f"{name}: {well.status.value}; {shown(well.fit)}")


def speed():
    script, table = TESTS / "benchmarks/ttim_ione.py", PUBLIC / "water_table/ione.csv"
    rival = [TESTS.parent / ".venv-rivals/bin/python", script, table]
    ttim = json.loads(subprocess.run(rival, capture_output=True, check=True).stdout)
    case = public_cases(PUBLIC)["Ione"]
    seconds, _ = cpu_time(case.fit, 7)
    print(f"Ione with intervals and no first guess: {seconds:.3f} s")
    for guess, (theirs, values) in ttim.items():
        print(f"TTim from {guess}: {theirs:.2f} s, {theirs / seconds:.1f} times as long; {values}")
    for times in (1, 3):
        case, truth = made_up(np.random.default_rng(1), wells=20, drainage_times=times)
        seconds, found = cpu_time(lambda case=case: analyse(case))
        print(f"20 wells, {times} drainage times, models ranked: {seconds:.1f} s")
        print(f"  true {truth}\n  found {shown(found.joint)}", flush=True)


def status(trials=200, sites=25):
    minutes = np.geomspace(0.5, 1440, 45)
    exact = theis(minutes * MINUTE, 60, 200, 5e-4)
    for noise in (independent, correlated):
        random, counts = np.random.default_rng(0), Counter()
        for _ in range(trials):
            well = piezometer(minutes * MINUTE, exact + 0.01 * noise(random, len(exact)), 60)
            counts[analyse(as_confined(layout(), [well])).wells[0].status.value] += 1
        print(f"Theis fitted to Theis, {noise.__name__} noise: {dict(counts)}", flush=True)
    for since in (0, 10, 100):
        random, counts = np.random.default_rng(0), Counter()
        for _ in range(sites):
            case, truth = made_up(random, wells=3)
            for well in analyse(as_confined(case.site, case.wells, since)).wells:
                counts[_verdict(well, truth)] += 1
                counts["sent to a barrier"] += "to barrier" in " ".join(well.notes)
        print(f"Theis fitted to a water table, from {since} min: {dict(counts)}", flush=True)


def _verdict(well, truth):
    if well.status.value != "ok":
        return well.status.value
    true = {"T": truth["T"], "S": truth["S"] + truth["Sy"]}
    found = well.fit.estimates
    if all(found[key].low <= value <= found[key].high for key, value in true.items()):
        return "ok, and right"
    return "ok, wrong, with a note" if well.notes else "ok, wrong and silent"


def coverage(trials=60):
    random, held, counts = np.random.default_rng(0), Counter(), Counter()
    for _ in range(trials):
        case, truth = made_up(random, wells=2, noise=0.005, kind_of_noise=correlated)
        well = analyse(case).wells[0]
        counts[well.status.value] += 1
        for symbol, value in truth.items():
            one = well.fit.estimates[symbol]
            held[symbol] += (one.low or 0) <= value <= (one.high or np.inf)
    print(f"Neuman fitted to Neuman, {trials} sites, correlated noise: {dict(counts)}")
    print(f"  intervals that hold the truth: {dict(held)}")


PARTS = {"published": published, "speed": speed, "status": status, "coverage": coverage}
for part in sys.argv[1:] or PARTS:
    PARTS[part]()
