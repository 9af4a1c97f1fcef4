"""A resistant bank that no well shows alone, but that makes the wells disagree."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..errors import RiverwellError
from ..fitting.result import Doubt, Estimate
from ..fitting.sketch import spread_over
from ..fitting.wells import WellFit
from ..progress import Progress
from ..quantities import figures
from ..responses.observation_well import BehindBankWell
from ..translation import tr
from .model import FloodRecord
from .ranking import lies_outside, rough_fit, thinned
from .variants import BANK, features_of, switchable

_MOST_JOINED = 6  # wells
_AS_WELL = 1.15  # times the misfit of the wells fitted alone


def with_shared_bank(
    wells: Sequence[WellFit], record_of: Mapping[int, FloodRecord], progress: Progress
) -> list[WellFit]:
    """Wells that were fitted alone, each with a doubt if one aquifer behind a resistant bank fits
    them all as well and has another D. `record_of` is by the index of the well."""
    found: dict[int, Estimate] = {}
    for index, record in record_of.items():
        fit = wells[index].fit
        if fit and fit.value("D") and _may_have_a_bank(record):
            found[index] = fit.estimates["D"]
    if not found or max(one.low or 0 for one in found.values()) <= min(
        one.high or 0 for one in found.values()
    ):
        return list(wells)
    order = sorted(found, key=lambda index: record_of[index].well.place.distance[0])
    some = [
        order[0],
        *(order[1:-1][at] for at in spread_over(len(order) - 2, _MOST_JOINED - 2)),
        order[-1],
    ]
    options = replace(record_of[order[0]].options, fit_resistance=True)
    records = thinned([record_of[index].under(options) for index in some])
    try:
        _, joint = rough_fit(records, progress)
    except RiverwellError:
        return list(wells)
    curves = [curve for index in some if (curve := wells[index].curve)]
    rounding = 0.001 * max(np.ptp(curve.record.value) for curve in curves)
    ratios = [
        np.mean(well.error**2) / (curve.rmse**2 + rounding**2)
        for well, curve in zip(joint.wells, curves)
    ]
    if np.mean(ratios) > _AS_WELL**2:
        return list(wells)
    doubt = tr(
        "The wells disagree, and one aquifer behind a bank resistance of {resistance} m fits them "
        "all as well, with D = {diffusivity} m²/d. Turn on FIT_RESISTANCE and JOINT.",
        resistance=figures(joint.values["R"], 2),
        diffusivity=figures(joint.values["D"], 2),
    )
    return [
        well.noting(Doubt(doubt))
        if index in found and lies_outside(joint.values["D"], found[index])
        else well
        for index, well in enumerate(wells)
    ]


def _may_have_a_bank(record: FloodRecord) -> bool:
    free = BANK in switchable(record.options) and BANK not in features_of(record.options)
    return free and not isinstance(record.well.place, BehindBankWell)
