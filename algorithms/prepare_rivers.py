"""The main river and the other waters, from a layer of hydrography as it was downloaded."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsProcessing, QgsProcessingParameterPoint, QgsWkbTypes
from qgis.core import QgsProcessingParameterDefinition as Parameter
from shapely.geometry import MultiLineString, MultiPolygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

from ..core.geometry.course import SAME_END
from ..core.geometry.main_river import MainRiver, Watercourse, main_river
from ..core.geometry.parts import parts, paths
from ..core.geometry.river import River
from ..core.listing import listed
from ..core.plotting.colours import BLUE, PALE_BLUE, SKY_BLUE
from ..core.translation import tr
from .inputs.hydrography import Hydrography, read_hydrography
from .outputs.styles import flow_lines, plain_areas, plain_lines
from .plumbing.algorithm import Algorithm, Step
from .plumbing.features import Column, Features
from .plumbing.job import Job
from .plumbing.parameters import LINES, POLYGONS, advanced, explained, layer, number, vector_output

_NARROW = 2.0  # m; the width of a line that has to be written among polygons


class PrepareRivers(Algorithm):
    identifier = "preparerivers"
    step = Step.PREPARE
    position = 1

    def displayName(self) -> str:
        return tr("Find the main river")

    def summary(self) -> str:
        return tr(
            "Takes a whole layer of rivers, streams and ditches, such as NHD or OpenStreetMap, and "
            "splits it into the main river, joined and drawn downstream, and the other waters. "
            "Use the first as the river in the other tools, and the second as their other "
            "waters.\n\n"
            "It goes by names, kinds and drainage areas where the layer has them, and otherwise by "
            "the longest way through the network. The log says what was chosen. If that is not "
            "your river, click on the one that is."
        )

    def define(self) -> list[Parameter]:
        anything = QgsProcessing.SourceType.TypeVectorAnyGeometry
        return [
            layer(
                "RIVER",
                tr("Rivers, streams and ditches"),
                tr("Lines or polygons, in any CRS, with or without attributes."),
                LINES,
                POLYGONS,
            ),
            layer(
                "WATER_BODIES",
                tr("Lakes and wide rivers"),
                tr(
                    "Polygons. Those that the river runs through become part of it, and the "
                    "results are then polygons. Without them, a site may fall in a lake."
                ),
                POLYGONS,
                optional=True,
            ),
            explained(
                QgsProcessingParameterPoint("SITE", tr("Site"), optional=True),
                tr(
                    "Click on the river that you mean, or on your land beside it. Leave it empty "
                    "for the largest river in the layer."
                ),
            ),
            *advanced(
                number(
                    "RIVER_WIDTH",
                    tr("River width (m)"),
                    tr("Used only with polygons, for the stretches that are drawn as a line."),
                    0.0,
                    decimals=1,
                )
            ),
            vector_output(
                "OUTPUT",
                tr("Main river"),
                tr("A line drawn downstream; or the water itself, if there are polygons on it."),
                anything,
            ),
            vector_output(
                "OTHERS",
                tr("Other waters"),
                tr("All the rest, with their fields, their kind and whether they dry up."),
                anything,
            ),
            vector_output(
                "CENTRELINE",
                tr("Main river's line"),
                tr("The line through its lakes, drawn downstream, for sides and chainages."),
                LINES,
                by_default=False,
            ),
        ]

    def execute(self, job: Job) -> None:
        source = read_hydrography(job, job.progress.part(0, 0.4))
        found = main_river(source.courses, source.site, job.progress.part(0.4, 0.9))
        _describe(job, source, found)
        lines = _main(source, found, [found.line, *found.channels] if found.line else [])
        job.outputs.features("CENTRELINE", lines, flow_lines)
        if found.water is None:
            job.outputs.features("OUTPUT", lines, flow_lines)
        else:
            shapes = [found.water, *([found.line] if found.line else []), *found.channels]
            water = River(shapes, job.number("RIVER_WIDTH") or _NARROW).water
            main = _main(source, found, [MultiPolygon(list(parts(water)))])
            job.outputs.features("OUTPUT", main, plain_areas(PALE_BLUE, BLUE))
        if job.outputs.wanted("OTHERS"):
            _write_others(job, source, found.others)


def _describe(job: Job, source: Hydrography, found: MainRiver) -> None:
    name = listed(found.names) or tr("a river with no name")
    if found.line is None:
        job.info(tr("The main river is the water of {name}.", name=name))
    else:
        head, mouth = paths(found.line)[0][[0, -1]]
        job.info(
            tr(
                "The main river is {name}: {length:.1f} km, from {head} down to {mouth}.",
                name=name,
                length=found.line.length / 1000,
                head=source.frame.where(head),
                mouth=source.frame.where(mouth),
            )
        )
        if not found.is_direction_sure:
            job.warn(
                tr(
                    "The lines are not drawn one way, so which end is downstream is a guess. If "
                    "it is wrong, run Reverse line direction on the result."
                )
            )
    if found.longest_gap > SAME_END:
        job.info(
            tr(
                "Gaps of up to {length:.0f} m are closed by straight lines.",
                length=found.longest_gap,
            )
        )
    if found.channels:
        job.info(
            tr(
                "Side channels and detached reaches of the same name: {count}.",
                count=len(found.channels),
            )
        )
    if found.rival is not None:
        rival = found.rival
        other = {"name": rival.name or tr("a line with no name"), "length": rival.length / 1000}
        job.info(
            tr("The next largest is {name} ({length:.1f} km). Click on it to choose it.", **other)
            if rival.distance is None
            else tr(
                "A smaller one is nearer: {name} ({length:.1f} km), {distance:.0f} m from the "
                "site. Click on it to choose it.",
                distance=rival.distance,
                **other,
            )
        )
    if found.water is None and found.line is not None and source.paths_in_water(found):
        job.warn(
            tr(
                "{share:.0%} of this river is drawn as a path through a lake or a wide channel, "
                "whose banks are not in the layer. Give their polygons as WATER_BODIES, or give "
                "the other tools a RIVER_WIDTH; otherwise a site may fall in the water.",
                share=source.paths_in_water(found),
            )
        )


def _main(source: Hydrography, found: MainRiver, shapes: Sequence[BaseGeometry]) -> Features:
    is_area = any(shape.area for shape in shapes)
    name = " / ".join(found.names) or None
    lengths = (
        [found.line.length if found.line else np.nan] if is_area else [one.length for one in shapes]
    )
    return Features(
        [Column("name", tr("Name"), str), Column("length_m", tr("Length (m)"))],
        [(name, length) for length in lengths],
        [source.frame.layer_geometry(shape, source.layer.crs) for shape in shapes],
        QgsWkbTypes.Type.MultiPolygon if is_area else QgsWkbTypes.Type.LineString,
        source.layer.crs,
    )


def _write_others(job: Job, source: Hydrography, left: Sequence[BaseGeometry]) -> None:
    """A layer holds one kind of geometry, so among polygons a line becomes a narrow one."""
    kept = [at for at, shape in enumerate(left) if not shape.is_empty]
    as_areas = any(left[at].area for at in kept)

    def drawn(shape: BaseGeometry) -> BaseGeometry:
        if not as_areas:
            return MultiLineString(list(parts(shape)))
        pieces = [one if one.area else one.buffer(_NARROW / 2, 1) for one in parts(shape)]
        return MultiPolygon(list(parts(unary_union(pieces))))

    def row(at: int, course: Watercourse) -> list[object]:
        return [
            *source.attributes(at),
            course.name or None,
            course.kind.value,
            int(source.seasonal[at]),
        ]

    features = Features(
        [
            Column("water", tr("Name"), str),
            Column("kind", tr("Kind of water"), str),
            Column("seasonal", tr("Intermittent: 1 if the map says so"), int),
        ],
        [row(at, source.courses[at]) for at in kept],
        [source.frame.layer_geometry(drawn(left[at]), source.layer.crs) for at in kept],
        QgsWkbTypes.Type.MultiPolygon if as_areas else QgsWkbTypes.Type.MultiLineString,
        source.layer.crs,
        source.layer.fields,
    )
    style = plain_areas("#deebf7", SKY_BLUE) if as_areas else plain_lines(SKY_BLUE, 0.4)
    job.outputs.features("OTHERS", features, style)
    job.info(tr("{count:,} features are other waters.", count=len(kept)))
    seasonal = sum(source.seasonal[at] for at in kept)
    if seasonal:
        job.warn(
            tr(
                "The map says that {count:,} of the other waters dry up. A dry ditch does not hold "
                "the water table: to leave them out, filter the layer by seasonal = 0.",
                count=seasonal,
            )
        )
