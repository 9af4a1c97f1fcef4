"""Writing one set of readings in the many ways that people save tables."""

import csv
import io
import zipfile
from datetime import datetime, timedelta
from html import escape

EPOCH = datetime(1970, 1, 1)
DATE_FORMATS = (
    "%Y-%m-%d|%H:%M:%S",
    "%Y/%m/%d|%H:%M:%S.%f",
    "%d/%m/%Y|%H:%M:%S",
    "%d.%m.%Y|%H:%M:%S",
    "%d-%m-%y|%H:%M:%S",
    "%m/%d/%Y|%I:%M:%S %p",
    "%m/%d/%y|%I:%M:%S %p",
    "%d-%b-%Y|%H:%M:%S",
    "%d %B %Y|%H:%M:%S",
    "%b %d, %Y|%I:%M:%S %p",
)
_HOURS = {"s": 3600, "min": 60, "h": 1, "hours": 1, "d": 1 / 24}
_METRES = {"m": 1, "cm": 100, "mm": 1000, "ft": 1 / 0.3048}


def days(text):
    return (datetime.fromisoformat(text) - EPOCH) / timedelta(days=1)


def write_dialect(rng, path, wells, start=None):
    """Save {id: [(hours, metres)]} in a random way, with dates if there is a start."""

    def pick(*options):
        return options[rng.integers(len(options))]

    separator = pick(",", ";", "\t", "|", "  ")
    mark = pick(".", ",")
    time_unit, level_unit = pick(*_HOURS), pick(*_METRES)
    with_unit = pick("{} ({})", "{} [{}]", "{}_{}", "{}({})").format
    missing = pick("", "--", "NA", "dry", "-9999", "n/a", "#N/A")
    if separator == "  ":
        missing = missing or "NA"
    date_format, apart = pick(*DATE_FORMATS, "serial"), pick(True, False)

    def number(value):
        # Four decimals at least: with three, "1,234" can be read two ways.
        text = f"{value:.12f}".rstrip("0")
        return (text + "0" * (4 - len(text.partition(".")[2]))).replace(".", mark)

    def time(hours):
        if start is None:
            return [number(hours * _HOURS[time_unit])]
        when = start + timedelta(hours=hours)
        if date_format == "serial":
            return [number((when - datetime(1899, 12, 30)) / timedelta(days=1))]
        parts = when.strftime(date_format).split("|")
        return parts if apart else [" ".join(parts)]

    if start is None:
        header = [with_unit(pick("time", "Time", "TIME", "Elapsed time", "t"), time_unit)]
    else:
        header = ["Date", "Time"] if len(time(0)) == 2 else [pick("Date", "Date Time", "timestamp")]
    times = sorted({hours for readings in wells.values() for hours, _ in readings})
    scale = _METRES[level_unit]
    if pick("wide", "long") == "wide":
        header += [with_unit(well, level_unit) for well in wells]
        levels = [dict(readings) for readings in wells.values()]
        rows = [
            [
                *time(hours),
                *(number(at[hours] * scale) if hours in at else missing for at in levels),
            ]
            for hours in times
        ]
    else:
        level = with_unit(pick("level", "Water level", "Head"), level_unit)
        header = [pick("well", "Well ID", "Site"), *header, level]
        rows = [
            [pick(well, well, well.lower()), *time(hours), number(metres * scale)]
            for well, readings in wells.items()
            for hours, metres in readings
        ]
    if pick(True, False):
        rows += [rows[index] for index in rng.integers(len(rows), size=2)]
        rows = [rows[index] for index in rng.permutation(len(rows))]
    if pick(True, False, False):
        rows.insert(rng.integers(len(rows)), [])
    above = pick([], [["Field record, März 2024"], []], [["Observer:", "AB"], ["Rate", "788"], []])
    below = pick([], [[], ["End of record"]], [["Checked on 2024-05-01"]])
    table = [*above, header, *rows, *below]
    text = io.StringIO()
    end = pick("\n", "\r\n", "\r")
    if separator == "  ":
        text.write("".join("  ".join(cell.rjust(12) for cell in row) + end for row in table))
    else:
        quoting = pick(csv.QUOTE_MINIMAL, csv.QUOTE_ALL)
        csv.writer(text, delimiter=separator, lineterminator=end, quoting=quoting).writerows(table)
    encoding = pick("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252", "utf-32")
    path.write_bytes(text.getvalue().encode(encoding))
    return path


def write_xlsx(path, sheets, prolog="", properties=""):
    """A workbook from {title: rows}, with date-times stored as a spreadsheet stores them."""
    space = "http://schemas.openxmlformats.org"
    main = f'xmlns="{space}/spreadsheetml/2006/main"'
    relation = f"{space}/officeDocument/2006/relationships"

    def cell(place, value):
        if isinstance(value, str):
            return f'<c r="{place}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        if isinstance(value, datetime):
            value, style = value - datetime(1899, 12, 30), 1
        else:
            style = 2 if isinstance(value, timedelta) else 0
        number = value / timedelta(days=1) if style else value
        return f'<c r="{place}" s="{style}"><v>{number!r}</v></c>'

    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr(
            "[Content_Types].xml",
            f'<Types xmlns="{space}/package/2006/content-types"><Override '
            'PartName="/xl/worksheets/sheet1.xml" ContentType="application/'
            'vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"/></Types>',
        )
        listed = links = ""
        for number, (title, rows) in enumerate(sheets.items(), 1):
            listed += f'<sheet name="{title}" sheetId="{number}" r:id="r{number}"/>'
            links += (
                f'<Relationship Id="r{number}" Type="{relation}/worksheet" '
                f'Target="worksheets/sheet{number}.xml"/>'
            )
            body = "".join(
                f'<row r="{line}">'
                + "".join(
                    cell(f"{chr(65 + column)}{line}", value)
                    for column, value in enumerate(row)
                    if value is not None
                )
                + "</row>"
                for line, row in enumerate(rows, 1)
                if row
            )
            book.writestr(
                f"xl/worksheets/sheet{number}.xml",
                f"{prolog}<worksheet {main}><sheetData>{body}</sheetData></worksheet>",
            )
        book.writestr(
            "xl/workbook.xml",
            f'<workbook {main} xmlns:r="{relation}">{properties}'
            f"<sheets>{listed}</sheets></workbook>",
        )
        book.writestr(
            "xl/_rels/workbook.xml.rels",
            f'<Relationships xmlns="{space}/package/2006/relationships">{links}</Relationships>',
        )
        formats = "".join(f'<xf numFmtId="{code}"/>' for code in (0, 22, 46))
        book.writestr(
            "xl/styles.xml", f"<styleSheet {main}><cellXfs>{formats}</cellXfs></styleSheet>"
        )
    return str(path)
