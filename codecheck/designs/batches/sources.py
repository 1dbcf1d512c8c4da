"""Where the rows of a batch come from: a sheet, or columns that a program passes."""

import numbers
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from codecheck.designs.attachments import Attachment
from codecheck.designs.design import TableFile
from codecheck.designs.sheets import Heading, Percentage, Places, Raw, Row, Sheet, Unreadable
from codecheck.language.errors import NOWHERE, Location, Problem, refusal
from codecheck.language.numbers import POINTS, DecimalStyle
from codecheck.language.text import Text
from codecheck.language.yaml_nodes import mismatch

Cells = Any
"""One column: a sequence of Raw values, or a numpy array of numbers."""


@dataclass(frozen=True)
class Piece:
    """Consecutive rows, column by column."""

    places: Places
    numbers: Sequence[int]
    columns: Sequence[Cells]
    faults: Mapping[int, Problem]

    def __len__(self) -> int:
        return len(self.numbers)

    def part(self, start: int, stop: int) -> "Piece":
        faults = {row - start: fault for row, fault in self.faults.items() if start <= row < stop}
        return Piece(self.places, self.numbers[start:stop], [cells[start:stop] for cells in self.columns], faults)

    def row(self, position: int) -> Row:
        return Row(self.places, self.numbers[position], [_raw(cells[position]) for cells in self.columns])

    def cells(self, heading: Heading) -> Sequence[Raw]:
        cells = self.columns[heading.index]
        listed: Sequence[Raw] = cells.astype(float).tolist() if isinstance(cells, np.ndarray) else cells
        return listed


class Source(ABC):
    headings: Sequence[Heading]
    location: Location
    most_rows: int
    file: TableFile | None = None

    @abstractmethod
    def pieces(self) -> Iterator[Piece]: ...

    @abstractmethod
    def decimal_style(self, numeric: Iterable[Heading]) -> DecimalStyle: ...


class SheetSource(Source):
    def __init__(self, sheet: Sheet, attachment: Attachment) -> None:
        self.sheet, self.location, self.most_rows = sheet, sheet.location, sheet.grid.height()
        self.headings = sheet.other_columns(())
        self.file = TableFile(attachment.name, attachment.digest, tuple(sheet.notes()))

    def pieces(self) -> Iterator[Piece]:
        for block in self.sheet.blocks():
            yield Piece(self.sheet.grid, block.numbers, list(zip(*block.rows, strict=True)), block.faults)

    def decimal_style(self, numeric: Iterable[Heading]) -> DecimalStyle:
        return self.sheet.decimal_style(numeric)


class _Unplaced(Places):
    def location(self, number: int, row: Sequence[Raw], index: int) -> Location:
        return NOWHERE


class ColumnSource(Source):
    """None, an empty text and a masked entry are empty cells. NaN is not: it may be a computation gone wrong."""

    def __init__(self, columns: Mapping[str, Any]) -> None:
        self.location = Location(path="columns")
        if not hasattr(columns, "items"):
            expected = Text("a mapping from heading to values", "een mapping van kolomkop naar waarden")
            raise refusal(mismatch(type(columns).__name__, expected), self.location)
        named = [(str(name), values) for name, values in columns.items()]
        self.headings = [Heading.of(name, index, self.location) for index, (name, _) in enumerate(named)]
        self._columns = [self._cells(name, values) for name, values in named]
        lengths = {len(cells): name for (name, _), cells in zip(named, self._columns, strict=True)}
        if len(lengths) > 1:
            uneven = Text("the columns differ in length: ", "de kolommen zijn niet even lang: ")
            raise refusal(uneven + ", ".join(f"{name}: {length}" for length, name in lengths.items()), self.location)
        self.most_rows = next(iter(lengths), 0)

    def _cells(self, name: str, values: Any) -> Cells:
        if hasattr(values, "__array__") and not isinstance(values, np.ndarray):
            values = np.asarray(values)
        one_dimensional = getattr(values, "ndim", 1) == 1 and not isinstance(values, str | bytes | Mapping | set)
        if not (one_dimensional and isinstance(values, Iterable)):
            expected = Text("a sequence with a value for each row", "een reeks met een waarde per rij")
            raise refusal(f"{name}: " + mismatch(type(values).__name__, expected), self.location)
        if isinstance(values, np.ndarray):
            if values.dtype.kind in "fiu" and not np.ma.is_masked(values):
                return np.asarray(values)
            values = values.tolist()
        listed = list(values)
        kinds = set(map(type, listed))
        return listed if kinds <= {str, float} else [_raw(value) for value in listed]

    def pieces(self) -> Iterator[Piece]:
        yield Piece(_Unplaced(), range(1, self.most_rows + 1), self._columns, {})

    def decimal_style(self, numeric: Iterable[Heading]) -> DecimalStyle:
        columns = (cells for heading in numeric if isinstance(cells := self._columns[heading.index], list))
        texts = {text for cells in columns for text in cells if isinstance(text, str)}
        return DecimalStyle.of(texts) if texts else POINTS


def _raw(value: object) -> Raw:
    if isinstance(value, Percentage | Unreadable):
        return value
    if isinstance(value, bool | np.bool_):
        return str(value).lower()
    if isinstance(value, float) or (isinstance(value, numbers.Real) and value < 1e15 and not value < -1e15):
        return float(value)
    return "" if value is None else str(value)
