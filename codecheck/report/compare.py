"""One design under several versions, side by side: what turned first, and what stayed the same folded away."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

from codecheck.analysis.attribution import differs
from codecheck.analysis.compare import Comparison, Refused
from codecheck.analysis.indicative import is_indicative
from codecheck.engine.result import CheckOutcome, CheckResult
from codecheck.language.text import Text, join
from codecheck.report import citing, versions
from codecheck.report.attribution import ORDER_MATTERS, explained_key, transition_lines, transition_section
from codecheck.report.check import Detail, title_blocks
from codecheck.report.document import (
    Banner,
    Block,
    Callout,
    Column,
    Contents,
    Document,
    Folded,
    Inline,
    Items,
    LineBreak,
    Muted,
    PageBreak,
    Paragraph,
    Row,
    Section,
    Strong,
    Table,
)
from codecheck.report.listings import value_text
from codecheck.report.steps import ELSEWHERE, bar_of
from codecheck.report.wording import STATUSES, listed, unit_label

Result = CheckResult | Refused

_NOT_IN_VERSION = Muted(Text("not in this version", "niet in deze versie"))
_INDICATIVE = Text(
    "A figure in brackets is indicative only: it is out of scope.",
    "Een getal tussen haakjes is alleen indicatief: het valt buiten het toepassingsgebied.",
)


def compare_document(comparison: Comparison, explain: str | None = None, detail: Detail = "full") -> Document:
    """`explain` names a result or check that gets a waterfall, besides the governing check."""
    rulesets, computed = [result.ruleset for result in comparison.results], comparison.computed
    key = explained_key(comparison, explain)
    blocks = [
        *(title_blocks(computed[0]) if computed else []),
        _banner(comparison.results),
        *_check_table(comparison.results),
        *_reasons(comparison.results),
        *_value_table(comparison.results, rulesets[-1].key_results),
        *_warnings(comparison),
    ]
    if detail == "summary":
        return _titled(comparison, [*blocks, citing.colophon(*versions.distinct(rulesets))])
    transitions = [transition_section(one, key, f"{index}>") for index, one in enumerate(comparison.transitions)]
    why = Section(
        Text("Why the results differ", "Waarom de uitkomsten verschillen"), [Paragraph(ORDER_MATTERS), *transitions]
    )
    provenances = [provenance for ruleset in rulesets for provenance in citing.provenances_of(ruleset)]
    blocks += [
        PageBreak(),
        Contents(),
        *[Section(Text("Results", "Uitkomsten"), _result_tables(comparison.results))] * bool(computed),
        *[why] * bool(transitions),
        *versions.inputs_section(computed),
        *versions.closing_sections(rulesets, *citing.legend(provenances)),
    ]
    return _titled(comparison, blocks)


def compare_summary(comparison: Comparison, explain: str | None = None) -> Document:
    results, key = comparison.results, explained_key(comparison, explain)
    steps = [block for transition in comparison.transitions for block in transition_lines(transition, key)]
    blocks = [
        *_check_table(results, by_id=True),
        *_reasons(results, by_id=True),
        *_result_tables(results, by_id=True),
        *steps,
        *[Paragraph(ORDER_MATTERS, small=True)] * bool(steps),
        *_warnings(comparison),
        _banner(results),
    ]
    return _titled(comparison, blocks)


def _titled(comparison: Comparison, blocks: list[Block]) -> Document:
    rulesets = [result.ruleset for result in comparison.results]
    title = Text("Comparison: ", "Vergelijking: ") + rulesets[0].family_title
    return Document(title, blocks, versions.subtitle(rulesets), versions.running_header(rulesets))


def _banner(results: Sequence[Result]) -> Banner:
    verdicts = {result.verdict for result in results}
    if len(verdicts) == 1:
        badge = STATUSES[results[0].verdict]
        same = Text("Verdict under each of these versions: ", "Oordeel volgens elk van deze versies: ")
        turned = len(_turned(results))
        detail = Text(f"Checks whose outcome turns: {turned}.", f"Toetsen waarvan de uitkomst omslaat: {turned}.")
        return Banner(same + badge.label, badge.tone, detail if turned else "")
    each = join((result.ruleset.title + ": " + STATUSES[result.verdict].label for result in results), "; ")
    return Banner(Text("The verdict depends on the version", "Het oordeel hangt af van de versie"), "open", each + ".")


def _heading(result: Result, by_id: bool) -> Inline:
    return result.ruleset.version if by_id else result.ruleset.title


def _outcome_cell(result: Result, name: str, by_id: bool) -> Inline:
    outcome = result.checks.get(name)
    if outcome is None:
        return versions.NO_VALUE if by_id else _NOT_IN_VERSION
    elsewhere = Muted(Text(" (elsewhere)", " (elders)")) if outcome.elsewhere else ""
    figure = (bar_of(outcome), " " if by_id else LineBreak()) if outcome.utilisation is not None else ""
    cell = (figure, STATUSES[outcome.status], elsewhere)
    return (cell, Muted(Text(" (governs)", " (maatgevend)"))) if name == result.governing else cell


def _turned(results: Sequence[Result]) -> set[str]:
    """A check that a version lacks stands in nobody's way, just as one that passes."""

    def status(outcome: CheckOutcome | None) -> str:
        return "pass" if outcome is None or outcome.status == "not-applicable" else outcome.status

    computed = [result for result in results if isinstance(result, CheckResult)]
    names = {name for result in computed for name in result.checks}
    return {name for name in names if len({status(result.checks.get(name)) for result in computed}) > 1}


