"""What every solution offers, so that one convolution, fitter and search serve them all."""

from __future__ import annotations

from typing import Protocol

from ..arrays import Array, ComplexArray, IndexArray


class Response(Protocol):
    """An aquifer of known properties, seen at one or more places."""

    def step(self, time: Array) -> Array:
        """The change at each positive time (d) after a unit step; shape (places, times)."""


class FloodResponse(Response, Protocol):
    """A response to the river's stage."""

    def transfer(self, p: ComplexArray) -> ComplexArray:
        """Laplace transform of the level over that of the stage; shape (places, len(p))."""


class Places(Protocol):
    """Points beside a river, whose response can be had for any aquifer."""

    @property
    def distance(self) -> Array:
        """From each point to the nearest bank (m)."""

    def response(self, diffusivity: float, resistance: float = 0.0) -> FloodResponse:
        """Smooth in both arguments, since fitting and siting differentiate it."""

    def take(self, index: IndexArray) -> Places:
        """Some of the points, without solving again."""
