"""Turns a column of cells into an array in SI. Plain numbers go all at once, and anything else cell by cell."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from codecheck.designs.batches.layout import Target
from codecheck.designs.batches.sources import Piece
from codecheck.designs.sheets import Raw
from codecheck.designs.table_files import read_cell
from codecheck.language.errors import InputError, refusal
from codecheck.language.numbers import DecimalStyle
from codecheck.language.symbolic import Floats
from codecheck.language.text import Text
from codecheck.language.tree import Choice
from codecheck.language.units import ONE
from codecheck.rules.literals import literal_value

BAD = np.inf
"""No cell that can be read gives an infinity, of either sign."""

_PLAIN_LINES = re.compile(r"(?:(?:-?[0-9]{1,30}+(?:[.,][0-9]{1,40}+)?+(?:[eE][-+]?[0-9]{1,3}+)?+)?+\n)*+")
_THREE_DECIMALS = {mark: re.compile(rf"[{mark}][0-9]{{3}}\n") for mark in ".,"}


@dataclass
class Column:
    values: Floats
    """NaN for an empty cell, infinite for one that cannot be read."""
    labels: dict[float, str] = field(default_factory=dict)


def read_column(piece: Piece, target: Target, style: DecimalStyle, is_first: bool) -> Column:
    """A first piece of bare numbers under a heading without their unit is one error, not one for each row."""
    heading, declared = target.heading, target.declared
    magnitudes = _plain_numbers(piece.columns[heading.index], style) if declared.kind == "number" else None
    if magnitudes is None:
        return _cell_by_cell(piece, target, style)
    if unit := heading.unit or (ONE if declared.unit == ONE else None):
        with np.errstate(over="ignore"):
            return Column(magnitudes * unit.factor)
    if is_first and not np.isnan(magnitudes).all():
        bare = Text(
            "the column {name} has no unit; expected one, as in '{name} [{unit}]'",
            "de kolom {name} heeft geen eenheid; verwacht wordt er een, zoals in '{name} [{unit}]'",
        )
        raise refusal(bare.format(name=target.name, unit=declared.unit.text), heading.location)
    return _cell_by_cell(piece, target, style)


def _plain_numbers(cells: Sequence[Raw] | Floats, style: DecimalStyle) -> Floats | None:
    """NaN for an empty cell. None unless every cell is one that `parse_number` would read in just this way."""
    if isinstance(cells, np.ndarray):
        numbers = cells.astype(float, copy=False)
        return numbers if np.isfinite(numbers).all() else np.where(np.isfinite(numbers), numbers, BAD)
    try:
        lines = "\n".join(cells) + "\n"  # type: ignore[arg-type]
    except TypeError:
        if not all(type(cell) is float or cell == "" for cell in cells):
            return None
        filled = np.array([cell != "" for cell in cells])
        numbers = np.full(len(cells), np.nan)
        numbers[filled] = _plain_numbers(np.array([cell for cell in cells if cell != ""]), style)
        return numbers
    unsettled = {".": style.comma, ",": style.point or not style.comma}
    if not _PLAIN_LINES.fullmatch(lines) or any(
        unsettled[mark] and _THREE_DECIMALS[mark].search(lines) for mark in ".,"
    ):
        return None
    texts = lines.replace(",", ".").split("\n")[:-1]
    return np.array([float(text or "nan") for text in texts]) if len(texts) == len(cells) else None


def _cell_by_cell(piece: Piece, target: Target, style: DecimalStyle) -> Column:
    """Each different cell is read once."""
    cells, column = piece.cells(target.heading), Column(np.empty(0))
    # 1.0 and 100% are equal as numbers, but do not mean the same under a heading with a unit.
    keys: Sequence[object] = cells if set(map(type, cells)) == {str} else [(type(cell), cell) for cell in cells]
    values = {}
    for key, position in dict(zip(keys, range(len(keys)), strict=True)).items():
        try:
            given = read_cell(piece.row(position).cell(target.heading), target.declared, style)
        except InputError:
            values[key] = BAD
            continue
        values[key] = literal_value(given.literal) if given else np.nan
        if given and isinstance(given.literal, Choice):
            column.labels[values[key]] = given.literal.option
    column.values = np.fromiter(map(values.__getitem__, keys), float, len(keys))
    return column
