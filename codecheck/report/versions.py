"""What the reports on one design under several versions share."""

import math
from collections.abc import Collection, Sequence
from dataclasses import replace

from codecheck.engine.result import CheckResult
from codecheck.language.text import Text
from codecheck.language.tree import Name
from codecheck.report import citing
from codecheck.report.document import Block, Code, Entry, Facts, Inline, Items, Math, Muted, Paragraph, Section, Table
from codecheck.report.inputs import input_sections
from codecheck.report.steps import Steps
from codecheck.report.wording import listed
from codecheck.rules.model import STANDINGS
from codecheck.rules.ruleset import Ruleset

MOST_SIDE_BY_SIDE = 4
NO_VALUE = Muted("–")


def distinct(rulesets: Sequence[Ruleset]) -> list[Ruleset]:
    return list({ruleset.id: ruleset for ruleset in rulesets}.values())


def subtitle(rulesets: Sequence[Ruleset]) -> Inline:
    return listed((ruleset.title for ruleset in rulesets), " · ")


def running_header(rulesets: Sequence[Ruleset]) -> Text | str:
    if len(rulesets) > MOST_SIDE_BY_SIDE:
        return f"{rulesets[0].family}, {len(rulesets)} " + Text("versions", "versies")
    return f"{rulesets[0].family}@" + ", ".join(ruleset.version for ruleset in rulesets)


def in_parts(table: Table, count: int) -> list[Block]:
    """A table whose last `count` columns are versions, cut to fit the page. A part leaves out its empty rows."""
    lead, size = len(table.columns) - count, math.ceil(count / math.ceil(count / MOST_SIDE_BY_SIDE))
    parts: list[Block] = []
    for start in range(lead, len(table.columns), size):
        own = slice(start, start + size)
        filled = (row for row in table.rows if any(cell != NO_VALUE for cell in row.cells[own]))
        if rows := [replace(row, cells=[*row.cells[:lead], *row.cells[own]]) for row in filled]:
            parts.append(Table([*table.columns[:lead], *table.columns[own]], rows))
    return parts


def standing(ruleset: Ruleset) -> Text:
    own = "" if ruleset.shipped else Text(", not a shipped ruleset", ", geen meegeleverde regelset")
    return STANDINGS[ruleset.standing] + own


def symbol(ruleset: Ruleset, name: str, by_id: bool = False) -> Inline:
    """`by_id` names it as one types it: for the terminal."""
    return name if by_id else Math(Name(name), citing.notation_of(ruleset))


def inputs_section(results: Sequence[CheckResult], varied: Collection[str] = ()) -> list[Block]:
    """Every input and default once, under the first version that reads it."""
    blocks: list[Block] = []
    shown = {key for key in varied if "." not in key}
    for index, result in enumerate(results):
        design, read = result.design, result.ruleset.inputs_read
        used = {*design.inputs, *design.tables, *(assumed.input.key for assumed in result.trace.assumptions)}
        if keys := (used & read.keys()) - shown:
            parts = input_sections(Steps(result, f"{index}:"), keys, varied)
            further = Text("Further inputs of ", "Verdere invoer van ") + result.ruleset.title
            blocks += [Section(further, parts, numbered=False)] if blocks else parts
            shown |= keys
    given = [key for result in results for key in (*result.design.inputs, *result.design.tables)]
    if unread := [key for key in dict.fromkeys(given) if key not in shown]:
        lead = Text("Given, but not used here: ", "Opgegeven, maar hier niet gebruikt: ")
        blocks.append(Paragraph((lead, listed(map(Code, unread), ", "), "."), small=True))
    return [Section(Text("Inputs", "Invoer"), blocks)] if blocks else []


def closing_sections(rulesets: Sequence[Ruleset], *blocks: Block) -> list[Block]:
    versions = distinct(rulesets)
    entries = [
        Entry(
            (ruleset.title, "  ", Muted(Code(ruleset.id))),
            [*citing.cautions(ruleset), Paragraph(ruleset.summary), Facts(citing.sources(ruleset))],
        )
        for ruleset in versions
    ]
    topics: dict[Text, list[Text]] = {}
    for ruleset in versions:
        for topic in ruleset.not_covered.values():
            topics.setdefault(topic, []).append(ruleset.title)
    items = [(topic, only_under(titles, len(versions))) for topic, titles in topics.items()]
    not_covered = [Section(Text("Not covered", "Niet getoetst"), [Items(items)], numbered=False)] * bool(items)
    return [
        Section(Text("Versions", "Versies"), [*entries, *not_covered]),
        Section(Text("About this report", "Over dit rapport"), [*blocks, citing.colophon(*versions)]),
    ]


def only_under(titles: Sequence[Text], versions: int) -> Inline:
    """Nothing where it holds under all versions."""
    return "" if len(titles) >= versions else Muted((" [", listed(titles), "]"))
