"""The rows of a batch as JSON has them."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from codecheck.analysis.batch.part import ROW_STATUSES, ROW_VERDICTS, Part, worst_of
from codecheck.analysis.batch.run import Batch, Parts
from codecheck.analysis.batch.summary import bad_rows, errors_of
from codecheck.designs.batches.layout import Target
from codecheck.designs.sheets import raw_text


def row_dicts(batch: Batch, parts: Parts) -> Iterator[dict[str, Any]]:
    piece, results = parts[0].piece, [_result_dicts(part) for part in parts]
    cells = {heading.text: list(map(raw_text, piece.cells(heading))) for heading in batch.layout.unused}
    cells |= {target.heading.text: _cells_as_read(parts[0], target) for target in batch.layout.targets}
    bad = set(bad_rows(parts))
    for position, own in enumerate(zip(*results, strict=True)):
        errors = errors_of(parts, position) if position in bad else []
        yield {
            "row": parts[0].start + position + 1,
            "cells": {text: column[position] for text, column in cells.items() if column[position] != ""},
            "verdict": worst_of(one["verdict"] for one in own),
            "errors": [{"column": error.column, "message": error.message} for error in errors],
            "results": list(own),
        }


def _cells_as_read(part: Part, target: Target) -> list[Any]:
    """A number in the heading's unit; anything else as it was typed."""
    cells = part.piece.cells(target.heading)
    if target.declared.kind != "number":
        return list(map(raw_text, cells))
    numbers = (part.columns[target].values / target.unit.factor).tolist()
    return [float(f"{x:.15g}") if math.isfinite(x) else raw_text(cell) for x, cell in zip(numbers, cells, strict=True)]


def _result_dicts(part: Part) -> Iterator[dict[str, Any]]:
    ruleset = part.ruleset
    values = {name: _without_infinities(part.values(name)) for name in ruleset.results}
    checks = {
        name: (part.statuses(name).tolist(), _without_infinities(part.utilisations(name))) for name in ruleset.checks
    }
    names = [None, *ruleset.checks]
    for at, (verdict, governing) in enumerate(zip(part.verdicts.tolist(), part.governing[0].tolist(), strict=True)):
        yield {
            "ruleset": ruleset.id,
            "verdict": ROW_VERDICTS[verdict],
            "governing": names[governing + 1],
            "warnings": [name for name, rows in part.warnings.items() if rows[at]],
            "checks": {
                name: {"status": ROW_STATUSES[statuses[at]], "utilisation": ratios[at]}
                for name, (statuses, ratios) in checks.items()
                if part.valid[at]
            },
            "values": {name: column[at] for name, column in values.items() if column[at] is not None},
        }


def _without_infinities(array: NDArray[Any]) -> list[Any]:
    listed: list[Any] = (
        array if array.dtype == object else np.where(np.isfinite(array), array, np.array(None))
    ).tolist()
    return listed
