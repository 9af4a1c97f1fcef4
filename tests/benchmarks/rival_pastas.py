"""Pastas on a 15-minute record. The best of its runs, so that compiling does not count."""

import json
import sys
import time

import numpy as np
import pandas as pd
import pastas

pastas.set_log_level("ERROR")
stage, level = np.load(sys.argv[1])
index = pd.date_range("2024-01-01", periods=len(stage), freq="15min")


def solve(**settings):
    model = pastas.Model(pd.Series(level, index, name="well"), freq="15min")
    river = pd.Series(stage, index, name="river")
    pastas.StressModel(model, river, pastas.Polder(), name="river", settings="waterlevel")
    model.solve(report=False, **settings)
    return model


found = {}
for warmup, repeats in ((30, 3), (365, 3), (3650, 1)):  # the last is its default
    seconds = []
    for _ in range(repeats):
        began = time.perf_counter()
        model = solve(warmup=warmup)
        seconds.append(time.perf_counter() - began)
    found[f"Pastas {pastas.__version__}, warm-up {warmup} d"] = min(seconds), model.stats.rmse()
print(json.dumps(found))
