from typing import Annotated

import typer

from codecheck.cli import options
from codecheck.cli.options import LANGUAGE_VARIABLE, help_text
from codecheck.language.text import Language, Text

HELP = Text(
    "Check, compare and audit in a browser, on this computer only.",
    "Toets, vergelijk en controleer in een browser, alleen op deze computer.",
)
EXAMPLE = "codecheck serve\ncodecheck serve --port 9000 --no-browser --rules our-rules --lang nl"

Port = Annotated[
    int | None,
    typer.Option(
        metavar="N",
        min=0,
        max=65535,
        help=help_text(
            "The port. Without it 8765, or the next that is free; 0 takes any.",
            "De poort. Zonder opgave 8765, of de eerstvolgende vrije; 0 neemt een willekeurige.",
        ),
    ),
]
NoBrowser = Annotated[
    bool, typer.Option("--no-browser", help=help_text("Only print the address.", "Toon alleen het adres."))
]
Lang = Annotated[
    Language | None,
    typer.Option(
        "--lang",
        envvar=LANGUAGE_VARIABLE,
        help=help_text(
            "The language that the page starts in. Without it, the browser's.",
            "De taal waarin de pagina begint. Zonder opgave die van de browser.",
        ),
    ),
]


def command(
    port: Port = None, no_browser: NoBrowser = False, lang: Lang = None, rules: options.RuleFolders = None
) -> None:
    from codecheck.web.server import serve

    serve(port, rules or (), lang, open_browser=not no_browser)
