"""Sums and other aggregates over the rows of a table, and functions that run along it."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from codecheck.engine.scope import Scope
from codecheck.engine.values import Mask, Value, any_of, choose, in_any_row, merged, restricted
from codecheck.language.symbolic import Floats
from codecheck.language.text import Text
from codecheck.language.tree import Aggregate


def reduced(node: Aggregate, term: Value, where: Value, empty: Value | None, inside: Scope) -> Value:
    """`term` and `where` have the table's rows on their first axis. A row whose filter is unknown may count."""
    rows, count = inside.evaluation.rows(node.table), inside.stored(node.table)
    present = inside.placed(Value(inside.present(node.table).astype(float)), node.table).true
    term, where = term.with_rows(rows, inside.rank), where.with_rows(rows, inside.rank)
    counted, doubtful = present & where.true, present & where.unknown
    relevant = present
    if node.function in ("first", "last"):
        order = slice(None, None, 1 if node.function == "first" else -1)
        relevant = present & (np.cumsum(counted[order], axis=0)[order] - counted == 0)
    elif node.function in ("any", "all"):
        deciding = counted & (term.true if node.function == "any" else term.false)
        relevant = np.where(deciding.any(axis=0), deciding, present)
    counted, doubtful = counted & relevant, doubtful & relevant

    data = _fold(node.function, term.data, counted)
    by_row = merged((restricted(term.causes, counted), restricted(where.causes, relevant)))
    result = Value(data, {cause: in_any_row(mask) for cause, mask in by_row.items()})
    too_few = counted.sum(axis=0) < (2 if node.function == "std" else 1)
    unknown = doubtful.any(axis=0) | count.unknown
    if empty is None and node.function not in ("sum", "count", "any", "all"):
        no_rows = Text("{table} has too few rows that count", "{table} heeft te weinig rijen die meetellen")
        empty = Value.none(inside.failure(no_rows.format(table=node.table)))
    if empty is not None:
        result = choose(too_few & ~unknown, empty, Value(data)).adding(result.causes)
    explained = any_of(merged((result.causes, count.causes)).values())
    clash = inside.failure(Text("its rows give no number", "de rijen geven geen getal"))
    return result.without(unknown).adding(count.causes).because(clash, result.unknown & ~explained)


def _fold(function: str, terms: Floats, counted: Mask) -> Floats:
    def total(values: Floats) -> Floats:
        # A running sum adds in one order whatever the batch; numpy's sum does not.
        kept = np.where(counted, values, 0.0)
        summed: Floats = np.cumsum(kept, axis=0)[-1] if len(kept) > 7 else kept.sum(axis=0)
        return summed

    folded: Floats
    if function in ("min", "all"):
        start = np.inf if function == "min" else 1.0
        folded = np.where(counted, terms, start).min(axis=0, initial=start)
    elif function in ("max", "any"):
        start = -np.inf if function == "max" else 0.0
        folded = np.where(counted, terms, start).max(axis=0, initial=start)
    elif function == "mean":
        folded = total(terms) / counted.sum(axis=0)
    elif function == "std":
        count = counted.sum(axis=0)
        folded = np.sqrt(total((terms - total(terms) / count) ** 2) / (count - 1))
    else:
        folded = total(terms)
    return folded


def along_rows(function: str, arguments: list[Value], whole: Scope) -> Value:
    """`row`, `previous`, `next` or `running_sum`, as a column."""
    table = whole.frames[0][0]
    rows = whole.evaluation.rows(table)
    numbers = np.arange(1.0, rows + 1)[:, None]
    if function == "row":
        return Value(numbers)
    column = arguments[0].with_rows(rows)
    if function == "running_sum":
        causes = {cause: np.logical_or.accumulate(mask, axis=0) for cause, mask in column.causes.items()}
        return Value(np.cumsum(column.data, axis=0), causes)

    def shifted(array: NDArray[Any]) -> NDArray[Any]:
        return np.roll(array, 1 if function == "previous" else -1, axis=0)

    at_the_end = np.equal(numbers, 1) if function == "previous" else numbers >= whole.stored(table).data
    return choose(at_the_end, arguments[1], column.map(shifted)).with_rows(rows)
