"""A typed value, read as what its quantity expects: a number with a unit, a flag or a choice."""

import math
import re
from functools import lru_cache
from hashlib import blake2b

from codecheck.language.errors import excerpt, refusal, suggestion
from codecheck.language.numbers import POINTS, DecimalStyle, TypedNumber, parse_number
from codecheck.language.text import Text
from codecheck.language.tree import Choice, Flag, Number
from codecheck.language.units import DIMENSIONLESS, Unit
from codecheck.language.yaml_nodes import mismatch
from codecheck.rules.model import Quantity

Literal = Number | Flag | Choice

_FLAGS = {
    **dict.fromkeys(("true", "yes", "ja", "waar", "1"), True),
    **dict.fromkeys(("false", "no", "nee", "onwaar", "0"), False),
}


@lru_cache(maxsize=4096)
def label_code(label: str) -> float:
    """The number that stands for a choice or a name in an array. It is the same in every process."""
    return float(int.from_bytes(blake2b(label.encode(errors="replace"), digest_size=6).digest()))


def literal_value(literal: Literal) -> float:
    return label_code(literal.option) if isinstance(literal, Choice) else float(literal.value)


def read_literal(text: str, quantity: Quantity, style: DecimalStyle = POINTS, unit: Unit | None = None) -> Literal:
    """`unit` is the unit of a bare number, where a heading gives one."""
    if quantity.kind == "flag":
        if text.strip().casefold() not in _FLAGS:
            raise refusal(mismatch(text, Text("true or false", "true of false (ja of nee)")))
        return Flag(_FLAGS[text.strip().casefold()])
    if quantity.kind == "choice":
        return Choice(_option(text, quantity))
    if quantity.kind == "text":
        return Choice(text.strip())
    typed = parse_number(text, style)
    number = Number(typed.digits, unit_for(typed, quantity, unit))
    if not math.isfinite(number.value):
        raise refusal(mismatch(text, Text("a number of ordinary size", "een getal van gewone grootte")))
    return number


def unit_for(typed: TypedNumber, quantity: Quantity, fallback: Unit | None = None) -> Unit:
    unit = typed.unit or fallback
    if unit is None:
        if quantity.unit.dimension == DIMENSIONLESS and quantity.unit.factor == 1:
            return quantity.unit
        bare = Text(
            "{digits} has no unit; expected one, as in '{digits} {unit}'",
            "{digits} heeft geen eenheid; verwacht wordt er een, zoals in '{digits} {unit}'",
        )
        raise refusal(bare.format(digits=typed.digits, unit=quantity.unit.text))
    require_dimension(unit, quantity)
    return unit


def require_dimension(unit: Unit, quantity: Quantity) -> None:
    if unit.dimension != quantity.unit.dimension:
        like = Text("a unit of the same dimension as {unit}", "een eenheid met dezelfde dimensie als {unit}")
        plain = Text("a number without a unit", "een getal zonder eenheid")
        expected = plain if quantity.unit.dimension == DIMENSIONLESS else like.format(unit=quantity.unit.text)
        raise refusal(mismatch(unit.text, expected))


def _folded(option: str) -> str:
    return re.sub(r"[\s_-]+", "", option.casefold()).replace(",", ".")


def _option(text: str, quantity: Quantity) -> str:
    if text in quantity.options:
        return str(text)
    for option, title in quantity.options.items():
        if _folded(text) in (_folded(option), _folded(title.nl)):
            return option
    unknown = Text("{found} is not an option", "{found} is geen keuzemogelijkheid").format(found=excerpt(text))
    hint = suggestion(text, quantity.options)
    listed = f" ({', '.join(quantity.options)})" if hint.en.endswith("?") or not hint else ""
    raise refusal(unknown + listed + hint)
