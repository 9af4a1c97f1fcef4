"""One well of a pumping test as the fitter sees it: the model, read as the field book has it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..fitting.problem import Observation, Values
from ..model.aquifer_type import CONFINED
from ..model.model import Model, Term
from ..model.pumped import Pumped
from ..released import aliases
from ..responses.pumped_well import Theis
from .drawdown import Drawdown
from .layout import Layout
from .options import PumpingOptions
from .rates import snapped_times
from .surroundings import Unmapped, pumping_terms

__getattr__ = aliases(__name__)
_NUDGE = 1e-7  # in the logarithm


class DrawdownRecord:
    def __init__(
        self, well: Drawdown, layout: Layout, options: PumpingOptions, image: str = "image"
    ) -> None:
        """`image` is the symbol of this well's distance from an unmapped boundary's image."""
        self.well, self.image, self._options = well, image, options
        time = well.record.time
        if options.is_rise:
            time = np.append(layout.stop or 0.0, time)
        terms = pumping_terms(layout, well.point[None], float(time[-1]), options.bore, well.pumps)
        if options.unmapped:
            terms = [self._beside_unmapped(term) for term in terms]
        fitted = tuple(image if symbol == "image" else symbol for symbol in options.fitted)
        self.model = Model(terms, options.aquifer_type, options.values, fitted)
        self._sampled = self.model.at(time, snapped_times)

    @property
    def distance(self) -> float:
        """From the nearest pumped well's axis (m), or the radius of the well itself."""
        nearest = min(float(term.solution.distance[0]) for term in self.model.terms)
        return max(nearest, self._options.bore.radius)

    def observation(self) -> Observation:
        plain = self.model.kind == CONFINED and not self._options.bore.radius
        analytic = self._differentiate if plain else None
        return Observation(self.well.record, self.simulate, analytic, rest=self.well.rest)

    def simulate(self, values: Values) -> Array:
        """The drawdown, then the datum's shape if that is unknown."""
        level = self._as_read(self._sampled.level(values))
        return np.vstack([level, np.ones_like(level)]) if self.well.datum is None else level

    def _differentiate(self, values: Values) -> dict[str, Array]:
        """Where Theis's closed form holds (Singh 1996, eqs. 4.18 to 4.27, derived afresh). Any
        parameter but T and S can then only move the images."""
        forms = self._closed_forms(values)
        others = [symbol for symbol in values if symbol not in ("T", "S")]
        moved = [self._closed_forms({**values, one: values[one] * (1 + _NUDGE)}) for one in others]
        if not forms or "D" in self.model.known:
            return {}
        total = np.zeros((2 + len(others), 1))
        for term, (convolution, form) in enumerate(zip(self._sampled.convolutions, forms)):
            slopes = form.slopes(convolution.lags)[0]
            rows = [slopes.sum(axis=0) - form.step(convolution.lags)[0], -slopes.sum(axis=0)]
            for nudged in moved:
                if not np.array_equal(nudged[term].strength, form.strength):
                    return {}
                rows.append(-2 * np.log(nudged[term].distance / form.distance)[0] @ slopes / _NUDGE)
            total = total + convolution.apply(np.array(rows))
        return dict(zip(["T", "S", *others], self._as_read(total)))

    def _closed_forms(self, values: Values) -> list[Theis]:
        """One for each term, or none."""
        forms = [getattr(one, "theis", None) for one in self.model.responses(values)]
        return [form for form in forms if form] if all(forms) else []

    def _beside_unmapped(self, term: Term) -> Term:
        if not isinstance(term.solution, Pumped):
            return term
        boundary = Unmapped(np.array([self._apart(term)]), self._options.unmapped, self.image)
        return Term(term.forcing, replace(term.solution, surroundings=boundary))

    def _apart(self, term: Term) -> float:
        return max(float(term.solution.distance[0]), self._options.bore.radius)

    def _as_read(self, rows: Array) -> Array:
        return rows[:, :1] - rows[:, 1:] if self._options.is_rise else rows
