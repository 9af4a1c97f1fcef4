"""Rivers and barriers whose drawing stops so near a pumped well that the drawdown goes round."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..geometry.boundaries import Boundaries
from ..geometry.parts import inside
from ..geometry.river import River
from ..responses.mapped.pump import PumpMesh
from ..translation import tr

_MATTERS = 20.0  # times the river's effective distance: less than 2% of the flow is beyond
_MEETS = 10.0  # m from another boundary, within which an end is not loose


def loose_ends(drawn: Boundaries, mesh: PumpMesh, reach: float, extra: float) -> list[str]:
    """A caution for the nearest end of each, within `reach` (m). `extra` is the river's R."""

    def nearest_end(lines: River, within: float) -> list[str]:
        ends = _loose(drawn, lines)
        away = np.hypot(*(ends - mesh.well).T)
        nearest = ends[np.argsort(away)[: int((away < within).any())]]
        return [lines.where(end) for end in nearest if extra or mesh.is_felt(end)]

    found = []
    if drawn.river and (drawn.outline is not None or not drawn.river.is_straight_line):
        near = _MATTERS * (drawn.river.nearest(mesh.well).distance[0] + extra)
        found += [
            tr(
                "The mapped river ends within reach of the pumping, at {place}. If it really runs "
                "on, the drawdown is too large: map more of it.",
                place=place,
            )
            for place in nearest_end(drawn.river, min(reach, near))
        ]
    if drawn.barriers:
        found += [
            tr(
                "A barrier ends within reach of the pumping, at {place}, and the drawdown goes "
                "round it. If it really runs on, map more of it.",
                place=place,
            )
            for place in nearest_end(drawn.barriers, reach)
        ]
    return found


def _loose(drawn: Boundaries, lines: River) -> Array:
    """The ends that meet no other boundary."""
    ends, apart = lines.ends, _MEETS + lines.width
    for other in (drawn.river, drawn.barriers, drawn.others):
        if other and other is not lines and len(ends):
            ends = ends[other.nearest(ends).distance > apart]
    if drawn.outline is not None and len(ends):
        ends = ends[inside(drawn.outline.buffer(-apart), ends)]
    return ends
