"""A commented design file with nothing filled in."""

import textwrap
from collections.abc import Iterator

from codecheck.language.text import Language, Text
from codecheck.rules.input_help import description
from codecheck.rules.model import Input
from codecheck.rules.ruleset import Ruleset

_COMMENT_COLUMN = 26
_HOW = Text(
    "Give each number its unit, as in 25 m. What is left empty counts as not given. Any input can say where it comes "
    'from: {value: 25 m, from: "drawing 12"}.',
    "Geef elk getal zijn eenheid, zoals 25 m. Wat leeg blijft geldt als niet opgegeven. Elke invoer kan haar herkomst "
    'noemen: {value: 25 m, from: "tekening 12"}.',
)


def schema_file_name(ruleset: Ruleset) -> str:
    return f"{ruleset.family}.{ruleset.version}.schema.json"


def blank_design(ruleset: Ruleset, language: Language = "en") -> str:
    def comment(text: Text, indent: str = "") -> Iterator[str]:
        yield from textwrap.wrap(text.in_(language), 118, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# ")

    def entry(start: str, declared: Input) -> Iterator[str]:
        yield f"{start + declared.name + ':':<{_COMMENT_COLUMN - 1}} # {description(declared).in_(language)}".rstrip()
        yield from comment(declared.note, " " * _COMMENT_COLUMN) if declared.note else ()

    def lines_of(declared: Input) -> Iterator[str]:
        # An empty row would be a row, so a table that may be left out is commented out.
        off = "# " if declared.columns and not declared.required else ""
        yield from entry(f"  {off}", declared)
        columns = [ruleset.inputs[key] for key in declared.columns if key in ruleset.inputs_read]
        for index, column in enumerate(columns):
            yield from entry(f"  {off}  {' ' if index else '-'} ", column)
        for _ in range(declared.min_rows - 1):
            yield from (f"  {off}  {' ' if index else '-'} {column.name}:" for index, column in enumerate(columns))

    lines = [
        f"# yaml-language-server: $schema={schema_file_name(ruleset)}",
        *comment(ruleset.family_title + ": " + ruleset.title),
        *comment(_HOW),
        "",
        f"ruleset: {ruleset.id}",
        "",
        *("project:", "  name:", "  author:", "  date:"),
        "",
        "inputs:",
    ]
    inputs = [declared for declared in ruleset.inputs_read.values() if declared.table is None]
    for group in dict.fromkeys((*ruleset.groups, "")):
        if members := sorted((found for found in inputs if found.group == group), key=lambda found: found.rare):
            lines += comment(ruleset.groups[group], "  ") if group else ()
            lines += [*(line for declared in members for line in lines_of(declared)), ""]
    lines += comment(
        Text(
            "Checks that are done elsewhere, each with the reason.", "Toetsen die elders zijn gedaan, elk met de reden."
        )
    )
    lines += ["# elsewhere:", f"#   {next(iter(ruleset.checks), 'check')}: ...", ""]
    return "\n".join(lines)
