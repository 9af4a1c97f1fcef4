"""TTim's calibration of the Ione test, for bench_water_table.py. Run with the rivals' Python."""

import contextlib
import io
import json
import sys
import time

import numpy as np
import ttim

days, drawdown = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1, usecols=(1, 2)).T
THICKNESS, LAYERS = 12.01, 12


def calibrate(k, anisotropy):
    """Twelve layers under a thin one that holds the specific yield."""
    tops = np.append(0.01, np.linspace(0, -THICKNESS, LAYERS + 1))
    storage = [0.2] + [1e-4] * LAYERS
    model = ttim.Model3D(
        kaq=k, z=tops, Saq=storage, kzoverkh=anisotropy, phreatictop=True, tmin=5e-4, tmax=3.0
    )
    sand = list(range(1, LAYERS + 1))
    ttim.Well(model, rw=0.1, tsandQ=[(0, 6376.5)], layers=sand)
    model.solve(silent=True)
    began = time.process_time()
    calibration = ttim.Calibrate(model)
    calibration.set_parameter(name="kaq", layers=[0, *sand], initial=k)
    calibration.set_parameter(name="Saq", layers=0, initial=0.2)
    calibration.set_parameter(name="Saq", layers=sand, initial=1e-4, pmin=0)
    calibration.set_parameter(name="kzoverkh", layers=[0, *sand], initial=anisotropy, pmin=0)
    calibration.series(name="OW", x=19.2, y=0, layer=6, t=days, h=-drawdown)
    with contextlib.redirect_stdout(io.StringIO()):
        calibration.fit(report=False)
    k, sy, ss, anisotropy = calibration.parameters["optimal"].tolist()
    return time.process_time() - began, [k * THICKNESS, ss * THICKNESS, sy, anisotropy]


calibrate(100, 0.2)  # so that numba's compiling is not timed
guesses = {"a close first guess": (100, 0.2), "K 10 m/d and Kz/Kr 1": (10, 1.0)}
print(json.dumps({name: calibrate(*guess) for name, guess in guesses.items()}))
