"""Pastas on a 15-minute record. The best of three runs, so that compiling does not count."""

import json
import sys
import timeit
from functools import partial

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
for title, settings in (("its defaults", {}), ("a warm-up cut to 30 days", {"warmup": 30})):
    seconds = min(timeit.repeat(partial(solve, **settings), number=1, repeat=3))
    found[f"Pastas {pastas.__version__} with {title}"] = seconds, solve(**settings).stats.rmse()
print(json.dumps(found))
