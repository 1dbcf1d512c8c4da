"""The results of some consecutive rows of a batch under one ruleset. What is not asked for is not worked out."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from codecheck.designs.batches.layout import Target
from codecheck.designs.batches.reading import Column
from codecheck.designs.batches.sources import Piece
from codecheck.designs.batches.variants import Variants
from codecheck.designs.design import Design
from codecheck.designs.sheets import raw_text
from codecheck.engine.evaluation import Evaluation
from codecheck.engine.expressions import evaluate
from codecheck.engine.faults import Fault, find_faults
from codecheck.engine.statuses import FAIL, NOT_CHECKED, PASS, STATUSES, VERDICTS, Codes
from codecheck.engine.values import Mask, any_of
from codecheck.language.errors import Problem, Problems, excerpt
from codecheck.language.symbolic import Floats
from codecheck.language.text import Text
from codecheck.rules.literals import label_code

ROW_VERDICTS = (*VERDICTS, "error")
ROW_STATUSES = (*STATUSES, "error")
ERROR, NO_STATUS = ROW_VERDICTS.index("error"), ROW_STATUSES.index("error")
SEVERITY = np.array([("pass", "incomplete", "fail", "error").index(verdict) for verdict in ROW_VERDICTS])
NO_CHECK = -1


def worst_of(verdicts: Iterable[str]) -> str:
    return max(verdicts, key=lambda verdict: SEVERITY[ROW_VERDICTS.index(verdict)])


@dataclass(frozen=True)
class RowError:
    row: int
    """From 1, counting only the rows below the heading that hold something."""
    column: str | None
    problem: Problem
    name: str = ""
    """What the row holds in the column that names the rows."""

    @property
    def message(self) -> str:
        return self.problem.message.en

    def as_problem(self) -> Problem:
        row = f"{self.row} ({excerpt(self.name)[1:-1]}): " if self.name else f"{self.row}: "
        return replace(self.problem, message=Text("row ", "rij ") + row + self.problem.message)


class Part:
    """Every array that it gives has a value for each of its rows. It keeps little of the evaluation."""

    def __init__(self, variants: Variants, piece: Piece, start: int, columns: Mapping[Target, Column]) -> None:
        """`start` is the number of rows before it."""
        self.variants, self.ruleset, self.piece = variants, variants.ruleset, piece
        self.start, self.size, self.columns = start, len(piece), columns
        self._bases, self._which = variants.bases(piece)
        self._unread = any_of(mask for target in variants.cells if (mask := np.isinf(columns[target].values)).any())
        if piece.faults:
            self._unread = self._unread | np.isin(np.arange(self.size), list(piece.faults))
        self._unread = self._spread(self._unread | np.array([bool(base.problems) for base in self._bases])[self._which])

        evaluation = Evaluation(self.ruleset, variants.arrays(self._bases, self._which, columns))
        self._faults = find_faults(evaluation)
        if not start:
            self._refuse_faults_of_the_design()
        self.valid: Mask = evaluation.valid & ~self._unread
        self._all_valid = bool(self.valid.all())
        if not self._all_valid:
            evaluation.valid = self.valid if evaluation.size == self.size else np.array([self.valid.any()])
        self._keep(evaluation.run())

    def _keep(self, evaluation: Evaluation) -> None:
        ruleset = self.ruleset
        self._verdicts = evaluation.verdicts(self.variants.design.elsewhere)
        self._values = {name: evaluation.value(name).data for name in ruleset.results}
        outcomes = {name: evaluation.outcome(name) for name in ruleset.checks}
        self._statuses = {name: outcome.status for name, outcome in outcomes.items()}
        self._utilisations = {name: outcome.utilisation for name, outcome in outcomes.items()}
        self._causes = {name: outcome.causes for name, outcome in outcomes.items()}
        with np.errstate(all="ignore"):
            self._warned = {
                name: evaluate(warning.applies.tree, evaluation.scope("")).true if warning.applies else np.array([True])
                for name, warning in ruleset.warnings.items()
            }
        self._defaulted = [
            evaluation.given(key).false
            for key, declared in ruleset.inputs_read.items()
            if declared.favourable and declared.default
        ]
        stored = (
            evaluation.value(key).data
            for key, quantity in ruleset.quantities.items()
            if quantity.table and key in ruleset.order
        )
        self.table_cells = sum(len(data) for data in stored if data.shape[-1] > 1 or self.size == 1)
        """How many values the tables held for each row: what decides the memory that a part takes."""

    def _refuse_faults_of_the_design(self) -> None:
        """What no column reaches is wrong in every row, and is told once."""
        targets = (*self.variants.cells, *self.variants.tables)
        varied = {key for target in targets for key in (target.declared.key, target.declared.table)}
        reached = self.ruleset.downstream(filter(None, varied)) | {
            target.declared.sounding.surface for target in targets if target.declared.sounding
        }
        problems = Problems()
        shape_tells = self.size > 1 and not self.variants.tables
        for fault in self._faults:
            if fault.key not in reached and fault.where.shape[-1] == 1 and (shape_tells or self._is_left_out(fault)):
                for row, message in fault.messages(0):
                    problems.add(message, self.variants.design.location_of(fault.key, row))
        problems.raise_if_any()

    def _is_left_out(self, fault: Fault) -> bool:
        declared = self.ruleset.inputs.get(fault.key)
        return bool(declared and declared.required and not declared.table and fault.key not in self._bases[0].arrays)

    def _spread(self, array: NDArray[Any]) -> NDArray[Any]:
        return np.broadcast_to(array, self.size)

    def _where_valid(self, array: NDArray[Any], otherwise: float) -> NDArray[Any]:
        return self._spread(array if self._all_valid else np.where(self.valid, array, otherwise))

    @cached_property
    def verdicts(self) -> Codes:
        """Indices into ROW_VERDICTS."""
        return self._where_valid(self._verdicts, ERROR)

    def statuses(self, check: str) -> Codes:
        """Indices into ROW_STATUSES."""
        return self._where_valid(self._statuses[check], NO_STATUS)

    def utilisations(self, check: str) -> Floats:
        return self._where_valid(self._utilisations[check], np.nan)

    def values(self, name: str) -> NDArray[Any]:
        """Numbers in the rule's unit, NaN where there is none. Flags and choices are objects, None where absent."""
        quantity, data = self.ruleset.results[name], self._values[name]
        if quantity.kind == "number":
            return self._where_valid(data / quantity.unit.factor, np.nan)
        codes, which = np.unique(self._where_valid(data, np.nan), return_inverse=True)
        words: Mapping[float, object] = {0: False, 1: True} if quantity.kind == "flag" else self._labels
        return np.array([words.get(code) for code in codes.tolist()], dtype=object)[which]

    @cached_property
    def _labels(self) -> dict[float, str]:
        own = (*(base.labels for base in self._bases), *(column.labels for column in self.columns.values()))
        options = {label_code(option): option for option in self.ruleset.option_titles}
        return options | {code: label for labels in own for code, label in labels.items()}

    @cached_property
    def governing(self) -> tuple[NDArray[np.intp], Floats]:
        """As a single check has it: the check's position or NO_CHECK, and its utilisation."""
        position, failed, highest = np.full(self.size, NO_CHECK), np.zeros(self.size, bool), np.full(self.size, -np.inf)
        for index, (name, check) in enumerate(self.ruleset.checks.items()):
            status, ratio = self.statuses(name), self.utilisations(name)
            fails = status == FAIL
            ratio = np.where(fails & np.isnan(ratio), np.inf, ratio)
            worse = (fails & ~failed) | ((ratio > highest) & np.where(failed, fails, (status == PASS) & check.governs))
            position[worse], highest[worse] = index, ratio[worse]
            failed |= fails
        return position, np.where(np.isfinite(highest), highest, np.nan)

    @cached_property
    def heaviest(self) -> tuple[NDArray[np.intp], Floats]:
        """As `governing`, but where nothing fails an indicative utilisation counts too, so that an overload is seen."""
        position, highest = self.governing[0].copy(), self.governing[1].copy()
        for index, (name, check) in enumerate(self.ruleset.checks.items()):
            ratio = self.utilisations(name)
            higher = (self.verdicts != FAIL) & ~np.isnan(ratio) & ~(ratio <= highest) & check.governs
            position[higher], highest[higher] = index, ratio[higher]
        return position, highest

    @cached_property
    def load(self) -> Floats:
        """What orders the rows of one verdict. A fail without a ratio comes first."""
        position, ratio = self.heaviest
        return np.where(np.isnan(ratio), np.where(position == NO_CHECK, -np.inf, np.inf), ratio)

    @cached_property
    def warnings(self) -> dict[str, Mask]:
        """By name, for those that any row has."""
        tables = dict.fromkeys(table for base in self._bases for table in base.warned_tables)
        of_files = {
            f"file:{table}": np.array([table in base.warned_tables for base in self._bases])[self._which]
            for table in tables
        }
        return {name: rows for name, mask in (self._warned | of_files).items() if (rows := mask & self.valid).any()}

    def defaulted_rows(self) -> dict[int, int]:
        """For each favourable default, by its position, the first row that may have used it."""
        masks = (mask.reshape(-1, mask.shape[-1]).any(axis=0) & self.valid for mask in self._defaulted)
        return {index: int(mask.argmax()) for index, mask in enumerate(masks) if mask.any()}

    @cached_property
    def obstacles(self) -> dict[tuple[str, str], Mask]:
        """Why checks are not judged, by the kind and name of the cause."""
        found: dict[tuple[str, str], Mask] = {}
        for name, causes in self._causes.items():
            status = self._statuses[name]
            for cause, mask in causes.items() if name not in self.variants.design.elsewhere else ():
                counts = status == NOT_CHECKED if cause.kind == "missing" else status > NOT_CHECKED
                if (rows := mask & counts & self.valid).any():
                    key = (cause.kind, cause.name.rpartition(":")[2])
                    found[key] = found.get(key, rows) | rows
        return found

    def design_of(self, position: int) -> Design:
        return self.variants.design_of(self.piece.row(position))

    def bad_rows(self) -> list[int]:
        return [] if self._all_valid else np.flatnonzero(~self.valid).tolist()

    def errors_of(self, position: int) -> list[RowError]:
        found = self._unreadable(position) if self._unread[position] else self._broken(position)
        heading, row = self.variants.layout.name_column, self.start + position + 1
        name = raw_text(self.piece.row(position).values[heading.index]) if heading else ""
        return [RowError(row, target.heading.text if target else None, problem, name) for target, problem in found]

    def _unreadable(self, position: int) -> Iterator[tuple[Target | None, Problem]]:
        if position in self.piece.faults:
            yield None, self.piece.faults[position]
            return
        row = self.piece.row(position)
        yield from self.variants.unreadable_cells(row)
        for problem in self._bases[self._which[min(position, len(self._which) - 1)]].problems:
            tables = self.variants.tables
            target = next((one for one in tables if problem.message.en.startswith(f"{one.name}:")), tables[0])
            place = f"{problem.location}: " if problem.location.file else ""
            yield target, Problem(place + problem.message, row.cell(target.heading).location)

    def _broken(self, position: int) -> Iterator[tuple[Target | None, Problem]]:
        row = self.piece.row(position)
        targets = {(one.declared.key, one.row): one for one in (*self.variants.cells, *self.variants.tables)}
        for fault in self._faults:
            for table_row, message in fault.messages(position):
                target = targets.get((fault.key, table_row)) or targets.get((fault.key.partition(".")[0], None))
                location = row.cell(target.heading).location if target else row.location
                if target and target.row is not None:
                    message = f"{target.heading.text}: " + fault.message(position, table_row)
                yield target, Problem(message, location)
