"""Translation of user-facing text. The plugin installs Qt's translator; notebooks get English."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Callable

from .arguments import as_argument

SETTING = re.compile(r"\b[A-Z][A-Z_]{2,}\b")

_translate: Callable[[str], str] = str
_name_setting: Callable[[str], str] = as_argument
_naming: ContextVar[Callable[[str], str] | None] = ContextVar("naming", default=None)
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


def install_naming(name: Callable[[str], str]) -> None:
    global _name_setting
    _name_setting = name


@contextmanager
def settings_named(name: Callable[[str], str]) -> Iterator[None]:
    """Name settings another way for a while, in this thread alone."""
    token = _naming.set(name)
    try:
        yield
    finally:
        _naming.reset(token)


def setting(key: str) -> str:
    """A setting, such as RIVER_WIDTH, as this user knows it: by its id, or as an argument."""
    return (_naming.get() or _name_setting)(key)


def tr(text: str, /, **values: object) -> str:
    """Translate a literal string, name the SETTINGS in it, then fill its `{name}` placeholders.

    Call it when the text is shown, never on import: the language is not known yet.
    """
    translated = text if _english.get() else _translate(text)
    translated = SETTING.sub(lambda found: setting(found[0]), translated)
    return translated.format(**values) if values else translated
