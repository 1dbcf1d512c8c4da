"""A ruleset as a book, to lay beside the printed code: every input, rule, limit and check, without a design."""

from collections.abc import Iterator, Mapping, Sequence

from codecheck.hooks.interface import Hook
from codecheck.language import tree
from codecheck.language.text import Text, join
from codecheck.language.tree import Expression
from codecheck.report import citing
from codecheck.report.citing import MEANING, NAME, SYMBOL, VALUE, capitalised, cited, notation_of, notes_of
from codecheck.report.document import (
    Block,
    Code,
    Column,
    Contents,
    Document,
    Entry,
    Facts,
    Formula,
    Inline,
    Items,
    LineBreak,
    Link,
    Math,
    Muted,
    Notation,
    Paragraph,
    Row,
    Section,
    Table,
)
from codecheck.report.listings import value_or_formula, value_text
from codecheck.report.wording import NO_BREAK, listed, unit_in_brackets, unit_label
from codecheck.rules.input_help import RELATION_SIGNS
from codecheck.rules.model import Clause, HookCall, Input, Lookup, Method, Remark, Requirement, Rule, Solve
from codecheck.rules.references import PLACEHOLDER, check_key, keys_read, limit_key
from codecheck.rules.ruleset import Ruleset

_ARGUMENTS_IN_A_SENTENCE = 5
_UNIT = Text("Unit", "Eenheid")


def rulebook_document(ruleset: Ruleset) -> Document:
    notation = notation_of(ruleset)
    rules = [key for key in ruleset.order if key in ruleset.rules]
    by_group: dict[str, list[Block]] = {group: [] for group in ruleset.groups}
    for name in rules:
        by_group.setdefault(ruleset.quantities[name].group, []).append(rule_entry(ruleset, name, notation, name))
    other = Text("Other quantities", "Overige grootheden")
    groups = [Section(ruleset.groups.get(group, other), entries) for group, entries in by_group.items() if entries]
    limits = [limit_entry(ruleset, name, notation, limit_key(name)) for name in ruleset.limits]
    checks = [check_entry(ruleset, name, notation, check_key(name)) for name in ruleset.checks]
    remarks = [remark_entry(one, notation, True) for one in ruleset.warnings.values()]
    remarks += [remark_entry(one, notation, False) for one in ruleset.notes.values()]
    conditions = [requirement_entry(one, notation) for one in ruleset.requirements.values()]
    conditions_title = Text("Conditions on the inputs", "Voorwaarden aan de invoer")
    sections = [
        Section(Text("Inputs", "Invoer"), _inputs(ruleset, notation)),
        Section(Text("Rules", "Regels"), groups),
        Section(Text("Limits of the rules", "Toepassingsgrenzen"), limits),
        Section(Text("Checks", "Toetsen"), checks),
        Section(conditions_title, conditions),
        Section(Text("Warnings and notes", "Waarschuwingen en opmerkingen"), remarks),
        Section(citing.NOT_COVERED, [Items(list(ruleset.not_covered.values()))] * bool(ruleset.not_covered)),
        Section(
            Text("About this rule book", "Over dit regelboek"),
            [*citing.legend(citing.provenances_of(ruleset)), citing.colophon(ruleset)],
        ),
    ]
    parents: list[tuple[Inline, Inline]] = [(Text("Extends", "Bouwt voort op"), join(ruleset.parents))]
    blocks = [
        *citing.cautions(ruleset),
        Paragraph(ruleset.family_summary),
        Paragraph(ruleset.summary),
        Facts(citing.sources(ruleset) + parents * bool(ruleset.parents)),
        Contents(),
        *(section for section in sections if section.blocks),
    ]
    title = Text("Rule book: ", "Regelboek: ") + ruleset.family_title
    return Document(title, blocks, citing.subtitle(ruleset), ruleset.id)


