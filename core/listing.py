"""Names in a message."""

from collections.abc import Sequence


def listed(names: Sequence[str], most: int = 10) -> str:
    return ", ".join(names[:most]) + (f", … ({len(names)})" if len(names) > most else "")
