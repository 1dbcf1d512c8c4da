"""What changed between two versions: an overview, and the old and the new text side by side."""

from collections import Counter
from dataclasses import replace

from codecheck.analysis.diff import LISTED, Change, Diff, How, Kind
from codecheck.language.text import Text, join
from codecheck.language.tree import Name
from codecheck.report import citing, rulebook
from codecheck.report.citing import capitalised, notation_of
from codecheck.report.document import (
    Block,
    Code,
    Column,
    Contents,
    Document,
    Entry,
    Folded,
    Inline,
    Items,
    Link,
    Math,
    Muted,
    Paragraph,
    Row,
    Section,
    Stack,
    Strong,
    Table,
)
from codecheck.report.wording import listed
from codecheck.rules.ruleset import Ruleset

_HOW: dict[How, Text] = {
    "changed": Text("changed", "gewijzigd"),
    "added": Text("added", "toegevoegd"),
    "removed": Text("removed", "vervallen"),
    "reworded": Text("reworded", "anders geschreven"),
    "recited": Text("other clause or note", "ander artikel of andere opmerking"),
}
_KINDS: dict[Kind, Text] = {
    "rule": Text("rule", "regel"),
    "check": Text("check", "toets"),
    "limit": Text("limit", "grens"),
    "input": Text("required input", "verplichte invoer"),
    "requirement": Text("condition on the inputs", "voorwaarde aan de invoer"),
    "warning": Text("warning", "waarschuwing"),
    "note": Text("note", "opmerking"),
}
_REWORDED = Text(
    "These are written differently, and algebra shows that they compute the same.",
    "Deze zijn anders geschreven, en met algebra is aangetoond dat zij hetzelfde berekenen.",
)
_UNDECIDED = Text(
    "The two may be equivalent: that could not be decided in the time allowed.",
    "De twee kunnen gelijkwaardig zijn: dat was binnen de beschikbare tijd niet vast te stellen.",
)
_NOTHING = Text(
    "No rule, check, limit or required input differs.",
    "Geen enkele regel, toets, grens of verplichte invoer verschilt.",
)


def diff_document(diff: Diff) -> Document:
    sections = [
        Section(capitalised(_HOW[how]), [*[Paragraph(_REWORDED)] * (how == "reworded"), *entries])
        for how in _HOW
        if how in LISTED and (entries := [_entry(diff, change) for change in _main(diff) if change.how == how])
    ]
    provenances = [*citing.provenances_of(diff.old), *citing.provenances_of(diff.new)]
    closing = [*citing.legend(provenances), citing.colophon(diff.old, diff.new)]
    blocks = [
        _tally(diff),
        _versions(diff),
        *[Contents()] * (len(sections) > 1),
        *[Section(Text("Overview", "Overzicht"), [_overview(diff)])] * bool(sections),
        *sections,
        *_other_changes(diff),
        Section(Text("About this report", "Over dit rapport"), closing),
    ]
    return _titled(diff, blocks)


def diff_summary(diff: Diff) -> Document:
    """For the terminal: of what is only added or removed, no more than its line in the overview."""
    both = [_entry(diff, change, brief=True) for change in _main(diff) if change.how in ("changed", "reworded")]
    return _titled(diff, [*both, *[_overview(diff, brief=True)] * bool(_main(diff)), _tally(diff)])


def _titled(diff: Diff, blocks: list[Block]) -> Document:
    title = Text("Changes in the rules: ", "Wijzigingen in de regels: ") + diff.new.family_title
    header = f"{diff.old.id} → {diff.new.version}"
    return Document(title, blocks, (diff.old.title, " → ", diff.new.title, " · ", Code(diff.new.family)), header)


def _main(diff: Diff) -> list[Change]:
    changes = [change for change in diff.changes if change.how in LISTED and not change.is_remark]
    return sorted(changes, key=lambda change: list(_HOW).index(change.how))


def _tally(diff: Diff) -> Paragraph:
    counts = Counter(change.how for change in _main(diff))
    said = join(f"{count} " + _HOW[how] for how, count in counts.items()) + "."
    return Paragraph(Strong(said if counts else _NOTHING))


def _versions(diff: Diff) -> Table:
    def column(ruleset: Ruleset) -> Stack:
        facts = (Paragraph((Muted((label, ": ")), value), small=True) for label, value in citing.sources(ruleset))
        return Stack([Paragraph(ruleset.summary), *facts, *citing.cautions(ruleset)])

    return Table(_old_and_new(diff.old, diff.new), [Row([column(diff.old), column(diff.new)])])


def _old_and_new(old: Ruleset, new: Ruleset) -> list[Column]:
    return [Column((Text("Old: ", "Oud: "), old.title)), Column((Text("New: ", "Nieuw: "), new.title))]


def _holder(diff: Diff, change: Change) -> Ruleset:
    return diff.old if change.how == "removed" else diff.new


def _anchor(change: Change) -> str:
    return change.name if change.kind == "rule" else f"{change.kind}:{change.name}"


def _meaning(ruleset: Ruleset, change: Change) -> Inline:
    if change.kind in ("rule", "input"):
        return ruleset.quantities[change.name].title
    if change.kind in ("check", "limit"):
        return (ruleset.checks if change.kind == "check" else ruleset.limits)[change.name].title
    return ""


