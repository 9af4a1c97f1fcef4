"""Long tables, written to a GeoPackage several times faster than feature by feature."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path

from .features import Features

# SQLite quotes the table's name itself, since that comes from the user's file name.
_STATEMENT = (
    """SELECT printf('INSERT INTO "%w" VALUES (NULL%s)', table_name, ?) FROM gpkg_contents"""
)


def takes_in_bulk(path: Path, features: Features) -> bool:
    return path.suffix.lower() == ".gpkg" and features.plain and features.geometries is None


def fill_table(path: Path, features: Features) -> None:
    """The file must be closed, and hold one empty table: its key, then these columns."""
    with closing(sqlite3.connect(path)) as database, database:
        (statement,) = database.execute(_STATEMENT, [", ?" * len(features.columns)]).fetchone()
        database.executemany(statement, features.rows)
