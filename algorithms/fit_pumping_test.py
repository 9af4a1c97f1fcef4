"""The aquifer's properties, from a pumping test."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..core.errors import RiverwellError
from ..core.fitting.readings import Readings
from ..core.geometry.boundaries import Boundaries
from ..core.geometry.images import BARRIER, RECHARGE
from ..core.listing import listed
from ..core.model.water_table import WaterTable
from ..core.pumping.analysis import PumpingAnalysis, fit_pumping_test
from ..core.pumping.checks import skin_factor
from ..core.pumping.layout import Layout
from ..core.pumping.options import Integrand, Piezometer, PumpingMethod, PumpingOptions, Recovery
from ..core.quantities import quantity
from ..core.records.record import Clock, Record
from ..core.translation import tr
from .inputs.aquifer import (
    known_resistance_parameter,
    leaky_parameter,
    read_known,
    type_parameters,
    water_table_parameters,
)
from .inputs.fit_inputs import (
    Survey,
    joint_parameter,
    level_parameters,
    read_survey,
    read_window,
    window_parameters,
)
from .inputs.pumping import (
    barriers_parameter,
    bore_parameters,
    pumping_parameters,
    read_bore,
    read_boundaries,
    read_pumping,
)
from .inputs.site import river_parameters
from .inputs.wells import well_parameters
from .outputs.fit_outputs import fit_destinations, fit_numbers, write_fit
from .plumbing.algorithm import Algorithm, Step
from .plumbing.features import Column, Features
from .plumbing.job import HOURS_PER_DAY, Job
from .plumbing.parameters import TABLE, added, advanced, choice, flag, number, vector_output
from .reports.pumping_report import write_pumping_report

_BOUNDARY_SIGNS = (0, RECHARGE, BARRIER)


class FitPumpingTest(Algorithm):
    identifier = "fitpumpingtest"
    step = Step.FIT
    position = 2

    def displayName(self) -> str:
        return tr("Fit a pumping test")

    def summary(self) -> str:
        return tr(
            "Finds transmissivity T and storativity S from the drawdown in your wells, with "
            "distances and boundaries taken from the map. It needs no first guess, gives a 95% "
            "interval for each value, and says if another model fits much better.\n\n"
            "Rates may vary, several wells may pump, and the recovery counts too. For levels read "
            "in the pumped well, put a well at its position and give its radius."
        )

    def define(self) -> list[Parameter]:
        thickness = number(
            "THICKNESS",
            tr("Saturated thickness, for a water-table aquifer (m)"),
            tr("Turns on the correction s − s²/2b. Leave it empty for a confined aquifer."),
            decimals=2,
        )
        return [
            *pumping_parameters(levels=True),
            *well_parameters(radius=False),
            *level_parameters(),
            *river_parameters(optional=True),
            flag(
                "FIT_DISTANCE",
                tr("Fit the effective distance to the boundary"),
                tr(
                    "Singh's (1996) method: a river with a silted bed acts roughly as if it were "
                    "farther off than it is."
                ),
            ),
            added(
                flag(
                    "FIT_RESISTANCE",
                    tr("Fit the bank's resistance"),
                    tr("The exact solution for a silted bank, as in simulation and depletion."),
                )
            ),
            leaky_parameter(),
            *water_table_parameters(),
            joint_parameter(),
            *advanced(*_model_parameters(), *_method_parameters()),
            *type_parameters(thickness),
            *window_parameters(),
            *fit_destinations(),
            vector_output(
                "HISTORY",
                tr("T and S through time"),
                tr("From the integral ratio or slope matching. Other methods leave it empty."),
                TABLE,
                by_default=False,
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return fit_numbers()

    def execute(self, job: Job) -> None:
        frame, drawn = read_boundaries(job)
        survey = read_survey(job, frame)
        boundaries, unmapped = _as_chosen(job, drawn)
        layout = Layout(read_pumping(job, frame, survey.levels).pumps, boundaries)
        options = _read_options(job, survey, unmapped)
        _refuse_negative_times(survey, options)
        wells = [
            Piezometer(record, point) if isinstance(record, Record) else record
            for record, point in zip(survey.records, survey.wells.points)
        ]
        analysis = fit_pumping_test(layout, wells, options, job.progress.part(0, 0.9))
        flip, skin = survey.readings == Readings.LEVELS, _skin_columns(analysis, options)
        write_fit(job, survey, analysis, options.symbols, options.values, flip=flip, more=skin)
        job.outputs.features("HISTORY", _histories(analysis))
        job.outputs.number("RESISTANCE", options.values.get("R", analysis.resistance))
        if job.outputs.wanted("REPORT"):
            points = dict(zip(survey.wells.ids, survey.wells.points))
            write_pumping_report(job, analysis, points, options)


def _model_parameters() -> list[Parameter]:
    return [
        choice(
            "BOUNDARY",
            tr("Boundary"),
            tr(
                "What the line given as the river is. With no line, the distance from each well "
                "to the boundary's image is fitted."
            ),
            [tr("The river if given, else none"), tr("Recharge"), tr("Barrier")],
        ),
        barriers_parameter(),
        known_resistance_parameter(),
        *bore_parameters(),
        flag(
            "FIT_CASING",
            tr("Fit the casing's radius"),
            tr("For a dug well of uneven shape, or one with galleries."),
        ),
        flag(
            "FIT_SKIN",
            tr("Fit the skin"),
            tr(
                "The loss of head at a clogged screen, for levels read in the pumped well. That "
                "well alone then gives T, but cannot tell S from the skin."
            ),
        ),
        number(
            "KNOWN_STORATIVITY",
            tr("Storativity, if known"),
            tr("Holds S at this value, for a test that cannot fix it."),
            maximum=1.0,
            decimals=7,
        ),
    ]


def _method_parameters() -> list[Parameter]:
    return [
        choice(
            "METHOD",
            tr("Method"),
            tr(
                "Least squares suits any test. The capped error resists wild readings. The other "
                "two need a constant rate, and also give T and S through time."
            ),
            [
                tr("Least squares"),
                tr("Capped relative error"),
                tr("Integral ratio"),
                tr("Slope matching"),
            ],
        ),
        number(
            "ERROR_CAP",
            tr("Cap on the relative error"),
            tr("No reading counts as more wrong than this: 0.05 to 0.2."),
            0.1,
            minimum=0.001,
        ),
        choice(
            "INTEGRAND",
            tr("The integral ratio integrates"),
            tr("The second form gives more weight to the early readings."),
            [tr("The drawdown"), tr("The drawdown over time squared")],
        ),
        choice(
            "RECOVERY",
            tr("Elapsed times count from"),
            tr(
                "A recovery is often timed from the moment when the pump stopped. Give the "
                "duration of pumping too."
            ),
            [
                tr("The start of pumping"),
                tr("The stop; changes are the drawdown that remains"),
                tr("The stop; changes are the rise since then"),
            ],
        ),
    ]


def _as_chosen(job: Job, drawn: Boundaries) -> tuple[Boundaries, int]:
    """The boundaries as BOUNDARY takes them, and the sign of one that is not on the map."""
    sign = _BOUNDARY_SIGNS[job.choice("BOUNDARY")]
    if sign == BARRIER and drawn.river:
        return drawn.all_barriers(), 0
    if drawn.river or (drawn.barriers and sign != RECHARGE):
        return drawn, 0
    if not sign and job.flag("FIT_DISTANCE"):
        job.warn(tr("No line is given, so the boundary is taken to recharge. BOUNDARY sets that."))
        sign = RECHARGE
    return drawn, sign


def _read_options(job: Job, survey: Survey, unmapped: int) -> PumpingOptions:
    recovery = Recovery(job.choice("RECOVERY"))
    if recovery != Recovery.NO and survey.levels.clock is not Clock.ELAPSED:
        raise RiverwellError(
            tr("RECOVERY is for elapsed times, and the levels have dates."),
            tr("Leave it at the start of pumping."),
        )
    kind, known = read_known(job)
    return PumpingOptions(
        readings=survey.readings,
        method=PumpingMethod(job.choice("METHOD")),
        joint=job.flag("JOINT"),
        bore=read_bore(job),
        fit_casing=job.flag("FIT_CASING"),
        fit_skin=job.flag("FIT_SKIN"),
        fit_distance=job.flag("FIT_DISTANCE") and not unmapped,
        unmapped=unmapped,
        thickness=None if isinstance(kind, WaterTable) else known.get("b"),
        storativity=job.optional_number("KNOWN_STORATIVITY", positive=True),
        error_cap=job.number("ERROR_CAP", positive=True),
        integrand=Integrand(job.choice("INTEGRAND")),
        recovery=recovery,
        window=read_window(job, survey.levels.clock),
        kind=kind,
        known=known,
        fit=("R",) if job.flag("FIT_RESISTANCE") else (),
    )


def _refuse_negative_times(survey: Survey, options: PumpingOptions) -> None:
    """Levels from before the start give the rest level; a drawdown then is a slip."""
    if survey.levels.clock is not Clock.ELAPSED or survey.readings != Readings.CHANGES:
        return
    wells = [
        record.name
        for record in survey.records
        if isinstance(record, Record) and (record.between(*options.window).time < 0).any()
    ]
    if wells:
        raise RiverwellError(
            tr(
                "“{table}” has drawdowns at negative times, for {wells}.",
                table=survey.levels.source,
                wells=listed(wells),
            ),
            tr("Count the times from the start of pumping, or set START to 0 to leave them out."),
        )


def _skin_columns(
    analysis: PumpingAnalysis, options: PumpingOptions
) -> list[tuple[Column, list[Any]]]:
    if not options.fit_skin:
        return []
    what = tr("Skin factor")
    columns = [
        Column("skin", what),
        Column("skin_lo", tr("{quantity}, lower 95% limit", quantity=what)),
        Column("skin_hi", tr("{quantity}, upper 95% limit", quantity=what)),
    ]
    factors = [skin_factor(well.fit, options.bore.radius) for well in analysis.wells]
    return [(column, [one and one[at] for one in factors]) for at, column in enumerate(columns)]


def _histories(analysis: PumpingAnalysis) -> Features:
    def rows() -> Iterator[tuple[Any, ...]]:
        for well, history in analysis.histories.items():
            series = history.time * HOURS_PER_DAY, history.transmissivity, history.storativity
            yield from ((well, *row) for row in zip(*series))

    columns = [
        Column("well", tr("Well"), str),
        Column("time_h", tr("Time since pumping began (h)")),
        Column("T_m2d", quantity("T").label),
        Column("S", quantity("S").label),
    ]
    return Features(columns, rows())
