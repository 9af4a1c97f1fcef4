"""The reports of recommended and scored networks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np

from ...core.progress import Progress
from ...core.quantities import figures, quantity
from ...core.siting.land import Land
from ...core.siting.plan import Plan, Recommendation
from ...core.siting.precision import Errors
from ...core.translation import tr
from ..outputs.sites import NamedSites
from ..outputs.siting_outputs import shown_error
from ..outputs.styles import BLUE, GREEN, GREY, ORANGE, VERMILION
from ..plumbing.job import Job
from .report import Report
from .site_map import SiteMap, window_around


def write_siting_report(
    job: Job,
    title: str,
    plan: Plan,
    land: Land,
    found: Recommendation,
    sites: NamedSites,
    reasons: Sequence[str],
    rule: str,
    progress: Progress,
    advice: Sequence[str] = (),
) -> None:
    """`reasons` has a sentence for each site, and `rule` names the customary layout."""
    report = Report(title)
    report.bullets(job.warnings, warning=True)
    report.heading(tr("Where to drill"))
    shown = [found.sites.points, plan.homes, *([found.rule.points] if found.rule else [])]
    window = window_around(np.concatenate(shown if len(found.sites.points) else [land.existing]))
    worth = plan.worth_map(found.information, job.number("UNCERTAINTY"), window, progress)
    drawing = SiteMap(
        window, plan.water, found.sites.points, land, worth, found.rule, plan.homes, sites.names
    )
    report.figure(
        drawing.draw,
        tr("The sites by rank. The shading is what one more well would add to them."),
        height=6,
    )
    report.table(*sites.table())
    report.paragraph(sites.crs_note())
    report.bullets(f"{name}: {reason}" for name, reason in zip(sites.names, reasons))
    for paragraph in advice:
        report.paragraph(paragraph)

    columns = {tr("These wells"): found.errors}
    if found.rule_errors:
        columns[rule] = found.rule_errors
    precision_section(report, columns)
    if not found.rule_errors:
        report.paragraph(tr("There is no room here for the three wells of the customary layout."))

    report.heading(tr("How many wells"))
    report.figure(
        partial(_draw_curve, found, job.optional_number("TARGET_ERROR")),
        tr("The expected errors of the best network of each size."),
        height=3.4,
    )
    report.table(
        [tr("New wells"), *(quantity(symbol).name for symbol in found.errors)],
        [
            [str(n), *map(shown_error, errors.values())]
            for n, errors in found.errors_by_count.items()
        ],
    )
    report.heading(tr("Method"))
    report.paragraph(
        tr(
            "Of {count:,} places that keep every constraint, these together give the most "
            "information (D-optimal design), on average over the range of the guesses. Among "
            "layouts that are as good to within 0.5%, a compact one is preferred.",
            count=found.tried,
        )
    )
    report.finish(job)


def precision_section(report: Report, columns: Mapping[str, Errors]) -> None:
    report.heading(tr("How precise the answer will be"))
    symbols = next(iter(columns.values()))
    report.table(
        [tr("Quantity"), *columns],
        [
            [quantity(symbol).name, *(shown_error(errors[symbol]) for errors in columns.values())]
            for symbol in symbols
        ],
    )
    report.paragraph(
        tr(
            "These are standard errors of a joint fit; a 95% interval is twice as wide. They hold "
            "for the guessed values and the stated noise, in a uniform aquifer. A real aquifer "
            "varies from place to place, often by more than this."
        )
    )


def contribution(found: Recommendation, site: int) -> str:
    """A sentence on what this site does for the network."""
    symbol = found.purpose(site)
    return tr(
        "It carries {share:.0%} of the estimate of “{name}”, and lowers the errors of the other "
        "wells by {worth:.0%}.",
        share=found.shares[symbol][site],
        name=quantity(symbol).name,
        worth=found.worth[site],
    )


def _draw_curve(found: Recommendation, target: float | None, figure: Any) -> None:
    axes, counts = figure.subplots(), list(found.errors_by_count)
    for symbol, colour, shape in zip(found.errors, (BLUE, VERMILION, GREEN, ORANGE), "os^D"):
        errors = [100 * found.errors_by_count[count][symbol] for count in counts]
        axes.plot(counts, errors, marker=shape, color=colour, label=quantity(symbol).name)
    axes.axvline(len(found.sites.points), color=GREY, linewidth=0.8, linestyle=":")
    if target:
        axes.axhline(100 * target, color=GREY, linestyle="--", label=tr("Target"))
    shown = [
        one for errors in found.errors_by_count.values() for one in errors.values() if one < np.inf
    ]
    if shown and max(shown) > 15 * min(shown):
        axes.set_yscale("log")
        axes.yaxis.get_major_locator().set_params(subs=(1, 2, 5))
        axes.yaxis.set_minor_formatter("")
        axes.yaxis.set_major_formatter(lambda value, _: figures(value, 2))
    else:
        axes.set_ylim(bottom=0)
    axes.set(xlabel=tr("New wells"), ylabel=tr("Standard error (%)"), xticks=counts)
    axes.legend(frameon=False)
