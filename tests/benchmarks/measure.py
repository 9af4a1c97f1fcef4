"""What the benchmarks share. Each bench_*.py is a script that prints its own figures."""

import resource
import sys
import time
from pathlib import Path

TESTS = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(TESTS))

import conftest  # noqa: E402, F401  (makes `riverwell` importable)

PUBLISHED = TESTS / "data"
PUBLIC = TESTS.parents[1] / "shared" / "data" / "public"


def timed(work, repeats=1):
    """The least wall time in seconds over some runs, and the last result."""
    seconds = []
    for _ in range(repeats):
        began = time.perf_counter()
        result = work()
        seconds.append(time.perf_counter() - began)
    return min(seconds), result


def peak_megabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
