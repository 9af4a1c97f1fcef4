"""The parameters that describe the aquifer."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition

from ...core.aquifer import Aquifer
from ...core.errors import RiverwellError
from ...core.translation import tr
from ..plumbing.compat import is_null
from ..plumbing.job import Job
from ..plumbing.parameters import advanced, number

_AGREEMENT = 0.02  # allows for values typed to three figures


def aquifer_parameters(need_transmissivity: bool = False) -> list[QgsProcessingParameterDefinition]:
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
        tr("Conductivity times saturated thickness: 100 to 5,000 in river sand and gravel."),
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
        return [transmissivity, storativity, *advanced(diffusivity, resistance)]
    return [diffusivity, *advanced(transmissivity, storativity, resistance)]


def read_aquifer(job: Job, need_transmissivity: bool = False) -> Aquifer:
    """Any two of diffusivity, transmissivity and storativity give the third."""
    diffusivity, transmissivity, storativity = (
        job.optional_number(name, positive=True)
        for name in ("DIFFUSIVITY", "TRANSMISSIVITY", "STORATIVITY")
    )
    if transmissivity and storativity:
        implied = transmissivity / storativity
        if diffusivity and abs(diffusivity / implied - 1) > _AGREEMENT:
            raise RiverwellError(
                tr(
                    "DIFFUSIVITY is {given:g} m²/d, but TRANSMISSIVITY over STORATIVITY is "
                    "{implied:g} m²/d.",
                    given=diffusivity,
                    implied=implied,
                ),
                tr("Make them agree, or leave one of them empty."),
            )
        diffusivity = implied
    elif diffusivity and storativity:
        transmissivity = diffusivity * storativity
    if need_transmissivity and not (diffusivity and transmissivity):
        raise RiverwellError(
            tr("Transmissivity and storativity are both needed here."),
            tr("Give TRANSMISSIVITY and STORATIVITY."),
        )
    if not diffusivity:
        raise RiverwellError(
            tr("The aquifer's diffusivity is not known."),
            tr("Give DIFFUSIVITY, or TRANSMISSIVITY with STORATIVITY."),
        )
    if transmissivity and transmissivity > diffusivity:
        raise RiverwellError(
            tr("TRANSMISSIVITY is above DIFFUSIVITY, which makes the storativity more than 1."),
            tr("Check that both are in m²/d."),
        )
    if is_null(job.parameters.get("RESISTANCE", 0)):  # as a fit that could not fix it passes on
        job.warn(tr("RESISTANCE is empty, so the bank is taken to have none."))
    return Aquifer(diffusivity, job.optional_number("RESISTANCE") or 0.0, transmissivity)
