"""The documents of an audit: the report that goes back to the submitter, and its summary for the terminal."""

from collections.abc import Iterator, Sequence

from codecheck.analysis.audit import AuditResult, Finding
from codecheck.language.numbers import rounded
from codecheck.language.text import Text, join
from codecheck.report import citing, overview
from codecheck.report.audit_findings import CLAIMED, EFFECTS, FINDINGS, RECOMPUTED, WHERE, FindingWords
from codecheck.report.check import Detail, calculation, title_blocks
from codecheck.report.document import (
    Badge,
    Banner,
    Block,
    Callout,
    Code,
    Column,
    Contents,
    Document,
    Facts,
    Inline,
    Items,
    Link,
    Muted,
    PageBreak,
    Paragraph,
    Row,
    Section,
    Strong,
    Table,
)
from codecheck.report.steps import UTILISATION, bar_of
from codecheck.report.wording import NO_BREAK, STATUSES, utilisation, written
from codecheck.rules.references import check_key

_VERDICTS = {
    "agrees": FINDINGS["agrees"],
    "deviates": Badge(Text("deviates", "wijkt af"), "bad"),
    "incomplete": STATUSES["incomplete"],
}
_COUNTS = {
    "error": (Text("error", "fout"), Text("errors", "fouten")),
    "carried": (Text("carried", "met een doorwerkende fout"),) * 2,
    "unverifiable": (FINDINGS["unverifiable"].label,) * 2,
    "agrees": (Text("agrees", "klopt"), Text("agree", "kloppen")),
}
_CLAIM = Text("Claim", "Opgave")
_DEVIATION = Text("Off by", "Afwijking")


def audit_document(audited: AuditResult, detail: Detail = "full") -> Document:
    result, words = audited.result, FindingWords(audited)
    ruleset = result.ruleset
    blocks = [
        *title_blocks(result),
        *_better_versions(audited),
        _banner(audited),
        *citing.cautions(ruleset),
        *_errors_in_brief(words),
        *_once_corrected(words),
    ]
    if detail == "full":
        blocks += [PageBreak(), Contents(), *_sections(words), _about(audited), *_appendix(audited)]
    else:
        blocks += [citing.colophon(ruleset), PageBreak()]
    return Document(Text("Audit: ", "Controle: ") + ruleset.family_title, blocks, citing.subtitle(ruleset), ruleset.id)


def audit_summary(audited: AuditResult) -> Document:
    result, words = audited.result, FindingWords(audited, by_id=True)
    ruleset = result.ruleset
    blocks = [
        *_better_versions(audited),
        *citing.cautions(ruleset),
        *_all_claims(words),
        *map(words.entry, audited.having("error")),
        *_once_corrected(words),
        _banner(audited),
    ]
    name = result.design.project.get("name") or result.design.title or ruleset.family_title
    return Document(Text("Audit: ", "Controle: ") + name, blocks, citing.subtitle(ruleset), ruleset.id)


def _better_versions(audited: AuditResult) -> list[Block]:
    if not audited.better_versions:
        return []
    versions = [(other.title, " (", Code(other.id), ")") for other in audited.better_versions]
    said = (
        Text("Every claim agrees with ", "Alle opgaven kloppen met "),
        [part for version in versions for part in (Text(" and with ", " en met "), version)][1:],
        Text(". This audit holds them against ", ". In deze controle zijn zij gelegd naast "),
        audited.result.ruleset.title,
        ".",
    )
    return [
        Callout(
            Text("The claims fit another version", "De opgaven passen bij een andere versie"), [Paragraph(said)], "open"
        )
    ]


def _banner(audited: AuditResult) -> Banner:
    badge, counts = _VERDICTS[audited.verdict], audited.counts
    tally = [
        f"{n} " + words[n > 1] for status, words in _COUNTS.items() for found, n in counts.items() if found == status
    ]
    detail = Text("Claims: ", "Opgaven: ") + join(tally) + ". "
    if unsafe := sum(finding.effect == "unsafe" for finding in audited.having("error")):
        detail += Text("Errors on the unsafe side: ", "Fouten aan de onveilige kant: ") + f"{unsafe}. "
    outcome = {
        "pass": Text("the design passes.", "het ontwerp voldoet."),
        "fail": Text("the design fails.", "het ontwerp voldoet niet."),
        "incomplete": Text(
            "no check fails, but the checks are incomplete.",
            "geen toets is onvoldoende, maar de toetsing is onvolledig.",
        ),
    }[audited.result.verdict]
    lead = Text("Once corrected, ", "Na correctie: ") if counts["error"] else Text("Recomputed, ", "Herberekend: ")
    return Banner(Text("Audit: ", "Controle: ") + badge.label, badge.tone, (detail, Strong(lead + outcome)))


