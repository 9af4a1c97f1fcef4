import re

import pytest
from plugin_loader import ROOT


def run_example(page):
    names = {}
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], names)
    return names


def test_the_documented_example_prints_what_the_page_says(capsys):
    page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    names = run_example(page)
    assert names["diffusivity"] / 24 == pytest.approx(1480, rel=1e-4)
    assert capsys.readouterr().out == re.search(r"```text\n(.*?)```", page, re.DOTALL)[1]


def test_the_documented_new_solution_can_be_fitted():
    names = run_example((ROOT / "docs" / "architecture.md").read_text(encoding="utf-8"))
    assert [names["found"].value(symbol) for symbol in "Dc"] == pytest.approx([2e4, 3])
