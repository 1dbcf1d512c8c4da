"""The one evaluator. Arithmetic runs as compiled sympy; logic and tables keep track of what is unknown, and why."""

import math
from functools import reduce
from itertools import pairwise

import numpy as np

from codecheck.engine.scope import Scope
from codecheck.engine.tables import along_rows, reduced
from codecheck.engine.values import (
    TOLERANCE,
    Cause,
    Value,
    all_hold,
    any_holds,
    any_of,
    branch,
    compared,
    derived,
    nearly_equal,
    negated,
)
from codecheck.language import tree
from codecheck.language.symbolic import Floats, compiled, is_arithmetic, split
from codecheck.language.text import Text
from codecheck.language.tree import ROW_FUNCTIONS, Node
from codecheck.rules.literals import literal_value
from codecheck.rules.model import Formula
from codecheck.rules.references import check_key
from codecheck.rules.ruleset import Ruleset

UNDEFINED = Text(
    "the formula is undefined here (a division by zero, or a root or logarithm out of its range)",
    "de formule is hier onbepaald (deling door nul, of een wortel of logaritme buiten haar bereik)",
)


def evaluate(node: Node, scope: Scope) -> Value:
    """Call with numpy's warnings off: what is undefined gets a cause instead."""
    match node:
        case tree.Name():
            return scope.read(node)
        case tree.Number() | tree.Flag() | tree.Choice():
            return Value.of(literal_value(node))
        case tree.Parameter(name):
            return scope.arguments[name]
        case _ if is_arithmetic(node):
            return _arithmetic(node, scope)
        case tree.Constant("absent"):
            return Value.none(Cause("absent", scope.owner))
        case tree.Constant(name):
            return Value.of(math.pi if name == "pi" else math.inf)
        case tree.Compare(operators, operands):
            pairs = pairwise(evaluate(operand, scope) for operand in operands)
            exact = any(_is_label(operand, scope.evaluation.ruleset) for operand in operands)
            return all_hold(compared(sense, *pair, exact) for sense, pair in zip(operators, pairs, strict=True))
        case tree.Member(operand, options, inverse):
            member = any_holds(evaluate(tree.Compare(("==",), (operand, option)), scope) for option in options)
            return negated(member) if inverse else member
        case tree.Not(operand):
            return negated(evaluate(operand, scope))
        case tree.Logic(operator, operands):
            return (all_hold if operator == "and" else any_holds)(evaluate(operand, scope) for operand in operands)
        case tree.Conditional(condition, then, otherwise):
            return branch(evaluate(condition, scope), evaluate(then, scope), evaluate(otherwise, scope))
        case tree.Apply():
            return evaluate(*applied(node, scope))
        case tree.Aggregate():
            inside = scope.enter(node.table)
            term, where = (evaluate(part, inside) if part else Value.of(1) for part in (node.term, node.where))
            return reduced(node, term, where, evaluate(node.empty, scope) if node.empty else None, inside)
        case tree.Call(function, arguments, table=str(table)) if function in ROW_FUNCTIONS:
            whole = Scope(scope.evaluation, scope.owner, scope.size, scope.designs).enter(table)
            return scope.placed(along_rows(function, [evaluate(part, whole) for part in arguments], whole), table)
        case tree.Call("given", (tree.Name() as name,)):
            return scope.read(name, given=True)
        case tree.Call("passes", (tree.Choice(check),)):
            return scope.stored(check_key(check))
        case tree.Call(function, arguments):
            values = [evaluate(argument, scope) for argument in arguments]
            return _defined(_stepwise(function, [value.data for value in values]), values, scope)
    raise TypeError(node)


def applied(node: tree.Apply, scope: Scope) -> tuple[Node, Scope]:
    """The body of a ruleset's function, and the scope in which it gives the value of this call."""
    function = scope.evaluation.ruleset.rules[node.function]
    body = function.cases[0].method
    assert isinstance(body, Formula)
    values = (evaluate(argument, scope) for argument in node.arguments)
    return body.expression.tree, scope.binding(dict(zip(function.parameters, values, strict=True)))


def _is_label(node: Node, ruleset: Ruleset) -> bool:
    named = isinstance(node, tree.Name) and ruleset.quantities[node.key].kind in ("choice", "text")
    return named or isinstance(node, tree.Choice)


def _arithmetic(node: Node, scope: Scope) -> Value:
    leaves: list[Node] = []
    shape = split(node, leaves)
    values = [evaluate(leaf, scope) for leaf in leaves]
    # With plain scalars for constants, numpy reuses its temporaries instead of allocating one an operation.
    operands = (value.data[0] if value.data.shape == (1,) else value.data for value in values)
    return _defined(np.atleast_1d(compiled(shape)(*operands)), values, scope)


def _defined(data: Floats, sources: list[Value], scope: Scope) -> Value:
    """Infinity stands only where infinity went in; any other result that is not finite is no value."""
    result = derived(data, sources)
    if np.isfinite(data).all():
        return result
    overflow = np.isinf(data) & ~any_of(np.isinf(source.data) for source in sources)
    undefined = (overflow | np.isnan(data)) & ~any_of(source.unknown for source in sources)
    return result.without(overflow).because(scope.failure(UNDEFINED), undefined)


def _stepwise(function: str, arguments: list[Floats]) -> Floats:
    if function in ("min", "max"):
        return reduce(np.minimum if function == "min" else np.maximum, arguments)
    value = arguments[0]
    if function == "round":
        scale = 10.0 ** arguments[1]
        half_up: Floats = np.sign(value) * np.floor(np.abs(value) * scale * (1 + TOLERANCE) + 0.5) / scale
        return half_up
    nearest = np.rint(value)
    return np.where(nearly_equal(value, nearest), nearest, np.ceil(value) if function == "ceil" else np.floor(value))
