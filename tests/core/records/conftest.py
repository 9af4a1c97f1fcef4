import pytest

from riverwell.core.records.layout import Wanted
from riverwell.core.records.options import ReadOptions
from riverwell.core.records.reader import read_records


@pytest.fixture
def read(tmp_path):
    """Save some text or bytes as a file, and read it."""

    def save_and_read(content, wanted=Wanted.LEVELS, name="table.csv", **options):
        path = tmp_path / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_records(path, ReadOptions(**options), wanted)

    return save_and_read
