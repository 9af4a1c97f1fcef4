"""Splitting text into cells, at a separator or at the spaces between columns."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, islice

import numpy as np

from ..errors import RiverwellError
from ..progress import Progress
from ..translation import tr
from .cells import column_blocks
from .headers import parse_header
from .sheet import (
    MAX_COLUMNS,
    MAX_ROWS,
    Batch,
    Row,
    Sheet,
    arrange,
    batches,
    cell_kind,
    count_values,
    names_time,
    too_large,
)

_SEPARATORS = "\t;|,"
_BLOCK = 500_000  # characters
_SAMPLE_LINES, _SAMPLE_CHARACTERS = 3_000, 300_000
_MOST_LINES_IN_CELL = 50
_WIDEST = 50_000  # characters in a line
_ENOUGH = 60  # rows of readings, to tell the separator by
_CLOCK = (
    r"\d\d?:\d\d\S*(?: [AaPp]\.?[Mm]\.?(?!\S))?"
    r"(?: (?:[+-]\d\d:?\d\d|UTC|GMT|[A-Z]{1,3}[SDE]T)(?!\S))?"
)
_DATE = (
    r"(?:\d{1,4}[-/.]\w{1,9}[-/.]\d{1,4}|\d\d? [A-Za-z]{3,9} \d{4}|[A-Z][a-z]{2,8} \d\d?, \d{4})"
)
_CELL = re.compile(rf'{_DATE}(?: +{_CLOCK}|(?!\S))|{_CLOCK}|"[^"]*"|\S+')
# Where columns stand two spaces apart or more, one space is part of a name such as "OW 1".
_ALIGNED_CELL = re.compile(
    rf'{_DATE}(?: +{_CLOCK}|(?!\S))|{_CLOCK}|"[^"]*"|[^\W\d]\S*(?: \S+)*|\S+'
)
_NAME = re.compile(r'"[^"]*"|[^\s(\[]+(?: ?[(\[][^()\[\]]*[)\]])?|\S+')


def split_text(source: str, name: str, text: str, progress: Progress, first_row: int = 1) -> Sheet:
    if text.count("\n") > MAX_ROWS + _SAMPLE_LINES:
        raise too_large()
    sample = text[:_SAMPLE_CHARACTERS].split("\n", _SAMPLE_LINES)[:_SAMPLE_LINES]
    separator = _separator(sample)
    spaced = _Columns(sample) if separator == " " else None
    blocks = _line_blocks(text, first_row, progress)

    def split(row: int, block: str) -> Iterator[Row]:
        lines = block.split("\n")
        return spaced.rows(lines, row) if spaced else _separated_rows(lines, separator, row)

    def more(width: int) -> Iterator[Batch]:
        for row, block in blocks:
            columns = spaced.even(block) if spaced else _even_columns(block, separator, width)
            if columns is not None and len(columns) == width:
                yield row + np.arange(columns[0].count("\n") + 1), columns
            else:
                yield from batches(split(row, block), width)

    top = _with_odd_header(split(*next(blocks, (first_row, ""))))
    return replace(arrange(source, name, top, progress, more), separator=separator)


def _with_odd_header(rows: Iterator[Row]) -> Iterator[Row]:
    """Some programs part the header's names by another mark than the readings."""
    top = list(islice(rows, _ENOUGH))
    for at, ((number, cells), (_, below)) in enumerate(zip(top, top[1:])):
        is_remark = at > 0 and len(top[at - 1][1]) == len(below)
        if len(cells) == 1 and not is_remark and count_values(below) > 1:
            ways = (cells[0].split(mark) for mark in _SEPARATORS)
            fitting = (way for way in ways if len(way) == len(below) and names_time(way))
            top[at] = number, next(fitting, cells)
    yield from top
    yield from rows


