from pathlib import Path
from typing import Annotated

import typer

from codecheck.cli import options
from codecheck.cli.options import EXIT_STATUS, help_text
from codecheck.cli.output import Views, deliver
from codecheck.language.text import Text

HELP = Text(
    "Run a stored JSON result again, and say what no longer agrees.",
    "Reken een opgeslagen JSON-resultaat na, en meld wat niet meer klopt.",
)
EXAMPLE = "codecheck check dike.yaml -o result.json\ncodecheck verify result.json"

ResultPath = Annotated[
    Path,
    typer.Argument(
        metavar="RESULT", help=help_text("The JSON result of a check.", "Het JSON-resultaat van een toets.")
    ),
]


def command(
    result: ResultPath,
    output: options.Outputs = None,
    format: options.Format = None,
    lang: options.Lang = "en",
    rules: options.RuleFolders = None,
) -> None:
    from codecheck.analysis.verify import verify
    from codecheck.report.verify import verification_document

    found = verify(result, rules=rules or ())
    deliver(Views(found.to_dict, lambda: verification_document(found)), output, format, lang, [result])
    raise typer.Exit(EXIT_STATUS[found.verdict])
