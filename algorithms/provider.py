"""The Processing provider."""

from __future__ import annotations

import importlib
import pkgutil
from pathlib import Path

from qgis.core import QgsProcessingProvider

from .adapters.algorithm import Algorithm


def all_algorithms() -> list[Algorithm]:
    """One of each algorithm defined in a module beside this one, in working order."""
    found = []
    for entry in pkgutil.iter_modules([str(Path(__file__).parent)]):
        module = importlib.import_module(f".{entry.name}", __package__)
        found += [
            kind()
            for kind in vars(module).values()
            if isinstance(kind, type)
            and issubclass(kind, Algorithm)
            and kind.__module__ == module.__name__
        ]
    return sorted(found, key=lambda algorithm: (algorithm.step.value, algorithm.position))


class RiverwellProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "riverwell"

    def name(self) -> str:
        return "Riverwell"

    def loadAlgorithms(self) -> None:
        for algorithm in all_algorithms():
            self.addAlgorithm(algorithm)