def _line_blocks(text: str, row: int, progress: Progress) -> Iterator[tuple[int, str]]:
    """Whole lines, with the number of the first. No cut falls within a quoted cell."""
    start, has_quotes = 0, '"' in text
    while start < len(text):
        progress.report(start / len(text))
        end = text.find("\n", start + _BLOCK)
        quotes = text.count('"', start, end) if has_quotes else 0
        for _ in range(_MOST_LINES_IN_CELL):
            if end < 0 or quotes % 2 == 0:
                break
            begin, end = end, text.find("\n", end + 1)
            quotes += text.count('"', begin, end)
        end = len(text) if end < 0 else end
        yield row, text[start:end]
        row += text.count("\n", start, end) + 1
        start = end + 1


def _even_columns(block: str, separator: str, width: int) -> list[str] | None:
    """The quick way, if every line has `width` cells and its quotes do nothing."""
    if '"' in block:
        parts = block.split('"')
        quoted, edges = "".join(parts[1::2]), (separator, "\n")
        opened = all(part.endswith(edges) for part in parts[2:-1:2]) and parts[0][-1:] in (
            "",
            *edges,
        )
        if not (opened and len(parts) % 2) or separator in quoted or "\n" in quoted:
            return None
        block = "".join(parts)
    return column_blocks(block, separator, width)


