"""A design as read: each input as it was typed, with its origin and its place in the file."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from codecheck.language.errors import NOWHERE, Location, Problem
from codecheck.language.numbers import as_thousands
from codecheck.language.symbolic import Floats
from codecheck.language.text import Text
from codecheck.language.tree import Choice, Flag, Number
from codecheck.rules.literals import Literal, literal_value


@dataclass(frozen=True, slots=True)
class Given:
    literal: Literal
    typed: str
    origin: str | None = None
    location: Location = NOWHERE
    caution: Text | None = None
    """The writer may have meant another figure than was read."""

    def to_data(self) -> object:
        """As a design file would hold it, free of the decimal style of the file that it came from."""
        value: object
        match self.literal:
            case Number(digits, unit):
                # What was beyond doubt as 1,250 would not be so as 1.250.
                zero = "0" if "," in self.typed and as_thousands(digits) else ""
                value = f"{digits}{zero} {unit.suffix}".strip()
            case Flag(flag):
                value = flag
            case Choice(option):
                value = option
        return {"value": value, "from": self.origin} if self.origin else value


@dataclass(frozen=True)
class TableFile:
    """A file that supplied rows. `notes` says what was dropped or assumed in reading it."""

    name: str
    digest: str
    notes: tuple[Text, ...] = ()
    warnings: tuple[Text, ...] = ()
    """What may make the check wrong, and so belongs on a report's first page."""


@dataclass(frozen=True)
class GivenTable:
    rows: tuple[Mapping[str, Given], ...]
    """The cells of each row, by column name."""
    origin: str | None = None
    files: tuple[TableFile, ...] = ()
    location: Location = NOWHERE
    ignored: tuple[str, ...] = ()
    """Columns that are no input and resemble none, such as a description. The report warns of them."""
    blanks: Mapping[tuple[str, int], Location] = field(default_factory=dict)
    """By column and row: the cells that are there, but empty."""


@dataclass(frozen=True)
class Design:
    inputs: Mapping[str, Given]
    tables: Mapping[str, GivenTable]
    project: Mapping[str, str] = field(default_factory=dict)
    elsewhere: Mapping[str, str] = field(default_factory=dict)
    title: str | None = None
    paths: tuple[Path, ...] = ()
    """The files that it was read from, its own first. No output may replace one."""
    location: Location = NOWHERE
    problems: tuple[Problem, ...] = ()
    """The faults found in reading. The engine reports them together with those that it finds."""
    unreadable: frozenset[str] = frozenset()
    """The keys of the inputs and columns that those faults concern."""
    blanks: Mapping[str, Location] = field(default_factory=dict)
    """The inputs that are there, but empty."""

    def arrays(self) -> dict[str, Floats]:
        """A batch of one, in SI: an input has shape (1,), a table its row count, and a column (rows, 1)."""
        arrays = {name: np.array([literal_value(given.literal)]) for name, given in self.inputs.items()}
        for name, table in self.tables.items():
            arrays[name] = np.array([float(len(table.rows))])
            for column in {column for row in table.rows for column in row}:
                cells = [literal_value(row[column].literal) if column in row else np.nan for row in table.rows]
                arrays[f"{name}.{column}"] = np.array(cells)[:, None]
        return arrays

    def given(self, key: str, row: int | None = None) -> Given | None:
        """An input, or with `row` (from 0) a cell."""
        table, dot, column = key.partition(".")
        if not dot:
            return self.inputs.get(key)
        return self.tables[table].rows[row].get(column) if table in self.tables and row is not None else None

    def location_of(self, key: str, row: int | None = None) -> Location:
        """Where it stands; if it was left out, where it should stand."""
        if given := self.given(key, row):
            return given.location
        name, _, column = key.partition(".")
        table = self.tables.get(name)
        if table is None:
            return self.blanks.get(name, self.location)
        if row is not None and (column, row) in table.blanks:
            return table.blanks[column, row]
        return (
            next((cell.location for cell in table.rows[row].values()), table.location)
            if row is not None
            else table.location
        )

    def inputs_data(self) -> dict[str, object]:
        """The `inputs:` of a design file that stands alone and gives the same results."""
        data = {name: given.to_data() for name, given in self.inputs.items()}
        for name, table in self.tables.items():
            rows = [{column: cell.to_data() for column, cell in row.items()} for row in table.rows]
            data[name] = {"value": rows, "from": table.origin} if table.origin else rows
        return data
