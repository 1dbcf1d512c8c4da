from typing import Annotated

import typer

from codecheck.cli import options
from codecheck.cli.options import help_text
from codecheck.cli.output import Views, deliver
from codecheck.language.text import Text

HELP = Text(
    "Show what changed between two versions of the rules.", "Toon wat er verandert tussen twee versies van de regels."
)
EXAMPLE = "codecheck diff anchor-settlement@cur166-2012 ppl-2020 -o changes.pdf"

Old = Annotated[str, typer.Argument(metavar="OLD", help=help_text("The old ruleset.", "De oude regelset."))]
New = Annotated[
    str,
    typer.Argument(
        metavar="NEW",
        help=help_text("The new one. A bare version is enough.", "De nieuwe. De versie alleen volstaat."),
    ),
]


def command(
    old: Old,
    new: New,
    output: options.Outputs = None,
    format: options.Format = None,
    lang: options.Lang = "en",
    rules: options.RuleFolders = None,
) -> None:
    from codecheck.analysis.diff import diff
    from codecheck.report.diff import diff_document, diff_summary

    result = diff(old, new, rules=rules or ())
    deliver(Views(result.to_dict, lambda: diff_document(result), lambda: diff_summary(result)), output, format, lang)
