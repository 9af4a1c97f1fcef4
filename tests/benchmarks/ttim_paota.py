"""TTim's calibration of the Paota test, for bench_pumping.py. Run with the rivals' Python."""

import contextlib
import io
import json
import sys
import time

import numpy as np
import ttim

minutes, drawdown = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1).T


def calibrate():
    """From the report's own first guess, in an aquifer 1 m thick."""
    model = ttim.ModelMaq(kaq=14.4, z=[1, 0], Saq=3e-4, tmin=5e-4, tmax=minutes[-1] / 1440 * 1.01)
    ttim.Well(model, rw=0.01, tsandQ=[(0, 302.4)], layers=0)
    model.solve(silent=True)
    began = time.perf_counter()
    calibration = ttim.Calibrate(model)
    calibration.set_parameter(name="kaq", layers=0, initial=14.4)
    calibration.set_parameter(name="Saq", layers=0, initial=3e-4)
    calibration.series(name="P", x=24.5, y=0, layer=0, t=minutes / 1440, h=-drawdown)
    with contextlib.redirect_stdout(io.StringIO()):
        calibration.fit(report=False)
    return time.perf_counter() - began, calibration.parameters["optimal"].tolist()


calibrate()  # so that numba's compiling is not timed
seconds, values = min(calibrate() for _ in range(7))
print(json.dumps({"version": ttim.__version__, "seconds": seconds, "values": values}))