def _check_table(results: Sequence[Result], by_id: bool = False) -> list[Block]:
    computed = [result for result in results if isinstance(result, CheckResult)]
    titles = {name: check.title for result in results for name, check in result.ruleset.checks.items()}
    order = dict.fromkeys(name for result in results for name in (*result.ruleset.family_checks, *result.checks))
    outcomes = {name: [result.checks.get(name) for result in computed or results] for name in order if name in titles}
    turned = sorted(_turned(results), key=list(outcomes).index)
    unconcerned = [
        name for name, found in outcomes.items() if all(not o or o.status == "not-applicable" for o in found)
    ]
    others = [name for name in outcomes if name not in (*turned, *unconcerned)]

    def row(name: str) -> Row:
        title = name if by_id else titles[name]
        label = (Strong(title), Muted(Text(" (turns)", " (slaat om)"))) if name in turned else title
        return Row([label, *(_outcome_cell(result, name, by_id) for result in results)])

    columns = [Column(Text("Check", "Toets")), *(Column(_heading(result, by_id)) for result in results)]
    rows = [
        Row([Muted(Text("Standing", "Status")), *(Muted(versions.standing(result.ruleset)) for result in results)]),
        Row([Text("Verdict", "Oordeel"), *(STATUSES[result.verdict] for result in results)], strong=True),
        *map(row, (*turned, *others)),
    ]
    blocks = versions.in_parts(Table(columns, rows), len(results))
    if any(
        o and o.status == "out-of-scope" and o.utilisation is not None for found in outcomes.values() for o in found
    ):
        blocks.append(Paragraph(_INDICATIVE, small=True))
    if unconcerned := [name for name in unconcerned if any(outcomes[name])]:
        names = join((name if by_id else titles[name] for name in unconcerned), ", " if by_id else "; ")
        blocks.append(Paragraph(Text("Not applicable: ", "Niet van toepassing: ") + names + ".", small=True))
    return blocks


