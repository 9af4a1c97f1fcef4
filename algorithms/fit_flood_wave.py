"""The aquifer's properties, from a flood read in wells."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..core.errors import RiverwellError
from ..core.fitting.readings import Readings
from ..core.floodwave.analysis import fit_flood_wave
from ..core.floodwave.options import FloodMethod, FloodOptions, Start
from ..core.floodwave.placing import cautions_for, place_wells
from ..core.listing import listed
from ..core.records.record import Record, require_same_clock
from ..core.translation import tr
from .inputs.aquifer import known_resistance_parameter, leaky_parameter, read_known, type_parameters
from .inputs.fit_inputs import (
    Survey,
    joint_parameter,
    level_parameters,
    read_survey,
    read_window,
    window_parameters,
)
from .inputs.site import read_site, river_parameters, shape_parameters
from .inputs.tables import read_stage, table, table_options
from .inputs.waters import fit_conductance_parameter
from .inputs.wells import well_parameters
from .outputs.fit_outputs import fit_destinations, fit_numbers, write_fit
from .plumbing.algorithm import Algorithm, Step
from .plumbing.job import HOURS_PER_DAY, Job
from .plumbing.parameters import advanced, choice, flag, number, text
from .reports.flood_report import write_flood_report


class FitFloodWave(Algorithm):
    identifier = "fitfloodwave"
    step = Step.FIT
    position = 1

    def displayName(self) -> str:
        return tr("Fit a flood wave")

    def summary(self) -> str:
        return tr(
            "Finds the aquifer's diffusivity D = T/S from the way a flood or a tide reaches your "
            "wells. It needs no first guess, and gives a 95% interval for each value.\n\n"
            "Give the river's stage as a table, or name a well at the bank that stands in for it. "
            "Records may have gaps, several floods, and different intervals and datums."
        )

    def define(self) -> list[Parameter]:
        return [
            *river_parameters(),
            *well_parameters(),
            *level_parameters(),
            table(
                "STAGE",
                tr("River stage"),
                tr("A table of time and river level. It should begin no later than the wells."),
                optional=True,
            ),
            text(
                "STAGE_WELL",
                tr("Or the record that stands for the river"),
                tr(
                    "The name of a bank well or gauge in the table of levels. If it is also in the "
                    "layer of wells, its distance from the bank is allowed for."
                ),
            ),
            flag(
                "FIT_RESISTANCE",
                tr("Fit the bank's resistance"),
                tr("For a silted river bed. Best with wells at two distances, fitted jointly."),
            ),
            fit_conductance_parameter(),
            leaky_parameter(),
            joint_parameter(),
            *shape_parameters(),
            *type_parameters(),
            *advanced(*_refinements()),
            *window_parameters(),
            *table_options(),
            *fit_destinations(),
        ]

    def numbers(self) -> dict[str, str]:
        return fit_numbers()

    def execute(self, job: Job) -> None:
        if job.given("STAGE") == job.given("STAGE_WELL"):
            raise RiverwellError(
                tr("The river's stage must come from one place."),
                tr("Give either a STAGE table or a STAGE_WELL."),
            )
        site, bank_name = read_site(job, near="WELLS"), job.text("STAGE_WELL")
        survey = read_survey(job, site.frame, (bank_name,) if bank_name else ())
        stage = _bank_record(survey, bank_name) if bank_name else _stage_record(job, survey)
        options = _read_options(job, survey)
        shift, wells = job.days("CLOCK_SHIFT"), survey.wells
        records = [
            replace(record, time=record.time + shift) if isinstance(record, Record) else record
            for record in survey.records
        ]
        source = survey.levels.find(bank_name) if bank_name else None
        bank = next(
            (
                i
                for i, well in enumerate(wells.ids)
                if source and survey.levels.find(well) is source
            ),
            None,
        )
        placed = place_wells(
            site.shape, wells.points, records, wells.radii, options, bank, job.progress.part(0, 0.2)
        )
        analysis = fit_flood_wave(stage, placed, options, job.progress.part(0.2, 0.9))
        for caution in cautions_for(site.shape, wells.points, stage, analysis, options, bank):
            job.warn(caution)
        symbols, flip = options.symbols, survey.readings == Readings.DEPTHS
        write_fit(job, survey, analysis, symbols, options.values, flip=flip)
        if job.outputs.wanted("REPORT"):
            drawn = np.isfinite(wells.points[:, 0])
            distance = site.river.nearest(wells.points[drawn]).distance
            distances = dict(zip(np.array(wells.ids)[drawn].tolist(), distance))
            clock = survey.levels.clock
            write_flood_report(job, analysis, symbols, distances, stage, clock, options)


def _refinements() -> list[Parameter]:
    return [
        flag(
            "FIT_STORAGE",
            tr("Separate T and S by a wide well's storage"),
            tr(
                "Needs the wells' radii. It seldom works in a water-table aquifer, where even a "
                "well of radius 0.5 m is held back by only a millimetre or so."
            ),
        ),
        flag(
            "FIT_TREND",
            tr("Fit a steady trend in each well"),
            tr("For a seasonal rise or fall, or a logger that drifts."),
        ),
        known_resistance_parameter(),
        number(
            "TRANSMISSIVITY",
            tr("Transmissivity, if known (m²/d)"),
            tr("As from a pumping test. A flood shows a streambed's conductance only as λ/T."),
        ),
        choice(
            "METHOD",
            tr("Method"),
            tr(
                "Least squares suits any record. The Laplace transform needs one that starts at "
                "rest and lasts until the flood has drained away."
            ),
            [tr("Least squares"), tr("Laplace transform")],
        ),
        number(
            "LAPLACE_PARAMETER",
            tr("Laplace parameter (1/h)"),
            tr("Leave it empty to have it chosen. About 7 over the record's length in hours."),
            decimals=5,
        ),
        choice(
            "INITIAL_STATE",
            tr("At the start, the aquifer is"),
            tr(
                "A record that begins during or after a flood still feels it. Allowing for that "
                "costs a little precision; ignoring it can double D."
            ),
            [tr("As the record shows"), tr("At rest"), tr("Not at rest")],
        ),
        number(
            "CLOCK_SHIFT",
            tr("Add to the wells' times (h)"),
            tr("For loggers whose clocks differ from the gauge's: 1 if they run an hour behind."),
            0.0,
            minimum=None,
        ),
    ]


def _read_options(job: Job, survey: Survey) -> FloodOptions:
    if job.flag("FIT_STORAGE") and not survey.wells.radii.any():
        raise RiverwellError(
            tr("FIT_STORAGE needs the wells' radii."), tr("Choose a field as RADIUS_FIELD.")
        )
    laplace = job.optional_number("LAPLACE_PARAMETER", positive=True)
    kind, known = read_known(job)
    return FloodOptions(
        readings=survey.readings,
        method=FloodMethod(job.choice("METHOD")),
        fit_resistance=job.flag("FIT_RESISTANCE"),
        fit_storage=job.flag("FIT_STORAGE"),
        fit_trend=job.flag("FIT_TREND"),
        joint=job.flag("JOINT"),
        resistance=job.number("KNOWN_RESISTANCE"),
        laplace_parameter=laplace and laplace * HOURS_PER_DAY,
        start=Start(job.choice("INITIAL_STATE")),
        window=read_window(job, survey.levels.clock),
        kind=kind,
        known=known,
        fit=("bed",) * job.flag("FIT_CONDUCTANCE"),
    )


def _stage_record(job: Job, survey: Survey) -> Record:
    stage = read_stage(job, "STAGE")
    require_same_clock(stage, survey.levels)
    return replace(stage.records[0], name=stage.source)


def _bank_record(survey: Survey, name: str) -> Record:
    record = survey.levels.find(name)
    if record is None:
        raise RiverwellError(
            tr("STAGE_WELL “{name}” is not in “{table}”.", name=name, table=survey.levels.source),
            tr(
                "Choose one of these: {fields}.",
                fields=listed([record.name for record in survey.levels.records]),
            ),
        )
    return replace(record, value=-record.value) if survey.readings == Readings.DEPTHS else record
