"""Why a figure differs between two versions: the new rules are swapped in one at a time, and each step is measured.

They come in the new version's dependency order, so whatever a swapped rule reads is new already. Where a figure has
no value halfway, because an old rule does not fit a new one, the swaps up to its next value form one step.
"""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from codecheck.analysis.diff import input_meaning
from codecheck.analysis.pruning import only_for
from codecheck.engine.evaluation import Evaluation
from codecheck.engine.values import TOLERANCE
from codecheck.language.errors import InputError
from codecheck.language.units import ONE, Unit
from codecheck.rules.references import check_key, limit_key
from codecheck.rules.ruleset import Ruleset

Item = TypeVar("Item")


def plain_name(key: str) -> str:
    return key.rpartition(":")[2]


@dataclass(frozen=True)
class Step:
    """`swapped` took the place of what the old version had; `brought` is new, and comes with it. Both hold keys."""

    swapped: tuple[str, ...]
    brought: tuple[str, ...]
    change: float

    @property
    def rules(self) -> list[str]:
        return list(dict.fromkeys(map(plain_name, (*self.swapped, *self.brought))))


@dataclass(frozen=True)
class Movement:
    """Of a result, or under its `check_key` of a check's utilisation. All figures are in `unit`."""

    key: str
    unit: Unit
    before: float
    after: float
    steps: tuple[Step, ...]


def differs(first: float, second: float) -> bool:
    return not math.isclose(first, second, rel_tol=TOLERANCE)


def attribute(old: Evaluation, new: Evaluation) -> dict[str, Movement]:
    """For each number, flag and utilisation that one design has under both versions, and that moved."""
    ends = {key: (_figure(old, key), _figure(new, key)) for key in _shared(old.ruleset, new.ruleset)}
    moved = [key for key, pair in ends.items() if all(map(math.isfinite, pair)) and differs(*pair)]
    ledgers = {key: _Ledger(ends[key][0]) for key in moved}
    mixture, last = _Mixture(old, new), old
    for swapped in mixture.swaps() if moved else ():
        evaluation, computable = mixture.evaluate(last, moved)
        takes_effect = _may_differ(swapped, last, evaluation)
        reached = _resting_on([swapped], last.ruleset) | _resting_on([swapped], mixture.ruleset)
        for key, ledger in ledgers.items():
            if key in reached and takes_effect:
                ledger.waiting.append(swapped)
            ledger.settle(_figure(evaluation, key) if key in computable else math.nan, swapped, mixture)
        last = evaluation
    return {key: ledger.closed(key, new.ruleset, *ends[key]) for key, ledger in ledgers.items()}


def _shared(old: Ruleset, new: Ruleset) -> list[str]:
    results = [
        name
        for name, quantity in new.results.items()
        if name in old.results and quantity.kind in ("number", "flag") and _shape(old, name) == _shape(new, name)
    ]
    return [*results, *(check_key(name) for name in new.checks if name in old.checks)]


def _resting_on(keys: Iterable[str], ruleset: Ruleset) -> set[str]:
    """As `Ruleset.downstream`, for a mixture whose rules may have no order."""
    readers: dict[str, list[str]] = {}
    for reader, reads in ruleset.dependencies.items():
        for read in reads:
            readers.setdefault(read, []).append(reader)
    reached, waiting = set(), list(keys)
    while waiting:
        if (key := waiting.pop()) not in reached:
            reached.add(key)
            waiting += readers.get(key, ())
    return reached


def _figure(evaluation: Evaluation, key: str) -> float:
    is_check = key != plain_name(key)
    return float((evaluation.outcome(plain_name(key)).utilisation if is_check else evaluation.value(key).data)[0])


def _may_differ(key: str, before: Evaluation, after: Evaluation) -> bool:
    """False for a rule that gives this design the value that it had."""
    for evaluation in (before, after):
        rule = evaluation.ruleset.rules.get(key)
        if rule is None or rule.parameters or rule.table_hook:
            return True
    first, second = before.value(key).data, after.value(key).data
    return first.shape != second.shape or not np.allclose(first, second, rtol=1e-14, atol=0, equal_nan=True)


def _shape(ruleset: Ruleset, key: str) -> object:
    """What a rule that reads `key` counts on."""
    quantity, rule = ruleset.quantities.get(key), ruleset.rules.get(key)
    parameters = [unit.dimension for unit in rule.parameters.values()] if rule else []
    joins = dict(rule.table_hook.joins) if rule and rule.table_hook else {}
    return quantity and (quantity.kind, quantity.unit.dimension, quantity.table, parameters, joins)


