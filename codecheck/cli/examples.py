from pathlib import Path
from typing import Annotated

import typer

from codecheck.cli import options
from codecheck.cli.options import help_text
from codecheck.cli.output import write_new
from codecheck.language.errors import Location, refusal
from codecheck.language.text import Text

HELP = Text(
    "Copy the commented example designs to a folder.", "Kopieer de voorbeeldontwerpen met toelichting naar een map."
)
EXAMPLE = "codecheck examples\ncodecheck check examples/dike-anchor.yaml"

Folder = Annotated[Path, typer.Argument(metavar="DIR", help=help_text("Where to put them.", "Waar ze komen te staan."))]


def command(folder: Folder = Path("examples"), lang: options.Lang = "en") -> None:
    from codecheck.rules.catalogue import SHIPPED_EXAMPLES

    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:
        raise refusal(Text("cannot make this folder", "deze map is niet te maken"), Location(str(folder))) from None
    write_new({folder / path.name: path.read_bytes() for path in sorted(SHIPPED_EXAMPLES.glob("*.*"))}, lang)
