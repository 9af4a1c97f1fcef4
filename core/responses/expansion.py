"""A reflection that is, at every place, a weighted sum of the same few functions of q."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..arrays import Array, ComplexArray

# Times 1/nearest: the values of q between which it is faded out, since nothing is left of it.
_FADE_FROM, _FADE_TO = 7.0, 12.0


@dataclass(frozen=True)
class Expansion:
    terms: Callable[[ComplexArray], ComplexArray]  # from q to (terms, len(q))
    weights: Array  # (places, terms)
    own: Array  # (terms,), at the pumped well
    direct: Array  # (places,): the share of the well's own K₀(qr) that is to be added
    nearest: float  # m; no part of it has come a shorter way

    def at_places(self, q: ComplexArray, radius: float) -> ComplexArray:
        return self._sum(self.weights, q, radius)

    def at_well(self, q: ComplexArray, radius: float) -> ComplexArray:
        return self._sum(self.own[None], q, radius)[0]

    def term_by_term(self) -> Expansion:
        """With a place for each term, which sees that term alone."""
        return replace(self, weights=np.eye(len(self.own)), direct=np.zeros(len(self.own)))

    def _sum(self, weights: Array, q: ComplexArray, radius: float) -> ComplexArray:
        left = np.clip((_FADE_TO - q.real * self.nearest) / (_FADE_TO - _FADE_FROM), 0, 1)
        felt = np.flatnonzero(left)
        total = np.zeros((len(weights), len(q)), dtype=complex)
        if len(felt):
            terms = np.ascontiguousarray(self.terms(q[felt].astype(complex)))
            scale = smooth_step(left[felt]) * np.exp(q[felt] * radius)
            total[:, felt] = (weights @ terms.view(float)).view(complex) * scale
        return total


def smooth_step(share: Array) -> Array:
    return share**2 * (3 - 2 * share)
