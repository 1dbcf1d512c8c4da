"""Values and causes in words."""

import math
from collections.abc import Iterable
from typing import Any

from numpy.typing import NDArray

from codecheck.engine.evaluation import Evaluation
from codecheck.engine.values import Cause, Causes
from codecheck.language.numbers import amount
from codecheck.language.text import EMPTY, Text, join
from codecheck.rules.literals import label_code
from codecheck.rules.model import Quantity
from codecheck.rules.references import PLACEHOLDER


def number_at(array: NDArray[Any], design: int = 0, row: int | None = None) -> float:
    own = array[..., min(design, array.shape[-1] - 1)]
    return float(own[min(row or 0, len(own) - 1)] if own.ndim else own)


def causes_at(causes: Causes, row: int | None = None) -> tuple[Cause, ...]:
    return tuple(cause for cause, mask in causes.items() if mask.size and number_at(mask, row=row))


def named(quantity: Quantity) -> Text:
    """`f_y (yield strength)`, but `soil` and not `soil (soil)`."""
    titles = (quantity.title.en, quantity.title.nl)
    return Text(
        *(quantity.name if title in (quantity.key, quantity.name) else f"{quantity.name} ({title})" for title in titles)
    )


def in_words(value: float, quantity: Quantity) -> Text:
    if math.isnan(value):
        return Text("unknown", "onbekend")
    if quantity.kind == "flag":
        return Text("true", "waar") if value else Text("false", "onwaar")
    if math.isinf(value):
        return Text.verbatim("∞" if value > 0 else "−∞")
    options = (title for option, title in quantity.options.items() if label_code(option) == value)
    return next(options, None) or amount(value, quantity.unit)


def filled(text: Text, evaluation: Evaluation, design: int = 0) -> Text:
    """A ruleset's text, with the value of each `{name}` in it."""

    def value(name: str) -> Text:
        return in_words(number_at(evaluation.value(name).data, design), evaluation.ruleset.quantities[name])

    return Text(
        PLACEHOLDER.sub(lambda match: value(match[1]).en, text.en),
        PLACEHOLDER.sub(lambda match: value(match[1]).nl, text.nl),
    )


def explained(causes: Iterable[Cause], evaluation: Evaluation) -> Text:
    """Why a value is absent, or a check is not judged."""
    ruleset, causes = evaluation.ruleset, list(causes)
    sentences: list[Text] = []
    if missing := [ruleset.inputs[cause.name] for cause in causes if cause.kind == "missing"]:
        lacking = {declared.table for declared in missing if declared.table} & {declared.key for declared in missing}
        names = (
            named(declared) + (f" in {declared.table}" if declared.table else "")
            for declared in missing
            if declared.table not in lacking
        )
        sentences.append(Text("Not given: ", "Niet opgegeven: ") + join(names) + ".")
    for cause in causes:
        name = cause.name.rpartition(":")[2]
        if cause.kind == "limit":
            limit = ruleset.limits[name]
            clause = " (" + limit.provenance.clause + ")" if limit.provenance.clause else EMPTY
            sentences.append(Text("Outside the limit: ", "Buiten de grens: ") + limit.title + clause + ".")
            sentences += [filled(limit.outside, evaluation)] if limit.outside else []
        elif cause.reason:
            reason = Text(cause.reason.en.rstrip("."), cause.reason.nl.rstrip("."))
            sentences.append(Text(f"No value for {name}: ", f"Geen waarde voor {name}: ") + reason + ".")
        elif cause.kind == "absent" and all(other.kind == "absent" for other in causes):
            sentences.append(Text(f"{name} does not apply to this design.", f"{name} is hier niet van toepassing."))
    return join(sentences, " ")
