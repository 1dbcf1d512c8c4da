"""The options and exit statuses that commands share."""

from pathlib import Path
from typing import Annotated, Literal

import typer

from codecheck.language.text import Language

BAD_INPUT = 2
EXIT_STATUS = {"pass": 0, "agrees": 0, "fail": 1, "deviates": 1, "incomplete": 3}
LANGUAGE_VARIABLE = "CODECHECK_LANG"

DUTCH_HELP: dict[str, str] = {}


def help_text(english: str, dutch: str) -> str:
    DUTCH_HELP[english] = dutch
    return english


OutputFormat = Literal["text", "json", "html", "pdf", "docx", "md"]

DesignPath = Annotated[
    Path,
    typer.Argument(metavar="DESIGN", help=help_text("A design file, YAML or JSON.", "Een ontwerp, in YAML of JSON.")),
]
RulesetName = Annotated[
    str,
    typer.Argument(
        metavar="RULESET",
        help=help_text("family@version; see 'codecheck list'.", "familie@versie; zie 'codecheck list'."),
    ),
]
ChosenRuleset = Annotated[
    str | None,
    typer.Option(
        "--ruleset",
        metavar="RULESET",
        help=help_text(
            "Use this instead of the design's own. A bare version is enough.",
            "Gebruik deze in plaats van die van het ontwerp. De versie alleen volstaat.",
        ),
    ),
]
RuleFolders = Annotated[
    list[Path] | None,
    typer.Option(
        "--rules",
        metavar="DIR",
        help=help_text("Add a folder of your own rulesets.", "Voeg een map met eigen regelsets toe."),
    ),
]
Outputs = Annotated[
    list[Path] | None,
    typer.Option(
        "--output",
        "-o",
        metavar="FILE",
        help=help_text(
            "Write a file; its ending picks the format. May be repeated.",
            "Schrijf een bestand; de extensie bepaalt het formaat. Mag vaker voorkomen.",
        ),
    ),
]
Format = Annotated[
    OutputFormat | None,
    typer.Option("--format", help=help_text("The format of standard output.", "Het formaat van de standaarduitvoer.")),
]
PlainFormat = Annotated[
    Literal["text", "json"],
    typer.Option("--format", help=help_text("The format of standard output.", "Het formaat van de standaarduitvoer.")),
]
Lang = Annotated[
    Language,
    typer.Option("--lang", envvar=LANGUAGE_VARIABLE, help=help_text("The reader's language.", "De taal van de lezer.")),
]
Detail = Annotated[
    Literal["full", "summary"],
    typer.Option("--detail", help=help_text("summary: the first page only.", "summary: alleen de eerste pagina.")),
]
Vary = Annotated[
    list[str],
    typer.Option(
        metavar="NAME=VALUES",
        help=help_text(
            "A range 'L=10..30 m', with 'step 2' if you like; a list 'L=10; 15 m'; a cell 'layers.1.s_u=10..40 kPa'; "
            "or just the name of a choice.",
            "Een bereik 'L=10..30 m', desgewenst met 'stap 2'; een lijst 'L=10; 15 m'; een cel "
            "'layers.1.s_u=10..40 kPa'; of alleen de naam van een keuze.",
        ),
    ),
]
ChosenRulesets = Annotated[
    list[str] | None,
    typer.Option(
        "--ruleset",
        metavar="RULESET",
        help=help_text(
            "Use this instead of the design's own. May be repeated.",
            "Gebruik deze in plaats van die van het ontwerp. Mag vaker voorkomen.",
        ),
    ),
]
Steps = Annotated[
    int | None,
    typer.Option(
        metavar="N",
        help=help_text("Cut a range into so many equal steps.", "Verdeel een bereik in zoveel gelijke stappen."),
    ),
]
