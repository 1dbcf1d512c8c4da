"""Why the results of two neighbouring versions differ: the steps, a waterfall, and the rules that caused them."""

import math
from collections.abc import Sequence

from codecheck.analysis.attribution import Movement, Step, plain_name
from codecheck.analysis.compare import Comparison, Transition
from codecheck.analysis.diff import Kind, clauses_of
from codecheck.analysis.indicative import is_indicative
from codecheck.language.errors import excerpt, refusal, suggestion
from codecheck.language.numbers import SIGNIFICANT_DIGITS, rounded
from codecheck.language.text import EMPTY, Text, join
from codecheck.language.tree import Name
from codecheck.report import citing
from codecheck.report.chart import Waterfall
from codecheck.report.diff import side_by_side
from codecheck.report.document import (
    Block,
    Code,
    Column,
    Entry,
    Figure,
    Folded,
    Inline,
    Link,
    Math,
    Muted,
    Notation,
    Paragraph,
    Row,
    Section,
    Table,
)
from codecheck.report.steps import UTILISATION
from codecheck.report.versions import symbol
from codecheck.report.wording import NO_BREAK, listed, unit_in_brackets, written
from codecheck.rules.references import check_key, limit_key

ORDER_MATTERS = Text(
    "The changed rules are swapped in one at a time, each after those that it reads; rules that cannot be swapped "
    "alone form one step. The steps add up to the difference. How it is split over them depends on this order.",
    "De gewijzigde regels zijn één voor één vervangen, elk na de regels die zij gebruikt; regels die niet los te "
    "vervangen zijn, vormen één stap. De stappen tellen op tot het verschil. De verdeling hangt af van deze volgorde.",
)
_MOST_NAMED = 4
_CHANGE = Text("Change", "Verschil")


def explained_key(comparison: Comparison, name: str | None) -> str | None:
    if name is None:
        return None
    rulesets = [result.ruleset for result in comparison.results]
    known = {check: check_key(check) for ruleset in rulesets for check in ruleset.checks}
    known |= {result: result for ruleset in rulesets for result in ruleset.results}
    if name not in known:
        unknown = Text("no version has a result or check {name}", "geen versie heeft een uitkomst of toets {name}")
        raise refusal(unknown.format(name=excerpt(name)) + suggestion(name, known))
    return known[name]


def _is_check(movement: Movement) -> bool:
    return movement.key != plain_name(movement.key)


def _leading(transition: Transition, asked: str | None) -> list[Movement]:
    """That of the governing check, or else of the most used one that moved; and the one asked for, or a key result."""
    movements = transition.movements
    rules = transition.new.ruleset.checks
    moved = filter(_is_check, movements.values())
    checks = sorted(moved, key=lambda movement: (not rules[plain_name(movement.key)].governs, -movement.after))
    failing_first = sorted((transition.new, transition.old), key=lambda result: result.verdict != "fail")
    governing = [check_key(result.governing) for result in failing_first if result.governing]
    first = [key for key in (*governing, *(movement.key for movement in checks)) if key in movements][:1]
    second = [asked] if asked else [key for key in transition.new.ruleset.key_results if key in movements][:1]
    return [movements[key] for key in dict.fromkeys((*first, *second)) if key in movements]


def _caveat(transition: Transition, movement: Movement) -> Text:
    """If either end is out of scope."""
    results, name = (transition.old, transition.new), plain_name(movement.key)
    if _is_check(movement):
        outside = any(result.checks[name].status == "out-of-scope" for result in results)
    else:
        outside = any(is_indicative(result.evaluation, name).any() for result in results)
    return Text(" (indicative)", " (indicatief)") if outside else EMPTY


def _title(transition: Transition, movement: Movement, by_id: bool = False) -> Text:
    ruleset, name, caveat = transition.new.ruleset, plain_name(movement.key), _caveat(transition, movement)
    if _is_check(movement):
        return ruleset.checks[name].title + Text(", utilisation", ", unity check") + caveat
    title = citing.capitalised(ruleset.quantities[name].title)
    return title + f" {name}" * by_id + unit_in_brackets(movement.unit) + caveat


