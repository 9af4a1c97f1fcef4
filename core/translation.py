"""Translation of user-facing text. The plugin installs Qt's translator; notebooks get English."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Callable

_translate: Callable[[str], str] = str
_english: ContextVar[bool] = ContextVar("english", default=False)


def install_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


@contextmanager
def in_english(wanted: bool = True) -> Iterator[None]:
    """Leave text untranslated for a while, in this thread alone."""
    token = _english.set(wanted)
    try:
        yield
    finally:
        _english.reset(token)


def tr(text: str, /, **values: object) -> str:
    """Translate a literal string, then fill its `{name}` placeholders.

    Call it when the text is shown, never on import: the language is not known yet.
    """
    translated = text if _english.get() else _translate(text)
    return translated.format(**values) if values else translated
