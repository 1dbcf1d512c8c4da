"""The documents of one check: the report, its summary for the terminal, and the derivation of one figure."""

from typing import Literal

from codecheck.engine.result import CheckResult
from codecheck.language.errors import excerpt, refusal, suggestion
from codecheck.language.text import Text, join
from codecheck.report import citing, overview
from codecheck.report.document import (
    Block,
    Column,
    Contents,
    Document,
    Facts,
    Inline,
    Muted,
    PageBreak,
    Paragraph,
    Row,
    Section,
    Strong,
    Table,
    TitleBlock,
)
from codecheck.report.figures import figure_of
from codecheck.report.inputs import input_sections
from codecheck.report.listings import MAX_COLUMNS, MAX_ROWS_LISTED, listing
from codecheck.report.steps import MAX_ROWS_WORKED, Steps
from codecheck.report.wording import NO_BREAK, listed
from codecheck.rules.model import Quantity
from codecheck.rules.references import check_key, limit_key

Detail = Literal["full", "summary"]
_PROJECT_FIELDS = ("name", "author", "date")
_READING = Text(
    "Inputs are printed as typed. Results are printed rounded and carried on unrounded; a formula with its numbers "
    "filled in has as many digits as it takes to give the printed result. A number in square brackets after a symbol "
    "is the row of its table.",
    "De invoer staat er zoals zij is ingetypt. Uitkomsten zijn afgerond afgedrukt, maar er is onafgerond mee "
    "doorgerekend; een ingevulde formule heeft zoveel cijfers als nodig zijn om de afgedrukte uitkomst te geven. Een "
    "getal tussen rechte haken achter een symbool is de rij van zijn tabel.",
)


def check_document(result: CheckResult, detail: Detail = "full") -> Document:
    ruleset = result.ruleset
    blocks = first_page(result)
    if detail == "full":
        blocks += [PageBreak(), Contents(), *calculation(result), _closing(result)]
    else:
        blocks += [citing.colophon(ruleset), PageBreak()]
    return Document(ruleset.family_title, blocks, citing.subtitle(ruleset), ruleset.id)


def title_blocks(result: CheckResult) -> list[Block]:
    project = result.design.project
    name = project.get("name") or result.design.title or ""
    others: list[tuple[Inline, Inline]] = [item for item in project.items() if item[0] not in _PROJECT_FIELDS]
    return [TitleBlock(name, project.get("author", ""), project.get("date", "")), *[Facts(others)] * bool(others)]


def first_page(result: CheckResult) -> list[Block]:
    ruleset = result.ruleset
    blocks = [
        *title_blocks(result),
        overview.verdict_banner(result),
        *citing.cautions(ruleset),
        *overview.check_table(result),
        *overview.reasons(result),
        *overview.warnings(result),
        *overview.key_results(result),
    ]
    if ruleset.not_covered:
        topics = join((f"•{NO_BREAK}" + topic for topic in ruleset.not_covered.values()), "  ")
        blocks.append(Section(citing.NOT_COVERED, [Paragraph(topics)], numbered=False))
    about = [Facts(citing.sources(ruleset))]
    return [*blocks, Section(citing.RULESET + ": " + ruleset.title, about, numbered=False)]


def calculation(result: CheckResult) -> list[Block]:
    """The sections that work a design out: inputs, rules, limits, checks and notes."""
    steps, ruleset = Steps(result), result.ruleset
    rules = [key for key in ruleset.order if key in ruleset.rules]
    used = {*(ruleset.quantities[name].group for name in rules), *(one.group for one in ruleset.figures.values())}
    groups = [
        Section(ruleset.groups.get(group) or Text("Other quantities", "Overige grootheden"), blocks)
        for group in (*ruleset.groups, *sorted(used - ruleset.groups.keys()))
        if (blocks := _group(steps, group, [name for name in rules if ruleset.quantities[name].group == group]))
    ]
    notes = [overview.notice_items(result.notes)] * bool(result.notes)
    sections = [
        Section(Text("Inputs", "Invoer"), input_sections(steps)),
        Section(Text("Calculation", "Berekening"), groups[0].blocks if used == {""} and groups else groups),
        Section(Text("Limits of the rules", "Toepassingsgrenzen"), [steps.limit(name) for name in ruleset.limits]),
        Section(Text("Checks", "Toetsen"), [steps.check(name) for name in ruleset.checks]),
        Section(Text("Notes", "Opmerkingen"), notes),
    ]
    return [section for section in sections if section.blocks]


