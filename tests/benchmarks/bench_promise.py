"""Whether fits at the recommended wells scatter as promised, and how near the search comes to the
best that enumeration finds."""

import tempfile
from pathlib import Path

import measure  # noqa: F401
from support import qgis_session

qgis_session.start()

from support.designs import efficiency  # noqa: E402
from support.promise import flood_promise, pumping_promise  # noqa: E402

TRIALS = 300
CASES = [
    (1e3, 0, 0),
    (1e4, 0, 0),
    (1e4, 0, 6),
    (1e4, 50, 0),
    (330_000, 500, 0),
    (5e6, 0, 0),
    (5e6, 200, 0),
]


def show(title, symbols, promised, scatter, rule=()):
    for index, symbol in enumerate(symbols[: len(promised)]):
        beside = f", rule {rule[index]:.4f}" if rule else ""
        print(
            f"{title}, ln {symbol}: promised {promised[index]:.4f}, scatter {scatter[index]:.4f} "
            f"({scatter[index] / promised[index] - 1:+.0%}){beside}",
            flush=True,
        )


print(f"least D-efficiency of 200 cases: {min(map(efficiency, range(200))):.3f}")
with tempfile.TemporaryDirectory() as folder:
    for diffusivity, resistance, memory in CASES:
        found = flood_promise(Path(folder), diffusivity, resistance, TRIALS, memory)
        show(f"D {diffusivity:g}, R {resistance}, memory {memory} h", "DR", *found)
    show("pumping test", "TS", *pumping_promise(Path(folder), TRIALS))
