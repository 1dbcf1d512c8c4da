from pathlib import Path
from typing import Annotated

import typer

from codecheck.cli import options
from codecheck.cli.options import help_text
from codecheck.cli.output import json_bytes, print_bytes, print_line
from codecheck.language.text import Text

HELP = Text(
    "Run case files: designs with their expected results.", "Draai testgevallen: ontwerpen met hun verwachte uitkomst."
)
EXAMPLE = "codecheck test my-cases --rules my-rules --coverage"

Paths = Annotated[
    list[Path],
    typer.Argument(
        metavar="PATH", help=help_text("Case files, or folders of them.", "Testbestanden, of mappen daarmee.")
    ),
]
Coverage = Annotated[
    bool,
    typer.Option(
        "--coverage",
        help=help_text(
            "Also list the branches, checks and limits that no case reaches.",
            "Noem ook de takken, toetsen en grenzen die geen testgeval bereikt.",
        ),
    ),
]


def command(
    paths: Paths,
    coverage: Coverage = False,
    format: options.PlainFormat = "text",
    lang: options.Lang = "en",
    rules: options.RuleFolders = None,
) -> None:
    from codecheck.analysis.cases import run_cases
    from codecheck.analysis.coverage import unreached
    from codecheck.rules.catalogue import catalogue_of

    catalogue = catalogue_of(rules or ())
    outcomes = [outcome for path in paths for outcome in run_cases(path, catalogue)]
    failed = [outcome for outcome in outcomes if outcome.differences]
    evaluations = (outcome.result.evaluation for outcome in outcomes if outcome.result)
    gaps = unreached(evaluations, catalogue) if coverage else []
    if format == "json":
        data = {"schema": 1, "cases": [outcome.to_dict() for outcome in outcomes]}
        print_bytes(json_bytes(data | ({"unreached": [gap.to_dict() for gap in gaps]} if coverage else {})))
    else:
        for outcome in failed:
            print_line(f"{outcome.file.content.location}: {outcome.title}")
            for difference in outcome.differences:
                print_line(f"  {difference.in_(lang)}")
        for gap in gaps:
            print_line(f"{gap.location}: {gap.message.in_(lang)}")
        tally = Text("{passed} passed, {failed} failed", "{passed} geslaagd, {failed} mislukt")
        tally += Text(", {gaps} unreached", ", {gaps} niet bereikt") if coverage else ""
        print_line(tally.format(passed=len(outcomes) - len(failed), failed=len(failed), gaps=len(gaps)).in_(lang))
    raise typer.Exit(1 if failed or gaps else 0)
