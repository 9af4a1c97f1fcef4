"""Choosing a model for a pumping test: one feature at a time, while the readings call for it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from ..fitting.problem import Values
from ..fitting.wells import WellFit
from ..progress import Progress
from .alternatives import Alternative, alternatives, with_three_drainage_times
from .drawdown import Drawdown
from .layout import Layout
from .least_squares import a_few_of
from .options import PumpingOptions
from .ranking import Candidate, best_addition, rank_models

MOST_RANKED = 40  # fits
_MOST_ADDED = 4  # features
_THREE_TIMES = "three drainage times"  # no setting asks for them, so this is never shown

Round = tuple[Sequence[Candidate], str]  # a ranking, and how the feature that it added is chosen


@dataclass(frozen=True)
class Choice:
    """One model for all the wells, since they are in one aquifer. The mappings are by the name of
    the first well of each fit."""

    layout: Layout
    options: PumpingOptions
    values: Mapping[str, Values] = field(default_factory=dict)  # near the best fit
    rounds: Mapping[str, Sequence[Round]] = field(default_factory=dict)


def choose_model(
    layout: Layout,
    wells: Sequence[Drawdown | WellFit],
    options: PumpingOptions,
    progress: Progress,
) -> Choice:
    """All that the options ask for is kept. Without `auto_model`, only the number of drainage
    times is chosen."""
    choice = Choice(layout, options)
    if not (options.auto_model or with_three_drainage_times(options)):
        return choice
    usable = [well for well in wells if isinstance(well, Drawdown)]
    groups = [usable] if options.joint and usable else [[one] for one in a_few_of(usable, layout)]
    for _, share in progress.each(range(_MOST_ADDED)):
        if not (choice.options.auto_model or with_three_drainage_times(choice.options)):
            break
        rankings = [(_ranked(group, choice, part), group) for group, part in share.each(groups)]
        added = best_addition(rankings)
        values, rounds = dict(choice.values), dict(choice.rounds)
        for ranking, (first, *_) in rankings:
            name = first.record.name
            found = {one.how: one.values for one in ranking}
            values[name] = found.get(added.how if added else "", found.get("", {}))
            if added and options.auto_model:
                rounds[name] = [*rounds.get(name, ()), (ranking, added.how)]
        if added is None:
            return replace(choice, values=values)
        choice = Choice(added.layout, _merged(added.options, choice.options), values, rounds)
    return choice


def options_for(group: Sequence[Drawdown], options: PumpingOptions) -> PumpingOptions:
    """Without what only a pumped well would show, if there is none among these."""
    if any(well.inside is not None for well in group):
        return options
    felt = bool(options.bore.casing or options.fit_casing) and not options.auto_model
    if "C" in options.fit or (options.fit_skin and not felt):
        fit = tuple(symbol for symbol in options.fit if symbol != "C")
        return replace(options, fit=fit, fit_skin=options.fit_skin and felt)
    return options


def _merged(added: PumpingOptions, before: PumpingOptions) -> PumpingOptions:
    """With whatever `options_for` took away."""
    fit = tuple(dict.fromkeys([*before.fit, *added.fit]))
    return replace(added, fit=fit, fit_skin=added.fit_skin or before.fit_skin)


def _ranked(group: Sequence[Drawdown], choice: Choice, progress: Progress) -> list[Candidate]:
    layout, options = choice.layout, options_for(group, choice.options)
    models = [Alternative(layout, options, "")]
    if options.auto_model:
        models += [one for one in alternatives(group, layout, options) if one.adds]
    if three := with_three_drainage_times(options):
        models.append(Alternative(layout, three, _THREE_TIMES, adds=True))
    near = choice.values.get(group[0].record.name)
    return rank_models(group, layout, options, progress, near, models)
