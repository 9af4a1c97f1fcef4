"""What the maps of a river's influence share: their grid, their tiles and their warnings."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Callable

import numpy as np

from ...core.mapping.fields import Values
from ...core.progress import Progress
from ...core.responses.shape import Bounds
from ...core.translation import tr
from .grid import Grid
from .job import Job
from .rasters import write_solved
from .site import Site

_TILE = 60.0  # diffusion lengths
_CAUTION_POINTS = 4000


def write_map(
    job: Job,
    site: Site,
    grid: Grid,
    paths: Sequence[Path | None],
    solve: Callable[[Bounds, Progress], Values],
    length: float,
    resistance: float,
    progress: Progress,
) -> None:
    """`length` is the diffusion length √(Dt) that sets the map's scale."""
    shape = site.shape
    tile = np.inf if shape.by_distance_alone else _TILE * length
    write_solved(paths, grid, solve, tile, progress)
    points = grid.coarsened(_CAUTION_POINTS).points()
    if not shape.contains(points).any():
        job.warn(tr("The map lies in the water or outside the aquifer. Check EXTENT."))
    for caution in shape.cautions(points, length, resistance):
        job.warn(caution)
