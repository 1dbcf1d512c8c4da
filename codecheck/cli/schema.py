from pathlib import Path
from typing import Annotated

import typer

from codecheck.cli import options
from codecheck.cli.options import help_text
from codecheck.cli.output import announce, file_for, json_bytes, print_bytes
from codecheck.language.text import Text

HELP = Text("Print a JSON Schema for your editor.", "Toon een JSON Schema voor uw editor.")
EXAMPLE = """codecheck schema anchor-settlement@povm-2021 -o design.schema.json
codecheck schema ruleset -o ruleset.schema.json"""

Subject = Annotated[
    str,
    typer.Argument(
        metavar="RULESET",
        help=help_text(
            "family@version, for its designs; 'ruleset' for a version's file; 'family' for family.yaml.",
            "familie@versie, voor de ontwerpen; 'ruleset' voor het bestand van een versie; 'family' voor family.yaml.",
        ),
    ),
]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help=help_text("Write a file.", "Schrijf een bestand."))
]


def command(
    subject: Subject = "ruleset", output: Output = None, lang: options.Lang = "en", rules: options.RuleFolders = None
) -> None:
    from codecheck.language.files import write_whole
    from codecheck.rules.catalogue import catalogue_of
    from codecheck.rules.schemas import RULE_FILE_FORMS, design_schema, rule_file_schema

    catalogue = catalogue_of(rules or ())
    schema = rule_file_schema(subject) if subject in RULE_FILE_FORMS else design_schema(catalogue.load(subject), lang)
    if path := file_for(output, [".json"]):
        write_whole({path: json_bytes(schema)})
        announce([path], lang)
    else:
        print_bytes(json_bytes(schema))
