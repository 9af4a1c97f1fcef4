"""Much of the plugin cannot run without QGIS, and so not on the oldest libraries or on Qt 6.
Every name that it takes from them is at least looked up in whichever are installed."""

import ast
import importlib
from functools import reduce

import pytest
from plugin_loader import ROOT

SOURCES = [ROOT / "plugin.py", *ROOT.glob("algorithms/**/*.py"), *ROOT.glob("ui/**/*.py")]


def dotted_names(text):
    """Each import, and each chain of attributes that starts at one."""
    tree, imported = ast.parse(text), {}
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            imported |= {one.asname or one.name: one.name for one in node.names}
        elif isinstance(node, ast.ImportFrom) and not node.level:
            imported |= {one.asname or one.name: f"{node.module}.{one.name}" for one in node.names}
    yield from imported.values()
    for node in ast.walk(tree):
        chain = []
        while isinstance(node, ast.Attribute):
            chain, node = [node.attr, *chain], node.value
        if chain and isinstance(node, ast.Name) and node.id in imported:
            yield ".".join([imported[node.id], *chain])


def exists(name):
    def step(owner, part):
        if hasattr(owner, part):
            return getattr(owner, part)
        return importlib.import_module(f"{owner.__name__}.{part}")

    first, *rest = name.split(".")
    try:
        reduce(step, rest, importlib.import_module(first))
    except (ImportError, AttributeError):
        return False
    return True


def test_a_name_that_is_not_there_is_noticed():
    found = dotted_names("import numpy as np\nnp.linalg.solve, np.linalg.guess")
    assert [name for name in found if not exists(name)] == ["numpy.linalg.guess"]


@pytest.mark.parametrize(
    "library", ["numpy", "scipy", "shapely", "pyproj", "matplotlib", "qgis.PyQt"]
)
def test_every_name_taken_from_a_library_is_in_it(library):
    pytest.importorskip(library)
    texts = (path.read_text(encoding="utf-8") for path in SOURCES)
    names = {name for text in texts for name in dotted_names(text) if name.startswith(library)}
    assert names
    assert sorted(name for name in names if not exists(name)) == []
