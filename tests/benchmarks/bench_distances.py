"""riverdistances through Processing: 100,000 wells against 100,000 river vertices."""

import numpy as np
from measure import peak_megabytes, timed
from support import qgis_session

qgis_session.start()

from support.maps import reproject  # noqa: E402
from support.runs import METRIC, line, run, wells  # noqa: E402

COUNT = 100_000

along = np.linspace(-50_000, 50_000, COUNT)
course = np.column_stack([along, 800 * np.sin(along / 700) + 60 * np.sin(along / 45)])
random = np.random.default_rng(0)
for crs, name, spread in [
    (METRIC, "metres", 3000),
    ("EPSG:4326", "degrees", 3000),
    ("EPSG:4326", "degrees", 50_000),
]:
    points = random.uniform(-1, 1, (COUNT, 2)) * [50_000, spread]
    layers = {
        "RIVER": line(reproject(course, METRIC, crs), crs),
        "WELLS": wells(dict(enumerate(reproject(points, METRIC, crs))), crs),
    }
    seconds, result = timed(lambda layers=layers: run("riverdistances", **layers))
    print(
        f"{result['OUTPUT'].featureCount():,} wells within {spread / 1000:g} km of {COUNT:,} "
        f"vertices, in {name}: {seconds:.1f} s"
    )
print(f"Peak memory, QGIS and the inputs included: {peak_megabytes():.0f} MB")
