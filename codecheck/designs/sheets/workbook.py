"""xlsx files. calamine gives the values, and `cell_details` what calamine passes over."""

import datetime
import io
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cached_property
from itertools import islice
from typing import Any

from codecheck.designs.sheets.cell_details import CellDetails, Package
from codecheck.designs.sheets.grid import Grid, Lines, Raw, column_letters, raw_text
from codecheck.language.errors import InputError, Location, excerpt, refusal, suggestion
from codecheck.language.text import Text

MAX_UNPACKED_BYTES = 1_000_000_000
MAX_CELLS = 30_000_000


def workbook_grids(content: bytes, file: str, worksheet: str | None) -> list[Grid]:
    """The named worksheet, or else all that are visible."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    with _reading(file):
        archive = zipfile.ZipFile(io.BytesIO(content))
        if sum(part.file_size for part in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise _too_large(file)
        if "xl/workbook.xml" not in archive.namelist():
            raise other_format(file)
        package, book = Package(archive), CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    if worksheet is None:
        names = [sheet.name for sheet in sheets if sheet.visible == SheetVisibleEnum.Visible]
    elif not (names := [sheet.name for sheet in sheets if sheet.name.casefold() == worksheet.casefold()]):
        unknown = Text("there is no worksheet ", "er is geen werkblad ") + excerpt(worksheet)
        raise refusal(unknown + suggestion(worksheet, book.sheet_names), Location(file))
    return [WorksheetGrid(file, name, book, package) for name in names]


def other_format(file: str) -> InputError:
    other = Text(
        "this is no CSV file or xlsx workbook (xls, xlsb, ods and workbooks with a password are not read); "
        "save it as xlsx or CSV",
        "dit is geen CSV-bestand of xlsx-werkmap (xls, xlsb, ods en werkmappen met een wachtwoord worden niet "
        "gelezen); sla het op als xlsx of CSV",
    )
    return refusal(other, Location(file))


def _too_large(file: str) -> InputError:
    large = Text(
        "the workbook is too large, or has a stray cell far from the table; save the table as CSV",
        "de werkmap is te groot, of heeft een losse cel ver van de tabel; sla de tabel op als CSV",
    )
    return refusal(large, Location(file))


@contextmanager
def _reading(file: str) -> Iterator[None]:
    from xml.parsers.expat import ExpatError

    from python_calamine import CalamineError

    unzipping = (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError)
    try:
        yield
    except InputError:
        raise
    except (*unzipping, CalamineError, ExpatError, SyntaxError, LookupError, ValueError, OverflowError):
        damaged = Text("the workbook is damaged or cut short", "de werkmap is beschadigd of afgebroken")
        raise refusal(damaged, Location(file)) from None


class WorksheetGrid(Grid):
    worksheet: str

    def __init__(self, file: str, worksheet: str, book: Any, package: Package) -> None:
        self.file, self.worksheet = file, worksheet
        with _reading(file):
            self._details = CellDetails(package, worksheet)
            # calamine fills the whole rectangle, and ends the process if it does not fit in memory.
            if self._details.area() > MAX_CELLS:
                raise _too_large(file)
            self._sheet = book.get_sheet_by_name(worksheet)

    def first_rows(self, count: int) -> list[tuple[int, list[str]]]:
        with _reading(self.file):
            rows = self._sheet.to_python(skip_empty_area=False, nrows=count)
        texts = [[raw_text(_plain(value)) for value in row] for row in rows]
        for (row, index), top in self._merged.items():
            if row <= len(texts) and index < len(texts[row - 1]):
                texts[row - 1][index] = texts[top - 1][index]
        return list(enumerate(texts, 1))

    @cached_property
    def _merged(self) -> dict[tuple[int, int], int]:
        """A cell that is merged over several rows holds for each of them: the number of its top row."""
        return {
            (row + 1, left): top + 1
            for (top, left), (bottom, _) in self._sheet.merged_cell_ranges or ()
            for row in range(top + 1, min(bottom + 1, self.height()))
        }

    @cached_property
    def _rows(self) -> list[list[Raw]]:
        with _reading(self.file):
            rows: list[list[Any]] = self._sheet.to_python(skip_empty_area=False)
            special = self._details.special_cells()
        width = max([len(rows[0]) if rows else 0, *(index + 1 for _, index in special)])
        rows += [[] for _ in range(max((number for number, _ in special), default=0) - len(rows))]
        for row in rows:
            row[:] = [value if type(value) is str else _plain(value) for value in row]
            row += [""] * (width - len(row))
        for (number, index), value in special.items():
            rows[number - 1][index] = value
        for (number, index), top in self._merged.items():
            if index < width:
                rows[number - 1][index] = rows[top - 1][index]
        return rows

    def lines(self, size: int) -> Iterator[Lines]:
        remaining, start = iter(self._rows), 1
        while rows := list(islice(remaining, size)):
            yield range(start, start + len(rows)), rows
            start += len(rows)

    def location(self, number: int, row: Sequence[Raw], index: int) -> Location:
        return Location(self.file, path=f"{self.worksheet}!{column_letters(index)}{number}")

    def height(self) -> int:
        return int(self._sheet.end[0]) + 1 if self._sheet.end else 0

    def number_format(self, number: int, index: int) -> str:
        with _reading(self.file):
            return self._details.formats.get((number, index), "")

    def notes(self) -> list[Text]:
        hidden = Text(
            "Rows or columns that are hidden in the worksheet were read too.",
            "Rijen of kolommen die in het werkblad verborgen zijn, zijn ook gelezen.",
        )
        return [hidden] if self._details.hides_cells() else []


def _plain(value: object) -> Raw:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        # A spreadsheet keeps 15 digits; what a formula leaves beyond them is noise.
        return float(f"{value:.15g}")
    return value.isoformat() if isinstance(value, datetime.date | datetime.time) else str(value)
