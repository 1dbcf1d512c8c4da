"""The documents of a batch: its summary for the terminal, and the report with every row and the worst worked out."""

from collections.abc import Sequence

from codecheck.analysis.batch.summary import Judgement, Line, Summary, Tally
from codecheck.designs.sheets import Heading
from codecheck.language.text import Text, join
from codecheck.report import citing, overview, versions
from codecheck.report.batch_columns import BADGES
from codecheck.report.check import Detail, calculation
from codecheck.report.document import (
    Banner,
    Bar,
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
    TitleBlock,
)
from codecheck.report.listings import ROW, value_text
from codecheck.report.steps import ELSEWHERE, UTILISATION
from codecheck.rules.ruleset import Ruleset

ROWS_IN_TERMINAL = 20
ROWS_IN_REPORT = 2000
VERSIONS_IN_A_TABLE = 3
COLUMNS_IN_A_TABLE = 6
LONGEST_CELL = 60

_WORST = "worst-row"
_COUNTED = ("fail", "out-of-scope", "not-checked", "pass", "not-applicable")


def batch_summary(summary: Summary) -> Document:
    lines = summary.lines[:ROWS_IN_TERMINAL]
    blocks: list[Block] = [*_row_tables(summary, lines, by_id=True), *_findings(summary, by_id=True), _banner(summary)]
    design = summary.batch.design
    return _document(summary, design.project.get("name") or design.title, blocks)


def batch_document(summary: Summary, detail: Detail = "full") -> Document:
    batch, project = summary.batch, summary.batch.design.project
    name = project.get("name") or batch.design.title or ""
    blocks: list[Block] = [TitleBlock(name, project.get("author", ""), project.get("date", "")), _banner(summary)]
    blocks += [*_findings(summary, by_id=False), *_errors(summary)]
    if detail == "full":
        rows = Section(Text("All rows", "Alle rijen"), _row_tables(summary, summary.lines, by_id=False))
        cells = Section(Text("Inputs by row", "Invoer per rij"), _cell_tables(summary))
        blocks += [PageBreak(), Contents(), rows, cells, *_worst_row(summary)]
    return _document(summary, None, [*blocks, *versions.closing_sections(batch.rulesets, *_table_file(summary))])


def _document(summary: Summary, title: str | None, blocks: list[Block]) -> Document:
    rulesets = summary.batch.rulesets
    subtitle = citing.subtitle(rulesets[0]) if len(rulesets) == 1 else versions.subtitle(rulesets)
    return Document(title or rulesets[0].family_title, blocks, subtitle, versions.running_header(rulesets))


def _rows(count: int) -> Text:
    return Text("1 row", "1 rij") if count == 1 else Text(f"{count} rows", f"{count} rijen")


def tally_of(tally: Tally) -> Text:
    return join(BADGES[verdict].label + f": {count}" for verdict, count in tally.verdicts.items() if count)


def _banner(summary: Summary) -> Banner:
    badge, several = BADGES[summary.verdict], len(summary.tallies) > 1
    detail: list[Inline] = [_rows(summary.rows), ". "]
    for tally in summary.tallies:
        counts = tally_of(tally)
        detail.append(tally.ruleset.title + " — " + counts + ". " if several else citing.capitalised(counts) + ". ")
    if worst := summary.worst:
        detail += [Text("Worst: ", "Maatgevend: "), Link(Text(f"row {worst.row}", f"rij {worst.row}"), _WORST), "."]
    return Banner(Text("Verdict: ", "Oordeel: ") + badge.label, badge.tone, detail)


def remarks_on_columns(summary: Summary) -> list[Text]:
    unused = Text("Unused columns, carried through: ", "Niet gebruikte kolommen, wel overgenomen: ")
    idle = Text("Inputs that these rules do not read: ", "Invoer die deze regels niet lezen: ")
    headings = ((unused, [one.text for one in summary.batch.layout.unused]), (idle, summary.batch.idle_columns()))
    return [lead + ", ".join(names) + "." for lead, names in headings if names]


def _findings(summary: Summary, by_id: bool) -> list[Block]:
    blocks: list[Block] = []
    for tally in summary.tallies:
        own = [
            *citing.cautions(tally.ruleset),
            _check_table(tally, by_id),
            *_reasons(summary, tally, by_id),
            *_warnings(tally),
        ]
        blocks += [Section(tally.ruleset.title, own, numbered=False)] if len(summary.tallies) > 1 else own
    if len(summary.tallies) > 1:
        blocks.append(_turns(summary))
    notes = summary.batch.source.file.notes if summary.batch.source.file and by_id else ()
    return [*blocks, *(Paragraph(remark) for remark in (*remarks_on_columns(summary), *notes))]