def _inputs(ruleset: Ruleset, notation: Notation) -> list[Block]:
    by_group: dict[str, list[Row]] = {group: [] for group in ruleset.groups}
    bounds = (bound for declared in ruleset.inputs_read.values() for _, bound in declared.bounds)
    required = (key for requirement in ruleset.requirements.values() for key in requirement.reads)
    shown = ruleset.upstream([*ruleset.inputs_read, *required, *keys_read(bounds)])
    for declared in ruleset.inputs.values():
        if declared.table or declared.key not in shown:
            continue
        columns = [ruleset.inputs[key] for key in declared.columns if key in shown]
        for one in (declared, *columns):
            meaning = (one.title, (LineBreak(), Muted(one.note)) if one.note else "")
            anchor = "" if one.key in ruleset.rules else one.key
            cells = [Math(tree.Name(one.key), notation), Code(one.key), meaning, *input_terms(one, ruleset, notation)]
            by_group.setdefault(declared.group, []).append(Row(cells, anchor))
    headings = (
        SYMBOL,
        NAME,
        MEANING,
        Text("Unit and range", "Eenheid en bereik"),
        Text("If left out", "Zonder opgave"),
    )
    table_columns = [Column(heading, in_terminal=heading != SYMBOL) for heading in headings]
    return [Table(table_columns, rows, ruleset.groups.get(group, "")) for group, rows in by_group.items() if rows]


def input_terms(declared: Input, ruleset: Ruleset, notation: Notation) -> tuple[Inline, Inline]:
    """What it may be, and what happens if it is left out."""
    needed = declared.required and declared.key in ruleset.inputs_read
    kinds = {"flag": Text("yes or no", "ja of nee"), "text": Text("text", "tekst"), "table": Text("table", "tabel")}
    options = join(Text(option, title.nl) for option, title in declared.options.items())
    allowed = kinds.get(declared.kind) or options or _range(declared, notation)
    if declared.default:
        favourable = Muted(Text(" (favourable)", " (gunstig)")) if declared.favourable else ""
        return allowed, (value_or_formula(declared.default.tree, notation), favourable)
    if declared.key in ruleset.rules:
        return allowed, Link(Text("by its rule", "volgens de regel"), declared.key)
    return allowed, Text("required", "verplicht") if needed else Muted(Text("optional", "optioneel"))


def _range(declared: Input, notation: Notation) -> Inline:
    ends = {sign: bound.tree for sign, bound in declared.bounds}
    low, high = ends.get(">="), ends.get("<=")
    if isinstance(low, tree.Number) and isinstance(high, tree.Number) and low.unit == high.unit:
        return value_text(low, notation, low.unit) + " … " + value_text(high, notation)
    parts = [(f"{RELATION_SIGNS[sign]}{NO_BREAK}", value_or_formula(end, notation)) for sign, end in ends.items()]
    has_unit = any(isinstance(end, tree.Number) and end.unit == declared.unit for end in ends.values())
    return listed(parts), "" if has_unit else " [" + (unit_label(declared.unit) or "–") + "]"


def _line(words: Text, expression: Expression | None, notation: Notation) -> list[Block]:
    return [Paragraph((words, Math(expression.tree, notation)), small=True)] if expression else []


def _applies(clause: Clause, notation: Notation) -> list[Block]:
    return _line(Text("Only if ", "Alleen als "), clause.applies, notation)


def _per_row(table: str | None, notation: Notation) -> list[Block]:
    each = Text("For each row of ", "Voor elke rij van ")
    return [Paragraph((each, Math(tree.Name(table), notation)), small=True)] if table else []


def _template(text: Text) -> Text:
    """A ruleset's message, with a blank where a design's value goes."""
    return Text(PLACEHOLDER.sub("…", text.en), PLACEHOLDER.sub("…", text.nl))


def _message(lead: Text, text: Text | None) -> list[Block]:
    return [Paragraph(lead + _template(text), small=True)] if text else []


