"""The quick ways with packed cells, against splitting into strings."""

import numpy as np
import pytest

from riverwell.core.records.cells import column_blocks, packed


@pytest.mark.parametrize("seed", range(30))
def test_columns_groups_and_categories_are_those_of_plain_splitting(seed):
    random = np.random.default_rng(seed)
    words = random.choice(["", "a", "b", "ü", "जल", "1.5", "a a"], random.integers(1, 5))
    cells = random.choice(words, (random.integers(2, 40), random.integers(1, 5)))
    text, width = "\n".join(map(";".join, cells)), cells.shape[1]
    assert column_blocks(text, ";", width) == list(map("\n".join, cells.T))
    assert column_blocks(f"{text};", ";", width) is None
    column = packed(cells[:, 0].tolist())
    groups = np.array_split(random.permutation(len(cells)), 2)
    assert [list(part) for part in column.divided(groups)] == [
        cells[rows, 0].tolist() for rows in groups
    ]
    texts, codes = column.categories()
    assert [texts[code] for code in codes] == list(column)
