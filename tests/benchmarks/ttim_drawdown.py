"""TTim's drawdown and depletion beside a river, for bench_drawdown.py. Run with the rivals'
Python; reads a case as JSON, and prints JSON."""

import json
import sys
import time

import numpy as np
import ttim

T, S, RATE = 1000.0, 0.1, 1000.0


def build(river, well, bed, first):
    model = ttim.ModelMaq(kaq=T / 10, z=[10, 0], Saq=S / 10, tmin=first, tmax=31)
    ttim.Well(model, *well, rw=0.1, tsandQ=[(0, RATE)])
    line = ttim.HeadLineSinkString(
        model, xy=np.array(river), tsandh="fixed", res=1 / bed if bed else 0, wh=1, layers=0
    )
    model.solve(silent=True)
    return model, line


case = json.load(sys.stdin)
days = np.array(case["days"])
build(case["river"][:3], case["well"], case["bed"], 1)[0].head(9, 9, [2.0])  # numba compiles
began = time.process_time()
model, line = build(case["river"], case["well"], case["bed"], 0.99 * days.min())
solved = time.process_time()
drawdown = [(-model.head(x, y, days)[0]).tolist() for x, y in case["points"]]
found = {
    "version": ttim.__version__,
    "solve": solved - began,
    "each": (time.process_time() - solved) / len(drawdown),
    "drawdown": drawdown,
    "share": abs(float(np.sum(line.discharge(30.0)))) / RATE,
}
print(json.dumps(found))
