"""Gives one case of a rule its value. Equations and hooks run only for the designs that take that case."""

from collections.abc import Callable
from functools import partial

import numpy as np

from codecheck.engine.expressions import evaluate
from codecheck.engine.hook_calls import run_hook
from codecheck.engine.roots import bracketed_root, first_point, first_step, quick_root
from codecheck.engine.scope import Scope
from codecheck.engine.values import Cause, Indices, Mask, Value, choose, compared, derived
from codecheck.language.symbolic import Floats
from codecheck.language.text import Text
from codecheck.language.tree import Choice, Compare
from codecheck.rules.file_forms import MAX_SCAN_STEPS
from codecheck.rules.model import Formula, HookCall, Lookup, Method, Solve

NO_ROOT = Text("the equation has no root in its range", "de vergelijking heeft geen oplossing in haar bereik")
NOT_IN_TABLE = Text("its table has no entry for this design", "de tabel heeft geen waarde voor dit ontwerp")


def method_value(method: Method, scope: Scope, wanted: Mask) -> Value:
    if isinstance(method, Formula):
        return evaluate(method.expression.tree, scope)
    if isinstance(method, Lookup):
        return _looked_up(method, scope)
    if scope.rank > 1:
        table = scope.frames[0][0]
        outside = Scope(scope.evaluation, scope.owner, scope.size)
        wanted = wanted & scope.present(table)
        return _stacked([method_value(method, outside.enter(table, row), mask) for row, mask in enumerate(wanted)])
    if isinstance(method, HookCall):
        return run_hook(method, scope, wanted)["value"]
    return _where_wanted(lambda part: _solved(method, part), scope, wanted)


def lookup_entry(method: Lookup, scope: Scope) -> Value:
    """The index of the entry that holds."""
    key = evaluate(method.key.tree, scope)
    index = Value.none(scope.failure(NOT_IN_TABLE))
    for position, (entry, _) in enumerate(method.entries):
        exact = isinstance(entry, Choice)
        fits = compared("==" if exact else ">=", Value(key.data), evaluate(entry, scope), exact).true
        index = choose(fits, Value.of(position), index)
    return choose(key.unknown, Value.of(np.nan), index).adding(key.causes)


def _looked_up(method: Lookup, scope: Scope) -> Value:
    index = lookup_entry(method, scope)
    values = np.array([*(evaluate(value, scope).data[0] for _, value in method.entries), np.nan])
    return Value(values[np.where(index.unknown, -1, index.data).astype(np.intp)], index.causes)


def _stacked(rows: list[Value]) -> Value:
    if not rows:
        return Value(np.empty((0, 1)))
    causes = {cause for row in rows for cause in row.causes}
    masks = {cause: [row.causes.get(cause, np.array([False])) for row in rows] for cause in causes}
    data = np.stack(np.broadcast_arrays(*(row.data for row in rows)))
    return Value(data, {cause: np.stack(np.broadcast_arrays(*parts)) for cause, parts in masks.items()})


def _where_wanted(compute: Callable[[Scope], Value], scope: Scope, wanted: Mask) -> Value:
    wanted = np.broadcast_to(scope.evaluation.runnable(wanted, scope.size), scope.size)
    if wanted.all():
        return compute(scope)
    skipped = Value.none(Cause("absent", scope.owner))
    if not wanted.any():
        return skipped
    return choose(wanted, compute(scope.take(np.flatnonzero(wanted))).take(np.cumsum(wanted) - 1), skipped)


def equation_sides(method: Solve, scope: Scope, unknown: Floats) -> tuple[Value, Value]:
    assert isinstance(method.equation.tree, Compare)
    left, right = method.equation.tree.operands
    trying = scope.binding({scope.owner: Value(unknown)})
    return evaluate(left, trying), evaluate(right, trying)


def _solved(method: Solve, scope: Scope) -> Value:
    given = [evaluate(part.tree, scope) for part in (method.start, method.end, *filter(None, [method.step]))]
    start, end, *step = (np.broadcast_to(value.data, scope.size) for value in given)

    def residual(among: Scope, points: Floats) -> Floats:
        left, right = equation_sides(method, among, points)
        return left.data - right.data

    def holds(points: Floats, designs: Indices) -> Floats:
        return evaluate(method.equation.tree, scope.take(designs).binding({scope.owner: Value(points)})).data

    if step:
        stride = np.where(np.abs(end - start) <= MAX_SCAN_STEPS * step[0], np.copysign(step[0], end - start), np.nan)
        root = first_step(holds, start, end, stride, np.arange(scope.size))[0]
    elif method.steps:
        root = first_point(holds, start, end, method.steps)
    else:
        root = quick_root(partial(residual, scope), start, end)
        if (rest := np.flatnonzero(np.isnan(root))).size:
            root[rest] = bracketed_root(partial(residual, scope.take(rest)), start[rest], end[rest])
    sources = [*given, *equation_sides(method, scope, np.where(np.isnan(root), (start + end) / 2, root))]
    result = derived(root, sources)
    if not result.unknown.any():
        return result
    lacking = np.isnan(sum(0 * np.sign(source.data) for source in sources))
    explained = lacking & np.logical_or.reduce(np.broadcast_arrays(False, *result.causes.values()))
    return result.because(scope.failure(method.no_root or NO_ROOT), result.unknown & ~explained)
