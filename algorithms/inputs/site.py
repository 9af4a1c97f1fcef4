"""The parameters that describe the river and the aquifer's shape."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsProcessingParameterDefinition,
)

from ...core.arrays import Array
from ...core.errors import RiverwellError
from ...core.geometry.outline import SLIVER, reaching_the_bank
from ...core.geometry.river import River
from ...core.geometry.shallow import ShallowRiver
from ...core.listing import listed
from ...core.responses.mapped.linework import CONTACT
from ...core.responses.shape import Shape
from ...core.translation import tr
from ..plumbing.frame import Frame, transform_points, transformation
from ..plumbing.job import Job
from ..plumbing.parameters import LINES, POLYGONS, added, advanced, choice, layer, number
from .geometries import Warn, area_of, geometries, typed_coordinates
from .layers import Layer
from .watercourses import name_of
from .waters import read_barriers, read_conductances, read_others, water_parameters
from .wells import read_wells

_NOTABLE_SAG = 1.0  # m
_MOST_NAMED = 30  # lines
_NETWORK = 3  # watercourses; two are a confluence, or both banks


def river_parameters(optional: bool = False) -> list[QgsProcessingParameterDefinition]:
    return [
        layer(
            "RIVER",
            tr("River"),
            tr(
                "Lines or polygons, in any CRS. A line is the bank, unless you give a width; a "
                "polygon is the water. Map the river well beyond the site, and draw lines "
                "downstream."
            ),
            LINES,
            POLYGONS,
            optional=optional,
        ),
        number(
            "RIVER_WIDTH",
            tr("River width (m)"),
            tr("If the lines are centrelines, the width from bank to bank. Otherwise 0."),
            0.0,
            decimals=1,
        ),
    ]


def shape_parameters() -> list[QgsProcessingParameterDefinition]:
    model = choice(
        "RIVER_MODEL",
        tr("River model"),
        tr(
            "As mapped, every bank acts, as it does inside a bend. The straight model is the "
            "textbook's, and is wrong near bends, confluences and other waters."
        ),
        [tr("As mapped"), tr("Straight, by nearest distance")],
    )
    outline = layer(
        "AQUIFER",
        tr("Aquifer outline"),
        tr(
            "Polygons whose edge is a no-flow boundary, such as the foot of the valley's walls. "
            "Without them the aquifer has no edge."
        ),
        POLYGONS,
        optional=True,
    )
    return [*advanced(added(model), outline), *water_parameters()]


@dataclass(frozen=True)
class Site:
    frame: Frame
    shape: Shape
    layer: Layer  # the river's; its features and the river's are in the same order

    @classmethod
    def build(
        cls,
        river: Layer,
        context: QgsCoordinateTransformContext,
        warn: Warn,
        *,
        width: float = 0.0,
        outline: Layer | None = None,
        as_mapped: bool = True,
        near: Array | None = None,
        conductance: Array | None = None,
    ) -> Site:
        """A `conductance` for each feature, if only NaN, makes the river a shallow one."""
        frame = Frame.around(river, context, near)
        water = River(geometries(river, frame, warn), width, frame.where)
        if conductance is not None:
            water = ShallowRiver.of(water, conductance)
        if width and not water.lines:
            warn(tr("RIVER_WIDTH is not used: the river's polygons have their own width."))
        if water.branches >= _NETWORK:
            warn(
                tr(
                    "“{layer}” is a network of about {count:,} watercourses, and all of it is "
                    "taken to be the river, and to flood together. If only the main river does, "
                    "run “Find the main river” (preparerivers) first, and give the rest as "
                    "OTHER_WATERS.",
                    layer=river.name,
                    count=water.branches,
                )
            )
        sag = _sag(water, frame, river.crs)
        if sag > _NOTABLE_SAG:
            warn(
                tr(
                    "The river has segments so long that the shortest line on the ground, which "
                    "is used, lies up to {distance:.0f} m from the line drawn in its CRS. "
                    "Add vertices near the site.",
                    distance=sag,
                )
            )
        area = None if outline is None else area_of(outline, frame, warn)
        mended = reaching_the_bank(area, water.water) if area is not None and as_mapped else None
        if mended is not None:
            area = mended
            warn(
                tr(
                    "In places the aquifer's outline stops less than {gap:g} m short of the bank. "
                    "It is taken to reach it there.",
                    gap=SLIVER,
                )
            )
        if outline is not None and as_mapped and water.water.distance(area) > CONTACT:
            raise RiverwellError(
                tr("The aquifer “{layer}” does not touch the river.", layer=outline.name),
                tr("Draw it up to the bank or across the river, and check both layers' CRSs."),
            )
        return cls(frame, Shape(water, area, as_mapped), river)

    @property
    def river(self) -> River:
        return self.shape.river

    @property
    def is_network(self) -> bool:
        return self.river.branches >= _NETWORK

    def lines_relied_on(self, names: Sequence[str], points: Array) -> list[str]:
        """Warnings, since in a network the nearest line may be a ditch that no flood enters."""
        placed = np.flatnonzero(np.isfinite(points[:, 0]))
        if not self.is_network or not len(placed):
            return []
        relying: dict[int, list[str]] = {}
        for well, feature in zip(
            placed.tolist(), self.river.nearest(points[placed]).feature.tolist()
        ):
            relying.setdefault(feature, []).append(names[well])
        return [
            tr(
                "{sites}: the nearest water is feature {feature} of “{layer}” ({name}). Check "
                "that it is the river that you mean.",
                sites=listed(own),
                feature=self.layer.features[index].id(),
                layer=self.name,
                name=name_of(self.layer.features[index]) or tr("no name"),
            )
            for index, own in list(relying.items())[:_MOST_NAMED]
        ]

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        return self.layer.crs

    @property
    def name(self) -> str:
        return self.layer.name


def read_site(job: Job, near: str | None = None, for_drawdown: bool = False) -> Site:
    """`near` names the layer, point or extent parameter that says where the work is, which
    matters only for a river hundreds of kilometres long. A drawdown has images for barriers."""
    river = Layer.read(job.source("RIVER"))
    site = Site.build(
        river,
        job.context.transformContext(),
        job.warn,
        width=job.optional_number("RIVER_WIDTH") or 0.0,
        outline=Layer.read(job.source("AQUIFER")) if job.given("AQUIFER") else None,
        as_mapped=is_as_mapped(job),
        near=_whereabouts(job, near, river.crs) if near and job.given(near) else None,
        conductance=read_conductances(job, river),
    )
    if near in ("WELLS", "PUMPING_WELLS") and site.is_network:
        wells = read_wells(job, site.frame, near, unique=False)
        for warning in site.lines_relied_on(wells.ids, wells.points):
            job.warn(warning)
    others, barriers = read_others(job, site.frame), read_barriers(job, site.frame)
    if (others or barriers) and not site.shape.as_mapped and not for_drawdown:
        job.warn(tr("The straight RIVER_MODEL takes no account of OTHER_WATERS or BARRIERS."))
    return replace(site, shape=replace(site.shape, others=others, barriers=barriers))


def is_as_mapped(job: Job) -> bool:
    return not job.given("RIVER_MODEL") or job.choice("RIVER_MODEL") == 0


def _whereabouts(job: Job, name: str, target: QgsCoordinateReferenceSystem) -> Array:
    if job.algorithm.parameterDefinition(name).type() in ("point", "extent"):
        coordinates, crs = typed_coordinates(job, name, target)
    else:
        source = Layer.read(job.source(name))
        coordinates, crs = source.sample(), source.crs
    return transform_points(
        coordinates, transformation(crs, target, job.context.transformContext())
    )


def _sag(river: River, frame: Frame, crs: QgsCoordinateReferenceSystem) -> float:
    """How far the longest segments' middles lie from where the layer's CRS draws them."""
    segments = river.segments
    longest = np.argsort(segments.length)[-20:]
    start, end = segments.start[longest], segments.end[longest]
    first, last = frame.coordinates(start, crs), frame.coordinates(end, crs)
    offset = frame.points((first + last) / 2, crs) - start
    sag = np.abs(np.sum(offset * segments.direction[longest, ::-1] * [1, -1], axis=1))
    # More than the length itself is a segment across the 180th meridian.
    return float(sag[np.hypot(*offset.T) < segments.length[longest]].max(initial=0))
