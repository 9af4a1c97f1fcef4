"""The parameters that describe a planned flood-wave test."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition as Parameter

from ...core.siting.flood_plan import FloodPlan
from ...core.translation import tr
from ..plumbing.job import Job
from ..plumbing.parameters import advanced, flag
from .aquifer import aquifer_parameters, leaky_parameter, read_aquifer, read_asked
from .flood import flood_parameters, min_ratio_parameter, read_flood
from .schedule import flood_record_parameters, read_flood_times
from .site import Site, shape_parameters
from .siting_inputs import noise_parameters, read_logging
from .variability import read_variability, variability_parameters
from .waters import fit_conductance_parameter


def flood_plan_parameters() -> list[Parameter]:
    return [
        *aquifer_parameters(),
        *flood_parameters(),
        flag(
            "FIT_RESISTANCE",
            tr("The bank's resistance is to be found too"),
            tr("Give a guess of it as the bank's resistance. It calls for a well near the bank."),
        ),
        *variability_parameters(),
        *noise_parameters(),
        *shape_parameters(),
        *advanced(
            flag(
                "FIT_STORAGE",
                tr("T and S are to be found apart, by a wide well"),
                tr("Needs guesses of T and S. You are told if no wide well could do it here."),
            ),
            leaky_parameter(design=True),
            fit_conductance_parameter(design=True),
            min_ratio_parameter(),
            *flood_record_parameters(),
        ),
    ]


def read_flood_plan(job: Job, site: Site) -> FloodPlan:
    stage, storage = read_flood(job), job.flag("FIT_STORAGE")
    return FloodPlan(
        site.shape,
        read_aquifer(job, need_transmissivity=storage),
        stage,
        read_logging(job, read_flood_times(job, stage)),
        job.flag("FIT_RESISTANCE"),
        storage,
        job.number("MIN_RATIO"),
        job.optional_number("MAX_RADIUS", positive=True) or FloodPlan.max_radius,
        read_asked(job),
        read_variability(job),
    )
