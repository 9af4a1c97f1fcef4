"""From the panel's values to core's explorer, read just as the algorithms read theirs."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingParameterPoint,
    QgsReferencedPointXY,
    QgsVectorLayer,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...algorithms.inputs.flood_design import flood_plan_parameters, read_flood_plan
from ...algorithms.inputs.site import read_site, river_parameters
from ...algorithms.inputs.siting_inputs import siting_parameters
from ...algorithms.inputs.usable_wells import wells_in_aquifer
from ...algorithms.inputs.wells import read_wells
from ...algorithms.plumbing.algorithm import Algorithm
from ...algorithms.plumbing.frame import Frame
from ...algorithms.plumbing.job import Job
from ...core.arrays import Array
from ...core.errors import RiverwellError
from ...core.progress import Progress
from ...core.siting.explorer import Explorer, Spot
from ...core.translation import tr
from .background import Snapshot, Work


class Inputs(Algorithm):
    """Never run: it holds the panel's parameters, with the dialogs' labels, help and defaults."""

    identifier = "explorer"

    def __init__(self) -> None:
        super().__init__()
        self.initAlgorithm()

    def define(self) -> list[Parameter]:
        existing = [one for one in siting_parameters() if one.name() == "EXISTING"]
        spot = QgsProcessingParameterPoint("SITE")
        return [*river_parameters(), *flood_plan_parameters(), *existing, spot]


@dataclass(frozen=True)
class Solution:
    frame: Frame
    explorer: Explorer
    warnings: tuple[str, ...]  # about the inputs

    def covers(self, place: QgsReferencedPointXY) -> bool:
        return self.explorer.covers(_ground(self.frame, place))

    def at(self, place: QgsReferencedPointXY) -> Spot:
        return self.explorer.at(_ground(self.frame, place))


def solving(
    values: dict[str, Any], place: QgsReferencedPointXY, transforms: QgsCoordinateTransformContext
) -> Work:
    """Work that gives the `Solution` around a place. It keeps no layer of the project's."""
    parameters = {name: _detached(name, value) for name, value in values.items()}

    def solve(progress: Progress) -> Solution:
        context = QgsProcessingContext()
        context.setTransformContext(transforms)
        job = _PanelJob(Inputs(), {**parameters, "SITE": place}, context, QgsProcessingFeedback())
        job.progress = progress
        site, existing = read_site(job, near="SITE"), None
        plan = read_flood_plan(job, site)
        if job.given("EXISTING"):
            wells = read_wells(job, site.frame, "EXISTING")
            existing = wells.points[wells_in_aquifer(job, wells, site.shape)]
        centre = _ground(site.frame, place)
        if np.isnan(centre).any():
            raise RiverwellError(
                tr("This spot cannot be placed beside the river."),
                tr("Check the project's CRS, and click near the river."),
            )
        return Solution(site.frame, Explorer(plan, centre, existing, progress), tuple(job.warnings))

    return solve


class _PanelJob(Job):
    def source(self, name: str) -> Any:
        return self.parameters[name]


def _detached(name: str, value: Any) -> Any:
    if not isinstance(value, QgsVectorLayer):
        return value
    if name != "STAGE":
        return Snapshot(value)
    return value.clone()  # the reader of tables wants a layer, to find the file behind it


def _ground(frame: Frame, place: QgsReferencedPointXY) -> Array:
    """A map with no CRS draws each layer in its own coordinates."""
    crs = place.crs() if place.crs().isValid() else frame.anchor
    return frame.points(np.array([(place.x(), place.y())]), crs)[0]
