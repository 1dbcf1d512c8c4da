from codecheck.cli import options
from codecheck.cli.output import Views, deliver
from codecheck.language.text import Text

HELP = Text("Print the rule book of a ruleset.", "Toon het regelboek van een regelset.")
EXAMPLE = "codecheck show anchor-settlement@ppl-2020 -o rules.pdf"


def command(
    ruleset: options.RulesetName,
    output: options.Outputs = None,
    format: options.Format = None,
    lang: options.Lang = "en",
    rules: options.RuleFolders = None,
) -> None:
    from codecheck.report.rulebook import rulebook_document
    from codecheck.rules.catalogue import load_ruleset

    loaded = load_ruleset(ruleset, rules=rules or ())
    deliver(Views(loaded.to_dict, lambda: rulebook_document(loaded)), output, format, lang)
