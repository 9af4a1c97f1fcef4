"""Each well's distance to the bank, its side and its chainage."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsWkbTypes
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..core.arrays import Array
from ..core.listing import listed
from ..core.translation import tr
from .inputs.site import Site, read_site, river_parameters
from .inputs.wells import Wells, read_wells, well_parameters
from .outputs.sites import distance_column
from .outputs.styles import labelled_points, plain_lines
from .plumbing.algorithm import Algorithm, Step
from .plumbing.features import Column, Features
from .plumbing.job import Job
from .plumbing.parameters import LINES, POINTS, vector_output

_BLOCK = 10_000  # wells between looks at the Cancel button
_SIDES = {1: "left", -1: "right"}


class RiverDistances(Algorithm):
    identifier = "riverdistances"
    step = Step.PREPARE
    position = 3

    def displayName(self) -> str:
        return tr("Distances from wells to the river")

    def summary(self) -> str:
        return tr(
            "Measures each well's distance on the ground to the nearest bank, whatever the layers' "
            "CRSs. It also gives the side, left or right looking downstream, and the chainage from "
            "the head of the mapped river.\n\n"
            "Lines are taken to be drawn downstream. A polygon is taken to flow from its western "
            "end, or from its northern end if it runs more north and south."
        )

    def define(self) -> list[Parameter]:
        return [
            *river_parameters(),
            *well_parameters(radius=False),
            vector_output(
                "OUTPUT",
                tr("Wells with distances"),
                tr("The wells with all their fields, and dist_m, side and chain_m."),
                POINTS,
            ),
            vector_output(
                "LINES",
                tr("Lines to the bank"),
                tr("From each well to the nearest point of the bank."),
                LINES,
                by_default=False,
            ),
        ]

    def execute(self, job: Job) -> None:
        site = read_site(job, near="WELLS")
        wells = read_wells(job, site.frame, unique=False)
        rows, feet = _measure(job, site, wells)

        columns = [
            distance_column(),
            Column("side", tr("Side, looking downstream"), str),
            Column("chain_m", tr("Chainage (m)")),
        ]
        is_replaced = (wells.id_field or "").casefold() in ("dist_m", "side", "chain_m")
        name = "" if is_replaced else wells.id_field or ""
        style = labelled_points("""round("dist_m") || ' m'""", name=name)
        job.outputs.features("OUTPUT", wells.with_columns(columns, rows), style)
        if job.outputs.wanted("LINES"):
            lines = _lines(site, wells, feet, columns, rows)
            job.outputs.features("LINES", lines, plain_lines(dashes="dash"))


def _measure(job: Job, site: Site, wells: Wells) -> tuple[list[tuple[Any, ...]], Array]:
    """Each well's row, and its nearest point of the bank."""
    rows: list[tuple[Any, ...]] = [(None, None, None)] * len(wells.ids)
    feet, wet = np.full_like(wells.points, np.nan), []
    usable = np.flatnonzero(wells.usable)
    for first, _ in job.progress.part(0.2, 0.9).each(range(0, len(usable), _BLOCK)):
        block = usable[first : first + _BLOCK]
        nearest = site.river.nearest(wells.points[block])
        feet[block] = nearest.foot
        distance = site.frame.geodesic(wells.points[block], nearest.foot) * (nearest.distance > 0)
        sides = map(_SIDES.get, nearest.side.tolist())
        for index, row in zip(block, zip(distance.tolist(), sides, nearest.chainage.tolist())):
            rows[index] = row
        wet += [wells.ids[index] for index in block[nearest.in_water]]
    if wet:
        job.warn(
            tr("These wells lie in the water, so their distance is 0: {ids}.", ids=listed(wet))
        )
    for problem in dict.fromkeys(filter(None, wells.problems)):
        ids = [well for well, own in zip(wells.ids, wells.problems) if own == problem]
        job.warn(tr("No distance for {ids}. {problem}", ids=listed(ids), problem=problem))
    return rows, feet


def _lines(
    site: Site, wells: Wells, feet: Array, columns: list[Column], rows: list[tuple[Any, ...]]
) -> Features:
    usable = np.flatnonzero(wells.usable)
    ends = [site.frame.coordinates(points[usable], wells.crs) for points in (wells.points, feet)]
    return Features(
        [Column("well", tr("Well"), str), *columns],
        [(wells.ids[index], *rows[index]) for index in usable],
        (QgsGeometry(QgsLineString(x, y)) for x, y in np.stack(ends, axis=2).tolist()),
        QgsWkbTypes.Type.LineString,
        wells.crs,
    )
