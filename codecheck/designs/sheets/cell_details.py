"""What calamine does not tell of a cell: it reads an error, and a formula that was never calculated, as empty."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cached_property
from typing import Any

from codecheck.designs.sheets.grid import Percentage, Raw, Unreadable
from codecheck.language.text import Text

Place = tuple[int, int]
"""The row's number from 1, and the column's index from 0."""

_BUILT_IN_FORMATS = {
    **dict.fromkeys(("1", "3", "37", "38", "41"), "0"),
    **dict.fromkeys(("2", "4", "39", "40", "43"), "0.00"),
    **{"9": "0%", "10": "0.00%", "11": "0.00E+00", "48": "0.0E+0"},
}
_DECORATION = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')
_UNCALCULATED = Text(
    "the formula has no stored result; open the workbook in a spreadsheet program, recalculate it and save it",
    "de formule heeft geen opgeslagen uitkomst; open de werkmap in een spreadsheetprogramma, herbereken en sla op",
)


class Package:
    """The parts of a workbook that its worksheets share."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self.archive = archive
        book = self._tree("xl/workbook.xml")
        targets = {link.get("Id"): link.get("Target") for link in self._tree("xl/_rels/workbook.xml.rels")}
        self.paths = {
            sheet.get("name"): posixpath.normpath(posixpath.join("/xl", targets[link]))[1:]
            for sheet in book.iterfind("{*}sheets/{*}sheet")
            for key, link in sheet.items()
            if key.endswith("}id") and link in targets
        }
        # Libraries that cannot calculate store 0 for each formula, and ask for a calculation on opening.
        self.awaits_calculation = any(part.get("fullCalcOnLoad") in ("1", "true") for part in book)
        self.formats: list[str] = []
        if "xl/styles.xml" in archive.namelist():
            styles = self._tree("xl/styles.xml")
            own = {one.get("numFmtId"): one.get("formatCode", "") for one in styles.iterfind("{*}numFmts/{*}numFmt")}
            codes = _BUILT_IN_FORMATS | own
            used = (codes.get(style.get("numFmtId"), "") for style in styles.iterfind("{*}cellXfs/{*}xf"))
            self.formats = [_DECORATION.sub("", code).partition(";")[0].strip() for code in used]

    def _tree(self, path: str) -> Any:
        from defusedxml.ElementTree import fromstring

        return fromstring(self.archive.read(path))


class CellDetails:
    def __init__(self, package: Package, worksheet: str) -> None:
        self._package, self._xml = package, package.archive.read(package.paths[worksheet])

    def area(self) -> int:
        """An upper bound on the cells of the rectangle that holds the worksheet's content."""
        rows = max(map(int, re.findall(rb'row [^>]*?\br="(\d+)"', self._xml)), default=1)
        far_columns = set(re.findall(rb' r="([A-Z]{2,3})\d+"[^>/]*>', self._xml))
        return rows * max((_index_of(letters.decode()) + 1 for letters in far_columns), default=26)

    def hides_cells(self) -> bool:
        return b' hidden="1"' in self._xml or b' hidden="true"' in self._xml

    def special_cells(self) -> dict[Place, Raw]:
        percentages = any("%" in code for code in self._package.formats)
        if not (percentages or re.search(rb"""t=["']e["']|[<:]f[ >/]""", self._xml)):
            return {}
        special: dict[Place, Raw] = {}
        for place, cell in self._cells():
            value, formula, kind = cell.findtext("{*}v"), cell.find("{*}f"), cell.get("t", "n")
            placeholder = value == "0" and self._package.awaits_calculation
            if kind == "e":
                error = Text("the cell holds the error ", "de cel bevat de fout ") + (value or "#N/A")
                special[place] = Unreadable(value or "#N/A", error)
            elif formula is not None and (placeholder or value is None or (not value and kind != "str")):
                special[place] = Unreadable(f"={formula.text or ''}", _UNCALCULATED)
            elif value and kind == "n" and "%" in self._format_of(cell):
                special[place] = Percentage(value)
        return special

    @cached_property
    def formats(self) -> dict[Place, str]:
        return {place: code for place, cell in self._cells() if (code := self._format_of(cell))}

    def _format_of(self, cell: Any) -> str:
        style = int(cell.get("s", 0))
        return self._package.formats[style] if style < len(self._package.formats) else ""

    def _cells(self) -> Iterator[tuple[Place, Any]]:
        from defusedxml.ElementTree import iterparse

        number = 0
        for _, row in iterparse(io.BytesIO(self._xml)):
            if row.tag.endswith("}row"):
                number, index = int(row.get("r", number + 1)), -1
                for cell in row:
                    index = _index_of(cell.get("r").rstrip("0123456789")) if cell.get("r") else index + 1
                    yield (number, index), cell
                row.clear()


def _index_of(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def as_formatted(text: str, code: str) -> str:
    """The number `text` with the digits that a number format shows. A format that fixes none leaves it as it is."""
    pattern = re.fullmatch(r"(?:[#,?0]*[#?0])?(?:\.(0*)([#?]*))?([eE][-+]0+)?\s*(%?)", code)
    if not (pattern and code.strip("%")):
        return text
    fixed, optional, scientific, percent = (part or "" for part in pattern.groups())
    number, context = Decimal(text.removesuffix("%")), Context(prec=400, rounding=ROUND_HALF_UP)
    power = number.adjusted() if scientific and number else 0
    last_digit = Decimal(1).scaleb(-min(len(fixed + optional), 30))
    whole, _, decimals = f"{number.scaleb(-power).quantize(last_digit, context=context):f}".partition(".")
    decimals = decimals.rstrip("0").ljust(len(fixed), "0")
    return f"{whole}.{decimals}".removesuffix(".") + (f"e{power}" if scientific else "") + percent
