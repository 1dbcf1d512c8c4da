"""The rows of a table, given or computed: listed if they are few, summarised if not."""

from collections.abc import Sequence

import numpy as np

from codecheck.engine.trace import Trace
from codecheck.engine.working import ABSENT
from codecheck.language import tree
from codecheck.language.text import EMPTY, Text, join
from codecheck.language.units import Unit
from codecheck.report.citing import MEANING, SYMBOL, column_heading
from codecheck.report.document import Block, Column, Inline, Math, Muted, Notation, Paragraph, Row, Table
from codecheck.report.wording import listed, quantity, row_ranges, written
from codecheck.rules.model import Quantity

MAX_ROWS_LISTED = 40
MAX_COLUMNS = 9
_MAX_NAMES = 12
ROW = Text("Row", "Rij")


def value_text(value: tree.Node, notation: Notation, heading_unit: Unit | None = None) -> Text:
    """A single value. The unit is left off where the heading has it."""
    match value:
        case tree.Number(digits, unit):
            return written(digits) if heading_unit and unit.factor == heading_unit.factor else written(digits, unit)
        case tree.Flag(holds):
            return Text("yes", "ja") if holds else Text("no", "nee")
        case tree.Choice(option):
            return notation.words.get(option, Text.verbatim(option))
    return Text.verbatim("–")


def value_or_formula(node: tree.Node, notation: Notation) -> Inline:
    is_value = isinstance(node, tree.Number | tree.Flag | tree.Choice)
    return value_text(node, notation) if is_value else Math(node, notation)


def row_numbers(rows: Sequence[int]) -> Text:
    """`rows 1–3, 7`, of rows counted from 0."""
    ranges = row_ranges(rows)
    if ranges.count(",") >= _MAX_NAMES:
        return Text(f"{len(rows)} rows", f"{len(rows)} rijen")
    return (Text("rows ", "rijen ") if len(rows) > 1 else Text("row ", "rij ")) + ranges


def listing(
    trace: Trace, table: str, columns: Sequence[Quantity], notation: Notation, most: int = MAX_ROWS_LISTED
) -> list[Block]:
    rows = trace.rows(table)
    if not (rows and columns):
        return []
    if rows > most:
        return _summary(trace, rows, columns, notation)
    parts = -(-len(columns) // MAX_COLUMNS)
    size = -(-len(columns) // parts)
    tables = [_rows(trace, rows, columns[start : start + size], notation) for start in range(0, len(columns), size)]
    meanings = listed((Math(tree.Name(one.key), notation), ": ", one.title) for one in columns)
    return [*tables, Paragraph(meanings, small=True)]


def _rows(trace: Trace, rows: int, columns: Sequence[Quantity], notation: Notation) -> Table:
    def cell(column: Quantity, row: int) -> Inline:
        value = trace.shown(column.key, row)
        text = value_text(value, notation, column.unit)
        assumed = column.key in trace.ruleset.inputs and value != ABSENT and not trace.design.given(column.key, row)
        return Muted("(" + text + ")") if assumed else text

    headings = [Column(column_heading(c, notation), "right" if c.kind == "number" else "left") for c in columns]
    body = [Row([str(row + 1), *(cell(column, row) for column in columns)]) for row in range(rows)]
    return Table([Column(ROW), *headings], body, compact=True)


def _summary(trace: Trace, rows: int, columns: Sequence[Quantity], notation: Notation) -> list[Block]:
    body = []
    for column in columns:
        values = np.broadcast_to(trace.evaluation.value(column.key).data, (rows, 1))[:, 0]
        known = np.flatnonzero(~np.isnan(values))
        span = EMPTY
        if column.kind == "number" and len(known):
            span = quantity(values[known].min(), column.unit) + " … " + quantity(values[known].max(), column.unit)
        elif len(known):
            firsts = sorted(known[np.unique(values[known], return_index=True)[1]])
            names = [value_text(trace.shown(column.key, int(row)), notation) for row in firsts[:_MAX_NAMES]]
            span = join([*names, *["…"] * (len(firsts) > _MAX_NAMES)])
        body.append(Row([Math(tree.Name(column.key), notation), column.title, span, str(len(known))]))
    headings = [
        Column(SYMBOL),
        Column(MEANING),
        Column(Text("Range", "Bereik")),
        Column(Text("Rows", "Rijen"), "right"),
    ]
    unlisted = Text(
        "The {rows} rows are not listed here; the JSON result holds them all.",
        "De {rows} rijen staan hier niet afzonderlijk; het JSON-resultaat bevat ze alle.",
    )
    return [Table(headings, body), Paragraph(unlisted.format(rows=rows), small=True)]
