"""Under autocorrelated noise: how often each interval holds the truth, how often a fit of the
right model is doubtful, and how often AUTO_MODEL finds it."""

import sys
from dataclasses import replace

import measure  # noqa: F401  (makes `riverwell` importable)
from support.flood_trials import case

from riverwell import core as rw

TRIALS, COMPARED = 200, 40

for name in sys.argv[1:] or ["confined", "leaky", "rain", "pumping", "Boulton", "Neuman", "delay"]:
    trial = case(name)
    each = (trial.fit(seed, compare=seed < COMPARED).wells[0] for seed in range(TRIALS))
    wells = [replace(one, fit=replace(one.fit, problem=None)) for one in each]
    held = []
    for symbol, truth in trial.truth.items():
        found = [one.fit.estimates[symbol] for one in wells if one.fit.value(symbol) is not None]
        if len(found) > TRIALS / 2:
            share = sum(one.low <= truth <= one.high for one in found) / len(found)
            held.append(f"{symbol} {share:.1%} of {len(found)}")
    doubtful = sum(bool(one.doubts) for one in wells[:COMPARED])
    plain = {"kind": rw.Confined(), "fit_delay": False, "auto_model": True}
    chosen = sum(trial.fit(seed, **plain).joint.model == wells[0].fit.model for seed in range(10))
    print(f"{name}: {', '.join(held)}; doubtful {doubtful} of {COMPARED}; chosen {chosen} of 10")
