import sys
from pathlib import Path
from typing import Annotated

import typer

from codecheck.cli import options
from codecheck.cli.options import help_text
from codecheck.cli.output import YAML_ENDINGS, file_for, print_bytes, write_new
from codecheck.language.text import Text

HELP = Text(
    "Write a design from the output of D-Sheet Piling.", "Schrijf een ontwerp uit de uitvoer van D-Sheet Piling."
)
EXAMPLE = "codecheck import quay.shd --stage 2 -o quay.yaml"

Wall = Annotated[
    Path,
    typer.Argument(
        metavar="WALL.shd",
        help=help_text("The dump file of a standard calculation.", "Het dumpbestand van een standaardberekening."),
    ),
]
StageNumber = Annotated[
    int | None,
    typer.Option(
        "--stage",
        metavar="N",
        help=help_text(
            "The construction stage, from 1. Not needed if there is only one.",
            "De bouwfase, vanaf 1. Niet nodig als er maar één is.",
        ),
    ),
]
Output = Annotated[
    Path | None,
    typer.Option(
        "--output",
        "-o",
        metavar="FILE",
        help=help_text("Write the design to this new file.", "Schrijf het ontwerp naar dit nieuwe bestand."),
    ),
]


def command(wall: Wall, stage: StageNumber = None, output: Output = None, lang: options.Lang = "en") -> None:
    from codecheck.designs.dsheet.design import design_text, still_to_do
    from codecheck.designs.dsheet.stage import read_stage

    read = read_stage(wall, stage)
    design = design_text(read, lang).encode()
    if path := file_for(output, YAML_ENDINGS):
        write_new({path: design}, lang)
    else:
        print_bytes(design)
    for remark in still_to_do(read):
        print(remark.in_(lang), file=sys.stderr)