def _table(words: FindingWords, findings: Sequence[Finding], last: Text | None, notes: Sequence[Inline]) -> Table:
    """Claimed beside recomputed, with `notes` in a last column."""
    placed = any(finding.claim.origin for finding in findings)
    columns = [Column(_CLAIM), *[Column(WHERE)] * placed]
    columns += [Column(heading, "right") for heading in (CLAIMED, RECOMPUTED, _DEVIATION)]
    rows = []
    for finding, note in zip(findings, notes, strict=True):
        right = finding.judgement.recomputed
        cells = [words.titled(finding), *[finding.claim.origin or ""] * placed, words.claimed(finding)]
        cells += [words.figure(finding, right), words.deviation(finding, right)]
        rows.append(Row([*cells, note] if last else cells))
    return Table([*columns, Column(last)] if last else columns, rows)


def _all_claims(words: FindingWords) -> list[Block]:
    findings = list(words.audited.findings.values())
    notes = [
        (FINDINGS[one.status], f" {words.numbers[one.claim.name]}" if one.status == "error" else "") for one in findings
    ]
    unverifiable = [(Strong(words.name(one)), ": ", one.reason) for one in words.audited.having("unverifiable")]
    return [_table(words, findings, Text("Finding", "Bevinding"), notes), *[Items(unverifiable)] * bool(unverifiable)]


def _errors_in_brief(words: FindingWords) -> list[Block]:
    items: list[Inline] = []
    for finding in words.audited.having("error"):
        claim, right = finding.claim, finding.judgement.recomputed
        off = words.deviation(finding, right)
        items.append(
            (
                Strong(words.titled(finding)),
                (" (", claim.origin, ")") if claim.origin else "",
                Text(": claimed ", ": opgegeven "),
                Strong(words.claimed(finding)),
                Text(", recomputed ", ", herberekend "),
                Strong(words.figure(finding, right)),
                " (" + off + ")" if off else "",
                "; ",
                EFFECTS["unsafe"] if finding.effect == "unsafe" else EFFECTS[finding.effect].label,
                ". ",
                words.causes(finding)[0],
                " ",
                Muted((Text("See ", "Zie "), words.reference(claim.name), ".")),
            )
        )
    return [Section(Text("Errors", "Fouten"), [Items(items, numbered=True)], numbered=False)] if items else []


def _once_corrected(words: FindingWords) -> list[Block]:
    audited, result = words.audited, words.result
    blocks = [
        *overview.check_table(result, words.by_id),
        *overview.reasons(result, words.by_id),
        *_turned_by_rounding(words),
    ]
    if words.by_id and audited.unaddressed:
        lead = Text("No outcome is claimed for: ", "Geen uitkomst opgegeven voor: ")
        blocks.append(Paragraph((lead, ", ".join(audited.unaddressed), ".")))
    title = Text("The checks, recomputed", "De toetsen, herberekend")
    return [Section(title, [*blocks, *overview.warnings(result)], numbered=False)]


def _turned_by_rounding(words: FindingWords) -> Iterator[Block]:
    """Rounding is no error, but it must not hide a fail."""
    for finding in words.audited.having("agrees"):
        check = finding.claim.check
        if check and finding.claim.is_status and finding.judgement.through_rounding:
            outcome = words.result.checks[check]
            ratio = "" if outcome.utilisation is None else " (" + utilisation(outcome.utilisation) + ")"
            said = Text(
                "The claimed outcome, {claimed}, follows only from rounded figures. Unrounded it is: {right}{ratio}.",
                "De opgegeven uitkomst, {claimed}, volgt alleen uit afgeronde getallen. Onafgerond: {right}{ratio}.",
            ).format(claimed=words.claimed(finding), right=STATUSES[outcome.status].label, ratio=ratio)
            yield Callout(words.name(finding), [Paragraph(said)], "open")


