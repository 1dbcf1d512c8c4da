"""A design with the cells of a batch laid over it: as arrays for many rows, and as a design of its own for one."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from codecheck.designs.batches.layout import Layout, Target
from codecheck.designs.batches.reading import Column
from codecheck.designs.batches.sources import Piece
from codecheck.designs.binding import bind
from codecheck.designs.design import Design, GivenTable
from codecheck.designs.design_file import DesignFile
from codecheck.designs.sheets import Row, raw_text
from codecheck.designs.table_files import file_references, read_cell
from codecheck.language import yaml_nodes
from codecheck.language.errors import InputError, Problem, Problems
from codecheck.language.numbers import DecimalStyle
from codecheck.language.symbolic import Floats
from codecheck.language.tree import Choice
from codecheck.rules.catalogue import Catalogue
from codecheck.rules.literals import label_code
from codecheck.rules.ruleset import Ruleset

FileNames = tuple[str, ...]
"""What a row holds in the columns that replace a whole table; empty texts keep the design's own."""


@dataclass(frozen=True)
class Base:
    """The design with one choice of table files. A Design would take too much memory where each row has a CPT."""

    arrays: Mapping[str, Floats]
    labels: Mapping[float, str]
    problems: tuple[Problem, ...]
    warned_tables: tuple[str, ...]


@dataclass
class Variants:
    file: DesignFile
    ruleset: Ruleset
    catalogue: Catalogue
    design: Design
    layout: Layout
    style: DecimalStyle
    origin: str | None
    """The name of the batch's file."""
    paths: set[Path]
    """Gains the files that rows name."""
    _bases: dict[FileNames, Base] = field(default_factory=dict)

    def __post_init__(self) -> None:
        own = [target for target in self.layout.targets if target.declared.key in self.ruleset.inputs]
        self.tables = [target for target in own if target.declared.kind == "table"]
        self.cells = [target for target in own if target.declared.kind != "table"]
        self._bound = lru_cache(maxsize=4)(self._bind)

    def bases(self, piece: Piece) -> tuple[list[Base], NDArray[np.intp]]:
        """The different ones, and which of them each row has; one index stands for all rows."""
        rows = list(zip(*(map(raw_text, piece.cells(target.heading)) for target in self.tables), strict=True)) or [()]
        order = {names: index for index, names in enumerate(dict.fromkeys(rows))}
        return [self._base(names) for names in order], np.array([order[names] for names in rows])

    def _base(self, names: FileNames) -> Base:
        if names not in self._bases:
            design = self._bound(names)
            self.paths.update(design.paths)
            cells = (cell for table in design.tables.values() for row in table.rows for cell in row.values())
            texts = {one.literal.option for one in (*design.inputs.values(), *cells) if isinstance(one.literal, Choice)}
            warned = (key for key, table in design.tables.items() if any(file.warnings for file in table.files))
            labels = {label_code(text): text for text in texts}
            self._bases[names] = Base(design.arrays(), labels, design.problems, tuple(warned))
        return self._bases[names]

    def _bind(self, names: FileNames) -> Design:
        if not any(names):
            return self.design
        inputs, content = yaml_nodes.Mapping(self.file.section("inputs", Problems())), self.file.content
        for target, text in zip(self.tables, names, strict=True):
            listed = yaml_nodes.from_python([part.strip() for part in re.split("[;,]", text)])
            if text:
                inputs[target.declared.key] = listed if file_references(listed) else yaml_nodes.from_python(text)
        changed = yaml_nodes.Mapping({**content, "inputs": inputs})
        changed.location = content.location
        return bind(replace(self.file, content=changed), self.ruleset, self.catalogue)

    def arrays(
        self, bases: Sequence[Base], which: NDArray[np.intp], columns: Mapping[Target, Column]
    ) -> dict[str, Floats]:
        """Laid out as `Design.arrays` has them, with a design for each row."""
        arrays = dict(bases[0].arrays) if len(bases) == 1 else _side_by_side([base.arrays for base in bases], which)
        unset = np.array([np.nan])
        for target in self.cells:
            if target.row is None:
                key = target.declared.key
                arrays[key] = _laid_over(columns[target].values, arrays.get(key, unset))
        for table in dict.fromkeys(target.declared.table for target in self.cells if target.declared.table):
            cells = [(t.declared.key, t.row or 0, columns[t].values) for t in self.cells if t.declared.table == table]
            _fill_table(arrays, table, cells)
        return arrays

    def design_of(self, row: Row) -> Design:
        """For a row whose cells can all be read."""
        design = self._bound(tuple(row.cell(target.heading).text for target in self.tables))
        inputs, tables = dict(design.inputs), dict(design.tables)
        for target in self.cells:
            if not (given := read_cell(row.cell(target.heading), target.declared, self.style)):
                continue
            given, table = replace(given, origin=self.origin), target.declared.table
            if table is None or target.row is None:
                inputs[target.declared.key] = given
                continue
            old = tables.get(table, GivenTable(()))
            rows = [*old.rows, *({} for _ in range(target.row + 1 - len(old.rows)))]
            rows[target.row] = {**rows[target.row], target.declared.name: given}
            tables[table] = replace(old, rows=tuple(rows))
        return replace(design, inputs=inputs, tables=tables)

    def unreadable_cells(self, row: Row) -> list[tuple[Target, Problem]]:
        found = []
        for target in self.cells:
            try:
                read_cell(row.cell(target.heading), target.declared, self.style)
            except InputError as error:
                found.append((target, error.problems[0]))
        return found


def _laid_over(own: Floats, shared: Floats) -> Floats:
    unusable = ~np.isfinite(own)
    return np.where(unusable, shared, own) if unusable.any() else own


def _with_rows(column: Floats, rows: int) -> Floats:
    return np.pad(column[:rows], ((0, max(rows - len(column), 0)), (0, 0)), constant_values=np.nan)


def _fill_table(arrays: dict[str, Floats], table: str, cells: list[tuple[str, int, Floats]]) -> None:
    count = arrays.get(table, np.array([np.nan]))
    for _, row, values in cells:
        if not (count > row).all():
            count = np.where(np.isfinite(values), np.fmax(count, row + 1), count)
    if np.isnan(count).all():
        return
    arrays[table], rows, size = count, int(np.nanmax(count)), len(cells[0][2])
    varied = {key for key, _, _ in cells}
    for key in {*varied, *(key for key in arrays if key.startswith(f"{table}."))}:
        column = _with_rows(arrays.get(key, np.empty((0, 1))), rows)
        arrays[key] = np.broadcast_to(column, (rows, size)).copy() if key in varied else column
    for key, row, values in cells:
        if row < rows:
            arrays[key][row] = _laid_over(values, arrays[key][row])


def _side_by_side(designs: list[Mapping[str, Floats]], which: NDArray[np.intp]) -> dict[str, Floats]:
    arrays = {}
    for key in {key for design in designs for key in design}:
        if "." in key:
            table = key.partition(".")[0]
            rows = max(int(design[table][0]) for design in designs if table in design)
            own = [_with_rows(design.get(key, np.empty((0, 1))), rows) for design in designs]
        else:
            own = [design.get(key, np.array([np.nan])) for design in designs]
        shared = all(np.array_equal(array, own[0], equal_nan=True) for array in own)
        arrays[key] = own[0] if shared else np.concatenate(own, axis=-1).take(which, axis=-1)
    return arrays
