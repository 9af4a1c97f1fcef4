"""amplituderatio through Processing: against TTim, and as the cells and the river grow.

Each case runs in a process of its own, so that its peak memory is its own.
"""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from measure import PUBLIC, PUBLISHED, TESTS, peak_megabytes, timed
from shapely.geometry import LineString, Point

RIVALS = TESTS.parent / ".venv-rivals" / "bin" / "python"
MEANDER = PUBLISHED / "meander_river.csv"
POINTS = np.random.default_rng(0).uniform([0, -900], [1800, 900], (100, 2))
FLOOD = {"DIFFUSIVITY": 1e4, "TIME_TO_PEAK": 48, "FLOOD_DURATION": 120}


def meander(folder, cells):
    from support.runs import line, table

    return {
        "RIVER": line(np.loadtxt(MEANDER, delimiter=",", skiprows=1)),
        "STAGE": table(folder / "stage.csv", {"time (d)": [0, 2, 4, 7], "stage": [0, 1, 1, 0]}),
        "DIFFUSIVITY": 1e4,
        "EXTENT": "-100,1900,-1000,1000",
        "CELL_SIZE": 2000 / cells**0.5,
    }


def year(folder, cells):
    from support.runs import table

    days = np.arange(0, 365, 1 / 96)
    stage = np.exp(2 * np.sin(days / 3) * np.sin(days / 17)) / 3 + 0.4 * np.sin(days / 58)
    stage += np.random.default_rng(0).normal(0, 0.003, len(days))
    record = table(folder / "year.csv", {"time (d)": days, "stage": stage})
    return {**meander(folder, cells), "STAGE": record}


def long_river(folder, kilometres):
    """Meanders with a vertex every 30 m."""
    from support.runs import line

    along = np.arange(0, 1000 * kilometres + 1, 30.0)
    heading = 1.2 * np.sin(along / 380) + 0.3 * np.sin(along / 97)
    course = np.cumsum(30 * np.column_stack([np.cos(heading), np.sin(heading)]), axis=0)
    extent = f"0,{course[-1, 0]},-1000,1500"
    return {"RIVER": line(course), **FLOOD, "EXTENT": extent, "CELL_SIZE": 5}


def real_river(folder, source):
    from qgis.core import QgsVectorLayer

    river = QgsVectorLayer(source)
    return {"RIVER": river, "DIFFUSIVITY": 1e5, "TIME_TO_PEAK": 48, "FLOOD_DURATION": 144}


def measure_case(case, size, repeats):
    from support import qgis_session

    qgis_session.start()
    from osgeo import gdal
    from support.maps import sample
    from support.runs import Log, run

    looks = []

    class Watched(Log):
        def isCanceled(self):
            looks.append(time.perf_counter())
            return False

    with tempfile.TemporaryDirectory() as name:
        parameters = {**globals()[case](Path(name), size), "OUTPUT": f"{name}/ratio.tif"}
        before = peak_megabytes()
        looks.append(time.perf_counter())
        seconds, result = timed(lambda: run("amplituderatio", Watched(), **parameters), repeats)
        looks.append(time.perf_counter())
        raster = gdal.Open(result["OUTPUT"])
        found = {
            "seconds": seconds,
            "cells": raster.RasterXSize * raster.RasterYSize,
            "megabytes": peak_megabytes() - before,
            "deaf": np.diff(looks).max(),
        }
        if case == "meander" and size <= 1e6:
            found["ratios"] = sample(result["OUTPUT"], POINTS).tolist()
    print(json.dumps(found))


def reply(command, sent=None):
    done = subprocess.run(command, input=sent, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(done.stderr)
    return json.loads(done.stdout.splitlines()[-1])


def report(title, case, size, repeats=1):
    found = reply([sys.executable, __file__, json.dumps([case, size, repeats])])
    print(
        f"{title}: {found['cells'] / 1e6:.1f} million cells in {found['seconds']:.2f} s, "
        f"{found['megabytes']:.0f} MB beyond QGIS, at most {found['deaf']:.2f} s between looks at "
        "Cancel",
        flush=True,
    )
    return found


def against_ttim(ours):
    if not RIVALS.exists():
        print("TTim is not installed: `make benchmark` installs it.")
        return
    script = Path(__file__).with_name("ttim_meander.py")
    ttim = reply([RIVALS, script, MEANDER], json.dumps(POINTS.tolist()))
    total = ttim["solve"] + ttim["each"] * ours["cells"]
    apart = np.abs(np.subtract(ttim["ratios"], ours["ratios"]))
    river = LineString(np.loadtxt(MEANDER, delimiter=",", skiprows=1))
    print(
        f"TTim {ttim['version']}: {ttim['solve']:.1f} s to solve and {1000 * ttim['each']:.1f} ms "
        f"a point over {len(POINTS)} points; extrapolated, {total / 3600:.1f} h for these cells.\n"
        f"  Riverwell is {total / ours['seconds']:,.0f} times as fast. The ratios differ by "
        f"{np.median(apart):.4f} (median), and at most {apart.max():.4f}, at a point "
        f"{river.distance(Point(POINTS[apart.argmax()])):.0f} m from the bank."
    )


def main():
    by_cells = [report("Meander", "meander", 1e6, repeats=3)]
    against_ttim(by_cells[0])
    by_cells += [report("Meander", "meander", cells) for cells in (1e7, 1e8)]
    by_length = [report(f"{length} km of river", "long_river", length) for length in (10, 100)]
    for name, runs in (("cells", by_cells), ("length", by_length)):
        factors = [more["seconds"] / less["seconds"] for less, more in zip(runs, runs[1:])]
        print(f"Ten times the {name} costs {' and '.join(f'{one:.1f}' for one in factors)} times.")
    report("Meander, a year of stage every 15 minutes", "year", 1e6)
    if PUBLIC.is_dir():
        report("Yazoo", "real_river", f"{PUBLIC}/yazoo/yazoo.shp")
        report("Wood River", "real_river", f"/vsizip/{PUBLIC}/wood_river/river.reaches.zip")


if __name__ == "__main__":
    measure_case(*json.loads(sys.argv[1])) if sys.argv[1:] else main()
