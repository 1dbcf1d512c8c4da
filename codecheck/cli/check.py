from typing import Annotated

import typer

from codecheck.cli import options
from codecheck.cli.options import EXIT_STATUS, help_text
from codecheck.cli.output import Views, deliver
from codecheck.language.text import Text

HELP = Text("Check a design against one version of the rules.", "Toets een ontwerp aan één versie van de regels.")
EXAMPLE = """codecheck check dike.yaml -o report.pdf
codecheck check dike.yaml --ruleset ppl-2020 --explain delta_F"""

Explain = Annotated[
    str | None,
    typer.Option(
        metavar="NAME",
        help=help_text(
            "Derive one quantity or check, down to the inputs.", "Leid één grootheid of toets af, tot aan de invoer."
        ),
    ),
]


def command(
    design: options.DesignPath,
    ruleset: options.ChosenRuleset = None,
    output: options.Outputs = None,
    format: options.Format = None,
    explain: Explain = None,
    detail: options.Detail = "full",
    lang: options.Lang = "en",
    rules: options.RuleFolders = None,
) -> None:
    from codecheck.engine.result import check
    from codecheck.report.check import check_document, check_summary, explain_document

    result = check(design, ruleset, rules=rules or ())
    views = Views(result.to_dict, lambda: check_document(result, detail), lambda: check_summary(result))
    if explain is not None:
        derivation = explain_document(result, explain)
        views = Views(result.to_dict, lambda: derivation)
    deliver(views, output, format, lang, result.design.paths)
    raise typer.Exit(EXIT_STATUS[result.verdict])
