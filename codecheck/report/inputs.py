"""A design's inputs as typed, with their origin, and the defaults that were assumed."""

from collections.abc import Collection

from codecheck.engine.working import ABSENT
from codecheck.language import tree
from codecheck.language.text import Text
from codecheck.report.chains import parts_of
from codecheck.report.citing import MEANING, NAME, SYMBOL, VALUE, capitalised
from codecheck.report.document import (
    Badge,
    Block,
    Code,
    Column,
    Entry,
    Folded,
    Inline,
    Items,
    Muted,
    Paragraph,
    Row,
    Section,
    Table,
)
from codecheck.report.listings import MAX_ROWS_LISTED, listing, row_numbers, value_or_formula, value_text
from codecheck.report.steps import Steps
from codecheck.report.wording import listed
from codecheck.rules.model import Input

MAX_TYPED_ROWS_LISTED = 200
"""Rows that stand in the design itself have no file's digest to vouch for them, so more of them are listed."""
_NAMING = (Column(SYMBOL), Column(MEANING), Column(NAME, in_terminal=False))
_ORIGIN = Text("Origin", "Herkomst")


def input_sections(steps: Steps, keys: Collection[str] | None = None, varied: Collection[str] = ()) -> list[Block]:
    """Of all inputs, or of those in `keys`. A default that follows an input in `varied` is given no value."""
    ruleset, design = steps.ruleset, steps.result.design
    groups = list(ruleset.groups)
    read = [declared for key, declared in ruleset.inputs_read.items() if keys is None or key in keys]
    read.sort(key=lambda declared: groups.index(declared.group) if declared.group in groups else len(groups))
    given = [
        *_given(steps, [declared for declared in read if declared.key in design.inputs]),
        *(_table(steps, declared) for declared in read if declared.key in design.tables),
    ]
    assumed = {assumption.input.key: assumption.rows for assumption in steps.trace.assumptions}
    accounted = {*design.inputs, *design.tables, *assumed, *ruleset.rules}
    left_out = [declared for declared in read if declared.key not in accounted and not declared.table]
    if unread := [key for key in (*design.inputs, *design.tables) if key not in ruleset.inputs_read and keys is None]:
        unused = Text("Given, but not read by this version: ", "Opgegeven, maar door deze versie niet gebruikt: ")
        names = listed(_unread(steps, key) for key in unread)
        given.append(Paragraph((unused, names, "."), small=True))
    if left_out:
        rows = [Row(_named(steps, declared), steps.prefix + declared.key) for declared in left_out]
        summary = Text("Not given: ", "Niet opgegeven: "), listed((steps.symbol(one.key) for one in left_out), ", ")
        given.append(Folded(summary, [Table([Column()] * 3, rows)]))
    moving = ruleset.downstream(varied) if varied else ()
    defaults = [_default(steps, one, assumed[one.key], one.key in moving) for one in read if one.key in assumed]
    blocks: list[Block] = [Section(Text("As given", "Zoals opgegeven"), given, numbered=keys is None)] * bool(given)
    if defaults:
        columns = [*_NAMING, Column(Text("Default", "Standaardwaarde"))]
        title = Text("Assumed, as the design does not give them", "Aangenomen, omdat het ontwerp ze niet opgeeft")
        blocks.append(Section(title, [Table(columns, defaults)], steps.prefix + "assumptions:", keys is None))
    return blocks


def _named(steps: Steps, declared: Input) -> list[Inline]:
    return [steps.symbol(declared.key), declared.title, Muted(Code(declared.key))]


def _unread(steps: Steps, key: str) -> Inline:
    given = steps.result.design.inputs.get(key)
    return Code(key), " = " + value_text(given.literal, steps.notation) if given else ""


def _given(steps: Steps, inputs: list[Input]) -> list[Block]:
    design = steps.result.design
    with_origins = any(design.inputs[declared.key].origin for declared in inputs)
    columns = [*_NAMING, Column(VALUE, "right"), *[Column(_ORIGIN)] * with_origins]
    rows = []
    for declared in inputs:
        given = design.inputs[declared.key]
        value = value_text(given.literal, steps.notation)
        cells = [*_named(steps, declared), value, given.origin or ""]
        anchor = "" if declared.key in steps.ruleset.rules else steps.prefix + declared.key
        rows.append(Row(cells[: len(columns)], anchor))
    return [Table(columns, rows)] if rows else []


def _table(steps: Steps, declared: Input) -> Entry:
    table, trace = steps.result.design.tables[declared.key], steps.trace
    filled = {name for row in table.rows for name in row}
    assumed = {assumption.input.key for assumption in trace.assumptions}
    columns = [steps.ruleset.inputs[key] for key in declared.columns]
    columns = [column for column in columns if column.name in filled or column.key in assumed]
    most = MAX_ROWS_LISTED if table.files else MAX_TYPED_ROWS_LISTED
    blocks = listing(trace, declared.key, columns, steps.notation, most)
    if not table.rows:
        blocks.append(Paragraph(Text("No rows.", "Geen rijen.")))
    elif len(table.rows) <= most and any(column.key in assumed for column in columns):
        blocks.append(Paragraph(Text("In brackets: a default.", "Tussen haakjes: een standaardwaarde."), small=True))
    origins: dict[tuple[str, str], list[int]] = {}
    for index, row in enumerate(table.rows):
        for name, cell in row.items():
            if cell.origin:
                origins.setdefault((name, cell.origin), []).append(index)
    for (name, origin), rows in origins.items():
        symbol = steps.symbol(f"{declared.key}.{name}")
        blocks.append(Paragraph((_ORIGIN, " ", symbol, ", ", row_numbers(rows), ": ", origin), small=True))
    for file in table.files:
        digest = Muted((Text(", digest ", ", controlegetal "), Code(file.digest)))
        blocks.append(Paragraph((Text("File ", "Bestand "), file.name, digest)))
        blocks += [Items(file.notes)] if file.notes else []
    names = (": ", listed((Code(column.name) for column in columns), ", ")) if columns else ""
    title = (capitalised(declared.title), "  ", Muted((Code(declared.key), names)))
    origin_line = (_ORIGIN, ": ", table.origin) if table.origin else ""
    return Entry(title, blocks, origin_line, steps.prefix + declared.key)


def _default(steps: Steps, declared: Input, rows: tuple[int, ...], moves: bool) -> Row:
    working = steps.trace.default(declared.key, rows[0] if rows else None)
    assert working
    parts = parts_of(working)
    varies = moves or len({steps.trace.number(declared.key, row) for row in rows}) > 1
    value: list[Inline] = [value_or_formula(parts[0], steps.notation)]
    if len(parts) > 1 and not varies and working.result != ABSENT:
        value += [
            " ⇒ " if isinstance(parts[0], tree.Conditional) else " = ",
            value_or_formula(parts[-1], steps.notation),
        ]
    if declared.favourable:
        value += ["  ", Badge(Text("favourable", "gunstig"), "open")]
    cells = [*_named(steps, declared), (value, Muted(" (" + row_numbers(rows) + ")") if rows else "")]
    return Row(cells, "" if declared.table else steps.prefix + declared.key)
