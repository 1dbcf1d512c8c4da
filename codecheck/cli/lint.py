from pathlib import Path
from typing import Annotated

import typer

from codecheck.cli import options
from codecheck.cli.options import help_text
from codecheck.cli.output import json_bytes, print_bytes, print_line
from codecheck.language.text import Text

HELP = Text("Find faults in rulesets without running them.", "Zoek fouten in regelsets zonder ze uit te voeren.")
EXAMPLE = "codecheck lint my-rules"

Subject = Annotated[
    Path,
    typer.Argument(
        metavar="PATH",
        help=help_text("A folder of rulesets, or one file.", "Een map met regelsets, of één bestand."),
    ),
]


def command(
    path: Subject, format: options.PlainFormat = "text", lang: options.Lang = "en", rules: options.RuleFolders = None
) -> None:
    from codecheck.rules.lint import lint

    problems = lint(path, rules or [])
    if format == "json":
        print_bytes(json_bytes({"schema": 1, "problems": [problem.to_dict() for problem in problems]}))
    else:
        for problem in problems:
            print_line(problem.render(lang))
        print_line(Text("Problems found: ", "Gevonden problemen: ").in_(lang) + str(len(problems)))
    raise typer.Exit(1 if problems else 0)