def _check_table(tally: Tally, by_id: bool) -> Table:
    statuses = [status for status in _COUNTED if any(counts[status] for counts in tally.statuses.values())]
    columns = [Column(Text("Check", "Toets"))]
    columns += (Column(citing.capitalised(BADGES[status].label), "right") for status in statuses)
    columns += [Column(Text("Highest utilisation", "Hoogste unity check"), "right"), Column(ROW, "right")]
    rows = []
    for name, check in tally.ruleset.checks.items():
        counts = [str(tally.statuses[name][status] or "") for status in statuses]
        highest: list[Inline] = ["", ""]
        if name in tally.highest:
            ratio, row, status = tally.highest[name]
            highest = [Bar(ratio, BADGES[status].tone, status == "out-of-scope"), str(row)]
        rows.append(Row([name if by_id else check.title, *counts, *highest]))
    return Table(columns, rows)


def _reasons(summary: Summary, tally: Tally, by_id: bool) -> list[Block]:
    def title(name: str) -> Text | str:
        return name if by_id else tally.ruleset.checks[name].title

    shared: dict[tuple[str, int, Text], list[Text | str]] = {}
    for name, status, row, reason in tally.reasons():
        shared.setdefault((status, row, reason), []).append(title(name))
    lines: list[Inline] = [
        (Strong(join(titles, "; ")), ": ", BADGES[status].label, _first_in(row), reason)
        for (status, row, reason), titles in shared.items()
    ]
    for name, stated in summary.batch.design.elsewhere.items():
        if name in tally.ruleset.checks:
            lines.append((Strong(title(name)), ". ", ELSEWHERE, "“", stated, "”."))
    return [Items(lines)] if lines else []


def _first_in(row: int) -> Text:
    return Text(f", first in row {row}. ", f", het eerst in rij {row}. ")


def _warnings(tally: Tally) -> list[Block]:
    lines: list[Inline] = []
    for notice, row, count in tally.warnings():
        alone = Text(f"Row {row}. ", f"Rij {row}. ") if count else Text(f"As in row {row}. ", f"Zoals in rij {row}. ")
        lines.append((Strong(_rows(count) + _first_in(row) if count and count > 1 else alone), notice.text))
    return [Callout(Text("Warnings", "Waarschuwingen"), [Items(lines)], "open")] if lines else []


def _turns(summary: Summary) -> Section:
    count = Text("The verdict turns in {turned} of {rows}.", "Het oordeel slaat om in {turned} van {rows}.")
    blocks: list[Block] = [Paragraph(count.format(turned=summary.turned_rows, rows=_rows(summary.rows)))]
    rows = [Row([BADGES[old], one.title, BADGES[new], str(turned)]) for one, old, new, turned in summary.turns()]
    headings = (summary.batch.rulesets[0].title, Text("Under", "Volgens"), Text("Becomes", "Wordt"))
    if rows:
        blocks.append(Table([*map(Column, headings), Column(Text("Rows", "Rijen"), "right")], rows, compact=True))
    return Section(Text("Verdicts that turn", "Oordelen die omslaan"), blocks, numbered=False)


def _errors(summary: Summary) -> list[Block]:
    lines: list[Inline] = [citing.capitalised(error.as_problem().message) for error in summary.errors]
    if more := summary.bad_rows - len({error.row for error in summary.errors}):
        lines.append(Text("And {rows} more.", "En nog {rows}.").format(rows=_rows(more)))
    title = Text("Rows that could not be checked", "Rijen die niet getoetst konden worden")
    return [Callout(title, [Items(lines)], "bad")] if lines else []


def _name_column(summary: Summary) -> list[Heading]:
    return list(filter(None, [summary.batch.layout.name_column]))


def _cells(line: Line, headings: Sequence[Heading]) -> list[Inline]:
    texts = (line.cells[heading.index] for heading in headings)
    return [str(line.row), *(text if len(text) <= LONGEST_CELL else text[:LONGEST_CELL] + "…" for text in texts)]


def _in_order(summary: Summary, lines: Sequence[Line]) -> tuple[Sequence[Line], Inline]:
    """With the caption that says so if they are not all."""
    if len(lines) == summary.rows:
        return sorted(lines, key=lambda line: line.row), ""
    some = Text(
        "The {count} worst of {rows} rows. CSV, xlsx and JSON have them all.",
        "De {count} ongunstigste van {rows} rijen. CSV, xlsx en JSON bevatten ze alle.",
    )
    return lines, some.format(count=len(lines), rows=summary.rows)


def _row_tables(summary: Summary, listed: Sequence[Line], by_id: bool) -> list[Block]:
    starts = range(0, len(summary.tallies), VERSIONS_IN_A_TABLE)
    tables = [_row_table(summary, listed, slice(start, start + VERSIONS_IN_A_TABLE), by_id) for start in starts]
    indicative = any(one.status == "out-of-scope" for line in listed for one in line.judgements)
    return [*tables, *[overview.IN_BRACKETS] * indicative]


