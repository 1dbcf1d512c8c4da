"""A submitted calculation held against the rules: where it goes wrong, which way, and the likely cause."""

import os
from collections.abc import Iterator, Sequence

import numpy as np

from codecheck.analysis.audit.claims import Claim, claims_sheet, read_claims
from codecheck.analysis.audit.effects import consequences
from codecheck.analysis.audit.explanations import explain
from codecheck.analysis.audit.family import Family
from codecheck.analysis.audit.findings import DEFAULT_TOLERANCE, judge
from codecheck.analysis.audit.result import AuditResult, Finding
from codecheck.designs.binding import bind
from codecheck.designs.design_file import DesignSource, open_design
from codecheck.engine.faults import evaluate_design
from codecheck.engine.result import CheckResult
from codecheck.language.errors import Location, Problems, refusal
from codecheck.language.text import Text
from codecheck.language.yaml_nodes import mismatch
from codecheck.rules.catalogue import Catalogue, RuleFolders, catalogue_of
from codecheck.rules.ruleset import Ruleset

__all__ = ["AuditResult", "Finding", "audit"]

WIDEST_TOLERANCE = 50


def audit(
    submission: DesignSource,
    ruleset: str | Ruleset | None = None,
    *,
    claims: str | os.PathLike[str] | None = None,
    tolerance: str | float | None = None,
    rules: RuleFolders | Catalogue = (),
) -> AuditResult:
    """Hold the claims of a submission, a path or a mapping, against its own ruleset or against `ruleset`.

    `claims` names a CSV or xlsx sheet to read instead of the submission's own claims. `tolerance` is a percentage,
    as `"1 %"` or `1`. `rules` adds folders with your own rulesets. Bad input raises InputError.
    """
    fraction = DEFAULT_TOLERANCE if tolerance is None else _fraction(tolerance)
    catalogue, file = catalogue_of(rules), open_design(submission)
    chosen = file.ruleset(catalogue, ruleset)
    design = bind(file, chosen, catalogue)
    family, problems = Family(chosen, design, file, catalogue), Problems()
    with problems.collecting():
        correct = evaluate_design(design, chosen)
    with problems.collecting():
        sheet = claims_sheet(file, claims)
        claimed = read_claims(file, sheet, family, problems)
    problems.raise_if_any()

    result, findings = CheckResult(correct, design), {}
    with np.errstate(all="ignore"):
        judged = judge(claimed, correct, fraction)
        for one in judged:
            findings[one.claim.name] = (
                Finding(one, result, tuple(consequences(one, judged, correct)), tuple(explain(one, family, fraction)))
                if one.status == "error"
                else Finding(one, result)
            )
        all_agree = all(one.status == "agrees" for one in judged)
        better = () if all_agree else tuple(_versions_that_fit(claimed, family, fraction))
    return AuditResult(result, findings, fraction, better, sheet)


def _fraction(tolerance: str | float) -> float:
    try:
        percentage = float(str(tolerance).strip().removesuffix("%").replace(",", "."))
    except ValueError:
        percentage = -1
    if not 0 <= percentage <= WIDEST_TOLERANCE:
        expected = Text(
            "a percentage from 0 to {most}, such as 0.5%", "een percentage van 0 tot {most}, zoals 0,5%"
        ).format(most=WIDEST_TOLERANCE)
        raise refusal(mismatch(str(tolerance), expected), Location("--tolerance"))
    return percentage / 100


def _versions_that_fit(claims: Sequence[Claim], family: Family, tolerance: float) -> Iterator[Ruleset]:
    for other in family.others:
        evaluation = family.under(other) if all(claim.is_in(other) for claim in claims) else None
        if evaluation and all(one.status == "agrees" for one in judge(claims, evaluation, tolerance)):
            yield other