def _figure(movement: Movement, value: float, signed: bool = False) -> Text:
    """To the last decimal of the larger end, so that the printed steps add up; a small step keeps two digits."""
    largest = max(abs(movement.before), abs(movement.after))
    smaller_by = math.floor(math.log10(largest)) - math.floor(math.log10(abs(value) or largest))
    return ("+" if signed and value > 0 else "") + written(rounded(value, max(SIGNIFICANT_DIGITS - smaller_by, 2)))


class _Names:
    """What a step swaps, as a reader knows it: a rule by its symbol, a check or a limit by its title."""

    def __init__(self, transition: Transition, prefix: str = "", by_id: bool = False) -> None:
        self.prefix, self.by_id = prefix, by_id
        self.titles: dict[str, Text] = {}
        symbols: dict[str, Text] = {}
        for ruleset in (transition.old.ruleset, transition.new.ruleset):
            notation = citing.notation_of(ruleset)
            symbols |= notation.symbols
            self.titles |= notation.titles
            self.titles |= {check_key(name): check.title for name, check in ruleset.checks.items()}
            self.titles |= {limit_key(name): limit.title for name, limit in ruleset.limits.items()}
        self.notation = Notation(symbols, {key: prefix + key for key in self.titles})

    def of(self, keys: Sequence[str]) -> Inline:
        return listed(map(self._one, keys), ", ")

    def _one(self, key: str) -> Inline:
        if self.by_id:
            return Code(plain_name(key))
        return Math(Name(key), self.notation) if key == plain_name(key) else Link(self.titles[key], self.prefix + key)

    def briefly(self, step: Step) -> Inline:
        return self.of(step.swapped[:_MOST_NAMED]), _and_more(len(step.swapped) - _MOST_NAMED)

    def in_words(self, step: Step) -> Text:
        """For a chart, which sets no symbols. The names themselves are English."""
        last = step.swapped[-1]
        return Text(plain_name(last), self.titles[last].nl) + _and_more(len(step.swapped) - 1)

    def in_full(self, step: Step) -> Inline:
        last, count = step.swapped[-1], len(step.brought)
        meaning = (
            "" if self.by_id or last != plain_name(last) else (" (", self.titles[last], " ", Muted(Code(last)), ")")
        )
        brought = (
            self.of(step.brought) if count <= _MOST_NAMED else Text(f"{count} new rules", f"{count} nieuwe regels")
        )
        return self.of(step.swapped), meaning, Muted((Text(" with ", ", samen met: "), brought)) if count else ""


def _and_more(count: int) -> Text:
    return Text(f" and {count} more", f" en nog {count}") if count > 0 else EMPTY


def _kind(transition: Transition, key: str) -> Kind:
    kinds: dict[str, Kind] = {"check": "check", "limit": "limit"}
    is_rule = key in transition.old.ruleset.rules or key in transition.new.ruleset.rules
    return kinds.get(key.rpartition(":")[0], "rule" if is_rule else "input")


def _clauses(transition: Transition, step: Step) -> Text:
    """Of the new version; for a rule, that of the case taken."""
    new, cited = transition.new, []
    for key in step.swapped:
        if clause := clauses_of(new.ruleset, _kind(transition, key)).get(plain_name(key)):
            cited.append(new.clause_of(key) if key in new.ruleset.results else clause.provenance.clause)
    return join(filter(None, dict.fromkeys(cited)), "; ")


def _step_table(transition: Transition, movement: Movement, names: _Names) -> Table:
    old, new = (one.ruleset.version if names.by_id else one.ruleset.title for one in (transition.old, transition.new))
    rows, value = [Row([old, "", "", _figure(movement, movement.before)], strong=True)], movement.before
    for step in movement.steps:
        value += step.change
        cells: list[Inline] = [
            names.in_full(step),
            Muted(_clauses(transition, step)),
            _figure(movement, step.change, signed=True),
        ]
        rows.append(Row([*cells, _figure(movement, value)]))
    rows.append(
        Row(
            [
                new,
                "",
                _figure(movement, movement.after - movement.before, signed=True),
                _figure(movement, movement.after),
            ],
            strong=True,
        )
    )
    columns = [
        Column(Text("Step", "Stap")),
        Column(Text("New clause", "Nieuw artikel")),
        Column(_CHANGE, "right"),
        Column(UTILISATION if _is_check(movement) else citing.VALUE, "right"),
    ]
    return Table(columns, rows, _title(transition, movement, names.by_id), compact=True)


