"""The record of one evaluation of one design. Every report is a view of it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from codecheck.designs.design import Design, Given
from codecheck.engine.assumptions import Assumption, assumptions
from codecheck.engine.evaluation import NOT_REACHED, Evaluation
from codecheck.engine.expressions import evaluate
from codecheck.engine.methods import equation_sides, lookup_entry
from codecheck.engine.scope import Scope
from codecheck.engine.values import Cause, Value
from codecheck.engine.wording import causes_at, explained, number_at
from codecheck.engine.working import ABSENT, Substitution, Working
from codecheck.language import tree
from codecheck.language.numbers import SIGNIFICANT_DIGITS
from codecheck.language.symbolic import Floats
from codecheck.language.text import Text
from codecheck.language.tree import Expression, Node
from codecheck.rules.literals import label_code
from codecheck.rules.model import Case, Check, Formula, HookCall, Kind, Limit, Lookup, Quantity, Rule, Solve
from codecheck.rules.references import check_key, limit_key


@dataclass(frozen=True)
class LookedUp:
    key: Working
    entry: tuple[Node, Node] | None


@dataclass(frozen=True)
class Solved:
    """Without a root, the sides and the residual are None."""

    start: Working
    end: Working
    step: Working | None
    left: Working | None
    right: Working | None
    residual: Node | None


@dataclass(frozen=True)
class Called:
    """A hook's arguments, part by part: a Working for a single value, the expression for a column."""

    arguments: Mapping[str, tuple[Working | Expression, ...]]


@dataclass(frozen=True)
class Step:
    """How a rule got its value, or why it has none; for a per-row rule, in one row."""

    rule: Rule
    quantity: Quantity
    row: int | None
    result: Node
    given: Given | None
    """The input that replaced the rule."""
    applies: Working | None
    tried: tuple[tuple[Case, Working], ...]
    """The conditions up to the first that is not false. The result of each is a Flag, or `absent` if unknown."""
    case: Case | None
    """The case taken."""
    how: Working | LookedUp | Solved | Called | None
    causes: tuple[Cause, ...]
    remark: Text
    """The causes in words: why there is no value, or why it is only indicative."""


@dataclass(frozen=True)
class CheckStep:
    check: Check
    applies: Working | None
    demand: Working | None
    resistance: Working | None
    holds: Working
    """For a demand and a resistance: their comparison, with enough digits to show which is larger."""
    limits: tuple[str, ...]
    """The limits on it or on anything that it rests on."""


@dataclass(frozen=True)
class LimitStep:
    limit: Limit
    applies: Working | None
    holds: Working
    within: bool | None


