"""The report of a flood-wave fit."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from ...core.fitting.result import Curve
from ...core.fitting.wells import Analysis, WellFit
from ...core.floodwave.options import FloodMethod, FloodOptions
from ...core.records.record import Clock, Record
from ...core.translation import tr
from ..outputs.styles import BLUE, GREY, VERMILION
from ..plumbing.job import Job
from .fit_report import intervals_paragraph, results_section, well_sections
from .plots import outline_of, time_axis
from .report import Report


def write_flood_report(
    job: Job,
    analysis: Analysis,
    symbols: Sequence[str],
    distances: Mapping[str, float],
    stage: Record,
    clock: Clock,
    options: FloodOptions,
) -> None:
    report = Report(tr("Flood-wave analysis"))
    results_section(report, job, analysis, symbols, distances)

    def illustrate(well: WellFit) -> None:
        if well.curve:
            report.figure(
                partial(_draw, well.curve, stage, clock),
                tr(
                    "The well's level, observed and fitted, beside the river's stage, each above "
                    "its own lowest value. The residuals should show no pattern."
                ),
                height=4.8,
            )

    well_sections(report, job, analysis, symbols, illustrate)
    report.heading(tr("Method"))
    for paragraph in _method(options):
        report.paragraph(paragraph)
    report.finish(job)


def _method(options: FloodOptions) -> list[str]:
    paragraphs = [
        tr(
            "The aquifer is taken as uniform, with level changes that are small beside its "
            "thickness, and with the river as their only cause. The stage is passed through its "
            "response to a step (Hall and Moench 1972), for the river model named under Inputs."
        ),
        tr("D is found from the Laplace transforms of level and stage (Mishra and Jain 1993).")
        if options.method == FloodMethod.LAPLACE
        else tr("The parameters are found by least squares (Mishra and Jain 1993; Singh 1995)."),
    ]
    if options.fit_storage:
        paragraphs.append(
            tr("The water that a wide well stores tells T from S (Mishra and Jain 1993).")
        )
    return [*paragraphs, intervals_paragraph()]


def _draw(curve: Curve, stage: Record, clock: Clock, figure: Any) -> None:
    levels, residuals = figure.subplots(2, 1, sharex=True, gridspec_kw={"height_ratios": [3, 1]})
    time, observed = curve.record.time, curve.record.value
    on_axis = time_axis(residuals, clock, float(np.ptp(time)))
    margin = 0.03 * np.ptp(time)
    first = max(np.searchsorted(stage.time, time[0] - margin, side="right") - 1, 0)
    river = stage.between(stage.time[first], time[-1] + margin)
    shown = outline_of(river.value)
    rise = river.value[shown] - river.value.min()
    levels.plot(on_axis(river.time[shown]), rise, color=GREY, linewidth=0.8, label=tr("River"))
    shown, size = outline_of(observed), 4 if len(time) < 150 else 1.5
    dots = {"marker": "o", "linestyle": "", "markersize": size, "color": BLUE}
    levels.plot(
        on_axis(time[shown]), observed[shown] - observed.min(), label=tr("Observed"), **dots
    )
    shown = outline_of(curve.fitted)
    fitted = curve.fitted[shown] - observed.min()
    levels.plot(on_axis(time[shown]), fitted, color=VERMILION, linewidth=1.3, label=tr("Fitted"))
    levels.set_ylabel(tr("Rise (m)"))
    levels.legend(loc="lower right", bbox_to_anchor=(1, 1), ncol=3, frameon=False)
    shown = outline_of(curve.residual)
    residuals.axhline(0, color=GREY, linewidth=0.6)
    residuals.plot(on_axis(time[shown]), curve.residual[shown], **dots)
    residuals.set_ylabel(tr("Residual (m)"))
