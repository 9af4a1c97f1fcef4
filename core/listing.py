"""Names in a message."""

from collections.abc import Iterable, Sequence


def listed(names: Sequence[str], most: int = 10) -> str:
    return ", ".join(names[:most]) + (f", … ({len(names)})" if len(names) > most else "")


def by_reason(faults: Iterable[tuple[str, str]]) -> list[str]:
    """From (name, reason) pairs, a line for each reason, headed by the names that share it."""
    names: dict[str, list[str]] = {}
    for name, reason in faults:
        names.setdefault(reason, []).append(name)
    return [f"{listed(sharing)}: {reason}" for reason, sharing in names.items()]
