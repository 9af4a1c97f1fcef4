"""Scripts written against the release's core. Nothing here needs QGIS."""

import json
from dataclasses import dataclass

import numpy as np
import pytest
from release import core_names
from release.cases import STORED
from scipy.special import erfc

CORE = json.loads((STORED / "core.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("module", CORE)
def test_public_names_take_the_same_calls(module):
    assert list(core_names.breaks(module, CORE[module])) == []


@pytest.mark.parametrize(
    ("function", "works"),
    [
        (lambda a, b=1, c=2, *, d=3: 0, True),
        (lambda a=0, b=1: 0, True),
        (lambda b=1, a=0: 0, False),
        (lambda a, *, b=1: 0, False),
        (lambda a, b: 0, False),
        (lambda a, b=2: 0, False),
        (lambda a, b=1, *, c: 0, False),
        (lambda a: 0, False),
    ],
)
def test_the_check_allows_additions_and_nothing_else(function, works):
    old = {"arguments": ["a positional_or_keyword required", "b positional_or_keyword =1"]}
    assert (not list(core_names.differences(old, function))) == works


def test_the_check_notices_a_lost_field():
    @dataclass
    class Aquifer:
        diffusivity: float

    old = CORE["riverwell.core.aquifer"]["Aquifer"]
    assert "resistance is gone" in list(core_names.differences(old, Aquifer))


def run_page(name):
    names = {}
    exec((STORED / "python" / f"{name}.txt").read_text(encoding="utf-8"), names)
    return names


def test_the_notebook_prints_the_same(capsys):
    run_page("python")
    assert capsys.readouterr().out.splitlines() == [
        "D = 1480 m²/h",
        "The nearest well is 10 m from the bank",
        "D to ±0.4%, R to ±0.8%",
    ]


def test_a_solution_written_to_the_old_recipe_is_fitted():
    found = run_page("architecture")["found"]
    assert [found.value(symbol) for symbol in "Dc"] == pytest.approx([2e4, 3])


def test_the_example_of_the_reader(tmp_path, monkeypatch):
    (tmp_path / "levels.csv").write_text("time,OW 1\n0,1.5\n720,1.75\n1440,2\n")
    monkeypatch.chdir(tmp_path)
    well = run_page("records")["well"]
    assert [*well.time, *well.value] == pytest.approx([0, 0.5, 1, 1.5, 1.75, 2])


def test_the_example_of_the_mapped_river():
    time = np.array([0.5, 2.0])
    step = run_page("mapped-river")["wells"].response(1e4, 50.0).step(time)
    near, bank = 100 / np.sqrt(4e4 * time), np.sqrt(1e4 * time) / 50
    straight = erfc(near) - np.exp(2 + bank**2) * erfc(near + bank)
    assert step[0] == pytest.approx(1 - (1 - straight) ** 2, abs=0.002)
