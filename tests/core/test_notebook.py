import re

import pytest
from plugin_loader import ROOT


def test_the_documented_example_prints_what_the_page_says(capsys):
    page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    names = {}
    exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], names)
    assert names["diffusivity"] / 24 == pytest.approx(1480, rel=1e-4)
    assert capsys.readouterr().out == re.search(r"```text\n(.*?)```", page, re.DOTALL)[1]
