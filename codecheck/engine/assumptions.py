"""The defaults that an evaluation used: those read on the branches that it took."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from codecheck.engine.evaluation import NOT_REACHED, Evaluation
from codecheck.language import tree
from codecheck.language.tree import Expression, Node
from codecheck.rules.model import Input, Rule


@dataclass(frozen=True)
class Assumption:
    input: Input
    rows: tuple[int, ...] = ()
    """Of a column: the rows, from 0, in which its default was used."""


def assumptions(evaluation: Evaluation) -> list[Assumption]:
    """For an evaluation of one design."""
    ruleset = evaluation.ruleset
    reads: dict[str, set[int | None]] = {}

    def note(node: Node, rows: set[int | None]) -> None:
        match node:
            case tree.Call("given"):
                return
            case tree.Name(key, table, via):
                own: set[int | None] = {None} if via or table is None else rows
                unseen = own - reads.setdefault(key, set())
                reads[key] |= unseen
                declared = ruleset.inputs.get(key)
                if unseen and declared and declared.default and evaluation.given(key).false.any():
                    note(declared.default.tree, unseen)
            case tree.Apply(function):
                for body in ruleset.rules[function].expressions():
                    note(body.tree, {None})
            case tree.Aggregate() | tree.Call(table=str()):
                rows = {None}
        for child in tree.children(node):
            note(child, rows)

    for rule in ruleset.rules.values():
        if not rule.parameters:
            for expression, rows in _on_the_path(rule, evaluation):
                note(expression.tree, rows)
    for name, check in ruleset.checks.items():
        skipped = evaluation.outcome(name).applies.false[0]
        for expression in filter(None, [check.applies]) if skipped else check.expressions():
            note(expression.tree, {None})
    for limit in ruleset.limits.values():
        for expression in limit.expressions():
            note(expression.tree, {None})

    found = []
    for key, declared in ruleset.inputs.items():
        if declared.default and key in reads:
            defaulted = np.flatnonzero(evaluation.given(key).false & ~evaluation.value(key).unknown)
            if used := tuple(int(row) for row in defaulted if None in reads[key] or row in reads[key]):
                found.append(Assumption(declared, used if declared.table else ()))
    return found


def _on_the_path(rule: Rule, evaluation: Evaluation) -> Iterator[tuple[Expression, set[int | None]]]:
    stopped_at = evaluation.stopped_at(rule.name)
    if rule.per:
        stopped_at = np.broadcast_to(stopped_at, (evaluation.rows(rule.per), 1))
    if rule.applies:
        yield rule.applies, {None}
    for index in set(stopped_at.ravel().tolist()) - {NOT_REACHED}:
        rows: set[int | None] = set(np.flatnonzero(stopped_at == index).tolist()) if rule.per else {None}
        for case in rule.cases[: index + 1]:
            if case.condition:
                yield case.condition, rows
        for case in rule.cases[index : index + 1]:
            yield from ((expression, rows) for expression in case.method.expressions())