def _separator(lines: Sequence[str]) -> str:
    """The one that yields rows of numbers and times."""
    lines = [line[:2000] for line in lines if any(map(str.isdigit, line[:200]))]
    lines = lines[:: len(lines) // _ENOUGH + 1]
    rows, purity = {}, {}
    for separator in (*_SEPARATORS, " "):
        split = [
            _CELL.findall(line) if separator == " " else split_line(line, separator)
            for line in lines
        ]
        shares = [count / len(cells) for cells in split if (count := count_values(cells)) > 1]
        rows[separator], purity[separator] = len(shares), sum(shares)
    most = max(rows.values())
    if not most:
        return max(_SEPARATORS, key="".join(lines).count)
    for separator in "\t;|":
        if 2 * rows[separator] > most:
            return separator
    # “1, 2” is two numbers by either, but only the comma leaves them clean.
    return max("\t;|, " if ", " in lines[-1] else "\t;| ,", key=purity.__getitem__)


def split_line(line: str, separator: str) -> list[str]:
    return next(csv.reader([line], delimiter=separator, skipinitialspace=True))


def _separated_rows(lines: Sequence[str], separator: str, first_row: int) -> Iterator[Row]:
    reader = csv.reader((line + "\n" for line in lines), delimiter=separator, skipinitialspace=True)
    done = 0
    try:
        for cells in reader:
            if reader.line_num > done + 1:
                swallowed = (line for cell in cells for line in cell.split("\n")[1:])
                if any(count_values(line.split(separator)) > 1 for line in swallowed):
                    raise _open_quote(done + first_row)
            if cells:
                yield done + first_row, cells
            done = reader.line_num
    except csv.Error:
        raise _open_quote(done + first_row) from None


def _open_quote(row: int) -> RiverwellError:
    return RiverwellError(
        tr("Row {row} has a quotation mark that is not closed, or a very long cell.", row=row),
        tr("Correct that row."),
    )


class _Columns:
    """Text whose columns are set apart by spaces."""

    def __init__(self, sample: Sequence[str]) -> None:
        readings = [
            line for line in sample if len(line) < _WIDEST and count_values(_CELL.findall(line)) > 1
        ]
        readings = readings[len(readings) // 10 :]  # a preamble may hold numbers too
        self._in_body = False
        self._cell = _CELL
        if all(
            "  " in line.strip() and count_values(_ALIGNED_CELL.findall(line)) > 1
            for line in readings
        ):
            self._cell = _ALIGNED_CELL
        split = [list(self._cell.finditer(line)) for line in readings]
        usual = Counter(map(len, split)).most_common(1)[0][0] if split else 2
        numeric = [
            len(cells)
            for cells in split
            if cell_kind(cells[0][0]) != "text"
            and cell_kind(cells[-1][0]) == "number"
            and count_values(cell[0] for cell in cells) == len(cells)
        ]
        self._width = max([usual, *numeric])
        full = [cells for cells in split if len(cells) == self._width]
        self._starts_with_value = bool(full) and cell_kind(full[0][0][0]) != "text"
        self._spans = [
            (min(cell.start() for cell in column), max(cell.end() for cell in column))
            for column in zip(*full)
        ]

    def rows(self, lines: Sequence[str], first_row: int) -> Iterator[Row]:
        for number, line in enumerate(lines, first_row):
            cells = self._cell.findall(line)
            if len(cells) > 2 * MAX_COLUMNS:
                raise too_large()
            if not cells:
                continue
            if not self._in_body or len(cells) != self._width:
                if (
                    count_values(cells) < 2
                    or names_time(cells)
                    or (self._starts_with_value and cell_kind(cells[0]) == "text")
                ):
                    cells = (
                        cells if count_values(cells) == len(cells) else self._names(number, line)
                    )
                else:
                    self._in_body = True
                    cells = self._placed(number, line) if len(cells) < self._width else cells
            yield number, [cell.strip('"') for cell in cells] if '"' in line else cells

    def even(self, block: str) -> list[str] | None:
        """The quick way, if every line has as many words as the first, which has only values."""
        first = self._cell.findall(block.partition("\n")[0])
        if '"' in block or not first or count_values(first) < len(first):
            return None
        sizes = [len(cell.split()) for cell in first]
        words = block.replace("\n", " \0 ").split()
        lines, step = block.count("\n") + 1, sum(sizes) + 1
        if len(words) != lines * step - 1 or words[step - 1 :: step].count("\0") != lines - 1:
            return None
        dealt = [words[column::step] for column in range(step - 1)]
        return [
            "\n".join(dealt[end - 1] if size == 1 else map(" ".join, zip(*dealt[end - size : end])))
            for size, end in zip(sizes, accumulate(sizes))
        ]

    def _names(self, number: int, line: str) -> list[str]:
        """A header's cells, by whichever way of splitting gives one for each column."""
        line = line.strip().lstrip("#%").strip()
        words = _NAME.findall(line)
        joined = re.sub(r"(?i)\b(date)\s+(time)\b", r"\1/\2", line)
        ways = (
            re.split(r"\s*[,;]\s*", line),
            re.split(r"\s{2,}|\t", line),
            re.split(r"\s{2,}|\t", joined),
            words,
            _NAME.findall(joined),
            re.split(r"(?<=[)\]])\s+", line),
        )
        for cells in ways:
            if len(cells) == self._width:
                return cells
        if len(ways[1]) > self._width and names_time(ways[1]):
            return ways[1]
        if (
            names_time(words)
            and sum(parse_header(word).unit is not None for word in words if word[-1] in ")]") > 1
        ):
            raise self._unclear(number)
        return [line]

    def _placed(self, number: int, line: str) -> list[str]:
        """A row with empty cells, which only the places of the others can show."""
        if len(line.split(" ")) == self._width and self._cell is _CELL:
            return line.split(" ")
        cells = [""] * self._width
        apart = all(left[1] < right[0] for left, right in zip(self._spans, self._spans[1:]))
        for cell in self._cell.finditer(line):
            under = [
                index
                for index, (start, end) in enumerate(self._spans)
                if cell.start() < end and cell.end() > start
            ]
            if not apart or len(under) != 1 or cells[under[0]]:
                raise self._unclear(number)
            cells[under[0]] = cell[0]
        return cells

    def _unclear(self, number: int) -> RiverwellError:
        return RiverwellError(
            tr(
                "Row {row} does not line up with the {count} columns.",
                row=number,
                count=self._width,
            ),
            tr("Write NA for a missing reading, or separate the columns by commas or tabs."),
        )
