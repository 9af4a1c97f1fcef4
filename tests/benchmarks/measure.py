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


def timed(work, repeats=1, clock=time.perf_counter):
    """The least time in seconds over some runs, and the last result."""
    seconds = []
    for _ in range(repeats):
        began = clock()
        result = work()
        seconds.append(clock() - began)
    return min(seconds), result


def cpu_time(work, repeats=1):
    """Processor time, which other programs on the machine disturb less than the wall clock."""
    return timed(work, repeats, time.process_time)


def peak_megabytes():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
