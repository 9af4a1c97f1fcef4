"""The advice for each way in which QGIS is installed."""

from pathlib import Path

import pytest

from riverwell.algorithms.plumbing.packages import find_platform, remedy


@pytest.mark.parametrize(
    ("system", "python", "marks", "advice"),
    [
        ("Windows", "OSGeo4W/apps/Python312", [], "OSGeo4W Setup"),
        ("Windows", "QGIS 3.40/apps/Python312", [], "python -m pip install --user scipy shapely"),
        ("Darwin", "QGIS.app/Contents/MacOS", [], '" -m pip install --user scipy shapely'),
        ("Linux", "usr", [".flatpak-info"], "flatpak run --command=pip3 org.qgis.qgis"),
        ("Linux", "usr", ["etc/debian_version"], "apt install python3-scipy python3-shapely"),
        ("Linux", "usr", ["etc/fedora-release"], "dnf install python3-scipy python3-shapely"),
        ("Linux", "env", ["env/conda-meta", "etc/debian_version"], "conda-forge scipy shapely"),
        ("Windows", "env", ["env/conda-meta"], "conda install"),
        ("FreeBSD", "usr", [], "package manager:\nscipy shapely"),
    ],
)
def test_the_advice_fits_the_platform(tmp_path, system, python, marks, advice):
    for mark in marks:
        (tmp_path / mark).mkdir(parents=True)
    where = find_platform(system, Path(tmp_path, python), tmp_path)
    assert advice in remedy(["scipy", "shapely"], where)
