"""Runs a hook design by design, and gathers what it returns into arrays."""

import time
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from codecheck.engine.expressions import evaluate
from codecheck.engine.scope import Scope
from codecheck.engine.values import Cause, Causes, Mask, Value, any_of, in_any_row, merged, restricted
from codecheck.hooks.interface import Hook, NoResult, Port
from codecheck.language.symbolic import Floats
from codecheck.language.text import Text
from codecheck.rules.model import Argument, HookCall

ROW_COUNT = ""
"""The key under which `run_hook` gives the length of the table."""

SECONDS_WORTH_A_POOL = 2.0
SECONDS_WORTH_SENDING = 2e-4

_NO_VALUE = Text("the routine gave no value", "de rekenroutine gaf geen waarde")


@dataclass(frozen=True)
class _Part:
    """An argument's values by (row, design), and which of those rows exist."""

    data: Floats
    present: Mask
    lacking: Mask
    causes: Causes

    def of_design(self, design: int) -> Floats:
        return self.data[:, min(design, self.data.shape[1] - 1)][
            self.present[:, min(design, self.present.shape[1] - 1)]
        ]


def _part(argument: Argument, port: Port, scope: Scope) -> _Part:
    table = argument.table
    value = evaluate(argument.expression.tree, scope.enter(table)).with_rows(
        scope.evaluation.rows(table) if table else 1
    )
    present = scope.present(table) if table else np.array([[True]])
    count = scope.stored(table) if table else Value.of(1)
    if port.optional:
        value, count = _excused(value), _excused(count)
    by_design = {cause: in_any_row(mask) for cause, mask in restricted(value.causes, present).items()}
    lacking = (value.unknown & present).any(axis=0) | count.unknown
    return _Part(value.data, present, lacking & (not port.optional), merged((by_design, count.causes)))


def _excused(value: Value) -> Value:
    """An optional argument may be left out. That it failed, or is out of scope, still counts."""
    left_out = {cause: mask for cause, mask in value.causes.items() if cause.kind in ("missing", "absent")}
    others = {cause: mask for cause, mask in value.causes.items() if cause not in left_out}
    return Value(value.data, merged((others, restricted(left_out, ~value.unknown))))


def call(hook: Hook, arguments: Mapping[str, Any]) -> Mapping[str, Any] | Text:
    """The results, or why there are none. A routine that breaks down gives no number and no traceback."""
    try:
        returned = hook.run(**arguments)
        results = {name: np.asarray(returned[name], dtype=float) for name in hook.results}
        shapes = {results[name].shape for name, port in hook.results.items() if port.column}
        if len(shapes) > 1 or any(results[name].ndim != port.column for name, port in hook.results.items()):
            raise ValueError("the results do not have the declared shapes")
    except NoResult as refusal:
        return refusal.reason
    except Exception as error:
        return Text("the routine broke down: ", "de rekenroutine liep vast: ") + repr(error)
    return results


def _calls(hook: Hook, calls: Iterator[Mapping[str, Any]], count: int) -> Iterator[Mapping[str, Any] | Text]:
    """In this process, until it is clear that the rest is slow enough to be worth spreading over all cores."""
    spent = 0.0
    for done, arguments in enumerate(calls):
        start = time.perf_counter()
        yield call(hook, arguments)
        # The first call may import scipy, which says nothing about the others.
        spent += time.perf_counter() - start if done else 0
        if done >= 10 and spent / done > max(SECONDS_WORTH_SENDING, SECONDS_WORTH_A_POOL / max(count - done, 1)):
            from joblib import Parallel, delayed

            yield from Parallel(n_jobs=-1, return_as="generator")(delayed(call)(hook, later) for later in calls)
            return


def run_hook(hook_call: HookCall, scope: Scope, wanted: Mask) -> dict[str, Value]:
    hook, size = hook_call.hook, scope.size
    parts = {
        name: [_part(argument, hook.arguments[name], scope) for argument in arguments]
        for name, arguments in hook_call.arguments.items()
    }
    every_part = [part for argument in parts.values() for part in argument]
    wanted = np.broadcast_to(scope.evaluation.runnable(wanted, size), size)
    designs = np.flatnonzero(wanted & ~any_of(part.lacking for part in every_part))

    def arguments_of(design: int) -> dict[str, Any]:
        joined = {name: np.concatenate([part.of_design(design) for part in found]) for name, found in parts.items()}
        return {name: values if hook.arguments[name].column else float(values[0]) for name, values in joined.items()}

    outcomes = dict(zip(designs.tolist(), _calls(hook, map(arguments_of, designs.tolist()), len(designs)), strict=True))
    causes = dict(merged(part.causes for part in every_part))
    if not wanted.all():
        causes = dict(merged((restricted(causes, wanted), {Cause("absent", scope.owner): ~wanted})))
    for design, outcome in outcomes.items():
        if isinstance(outcome, Text):
            causes.setdefault(scope.failure(outcome), np.zeros(size, dtype=bool))[design] = True
    answers = {design: outcome for design, outcome in outcomes.items() if not isinstance(outcome, Text)}
    return _gathered(hook, answers, causes, scope)


def _gathered(hook: Hook, answers: Mapping[int, Mapping[str, Any]], causes: Causes, scope: Scope) -> dict[str, Value]:
    first_column = next((name for name, port in hook.results.items() if port.column), None)
    count = np.full(scope.size, np.nan)
    for design, answer in answers.items():
        count[design] = len(answer[first_column]) if first_column else 0
    rows = int(np.nanmax(count, initial=0))
    values = {ROW_COUNT: Value(count, causes)}
    for name, port in hook.results.items():
        data = np.full((rows, scope.size) if port.column else scope.size, np.nan)
        for design, answer in answers.items():
            data[(slice(len(answer[name])), design) if port.column else design] = answer[name]
        value = Value(data, causes).because(scope.failure(_NO_VALUE), np.isnan(data) & ~np.isnan(count))
        values[name] = value.with_rows(rows) if port.column else value
    return values
