"""What one error does to the checks, apart from the errors before and after it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from codecheck.analysis.audit.claims import Claim
from codecheck.analysis.audit.findings import Judgement
from codecheck.analysis.audit.paths import pinning
from codecheck.engine.evaluation import Evaluation
from codecheck.engine.statuses import STATUSES, Status
from codecheck.engine.values import TOLERANCE
from codecheck.language.units import DIMENSIONLESS
from codecheck.rules.references import keys_read

Effect = Literal["safe", "unsafe", "none"]


@dataclass(frozen=True)
class Standing:
    status: Status
    utilisation: float
    """NaN if there is none."""

    @staticmethod
    def of(evaluation: Evaluation, check: str) -> "Standing":
        outcome = evaluation.outcome(check)
        return Standing(STATUSES[outcome.status[0]], float(outcome.utilisation[0]))


@dataclass(frozen=True)
class Consequence:
    check: str
    corrected: Standing
    with_error: Standing

    @property
    def effect(self) -> Effect:
        """A check without a utilisation counts by its status, and one that the error drops counts as unloaded."""
        right, wrong = (
            0.0 if one.status == "not-applicable" else one.utilisation for one in (self.corrected, self.with_error)
        )
        if math.isnan(right) or math.isnan(wrong):
            right, wrong = (float(one.status == "fail") for one in (self.corrected, self.with_error))
        return "none" if math.isclose(right, wrong, rel_tol=TOLERANCE) else "unsafe" if wrong < right else "safe"


def effect_of(consequences: Sequence[Consequence]) -> Effect:
    effects = {consequence.effect for consequence in consequences}
    return "unsafe" if "unsafe" in effects else "safe" if "safe" in effects else "none"


def consequences(error: Judgement, earlier: Sequence[Judgement], correct: Evaluation) -> list[Consequence]:
    """For the checks that it moves. The errors upstream stay in, so that only this step counts."""
    return [consequence for consequence in _on_each(error, earlier, correct) if consequence.effect != "none"]


def _on_each(error: Judgement, earlier: Sequence[Judgement], correct: Evaluation) -> Iterator[Consequence]:
    claim, ruleset = error.claim, correct.ruleset
    upstream = ruleset.upstream([claim.key]) - {claim.key}
    wrong = [
        (one.claim, one.claim.value)
        for one in earlier
        if one.status in ("error", "carried") and one.claim.key in upstream
    ]
    before = pinning(correct, wrong)
    if claim.check:
        right = Standing.of(before, claim.check)
        if claim.is_status:
            yield Consequence(
                claim.check, Standing.of(correct, claim.check), Standing(STATUSES[int(claim.value)], math.nan)
            )
        else:
            yield Consequence(claim.check, right, _as_utilisation(claim))
        return
    after = pinning(before, [*wrong, (claim, claim.value)])
    for check in ruleset.checks:
        right = Standing.of(before, check)
        is_its_ratio = _is_utilisation(claim, before, check)
        yield Consequence(check, right, _as_utilisation(claim) if is_its_ratio else Standing.of(after, check))


def _as_utilisation(claim: Claim) -> Standing:
    return Standing("pass" if claim.value <= 1 else "fail", claim.value)


def _is_utilisation(claim: Claim, evaluation: Evaluation, check: str) -> bool:
    """A result may restate the ratio of a check, which the check itself does not read."""
    ruleset = evaluation.ruleset
    if claim.key not in ruleset.results or not claim.is_number or claim.quantity.unit.dimension != DIMENSIONLESS:
        return False
    sides = set(keys_read(filter(None, [ruleset.checks[check].demand, ruleset.checks[check].resistance])))
    same = math.isclose(claim.figure(evaluation), Standing.of(evaluation, check).utilisation, rel_tol=TOLERANCE)
    return same and sides <= ruleset.upstream([claim.key]) - {claim.key}
