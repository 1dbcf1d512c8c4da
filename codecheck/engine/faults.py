"""What makes a design bad input: a required input left out, a value outside its range, a broken requirement."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from codecheck.designs.design import Design
from codecheck.engine.evaluation import Evaluation
from codecheck.engine.expressions import evaluate
from codecheck.engine.values import EVERYWHERE, Mask, any_of, in_any_row, ordered
from codecheck.engine.wording import filled, named, number_at
from codecheck.language.errors import Problems
from codecheck.language.numbers import amount
from codecheck.language.text import EMPTY, Text
from codecheck.language.tree import Expression, Number
from codecheck.rules.model import Formula, Input, Lookup, Relation, Requirement
from codecheck.rules.references import keys_read
from codecheck.rules.ruleset import Ruleset

_RELATIONS = {
    ">=": Text("at least", "ten minste"),
    ">": Text("more than", "meer dan"),
    "<=": Text("at most", "ten hoogste"),
    "<": Text("less than", "minder dan"),
}
_OPPOSITES = {">=": "<", ">": "<=", "<=": ">", "<": ">="}


@dataclass(frozen=True)
class Fault:
    key: str
    """The input or column to point at."""
    where: Mask
    """By design, or by (row, design)."""
    message: Callable[[int, int | None], Text]
    """For one design and row."""

    @property
    def designs(self) -> Mask:
        return in_any_row(self.where) if self.where.ndim > 1 else self.where

    def messages(self, design: int) -> Iterator[tuple[int | None, Text]]:
        own = self.where[..., min(design, self.where.shape[-1] - 1)]
        rows: list[int | None] = [int(row) for row in np.flatnonzero(own)] if own.ndim else [None] * int(own)
        for row in rows:
            table = self.key.partition(".")[0]
            place = EMPTY if row is None else Text(f"{table}, row {row + 1}: ", f"{table}, rij {row + 1}: ")
            yield row, place + self.message(design, row)


def find_faults(evaluation: Evaluation, unreadable: Collection[str] = ()) -> list[Fault]:
    """Also sets `evaluation.valid`. What rests on an `unreadable` input has been reported already, and is skipped."""
    ruleset = evaluation.ruleset
    tests: list[tuple[set[str], Callable[[], Fault]]] = []
    for key, declared in ruleset.inputs.items():
        if declared.required and key in ruleset.inputs_read:
            tests.append(({key, key.partition(".")[0]}, partial(_left_out, declared, evaluation)))
        if key in evaluation.inputs:
            if declared.kind == "table" or declared.whole:
                tests.append(({key}, partial(_miscounted, declared, evaluation)))
            for relation, bound in declared.bounds:
                reads = ruleset.upstream(keys_read([bound]))
                tests.append((reads, partial(_out_of_range, declared, relation, bound, evaluation)))
    for requirement in ruleset.requirements.values():
        tests.append((ruleset.upstream(requirement.reads), partial(_broken, requirement, evaluation)))

    costly = _costly_rules(ruleset)
    faults: list[Fault] = []
    with np.errstate(all="ignore"):
        for after_solving in (False, True):
            due = (
                test
                for reads, test in tests
                if reads.isdisjoint(unreadable) and reads.isdisjoint(costly) != after_solving
            )
            faults += [fault for test in due if (fault := test()).where.any()]
            evaluation.valid = ~any_of(fault.designs for fault in faults) if not unreadable else ~EVERYWHERE
    return faults


def evaluate_design(design: Design, ruleset: Ruleset) -> Evaluation:
    """Raises InputError with all of the design's faults."""
    evaluation = Evaluation(ruleset, design.arrays())
    problems = Problems()
    problems.found += design.problems
    for fault in find_faults(evaluation, design.unreadable):
        for row, message in fault.messages(0):
            problems.add(message, design.location_of(fault.key, row))
    problems.raise_if_any()
    return evaluation.run()


def _costly_rules(ruleset: Ruleset) -> set[str]:
    cheap = Formula | Lookup
    return {name for name, rule in ruleset.rules.items() if not all(isinstance(c.method, cheap) for c in rule.cases)}


def _in_rows(where: Mask, table: str | None, evaluation: Evaluation) -> Mask:
    return where & evaluation.scope(table).present(table) if table else where


def _left_out(declared: Input, evaluation: Evaluation) -> Fault:
    unit = f" [{declared.unit.text}]" if declared.unit.suffix else ""
    options = f": {', '.join(declared.options)}" if declared.options else ""
    message = named(declared) + Text(" is required", " is verplicht") + unit + options
    where = _in_rows(evaluation.given(declared.key).false, declared.table, evaluation)
    return Fault(declared.key, where, lambda design, row: message)


def _miscounted(declared: Input, evaluation: Evaluation) -> Fault:
    supplied = evaluation.inputs[declared.key]
    if declared.whole:
        wrong = np.abs(supplied - np.rint(supplied)) > 0
        template = Text("{name} is {found}; expected a whole number", "{name} is {found}; verwacht: een geheel getal")
    else:
        wrong = (supplied < declared.min_rows) | (supplied > (declared.max_rows or np.inf))
        span = Text(f"{declared.min_rows} to {declared.max_rows}", f"{declared.min_rows} tot {declared.max_rows}")
        expected = span if declared.max_rows else _RELATIONS[">="] + f" {declared.min_rows}"
        template = Text("{name} has {found} rows; expected ", "{name} heeft {found} rijen; verwacht: ") + expected

    def message(design: int, row: int | None) -> Text:
        return template.format(name=declared.name, found=amount(number_at(supplied, design, row), declared.unit, 12))

    return Fault(declared.key, wrong, message)


def _out_of_range(declared: Input, relation: Relation, bound: Expression, evaluation: Evaluation) -> Fault:
    supplied = evaluation.inputs[declared.key]
    limit = evaluate(bound.tree, evaluation.scope(declared.key).enter(declared.table))

    def message(design: int, row: int | None) -> Text:
        expected = amount(number_at(limit.data, design, row), declared.unit, 6)
        template = Text(
            "{name} is {found}; expected {relation} {bound}", "{name} is {found}; verwacht: {relation} {bound}"
        )
        return template.format(
            name=declared.name,
            found=amount(number_at(supplied, design, row), declared.unit, 12),
            relation=_RELATIONS[relation],
            bound=expected if isinstance(bound.tree, Number) else f"{bound.text} = " + expected,
        )

    return Fault(declared.key, ordered(_OPPOSITES[relation], supplied, limit.data), message)


def _broken(requirement: Requirement, evaluation: Evaluation) -> Fault:
    scope = evaluation.scope("").enter(requirement.per)
    broken = evaluate(requirement.holds.tree, scope).false
    if requirement.applies:
        broken = broken & evaluate(requirement.applies.tree, scope).true
    where = _in_rows(broken, requirement.per, evaluation)
    return Fault(requirement.at, where, lambda design, row: filled(requirement.text, evaluation, design))
