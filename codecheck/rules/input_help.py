"""What an input takes, in words: for a blank design, a schema and a form."""

from codecheck.language.numbers import localised
from codecheck.language.text import EMPTY, Text, join
from codecheck.language.tree import Expression, Number
from codecheck.rules.model import Input

RELATION_SIGNS = {">=": "≥", "<=": "≤", ">": ">", "<": "<"}


def as_written(expression: Expression) -> Text:
    is_number = isinstance(expression.tree, Number)
    return Text(expression.text, localised(expression.text, "nl") if is_number else expression.text)


def allowed(declared: Input) -> Text:
    """Its options, or its range."""
    if declared.kind == "flag":
        return Text.verbatim("true | false")
    if declared.options:
        return Text.verbatim(" | ".join(declared.options))
    return join((f"{RELATION_SIGNS[relation]} " + as_written(bound) for relation, bound in declared.bounds), "; ")


def if_left_out(declared: Input) -> Text:
    if declared.default:
        return Text("default: ", "standaard: ") + as_written(declared.default)
    return EMPTY if declared.required else Text("optional", "optioneel")


def description(declared: Input) -> Text:
    unit = f" [{declared.unit.text}]" if declared.kind == "number" else ""
    return join(filter(None, (declared.title + unit, allowed(declared), if_left_out(declared))), "; ")
