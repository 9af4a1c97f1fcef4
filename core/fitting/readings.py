"""What the numbers in a table of levels are."""

from enum import IntEnum


class Readings(IntEnum):
    LEVELS = 0  # water levels on any datum
    DEPTHS = 1  # depths to water below any mark
    CHANGES = 2  # from rest: the rise in a flood, the drawdown in a pumping test