def _group(steps: Steps, group: str, names: list[str]) -> list[Block]:
    skipped = {name: why for name in names if (why := steps.why_skipped(name))}
    shown = [name for name in names if name not in skipped]
    blocks = _worked_out(steps, shown)
    figures = (figure_of(one, steps.trace) for one in steps.ruleset.figures.values() if one.group == group)
    blocks += filter(None, figures)
    return [*blocks, _without_value(steps, skipped)] if skipped else blocks


def _without_value(steps: Steps, reasons: dict[str, Inline]) -> Table:
    """One row a reason."""
    rows: list[Row] = []
    for reason in reasons.values():
        if all(row.cells[1] != reason for row in rows):
            names = [name for name, other in reasons.items() if other == reason]
            meanings = ((steps.symbol(name), " ", Muted(steps.ruleset.quantities[name].title)) for name in names)
            first, *others = (steps.prefix + name for name in names)
            rows.append(Row([listed(meanings), reason], first, aliases=others))
    return Table([Column(Text("No value", "Geen waarde")), Column(Text("Reason", "Reden"))], rows)


def _worked_out(steps: Steps, keys: list[str]) -> list[Block]:
    """After the last of its rules, a table that is too long to work out row by row is listed."""
    ruleset = steps.ruleset
    tables = {key: ruleset.rules[key].per for key in keys if key in ruleset.rules}
    last = {table: key for key, table in tables.items()}
    steps.listed_later = {
        table
        for table in last
        if table and table in keys and MAX_ROWS_WORKED < steps.trace.rows(table) <= MAX_ROWS_LISTED
    }
    blocks: list[Block] = []
    for key in keys:
        blocks.append(steps.entry(key))
        if (table := tables.get(key)) and last[table] == key and steps.trace.rows(table) > MAX_ROWS_WORKED:
            columns = [ruleset.quantities[name] for name, per in tables.items() if per == table]
            if steps.trace.rows(table) <= MAX_ROWS_LISTED:
                room = None if table in steps.listed_later else max(MAX_COLUMNS - len(columns), 0)
                columns = _own_columns(steps, table)[:room] + columns
            blocks += listing(steps.trace, table, columns, steps.notation)
    return blocks


def _own_columns(steps: Steps, table: str) -> list[Quantity]:
    """Those of an input or a hook that have a value: they tell the rows apart."""
    columns = (column for key, column in steps.ruleset.quantities.items() if key.startswith(f"{table}."))
    return [column for column in columns if column.table and not steps.trace.evaluation.value(column.key).unknown.all()]


def _closing(result: CheckResult) -> Section:
    blocks = [
        Paragraph((Strong(result.ruleset.title + ". "), result.ruleset.summary)),
        Paragraph(result.ruleset.family_summary),
        Paragraph(_READING),
        *citing.legend(citing.provenances_of(result.ruleset)),
        citing.colophon(result.ruleset),
    ]
    return Section(Text("About this report", "Over dit rapport"), blocks)


def check_summary(result: CheckResult) -> Document:
    ruleset = result.ruleset
    blocks = [
        *citing.cautions(ruleset),
        *overview.key_results(result),
        *overview.check_table(result, by_id=True),
        *overview.reasons(result, by_id=True),
        *overview.warnings(result),
        overview.verdict_banner(result),
    ]
    name = result.design.project.get("name") or result.design.title
    return Document(name or ruleset.family_title, blocks, citing.subtitle(ruleset), ruleset.id)


def explain_document(result: CheckResult, name: str) -> Document:
    """A quantity, check or limit; then each step that it rests on, down to the inputs."""
    ruleset, steps = result.ruleset, Steps(result)
    known = [key.rpartition(":")[2] for key in ruleset.order]
    key = next((key for key in (name, check_key(name), limit_key(name)) if key in ruleset.order), None)
    if key is None:
        unknown = Text("{id} has no quantity or check {name}", "{id} heeft geen grootheid of toets {name}")
        raise refusal(unknown.format(id=ruleset.id, name=excerpt(name)) + suggestion(name, known))
    path = steps.path([key])
    worked = [step for step in reversed(ruleset.order) if step in path and (":" in step or step in ruleset.rules)]
    blocks = [*_worked_out(steps, worked), *input_sections(steps, path)]
    title = Text("Derivation of ", "Afleiding van ") + name
    return Document(title, blocks, citing.subtitle(ruleset), ruleset.id)
