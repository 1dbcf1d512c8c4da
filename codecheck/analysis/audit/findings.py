"""Holds each claim against the recomputed value and against the one that follows from the earlier claims."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from codecheck.analysis.audit.claims import Claim
from codecheck.analysis.audit.paths import path, pinning
from codecheck.analysis.audit.rounding import Source, by_claimed_rounding, by_unclaimed_rounding
from codecheck.engine.evaluation import Evaluation
from codecheck.engine.statuses import NOT_CHECKED
from codecheck.rules.references import limit_key

FindingStatus = Literal["agrees", "error", "carried", "unverifiable"]
AuditVerdict = Literal["agrees", "deviates", "incomplete"]

DEFAULT_TOLERANCE = 0.005


@dataclass(frozen=True)
class Judgement:
    """Values are in SI, and NaN where there is none."""

    claim: Claim
    status: FindingStatus
    recomputed: float
    local: float
    evaluation: Evaluation
    """The local one: the claims before this one stand in for their rules."""
    errors_upstream: tuple[str, ...] = ()
    sources: tuple[Source, ...] = ()
    """The nearest claims that it rests on."""
    through_rounding: bool = False
    """It agrees, but not with the recomputed value itself."""


def verdict_of(statuses: Sequence[FindingStatus]) -> AuditVerdict:
    return "deviates" if "error" in statuses else "incomplete" if "unverifiable" in statuses else "agrees"


def judge(claims: Sequence[Claim], correct: Evaluation, tolerance: float) -> list[Judgement]:
    """In the order of the calculation."""
    place = {key: index for index, key in enumerate(correct.ruleset.order)}
    judged: list[Judgement] = []
    standing: list[Judgement] = []
    local = correct
    for claim in sorted(claims, key=lambda claim: (place.get(claim.key, len(place)), claim.row or 0)):
        judgement = _judged(claim, correct, local, standing, tolerance)
        judged.append(judgement)
        # A figure that cannot be verified vouches for nothing, unless an error led the submitter to its branch.
        reached = judgement.errors_upstream and not math.isnan(judgement.local)
        if not claim.check and (judgement.status != "unverifiable" or reached):
            standing.append(judgement)
            local = pinning(local, ((one.claim, one.claim.value) for one in standing))
    return judged


def _judged(
    claim: Claim, correct: Evaluation, local: Evaluation, earlier: Sequence[Judgement], tolerance: float
) -> Judgement:
    if not claim.is_in(correct.ruleset):
        return Judgement(claim, "unverifiable", math.nan, math.nan, local)
    recomputed, own = claim.figure(correct), claim.figure(local)
    earlier = [one for one in earlier if one.claim.key != claim.key]
    upstream = _upstream(claim, correct, local)
    errors = tuple(one.claim.name for one in earlier if one.status == "error" and one.claim.key in upstream)
    near = path(local, claim.key, {one.claim.key for one in earlier if one.claim.row is None})
    sources = tuple(
        Source(one.claim, one.status == "agrees", one.recomputed, one.local) for one in earlier if one.claim.key in near
    )

    def follows() -> bool:
        if claim.matches(own, tolerance):
            return True
        # Whoever narrows the tolerance asks for the two values alone.
        return tolerance >= DEFAULT_TOLERANCE and (
            by_claimed_rounding(claim, local, sources, tolerance) or by_unclaimed_rounding(claim, local, near)
        )

    undecided = claim.check and correct.outcome(claim.check).status[0] >= NOT_CHECKED
    status: FindingStatus = "error"
    rounded = False
    if math.isnan(recomputed) or undecided:
        status = "unverifiable"
    elif claim.matches(recomputed, tolerance):
        status = "agrees"
    elif follows():
        status, rounded = ("carried", False) if errors else ("agrees", True)
    return Judgement(claim, status, recomputed, own, local, errors, sources, rounded)


def _upstream(claim: Claim, correct: Evaluation, local: Evaluation) -> set[str]:
    """Also through a limit that can change the claim, if the earlier claims put the design on its other side."""
    reached = correct.ruleset.upstream([claim.key])
    limits = (limit_key(name) for name, limit in correct.ruleset.limits.items() if limit.voids or claim.is_status)
    crossed = [
        key
        for key in limits
        if key in reached and not np.array_equal(correct.value(key).data, local.value(key).data, equal_nan=True)
    ]
    return {key for start in (claim.key, *crossed) for one in (correct, local) for key in path(one, start)}
