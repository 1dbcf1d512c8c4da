"""One finding of an audit, worded for the submitter."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace

from codecheck.analysis.audit import AuditResult, Finding
from codecheck.analysis.audit.effects import Standing
from codecheck.analysis.audit.explanations import Explanation
from codecheck.engine.result import CheckResult
from codecheck.engine.statuses import STATUSES as STATUS_NAMES
from codecheck.language import tree
from codecheck.language.numbers import SIGNIFICANT_DIGITS, rounded
from codecheck.language.text import Text
from codecheck.report import citing
from codecheck.report.document import (
    Badge,
    Block,
    Column,
    Entry,
    Facts,
    Inline,
    InRows,
    LineBreak,
    Link,
    Math,
    Muted,
    Paragraph,
    Row,
    Strong,
    Table,
)
from codecheck.report.listings import value_text
from codecheck.report.steps import Steps
from codecheck.report.wording import NO_BREAK, STATUSES, listed, quantity, utilisation, written
from codecheck.rules.model import Provenance

FINDINGS = {
    "agrees": Badge(Text("agrees", "klopt"), "good"),
    "error": Badge(Text("error", "fout"), "bad"),
    "carried": Badge(Text("carried", "werkt door"), "neutral"),
    "unverifiable": Badge(Text("unverifiable", "niet te controleren"), "open"),
}
EFFECTS = {
    "unsafe": Badge(Text("unsafe side", "onveilige kant"), "bad"),
    "safe": Badge(Text("safe side", "veilige kant"), "neutral"),
    "none": Badge(Text("no effect on the utilisations", "geen gevolg voor de unity checks"), "neutral"),
}
CLAIMED = Text("Claimed", "Opgegeven")
RECOMPUTED = Text("Recomputed", "Herberekend")
WHERE = Text("Where", "Vindplaats")
_FIELD = re.compile(r"\{(\d+)\}")


class FindingWords:
    """`by_id` names things as one types them: for the terminal."""

    def __init__(self, audited: AuditResult, by_id: bool = False) -> None:
        self.audited, self.result, self.by_id = audited, audited.result, by_id
        self.ruleset, self.notation = audited.result.ruleset, citing.notation_of(audited.result.ruleset)
        self.numbers = {one.claim.name: number for number, one in enumerate(audited.having("error"), 1)}

    def name(self, finding: Finding) -> Inline:
        claim = finding.claim
        if self.by_id:
            return claim.name
        if claim.check:
            return claim.quantity.title
        node = tree.Name(claim.key) if claim.row is None else InRows(claim.key, (claim.row,))
        return Math(node, replace(self.notation, symbols={claim.key: claim.quantity.symbols}))

    def titled(self, finding: Finding) -> Inline:
        if self.by_id or finding.claim.check:
            return self.name(finding)
        return citing.capitalised(finding.claim.quantity.title), " ", self.name(finding)

    def claimed(self, finding: Finding) -> Text:
        """As it was written."""
        claim = finding.claim
        if claim.is_status:
            return self.figure(finding, claim.value)
        return value_text(claim.literal, replace(self.notation, words=claim.quantity.options))

    def figure(self, finding: Finding, value: float) -> Text:
        """In the claim's own unit, and with at least its digits."""
        claim = finding.claim
        if math.isnan(value):
            return Text.verbatim("–")
        if claim.is_status:
            return STATUSES[STATUS_NAMES[int(value)]].label
        if isinstance(claim.literal, tree.Number):
            digits = claim.literal.digits.partition("e")[0].replace(".", "").strip("-0")
            return quantity(value, claim.literal.unit, min(max(SIGNIFICANT_DIGITS, len(digits)), 12))
        plain = finding.plain(value)
        return value_text(tree.Flag(plain) if isinstance(plain, bool) else tree.Choice(str(plain)), self.notation)

    def deviation(self, finding: Finding, right: float) -> Text | str:
        claim = finding.claim
        if not (claim.is_number and right and math.isfinite(claim.value / right) and math.isfinite(right)):
            return ""
        percentage = 100 * (claim.value / right - 1)
        digits = f"{abs(percentage):.1f}" if abs(percentage) < 10 else rounded(abs(percentage), 2)
        sign = "" if not float(digits) else "+" if percentage > 0 else "−"
        return sign + written(digits) + NO_BREAK + "%"

    def reference(self, *names: str) -> Inline:
        word = Text("findings", "bevindingen") if len(names) > 1 else Text("finding", "bevinding")
        return word + NO_BREAK, listed((Link(str(self.numbers[name]), f"finding:{name}") for name in names), ", ")

    def provenance(self, finding: Finding) -> Provenance:
        claim = finding.claim
        if claim.check and claim.check in self.ruleset.checks:
            return self.ruleset.checks[claim.check].provenance
        rule = self.ruleset.rules.get(claim.key)
        if rule is None or not claim.is_in(self.ruleset):
            return Provenance()
        return rule.provenance if rule.per else replace(rule.provenance, clause=self.result.clause_of(rule.name))

    def cause(self, finding: Finding, explanation: Explanation) -> Inline:
        phrases = (self._filled(template, list(parts)) for template, parts in explanation.phrases())
        joined = [part for phrase in phrases for part in (Text(", and ", ", en "), phrase)][1:]
        gives = (Text(", which gives ", "; dat geeft "), self.figure(finding, explanation.value))
        return Text("Consistent with ", "Past bij: "), joined, gives if finding.claim.is_number else "", "."

    def _filled(self, template: Text, parts: list[tree.Node | Text]) -> Inline:
        """The fields stand in the same order in both languages."""
        pieces: list[Inline] = []
        for index, (english, dutch) in enumerate(zip(*map(_FIELD.split, (template.en, template.nl)), strict=True)):
            part = parts[int(english)] if index % 2 else Text(english, dutch)
            is_sum = isinstance(part, tree.Binary) and part.operator in ("+", "-")
            shown = part if isinstance(part, Text) else Math(part, self.notation)
            pieces.append(("(", shown, ")") if is_sum else shown)
        return pieces

    def causes(self, finding: Finding) -> list[Inline]:
        none = Text("No explanation found.", "Geen verklaring gevonden.")
        return [self.cause(finding, one) for one in finding.explanations] or [none]

    def entry(self, finding: Finding) -> Entry:
        claim, judgement = finding.claim, finding.judgement
        where = Muted(("  (", claim.origin, ")")) if claim.origin else ""
        facts: list[tuple[Inline, Inline]] = [
            (CLAIMED, (Strong(self.claimed(finding)), where)),
            (RECOMPUTED, self._against(finding, judgement.recomputed)),
        ]
        if self._rests_on_errors(finding):
            facts.append(
                (Text("From the earlier claims", "Uit de eerdere opgaven"), self._against(finding, judgement.local))
            )
        facts.append((Text("Effect", "Gevolg"), EFFECTS[finding.effect]))
        causes = [part for cause in self.causes(finding) for part in (LineBreak(), cause)][1:]
        facts.append((Text("Likely cause", "Vermoedelijke oorzaak"), causes))
        carried = [one for one in self.audited.having("carried") if claim.name in one.judgement.errors_upstream]
        if carried:
            facts.append((Text("Carried into", "Werkt door in"), listed(map(self.name, carried), ", ")))
        blocks: list[Block] = [Facts(facts)]
        if not self.by_id:
            blocks += [*self._consequences(finding), *self._working(finding)]
        title = (f"{self.numbers[claim.name]}. ", self.titled(finding))
        source = self.provenance(finding)
        return Entry(title, blocks, source.clause if self.by_id else citing.cited(source), f"finding:{claim.name}")

    def _rests_on_errors(self, finding: Finding) -> bool:
        judgement = finding.judgement
        return bool(judgement.errors_upstream) and not math.isclose(judgement.local, judgement.recomputed)

    def _against(self, finding: Finding, right: float) -> Inline:
        off = self.deviation(finding, right)
        size = Muted(Text("  (the claim is off by ", "  (de opgave wijkt af met ") + off + ")") if off else ""
        return Strong(self.figure(finding, right)), size

    def _consequences(self, finding: Finding) -> Iterator[Block]:
        def shown(one: Standing) -> Inline:
            ratio = "" if math.isnan(one.utilisation) else utilisation(one.utilisation) + "  "
            return ratio, STATUSES[one.status]

        rows = [
            Row([self.ruleset.checks[one.check].title, shown(one.with_error), shown(one.corrected)])
            for one in finding.consequences
        ]
        if rows and not finding.claim.check:
            headings = (
                Text("Utilisation of the check", "Unity check van de toets"),
                Text("With this error", "Met deze fout"),
                Text("Without it", "Zonder deze fout"),
            )
            yield Table([Column(heading) for heading in headings], rows, compact=True)

    def _working(self, finding: Finding) -> Iterator[Block]:
        """The step itself, and those before it that an explanation points to."""
        claim, inherited = finding.claim, self._rests_on_errors(finding)
        result = CheckResult(finding.judgement.evaluation, self.result.design) if inherited else self.result
        steps, own = Steps(result), claim.key.partition(".")[0]
        suspects = {change.rules[0] for one in finding.explanations[:1] for change in one.changes}
        for key in [*(key for key in self.ruleset.order if key in suspects - {own}), own]:
            if key in self.ruleset.rules or claim.check:
                entry = steps.entry(key)
                if key != own:
                    lead: Inline = (Link(entry.title, key), Muted((" · ", entry.reference)) if entry.reference else "")
                elif inherited:
                    lead = Text("The rule, with the earlier claims:", "De regel, met de eerdere opgaven:")
                else:
                    lead = Text("The rule gives:", "De regel geeft:")
                yield Paragraph(lead, small=True)
                yield from entry.blocks
