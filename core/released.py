"""Names that a release made public, and that have since moved or been renamed."""

from __future__ import annotations

from typing import Any, Callable

# By module: the released name, and where its object is now. Paths are below `core`.
_ALIASES = {
    "floodwave.least_squares": {
        "LEAST_DIFFUSIVITY": "model.river_stage.LEAST_DIFFUSIVITY",
        "MOST_DIFFUSIVITY": "model.river_stage.MOST_DIFFUSIVITY",
        "MOST_RESISTANCE": "model.river_stage.MOST_RESISTANCE",
        "storativity_parameter": "model.river_stage.storativity_parameter",
    },
    "floodwave.model": {
        "WellModel": "floodwave.model.FloodRecord",
        "aquifer_of": "released_forms.aquifer_of",
    },
    "floodwave.options": {"Method": "floodwave.options.FloodMethod"},
    "pumping.layout": {"REACH": "model.pumped.REACH"},
    "pumping.model": {"WellModel": "pumping.model.DrawdownRecord"},
    "pumping.options": {"Method": "pumping.options.PumpingMethod"},
    "records.layout": {"Layout": "records.layout.TableLayout"},
    "records.series": {"Readings": "records.series.TableReadings"},
    "records.units": {"Quantity": "records.units.Dimension"},
    "responses.observation_well": {"well_response": "model.river_stage.well_response"},
    "responses.pumped_well": {"PumpedWell": "released_forms.PumpedWell"},
    "siting.experiment": {"both_known": "released_forms.both_known"},
}


def find(path: str) -> Any:
    """The object at a dotted path below `core`."""
    module, _, name = f"{__package__}.{path}".rpartition(".")
    # QGIS would not see an import through importlib, and would keep old code after an upgrade.
    return getattr(__import__(module, fromlist=[name]), name)


def aliases(module: str) -> Callable[[str], Any]:
    """A module's `__getattr__`, which finds its released names."""
    moved = _ALIASES[module[len(f"{__package__}.") :]]

    def look_up(name: str) -> Any:
        if name not in moved:
            raise AttributeError(f"module {module!r} has no attribute {name!r}")
        return find(moved[name])

    return look_up
