from pathlib import Path
from typing import Annotated

import typer

from codecheck.cli import options
from codecheck.cli.options import EXIT_STATUS, help_text
from codecheck.cli.output import Views, deliver
from codecheck.language.text import Text

HELP = Text(
    "Audit a submitted calculation: where it goes wrong, which way, and the likely cause.",
    "Controleer een ingediende berekening: waar zij misgaat, naar welke kant, en de vermoedelijke oorzaak.",
)
EXAMPLE = """codecheck audit submission.yaml -o findings.pdf
codecheck audit design.yaml --claims figures.xlsx --tolerance 1%"""

Submission = Annotated[
    Path,
    typer.Argument(
        metavar="SUBMISSION",
        help=help_text(
            "A design file with the submitted figures under 'claims:'.",
            "Een ontwerp met de ingediende getallen onder 'claims:'.",
        ),
    ),
]
Claims = Annotated[
    Path | None,
    typer.Option(
        metavar="FILE",
        help=help_text(
            "Read the claims from this CSV or xlsx sheet instead: name, value, unit, from.",
            "Lees de ingediende getallen uit dit CSV- of xlsx-blad: naam, waarde, eenheid, vindplaats.",
        ),
    ),
]
Tolerance = Annotated[
    str,
    typer.Option(
        metavar="PERCENT",
        help=help_text(
            "What a claim may be off, beyond half a unit of its last digit.",
            "Wat een getal mag afwijken, boven een halve eenheid van zijn laatste cijfer.",
        ),
    ),
]


def command(
    submission: Submission,
    ruleset: options.ChosenRuleset = None,
    claims: Claims = None,
    tolerance: Tolerance = "0.5%",
    output: options.Outputs = None,
    format: options.Format = None,
    detail: options.Detail = "full",
    lang: options.Lang = "en",
    rules: options.RuleFolders = None,
) -> None:
    from codecheck.analysis.audit import audit
    from codecheck.report.audit import audit_document, audit_summary

    audited = audit(submission, ruleset, claims=claims, tolerance=tolerance, rules=rules or ())
    views = Views(audited.to_dict, lambda: audit_document(audited, detail), lambda: audit_summary(audited))
    deliver(views, output, format, lang, audited.paths)
    raise typer.Exit(EXIT_STATUS[audited.verdict])
