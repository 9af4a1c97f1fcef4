"""Starts real QGIS desktop under Xvfb, in a new profile that contacts no host."""

import json
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

TESTS = Path(__file__).resolve().parents[1]
AVAILABLE = bool(shutil.which("xvfb-run") and shutil.which("qgis"))
PROGRAMS = Path(shutil.which("qgis") or "/usr/bin/qgis").parent
# With .bin, if there is one: Debian 12's wrapper adds an option that the program rejects.
QGIS_PROCESS = shutil.which(PROGRAMS / "qgis_process.bin") or shutil.which(
    PROGRAMS / "qgis_process"
)

_SETTINGS = r"""
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
httpsfeedqgisorg\disabled=true
[app]
news-feed\disabled=true
plugin_installer\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
[fonts]
downloadMissingFonts=false
[qgis]
checkVersion=false
[locale]
overrideFlag=true
userLocale={language}
[PythonPlugins]
processing=true
MetaSearch=false
db_manager=false
grassprovider=false
otbprovider=false
sagaprovider=false
"""


def new_profile(folder, language="en_US", more=""):
    """Returns the profile's own folder, within the folder of profiles."""
    profile = folder / "profiles" / "default"
    (profile / "QGIS").mkdir(parents=True)
    (profile / "QGIS" / "QGIS3.ini").write_text(_SETTINGS.format(language=language) + more)
    return profile


def make_zip(folder):
    command = [sys.executable, str(TESTS.parent / "scripts" / "make_zip.py"), str(folder)]
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout.strip()


def hiding(folder, *packages):
    """An environment in which a new QGIS cannot import these packages. One named with a version,
    as "scipy 1.4.1", is there and says that it is that old."""
    hidden = folder / "hidden"
    hidden.mkdir()
    for name, _, version in (package.partition(" ") for package in packages):
        code = f"__version__ = {version!r}" if version else f"raise ModuleNotFoundError({name!r})"
        (hidden / f"{name}.py").write_text(code)
    first = {"PYTHONPATH": hidden, "PATH": PROGRAMS}  # QGIS takes the first python3 for its own
    return os.environ | {
        name: os.pathsep.join(filter(None, (str(path), os.environ.get(name))))
        for name, path in first.items()
    }


def run_desktop(script, folder, language="en_US", seconds=400, without=()):
    """Have `act(user)` of a script in tests/desktop played, and return what it saw."""
    folder = Path(folder)
    new_profile(folder, language)
    start = folder / "start.py"
    start.write_text(
        f"import sys\nsys.path.append({str(TESTS)!r})\nfrom support.user import play\n"
        f"play({str(TESTS / 'desktop' / script)!r}, {str(folder)!r}, {make_zip(folder)!r})\n"
    )
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1600x1000x24 -dpi 96"]
    options = ["--profiles-path", folder, "--code", start, "--nologo", "--noversioncheck"]
    environment = hiding(folder, *without) | {"XDG_RUNTIME_DIR": str(folder)}
    environment |= {"QT_QPA_PLATFORM": "xcb", "OPENBLAS_NUM_THREADS": "1"}
    # QGIS marks any layer in the temporary folder as scratch, so the profile must lie outside it.
    (folder / "scratch").mkdir()
    environment["TMPDIR"] = str(folder / "scratch")
    with open(folder / "log.txt", "w") as log:
        process = subprocess.Popen(
            [*screen, "qgis", *options],
            env=environment,
            cwd=folder,
            stdout=log,
            stderr=log,
            start_new_session=True,
        )
        try:
            process.wait(seconds)
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGTERM)
            process.wait()
    result = folder / "seen.json"
    if not result.exists():
        raise RuntimeError(f"QGIS did not finish:\n{(folder / 'log.txt').read_text()[-4000:]}")
    return {**json.loads(result.read_text()), "exit": process.returncode}
