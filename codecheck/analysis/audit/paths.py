"""What a figure rests on for one design, and evaluations in which the submitter's figures stand in."""

from collections.abc import Collection, Iterable

import numpy as np

from codecheck.analysis.audit.claims import Claim
from codecheck.engine.evaluation import NOT_REACHED, Evaluation
from codecheck.language.symbolic import Floats
from codecheck.rules.references import keys_read

Figures = Iterable[tuple[Claim, float | Floats]]
"""For each claim the value, or one for each design of a batch, that stands in for its rule."""


def cases_reached(evaluation: Evaluation, name: str) -> set[int]:
    rule = evaluation.ruleset.rules[name]
    return {0} if rule.parameters else set(np.unique(evaluation.stopped_at(name)).tolist()) - {NOT_REACHED}


def reads(evaluation: Evaluation, key: str) -> list[str]:
    """Without the branches not taken, and without limits, which change no value."""
    ruleset = evaluation.ruleset
    rule = ruleset.rules.get(key)
    if key in evaluation.inputs and not np.isnan(evaluation.inputs[key]).any():
        return []
    if rule is None:
        return [read for read in ruleset.dependencies.get(key, ()) if not read.startswith("limit:")]
    expressions = [rule.applies]
    for index in sorted(cases_reached(evaluation, key)):
        expressions += [case.condition for case in rule.cases[: index + 1]]
        expressions += [part for case in rule.cases[index : index + 1] for part in case.method.expressions()]
    return [*keys_read(filter(None, expressions)), *filter(None, [rule.per])]


def path(evaluation: Evaluation, start: str, stops: Collection[str] = ()) -> dict[str, int]:
    """Each key that `start` rests on, with its distance in steps. What lies behind one of `stops` is left out."""
    distances, waiting = {start: 0}, [start]
    for key in waiting:
        for read in reads(evaluation, key) if key == start or key not in stops else ():
            if read not in distances:
                distances[read] = distances[key] + 1
                waiting.append(read)
    return distances


def pins_of(figures: Figures, evaluation: Evaluation) -> dict[str, Floats]:
    pins: dict[str, Floats] = {}
    for claim, values in figures:
        if claim.check:
            continue
        pin = np.atleast_1d(np.asarray(values, dtype=float))
        if claim.row is not None and claim.quantity.table:
            in_row = np.arange(evaluation.rows(claim.quantity.table))[:, None] == claim.row
            pin = np.where(in_row, pin, pins.get(claim.key, np.nan))
        pins[claim.key] = pin
    return pins


def pinning(evaluation: Evaluation, figures: Figures) -> Evaluation:
    """With these pins in place of its own. What rests on a pin that stays the same is not worked out again."""
    pins, old = pins_of(figures, evaluation), evaluation.pinned
    same = {key: old[key] for key in pins if key in old and np.array_equal(old[key], pins[key], equal_nan=True)}
    return evaluation.variant(pinned=pins | same)
