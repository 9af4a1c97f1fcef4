"""The parameters that describe the aquifer."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...core.aquifer import Aquifer, agreed
from ...core.fitting.problem import Values
from ...core.model.aquifer_type import AquiferType
from ...core.model.catalogue import type_with
from ...core.quantities import all_quantities
from ...core.translation import tr
from ..plumbing.compat import is_null
from ..plumbing.job import Job
from ..plumbing.parameters import added, advanced, flag, number

# Each of these options asks for some parameters to be found, in a fit or in a design.
_ASKED_BY = {"LEAKY": ("L",), "FIT_RESISTANCE": ("R",)}


def aquifer_parameters(need_transmissivity: bool = False) -> list[Parameter]:
    """Transmissivity and storativity are under Advanced, unless the algorithm needs them."""
    diffusivity = number(
        "DIFFUSIVITY",
        tr("Diffusivity, T/S (m²/d)"),
        tr(
            "How fast a change of level spreads: 1,000 to 50,000 in unconfined sand and gravel, "
            "100,000 to 10,000,000 where confined. Or give transmissivity and storativity."
        ),
        decimals=1,
    )
    transmissivity = number(
        "TRANSMISSIVITY",
        tr("Transmissivity, T (m²/d)"),
        tr(
            "Hydraulic conductivity times saturated thickness: 100 to 5,000 in river sand and "
            "gravel."
        ),
    )
    storativity = number(
        "STORATIVITY",
        tr("Storativity, S"),
        tr("0.02 to 0.3 where unconfined; 0.00001 to 0.001 where confined."),
        maximum=1.0,
        decimals=7,
    )
    resistance = number(
        "RESISTANCE",
        tr("Bank resistance (m)"),
        tr(
            "The length of aquifer that would lose as much head as the bed and bank do: 0 for a "
            "clean bank, tens to hundreds of metres for a silted one."
        ),
        0.0,
        decimals=1,
    )
    if need_transmissivity:
        usual, others = [transmissivity, storativity], [diffusivity]
    else:
        usual, others = [diffusivity], [transmissivity, storativity]
    return [*usual, *advanced(*others, resistance), *type_parameters()]


def type_parameters() -> list[Parameter]:
    """The properties that set the aquifer's type. In a fit, those given are held as known."""
    return advanced(
        number(
            "LEAKAGE_FACTOR",
            tr("Leakage factor, for a leaky aquifer (m)"),
            tr("√(Tc), the distance over which a steady change fades: often 100 to 3,000."),
            decimals=1,
        ),
        number(
            "AQUITARD_RESISTANCE",
            tr("Or the aquitard's resistance, c (d)"),
            tr("Its thickness over its vertical conductivity: often 100 to 10,000. It needs T."),
            decimals=1,
        ),
    )


def leaky_parameter(design: bool = False) -> Parameter:
    if design:
        label = tr("The leakage factor is to be found too")
        help_text = tr("Give a guess of it as the leakage factor.")
    else:
        label = tr("The aquifer is leaky")
        help_text = tr("Fits the leakage through a layer above or below: L, and c if T is found.")
    return added(flag("LEAKY", label, help_text))


def known_resistance_parameter() -> Parameter:
    known = number(
        "KNOWN_RESISTANCE",
        tr("Bank resistance, if known (m)"),
        tr("Used when the resistance is not fitted. 0 is a clean bank."),
        0.0,
        decimals=1,
    )
    return added(known)


def read_properties(job: Job) -> dict[str, float]:
    """By symbol, each declared quantity that this algorithm takes and was given."""
    found = {}
    for symbol, what in all_quantities().items():
        if what.key and job.given(what.key):
            found[symbol] = job.number(what.key, positive=symbol != "R") / what.typed
    return found


def read_asked(job: Job) -> tuple[str, ...]:
    """The symbols of the parameters that the options ask to have found."""
    asked = (symbols for name, symbols in _ASKED_BY.items() if job.given(name) and job.flag(name))
    return tuple(symbol for symbols in asked for symbol in symbols)


def read_known(job: Job) -> tuple[AquiferType, Values]:
    """For a fit: the aquifer's type, and the values that are held. What is to be found is not."""
    given, asked = read_properties(job), read_asked(job)
    kind = type_with([*given, *asked])
    # T may be unknown as yet, but c and L must both be let go if either is.
    stand_in = {"T": 1.0, **dict.fromkeys(asked, 1.0)}
    free = kind.complete(stand_in).keys() - {"T"}
    known = {symbol: value for symbol, value in given.items() if symbol not in free}
    if job.number("KNOWN_RESISTANCE") and "R" not in asked:
        known["R"] = job.number("KNOWN_RESISTANCE")
    return kind, known


def read_aquifer(job: Job, need_transmissivity: bool = False) -> Aquifer:
    """Any two of diffusivity, transmissivity and storativity give the third."""
    given = read_properties(job)
    kind = type_with([*given, *read_asked(job)])
    if is_null(job.parameters.get("RESISTANCE", 0)):  # as a fit that could not fix it passes on
        job.warn(tr("RESISTANCE is empty, so the bank is taken to have none."))
    return Aquifer.of(agreed(given, kind, need_transmissivity), kind)