def _sections(words: FindingWords) -> Iterator[Block]:
    audited = words.audited
    if errors := audited.having("error"):
        yield Section(Text("Findings", "Bevindingen"), [words.entry(finding) for finding in errors])
    if carried := audited.having("carried"):
        said = Text(
            "These follow correctly from an earlier figure that is wrong, and change with it.",
            "Deze volgen correct uit een eerder getal dat fout is, en veranderen daarmee mee.",
        )
        origins = [words.reference(*one.judgement.errors_upstream) for one in carried]
        table = _table(words, carried, Text("Carried from", "Werkt door uit"), origins)
        yield Section(Text("Errors carried on", "Doorwerkende fouten"), [Paragraph(said), table])
    if unverifiable := audited.having("unverifiable"):
        table = _table(words, unverifiable, Text("Reason", "Reden"), [one.reason for one in unverifiable])
        yield Section(Text("What cannot be verified", "Wat niet te controleren is"), [table])
    if agreeing := audited.having("agrees"):
        rounding = Text("rounding carried on", "met afgeronde getallen doorgerekend")
        notes = [rounding if one.judgement.through_rounding else "" for one in agreeing]
        table = _table(words, agreeing, Text("Note", "Opmerking") if any(notes) else None, notes)
        yield Section(Text("What agrees", "Wat klopt"), [table])
    if audited.unaddressed:
        yield _unaddressed(words)


def _unaddressed(words: FindingWords) -> Section:
    outcomes = {name: words.result.checks[name] for name in words.audited.unaddressed}
    rows = [
        Row(
            [
                Link(one.check.title, check_key(name)),
                Muted(one.check.provenance.clause),
                bar_of(one),
                STATUSES[one.status],
            ]
        )
        for name, one in outcomes.items()
    ]
    columns = [Column(Text("Check", "Toets")), Column(citing.CLAUSE), Column(UTILISATION, "right"), Column(RECOMPUTED)]
    said = Text(
        "The rules ask for these checks, and the claims give no outcome for them.",
        "De regels vragen deze toetsen, en de opgaven bevatten er geen uitkomst van.",
    )
    title = Text("Checks that the submission does not address", "Toetsen die in de berekening ontbreken")
    return Section(title, [Paragraph(said), Table(columns, rows)])


def _about(audited: AuditResult) -> Section:
    ruleset = audited.result.ruleset
    method = Text(
        "Each claim is held against the value recomputed from the inputs, and against the value that follows from the "
        "earlier claims. It matches if it differs by at most half a unit of its last digit plus {tolerance}. An error "
        "matches neither, and is on the unsafe side if it lowers the utilisation of a check. A likely cause is a small "
        "change to the rules that reproduces the claim; it is no proof. The inputs themselves have not been audited.",
        "Elke opgave is gelegd naast de waarde die uit de invoer is herberekend, en naast de waarde die uit de eerdere "
        "opgaven volgt. Zij klopt als het verschil ten hoogste een halve eenheid van haar laatste cijfer plus "
        "{tolerance} is. Een fout klopt met geen van beide, en ligt aan de onveilige kant als zij de unity check van "
        "een toets verlaagt. Een vermoedelijke oorzaak is een kleine wijziging van de regels die de opgave oplevert; "
        "een bewijs is dat niet. De invoer zelf is niet gecontroleerd.",
    ).format(tolerance=written(rounded(100 * audited.tolerance)) + NO_BREAK + "%")
    facts = citing.sources(ruleset)
    if sheet := audited.sheet:
        name = sheet.path.name if sheet.path else sheet.name
        facts.append((Text("Claims read from", "Opgaven gelezen uit"), (name, ", SHA-256 ", Code(sheet.digest))))
    if ruleset.not_covered:
        facts.append((citing.NOT_COVERED, join(ruleset.not_covered.values(), "; ")))
    blocks = [Paragraph(method), Facts(facts), *citing.legend(citing.provenances_of(ruleset)), citing.colophon(ruleset)]
    return Section(Text("About this report", "Over dit rapport"), blocks)


def _appendix(audited: AuditResult) -> list[Block]:
    title = Text("Appendix: the calculation by the rules", "Bijlage: de berekening volgens de regels")
    return [PageBreak(), Section(title, calculation(audited.result))]
