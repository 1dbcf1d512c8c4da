"""The steps between the last claims and an error, cut loose from the rest, so that slips can be tried on them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from codecheck.analysis.audit.changes import BY_VERSION, Change, Rewriter, of_figure, of_input
from codecheck.analysis.audit.claims import shape
from codecheck.analysis.audit.family import Family
from codecheck.analysis.audit.findings import Judgement
from codecheck.analysis.audit.paths import cases_reached, path, pins_of, reads
from codecheck.analysis.pruning import only_for
from codecheck.engine.evaluation import Evaluation
from codecheck.language.symbolic import Floats
from codecheck.language.tree import Name
from codecheck.language.units import ANGLE, DIMENSIONLESS
from codecheck.rules.model import HookCall, Input, Solve
from codecheck.rules.ruleset import Ruleset

Slip = tuple[Change, ...]
"""The changes that are made together."""

WORK_OF_A_CALL = 5
WORK_OF_A_SCAN = 100


def under_version(error: Judgement, other: Evaluation) -> Evaluation:
    """The design under another version, with the submitter's earlier figures that this version knows."""
    own, rival = error.evaluation.ruleset.quantities, other.ruleset.quantities
    pinned = error.evaluation.pinned
    return other.variant(
        pinned={k: pin for k, pin in pinned.items() if k in rival and shape(rival[k]) == shape(own[k])}
    )


