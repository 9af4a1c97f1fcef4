"""Readings as the rest of core sees them."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass, replace
from enum import Enum

from ..arrays import Array
from ..errors import RiverwellError
from ..translation import tr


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
    aliases: tuple[str, ...] = ()  # other names it answers to: “OW1” for “Drawdown OW1”

    def between(self, start: float, end: float) -> Record:
        kept = (self.time >= start) & (self.time <= end)
        return replace(self, time=self.time[kept], value=self.value[kept])


@dataclass(frozen=True)
class RecordSet:
    """The records of one table, on one clock."""

    source: str  # the table's name, for messages
    records: tuple[Record, ...]
    clock: Clock = Clock.ELAPSED
    notes: tuple[str, ...] = ()  # what the user should know, such as readings left out

    def find(self, name: str) -> Record | None:
        key = id_key(name)
        named = [record for record in self.records if id_key(record.name) == key]
        found = named or [record for record in self.records if key in map(id_key, record.aliases)]
        return found[0] if named or len(found) == 1 else None


def id_key(name: str) -> str:
    """The form in which ids are compared: case and spaces do not count."""
    return "".join(unicodedata.normalize("NFKC", name).split()).casefold()


def require_same_clock(*record_sets: RecordSet) -> Clock:
    """The clock that the tables share. Times on different clocks cannot be compared."""
    sources = {record_set.clock: record_set.source for record_set in record_sets}
    if len(sources) <= 1:
        return next(iter(sources), Clock.ELAPSED)
    if Clock.ELAPSED in sources:
        raise RiverwellError(
            tr(
                "“{elapsed}” has elapsed times, but “{dated}” has dates.",
                elapsed=sources.pop(Clock.ELAPSED),
                dated=next(iter(sources.values())),
            ),
            tr("Give both the same kind of time."),
        )
    raise RiverwellError(
        tr(
            "The times in “{zoned}” state their time zone, but those in “{local}” do not.",
            zoned=sources[Clock.UTC],
            local=sources[Clock.LOCAL],
        ),
        tr("Set UTC_OFFSET to the zone of the times that state none."),
    )
