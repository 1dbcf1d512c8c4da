"""The status of a check and the verdict of a design. A pass is what is left when nothing stands against it."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

import numpy as np
from numpy.typing import NDArray

from codecheck.engine.expressions import evaluate
from codecheck.engine.values import Causes, Mask, Value, any_of, compared, merged
from codecheck.language.symbolic import Floats
from codecheck.rules.model import Check
from codecheck.rules.references import check_key

if TYPE_CHECKING:
    from codecheck.engine.evaluation import Evaluation

Status = Literal["pass", "fail", "not-applicable", "not-checked", "out-of-scope"]
Verdict = Literal["pass", "fail", "incomplete"]
STATUSES: tuple[Status, ...] = ("pass", "fail", "not-applicable", "not-checked", "out-of-scope")
VERDICTS: tuple[Verdict, ...] = ("pass", "fail", "incomplete")
PASS, FAIL, NOT_APPLICABLE, NOT_CHECKED, OUT_OF_SCOPE = (np.int8(code) for code in range(len(STATUSES)))
INCOMPLETE = np.int8(VERDICTS.index("incomplete"))

Codes = NDArray[np.int8]


@dataclass(frozen=True)
class Outcome:
    """One check, for every design."""

    status: Codes
    """Indices into STATUSES."""
    applies: Value
    holds: Value
    demand: Value | None
    resistance: Value | None
    utilisation: Floats
    """NaN without a positive resistance, and for a check that is not applicable or not checked."""
    causes: Causes


def _overwritten(codes: Codes, where: Mask, code: np.int8) -> Codes:
    """As `np.where(where, code, codes)`, which is ten times slower on a mask without a pattern."""
    return codes + where.view(np.int8) * (code - codes) if where.any() else codes


def judge(check: Check, evaluation: "Evaluation") -> Outcome:
    scope = evaluation.scope(check_key(check.name))
    applies = evaluate(check.applies.tree, scope) if check.applies else Value.of(1)
    demand, resistance = (evaluate(part.tree, scope) if part else None for part in (check.demand, check.resistance))
    if demand and resistance:
        holds = compared("<=", demand, resistance)
    else:
        assert check.holds
        holds = evaluate(check.holds.tree, scope)

    limits = [
        limit for limit in evaluation.ruleset.limits.values() if limit.bounds_version or check.name in limit.checks
    ]
    needed = [evaluate(need.tree, scope) for need in check.needs]
    causes = merged(
        [*(value.causes for value in (applies, holds, *needed)), *(evaluation.breach(limit.name) for limit in limits)]
    )
    order = [
        (any_of(evaluation.within(limit.name).false for limit in limits if limit.bounds_version), OUT_OF_SCOPE),
        (applies.false, NOT_APPLICABLE),
        (any_of(mask for cause, mask in causes.items() if cause.kind == "missing"), NOT_CHECKED),
        (any_of((*causes.values(), applies.unknown, holds.unknown)), OUT_OF_SCOPE),
        (holds.true, PASS),
    ]
    status = np.array([FAIL if check.otherwise == "fail" else OUT_OF_SCOPE])
    for where, code in reversed(order):
        status = _overwritten(status, where, code)

    utilisation = np.array([np.nan])
    if demand and resistance:
        ratio = demand.data / resistance.data
        hidden = any_of((resistance.data <= 0, np.isinf(ratio), ~applies.true, status == NOT_CHECKED))
        utilisation = Value(ratio).without(hidden).data
    return Outcome(status, applies, holds, demand, resistance, utilisation, causes)


def verdict_of(statuses: Mapping[str, Codes], elsewhere: Collection[str] = ()) -> Codes:
    """Indices into VERDICTS."""
    failed = any_of(status == FAIL for status in statuses.values())
    passed = any_of(status == PASS for status in statuses.values())
    undecided = any_of(status >= NOT_CHECKED for name, status in statuses.items() if name not in elsewhere)
    return _overwritten(_overwritten(np.array([PASS]), any_of((undecided, ~passed)), INCOMPLETE), failed, FAIL)