class Trials:
    def __init__(self, error: Judgement, family: Family) -> None:
        self.error, self.claim, self.family, self.local = error, error.claim, family, error.evaluation
        ruleset = self.local.ruleset
        self.claimed = {key for key, pin in self.local.pinned.items() if not np.isnan(pin).any()}
        self.distances = path(self.local, self.claim.key, self.claimed)
        self.steps = [key for key in ruleset.order if key in self.distances and key not in self.claimed]
        self.changes: list[Change] = list(of_figure(self.claim.name))

        rewriter, rules = Rewriter(self.local), dict(ruleset.rules)
        for name in self.steps:
            if name in rules and name not in self.local.inputs:
                rivals = [other for other in family.others if _has_another(other, ruleset, name)]
                fitting = [other for other in rivals if _fits(other, ruleset, name)]
                quantity = ruleset.quantities[name]
                scalable = name != self.claim.key and quantity.unit.dimension not in (DIMENSIONLESS, ANGLE)
                rules[name] = rewriter.rewritten(rules[name], scalable, fitting)
                self.changes += (c for other in rivals if other not in fitting for c in self._worked_out(other, name))
        self.changes += (*rewriter.changes, *self._of_inputs())

        # A claimed figure becomes an input, so that no trial reaches the steps before it.
        results = ruleset.results.keys() - ruleset.inputs.keys()
        self.fixed = {key: pin for key, pin in self.local.pinned.items() if key in results}
        added = rewriter.dials | {key: Input(key=key, title=ruleset.quantities[key].title) for key in self.fixed}
        whole = replace(
            ruleset,
            rules={name: rule for name, rule in rules.items() if name not in self.fixed},
            inputs={**ruleset.inputs, **added},
            quantities={**rewriter.dials, **ruleset.quantities},
            limits={name: limit for name, limit in ruleset.limits.items() if limit.voids},
        )
        pins = {key: pin for key, pin in self.local.pinned.items() if key not in self.fixed}
        inputs = {**self.local.inputs, **rewriter.at_rest, **self.fixed}
        self.at_rest = Evaluation(only_for(whole, [self.claim.key]), inputs, pins)
        self.unchanged = self.claim.figure(self.at_rest)

    def _of_inputs(self) -> Iterator[Change]:
        ruleset = self.local.ruleset
        reading = {key: reads(self.local, key) for key in reversed(self.steps) if key in ruleset.rules}
        for key in self.steps:
            if (declared := ruleset.inputs.get(key)) and declared.kind != "table":
                if key in ruleset.rules and key not in self.local.inputs:
                    continue
                readers = [reader for reader, keys in reading.items() if key in keys]
                yield from of_input(declared, readers, self.local.inputs, self.local.computed(key).data)

    def _worked_out(self, other: Ruleset, name: str) -> Iterator[Change]:
        """A rule that rests on steps which this version lacks gives its value under its own version."""
        # Its routines are not worth running if the submitter's earlier figures are none of its own.
        foreign = not self.claimed <= other.quantities.keys()
        routines = (rule.table_hook for key in other.upstream([name]) if (rule := other.rules.get(key)))
        if name in other.results and not (foreign and any(routines)) and (evaluation := self.family.under(other)):
            value = under_version(self.error, evaluation).computed(name).data
            if np.isfinite(value).all():
                yield Change("other-version", (name,), BY_VERSION, (Name(name), other.title), name, value, 1.0, other)

    def work(self) -> dict[Change, int]:
        """For each change, a measure of the routines and scans that a trial of it runs again."""
        ruleset, costs = self.local.ruleset, {}
        for name in (step for step in self.steps if step in ruleset.rules):
            rule = ruleset.rules[name]
            methods = [case.method for i, case in enumerate(rule.cases) if i in cases_reached(self.local, name)]
            rows = self.local.rows(name) if rule.table_hook else 0
            cost = sum(WORK_OF_A_CALL + rows for method in methods if isinstance(method, HookCall))
            cost += sum(WORK_OF_A_SCAN for one in methods if isinstance(one, Solve) and (one.steps or one.step))
            if cost:
                costs[name] = cost * (self.local.rows(rule.per) if rule.per else 1)
        feeding = {name: self.at_rest.ruleset.upstream([name]) for name in costs}
        return {change: sum(costs[name] for name in costs if change.dial in feeding[name]) for change in self.changes}

    def run(self, slips: Sequence[Slip], unrounded: bool = False) -> Floats:
        """The claim's figure after each slip; from the earlier figures as written, or before they were rounded."""
        if not slips:
            return np.empty(0)
        inputs, pins = dict(self.at_rest.inputs), dict(self.at_rest.pinned)
        if unrounded:
            exact = pins_of(((source.claim, source.unrounded) for source in self.error.sources), self.local)
            for key, pin in exact.items():
                (inputs if key in self.fixed else pins)[key] = pin
        columns, scales = self._columns(slips, inputs), np.ones(len(slips))
        for index, slip in enumerate(slips):
            scales[index] = np.prod([change.setting[0] for change in slip if not change.dial])
        scaled: Floats = self.claim.figures(self.at_rest.variant(inputs=inputs | columns, pinned=pins)) * scales
        return scaled

    def _columns(self, slips: Sequence[Slip], inputs: Mapping[str, Floats]) -> dict[str, Floats]:
        columns: dict[str, Floats] = {}
        for index, slip in enumerate(slips):
            for change in (change for change in slip if change.dial):
                if change.dial not in columns:
                    columns[change.dial] = np.empty((*change.setting.shape[:-1], len(slips)))
                    columns[change.dial][:] = inputs.get(change.dial, np.nan)
                columns[change.dial][..., index] = change.setting[..., 0]
        return columns


def _has_another(other: Ruleset, own: Ruleset, name: str) -> bool:
    theirs, ours = other.rules.get(name), own.rules[name]
    if theirs is None or theirs.cases == ours.cases or any(one.parameters or one.table_hook for one in (theirs, ours)):
        return False
    return shape(other.quantities[name]) == shape(own.quantities[name])


def _fits(other: Ruleset, own: Ruleset, name: str) -> bool:
    """All that the other version's rule reads is at hand, and comes earlier, so that no circle can arise."""
    earlier = set(own.order[: own.order.index(name)])
    plain_inputs = own.inputs.keys() - own.rules.keys()

    def is_alike(key: str) -> bool:
        theirs, ours = other.rules.get(key), own.rules.get(key)
        if theirs and ours and (theirs.parameters or theirs.table_hook or ours.parameters or ours.table_hook):
            return theirs == ours
        return ":" in key or shape(other.quantities[key]) == shape(own.quantities[key])

    reads = other.rules[name].reads
    return all((key in earlier or own.upstream([key]) <= plain_inputs) and is_alike(key) for key in reads)
