"""A whole layer of hydrography, with its lakes, on the ground."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureSource, QgsRectangle
from shapely.geometry import Point

from ...core.arrays import Array
from ...core.errors import RiverwellError
from ...core.geometry.main_river import MainRiver, Watercourse
from ...core.listing import listed
from ...core.progress import Progress
from ...core.translation import tr
from ..plumbing.crs import wgs84
from ..plumbing.frame import Frame, transform_points, transformation
from ..plumbing.job import Job
from .geometries import geometries, typed_coordinates
from .layers import Layer
from .watercourses import is_path_in_water, is_seasonal, read_watercourses

MOST_FEATURES = 50_000  # that are read whole
_FAR_OFF = 20_000.0  # m; a site further from any water is a slip of the CRS
_AROUND_SITE = 0.25  # degrees of latitude, or about 28 km


@dataclass(frozen=True)
class Hydrography:
    frame: Frame
    layer: Layer  # RIVER; its features come first
    features: list[QgsFeature]
    courses: list[Watercourse]  # one for each feature
    site: Array | None

    @cached_property
    def seasonal(self) -> list[bool]:
        return [is_seasonal(feature) for feature in self.features]

    def attributes(self, at: int) -> list[Any]:
        """In the fields of RIVER, which a lake from another layer does not have."""
        own = at < len(self.layer.features)
        return self.features[at].attributes() if own else [None] * len(self.layer.fields)

    def paths_in_water(self, found: MainRiver) -> float:
        """The share of the main river that the map marks as a path through open water."""
        used = np.array(
            [
                course.geometry.length - left.length
                for course, left in zip(self.courses, found.others)
            ]
        )
        marked = [is_path_in_water(feature) for feature in self.features]
        return round(float(used @ marked / used.sum()), 2)


def read_hydrography(job: Job, progress: Progress) -> Hydrography:
    """RIVER, WATER_BODIES and SITE."""
    context, names = job.context.transformContext(), ["RIVER", "WATER_BODIES"]
    sources = [job.source(name) for name in names if job.given(name)]
    crs = sources[0].sourceCrs()
    typed = typed_coordinates(job, "SITE", crs) if job.given("SITE") else None
    layers = [Layer.read(source, _window(job, source, typed)) for source in sources]
    near = typed and transform_points(typed[0], transformation(typed[1], crs, context))
    frame = Frame.around(layers[0], context, near)
    courses = []
    for layer, share in progress.each(layers):
        if layer.features:
            courses += read_watercourses(
                layer, geometries(layer, frame, job.warn, share, repair=True)
            )
    features = [feature for layer in layers for feature in layer.features]
    dry = [
        str(feature.id())
        for feature, course in zip(features, courses)
        if feature.hasGeometry() and course.geometry.is_empty
    ]
    if all(course.geometry.is_empty for course in courses):
        raise RiverwellError(
            tr("The layer holds no open water."),
            tr("Choose a layer of rivers, as lines or polygons."),
        )
    if dry:
        job.info(tr("These features are not open water, and are left out: {ids}.", ids=listed(dry)))
    site = typed and frame.points(*typed)[0]
    if site is not None and not _is_near(site, courses):
        raise RiverwellError(
            tr("SITE is nowhere near the river “{layer}”.", layer=layers[0].name),
            tr("Choose a point beside the river, and check its CRS."),
        )
    return Hydrography(frame, layers[0], features, courses, site)


def _is_near(site: Array, courses: list[Watercourse]) -> bool:
    drawn = (course.geometry for course in courses if not course.geometry.is_empty)
    return bool(np.isfinite(site).all()) and any(
        one.distance(Point(site)) < _FAR_OFF for one in drawn
    )


def _window(job: Job, source: QgsFeatureSource, site: Any) -> QgsRectangle | None:
    """The part of a very large layer that is read."""
    if source.featureCount() <= MOST_FEATURES:
        return None
    if site is None:
        raise RiverwellError(
            tr(
                "“{layer}” has {count:,} features; the limit is {most:,}.",
                layer=source.sourceName(),
                count=source.featureCount(),
                most=MOST_FEATURES,
            ),
            tr("Give SITE, and only the waters around it will be read."),
        )
    context, globe = job.context.transformContext(), wgs84()
    centre = transform_points(site[0], transformation(site[1], globe, context))[0]
    half = _AROUND_SITE * np.array([1 / max(np.cos(np.radians(centre[1])), 0.1), 1])
    corners = centre + half * [(-1, -1), (1, -1), (1, 1), (-1, 1)]
    corners = transform_points(corners, transformation(globe, source.sourceCrs(), context))
    job.info(
        tr("“{layer}” is large, so only the part around SITE is read.", layer=source.sourceName())
    )
    return QgsRectangle(*corners.min(axis=0).tolist(), *corners.max(axis=0).tolist())
