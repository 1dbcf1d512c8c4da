"""The branches, checks and limits that no case reaches."""

from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np

from codecheck.engine.evaluation import Evaluation
from codecheck.engine.statuses import PASS
from codecheck.language.errors import Problem
from codecheck.language.text import Text
from codecheck.language.tree import Expression, Flag
from codecheck.rules.catalogue import SHIPPED_RULESETS, Catalogue
from codecheck.rules.model import Check, Clause, Limit, Rule
from codecheck.rules.ruleset import Ruleset


def unreached(evaluations: Iterable[Evaluation], catalogue: Catalogue) -> list[Problem]:
    """Over all versions of the families that the cases use; if they use a user's own, over the user's files only.

    What versions inherit from one file counts as reached once any of them reaches it.
    """
    evaluations = list(evaluations)
    reached = {goal for evaluation in evaluations for goal in _reached(evaluation)}
    families = {evaluation.ruleset.family for evaluation in evaluations}
    own_only = not all(evaluation.ruleset.shipped for evaluation in evaluations)
    rulesets = (catalogue.load(name) for name in catalogue.ids() if name.partition("@")[0] in families)
    goals = dict.fromkeys(goal for ruleset in rulesets for goal in _goals(ruleset))
    return [
        goal
        for goal in goals
        if goal not in reached and not (own_only and Path(goal.location.file).is_relative_to(SHIPPED_RULESETS))
    ]


def _taken(rule: Rule, index: int) -> Problem:
    condition = rule.cases[index].condition
    never = Text("no case reaches branch {number} of '{name}'", "geen testgeval bereikt tak {number} van '{name}'")
    return Problem(never.format(number=index + 1, name=rule.name), condition.location if condition else rule.location)


def _came_out(clause: Clause, met: bool) -> Problem:
    never = Text("no case meets '{name}'", "geen testgeval voldoet aan '{name}'")
    always = Text("no case breaks '{name}'", "geen testgeval overschrijdt '{name}'")
    return Problem((never if met else always).format(name=clause.name), clause.location)


def _outcomes(holds: Expression | None) -> list[bool]:
    return [holds.tree.value] if holds and isinstance(holds.tree, Flag) else [True, False]


def _goals(ruleset: Ruleset) -> Iterator[Problem]:
    for rule in ruleset.rules.values():
        yield from () if rule.parameters else (_taken(rule, index) for index in range(len(rule.cases)))
    judged: list[Check | Limit] = [*ruleset.checks.values(), *ruleset.limits.values()]
    yield from (_came_out(clause, met) for clause in judged for met in _outcomes(clause.holds))


def _reached(evaluation: Evaluation) -> Iterator[Problem]:
    ruleset = evaluation.ruleset
    for name, rule in ruleset.rules.items():
        if not rule.parameters:
            value = evaluation.value(name)
            undecided = np.zeros(1, dtype=bool)
            for cause, mask in value.causes.items():
                undecided = undecided | (mask & value.unknown & (cause.kind == "missing"))
            indices = np.unique(np.where(undecided, -1, evaluation.stopped_at(name)))
            yield from (_taken(rule, int(index)) for index in indices if 0 <= index < len(rule.cases))
    for name, check in ruleset.checks.items():
        outcome = evaluation.outcome(name)
        if outcome.status[0] == PASS or (outcome.applies.true[0] and outcome.holds.false[0]):
            yield _came_out(check, bool(outcome.status[0] == PASS))
    for name, limit in ruleset.limits.items():
        if not evaluation.within(name).unknown[0]:
            yield _came_out(limit, bool(evaluation.within(name).true[0]))
