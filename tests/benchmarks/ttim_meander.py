"""TTim on the meander, for bench_maps.py. Run with the rivals' Python; prints JSON."""

import json
import sys
import time

import numpy as np
import ttim

DIFFUSIVITY = 10_000.0
STAGE = [0, 2, 4, 7], [0, 1, 1, 0]


def build(river):
    model = ttim.ModelMaq(kaq=100, z=[10, 0], Saq=100 / DIFFUSIVITY, tmin=0.01, tmax=20)
    ttim.HeadLineSinkString(model, xy=river, tsandh=[(0, 1)], layers=0)
    model.solve(silent=True)
    return model


def ratio(model, x, y):
    """One step response, convolved with the stage: the least work that TTim can be asked for."""
    interval = 0.05
    lags = np.geomspace(0.011, 19.9, 60)
    middles = interval * (np.arange(390) + 0.5)
    step = np.interp(np.log(middles), np.log(lags), model.head(x, y, lags)[0])
    return np.convolve(step, np.diff(np.interp(interval * np.arange(391), *STAGE)))[:390].max()


river = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1)
points = json.load(sys.stdin)
ratio(build(river[:3]), 50, 50)  # so that numba's compiling is not timed
began = time.perf_counter()
model = build(river)
solved = time.perf_counter()
ratios = [ratio(model, x, y) for x, y in points]
each = (time.perf_counter() - solved) / len(points)
print(
    json.dumps(
        {"version": ttim.__version__, "solve": solved - began, "each": each, "ratios": ratios}
    )
)