def _waterfall(transition: Transition, movement: Movement, names: _Names) -> Figure:
    chart = Waterfall(
        _title(transition, movement),
        (transition.old.ruleset.title, movement.before),
        [(names.in_words(step), step.change) for step in movement.steps],
        (transition.new.ruleset.title, movement.after),
        limit=1 if _is_check(movement) else None,
    )
    return Figure(chart, _heading(transition))


def _all_steps(transition: Transition, movements: list[Movement], names: _Names) -> Table:
    ruleset, rows = transition.new.ruleset, []
    for movement in movements:
        name = plain_name(movement.key)
        label: Inline = (
            ruleset.checks[name].title
            if _is_check(movement)
            else (symbol(ruleset, name), unit_in_brackets(movement.unit))
        )
        steps = (
            (names.briefly(step), NO_BREAK, _figure(movement, step.change, signed=True)) for step in movement.steps
        )
        ends = (_figure(movement, value) for value in (movement.before, movement.after))
        rows.append(Row([(label, Muted(_caveat(transition, movement))), *ends, listed(steps)]))
    lead = UTILISATION if _is_check(movements[0]) else Text("Result", "Uitkomst")
    ends_columns = [Column(Text("Old", "Oud"), "right"), Column(Text("New", "Nieuw"), "right")]
    return Table([Column(lead), *ends_columns, Column(Text("Steps", "Stappen"))], rows)


def _causes(transition: Transition, prefix: str) -> list[Block]:
    old, new = transition.old.ruleset, transition.new.ruleset
    swapped = {key for movement in transition.movements.values() for step in movement.steps for key in step.swapped}
    entries: list[Block] = []
    for key in (key for key in new.order if key in swapped):
        kind, name = _kind(transition, key), plain_name(key)
        if all(name in clauses_of(ruleset, kind) for ruleset in (old, new)):
            entry = side_by_side(old, new, kind, name)
            entries.append(Entry(entry.title, entry.blocks, anchor=prefix + key))
    return entries


def _heading(transition: Transition) -> Text:
    heading = Text("From {old} to {new}", "Van {old} naar {new}")
    return heading.format(old=transition.old.ruleset.title, new=transition.new.ruleset.title)


def transition_section(transition: Transition, asked: str | None, prefix: str) -> Section:
    names = _Names(transition, prefix)
    blocks: list[Block] = []
    for movement in _leading(transition, asked):
        blocks += [_waterfall(transition, movement, names), _step_table(transition, movement, names)]
    if checks := list(filter(_is_check, transition.movements.values())):
        blocks.append(_all_steps(transition, checks, names))
    if results := [movement for movement in transition.movements.values() if not _is_check(movement)]:
        summary = Text("The steps of each result that moved", "De stappen van elke uitkomst die verandert")
        blocks.append(Folded(summary + f" ({len(results)})", [_all_steps(transition, results, names)]))
    if causes := _causes(transition, prefix):
        blocks.append(Section(Text("The rules that cause it", "De regels die het veroorzaken"), causes, numbered=False))
    if not transition.movements:
        unmoved = Text(
            "No figure that both versions give has moved.", "Geen enkel getal dat beide versies geven, verandert."
        )
        blocks.append(Paragraph(unmoved))
    return Section(_heading(transition), blocks)


def transition_lines(transition: Transition, asked: str | None) -> list[Block]:
    """For the terminal."""
    names = _Names(transition, by_id=True)
    return [_step_table(transition, movement, names) for movement in _leading(transition, asked)]
