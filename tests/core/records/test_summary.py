"""Gaps, as the log and the report count them."""

import numpy as np
import pytest

from riverwell.core.records.summary import find_gaps


@pytest.mark.parametrize(
    ("times", "gaps"),
    [
        ([0, 1, 2, 4, 5, 6, 7, 20, 21, 22, 23], [2, 6]),
        ([*range(0, 280, 14), *range(280, 400)], []),  # by hand, then by a logger
        (np.geomspace(1, 1000, 25), []),
        ([0, 1, 3, 4, 7, 9, 60, 61, 64, 66], [5]),
        ([0, 9], []),
    ],
)
def test_gaps(times, gaps):
    assert find_gaps(np.array(times, float)).tolist() == gaps
