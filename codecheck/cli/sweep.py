from pathlib import Path
from typing import Annotated, Literal

import typer

from codecheck.cli import options
from codecheck.cli.options import help_text
from codecheck.cli.output import Views, deliver
from codecheck.language.text import Text

HELP = Text(
    "Plot results over a range of one input, or map the verdict over two.",
    "Teken uitkomsten over een bereik van één invoer, of breng het oordeel over twee in kaart.",
)
EXAMPLE = """codecheck sweep dike.yaml --vary "k_wall=20000..120000 kN/m" --show delta_F -o sweep.html -o sweep.csv
codecheck sweep dike.yaml --vary "D=90..140 mm" --vary "u_head=0.2..1 m" --ruleset povm-2021 -o map.pdf"""

Show = Annotated[
    list[str] | None,
    typer.Option(
        metavar="NAME",
        help=help_text(
            "A result or check to plot, instead of the highest utilisation. May be repeated.",
            "Een uitkomst of toets om te tekenen, in plaats van de hoogste unity check. Mag vaker voorkomen.",
        ),
    ),
]
Measured = Annotated[
    Path | None,
    typer.Option(
        metavar="FILE",
        help=help_text(
            "A CSV or xlsx file of measured points to lay over the plot.",
            "Een CSV- of xlsx-bestand met meetpunten om over de grafiek te leggen.",
        ),
    ),
]
Format = Annotated[
    Literal["text", "json", "csv", "html", "pdf", "docx", "md"] | None,
    typer.Option("--format", help=help_text("The format of standard output.", "Het formaat van de standaarduitvoer.")),
]


def command(
    design: options.DesignPath,
    vary: options.Vary,
    ruleset: options.ChosenRulesets = None,
    show: Show = None,
    measured: Measured = None,
    steps: options.Steps = None,
    output: options.Outputs = None,
    format: Format = None,
    lang: options.Lang = "en",
    rules: options.RuleFolders = None,
) -> None:
    from codecheck.analysis.sweep import sweep
    from codecheck.report.sweep import sweep_csv, sweep_document, sweep_summary

    result = sweep(design, vary, ruleset, show=show, measured=measured, steps=steps, rules=rules or ())
    others = {"csv": lambda: sweep_csv(result, lang)}
    views = Views(result.to_dict, lambda: sweep_document(result), lambda: sweep_summary(result), others)
    deliver(views, output, format, lang, result.paths)
