"""The measure by which networks are compared: the log determinant of their information."""

from __future__ import annotations

import numpy as np

from ..arrays import Array

# As if each logarithm were known beforehand to within 10. It lets the first wells be compared
# before they fix every parameter, and is nothing beside what a useful well adds.
_PRIOR = 0.01


def merit(information: Array, lean: float = 0.0) -> Array:
    """Half the mean over the scenarios of ln det, per parameter: minus the logarithm of a typical
    standard error. From (parameters, parameters, scenarios, networks) to (networks,).

    A share `lean` of it is given to the first parameter's own error instead.
    """
    count = len(information)
    lower = {(i, j): information[i, j] for i in range(count) for j in range(i + 1)}
    determinant = np.ones(information.shape[2:])
    for step in reversed(range(count)):  # elimination by hand: numpy's is slow on tiny matrices
        pivot = np.maximum(lower[step, step], 0) + _PRIOR
        determinant *= pivot
        for i in range(step):
            for j in range(i + 1):
                lower[i, j] = lower[i, j] - lower[step, i] * lower[step, j] / pivot
    typical = np.log(determinant).mean(axis=0) / (2 * count)
    if count == 1 or not lean:
        return typical
    return (1 - lean) * typical + lean * np.log(pivot).mean(axis=0) / 2


def worth_of_adding(network: Array, wells: Array) -> Array:
    """The share by which each of the wells would lower the network's typical error."""
    return fall(merit(network), merit(network + wells))


def worth_of_keeping(others: Array, wells: Array) -> Array:
    """The same for each well that is in the network already, against doing without it."""
    whole = others + wells.sum(axis=-1, keepdims=True)
    return fall(merit(whole - wells), merit(whole))


def fall(before: Array, after: Array) -> Array:
    """The share by which the typical error falls from one merit to another."""
    return np.maximum(-np.expm1(before - after), 0)
