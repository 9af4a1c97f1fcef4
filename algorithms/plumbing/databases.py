"""Outputs to a table in a database. Others may have it open, so it is written where it stands."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from secrets import token_hex
from typing import Any, Callable

from qgis.core import QgsException, QgsProviderConnectionException, QgsProviderRegistry

from ...core.errors import RiverwellError
from ...core.translation import tr
from .delivery import Delivery, remove_file, unwritable
from .locations import Location

_KEEP_STYLES = "UPDATE layer_styles SET f_table_name = {} WHERE f_table_name = {}"
# In PostgreSQL, only its owner may rename or drop a table.
_MAY_REPLACE = """SELECT has_schema_privilege({schema}, 'CREATE') AND NOT EXISTS (
    SELECT 1 FROM pg_tables WHERE schemaname = {schema} AND tablename = {name}
    AND NOT pg_has_role(tableowner, 'USAGE'))"""
_FAILURES = (QgsProviderConnectionException, QgsException)


def try_table(location: Location) -> None:
    if _can_undo(location):
        table = _DatabaseTable(location)
        table.exists()
        if location.path is None and not table.may_replace():
            raise RiverwellError(
                tr("This user of the database may not write {table}.", table=location),
                tr("Choose a schema in which you may create tables, and a name of your own."),
            )


def make_room(location: Location, delivery: Delivery, warn: Callable[[str], None]) -> None:
    """An earlier table waits under another name until the delivery has ended."""
    if location.path is not None and not location.path.exists():
        delivery.add(partial(remove_file, location.path))
    if not _can_undo(location):
        return
    table, aside = _DatabaseTable(location), f"riverwell_{token_hex(4)}"
    free = delivery.reserve(location.path.parent) if location.path else lambda: None
    if table.exists():
        table.rename(table.name, aside)
        delivery.add(partial(table.put_back, aside), partial(table.discard, aside, warn))
    delivery.add(table.drop)
    delivery.add(free)  # first, since on a full disk SQLite could not even drop a table


def _can_undo(location: Location) -> bool:
    if location.path is None:
        return location.provider == "postgres"
    return location.path.suffix.lower() == ".gpkg" and location.path.exists()


class _DatabaseTable:
    def __init__(self, location: Location) -> None:
        self.name, self._schema, self._location = str(location.table), location.schema, location

    def exists(self) -> bool:
        try:
            connection = self._connection()
            has_schema = not self._schema or self._schema in connection.schemas()
            names = [one.tableName() for one in connection.tables(self._schema)]
        except _FAILURES:  # whose message may hold a password
            raise unwritable(self._location, tr("the database cannot be opened")) from None
        if not has_schema:
            raise unwritable(self._location, tr("there is no schema “{name}”", name=self._schema))
        fold = str.lower if self._location.path else str  # as SQLite does
        return fold(self.name) in map(fold, names)

    def may_replace(self) -> bool:
        names = {"schema": _quoted(self._schema, "'"), "name": _quoted(self.name, "'")}
        try:
            return bool(self._connection().executeSql(_MAY_REPLACE.format(**names))[0][0])
        except _FAILURES as error:
            raise unwritable(self._location, error) from None

    def rename(self, old: str, new: str) -> None:
        source = ".".join(_quoted(part) for part in (self._schema, old) if part)
        try:
            self._connection().executeSql(f"ALTER TABLE {source} RENAME TO {_quoted(new)}")
        except _FAILURES as error:
            raise unwritable(self._location, error) from None
        if self._location.path is not None:
            # GDAL takes the saved styles along, but they are for whichever table has the name.
            keep = _KEEP_STYLES.format(_quoted(self.name, "'"), _quoted(new, "'"))
            with suppress(*_FAILURES):  # most have no styles
                self._connection().executeSql(keep)

    def put_back(self, aside: str) -> None:
        try:
            self.rename(aside, self.name)
        except RiverwellError:
            cause = tr("The earlier {file} could not be put back.", file=self._location)
            raise RiverwellError(cause, tr("It is kept as {place}.", place=aside)) from None

    def discard(self, aside: str, warn: Callable[[str], None]) -> None:
        try:
            self._connection().dropVectorTable(self._schema, aside)
        except _FAILURES:
            warn(
                tr(
                    "The earlier {table} could not be deleted, and is kept as {place}. Any view "
                    "of it still shows the earlier results.",
                    table=self._location,
                    place=aside,
                )
            )

    def drop(self) -> None:
        with suppress(*_FAILURES):  # it may never have been made
            self._connection().dropVectorTable(self._schema, self.name)

    def _connection(self) -> Any:
        provider = QgsProviderRegistry.instance().providerMetadata(self._location.provider)
        return provider.createConnection(self._location.uri, {})


def _quoted(text: str, mark: str = '"') -> str:
    return mark + text.replace(mark, 2 * mark) + mark
