from codecheck.cli import options
from codecheck.cli.output import Views, deliver
from codecheck.language.text import Text

HELP = Text(
    "Find the values of one input for which a design passes.",
    "Zoek de waarden van één invoer waarvoor een ontwerp voldoet.",
)
EXAMPLE = """codecheck size dike.yaml --vary "D=60..150 mm" --ruleset ppl-2020 --ruleset povm-2021
codecheck size plate.yaml --vary size"""


def command(
    design: options.DesignPath,
    vary: options.Vary,
    ruleset: options.ChosenRulesets = None,
    steps: options.Steps = None,
    output: options.Outputs = None,
    format: options.Format = None,
    lang: options.Lang = "en",
    rules: options.RuleFolders = None,
) -> None:
    from codecheck.analysis.size import size
    from codecheck.report.size import size_document, size_summary

    result = size(design, vary, ruleset, steps=steps, rules=rules or ())
    views = Views(result.to_dict, lambda: size_document(result), lambda: size_summary(result))
    deliver(views, output, format, lang, result.paths)
