"""Pastas on a 15-minute record. The best of three runs, so that compiling does not count."""

import json
import sys
import time

import numpy as np
import pandas as pd
import pastas

pastas.set_log_level("ERROR")
stage, level = np.load(sys.argv[1])
index = pd.date_range("2024-01-01", periods=len(stage), freq="15min")
seconds = []
for _ in range(3):
    began = time.perf_counter()
    model = pastas.Model(pd.Series(level, index, name="well"), freq="15min")
    river = pd.Series(stage, index, name="river")
    pastas.StressModel(model, river, pastas.Polder(), name="river", settings="waterlevel")
    model.solve(report=False, warmup=30)
    seconds.append(time.perf_counter() - began)
rmse = float(model.stats.rmse())
print(json.dumps({"version": pastas.__version__, "seconds": min(seconds), "rmse": rmse}))
