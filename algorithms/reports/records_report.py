"""What an import read: each record plotted, and how its table was understood."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from ...core.arrays import Array, IndexArray
from ...core.records.record import Clock, RecordSet
from ...core.records.series import Flag, Series, TableReadings
from ...core.records.summary import find_gaps, format_duration, format_instant, usual_interval
from ...core.translation import tr
from ..plumbing.job import Job
from .plots import outline_of, time_axis
from .report import Report

_MOST_PLOTS = 60
_MOST_GAPS_LISTED = 5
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


def write_records_report(job: Job, readings: TableReadings, barometer: RecordSet | None) -> None:
    report = Report(tr("Imported records"))
    report.bullets(job.warnings, warning=True)
    report.table(
        [
            tr("Well"),
            tr("Readings"),
            tr("From"),
            tr("To"),
            tr("Range (m)"),
            tr("Gaps"),
            tr("Flagged"),
        ],
        (_overview(series, readings.clock) for series in readings.series),
    )
    if barometer is not None:
        report.paragraph(
            tr(
                "The barometer “{name}” is subtracted, so each level is the height of water above "
                "its sensor.",
                name=barometer.records[0].name,
            )
        )
    if len(readings.series) > _MOST_PLOTS:
        report.paragraph(
            tr(
                "Only the first {count} records are plotted. Import fewer to see the others.",
                count=_MOST_PLOTS,
            )
        )
    for place, series in enumerate(readings.series):
        job.progress.check()
        report.heading(series.name)
        if len(series.time) and place < _MOST_PLOTS:
            report.figure(partial(_draw, series, readings.clock), _caption(series), height=2.8)
        report.bullets(_findings(series, readings.clock))
        report.table([tr("File"), tr("Column"), tr("Unit"), tr("Time zone")], _origins(series))
    report.finish(job)


def _overview(series: Series, clock: Clock) -> list[str]:
    if not len(series.time):
        return [series.name, "0", *"–––––"]
    trusted = series.value[series.flags == Flag.NONE]
    return [
        series.name,
        f"{len(series.time):,}",
        format_instant(series.time[0], clock),
        format_instant(series.time[-1], clock),
        f"{np.ptp(trusted):.3f}" if len(trusted) else "–",
        f"{len(find_gaps(np.unique(series.time))):,}",
        f"{np.count_nonzero(series.flags):,}",
    ]


def _caption(series: Series) -> str:
    if series.header.is_depth:
        return tr("“{well}” is a depth to water, drawn downward.", well=series.name)
    return tr("“{well}”, as imported.", well=series.name)


def _findings(series: Series, clock: Clock) -> Iterator[str]:
    times = np.unique(series.time)
    interval, gaps, steps = usual_interval(times), find_gaps(times), np.diff(times)
    if interval is not None:
        yield tr("The interval is {interval}.", interval=format_duration(interval))
    longest = np.sort(gaps[np.argsort(-steps[gaps], kind="stable")][:_MOST_GAPS_LISTED])
    for gap in longest:
        yield tr(
            "A gap of {length} follows {start}.",
            length=format_duration(steps[gap]),
            start=format_instant(times[gap], clock),
        )
    if len(gaps) > len(longest):
        yield tr("Other gaps, none of them longer: {count}.", count=len(gaps) - len(longest))
    if series.flags.any():
        yield tr("Flagged, and left out of fits: {reasons}.", reasons=series.flag_counts())


def _origins(series: Series) -> Iterator[list[str]]:
    for origin in series.origins:
        yield [
            f"{origin.source} ({origin.format or tr('plain table')})",
            f"“{origin.header.text or series.channel}”: {origin.why_column}",
            f"{origin.unit}: {origin.why_unit}",
            origin.zone or tr("none: the times are elapsed"),
        ]


def _worth_drawing(time: Array, value: Array) -> IndexArray:
    """The outline, and all of any stretch that is sparse, such as early readings by hand."""
    steps = np.diff(time, prepend=-np.inf, append=np.inf)
    is_sparse = np.maximum(steps[:-1], steps[1:]) > steps[1:-1].sum() / _MOST_SPARSE
    return np.union1d(outline_of(value), np.flatnonzero(is_sparse))


def _draw(series: Series, clock: Clock, figure: Any) -> None:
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
