"""A formula with the numbers of one design in it, shown to as many digits as it takes to get the printed result."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import reduce

import numpy as np

from codecheck.designs.design import Design
from codecheck.engine.expressions import applied, evaluate
from codecheck.engine.scope import Scope
from codecheck.engine.values import Value
from codecheck.engine.wording import number_at
from codecheck.language import tree
from codecheck.language.numbers import SIGNIFICANT_DIGITS, rounded
from codecheck.language.tree import ROW_FUNCTIONS, Node
from codecheck.language.units import ONE, Unit
from codecheck.rules.model import Kind

MAX_DIGITS = 15
MAX_ROWS_WRITTEN_OUT = 12
ABSENT = tree.Constant("absent")


@dataclass(frozen=True)
class Working:
    """`formula = substituted = result`. What has no value is the constant `absent`, in both."""

    formula: Node
    substituted: Node
    result: Node
    calls: tuple[tuple[tree.Apply, "Working"], ...] = ()
    """Each call of a ruleset's function stands in `substituted` as its value, and is worked out here."""


@dataclass(frozen=True)
class Substitution:
    design: Design
    labels: Mapping[float, str]

    def shown(self, value: float, kind: Kind, unit: Unit, digits: int = SIGNIFICANT_DIGITS) -> Node:
        if math.isnan(value):
            return ABSENT
        if kind == "flag":
            return tree.Flag(bool(value))
        if kind in ("choice", "text"):
            return tree.Choice(self.labels.get(value, "?"))
        return tree.Number(rounded(value / unit.factor, digits), unit)

    def working(self, formula: Node, scope: Scope, kind: Kind = "number", unit: Unit = ONE) -> Working:
        """`scope` is at one row of each of its tables."""
        with np.errstate(all="ignore"):
            value = number_at(evaluate(formula, scope).data)
            result = self.shown(value, kind, unit)
            for digits in range(SIGNIFICANT_DIGITS, MAX_DIGITS + 1):
                writer = _Writer(self, digits)
                substituted = writer.write(formula, scope)
                if result == ABSENT or self.shown(number_at(evaluate(substituted, scope).data), kind, unit) == result:
                    break
            calls = {
                label: self.working(*applied(call, inside), quantity.kind, quantity.unit)
                for label, call, inside in writer.calls
                for quantity in [scope.evaluation.ruleset.quantities[call.function]]
            }
        return Working(formula, substituted, result, tuple(calls.items()))


@dataclass
class _Writer:
    source: Substitution
    digits: int
    calls: list[tuple[tree.Apply, tree.Apply, Scope]] = field(default_factory=list)

    def value(self, node: Node, scope: Scope, kind: Kind, unit: Unit) -> Node:
        value = number_at(evaluate(node, scope).data)
        return self.source.shown(value, "choice" if value in self.source.labels else kind, unit, self.digits)

    def write(self, node: Node, scope: Scope) -> Node:
        match node:
            case tree.Name():
                return self.name(node, scope)
            case tree.Parameter(_, unit):
                return self.value(node, scope, "number", unit)
            case tree.Call("given" | "passes"):
                return self.value(node, scope, "flag", ONE)
            case tree.Call(function) if function in ROW_FUNCTIONS:
                return self.value(node, scope, "number", node.unit)
            case tree.Apply(function, arguments):
                ruleset = scope.evaluation.ruleset
                pairs = zip(arguments, ruleset.rules[function].parameters.values(), strict=True)
                shown = tuple(self.value(argument, scope, "number", unit) for argument, unit in pairs)
                self.calls.append((replace(node, arguments=shown), node, scope))
                return self.value(node, scope, ruleset.quantities[function].kind, ruleset.quantities[function].unit)
            case tree.Aggregate():
                return self.aggregate(node, scope)
        return tree.map_children(node, lambda child: self.write(child, scope))

    def name(self, node: tree.Name, scope: Scope) -> Node:
        quantity = scope.evaluation.ruleset.quantities[node.key]
        row = next((row for table, row in reversed(scope.frames) if table == node.table), None)
        for pointer in node.via:
            target = number_at(scope.stored(pointer).data, row=row)
            row = None if math.isnan(target) else int(target) - 1
        given = self.source.design.given(node.key, row)
        value = evaluate(node, scope).data
        # A variant of the evaluation may have another value than the design's.
        if given and np.array_equal(evaluate(given.literal, scope).data, value):
            return given.literal
        declared = scope.evaluation.ruleset.inputs.get(node.key)
        default = declared.default.tree if declared and declared.default else None
        if isinstance(default, tree.Number) and default.value == number_at(value):
            return default
        return self.source.shown(number_at(value), quantity.kind, quantity.unit, self.digits)

    def aggregate(self, node: tree.Aggregate, scope: Scope) -> Node:
        """Written out row by row if there are few; otherwise its value stands alone."""
        whole = self.value(node, scope, "flag" if node.function in ("any", "all") else "number", node.unit)
        if node.term is None or node.function == "std" or whole == ABSENT:
            return whole
        where = evaluate(node.where, scope.enter(node.table)) if node.where else Value.of(1)
        rows = [int(row) for row in np.flatnonzero(where.true & scope.present(node.table))]
        rows = {"first": rows[:1], "last": rows[-1:]}.get(node.function, rows)
        if not 0 < len(rows) <= MAX_ROWS_WRITTEN_OUT:
            return whole
        terms = tuple(self.write(node.term, scope.enter(node.table, row)) for row in rows)
        if len(terms) == 1:
            return terms[0]
        if node.function in ("min", "max"):
            return tree.Call(node.function, terms)
        if node.function in ("any", "all"):
            return tree.Logic("or" if node.function == "any" else "and", terms)
        total = reduce(lambda left, right: tree.Binary("+", left, right), terms)
        return tree.Binary("/", total, tree.Number(str(len(terms)))) if node.function == "mean" else total