def _row_table(summary: Summary, listed: Sequence[Line], shown: slice, by_id: bool) -> Table:
    rulesets, names, alone = summary.batch.rulesets[shown], _name_column(summary), len(summary.tallies) == 1
    columns = [Column(ROW, "right"), *(Column(heading.text) for heading in names)]
    if alone:
        columns += [
            Column(Text("Governing", "Maatgevend")),
            Column(UTILISATION, "right"),
            Column(Text("Verdict", "Oordeel")),
        ]
    else:
        columns += (
            column for one in rulesets for column in (Column(one.version if by_id else one.title), Column("", "right"))
        )
    lines, caption = _in_order(summary, listed)
    worst, rows = summary.worst, []
    for line in lines:
        judged = [_judged(one, ruleset, by_id) for one, ruleset in zip(line.judgements[shown], rulesets, strict=True)]
        cells = judged[0] if alone else [cell for _, bar, badge in judged for cell in (badge, bar)]
        rows.append(Row([*_cells(line, names), *cells], strong=bool(worst and worst.row == line.row)))
    return Table(columns, rows, caption)


def _judged(judgement: Judgement, ruleset: Ruleset, by_id: bool) -> list[Inline]:
    badge, name, ratio = BADGES[judgement.verdict], judgement.check, judgement.utilisation
    title = "" if name is None else name if by_id else ruleset.checks[name].title
    tone, indicative = BADGES[judgement.status].tone, judgement.status == "out-of-scope"
    return [title, "" if ratio is None else Bar(ratio, tone, indicative), badge]


def _cell_tables(summary: Summary) -> list[Block]:
    names, (lines, caption) = _name_column(summary), _in_order(summary, summary.lines)
    headings = [heading for heading in summary.batch.layout.headings if heading not in names]
    numeric = {target.heading for target in summary.batch.layout.targets if target.declared.kind == "number"}
    shared = Text(
        "As typed. An empty cell, and each input without a column, has the design's value.",
        "Zoals ingetypt. Een lege cel, en alle invoer zonder kolom, heeft de waarde van het ontwerp.",
    )
    blocks: list[Block] = [Paragraph(shared)]
    for start in range(0, len(headings), COLUMNS_IN_A_TABLE):
        shown = [*names, *headings[start : start + COLUMNS_IN_A_TABLE]]
        columns = [Column(ROW, "right"), *(Column(one.text, "right" if one in numeric else "left") for one in shown)]
        blocks.append(Table(columns, [Row(_cells(line, shown)) for line in lines], caption, compact=len(shown) < 5))
    return [*blocks, *_replaced_in_worst_row(summary)]


def _replaced_in_worst_row(summary: Summary) -> list[Block]:
    """The design's own values of the inputs that have a column: the row that is worked out may not show them."""
    design, pairs = summary.batch.design, list[tuple[Inline, Inline]]()
    notation = citing.notation_of(summary.batch.rulesets[0])
    for target in summary.batch.layout.targets:
        table = design.tables.get(target.declared.table or target.declared.key)
        if target.declared.kind == "table" and table and table.files:
            pairs.append((Code(target.name), ", ".join(file.name for file in table.files)))
        elif target.row is None or (table and target.row < len(table.rows)):
            given = design.given(target.declared.key, target.row)
            pairs += [(Code(target.name), value_text(given.literal, notation))] if given else []
    return [Paragraph(Text("The design's values:", "De waarden van het ontwerp:")), Facts(pairs)] if pairs else []


def _worst_row(summary: Summary) -> list[Block]:
    if not (worst := summary.worst):
        return []
    result, line = worst.result, next((line for line in summary.lines if line.row == worst.row), None)
    name = "".join(
        f" ({line.cells[one.index][:LONGEST_CELL]})" for one in _name_column(summary) if line and line.cells[one.index]
    )
    title = Text(f"The worst row: {worst.row}", f"De maatgevende rij: {worst.row}") + name
    blocks: list[Block] = [
        Paragraph(citing.subtitle(result.ruleset)),
        overview.verdict_banner(result),
        *overview.check_table(result),
        *overview.reasons(result),
        *overview.warnings(result),
        *overview.key_results(result),
        *calculation(result),
        *citing.legend(citing.provenances_of(result.ruleset)),
    ]
    return [PageBreak(), Section(title, blocks, _WORST)]


def _table_file(summary: Summary) -> list[Block]:
    if not (file := summary.batch.source.file):
        return []
    digest = Muted((Text(", digest ", ", controlegetal "), Code(file.digest)))
    return [Paragraph((Text("Rows from ", "Rijen uit "), file.name, digest, ". ", join(file.notes, " ")))]
