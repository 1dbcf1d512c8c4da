"""The result of an audit."""

import math
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from codecheck.analysis.audit.claims import Claim
from codecheck.analysis.audit.effects import Consequence, Effect, effect_of
from codecheck.analysis.audit.explanations import Explanation
from codecheck.analysis.audit.findings import AuditVerdict, FindingStatus, Judgement, verdict_of
from codecheck.designs.attachments import Attachment
from codecheck.engine.result import SCHEMA, CheckResult
from codecheck.engine.statuses import STATUSES
from codecheck.engine.wording import causes_at, explained
from codecheck.language.text import EMPTY, Text
from codecheck.language.tree import Choice, Number
from codecheck.rules.ruleset import Ruleset

Plain = float | bool | str | None


@dataclass(frozen=True)
class Finding:
    """`claimed`, `recomputed` and `local` are in the rule's own unit, and None where there is no value."""

    judgement: Judgement
    result: CheckResult
    consequences: tuple[Consequence, ...] = ()
    explanations: tuple[Explanation, ...] = ()

    @property
    def claim(self) -> Claim:
        return self.judgement.claim

    @property
    def status(self) -> FindingStatus:
        return self.judgement.status

    @property
    def effect(self) -> Effect:
        return effect_of(self.consequences)

    @property
    def claimed(self) -> Plain:
        literal = self.claim.literal
        if isinstance(literal, Number):
            return float(f"{literal.value / self.claim.quantity.unit.factor:.15g}")
        return literal.option if isinstance(literal, Choice) else literal.value

    @property
    def recomputed(self) -> Plain:
        return self.plain(self.judgement.recomputed)

    @property
    def local(self) -> Plain:
        return self.plain(self.judgement.local)

    @property
    def deviation(self) -> float | None:
        """The claim over the recomputed value, less one."""
        right = self.judgement.recomputed
        ratio = self.claim.value / right if self.claim.is_number and right and math.isfinite(right) else math.nan
        return ratio - 1 if math.isfinite(ratio) else None

    def plain(self, value: float) -> Plain:
        quantity = self.claim.quantity
        if not math.isfinite(value):
            return None
        if self.claim.is_status:
            return STATUSES[int(value)]
        if quantity.kind in ("choice", "text"):
            return self.result.trace.label(value)
        return bool(value) if quantity.kind == "flag" else value / quantity.unit.factor

    @property
    def reason(self) -> Text:
        """Why it is unverifiable."""
        claim, result = self.claim, self.result
        if self.status != "unverifiable":
            return EMPTY
        if not claim.is_in(result.ruleset):
            lacking = Text("{version} does not have it.", "{version} kent dit niet.")
            return lacking.format(version=result.ruleset.title)
        if claim.check:
            no_ratio = Text("The check has no utilisation.", "De toets heeft geen unity check.")
            return result.checks[claim.check].reason or no_ratio
        if claim.quantity.table and (claim.row or 0) >= result.trace.rows(claim.quantity.table):
            return Text("The table has no such row.", "De tabel heeft deze rij niet.")
        return explained(causes_at(result.evaluation.value(claim.key).causes, row=claim.row), result.evaluation)

    def to_dict(self) -> dict[str, Any]:
        return {
            "status": self.status,
            "claimed": self.claimed,
            "recomputed": self.recomputed,
            "local": self.local,
            "unit": self.claim.quantity.unit.text,
            "from": self.claim.origin,
            "deviation": self.deviation,
            "effect": self.effect,
            "carried_from": list(self.judgement.errors_upstream) if self.status == "carried" else [],
            "reason": self.reason.en,
            "explanations": [
                {"kind": one.kind, "rules": one.rules, "text": one.text, "value": self.plain(one.value)}
                for one in self.explanations
            ],
        }


@dataclass(frozen=True, repr=False)
class AuditResult:
    result: CheckResult
    """The design, recomputed from its inputs."""
    findings: dict[str, Finding]
    """By the name claimed, in the order of the calculation."""
    tolerance: float
    """As a fraction."""
    better_versions: tuple[Ruleset, ...] = ()
    """The other versions with which every claim agrees, if not all do with this one."""
    sheet: Attachment | None = None

    def __repr__(self) -> str:
        return f"<AuditResult {self.result.ruleset.id}: {self.verdict}>"

    @property
    def verdict(self) -> AuditVerdict:
        return verdict_of([finding.status for finding in self.findings.values()])

    @property
    def counts(self) -> Counter[FindingStatus]:
        return Counter(finding.status for finding in self.findings.values())

    def having(self, status: FindingStatus) -> list[Finding]:
        return [finding for finding in self.findings.values() if finding.status == status]

    @property
    def unaddressed(self) -> list[str]:
        """The checks that concern the design, or may, and of which no outcome is claimed."""
        checks = self.result.checks
        return [name for name, one in checks.items() if name not in self.findings and one.status != "not-applicable"]

    @property
    def paths(self) -> list[Path]:
        """The files that were read. No output may replace one."""
        return [*self.result.design.paths, *filter(None, [self.sheet.path if self.sheet else None])]

    def to_dict(self) -> dict[str, Any]:
        return {
            "schema": SCHEMA,
            "verdict": self.verdict,
            "tolerance": self.tolerance,
            "better_versions": [ruleset.id for ruleset in self.better_versions],
            "findings": {name: finding.to_dict() for name, finding in self.findings.items()},
            "unaddressed": self.unaddressed,
            "result": self.result.to_dict(),
        }
