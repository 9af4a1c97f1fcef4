"""Readings as the rest of core sees them."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ..arrays import Array


class Clock(Enum):
    """What a record's times count from."""

    ELAPSED = "elapsed"  # the user's own zero
    LOCAL = "local"  # 1970-01-01 00:00 on a clock whose zone is not known
    UTC = "utc"  # 1970-01-01 00:00 UTC


@dataclass(frozen=True)
class Record:
    """The usable readings of one well, gauge or pump."""

    name: str
    time: Array  # d, strictly increasing
    value: Array  # m or m³/d, finite

    def between(self, start: float, end: float) -> Record:
        kept = (self.time >= start) & (self.time <= end)
        return Record(self.name, self.time[kept], self.value[kept])


@dataclass(frozen=True)
class RecordSet:
    """The records of one table, on one clock."""

    source: str  # the table's name, for messages
    records: tuple[Record, ...]
    clock: Clock = Clock.ELAPSED
    notes: tuple[str, ...] = ()  # what the user should know, such as readings left out

    def find(self, name: str) -> Record | None:
        key = id_key(name)
        return next((record for record in self.records if id_key(record.name) == key), None)


def id_key(name: str) -> str:
    """The form in which ids are compared: case and spaces do not count."""
    return "".join(name.split()).casefold()
