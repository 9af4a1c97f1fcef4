"""The ZIP, as the plugin repository and `qgis_process` see it, and the copy that pip installs."""

import configparser
import json
import os
import subprocess
import sys
import zipfile

import pytest
from make_zip import make_zip
from support.desktop import QGIS_PROCESS, hiding


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    with zipfile.ZipFile(make_zip(tmp_path_factory.mktemp("dist"))) as opened:
        yield opened


def test_the_zip_meets_the_repositorys_rules(archive):
    names = archive.namelist()
    assert {name.split("/")[0] for name in names} == {"riverwell"}
    assert b"GNU GENERAL PUBLIC LICENSE" in archive.read("riverwell/LICENSE")
    assert not [
        name for name in names if "/tests/" in name or "__pycache__" in name or "/." in name
    ]
    assert os.path.getsize(archive.filename) < 20e6
    parser = configparser.ConfigParser()
    parser.read_string(archive.read("riverwell/metadata.txt").decode())
    metadata = dict(parser["general"])  # fails on a bare %
    for key in (
        "name",
        "description",
        "version",
        "author",
        "email",
        "homepage",
        "tracker",
        "repository",
    ):
        assert metadata[key]
    assert all(package in metadata["about"] for package in ("scipy", "shapely", "matplotlib"))
    assert (metadata["qgisminimumversion"], metadata["qgismaximumversion"]) == ("3.22", "4.99")
    assert metadata["hasprocessingprovider"] == "yes"
    assert "supportsqt6" not in metadata
    assert f"riverwell/{metadata['icon']}" in names


def test_a_copy_outside_the_checkout_adds_itself_to_qgis_and_runs_there(archive, tmp_path):
    archive.extractall(tmp_path / "site-packages")
    home = {"HOME": str(tmp_path), "XDG_DATA_HOME": str(tmp_path / "data")}
    environment = {**hiding(tmp_path), **home, "QT_QPA_PLATFORM": "offscreen"}

    def call(*command, cwd=tmp_path):
        done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout

    assert "Added" in call(sys.executable, "-m", "riverwell", cwd=tmp_path / "site-packages")
    call(QGIS_PROCESS, "plugins", "enable", "riverwell")
    call(QGIS_PROCESS, "run", "riverwell:createexample", "--", f"OUTPUT={tmp_path}")
    layers = f"{tmp_path}/riverwell_example.gpkg|layername="
    inputs = [f"{name}={layers}{name.lower()}" for name in ("RIVER", "WELLS", "LEVELS")]
    inputs += ["STAGE_WELL=A", "READINGS=2", f"OUTPUT={tmp_path}/fitted.shp"]
    printed = call(QGIS_PROCESS, "--json", "run", "riverwell:fitfloodwave", "--", *inputs)
    assert json.loads(printed)["results"]["DIFFUSIVITY"] / 24 == pytest.approx(1480, rel=0.001)
