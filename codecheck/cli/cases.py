from pathlib import Path
from typing import Annotated, Literal

import typer

from codecheck.cli import options
from codecheck.cli.options import help_text
from codecheck.cli.output import json_bytes, print_bytes
from codecheck.language.text import Text

HELP = Text(
    "Run case files: designs with their expected results.", "Draai testgevallen: ontwerpen met hun verwachte uitkomst."
)
EXAMPLE = "codecheck test cases/"

Paths = Annotated[
    list[Path],
    typer.Argument(
        metavar="PATH...", help=help_text("Case files, or folders of them.", "Testbestanden, of mappen daarmee.")
    ),
]


def command(
    paths: Paths,
    format: Annotated[Literal["text", "json"], typer.Option()] = "text",
    lang: options.Lang = "en",
    rules: options.RuleFolders = None,
) -> None:
    from codecheck.analysis.cases import run_cases
    from codecheck.rules.catalogue import catalogue_of

    catalogue = catalogue_of(rules or ())
    outcomes = [outcome for path in paths for outcome in run_cases(path, catalogue)]
    failed = [outcome for outcome in outcomes if outcome.differences]
    if format == "json":
        print_bytes(json_bytes({"schema": 1, "cases": [outcome.to_dict() for outcome in outcomes]}))
    else:
        for outcome in failed:
            print(f"{outcome.file.content.location}: {outcome.title}")
            for difference in outcome.differences:
                print(f"  {difference.in_(lang)}")
        tally = Text("{passed} passed, {failed} failed", "{passed} geslaagd, {failed} mislukt")
        print(tally.format(passed=len(outcomes) - len(failed), failed=len(failed)).in_(lang))
    raise typer.Exit(1 if failed else 0)
