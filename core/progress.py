"""Progress and cancelling for long loops."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Callable, TypeVar

from .errors import Cancelled

Item = TypeVar("Item")


@dataclass(frozen=True)
class Progress:
    """A share of a job's progress bar. Any call raises `Cancelled` once the user has asked."""

    show: Callable[[float], None] = lambda fraction: None
    is_cancelled: Callable[[], bool] = lambda: False
    start: float = 0.0
    end: float = 1.0

    def check(self) -> None:
        if self.is_cancelled():
            raise Cancelled

    def report(self, fraction: float) -> None:
        self.check()
        self.show(self._overall(fraction))

    def part(self, start: float, end: float) -> Progress:
        """The stretch between two fractions of this one."""
        return replace(self, start=self._overall(start), end=self._overall(end))

    def each(self, items: Sequence[Item]) -> Iterator[tuple[Item, Progress]]:
        """The items, each with an equal share."""
        for index, item in enumerate(items):
            self.report(index / len(items))
            yield item, self.part(index / len(items), (index + 1) / len(items))
        self.report(1.0)

    def _overall(self, fraction: float) -> float:
        return self.start + fraction * (self.end - self.start)


SILENT = Progress()
