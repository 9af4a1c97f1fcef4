"""The aquifer's properties."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Aquifer:
    diffusivity: float  # m²/d
    resistance: float = 0.0  # m of aquifer that would lose as much head as the bank
    transmissivity: float | None = None  # m²/d, where it is known apart from the diffusivity

    @property
    def storativity(self) -> float | None:
        return None if self.transmissivity is None else self.transmissivity / self.diffusivity
