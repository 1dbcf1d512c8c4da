from typing import Annotated

import typer

from codecheck.cli import options
from codecheck.cli.options import help_text
from codecheck.cli.output import Views, deliver
from codecheck.language.text import Text

HELP = Text(
    "Check a design under several versions, and show why the results differ.",
    "Toets een ontwerp aan meerdere versies, en toon waarom de uitkomsten verschillen.",
)
EXAMPLE = """codecheck compare dike.yaml cur166-2012 ppl-2020 --explain delta_F
codecheck compare dike.yaml -o comparison.pdf"""

Rulesets = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="RULESET",
        help=help_text(
            "The versions, old to new. Without any, all of the design's family.",
            "De versies, van oud naar nieuw. Zonder opgave alle versies van de familie van het ontwerp.",
        ),
    ),
]
AsOptions = Annotated[list[str] | None, typer.Option("--ruleset", hidden=True)]
"""As `sweep`, `size` and `batch` take their versions."""
Explain = Annotated[
    str | None,
    typer.Option(
        metavar="NAME",
        help=help_text(
            "Give the steps of this result or check, besides those of the governing check.",
            "Geef de stappen van deze uitkomst of toets, naast die van de maatgevende toets.",
        ),
    ),
]


def command(
    design: options.DesignPath,
    rulesets: Rulesets = None,
    more_rulesets: AsOptions = None,
    output: options.Outputs = None,
    format: options.Format = None,
    explain: Explain = None,
    detail: options.Detail = "full",
    lang: options.Lang = "en",
    rules: options.RuleFolders = None,
) -> None:
    from codecheck.analysis.compare import compare
    from codecheck.report.attribution import explained_key
    from codecheck.report.compare import compare_document, compare_summary

    result = compare(design, [*(rulesets or ()), *(more_rulesets or ())], rules=rules or ())
    explained_key(result, explain)
    views = Views(
        result.to_dict, lambda: compare_document(result, explain, detail), lambda: compare_summary(result, explain)
    )
    deliver(views, output, format, lang, result.paths)
