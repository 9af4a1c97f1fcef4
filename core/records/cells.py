"""A column of text, packed so that a million cells take little more room than their letters."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import IndexArray, NDArray
from ..listing import listed

_SAMPLE = 200
_BLOCK = 10_000  # cells
_NEW_LINE = ord("\n")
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
        codes = [number_lines(block, places) for block in self.blocks]
        return [tidy(text) for text in places], np.concatenate(codes)

    def divided(self, groups: Sequence[IndexArray]) -> list[Cells]:
        """The cells of each group of rows."""
        letters = _Letters("\n".join(self.blocks), "\n")
        return [
            Cells(
                tuple(letters.block(rows[at : at + _BLOCK]) for at in range(0, len(rows), _BLOCK))
            )
            for rows in groups
        ]


class _Letters:
    """Cells as runs of bytes, which are moved about without making a string of each."""

    def __init__(self, text: str, separator: str) -> None:
        self._bytes = np.frombuffer(bytearray(f"{text}\n", "utf-8", "surrogatepass"), np.uint8)
        ends = np.flatnonzero((self._bytes == ord(separator)) | (self._bytes == _NEW_LINE))
        self.ends_line = self._bytes[ends] == _NEW_LINE
        self._bytes[ends] = _NEW_LINE
        self._edges = np.append(0, ends + 1)

    def block(self, cells: IndexArray) -> str:
        starts = self._edges[cells]
        lengths = self._edges[cells + 1] - starts
        if np.ptp(lengths) == 0:  # as of dates and codes, which are then copied whole
            size = int(lengths[0])
            runs: NDArray[np.void] = np.ndarray(
                len(self._bytes) - size + 1, f"V{size}", self._bytes.data, strides=(1,)
            )
            joined = runs[starts].tobytes()
        else:
            places = np.repeat(starts - (np.cumsum(lengths) - lengths), lengths)
            joined = self._bytes.take(places + np.arange(len(places))).tobytes()
        return joined[:-1].decode("utf-8", "surrogatepass")


def column_blocks(text: str, separator: str, width: int) -> list[str] | None:
    """A block for each column, if every line has this many cells."""
    letters = _Letters(text, separator)
    last = np.flatnonzero(letters.ends_line)
    if np.any(np.diff(last, prepend=-1) != width):
        return None
    return [letters.block(last - before) for before in reversed(range(width))]


def packed(cells: Sequence[str]) -> Cells:
    return Cells(tuple(pack(cells[at : at + _BLOCK]) for at in range(0, len(cells), _BLOCK)))


def number_lines(block: str, places: dict[str, int]) -> IndexArray:
    """Each line's place in `places`, to which new ones are added."""
    first = block.partition("\n")[0]
    count = (len(block) + 1) // (len(first) + 1)
    if f"{block}\n" == f"{first}\n" * count:
        return np.full(count, places.setdefault(first, len(places)), np.intp)
    return number_texts(block.split("\n"), places)


def number_texts(texts: Sequence[str], places: dict[str, int]) -> IndexArray:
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
