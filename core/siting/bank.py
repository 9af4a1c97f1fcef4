"""The well at the bank, without which a resistant bank passes for a slower aquifer."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Array, Mask
from ..translation import tr
from .plan import Plan

_LEEWAY = 1.2  # times the least distance that the land allows
_NEAR_ENOUGH = 2.5  # times that again, for a well that exists
_TOO_FAR = 0.5  # of the other wells' distance: a resistance then affects them all much alike


@dataclass(frozen=True)
class BankCheck:
    """A resistance R acts as R metres more of aquifer, which shows where the distance is small."""

    plan: Plan
    within: float  # m from the bank
    existing: Array  # m from the bank, of the wells that exist

    @classmethod
    def among(cls, plan: Plan, places: Array, existing: Array) -> BankCheck | None:
        """None where there is no river to check, or a well that exists does it."""
        distance = plan.from_bank(places)
        old = plan.from_bank(existing)
        if distance is None or old is None:
            return None
        within = _LEEWAY * float(distance.min()) + 1
        return None if (old <= _NEAR_ENOUGH * within).any() else cls(plan, within, old)

    def serves(self, points: Array) -> Mask:
        return self._distance(points) <= self.within

    def site_among(self, points: Array) -> int | None:
        distance = self._distance(points)
        if len(points) + len(self.existing) < 2 or not (distance <= self.within).any():
            return None
        return int(distance.argmin())

    def cautions(self, points: Array) -> list[str]:
        distance = [*self._distance(points), *self.existing]
        if min(distance) < _TOO_FAR * max(distance) or len(self.plan.homes):
            return []
        return [
            tr(
                "These wells may not reveal a resistant bank, which would make D seem lower than "
                "it is. That takes one well near the bank and one at least twice as far back. Add "
                "a well or allow land nearer the bank; if you know the bank, turn CHECK_BANK off."
            )
        ]

    def _distance(self, points: Array) -> Array:
        distance = self.plan.from_bank(points)
        assert distance is not None
        return distance
