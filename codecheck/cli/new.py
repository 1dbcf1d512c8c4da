from pathlib import Path
from typing import Annotated

import typer

from codecheck.cli import options
from codecheck.cli.options import help_text
from codecheck.cli.output import YAML_ENDINGS, file_for, json_bytes, print_bytes, write_new
from codecheck.language.text import Text

HELP = Text("Write a commented blank design.", "Schrijf een leeg ontwerp met toelichting.")
EXAMPLE = "codecheck new anchor-settlement@povm-2021 -o anchor.yaml"

Output = Annotated[
    Path | None,
    typer.Option(
        "--output",
        "-o",
        metavar="FILE",
        help=help_text(
            "Write it to this new file, with its schema beside it.",
            "Schrijf het naar dit nieuwe bestand, met het schema ernaast.",
        ),
    ),
]


def command(
    ruleset: options.RulesetName, output: Output = None, lang: options.Lang = "en", rules: options.RuleFolders = None
) -> None:
    from codecheck.rules.blank_design import blank_design, schema_file_name
    from codecheck.rules.catalogue import load_ruleset
    from codecheck.rules.schemas import design_schema

    loaded = load_ruleset(ruleset, rules=rules or ())
    blank = blank_design(loaded, lang).encode()
    if path := file_for(output, YAML_ENDINGS):
        schema = json_bytes(design_schema(loaded, lang))
        write_new({path: blank}, lang, beside={path.parent / schema_file_name(loaded): schema})
    else:
        print_bytes(blank)