def rule_entry(ruleset: Ruleset, name: str, notation: Notation, anchor: str = "", named: bool = True) -> Entry:
    """A rule as written, with all its cases. `named` adds its name and unit to the title."""
    rule, quantity = ruleset.rules[name], ruleset.quantities[name]
    blocks = [*_per_row(rule.per, notation), *_applies(rule, notation)]
    for index, case in enumerate(rule.cases):
        own = case.provenance
        differs = cited(own) != cited(rule.provenance)
        source = ("   — ", cited(own)) if differs else ""
        if case.condition:
            lead = Text("Else, if ", "Anders, als ") if index else Text("If ", "Als ")
            blocks.append(Paragraph((lead, Math(case.condition.tree, notation), ":", source), small=True))
        elif index or differs:
            blocks.append(Paragraph((Text("Otherwise:", "Anders:") if index else "", source), small=True))
        blocks += _method(case.method, rule, ruleset, notation)
        blocks += notes_of(own) if own.note != rule.provenance.note else []
    if name in ruleset.inputs:
        replaceable = Text("A design may give this value instead.", "Een ontwerp mag deze waarde zelf opgeven.")
        blocks.append(Paragraph(replaceable, small=True))
    title = (capitalised(quantity.title), Muted(("  ", Code(name), unit_in_brackets(quantity.unit))) if named else "")
    return Entry(title, [*blocks, *notes_of(rule.provenance)], cited(rule.provenance), anchor)


def search_of(solve: Solve, unknown: Inline, start: Inline, end: Inline, step: Inline = "") -> Inline:
    """How an equation is solved, as the words that lead up to it."""
    if not (solve.steps or step):
        return (
            unknown,
            Text(" is the root, between ", " is de wortel, tussen "),
            start,
            Text(" and ", " en "),
            end,
            Text(", of:", ", van:"),
        )
    scanned = Text(
        f" (scanned in {solve.steps} steps, then refined)", f" (in {solve.steps} stappen gezocht, daarna verfijnd)"
    )
    pace = (Text(" in steps of ", " in stappen van "), step) if step else scanned
    first = Text(" is the first value from ", " is de eerste waarde van ")
    return unknown, first, start, Text(" to ", " tot "), end, pace, Text(" for which:", " waarvoor geldt:")


def hook_call(hook: Hook, arguments: Mapping[str, Sequence[Inline]]) -> list[Block]:
    """Its method, and what each argument is: a few in a sentence, more in a table."""
    pairs = [(hook.arguments[name].title or Code(name), listed(parts, ", ")) for name, parts in arguments.items()]
    method = Paragraph((Text("Method ", "Methode "), Code(hook.name), ": ", hook.method), small=True)
    if len(pairs) <= _ARGUMENTS_IN_A_SENTENCE:
        return [
            method,
            Paragraph((Text("With ", "Met "), listed((name, ": ", value) for name, value in pairs)), small=True),
        ]
    columns = [Column(Text("Argument", "Argument")), Column(VALUE)]
    return [method, Table(columns, [Row(pair) for pair in pairs], compact=True)]


