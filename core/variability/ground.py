"""The ground around the wells: its shores and edges, and how water spreads from a point in it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Callable, NamedTuple

import numpy as np
from scipy.special import k0, k1

from ..arrays import Array, Bounds, ComplexArray, Mask
from ..errors import RiverwellError
from ..geometry.boundaries import Boundaries
from ..geometry.river import River
from ..progress import SILENT, Progress
from ..responses.interface import Places
from ..responses.shape import Shape
from ..responses.straight import StraightPlaces


class Shore(NamedTuple):
    """The nearest bank, or the nearest edge, of each of some points."""

    distance: Array  # m
    normal: ComplexArray  # unit, from it toward the point
    wet: Mask


class Located(NamedTuple):
    """Points as complex numbers, with what bounds the aquifer near them."""

    points: ComplexArray
    bank: Shore | None
    edge: Shore | None


@dataclass(frozen=True)
class Ground:
    banks: Sequence[River] = ()  # open water
    edges: Sequence[River] = ()  # that pass no water
    resistance: float = 0.0  # m, of the banks
    pumps: Array = field(default_factory=lambda: np.empty((0, 2)))
    shape: Shape | None = None  # for the terms that act through open water

    @classmethod
    def beside(cls, shape: Shape, resistance: float = 0.0) -> Ground:
        bounded = shape.outline is not None and shape.as_mapped
        edges = [River([shape.outline.boundary])] if bounded and shape.outline else []
        return cls([shape.river], edges, resistance, shape=shape)

    @classmethod
    def around(cls, pumps: Array, boundaries: Boundaries, resistance: float = 0.0) -> Ground:
        river, barriers = boundaries.river, boundaries.barriers
        return cls([river] if river else [], [barriers] if barriers else [], resistance, pumps)

    def locate(self, points: ComplexArray) -> Located:
        return Located(points, _nearest(self.banks, points), _nearest(self.edges, points))

    def solved(
        self, bounds: Bounds, lengths: tuple[float, float], progress: Progress = SILENT
    ) -> Callable[[Array], Places]:
        """What gives the places for any points within the bounds. A coarse mesh serves, since only
        the broad shape of the level matters; and so does the nearest bank, if that is too large."""
        shape = self.shape
        if shape is None:
            raise ValueError("A term that acts through open water needs the river's shape.")
        span = (self.resistance / 2, self.resistance * 2)
        try:
            return shape.field(bounds, lengths, span, progress).places
        except RiverwellError:
            return lambda points: StraightPlaces(shape.river.nearest(points).distance)

    def spread(self, source: Located, at: Located, q: Array) -> Array:
        """Green's function of ∇² − q², from sources (n, 1) to points (n, k): (len(q), n, k)."""
        q = q[:, None, None]
        terms = (sign * k0(q * distance) for sign, distance, _ in self._images(source, at, q))
        return sum(terms, np.zeros(1)) / (2 * np.pi)

    def spread_slope(self, source: Located, at: Located, q: Array) -> ComplexArray:
        """Its gradient at the points."""
        q = q[:, None, None]
        terms = (
            sign / (2 * np.pi) * q * k1(q * distance) / distance * away
            for sign, distance, away in self._images(source, at, q)
        )
        return -sum(terms, np.zeros(1, dtype=complex))

    def _images(
        self, source: Located, at: Located, q: Array
    ) -> list[tuple[float, Array, ComplexArray]]:
        """The strength of the source and of each image, its distance r', and half of ∇r'².

        An image at r'² = r² + 4·d·d', for distances d and d' from the nearest bank, is exact
        behind a straight one, and makes the sum vanish on a bank of any shape. An edge has such
        an image of the other sign.
        """
        apart = at.points - source.points
        squared = apart.real**2 + apart.imag**2 + 1e-6
        images = [(1.0, squared, apart)]
        if source.bank and at.bank:
            own, other, normal = source.bank.distance, at.bank.distance, at.bank.normal
            mirrored, away = squared + 4 * own * other, apart + 2 * own * normal
            if self.resistance:  # a no-flow image, less twice one that is set back
                back = np.log1p(q * self.resistance) / q
                farther = mirrored + back * (2 * (own + other) + back)
                images += [(1.0, mirrored, away), (-2.0, farther, away + back * normal)]
            else:
                images.append((-1.0, mirrored, away))
        if source.edge and at.edge:
            own = source.edge.distance
            more, turn = 4 * own * at.edge.distance, 2 * own * at.edge.normal
            images += [(sign, square + more, way + turn) for sign, square, way in images]
        return [(sign, np.sqrt(square), way) for sign, square, way in images]


def as_complex(points: Array) -> ComplexArray:
    return np.reshape(points, (-1, 2)) @ np.array([1, 1j])


def as_pairs(points: ComplexArray) -> Array:
    return np.column_stack([points.real.ravel(), points.imag.ravel()])


def _nearest(lines: Sequence[River], points: ComplexArray) -> Shore | None:
    found = None
    for line in lines:
        near = line.nearest(as_pairs(points))
        parts = near.distance, as_complex(near.normal), near.in_water
        shore = Shore(*(part.reshape(points.shape) for part in parts))
        if found is not None:
            nearer = shore.distance < found.distance
            distance = np.minimum(shore.distance, found.distance)
            normal = np.where(nearer, shore.normal, found.normal)
            shore = Shore(distance, normal, shore.wet | found.wet)
        found = shore
    return found
