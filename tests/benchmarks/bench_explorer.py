"""The site explorer: the wait for the first answer, and each later click with its painting."""

import tempfile
import time
from pathlib import Path

import numpy as np
from measure import peak_megabytes, timed
from qgis.core import QgsProject, QgsVectorLayer
from support import qgis_session

qgis_session.start()

from support.panel import Bench  # noqa: E402
from support.runs import line, straight_river, table, wells  # noqa: E402

from riverwell.core import example  # noqa: E402

FARM = {"RIVER_WIDTH": 30, "DIFFUSIVITY": 35_500, "TIME_TO_PEAK": 27, "FLOOD_DURATION": 195}


def measure(title, river, existing=0, **more):
    bench, rng = Bench(), np.random.default_rng(0)
    values = {**FARM, **more, "RIVER": bench.add(river)}
    if existing:
        places = {f"w{n}": rng.uniform([-800, 600], [800, 1000]) for n in range(existing)}
        values["EXISTING"] = bench.add(wells(places))
    bench.panel.form.fill(values)
    first, _ = timed(lambda: bench.click(0, 1000).answer())
    clicks = []
    for x, y in rng.uniform([-1000, 300], [1000, 2000], (100, 2)):
        began = time.perf_counter()
        if bench.click(x, y).answer().chart:  # not in the water
            clicks.append(1000 * (time.perf_counter() - began))
    print(
        f"{title:<52} first {first:5.2f} s; then median {np.median(clicks):3.0f} ms, "
        f"worst {max(clicks):3.0f} ms of {len(clicks)} clicks"
    )
    bench.project.clear()
    bench.panel.remove()


meander = example.meandering_river()
fine = [meander.interpolate(at).coords[0] for at in np.linspace(0, meander.length, 20_000)]
measure("straight river", straight_river())
measure("the example's meander", line(meander.coords))
measure(
    "the same, with 20 wells and R to be found",
    line(meander.coords),
    20,
    RESISTANCE=50,
    FIT_RESISTANCE=True,
)
measure("the same river in 20,000 vertices", line(fine))
with tempfile.TemporaryDirectory() as folder:
    hours = np.arange(0, 8760, 0.25)
    record = {"time (h)": hours, "stage (m)": np.sin(hours / 90) ** 8 * (2 + np.sin(hours / 700))}
    stage = QgsVectorLayer(table(Path(folder, "stage.csv"), record), "stage")
    QgsProject.instance().addMapLayer(stage)
    measure("the meander, with a year's stage every 15 minutes", line(meander.coords), STAGE=stage)
print(f"peak memory {peak_megabytes():.0f} MB")
