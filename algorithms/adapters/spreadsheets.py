"""XLSX, ODS and XLS workbooks, which GDAL opens, as sheets of text for the reader."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...core.errors import RiverwellError
from ...core.progress import Progress
from ...core.records.cells import listing
from ...core.records.loggers import declares_entities, recognise
from ...core.records.reader import blaming
from ...core.records.record import id_key
from ...core.records.sheet import Row, Sheet, arrange
from ...core.records.text import check_file
from ...core.translation import tr

_DRIVERS = {".xlsx": "XLSX", ".xlsm": "XLSX", ".ods": "ODS", ".xls": "XLS"}
_MAX_UNPACKED_MEGABYTES = 200  # GDAL holds a whole sheet in memory
_DEFAULT_NAME = re.compile(r"(sheet|tabelle|blad|feuil|hoja|data)\w? ?\d*", re.IGNORECASE)


def is_workbook(path: Path) -> bool:
    """Some programs give plain text a spreadsheet's extension."""
    if path.suffix.lower() not in _DRIVERS:
        return False
    try:
        with path.open("rb") as file:
            return file.read(2) in (b"PK", b"\xd0\xcf")
    except OSError:
        return False


def read_workbook(
    path: Path, names: list[str], progress: Progress
) -> tuple[list[Sheet], list[RiverwellError]]:
    """The sheets of these names, or else all; and why any others with content have no table."""
    with blaming(path.name):
        check_file(path)
        _check_archive(path)
    with _cells_as_text(_DRIVERS[path.suffix.lower()]):
        try:
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR, [_DRIVERS[path.suffix.lower()]])
        except RuntimeError:
            book = None
        if book is None:
            with blaming(path.name):
                raise _damaged()
        layers = [book.GetLayer(index) for index in range(book.GetLayerCount())]
        titles = [layer.GetName() for layer in layers]
        keys = set(map(id_key, names))
        if names and len(layers) > 1:
            layers = [layer for layer in layers if id_key(layer.GetName()) in keys]
            if not layers:
                raise RiverwellError(
                    tr("{file} has the sheets {names}.", file=path.name, names=listing(titles)),
                    tr("Name one in {parameter}.", parameter="SHEET"),
                )
        sheets, errors = [], []
        for layer, share in progress.each(layers):
            title = layer.GetName()
            source = f"{path.name} [{title}]" if len(titles) > 1 else path.name
            name = path.stem if len(titles) == 1 or _DEFAULT_NAME.fullmatch(title) else title
            try:
                with blaming(source):
                    gdal.ErrorReset()
                    rows = _rows(layer)
                    if _count(layer):
                        sheets.append(recognise(arrange(source, name, rows, share)))
            except RiverwellError as error:
                errors.append(error)
    return sheets, errors


def _count(layer: Any) -> int:
    """GDAL parses a sheet when first asked, and keeps the rows before a fault without a word."""
    try:
        count = int(layer.GetFeatureCount())
    except RuntimeError:
        raise _damaged() from None
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise _damaged()
    return count


def _rows(layer: Any) -> Iterator[Row]:
    columns = range(layer.GetLayerDefn().GetFieldCount())
    text = ogr.Feature.GetFieldAsString
    for feature in layer:
        yield feature.GetFID(), [text(feature, column) for column in columns]


@contextmanager
def _cells_as_text(driver: str) -> Iterator[None]:
    """Left alone, GDAL guesses which row is the header and what type each column is."""
    settings = {f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}
    before = {key: gdal.GetThreadLocalConfigOption(key) for key in settings}
    for key, value in settings.items():
        gdal.SetThreadLocalConfigOption(key, value)
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)


def _check_archive(path: Path) -> None:
    if path.suffix.lower() == ".xls":
        return
    try:
        with zipfile.ZipFile(path) as archive:
            parts = [
                part for part in archive.infolist() if part.filename.endswith((".xml", ".rels"))
            ]
            if sum(part.file_size for part in parts) > _MAX_UNPACKED_MEGABYTES * 1e6:
                raise RiverwellError(
                    tr(
                        "The workbook unpacks to more than {limit} MB.",
                        limit=_MAX_UNPACKED_MEGABYTES,
                    ),
                    tr("Export it as CSV from the program that made it."),
                )
            for part in parts:
                if b"<!ENTITY" in archive.read(part).replace(b"\0", b""):
                    raise declares_entities()
    except (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, ValueError):
        raise _damaged() from None


def _damaged() -> RiverwellError:
    return RiverwellError(
        tr("The workbook is damaged, or has a password."),
        tr("Export it as CSV from the program that made it."),
    )
