"""A table in a CSV or xlsx file: where its heading is, and the rows below it."""

import re
from bisect import bisect_right
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from codecheck.designs.sheets.cell_details import as_formatted
from codecheck.designs.sheets.delimited import delimited_grids
from codecheck.designs.sheets.grid import Grid, Places, Raw, Unreadable, column_letters, raw_text
from codecheck.designs.sheets.headings import Heading, folded, meant_name, unit_in
from codecheck.designs.sheets.workbook import other_format, workbook_grids
from codecheck.language.errors import Location, Problem, Problems, excerpt, nearest, refusal
from codecheck.language.files import read_bytes
from codecheck.language.numbers import POINTS, DecimalStyle
from codecheck.language.text import EMPTY, Text
from codecheck.rules.literals import Literal, read_literal
from codecheck.rules.model import Quantity

MAX_SHEET_BYTES = 500_000_000
ROWS_SEARCHED_FOR_HEADING = 100
BLOCK_ROWS = 20_000

_TOTAL = re.compile(r"(sub|grand |eind)?(total|totals|totaal)\W*|(sum|som|average|mean|gemiddelde?)\W*", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Cell:
    row: "Row"
    heading: Heading

    @property
    def raw(self) -> Raw:
        return self.row.values[self.heading.index]

    @property
    def text(self) -> str:
        """Empty for an empty cell. Raises InputError for an error value or a formula without a result."""
        if isinstance(raw := self.raw, Unreadable):
            raise refusal(raw.reason, self.location)
        return raw_text(raw)

    @property
    def is_exact(self) -> bool:
        """It is stored as a number, so the point of its text is a decimal point whatever the file's style."""
        return isinstance(self.raw, float)

    @property
    def shown(self) -> str:
        """The digits as written, or as the cell's number format shows them."""
        if not self.is_exact:
            return self.text
        return as_formatted(self.text, self.row.grid.number_format(self.row.number, self.heading.index))

    @property
    def location(self) -> Location:
        return self.row.grid.location(self.row.number, self.row.values, self.heading.index)

    def literal(self, quantity: Quantity, style: DecimalStyle) -> Literal:
        """A bare number is in the unit of the heading."""
        unit = None
        if quantity.kind == "number":
            unit = quantity.unit if self.heading.unit_text == quantity.unit.text else self.heading.unit
        return read_literal(self.text, quantity, POINTS if self.is_exact else style, unit)


@dataclass(frozen=True, slots=True)
class Row:
    grid: Places
    number: int
    """As the user's program shows it."""
    values: Sequence[Raw]

    def cell(self, heading: Heading) -> Cell:
        return Cell(self, heading)

    @property
    def location(self) -> Location:
        return self.grid.location(self.number, self.values, 0)


@dataclass
class Block:
    """Some of a sheet's rows, all as wide as its heading. Empty rows are left out."""

    numbers: list[int]
    rows: list[list[Raw]]
    faults: dict[int, Problem] = field(default_factory=dict)
    """By position in the block: the rows that do not fit the heading."""


class Sheet:
    def __init__(self, grid: Grid, top: Sequence[tuple[int, list[str]]], position: int) -> None:
        """`top` has the number and texts of the first rows that hold something; the heading is at `position`."""
        heading, below = top[position], next(iter(top[position + 1 :]), None)
        self._heading_row, self._rows_above = heading[0], position
        self.grid, self.file, self.worksheet = grid, grid.file, grid.worksheet
        self._last_heading_row, texts = heading
        self.location = grid.location(heading[0], texts, 0)
        headings = [
            Heading.of(text, index, grid.location(heading[0], texts, index)) for index, text in enumerate(texts)
        ]
        if below and (with_units := _with_units(headings, below[1])):
            self._last_heading_row, headings = below[0], with_units
        self.headings = tuple(headings)
        """One for each column; that of a column without a heading has no text."""

    def columns(self, names: Collection[str]) -> dict[str, Heading]:
        """The heading of each of `names` that the sheet has."""
        found: dict[str, Heading] = {}
        problems = Problems()
        for heading in self.headings:
            with problems.collecting():
                if (name := meant_name(heading, names)) and found.setdefault(name, heading) is not heading:
                    twice = Text("the column {name} stands twice", "de kolom {name} staat er twee keer")
                    raise refusal(twice.format(name=name), heading.location)
        problems.raise_if_any()
        return found

    def other_columns(self, used: Collection[Heading]) -> list[Heading]:
        """Those that have a heading or hold something. One without a heading is called after its letter."""
        blank = {heading.index for heading in self.headings if not heading.text and heading not in used}
        filled = {
            index
            for block in (self.blocks() if blank else ())
            for index in blank
            if any(raw_text(row[index]) for row in block.rows)
        }
        return [
            heading if heading.text else Heading(f"({column_letters(index)})", "", None, index, heading.location)
            for index, heading in enumerate(self.headings)
            if heading not in used and (heading.text or index in filled)
        ]

    def decimal_style(self, numeric: Iterable[Heading]) -> DecimalStyle:
        """Going by these columns alone: the point in a grade 8.8 or a clause number says nothing."""
        if not self.grid.may_hold_commas:
            return POINTS
        indices, shown = [heading.index for heading in numeric], {",": False, ".": False}
        for block in self.blocks():
            texts = [text for index in indices for row in block.rows if isinstance(text := row[index], str)]
            for mark in [mark for mark, seen in shown.items() if not seen]:
                styles = (DecimalStyle.of([text]) for text in texts if mark in text)
                shown[mark] = any(style.comma if mark == "," else style.point for style in styles)
        return DecimalStyle(comma=shown[","], point=shown["."])

    def notes(self) -> list[Text]:
        chosen = Text("Read from the worksheet ", "Gelezen uit het werkblad ") + excerpt(self.worksheet or "") + "."
        skipped = Text(
            "The heading is on line {row}; what stands above it was not read.",
            "De kop staat op regel {row}; wat erboven staat is niet gelezen.",
        ).format(row=self._heading_row)
        return [*[chosen] * bool(self.worksheet), *[skipped] * bool(self._rows_above), *self.grid.notes()]

    def rows(self) -> list[Row]:
        """Raises InputError if any does not fit the heading."""
        problems, rows = Problems(), list[Row]()
        for block in self.blocks():
            problems.found += block.faults.values()
            rows += (Row(self.grid, number, values) for number, values in zip(block.numbers, block.rows, strict=True))
        problems.raise_if_any()
        return rows

    def blocks(self, size: int = BLOCK_ROWS) -> Iterator[Block]:
        held: Block | None = None
        for numbers, rows in self.grid.lines(size):
            start = bisect_right(numbers, self._last_heading_row)
            block = self._block(numbers[start:], rows[start:])
            if block.rows:
                if held:
                    yield held
                held = block
        if held:
            self._refuse_totals(held)
            yield held

    def _block(self, numbers: Sequence[int], rows: list[list[Raw]]) -> Block:
        block, width = Block([], []), len(self.headings)
        for number, row in zip(numbers, rows, strict=True):
            first = row[0] if row else ""
            ordinary = len(row) == width and (not isinstance(first, str) or first.strip()[:1] not in "#")
            if not ordinary:
                texts = [raw_text(value) for value in row]
                if not any(texts) or (texts[0].startswith("# ") and (len(row) != width or not any(texts[1:]))):
                    continue
                if misfit := self._misfit(texts):
                    block.faults[len(block.rows)] = Problem(misfit, self.grid.location(number, row, 0))
                row = [*row, *[""] * width][:width] if len(row) < width else row[:width]
            block.numbers.append(number)
            block.rows.append(row)
        return block

    def _misfit(self, texts: list[str]) -> Text:
        """A cell too few or too many shifts the others into the wrong columns."""
        width, commas = len(self.headings), self.grid.separator == ","
        named = max((heading.index + 1 for heading in self.headings if heading.text), default=0)
        if named <= len(texts) <= width or (len(texts) > width and not commas and not any(texts[width:])):
            return EMPTY
        cells = f"{len(texts)} " + (Text("cell", "cel") if len(texts) == 1 else Text("cells", "cellen"))
        counts = Text(
            "the row has {found} and the heading {expected}", "de rij heeft {found} en de kop {expected}"
        ).format(found=cells, expected=width)
        split = Text(
            "; between commas, a decimal comma needs quotes round its number",
            "; tussen komma's moet een getal met een decimale komma tussen aanhalingstekens staan",
        )
        return counts + split if commas and len(texts) > width else counts

    def _refuse_totals(self, block: Block) -> None:
        row = block.rows[-1]
        index, label = next((index, text) for index, text in enumerate([*map(raw_text, row), "-"]) if text)
        if _TOTAL.fullmatch(label):
            totals = Text(
                "{label} looks like a row of totals; remove it, or give it another name",
                "{label} lijkt een rij met totalen; verwijder de rij, of geef haar een andere naam",
            ).format(label=excerpt(label))
            block.faults[len(block.rows) - 1] = Problem(totals, self.grid.location(block.numbers[-1], row, index))


def _with_units(headings: list[Heading], below: list[str]) -> list[Heading] | None:
    """The headings with the units of the row below them, if that row holds nothing else."""
    pairs = zip(headings, below, strict=False)
    units = {heading.index: unit_in(text) for heading, text in pairs if text and text != heading.text}
    stated = {index for index in units if headings[index].unit_text}
    if not units or None in units.values() or any(units[i] not in ("-", headings[i].unit_text) for i in stated):
        return None
    units = {index: unit for index, unit in units.items() if index not in stated and unit != "-"}
    return [
        Heading.of(f"{heading.text} [{units[index]}]", index, heading.location) if index in units else heading
        for index, heading in enumerate(headings)
    ]


def open_sheet(path: Path, known: Collection[str]) -> Sheet:
    """`anchors.xlsx#North` names a worksheet."""
    file, worksheet = split_worksheet(str(path))
    content = read_bytes(Path(file), MAX_SHEET_BYTES)
    return read_sheet(content, file, known, worksheet=worksheet)


def split_worksheet(reference: str) -> tuple[str, str | None]:
    parts = re.fullmatch(r"(.*\.xls[xm])#(.+)", reference, re.IGNORECASE)
    return (parts[1], parts[2]) if parts else (reference, None)


def read_sheet(content: bytes, file: str, known: Collection[str], *, worksheet: str | None = None) -> Sheet:
    """The heading is the row with the most `known` names; that also settles the separator or the worksheet."""
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise other_format(file)
    is_workbook = content.startswith(b"PK\x03\x04")
    grids = workbook_grids(content, file, worksheet) if is_workbook else delimited_grids(content, file)
    wanted = {folded(name) for name in known}
    tops = {grid: [row for row in grid.first_rows(ROWS_SEARCHED_FOR_HEADING) if any(row[1])] for grid in grids}
    candidates = [
        (_score(texts, wanted), grid, position) for grid in grids for position, (_, texts) in enumerate(tops[grid])
    ]
    if not candidates:
        raise refusal(Text("the file is empty", "het bestand is leeg"), Location(file))
    (names, _), grid, position = max(candidates, key=lambda candidate: candidate[0])
    rows = tops[grid]
    if not names:
        raise refusal(_no_heading(rows[position][1], known), grid.location(*rows[position], 0))
    rivals = dict.fromkeys(other.worksheet for (count, _), other, _ in candidates if count == names)
    if len(rivals) > 1:
        several = Text(
            "several worksheets hold such a table ({names}); name one, as in {example}",
            "meer werkbladen bevatten zo'n tabel ({names}); noem er een, zoals in {example}",
        ).format(names=", ".join(map(str, rivals)), example=f"'{Path(file).name}#{grid.worksheet}'")
        raise refusal(several, Location(file))
    return Sheet(grid, rows, position)


def _score(texts: list[str], wanted: set[str]) -> tuple[int, int]:
    words = [text for text in texts if text[:1].isalpha()]
    return len({folded(Heading.of(text).name) for text in words} & wanted), len(words)


def _no_heading(texts: list[str], known: Collection[str]) -> Text:
    names = list(known)
    missing = Text(
        "found no heading with a column that is read here, such as {names}",
        "geen kop gevonden met een kolom die hier wordt gelezen, zoals {names}",
    ).format(names=", ".join(names[:8]))
    for text in filter(None, texts):
        if meant := nearest(Heading.of(text).name, names):
            slip = Text("; did you mean '{meant}' by {text}?", "; bedoelt u '{meant}' met {text}?")
            return missing + slip.format(meant=meant, text=excerpt(text))
    return missing
