"""Which wells a flood can be worked out for."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Mask
from ...core.errors import RiverwellError
from ...core.listing import listed
from ...core.responses.shape import Shape
from ...core.translation import tr
from .job import Job
from .wells import Wells


def wells_in_aquifer(job: Job, wells: Wells, shape: Shape) -> Mask:
    """The others are named in a warning, or in an error if there are none but them."""
    usable = wells.usable
    usable[usable] = shape.contains(wells.points[usable])
    outside = tr("The well lies in the river or outside the aquifer. Check its position.")
    by_reason: dict[str, list[str]] = {}
    for row in np.flatnonzero(~usable):
        by_reason.setdefault(wells.problems[row] or outside, []).append(wells.ids[row])
    notes = [f"{listed(names)}: {reason}" for reason, names in by_reason.items()]
    if not usable.any():
        raise RiverwellError(
            tr("No well in “{layer}” can be used.", layer=wells.name), " ".join(notes)
        )
    for note in notes:
        job.warn(note)
    return usable
