"""Translation of user-facing text. The plugin installs Qt's translator; notebooks get English."""

from __future__ import annotations

from typing import Callable

_translate: Callable[[str], str] = str


def install_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate a literal string, then fill its `{name}` placeholders.

    Call it when the text is shown, never on import: the language is not known yet.
    """
    translated = _translate(text)
    return translated.format(**values) if values else translated
