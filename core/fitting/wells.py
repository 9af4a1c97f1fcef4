"""Fitting a set of wells, alone or jointly, so that one bad well does not sink the others."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Callable, TypeVar

import numpy as np

from ..errors import RiverwellError
from ..listing import by_reason, listed
from ..progress import Progress
from ..translation import tr
from ..variability.site_values import SiteValues
from .result import Curve, Doubt, Fit, doubts_in

MOST_JOINT_WELLS = 200
Well = TypeVar("Well")


class Status(Enum):
    OK = "ok"
    UNDETERMINED = "undetermined"
    NO_DATA = "no_data"
    FAILED = "failed"
    DOUBTFUL = "doubtful"  # every value is fixed, but the run has evidence against them


@dataclass(frozen=True)
class WellFit:
    """The outcome at one well. In a joint fit the wells share `fit`, and each has its `curve`."""

    name: str
    status: Status
    notes: tuple[str, ...]
    fit: Fit | None = field(default=None, repr=False)
    curve: Curve | None = field(default=None, repr=False)
    counts: bool = True  # toward `Analysis.value`; not if its model is another than the others'
    site: SiteValues | None = field(default=None, repr=False)  # shared by all the fitted wells

    def __post_init__(self) -> None:
        if self.status is Status.OK and self.doubts:
            object.__setattr__(self, "status", Status.DOUBTFUL)

    @property
    def doubts(self) -> tuple[str, ...]:
        return doubts_in(self.notes)

    def noting(self, *notes: str) -> WellFit:
        return replace(self, notes=(*self.notes, *notes))


@dataclass(frozen=True)
class Analysis:
    wells: Sequence[WellFit]  # in the order given
    joint: Fit | None = None
    notes: tuple[str, ...] = ()  # about the whole analysis

    @property
    def site(self) -> SiteValues | None:
        """The aquifer's geometric means, once `with_site_values` has pooled the wells."""
        return next((well.site for well in self.wells if well.site), None)

    def value(self, symbol: str) -> float | None:
        """The joint estimate, or the median over the wells that fix this quantity."""
        values = [well.fit.estimates[symbol].best for well in self._fixing(symbol) if well.fit]
        return float(np.median(values)) if values else None

    def doubted(self, symbol: str) -> list[str]:
        """The wells in doubt on which `value` rests."""
        return [well.name for well in self._fixing(symbol) if well.doubts]

    def _fixing(self, symbol: str) -> list[WellFit]:
        return [
            well
            for well in self.wells
            if well.counts and well.fit and well.fit.value(symbol) is not None
        ]

    def doubting(self, *reasons: str) -> Analysis:
        """With evidence against every fitted well, such as a feature that the model leaves out."""
        doubts = [Doubt(reason) for reason in reasons]
        joint = self.joint and self.joint.noting(*doubts)
        wells = [
            replace(well.noting(*doubts), fit=joint or well.fit) if well.fit else well
            for well in self.wells
        ]
        return replace(self, wells=wells, joint=joint)

    @property
    def rmse(self) -> float:
        if self.joint:
            return self.joint.rmse
        return float(np.median([well.curve.rmse for well in self.wells if well.curve]))


def fit_wells(
    wells: Sequence[tuple[str, Well | WellFit]],
    fit_group: Callable[[Sequence[Well], Progress], Fit],
    joint: bool,
    progress: Progress,
) -> Analysis:
    """Each named well is something for `fit_group`, or a `WellFit` that says why it is not.

    `fit_group` returns one curve for each well that it is given, in order.
    """
    outcomes = {index: well for index, (_, well) in enumerate(wells) if isinstance(well, WellFit)}
    usable = {i: well for i, (_, well) in enumerate(wells) if not isinstance(well, WellFit)}
    if joint and len(usable) > MOST_JOINT_WELLS:
        raise RiverwellError(
            tr("A joint fit takes at most {most} wells.", most=MOST_JOINT_WELLS),
            tr("Select fewer wells, or fit each one alone."),
        )
    groups = [list(usable)] if joint and usable else [[index] for index in usable]
    for group, share in progress.each(groups):
        try:
            found = fit_group([usable[index] for index in group], share)
        except RiverwellError as error:
            outcomes.update({i: WellFit(wells[i][0], Status.FAILED, (str(error),)) for i in group})
            continue
        status = Status.OK if found.determined else Status.UNDETERMINED
        for index, curve in zip(group, found.curves):
            notes = curve.notes + found.notes
            if found.doubts and not doubts_in(notes):
                notes += (_shared_doubt(found),)
            outcomes[index] = WellFit(wells[index][0], status, notes, found, curve)
    results = [outcomes[index] for index in range(len(wells))]
    fits = [well.fit for well in results if well.fit]
    if not fits:
        raise nothing_fitted(results)
    return Analysis(results, fits[0] if joint else None)


def _shared_doubt(found: Fit) -> Doubt:
    names = listed([curve.record.name for curve in found.curves if doubts_in(curve.notes)])
    return Doubt(
        tr("These values are shared with {wells}, where the fit is in doubt.", wells=names)
    )


def nothing_fitted(wells: Sequence[WellFit]) -> RiverwellError:
    reasons = by_reason((well.name, " ".join(well.notes)) for well in wells)
    return RiverwellError(tr("No well could be fitted."), "\n".join(reasons[:8]))
