"""The plot of one imported record, with its gaps and its flagged readings."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.arrays import Array, IndexArray
from ...core.records.record import Clock
from ...core.records.series import Flag, Series
from ...core.records.summary import find_gaps
from ...core.translation import tr
from .plots import outline_of, time_axis

_MOST_GAPS_SHADED = 200
_MOST_WITH_DOTS = 300  # readings
_MOST_SPARSE = 1000
_LINE, _GAP = "#0072b2", "#d9d9d9"
_MARKS = {
    Flag.OUT_OF_WATER: ("v", "#d55e00"),
    Flag.SPIKE: ("^", "#cc79a7"),
    Flag.CONFLICT: ("D", "#e69f00"),
    Flag.NO_BAROMETER: ("|", "#009e73"),
    Flag.SUSPECT: ("x", "#000000"),
}


def draw_series(series: Series, clock: Clock, figure: Any) -> None:
    axes = figure.add_subplot()
    place = time_axis(axes, clock, float(np.ptp(series.time)))
    times = np.unique(series.time)
    gaps = find_gaps(times)
    gaps = gaps[np.argsort(-np.diff(times)[gaps])][:_MOST_GAPS_SHADED]
    trusted = np.flatnonzero(series.flags == Flag.NONE)
    shown = trusted[_worth_drawing(series.time[trusted], series.value[trusted])]
    time, value = series.time[shown], series.value[shown]
    # No line is drawn across a gap.
    middles = np.sort(times[gaps] + times[gaps + 1]) / 2
    breaks = np.searchsorted(time, middles)
    axes.plot(
        place(np.insert(time, breaks, middles)),
        np.insert(value, breaks, np.nan),
        ".-" if len(shown) <= _MOST_WITH_DOTS else "-",
        color=_LINE,
        linewidth=1,
        markersize=4,
    )
    alone = breaks[:-1][np.diff(breaks) == 1]  # which no line would show
    axes.plot(place(time[alone]), value[alone], ".", color=_LINE, markersize=4)
    for order, gap in enumerate(gaps):
        label = None if order else tr("gap")
        axes.axvspan(*place(times[gap : gap + 2]), color=_GAP, label=label, zorder=0)
    for flag, (marker, colour) in _MARKS.items():
        own = np.flatnonzero(series.flags == flag)
        if not len(own):
            continue
        own = own[outline_of(np.nan_to_num(series.value[own]))]
        style = {"marker": marker, "color": colour, "linestyle": "", "label": flag.meaning}
        if flag is Flag.NO_BAROMETER:  # which has no level, and so goes along the foot
            style["transform"] = axes.get_xaxis_transform()
        axes.plot(place(series.time[own]), np.nan_to_num(series.value[own], nan=0.04), **style)
    axes.ticklabel_format(axis="y", useOffset=False)
    axes.set_ylabel(tr("Depth to water (m)") if series.header.is_depth else tr("Level (m)"))
    if series.header.is_depth:
        axes.invert_yaxis()
    if len(gaps) or series.flags.any():
        axes.legend(
            loc="lower left", bbox_to_anchor=(0, 1), ncol=3, frameon=False, fontsize="small"
        )


def _worth_drawing(time: Array, value: Array) -> IndexArray:
    """The outline, and all of any stretch that is sparse, such as early readings by hand."""
    steps = np.diff(time, prepend=-np.inf, append=np.inf)
    is_sparse = np.maximum(steps[:-1], steps[1:]) > steps[1:-1].sum() / _MOST_SPARSE
    return np.union1d(outline_of(value), np.flatnonzero(is_sparse))
