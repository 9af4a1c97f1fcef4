"""Long tables, written to a GeoPackage several times faster than feature by feature."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from itertools import chain, islice
from pathlib import Path

from .features import Features

_MOST_VALUES = 999  # in one statement, for SQLite before 3.32
# SQLite quotes the names itself, since they come from the user's file name.
_INSERT = """SELECT printf('INSERT INTO "%w" VALUES %s', table_name, ?) FROM gpkg_contents"""
_TRIGGERS = """SELECT printf('DROP TRIGGER "%w"', name), sql FROM sqlite_master
    WHERE type = 'trigger' AND tbl_name IN (SELECT table_name FROM gpkg_contents)"""


def takes_in_bulk(path: Path, features: Features) -> bool:
    return path.suffix.lower() == ".gpkg" and features.plain and features.geometries is None


def fill_table(path: Path, features: Features) -> None:
    """The file must be closed, and hold one empty table: its key, then these columns."""
    with closing(sqlite3.connect(path)) as database, database:
        # The triggers only count rows, and would take most of the time.
        triggers = database.execute(_TRIGGERS).fetchall()
        for drop, _ in triggers:
            database.execute(drop)
        count, rows, width = 0, iter(features.rows), len(features.columns)
        while batch := list(islice(rows, max(_MOST_VALUES // width, 1))):
            places = ",".join([f"(NULL{',?' * width})"] * len(batch))
            (insert,) = database.execute(_INSERT, [places]).fetchone()
            count += database.execute(insert, list(chain.from_iterable(batch))).rowcount
        for _, create in triggers:
            database.execute(create)
        if triggers:
            database.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [count])
