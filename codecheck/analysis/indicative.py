"""Which results must not be relied on."""

from codecheck.engine.evaluation import Evaluation
from codecheck.engine.statuses import FAIL, OUT_OF_SCOPE
from codecheck.engine.values import Mask, any_of
from codecheck.rules.references import check_key


def is_indicative(evaluation: Evaluation, name: str) -> Mask:
    """Where a result is outside a limit, or serves only checks that are out of scope."""
    ruleset = evaluation.ruleset
    own = [mask for cause, mask in evaluation.value(name).causes.items() if cause.kind == "limit"]
    whole = [evaluation.within(limit.name).false for limit in ruleset.limits.values() if limit.bounds_version]
    reached = ruleset.downstream([name])
    served = [evaluation.outcome(check).status for check in ruleset.checks if check_key(check) in reached]
    unjudged = any_of(status == OUT_OF_SCOPE for status in served) & ~any_of(status <= FAIL for status in served)
    return any_of([*own, *whole, unjudged])