class Trace:
    def __init__(self, evaluation: Evaluation, design: Design) -> None:
        self.evaluation, self.design, self.ruleset = evaluation, design, evaluation.ruleset

    @cached_property
    def _substitution(self) -> Substitution:
        cells = (cell for table in self.design.tables.values() for row in table.rows for cell in row.values())
        literals = (given.literal for given in (*self.design.inputs.values(), *cells))
        names = {literal.option for literal in literals if isinstance(literal, tree.Choice)}
        return Substitution(self.design, {label_code(label): label for label in (*self.ruleset.option_titles, *names)})

    @cached_property
    def assumptions(self) -> list[Assumption]:
        return assumptions(self.evaluation)

    def rows(self, table: str) -> int:
        return self.evaluation.rows(table)

    def number(self, key: str, row: int | None = None) -> float:
        """In SI; NaN if there is none."""
        return number_at(self.evaluation.value(key).data, row=row)

    def shown(self, key: str, row: int | None = None, digits: int = SIGNIFICANT_DIGITS) -> Node:
        """A value for print: an input as typed, anything else rounded in its own unit, or `absent`."""
        if given := self.design.given(key, row):
            return given.literal
        quantity = self.ruleset.quantities[key]
        return self._substitution.shown(self.number(key, row), quantity.kind, quantity.unit, digits)

    def plain(self, key: str, row: int | None = None) -> float | bool | str | None:
        """A value for a program: unrounded, in its own unit."""
        value, quantity = self.number(key, row), self.ruleset.quantities[key]
        if math.isnan(value):
            return None
        if quantity.kind in ("choice", "text"):
            return self._substitution.labels.get(value)
        return bool(value) if quantity.kind == "flag" else value / quantity.unit.factor

    def column(self, expression: Expression, table: str) -> Floats:
        """An expression for each row, in SI. For a figure."""
        with np.errstate(all="ignore"):
            return evaluate(expression.tree, self._scope("").enter(table)).with_rows(self.rows(table)).data[:, 0]

    def label(self, code: float) -> str:
        return self._substitution.labels.get(code, "?")

    def value_of(self, expression: Expression) -> float:
        with np.errstate(all="ignore"):
            return number_at(evaluate(expression.tree, self._scope("")).data)

    def holds(self, condition: Expression | None) -> bool:
        return condition is None or self.value_of(condition) == 1

    def _scope(self, owner: str) -> Scope:
        return self.evaluation.scope(owner)

    def _working(self, expression: Expression, scope: Scope, kind: Kind = "number") -> Working:
        return self._substitution.working(expression.tree, scope, kind, expression.unit)

    def _optional(self, expression: Expression | None, scope: Scope, kind: Kind = "flag") -> Working | None:
        return self._working(expression, scope, kind) if expression else None

    def default(self, key: str, row: int | None = None) -> Working | None:
        """How the default of an input comes out."""
        declared = self.ruleset.inputs[key]
        return self._optional(declared.default, self._scope(key).enter(declared.table, row), declared.kind)

    def step(self, name: str, row: int | None = None) -> Step:
        """For any rule but a function. A rule with `per` takes a row, from 0."""
        rule, quantity = self.ruleset.rules[name], self.ruleset.quantities[name]
        scope = self._scope(name).enter(rule.per, row)
        stopped_at = int(number_at(self.evaluation.stopped_at(name), row=row))
        reached = () if stopped_at == NOT_REACHED else rule.cases[: stopped_at + 1]
        tried = tuple((case, self._working(case.condition, scope, "flag")) for case in reached if case.condition)
        case = rule.cases[stopped_at] if 0 <= stopped_at < len(rule.cases) else None
        if case and case.condition and tried[-1][1].result == ABSENT:
            case = None
        value = self.evaluation.computed(name)
        number, causes = number_at(value.data, row=row), causes_at(value.causes, row=row)
        given = self.design.given(name)
        return Step(
            rule=rule,
            quantity=quantity,
            row=row,
            result=given.literal if given else self._substitution.shown(number, quantity.kind, quantity.unit),
            given=given,
            applies=None if given else self._optional(rule.applies, scope),
            tried=tried,
            case=case,
            how=self._how(case, quantity, number, scope) if case else None,
            causes=causes,
            remark=explained(causes, self.evaluation),
        )

    def _how(self, case: Case, quantity: Quantity, number: float, scope: Scope) -> Working | LookedUp | Solved | Called:
        match case.method:
            case Formula(expression):
                return self._working(expression, scope, quantity.kind)
            case Lookup(key, entries) as lookup:
                with np.errstate(all="ignore"):
                    index = number_at(lookup_entry(lookup, scope).data)
                by_choice = isinstance(entries[0][0], tree.Choice)
                entry = None if math.isnan(index) else entries[int(index)]
                return LookedUp(self._working(key, scope, "choice" if by_choice else "number"), entry)
            case Solve() as solve:
                return self._solved(solve, number, scope)
            case HookCall(hook, arguments):
                kinds: dict[str, Kind] = {"number": "number", "flag": "flag", "label": "text"}
                return Called(
                    {
                        name: tuple(
                            part.expression
                            if part.table
                            else self._working(part.expression, scope, kinds[hook.arguments[name].kind])
                            for part in parts
                        )
                        for name, parts in arguments.items()
                    }
                )

    def _solved(self, solve: Solve, root: float, scope: Scope) -> Solved:
        bounds = self._working(solve.start, scope), self._working(solve.end, scope)
        step = self._optional(solve.step, scope, "number")
        if math.isnan(root):
            return Solved(*bounds, step, None, None, None)
        assert isinstance(solve.equation.tree, tree.Compare)
        at_root, unit = scope.binding({scope.owner: Value.of(root)}), solve.equation.unit
        left, right = (self._substitution.working(side, at_root, unit=unit) for side in solve.equation.tree.operands)
        with np.errstate(all="ignore"):
            sides = equation_sides(solve, scope, np.array([root]))
        residual = self._substitution.shown(number_at(sides[0].data - sides[1].data), "number", unit, 2)
        return Solved(*bounds, step, left, right, residual)

    def check(self, name: str) -> CheckStep:
        check, scope = self.ruleset.checks[name], self._scope(check_key(name))
        demand, resistance = (
            self._working(replace(part, unit=check.unit), scope) if part else None
            for part in (check.demand, check.resistance)
        )
        holds = self._optional(check.holds, scope) or self._comparison(check)
        upstream = self.ruleset.upstream([check_key(name)])
        limits = tuple(limit for limit in self.ruleset.limits if limit_key(limit) in upstream)
        return CheckStep(check, self._optional(check.applies, scope), demand, resistance, holds, limits)

    def _comparison(self, check: Check) -> Working:
        outcome = self.evaluation.outcome(check.name)
        assert check.demand and check.resistance and outcome.demand and outcome.resistance
        result = self._substitution.shown(number_at(outcome.holds.data), "flag", check.unit)
        for digits in range(SIGNIFICANT_DIGITS, 16):
            sides = tuple(
                self._substitution.shown(number_at(side.data), "number", check.unit, digits)
                for side in (outcome.demand, outcome.resistance)
            )
            with np.errstate(all="ignore"):
                as_printed = evaluate(tree.Compare(("<=",), sides), self._scope(""))
            if result == ABSENT or as_printed.data[0] == outcome.holds.data[0]:
                break
        formula = tree.Compare(("<=",), (check.demand.tree, check.resistance.tree))
        return Working(formula, tree.Compare(("<=",), sides), result)

    def limit(self, name: str) -> LimitStep:
        limit, scope = self.ruleset.limits[name], self._scope(limit_key(name))
        within = number_at(self.evaluation.within(name).data)
        holds = self._working(limit.holds, scope, "flag")
        return LimitStep(
            limit, self._optional(limit.applies, scope), holds, None if math.isnan(within) else bool(within)
        )
