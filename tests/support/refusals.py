"""Which of the refusals in some source files a test has met."""

import ast
import inspect

from riverwell.core.errors import RiverwellError


def note_refusals(monkeypatch):
    """A set that gains the file and line of each refusal from now on."""
    met, create = set(), RiverwellError.__init__

    def noting(error, cause, remedy):
        caller = inspect.currentframe().f_back
        met.add((caller.f_code.co_filename, caller.f_lineno))
        create(error, cause, remedy)

    monkeypatch.setattr(RiverwellError, "__init__", noting)
    return met


def unmet_refusals(paths, met):
    return [
        f"{path.name}:{node.lineno}"
        for path in paths
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call)
        and getattr(node.func, "id", "") == "RiverwellError"
        and not any((str(path), line) in met for line in range(node.lineno, node.end_lineno + 1))
    ]
