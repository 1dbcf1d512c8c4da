from itertools import groupby

from codecheck.cli import options
from codecheck.cli.output import Views, deliver
from codecheck.language.text import Text
from codecheck.report.document import Code, Column, Document, Inline, Mark, Row, Section, Table
from codecheck.rules.model import STANDINGS
from codecheck.rules.ruleset import Ruleset

HELP = Text("List the rulesets.", "Toon de regelsets.")
EXAMPLE = "codecheck list --rules my-rules"


def _document(found: list[Ruleset]) -> Document:
    def row(ruleset: Ruleset) -> Row:
        own: Inline = "" if ruleset.shipped else (" ", Mark(Text("not shipped", "niet meegeleverd")))
        return Row([Code(ruleset.id), (ruleset.title, own), STANDINGS[ruleset.standing]])

    columns = [Column(Text("Ruleset", "Regelset")), Column("Document"), Column(Text("Standing", "Status"))]
    families = groupby(found, key=lambda ruleset: ruleset.family_title)
    sections = [
        Section(title, [Table(columns, list(map(row, versions)))], numbered=False) for title, versions in families
    ]
    return Document(Text("Rulesets", "Regelsets"), sections)


def command(
    output: options.Outputs = None,
    format: options.Format = None,
    lang: options.Lang = "en",
    rules: options.RuleFolders = None,
) -> None:
    from codecheck.rules.catalogue import rulesets

    found = rulesets(rules=rules or ())
    views = Views(lambda: {"schema": 1, "rulesets": [ruleset.to_dict() for ruleset in found]}, lambda: _document(found))
    deliver(views, output, format, lang)