def _definition(ruleset: Ruleset, key: str) -> object:
    kind, _, name = key.rpartition(":")
    if kind:
        return (ruleset.checks if kind == "check" else ruleset.limits).get(name)
    declared = ruleset.inputs.get(key)
    return ruleset.rules.get(key), declared and input_meaning(declared), _shape(ruleset, key)


def _taking(items: Mapping[str, Item], source: Mapping[str, Item], name: str) -> dict[str, Item]:
    """With `name`, and its columns or results, as `source` has them."""
    kept = {key: item for key, item in items.items() if key.partition(".")[0] != name}
    return kept | {key: item for key, item in source.items() if key.partition(".")[0] == name}


class _Mixture:
    """The old version, with more and more of the new one in it."""

    def __init__(self, old: Evaluation, new: Evaluation) -> None:
        self.old, self.new, self.new_inputs = old.ruleset, new.ruleset, new.inputs
        self.ruleset = self.old
        self.inputs = old.inputs
        self.added = set(self.new.order) - set(self.old.order)
        self.changed = {key for key in self.old.order if _definition(self.old, key) != _definition(self.new, key)}
        self.taken: set[str] = set()

    def swaps(self) -> Iterator[str]:
        """Makes each swap, and then gives its key. What is only added changes nothing until something reads it."""
        dropped_limits = [limit_key(name) for name in self.old.limits if name not in self.new.limits]
        renewed = self.added | self.changed
        keys = (key.partition(".")[0] for key in (*dropped_limits, *self.new.order) if key in renewed)
        for key in dict.fromkeys(keys):
            self._take(key)
            if key not in self.added or key == limit_key(plain_name(key)):
                yield key

    def _take(self, key: str) -> None:
        kind, _, name = key.rpartition(":")
        mixed, new = self.ruleset, self.new
        self.taken.add(key)
        if kind == "check":
            self.ruleset = replace(mixed, checks=_taking(mixed.checks, new.checks, name))
        elif kind == "limit":
            self.ruleset = replace(mixed, limits=_taking(mixed.limits, new.limits, name))
        else:
            self.inputs = _taking(self.inputs, self.new_inputs, name)
            self.ruleset = replace(
                mixed,
                rules=_taking(mixed.rules, new.rules, name),
                inputs=_taking(mixed.inputs, new.inputs, name),
                quantities=_taking(mixed.quantities, new.quantities, name),
            )

    def evaluate(self, last: Evaluation, wanted: list[str]) -> tuple[Evaluation, set[str]]:
        """Of those `wanted` that rest on no old rule which misreads a new one."""
        mixed = self.ruleset
        reshaped = {
            key
            for key in self.old.quantities
            if key.partition(".")[0] in self.taken and _shape(self.old, key) != _shape(self.new, key)
        }
        still_old = self.changed - self.taken
        misfits = {key for key in still_old if not reshaped.isdisjoint(mixed.dependencies.get(key, ()))}
        computable = set(wanted) - _resting_on(misfits, mixed)
        try:
            return last.variant(only_for(mixed, computable), self.inputs), computable
        except InputError:
            return last, set()

    def brought_by(self, keys: list[str]) -> list[str]:
        """The new rules that these read, directly or through other new rules."""
        reached: set[str] = set()
        waiting = list(keys)
        while waiting:
            fresh = set(self.new.dependencies.get(waiting.pop(), ())) & self.added - reached
            reached |= fresh
            waiting += fresh
        return [key for key in self.new.order if key in reached and key in self.new.rules]


class _Ledger:
    """The steps of one figure so far, in SI."""

    def __init__(self, start: float) -> None:
        self.value = start
        self.steps: list[Step] = []
        self.waiting: list[str] = []

    def settle(self, value: float, latest: str, mixture: _Mixture) -> None:
        if not math.isfinite(value):
            return
        if differs(self.value, value):
            swapped = self.waiting or [latest]
            named = {key for step in self.steps for key in step.brought}
            brought = (key for key in mixture.brought_by(swapped) if key not in named)
            self.steps.append(Step(tuple(swapped), tuple(brought), value - self.value))
            self.value = value
        self.waiting = []

    def closed(self, key: str, ruleset: Ruleset, before: float, after: float) -> Movement:
        assert not differs(self.value, after), f"with every rule swapped, {key} is not that of {ruleset.id}"
        unit = ruleset.quantities[key].unit if key in ruleset.quantities else ONE
        before, after = before / unit.factor, after / unit.factor
        *steps, last = (replace(step, change=step.change / unit.factor) for step in self.steps)
        # The last step takes the rounding of the others.
        last = replace(last, change=after - before - sum(step.change for step in steps))
        return Movement(key, unit, before, after, (*steps, last))
