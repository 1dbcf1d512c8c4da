"""What a reader must see first: the verdict, a row for each check, and all that qualifies them."""

from collections import Counter

from codecheck.analysis.indicative import is_indicative
from codecheck.engine.result import CheckOutcome, CheckResult, Notice
from codecheck.language import tree
from codecheck.language.text import Text, join
from codecheck.report.citing import CLAUSE, marks, notation_of
from codecheck.report.document import (
    Banner,
    Block,
    Callout,
    Column,
    Inline,
    Items,
    Link,
    Math,
    Muted,
    Notation,
    Paragraph,
    Row,
    Strong,
    Table,
)
from codecheck.report.listings import value_text
from codecheck.report.steps import ELSEWHERE, UTILISATION, bar_of
from codecheck.report.wording import STATUSES, utilisation
from codecheck.rules.references import check_key

IN_BRACKETS = Paragraph(
    Text(
        "A utilisation in brackets is indicative only: its check is out of scope.",
        "Een unity check tussen haakjes is alleen indicatief: de toets valt buiten het toepassingsgebied.",
    ),
    small=True,
)
_COUNTS = {
    "fail": (Text("fails", "voldoet niet"), Text("fail", "voldoen niet")),
    "pass": (Text("passes", "voldoet"), Text("pass", "voldoen")),
}


def verdict_banner(result: CheckResult) -> Banner:
    badge = STATUSES[result.verdict]
    counts = Counter(outcome.status for outcome in result.checks.values())
    tally = [
        f"{counts[status]} " + (_COUNTS[status][counts[status] > 1] if status in _COUNTS else STATUSES[status].label)
        for status in ("fail", "out-of-scope", "not-checked", "pass", "not-applicable")
        if counts[status]
    ]
    detail: list[Inline] = []
    if result.governing:
        governing = result.checks[result.governing]
        ratio = governing.utilisation
        figure = "" if ratio is None else Text(", utilisation ", ", unity check ") + utilisation(ratio)
        name = Link("“" + governing.check.title + "”", check_key(result.governing))
        # Where checks are open, one of those may turn out to govern.
        open_checks = counts["out-of-scope"] + counts["not-checked"]
        lead = Text("Governing, of those judged: ", "Maatgevend, van wat is getoetst: ")
        detail += [lead if open_checks else Text("Governing: ", "Maatgevend: "), name, figure, ". "]
    detail.append(Text("Checks: ", "Toetsen: ") + join(tally) + ".")
    if elsewhere := sum(bool(outcome.elsewhere) for outcome in result.checks.values()):
        detail.append(
            Text(f" Stated to be checked elsewhere: {elsewhere}.", f" Volgens opgave elders getoetst: {elsewhere}.")
        )
    return Banner(Text("Verdict: ", "Oordeel: ") + badge.label, badge.tone, detail)


def check_table(result: CheckResult, by_id: bool = False) -> list[Block]:
    """`by_id` names each check as one types it, and leaves out the marks: for the terminal."""
    columns = [
        Column(Text("Check", "Toets")),
        Column(CLAUSE),
        Column(Text("Demand", "Belasting"), "right"),
        Column(Text("Resistance", "Weerstand"), "right"),
        Column(UTILISATION, "right"),
        Column(Text("Status", "Oordeel")),
    ]
    rows = []
    for name, outcome in result.checks.items():
        source = outcome.check.provenance
        title = name if by_id else Link(outcome.check.title, check_key(name))
        status = (STATUSES[outcome.status], Muted(Text(" (elsewhere)", " (elders)")) if outcome.elsewhere else "")
        clause = source.clause if by_id else Muted((source.clause, marks(source)))
        cells = [title, clause, *_sides(result, outcome), bar_of(outcome), status]
        rows.append(Row(cells, strong=name == result.governing))
    blocks: list[Block] = [Table(columns, rows)]
    if any(one.status == "out-of-scope" and one.utilisation is not None for one in result.checks.values()):
        blocks.append(IN_BRACKETS)
    return blocks


def _sides(result: CheckResult, outcome: CheckOutcome) -> list[Inline]:
    """With as many digits as show which is the larger."""
    if outcome.demand is None and outcome.resistance is None:
        return ["", ""]
    comparison = result.trace.check(outcome.check.name).holds.substituted
    assert isinstance(comparison, tree.Compare)
    return [value_text(side, Notation()) for side in comparison.operands]


def key_results(result: CheckResult) -> list[Block]:
    """Those that the ruleset singles out, and that have a value."""
    ruleset, notation, rows = result.ruleset, notation_of(result.ruleset), []
    for name in ruleset.key_results:
        if name in result.values:
            bounded = is_indicative(result.evaluation, name).any()
            indicative = Muted(Text(" (indicative only)", " (alleen indicatief)")) if bounded else ""
            value = value_text(result.trace.shown(name), notation)
            rows.append(
                Row([(ruleset.quantities[name].title, indicative), Math(tree.Name(name), notation), Strong(value)])
            )
    columns = [Column(Text("Main results", "Hoofduitkomsten")), Column(), Column(align="right")]
    return [Table(columns, rows, compact=True)] if rows else []


def reasons(result: CheckResult, by_id: bool = False) -> list[Block]:
    """Why a check is not judged, or fails other than by its figures; checks with one reason share a line."""
    shared: dict[tuple[str, Text], list[Text | str]] = {}
    stated: list[Inline] = []
    for name, outcome in result.checks.items():
        title = name if by_id else outcome.check.title
        told_by_figures = outcome.status == "fail" and outcome.utilisation is not None and not outcome.check.if_not_met
        if outcome.status not in ("pass", "not-applicable") and not told_by_figures:
            shared.setdefault((outcome.status, outcome.reason), []).append(title)
        if outcome.elsewhere:
            stands = Text(" The fail stands.", " De toets blijft onvoldoende.") if outcome.status == "fail" else ""
            stated.append((Strong(title), ". ", ELSEWHERE, "“", outcome.elsewhere, "”.", stands))
    lines: list[Inline] = []
    for (status, reason), titles in shared.items():
        whole = len(titles) == len(result.checks) > 1
        names = Text("All checks", "Alle toetsen") if whole else join(titles, ", " if by_id else "; ")
        lines.append((Strong(names), ": ", STATUSES[status].label, ". ", reason))
    if result.verdict == "incomplete" and all(outcome.status != "pass" for outcome in result.checks.values()):
        lines.append(
            Text(
                "No check passes, so nothing is shown to be sufficient.",
                "Geen enkele toets voldoet, dus er is niets aangetoond.",
            )
        )
    return [Items([*lines, *stated])] if lines or stated else []


def notice_items(notices: list[Notice]) -> Items:
    sources = (notice.provenance for notice in notices)
    clauses = (Muted((" (", source.clause, ")", marks(source))) if source.clause else "" for source in sources)
    return Items([(notice.text, clause) for notice, clause in zip(notices, clauses, strict=True)])


def warnings(result: CheckResult) -> list[Block]:
    title = Text("Warnings", "Waarschuwingen")
    return [Callout(title, [notice_items(result.warnings)], "open")] if result.warnings else []
