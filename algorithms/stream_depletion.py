"""How much water pumping takes from the river, when, and from which reaches."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsProcessing,
    QgsRendererRange,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.core import QgsProcessingParameterDefinition as Parameter

from ..core.arrays import Array
from ..core.plotting.colours import PURPLES
from ..core.pumping.depletion import (
    Depletion,
    depletion_at,
    depletion_by_reach,
    depletion_places,
    settling_time,
)
from ..core.pumping.depletion_interval import DepletionInterval, depletion_interval
from ..core.pumping.rates import pumped_volume
from ..core.quantities import figures
from ..core.records.record import Clock
from ..core.records.units import HOURS_PER_DAY
from ..core.responses.interface import open_water
from ..core.translation import tr
from ..core.uncertainty import Uncertainty
from .inputs.aquifer import aquifer_parameters, read_aquifer
from .inputs.pumping import pumping_parameters, read_pumping
from .inputs.schedule import read_record_times, record_parameters
from .inputs.screens import pumped_screen_parameters, read_open_depths
from .inputs.site import Site, read_site, river_parameters, shape_parameters
from .inputs.tables import time_column, time_values
from .inputs.waters import barriers_parameter
from .outputs.styles import label
from .plumbing.algorithm import Algorithm, Step
from .plumbing.features import Column, Features
from .plumbing.job import Job
from .plumbing.parameters import TABLE, advanced, text, vector_output

_CLASSES = (0.0, 0.01, 0.1, 0.25, 0.5, 1.0)  # shares of the volume


class StreamDepletion(Algorithm):
    identifier = "streamdepletion"
    step = Step.PREDICT
    position = 4

    def displayName(self) -> str:
        return tr("Stream depletion")

    def summary(self) -> str:
        return tr(
            "Works out the rate and the volume of water that pumped wells take from the river, "
            "for any schedule, and shares them out among the river's features. Depletion goes on "
            "long after the pumps stop.\n\n"
            "The aquifer is taken to be uniform, and the river to keep its level and stay in "
            "contact with the water table."
        )

    def define(self) -> list[Parameter]:
        return [
            *river_parameters(),
            *pumping_parameters(),
            *aquifer_parameters(),
            *record_parameters(
                tr("8,760 is a year. Leave it empty to follow most of the effect."), None
            ),
            text(
                "UNCERTAINTY",
                tr("Uncertainty of the aquifer's values"),
                tr(
                    "Gives the depletion its 95% confidence interval. Paste it from a fit's log, "
                    "or type the standard errors of the logarithms, and any correlations: "
                    "T 0.2; S 0.3; bed 0.5; T~bed -0.3. An error of 0.35 is a factor of two."
                ),
            ),
            *pumped_screen_parameters(),
            *shape_parameters(),
            *advanced(barriers_parameter()),
            vector_output(
                "OUTPUT",
                tr("Depletion through time"),
                tr("The rate and the volume so far, beside those that were pumped."),
                TABLE,
            ),
            vector_output(
                "REACHES",
                tr("Depletion by reach"),
                tr("The river's features, each with its rate and volume at the end of the record."),
                QgsProcessing.SourceType.TypeVectorAnyGeometry,
            ),
        ]

    def numbers(self) -> dict[str, str]:
        what = tr("Rate of depletion at the end (m³/d)")
        lower, upper = _limit_labels(what)
        return {"DEPLETION": what, "DEPLETION_LO": lower, "DEPLETION_HI": upper}

    def execute(self, job: Job) -> None:
        site, aquifer = read_site(job, near="PUMPING_WELLS"), read_aquifer(job)
        shape, pumps, screen = (
            site.shape,
            read_pumping(job, site.frame).pumps,
            read_open_depths(job),
        )
        doubt = Uncertainty.read(job.text("UNCERTAINTY")) if job.given("UNCERTAINTY") else None
        time = read_record_times(job, settling_time(shape, aquifer, pumps))
        places = depletion_places(shape, [aquifer], pumps, time, job.progress.part(0, 0.2))
        total = depletion_at(places, aquifer, pumps, time, job.progress.part(0.2, 0.3), screen)
        points = np.array([one.point for one in pumps])
        for caution in shape.cautions(points, aquifer.length(time[-1]), aquifer.resistance):
            job.warn(caution)
        rate = np.sum([pump.rate.at(time) for pump in pumps], axis=0)
        volume = np.sum([pumped_volume(pump.rate, time) for pump in pumps], axis=0)
        job.info(
            tr(
                "After {hours} h the river has given {volume} m³ of the {pumped} m³ pumped.",
                hours=figures(time[-1] * HOURS_PER_DAY),
                volume=figures(total.volume[-1]),
                pumped=figures(volume[-1]),
            )
        )
        job.outputs.number("DEPLETION", total.rate[-1])
        series = dict(zip(_depletion_columns(), (total.rate, total.volume)))
        series[Column("pumped_m3d", tr("Pumping rate (m³/d)"))] = rate
        series[Column("pumped_m3", tr("Volume pumped (m³)"))] = volume
        if doubt is not None:
            progress = job.progress.part(0.3, 0.6)
            interval = depletion_interval(shape, aquifer, pumps, time, doubt, progress, screen)
            series.update(_limits(job, total, interval))
        if shape.others and shape.as_mapped:
            both = depletion_at(open_water(places), aquifer, pumps, time, screen=screen)
            column = Column("others_m3d", tr("Rate taken from the other waters (m³/d)"))
            series[column] = both.rate - total.rate
        rows = zip(time_values(Clock.ELAPSED, time), *(one.tolist() for one in series.values()))
        job.outputs.features("OUTPUT", Features([time_column(Clock.ELAPSED), *series], rows))
        if job.outputs.wanted("REACHES"):
            progress = job.progress.part(0.6, 1)
            each = depletion_by_reach(shape, aquifer, pumps, time, total, progress, screen)
            job.outputs.features("REACHES", _reaches(site, each), _by_share)


def _limits(job: Job, total: Depletion, interval: DepletionInterval) -> dict[Column, Array]:
    low, high = interval.low, interval.high
    for note in interval.notes:
        job.warn(note)
    job.info(
        tr(
            "It is then giving {rate} m³/d (95% confidence interval {low} to {high}).",
            rate=figures(total.rate[-1]),
            low=figures(low.rate[-1]),
            high=figures(high.rate[-1]),
        )
    )
    job.outputs.number("DEPLETION_LO", low.rate[-1])
    job.outputs.number("DEPLETION_HI", high.rate[-1])
    rate = tr("Rate of depletion (m³/d)")
    volume = tr("Volume of depletion (m³)")
    return {
        Column("rate_lo", tr("{quantity}, lower 95% confidence limit", quantity=rate)): low.rate,
        Column("rate_hi", tr("{quantity}, upper 95% confidence limit", quantity=rate)): high.rate,
        Column(
            "volume_lo", tr("{quantity}, lower 95% confidence limit", quantity=volume)
        ): low.volume,
        Column(
            "volume_hi", tr("{quantity}, upper 95% confidence limit", quantity=volume)
        ): high.volume,
    }


def _limit_labels(what: str) -> tuple[str, str]:
    return (
        tr("{quantity}, lower 95% confidence limit", quantity=what),
        tr("{quantity}, upper 95% confidence limit", quantity=what),
    )


def _depletion_columns() -> list[Column]:
    return [
        Column("rate_m3d", tr("Rate of depletion (m³/d)")),
        Column("volume_m3", tr("Volume of depletion (m³)")),
    ]


def _reaches(site: Site, each: Depletion) -> Features:
    share = each.volume / (each.volume.sum() or np.nan)
    columns = [*_depletion_columns(), Column("share", tr("Share of the volume"))]
    return site.layer.with_columns(columns, list(zip(each.rate, each.volume, share)))


def _by_share(layer: QgsVectorLayer) -> None:
    """Darker and wider for a greater share, and labelled with it."""
    is_line = layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry
    ranges = []
    for rank, (low, high, colour) in enumerate(zip(_CLASSES, _CLASSES[1:], PURPLES[2:])):
        look = {"color": colour, "width": str(0.5 + 0.4 * rank), "capstyle": "flat"}
        symbol = (QgsLineSymbol if is_line else QgsFillSymbol).createSimple(look)
        # The outer classes are open: with injection, a share may be below 0 or above 1.
        limits = low if low > 0 else -1e9, high if high < 1 else 1e9
        ranges.append(QgsRendererRange(*limits, symbol, f"{low:.0%} – {high:.0%}"))
    layer.setRenderer(QgsGraduatedSymbolRenderer("share", ranges))
    placement = QgsPalLayerSettings.Placement.Horizontal if is_line else None
    label(layer, """if("share" >= 0.01, round(100 * "share") || '%', '')""", placement)