def _reached(diff: Diff, change: Change, by_id: bool) -> Inline:
    """A report names several checks only in the entry itself."""
    checks = _holder(diff, change).checks
    if len(change.reaches) == len(checks) > 1:
        return Text("all checks", "alle toetsen")
    if by_id:
        return ", ".join(change.reaches)
    if (count := len(change.reaches)) > 1:
        return Text(f"{count} of the {len(checks)} checks", f"{count} van de {len(checks)} toetsen")
    return [checks[name].title for name in change.reaches]


def _overview(diff: Diff, brief: bool = False) -> Table:
    headings = [citing.NAME, citing.MEANING, Text("Change", "Wijziging"), Text("Reaches", "Werkt door in")]
    rows = []
    for change in _main(diff):
        how = _KINDS[change.kind] + ", " + _HOW[change.how]
        meaning = _meaning(_holder(diff, change), change)
        name = Link(Code(change.name), _anchor(change))
        rows.append(Row([name, meaning, how, _reached(diff, change, brief)]))
    return Table([Column(heading) for heading in headings], rows)


def _as_written(ruleset: Ruleset, kind: Kind, name: str) -> Entry:
    notation = notation_of(ruleset)
    match kind:
        case "rule":
            return rulebook.rule_entry(ruleset, name, notation)
        case "check":
            return rulebook.check_entry(ruleset, name, notation)
        case "limit":
            return rulebook.limit_entry(ruleset, name, notation)
        case "requirement":
            return rulebook.requirement_entry(ruleset.requirements[name], notation)
        case "warning":
            return rulebook.remark_entry(ruleset.warnings[name], notation, is_warning=True)
        case "note":
            return rulebook.remark_entry(ruleset.notes[name], notation, is_warning=False)
    declared = ruleset.inputs[name]
    allowed, left_out = rulebook.input_terms(declared, ruleset, notation)
    terms = Paragraph((Math(Name(name), notation), " ", allowed, "; ", left_out))
    return Entry((capitalised(declared.title), "  ", Muted(Code(name))), [terms])


def side_by_side(old: Ruleset, new: Ruleset, kind: Kind, name: str, brief: bool = False) -> Entry:
    """Both formulas, each under its clause. `brief` leaves out the notes."""
    entries = [_as_written(_without_notes(one, name) if brief else one, kind, name) for one in (old, new)]
    cells = [Stack([*[Paragraph(one.reference, small=True)] * bool(one.reference), *one.blocks]) for one in entries]
    return Entry(entries[1].title, [Table(_old_and_new(old, new), [Row(cells)])])


def _without_notes(ruleset: Ruleset, name: str) -> Ruleset:
    if (rule := ruleset.rules.get(name)) is None:
        return ruleset
    cases = tuple(replace(case, provenance=replace(case.provenance, note=None)) for case in rule.cases)
    bare = replace(rule, cases=cases, provenance=replace(rule.provenance, note=None))
    return replace(ruleset, rules={**ruleset.rules, name: bare})


def _entry(diff: Diff, change: Change, brief: bool = False) -> Entry:
    if change.how in ("added", "removed"):
        entry = _as_written(_holder(diff, change), change.kind, change.name)
    else:
        entry = side_by_side(diff.old, diff.new, change.kind, change.name, brief)
    blocks = [*entry.blocks, *[Paragraph(_UNDECIDED, small=True)] * change.undecided]
    if change.kind in ("rule", "limit", "input") and change.how != "recited" and not brief:
        checks = _holder(diff, change).checks
        reached = listed(checks[name].title for name in change.reaches) or Text("no check", "geen enkele toets")
        blocks.insert(0, Paragraph((Text("Reaches: ", "Werkt door in: "), reached, "."), small=True))
    return replace(entry, blocks=blocks, anchor=_anchor(change))


def _other_changes(diff: Diff) -> list[Block]:
    """What moves no figure and no status."""
    blocks: list[Block] = []
    if recited := [change for change in diff.changes if change.how == "recited"]:
        summary = Text("Only another clause or note", "Alleen een ander artikel of een andere opmerking")
        entries = [_entry(diff, change) for change in recited]
        blocks.append(Folded(summary + f" ({len(recited)})", entries))
    for how in _HOW:
        if remarks := [change for change in diff.changes if change.is_remark and change.how == how != "recited"]:
            lead = Text("Warnings and notes, ", "Waarschuwingen en opmerkingen, ") + _HOW[how]
            blocks.append(Folded(lead + f" ({len(remarks)})", [_entry(diff, one) for one in remarks]))
    for lead, having, lacking in (
        (
            Text("Not covered by the new version only:", "Alleen door de nieuwe versie niet getoetst:"),
            diff.new,
            diff.old,
        ),
        (Text("Not covered by the old version only:", "Alleen door de oude versie niet getoetst:"), diff.old, diff.new),
    ):
        if topics := [text for name, text in having.not_covered.items() if name not in lacking.not_covered]:
            blocks += [Paragraph(lead), Items(topics)]
    return [Section(Text("Other differences", "Overige verschillen"), blocks)] if blocks else []
