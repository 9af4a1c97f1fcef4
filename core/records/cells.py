"""A column of text, packed so that a million cells take little more room than their letters."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import IndexArray
from ..listing import listed

_SAMPLE = 200
_BLOCK = 10_000  # cells
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\u200b\ufeff]")
# What a CSV output puts before text that a spreadsheet would otherwise run.
_TEXT_MARK = re.compile(r"^'(?=[=+\-@])")


@dataclass(frozen=True)
class Cells:
    blocks: tuple[str, ...]  # each holds some thousands of cells, a line each

    def __iter__(self) -> Iterator[str]:
        for block in self.blocks:
            yield from block.split("\n")

    def at(self, index: int) -> str:
        for block in self.blocks:
            size = block.count("\n") + 1
            if index < size:
                return block.split("\n")[index].strip()
            index -= size
        raise IndexError(index)

    @cached_property
    def sample(self) -> list[str]:
        """Some cells that are not empty, from top to bottom."""
        blocks = [block for block in self.blocks if block.strip()]
        filled = [
            cell
            for block in blocks[:: len(blocks) // 3 + 1]
            for cell in map(str.strip, block.split("\n"))
            if cell
        ]
        return filled[:: len(filled) // _SAMPLE + 1]

    def categories(self) -> tuple[list[str], IndexArray]:
        """The different texts, tidied, in order of appearance; and each cell's place among them."""
        places: dict[str, int] = {}
        codes = [number_texts(block.split("\n"), places) for block in self.blocks]
        return [tidy(text) for text in places], np.concatenate(codes)


def packed(cells: Sequence[str]) -> Cells:
    return Cells(tuple(pack(cells[at : at + _BLOCK]) for at in range(0, len(cells), _BLOCK)))


def number_texts(texts: Sequence[str], places: dict[str, int]) -> IndexArray:
    """Each text's place in `places`, to which new ones are added."""
    for text in dict.fromkeys(texts):
        places.setdefault(text, len(places))
    return np.fromiter(map(places.__getitem__, texts), np.intp, len(texts))


def pack(cells: Sequence[str]) -> str:
    block = "\n".join(cells)
    if block.count("\n") >= len(cells):
        return "\n".join(cell.replace("\n", " ") for cell in cells)
    return block


def tidy(text: str) -> str:
    text = " ".join(_INVISIBLE.sub("", unicodedata.normalize("NFC", text)).split())
    return _TEXT_MARK.sub("", text)


def shorten(text: str, length: int = 60) -> str:
    """A cell as a message quotes it."""
    text = tidy(text[: 4 * length])
    return text if len(text) <= length else text[: length - 1] + "…"


def listing(names: Sequence[str], most: int = 12) -> str:
    return listed([f"“{shorten(name)}”" for name in names], most)
