"""What is worth keeping of a batch as its parts go by: counts, the worst rows, and rows to explain them by."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from codecheck.analysis.batch.part import (
    ERROR,
    NO_CHECK,
    ROW_STATUSES,
    ROW_VERDICTS,
    SEVERITY,
    Part,
    RowError,
    worst_of,
)
from codecheck.analysis.batch.run import Batch, Parts
from codecheck.designs.design import Design
from codecheck.designs.sheets import raw_text
from codecheck.engine.faults import evaluate_design
from codecheck.engine.result import CheckResult, Notice, stamp
from codecheck.language.errors import MAX_SHOWN_PROBLEMS
from codecheck.language.text import Text
from codecheck.rules.ruleset import Ruleset

OPEN_STATUSES = ("not-checked", "out-of-scope")
Severity = tuple[int, float]


@dataclass(frozen=True)
class Judgement:
    verdict: str
    check: str | None
    """The most heavily used."""
    utilisation: float | None
    status: str


@dataclass(frozen=True)
class Line:
    """One row of the batch, under each version."""

    row: int
    cells: Sequence[str]
    """By the index of their heading."""
    judgements: Sequence[Judgement]
    severity: Severity


@dataclass
class Example:
    """A row, to be checked by itself if words are needed for it."""

    row: int
    design: Design
    ruleset: Ruleset

    @cached_property
    def result(self) -> CheckResult:
        return CheckResult(evaluate_design(self.design, self.ruleset), self.design)


@dataclass
class Tally:
    """Of one version."""

    ruleset: Ruleset
    verdicts: dict[str, int] = field(default_factory=lambda: dict.fromkeys(ROW_VERDICTS, 0))
    statuses: dict[str, dict[str, int]] = field(default_factory=dict)
    highest: dict[str, tuple[float, int, str]] = field(default_factory=dict)
    """By check: the utilisation, its row and its status there."""
    warned: dict[str, int] = field(default_factory=dict)
    worst: tuple[Severity, Example] | None = None
    _firsts: dict[object, Example] = field(default_factory=dict)

    def add(self, part: Part) -> None:
        _count(self.verdicts, ROW_VERDICTS, part.verdicts)
        for name in self.ruleset.checks:
            codes, ratios = part.statuses(name), part.utilisations(name)
            _count(self.statuses.setdefault(name, dict.fromkeys(ROW_STATUSES, 0)), ROW_STATUSES, codes)
            for status in OPEN_STATUSES:
                self._note_first((name, status), part, codes == ROW_STATUSES.index(status))
            at = int(np.where(np.isnan(ratios), -np.inf, ratios).argmax())
            if ratios[at] > self.highest.get(name, (-np.inf,))[0]:
                self.highest[name] = (float(ratios[at]), part.start + at + 1, ROW_STATUSES[codes[at]])
        for name, rows in part.warnings.items():
            self.warned[name] = self.warned.get(name, 0) + int(rows.sum())
            self._note_first(name, part, rows)
        for default, position in part.defaulted_rows().items():
            self._note_first(default, part, np.arange(part.size) == position)
        if part.valid.any():
            rank = np.where(part.valid, SEVERITY[part.verdicts], -1)
            at = int(_worst_first(rank, part.load, 1)[0])
            if self.worst is None or (rank[at], part.load[at]) > self.worst[0]:
                self.worst = (int(rank[at]), float(part.load[at])), self._example(part, at)

    def _note_first(self, key: object, part: Part, rows: NDArray[np.bool_]) -> None:
        if key not in self._firsts and rows.any():
            self._firsts[key] = self._example(part, int(rows.argmax()))

    def _example(self, part: Part, position: int) -> Example:
        row = part.start + position + 1
        known = next((example for example in self._firsts.values() if example.row == row), None)
        return known or Example(row, part.design_of(position), self.ruleset)

    def reasons(self) -> Iterator[tuple[str, str, int, Text]]:
        """For each check and open status that occurs: the first such row, and its reason."""
        for name in self.ruleset.checks:
            for status in OPEN_STATUSES:
                if example := self._firsts.get((name, status)):
                    yield name, status, example.row, example.result.checks[name].reason

    def warnings(self) -> list[tuple[Notice, int, int | None]]:
        """Each as the first row that has it words it, with that row, and the number of rows if that is counted."""
        found: dict[str, tuple[Notice, int, int | None]] = {}
        firsts = [(key, example) for key, example in self._firsts.items() if not isinstance(key, tuple)]
        for key, example in [*firsts, *([(None, self.worst[1])] if self.worst else [])]:
            for notice in example.result.warnings:
                if notice.name == key or notice.name not in self.warned:
                    name = notice.name + (notice.text.en if notice.name.startswith("file:") else "")
                    found.setdefault(name, (notice, example.row, self.warned.get(notice.name)))
        return list(found.values())

    def to_dict(self) -> dict[str, Any]:
        ruleset = self.ruleset
        return {
            "ruleset": ruleset.to_dict(),
            "verdicts": self.verdicts,
            "worst_row": self.worst[1].row if self.worst else None,
            "checks": {
                name: {status: counts[status] for status in ROW_STATUSES[:-1]} for name, counts in self.statuses.items()
            },
            "warnings": [
                {"name": notice.name, "text": notice.text.en, "row": row, "rows": count}
                for notice, row, count in self.warnings()
            ],
            "units": {name: quantity.unit.text for name, quantity in ruleset.results.items()},
        }


class Summary:
    def __init__(self, batch: Batch, lines_kept: int = 0) -> None:
        self.batch, self.lines_kept = batch, lines_kept
        self.tallies = [Tally(ruleset) for ruleset in batch.rulesets]
        self.rows = self.bad_rows = self.turned_rows = 0
        self.errors: list[RowError] = []
        """Those of the first bad rows."""
        self.lines: list[Line] = []
        """The worst rows, worst first."""
        self._turns = np.zeros((len(batch.rulesets), len(ROW_VERDICTS), len(ROW_VERDICTS)), dtype=int)

    def add(self, parts: Parts) -> None:
        for tally, turns, part in zip(self.tallies, self._turns, parts, strict=True):
            tally.add(part)
            pairs = parts[0].verdicts.astype(int) * len(ROW_VERDICTS) + part.verdicts
            turns += np.bincount(pairs, minlength=turns.size).reshape(turns.shape)
        bad = bad_rows(parts)
        for position in bad[: max(MAX_SHOWN_PROBLEMS - self.bad_rows, 0)]:
            self.errors += errors_of(parts, position)
        self.rows += parts[0].size
        self.bad_rows += len(bad)
        self.turned_rows += int(turned(parts).sum())
        self._keep_worst(parts)

    def _keep_worst(self, parts: Parts) -> None:
        ranks = np.array([SEVERITY[part.verdicts] for part in parts])
        rank = ranks.max(axis=0)
        load = np.where(ranks == rank, [part.load for part in parts], -np.inf).max(axis=0)
        full = self.lines and len(self.lines) == self.lines_kept
        mildest = self.lines[-1].severity if full else (-1, 0.0)
        for at in _worst_first(rank, load, self.lines_kept).tolist():
            if (severity := (int(rank[at]), float(load[at]))) <= mildest:
                break
            cells = [raw_text(value) for value in parts[0].piece.row(at).values]
            self.lines.append(Line(parts[0].start + at + 1, cells, [judgement(part, at) for part in parts], severity))
        self.lines = sorted(self.lines, key=lambda line: line.severity, reverse=True)[: self.lines_kept]

    @property
    def verdict(self) -> str:
        """The worst of any row under any version."""
        return worst_of(verdict for tally in self.tallies for verdict, count in tally.verdicts.items() if count)

    @property
    def worst(self) -> Example | None:
        """Of the rows that could be checked."""
        found = max(filter(None, (tally.worst for tally in self.tallies)), key=lambda one: one[0], default=None)
        return found[1] if found else None

    def turns(self) -> Iterator[tuple[Ruleset, str, str, int]]:
        """How many rows have which verdict under the first version, and which other one under a later version."""
        for ruleset, counts in zip(self.batch.rulesets, self._turns, strict=True):
            for old, new in zip(*np.nonzero(counts[:ERROR, :ERROR]), strict=True):
                if old != new:
                    yield ruleset, ROW_VERDICTS[old], ROW_VERDICTS[new], int(counts[old, new])

    def to_dict(self) -> dict[str, Any]:
        """All of the JSON but its rows."""
        batch = self.batch
        return {
            **stamp(),
            "project": dict(batch.design.project),
            "verdict": self.verdict,
            "unused": [heading.text for heading in batch.layout.unused],
            "unread": batch.idle_columns(),
            "results": [tally.to_dict() for tally in self.tallies],
            "turned": [
                {"from": batch.rulesets[0].id, "to": ruleset.id, "old": old, "new": new, "rows": count}
                for ruleset, old, new, count in self.turns()
            ],
            "inputs": batch.design.inputs_data(),
            "elsewhere": dict(batch.design.elsewhere),
        }


def _count(counts: dict[str, int], names: Sequence[str], codes: NDArray[Any]) -> None:
    for name, count in zip(names, np.bincount(codes, minlength=len(names)).tolist(), strict=True):
        counts[name] += count


def _worst_first(rank: NDArray[Any], load: NDArray[Any], count: int) -> NDArray[np.intp]:
    return np.lexsort((-load, -rank))[:count] if count else np.empty(0, np.intp)


def judgement(part: Part, position: int) -> Judgement:
    check, ratio = (array[position] for array in part.heaviest)
    name = None if check == NO_CHECK else list(part.ruleset.checks)[check]
    status = ROW_STATUSES[part.statuses(name)[position]] if name else "error"
    return Judgement(ROW_VERDICTS[part.verdicts[position]], name, None if np.isnan(ratio) else float(ratio), status)


def turned(parts: Parts) -> NDArray[np.bool_]:
    first = parts[0]
    return np.asarray(np.any([(part.verdicts != first.verdicts) & part.valid & first.valid for part in parts], axis=0))


def bad_rows(parts: Parts) -> list[int]:
    return sorted({position for part in parts for position in part.bad_rows()})


def errors_of(parts: Parts, position: int) -> list[RowError]:
    return list(
        dict.fromkeys(error for part in parts if not part.valid[position] for error in part.errors_of(position))
    )
