"""A well's range against its river's."""

import numpy as np
import pytest

from riverwell.core.records.ranges import unit_doubt
from riverwell.core.records.record import Record

TIME = np.arange(0, 5, 0.01)


def tide(name, damping, size=1.0):
    """Ferris's wave, which lags by a radian for each factor of e that it loses."""
    return Record(name, TIME, size * np.exp(-damping) * np.sin(2 * np.pi * TIME - damping))


@pytest.mark.parametrize("damping", [0, 0.5, 2, 4.5, 8])
def test_one_unit_raises_no_doubt(damping):
    assert unit_doubt(tide("A", damping), tide("river", 0)) is None


@pytest.mark.parametrize(
    ("well", "river", "message"),
    [
        (tide("A", 2, 100), tide("river", 0), "well may be in centimetres"),
        (tide("A", 0.3, 1 / 0.3048), tide("river", 0), "well may be in centimetres or feet"),
        (tide("A", 1), tide("river", 0, 100), "stage may be in centimetres"),
        (tide("A", 0.2, 0.1), tide("river", 0, 10), "also lags"),
    ],
)
def test_different_units_are_doubted(well, river, message):
    assert message in unit_doubt(well, river)


def test_records_that_do_not_overlap_say_nothing():
    assert unit_doubt(Record("A", TIME + 9, 100 * TIME), tide("river", 0)) is None