def _method(method: Method, rule: Rule, ruleset: Ruleset, notation: Notation) -> Iterator[Block]:
    head = tree.Name(rule.name)
    match method:
        case Lookup(key, entries):
            ranges = isinstance(entries[0][0], tree.Number)
            heading = (Math(key.tree, notation), Text(" from", " vanaf") if ranges else "")
            for start in range(0, len(entries), 8):
                keys, values = zip(*entries[start : start + 8], strict=True)
                columns = [Column(heading), *(Column(value_or_formula(one, notation)) for one in keys)]
                yield Table(
                    columns, [Row([Math(head, notation), *(value_or_formula(one, notation) for one in values)])]
                )
        case Solve(equation, start_at, end, _, step):
            bounds = [Math(part.tree, notation) for part in (start_at, end, step) if part]
            yield Paragraph(search_of(method, Math(head, notation), *bounds), small=True)
            yield Formula([equation.tree], notation)
            yield from _message(Text("Without a root: ", "Zonder oplossing: "), method.no_root)
        case HookCall(hook, arguments):
            shown = {name: [Math(p.expression.tree, notation) for p in parts] for name, parts in arguments.items()}
            yield from hook_call(hook, shown)
            if not hook.gives_value:
                results = (ruleset.quantities[f"{rule.name}.{result}"] for result in hook.results)
                rows = [Row([Math(tree.Name(one.key), notation), one.title, unit_label(one.unit)]) for one in results]
                yield Table([Column(Text("Result", "Uitkomst")), Column(MEANING), Column(_UNIT)], rows)
        case _:
            parameters = tuple(tree.Parameter(name) for name in rule.parameters)
            yield Formula([tree.Apply(rule.name, parameters) if parameters else head, method.expression.tree], notation)


def check_entry(ruleset: Ruleset, name: str, notation: Notation, anchor: str = "") -> Entry:
    check = ruleset.checks[name]
    sides = tuple(side.tree for side in (check.demand, check.resistance) if side)
    blocks = [
        *_applies(check, notation),
        Formula([check.holds.tree if check.holds else tree.Compare(("<=",), sides)], notation),
        *(line for need in check.needs for line in _line(Text("Needs ", "Vereist "), need, notation)),
    ]
    if check.otherwise == "out-of-scope":
        no_fail = Text(
            "If this is not met, the check is out of scope; it does not fail.",
            "Wordt hieraan niet voldaan, dan valt de toets buiten het toepassingsgebied.",
        )
        blocks.append(Paragraph(no_fail, small=True))
    blocks += [*_message(Text("If not met: ", "Indien niet voldaan: "), check.if_not_met), *notes_of(check.provenance)]
    return Entry((check.title, "  ", Muted(Code(name))), blocks, cited(check.provenance), anchor)


def limit_entry(ruleset: Ruleset, name: str, notation: Notation, anchor: str = "") -> Entry:
    limit = ruleset.limits[name]
    bounded: list[Inline] = [Math(tree.Name(rule), notation) for rule in limit.rules]
    bounded += [
        Link(ruleset.checks[check].title, check_key(check)) for check in limit.checks if check in ruleset.checks
    ]
    voids = Text(" Outside it there is no value.", " Daarbuiten is er geen waarde.") if limit.voids else ""
    reach = (Text("Bounds: ", "Begrenst: "), listed(bounded) or Text("the whole version", "de hele versie"), ".", voids)
    blocks = [
        *_applies(limit, notation),
        Formula([limit.holds.tree], notation),
        Paragraph(reach, small=True),
        *_message(Text("Outside it: ", "Daarbuiten: "), limit.outside),
        *notes_of(limit.provenance),
    ]
    return Entry((capitalised(limit.title), "  ", Muted(Code(name))), blocks, cited(limit.provenance), anchor)


def requirement_entry(requirement: Requirement, notation: Notation) -> Entry:
    blocks = [
        *_per_row(requirement.per, notation),
        *_applies(requirement, notation),
        Formula([requirement.holds.tree], notation),
        *_message(Text("Otherwise an input error: ", "Anders een invoerfout: "), requirement.text),
    ]
    title = (capitalised(notation.titles[requirement.at]), "  ", Muted(Code(requirement.name)))
    return Entry(title, blocks, cited(requirement.provenance))


def remark_entry(remark: Remark, notation: Notation, is_warning: bool) -> Entry:
    kind = Text("Warning", "Waarschuwing") if is_warning else Text("Note", "Opmerking")
    blocks = [*_line(Text("If ", "Als "), remark.applies, notation), Paragraph(_template(remark.text))]
    return Entry((kind, "  ", Muted(Code(remark.name))), blocks, cited(remark.provenance))
