"""The integral along the line of images behind a resistant bank."""

from __future__ import annotations

import numpy as np

from .arrays import Array


def decaying_rule(first: float, spacing: float) -> tuple[Array, Array]:
    """Nodes and weights for ∫ exp(−v) f(v) dv, from ln v = `first`.

    It is the trapezoid rule in ln v, which copes with a logarithm at v = 0.
    """
    nodes = np.exp(np.arange(first, 3.1, spacing))
    return nodes, nodes * np.exp(-nodes) / np.sum(nodes * np.exp(-nodes))