def _reasons(results: Sequence[Result], by_id: bool = False) -> list[Block]:
    """Why checks are not judged, or fail other than by their figures. Versions with one reason share a line."""
    shared: dict[tuple[Text, str, Text], list[Inline]] = {}
    stated: dict[str, Inline] = {}
    for result in results:
        by_reason: dict[tuple[str, Text], list[Text | str]] = {}
        for name, outcome in result.checks.items():
            title = name if by_id else outcome.check.title
            if outcome.status in ("not-checked", "out-of-scope") or (
                outcome.status == "fail" and outcome.utilisation is None
            ):
                by_reason.setdefault((outcome.status, outcome.reason), []).append(title)
            if outcome.elsewhere:
                stated[name] = (Strong(title), ". ", ELSEWHERE, "“", outcome.elsewhere, "”.")
        for (status, reason), titles in by_reason.items():
            whole = len(titles) == len(result.checks) > 1
            names = Text("All checks", "Alle toetsen") if whole else join(titles, ", " if by_id else "; ")
            shared.setdefault((names, status, reason), []).append(_heading(result, by_id))
    lines = [
        (Strong(listed(under)), " — ", names, ": ", STATUSES[status].label, ". ", reason)
        for (names, status, reason), under in shared.items()
    ]
    return [Items([*lines, *stated.values()])] if lines or stated else []


def _warnings(comparison: Comparison) -> list[Block]:
    given: dict[Text, dict[str, Text]] = {}
    for result in comparison.computed:
        for notice in result.warnings:
            given.setdefault(notice.text, {})[result.ruleset.id] = result.ruleset.title
    count = len({result.ruleset.id for result in comparison.results})
    items = [(text, versions.only_under(list(titles.values()), count)) for text, titles in given.items()]
    return [Callout(Text("Warnings", "Waarschuwingen"), [Items(items)], "open")] if items else []


def _same(first: CheckResult, second: CheckResult, name: str) -> bool:
    return not differs(first.trace.number(name), second.trace.number(name))


def _value_table(results: Sequence[Result], names: Iterable[str], by_id: bool = False) -> list[Block]:
    """Of those names that any version gives a value."""
    rows, bracketed = [], False
    for name in names:
        holders = [result for result in results if isinstance(result, CheckResult) and name in result.values]
        if not holders:
            continue
        ruleset = holders[0].ruleset
        quantity, cells = ruleset.quantities[name], list[Inline]()
        for result in results:
            if isinstance(result, CheckResult) and result in holders:
                text = value_text(result.trace.shown(name), citing.notation_of(result.ruleset), quantity.unit)
                indicative = bool(is_indicative(result.evaluation, name).any())
                cells.append("(" + text + ")" if indicative else text)
                bracketed |= indicative
            else:
                cells.append(versions.NO_VALUE)
        meaning = [] if by_id else [quantity.title]
        rows.append(Row([versions.symbol(ruleset, name, by_id), *meaning, unit_label(quantity.unit), *cells]))
    lead = [Column(citing.NAME)] if by_id else [Column(citing.SYMBOL), Column(citing.MEANING)]
    columns = [*lead, Column(Text("Unit", "Eenheid")), *(Column(_heading(one, by_id), "right") for one in results)]
    tables = versions.in_parts(Table(columns, rows), len(results))
    return [*tables, *[Paragraph(_INDICATIVE, small=True)] * bracketed] if rows else []


def _result_tables(results: Sequence[Result], by_id: bool = False) -> list[Block]:
    computed = [result for result in results if isinstance(result, CheckResult)]
    holders = {name: [one for one in computed if name in one.values] for result in computed for name in result.values}
    groups = list(results[0].ruleset.groups)

    def place(name: str) -> int:
        group = holders[name][0].ruleset.quantities[name].group
        return groups.index(group) if group in groups else len(groups)

    names = sorted(holders, key=place)
    if len(computed) == 1:
        return _value_table(results, names, by_id)
    moved = [name for name in names if not all(_same(*pair, name) for pair in pairwise(holders[name]))]
    unchanged = [name for name in names if name not in moved and len(holders[name]) == len(computed)]
    partial = [name for name in names if name not in moved and name not in unchanged]
    blocks = _value_table(results, moved, by_id)
    for summary, folded in (
        (Text("Results that not every version gives", "Uitkomsten die niet elke versie geeft"), partial),
        (Text("Results that are the same", "Uitkomsten die gelijk zijn"), unchanged),
    ):
        blocks += [Folded(summary + f" ({len(folded)})", _value_table(results, folded, by_id))] * bool(folded)
    return blocks
