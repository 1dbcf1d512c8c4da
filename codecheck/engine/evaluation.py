"""One ruleset on a batch of designs. Each value is worked out when it is first asked for, and kept."""

from collections.abc import Collection, Mapping

import numpy as np
from numpy.typing import NDArray

from codecheck.engine.expressions import evaluate
from codecheck.engine.hook_calls import ROW_COUNT, run_hook
from codecheck.engine.methods import method_value
from codecheck.engine.scope import Scope
from codecheck.engine.statuses import PASS, Codes, Outcome, judge, verdict_of
from codecheck.engine.values import EVERYWHERE, Cause, Causes, Mask, Value, any_holds, branch, choose, merged, negated
from codecheck.language.symbolic import Floats
from codecheck.language.text import Text
from codecheck.rules.model import HookCall, Input, Rule
from codecheck.rules.references import check_key, limit_key
from codecheck.rules.ruleset import Ruleset

NO_CASE = Text("none of its cases holds", "geen van de gevallen gaat op")
NOT_REACHED = -1
_NOT_SUPPLIED = Value.of(np.nan)


class Evaluation:
    """`inputs` are laid out as `Design.arrays` gives them, with 1 or `size` designs on the last axis; NaN is not given.

    A value in `pinned` stands in for that of its rule, wherever it is not NaN, in all that reads the rule.
    """

    def __init__(
        self, ruleset: Ruleset, inputs: Mapping[str, Floats], pinned: Mapping[str, Floats] | None = None
    ) -> None:
        self.ruleset, self.inputs, self.pinned = ruleset, inputs, pinned or {}
        widths = [(key, array.shape[-1]) for arrays in (self.pinned, inputs) for key, array in arrays.items()]
        self.size = max((width for _, width in widths), default=1)
        self.valid: Mask = EVERYWHERE
        """Equations and hooks are not run for the designs that are known to be bad input."""
        self._varying = ruleset.downstream(key for key, width in widths if width > 1) if self.size > 1 else set()
        self._as_supplied = {key: Value(array) for key, array in inputs.items()}
        self._values: dict[str, Value] = {}
        self._computed: dict[str, Value] = {}
        self._outcomes: dict[str, Outcome] = {}
        self._stopped_at: dict[str, NDArray[np.int16]] = {}

    def variant(
        self,
        ruleset: Ruleset | None = None,
        inputs: Mapping[str, Floats] | None = None,
        pinned: Mapping[str, Floats] | None = None,
    ) -> "Evaluation":
        """The same with other rules, inputs or pins. What none of the changes reaches is not worked out again."""
        other = Evaluation(ruleset or self.ruleset, inputs or self.inputs, self.pinned if pinned is None else pinned)
        old, new = self.ruleset, other.ruleset
        changed = {
            *_differing(self.inputs, other.inputs),
            *_differing(self.pinned, other.pinned),
            *_differing(old.inputs, new.inputs),
            *_differing(old.rules, new.rules),
            *map(check_key, _differing(old.checks, new.checks)),
            *map(limit_key, _differing(old.limits, new.limits)),
            *(key for key, reads in new.dependencies.items() if old.dependencies.get(key) != reads),
        }
        kept = set(new.order) - new.downstream(changed)
        other._values = {key: value for key, value in self._values.items() if key in kept}
        other._computed = {key: value for key, value in self._computed.items() if key in kept}
        other._outcomes = {name: found for name, found in self._outcomes.items() if check_key(name) in kept}
        other._stopped_at = {name: found for name, found in self._stopped_at.items() if name in kept}
        return other

    def run(self) -> "Evaluation":
        for key in self.ruleset.order:
            if not self.ruleset.is_function(key):
                self.value(key)
        return self

    def scope(self, owner: str) -> Scope:
        constant = owner in self.ruleset.dependencies and owner not in self._varying
        return Scope(self, owner, 1 if constant else self.size)

    def runnable(self, wanted: Mask, size: int) -> Mask:
        return wanted & self.valid if size == self.size else np.array([wanted.any() and self.valid.any()])

    def value(self, key: str) -> Value:
        """Of an input, a column, a rule or a hook's result; of a table its row count; of a check whether it passes."""
        if key not in self._values:
            value = self.computed(key)
            if key in self.pinned:
                value = Value(np.where(np.isnan(self.pinned[key]), value.data, self.pinned[key]), value.causes)
            self._values[key] = value
        return self._values[key]

    def computed(self, key: str) -> Value:
        """The value by its own rule, also where it is pinned."""
        if key not in self._computed:
            with np.errstate(all="ignore"):
                for needed in self._still_needed(key):
                    if needed not in self._computed:
                        self._computed[needed] = self._compute(needed)
        return self._computed[key]

    def _still_needed(self, key: str) -> list[str]:
        """In order, so that a long chain of rules does not become a deep recursion."""
        reads = self.ruleset.dependencies.get(key, ())
        if all(read in self._computed for read in reads):
            return [key]
        upstream = self.ruleset.upstream(reads)
        return [*(read for read in self.ruleset.order if read in upstream and not self.ruleset.is_function(read)), key]

    def rows(self, table: str) -> int:
        """The most rows that any design has."""
        return int(np.fmax.reduce(self.value(table).data, initial=0))

    def given(self, key: str) -> Value:
        """Whether the design gives this input, or whether this rule has a value."""
        is_input = key in self.ruleset.inputs
        lacking = (self._supplied(key) if is_input else self.value(key)).unknown
        given = Value((~lacking).astype(float)) if lacking.any() else Value.of(1)
        table = self.ruleset.quantities[key].table
        return given.with_rows(self.rows(table)) if table else given

    def stopped_at(self, name: str) -> NDArray[np.int16]:
        """The first case whose condition is not false; their number if all are; NOT_REACHED if none was tried."""
        self.computed(name)
        return self._stopped_at[name]

    def outcome(self, name: str) -> Outcome:
        self.computed(check_key(name))
        return self._outcomes[name]

    def verdicts(self, elsewhere: Collection[str] = ()) -> Codes:
        return verdict_of({name: self.outcome(name).status for name in self.ruleset.checks}, elsewhere)

    def within(self, limit: str) -> Value:
        return self.value(limit_key(limit))

    def breach(self, limit: str) -> Causes:
        """What a limit lays on all that it bounds: that it is exceeded, or why that is unknown."""
        within = self.within(limit)
        return within.because(Cause("limit", limit), within.false).causes

    def _compute(self, key: str) -> Value:
        ruleset, scope = self.ruleset, self.scope(key)
        kind, colon, name = key.partition(":")
        if colon and kind == "check":
            self._outcomes[name] = judge(ruleset.checks[name], self)
            return Value((self._outcomes[name].status == PASS).astype(float))
        if colon:
            limit = ruleset.limits[name]
            exempt = [negated(evaluate(limit.applies.tree, scope))] if limit.applies else []
            return any_holds([*exempt, evaluate(limit.holds.tree, scope)])
        rule = ruleset.rules.get(key.partition(".")[0])
        if rule and rule.table_hook:
            self._run_table_hook(rule, rule.table_hook)
            return self._computed[key]
        value = self._bounded(key, self._by_rule(rule, scope)) if rule else self._input(ruleset.inputs[key], scope)
        table = ruleset.quantities[key].table
        return value.with_rows(self.rows(table)) if table else value

    def _supplied(self, key: str) -> Value:
        return self._as_supplied.get(key, _NOT_SUPPLIED)

    def _input(self, declared: Input, scope: Scope) -> Value:
        supplied = self._supplied(declared.key)
        if not supplied.unknown.any():
            return supplied
        fallback = Value.of(0 if declared.kind == "table" and declared.min_rows == 0 else np.nan)
        if declared.default:
            fallback = evaluate(declared.default.tree, scope.enter(declared.table))
        own_absence = Cause("absent", declared.key)
        fallback = Value(
            fallback.data, {cause: mask for cause, mask in fallback.causes.items() if cause != own_absence}
        )
        return choose(supplied.unknown, fallback.because(Cause("missing", declared.key), fallback.unknown), supplied)

    def _by_rule(self, rule: Rule, scope: Scope) -> Value:
        scope = scope.enter(rule.per)
        supplied = self._supplied(rule.name)
        if not (rule.applies or rule.cases[0].condition or rule.name in self.inputs):
            self._stopped_at[rule.name] = np.zeros(1, np.int16)
            return method_value(rule.cases[0].method, scope, EVERYWHERE)
        applies = evaluate(rule.applies.tree, scope) if rule.applies else Value.of(1)
        still_open = applies.true & supplied.unknown
        stopped_at = np.where(still_open, len(rule.cases), NOT_REACHED).astype(np.int16)
        branches: list[tuple[Value, Value]] = []
        for index, case in enumerate(rule.cases):
            if not still_open.any():
                break
            condition = evaluate(case.condition.tree, scope) if case.condition else Value.of(1)
            wanted = still_open & condition.true
            branches.append((condition, method_value(case.method, scope, wanted) if wanted.any() else Value.of(np.nan)))
            stopped_at = np.where(still_open & ~condition.false, np.int16(index), stopped_at)
            still_open = still_open & condition.false
        self._stopped_at[rule.name] = stopped_at
        value = Value.none(scope.failure(NO_CASE))
        for condition, then in reversed(branches):
            value = branch(condition, then, value)
        return choose(supplied.unknown, branch(applies, value, Value.none(Cause("absent", rule.name))), supplied)

    def _run_table_hook(self, rule: Rule, call: HookCall) -> None:
        scope = self.scope(rule.name)
        applies = evaluate(rule.applies.tree, scope) if rule.applies else Value.of(1)
        self._stopped_at[rule.name] = np.where(applies.true, 0, NOT_REACHED).astype(np.int16)
        results = run_hook(call, scope, applies.true)
        self._computed[rule.name] = self._bounded(rule.name, results.pop(ROW_COUNT).adding(applies.causes))
        rows = self.rows(rule.name)
        for name, value in results.items():
            bounded = self._bounded(rule.name, value.adding(applies.causes))
            if call.hook.results[name].column:
                # A limit that voids the longest table leaves fewer rows.
                bounded = bounded.with_rows(len(value.data)).map(lambda array: array[:rows])
            self._computed[f"{rule.name}.{name}"] = bounded

    def _bounded(self, name: str, value: Value) -> Value:
        for limit in self.ruleset.limits.values():
            if name in limit.rules:
                value = Value(value.data, merged((value.causes, self.breach(limit.name))))
                value = value.without(self.within(limit.name).false) if limit.voids else value
        return value


def _differing(old: Mapping[str, object], new: Mapping[str, object]) -> list[str]:
    return [] if old is new else [key for key in {*old, *new} if old.get(key) is not new.get(key)]
