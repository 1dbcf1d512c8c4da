"""What a case file expects of an audit."""

from collections.abc import Iterator

from pydantic import Field

from codecheck.analysis.audit.effects import Effect
from codecheck.analysis.audit.findings import AuditVerdict, FindingStatus
from codecheck.analysis.audit.result import AuditResult, Finding
from codecheck.language.errors import excerpt, refusal, suggestion
from codecheck.language.forms import Form, Word, Words
from codecheck.language.text import Text
from codecheck.language.yaml_nodes import Scalar


class AuditExpectation(Form):
    verdict: AuditVerdict | None = None
    findings: dict[Word, FindingStatus] = Field(default_factory=dict)
    effect: dict[Word, Effect] = Field(default_factory=dict)
    explained_by: dict[Word, Words] = Field(default_factory=dict)
    """Any one of these rules will do. An empty list expects that there is no explanation."""
    error: Word | None = None

    def unmet(self, audited: AuditResult) -> Iterator[tuple[str, Text | str, str]]:
        """What differs, what was found, and what is expected."""
        if self.error:
            yield "error", Text("none", "geen"), self.error
        if self.verdict and self.verdict != audited.verdict:
            yield "verdict", audited.verdict, self.verdict
        for name, status in self.findings.items():
            if (found := _finding(audited, name).status) != status:
                yield name, found, status
        for name, effect in self.effect.items():
            if (side := _finding(audited, name).effect) != effect:
                yield f"effect.{name}", side, effect
        for name, rules in self.explained_by.items():
            named = dict.fromkeys(rule for one in _finding(audited, name).explanations for rule in one.rules)
            if (named or rules) and named.keys().isdisjoint(rules):
                yield f"explained_by.{name}", f"[{', '.join(named)}]", f"[{', '.join(rules)}]"


def _finding(audited: AuditResult, name: Scalar) -> Finding:
    if name not in audited.findings:
        unclaimed = Text("{name} is not claimed", "{name} is niet opgegeven").format(name=excerpt(name))
        raise refusal(unclaimed + suggestion(name, audited.findings), name.location)
    return audited.findings[name]
