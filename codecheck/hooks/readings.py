"""Routines for readings along a line, in named series: their extent, a cell round each, and thick runs of cells."""

import numpy as np

from codecheck.hooks.interface import ROUND_OFF, Floats, Hook, Indices, Port
from codecheck.hooks.tables import CUT
from codecheck.language.text import Text

_NAME = Port(column=True, kind="label", title=Text("name of the series", "naam van de reeks"))
_POSITION = Port(column=True, title=Text("position of each reading", "plaats van elke meting"))


def _rows_by_name(name: Floats, x: Floats) -> list[Indices]:
    """The rows of each series by rising `x`; the series in the order in which they first appear."""
    order = np.lexsort((x, name))
    series = np.split(order, np.flatnonzero(np.diff(name[order])) + 1) if len(order) else []
    return sorted(series, key=np.min)


def _series(name: Floats, x: Floats) -> dict[str, Floats]:
    def summary(rows: Indices) -> list[float]:
        gaps = np.diff(x[rows], append=np.inf)
        return [name[rows[0]], len(rows), x[rows[0]], x[rows[-1]], gaps.min(), x[rows[gaps.argmin()]]]

    table = np.array([summary(rows) for rows in _rows_by_name(name, x)]).reshape(-1, len(SERIES.results))
    return dict(zip(SERIES.results, table.T, strict=True))


SERIES: Hook = Hook(
    name="series",
    method=Text(
        "The readings that have one name form one series.", "De metingen met dezelfde naam vormen samen één reeks."
    ),
    arguments={"name": _NAME, "x": _POSITION},
    results={
        "name": Port(like="name", column=True, kind="label", title=Text("name", "naam")),
        "readings": Port("-", column=True, title=Text("number of readings", "aantal metingen")),
        "low": Port(like="x", column=True, title=Text("lowest position", "laagste plaats")),
        "high": Port(like="x", column=True, title=Text("highest position", "hoogste plaats")),
        "gap": Port(like="x", column=True, title=Text("least spacing", "kleinste meetafstand")),
        "gap_at": Port(like="x", column=True, title=Text("where the spacing is least", "plaats van die afstand")),
    },
    run=_series,
)


def _cells(
    name: Floats, x: Floats, y: Floats, starts: Floats, start: float, end: float, merge: float
) -> dict[str, Floats]:
    sense = 1.0 if end >= start else -1.0
    parts = [{result: np.empty(0) for result in CELLS.results}]
    for rows in _rows_by_name(name, sense * x):
        along = sense * x[rows]
        low, high = max(along[0], sense * start), min(along[-1], sense * end)
        if low < high:
            halfway = (along[:-1] + along[1:]) / 2
            pieces = CUT.run(starts=starts, start=sense * low, end=sense * high, at=sense * halfway, merge=merge)
            reading = rows[np.searchsorted(halfway, sense * pieces["middle"])]
            parts.append({**pieces, "name": name[reading], "reading": y[reading]})
    return {result: np.concatenate([part[result] for part in parts]) for result in CELLS.results}


CELLS: Hook = Hook(
    name="cells",
    method=Text(
        "In each series a reading holds from halfway to the one before to halfway to the one after; the first and last "
        "cells stop at their own reading. Cells are split where a row begins. What lies outside the range is dropped.",
        "In elke reeks geldt een meting van halverwege de vorige tot halverwege de volgende; de eerste en de laatste "
        "cel eindigen bij hun eigen meting. Cellen worden gesplitst waar een rij begint. Wat buiten het bereik ligt "
        "vervalt.",
    ),
    arguments={
        "name": _NAME,
        "x": _POSITION,
        "y": Port(column=True, title=Text("readings", "metingen")),
        **{
            argument: Port(like="x", column=CUT.arguments[argument].column, title=CUT.arguments[argument].title)
            for argument in ("starts", "start", "end", "merge")
        },
    },
    results={
        "name": SERIES.results["name"],
        **{result: CUT.results[result] for result in ("start", "end", "length", "row")},
        "reading": Port(like="y", column=True, title=Text("reading", "meting")),
    },
    run=_cells,
)


def _over_windows(pick: np.ufunc, values: Floats, first: Indices, last: Indices) -> Floats:
    """The minimum or maximum of each `values[first:last + 1]`, from two overlapping blocks of a power of two."""
    picked, blocks, width = np.full(len(first), -np.inf), values, 1
    counts = last - first + 1
    while (counts >= width).any():
        due = (counts >= width) & (counts < 2 * width)
        picked[due] = pick(blocks[first[due]], blocks[last[due] - width + 1])
        blocks, width = pick(blocks[:-width], blocks[width:]), 2 * width
    return picked


def _best_run(name: Floats, length: Floats, y: Floats, thickness: float, none: float) -> dict[str, Floats]:
    rows = np.arange(len(y))
    values = np.where(np.isnan(y), -np.inf, y)
    series = np.cumsum(np.diff(np.broadcast_to(np.nan_to_num(name), y.shape), prepend=np.inf) != 0)
    edges = np.concatenate([[0.0], np.cumsum(np.minimum(length, thickness))])
    needed = thickness * (1 - ROUND_OFF)

    def lowest(first: Indices, last: Indices) -> Floats:
        inside = (first >= 0) & (last < len(y))
        first, last = np.where(inside, first, rows), np.where(inside, last, rows)
        unbroken = inside & (series[first] == series[last])
        return np.where(unbroken, _over_windows(np.minimum, values, first, last), -np.inf)

    # Shortening a run never lowers its lowest value, so only the shortest run from or up to each cell matters.
    ends = np.maximum(np.searchsorted(edges, edges[:-1] + needed) - 1, rows)
    begins = np.minimum(np.searchsorted(edges, edges[1:] - needed, side="right") - 1, rows)
    best = np.maximum(
        _over_windows(np.maximum, lowest(rows, ends), np.searchsorted(ends, rows), rows), lowest(begins, rows)
    )
    return {"row": rows + 1.0, "lowest": np.where(best == -np.inf, none, best)}


BEST_RUN = Hook(
    name="best_run",
    method=Text(
        "For each cell: of all unbroken runs of cells that hold it and have at least the given thickness, the one "
        "whose lowest value is highest. A cell without a value breaks a run, and so does the start of another series.",
        "Voor elke cel: van alle aaneengesloten pakketten van cellen die haar bevatten en ten minste de gegeven dikte "
        "hebben, dat met de hoogste laagste waarde. Een cel zonder waarde onderbreekt een pakket, en het begin van een "
        "andere reeks ook.",
    ),
    arguments={
        "name": Port(column=True, kind="label", optional=True, title=_NAME.title),
        "length": Port(column=True, title=Text("thickness of each cell", "dikte van elke cel")),
        "y": Port(column=True, optional=True, title=Text("value of each cell", "waarde van elke cel")),
        "thickness": Port(like="length", title=Text("least thickness of a run", "minste dikte van een pakket")),
        "none": Port(like="y", title=Text("result where there is no run", "uitkomst zonder pakket")),
    },
    results={
        "row": CUT.results["row"],
        "lowest": Port(like="y", column=True, title=Text("lowest value of the run", "laagste waarde van het pakket")),
    },
    run=_best_run,
)
