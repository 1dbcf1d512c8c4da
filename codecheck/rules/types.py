"""The type of an expression: a number with a dimension, a flag or a choice."""

from dataclasses import dataclass
from typing import Literal

from codecheck.language.errors import refusal
from codecheck.language.text import Text, join
from codecheck.language.units import DIMENSIONLESS, ONE, Dimension, Unit, customary_unit
from codecheck.rules.model import Quantity


@dataclass(frozen=True)
class Type:
    kind: Literal["number", "flag", "choice", "table", "absent"]
    unit: Unit | None = None
    """None for `0` and `inf`, which fit every dimension."""
    options: frozenset[str] | None = None
    """What a choice can be; None if it can be anything."""

    @property
    def shown_in(self) -> Unit:
        return self.unit or ONE

    @property
    def dimension(self) -> Dimension:
        return self.shown_in.dimension

    def described(self) -> Text:
        if self.kind == "number" and self.dimension != DIMENSIONLESS:
            return Text("a value in {unit}", "een waarde in {unit}").format(unit=self.shown_in.text)
        return {
            "number": Text("a number without a unit", "een getal zonder eenheid"),
            "flag": Text("a condition", "een voorwaarde"),
            "choice": Text("a choice", "een keuze"),
            "table": Text("a table", "een tabel"),
            "absent": Text("nothing", "niets"),
        }[self.kind]


FLAG = Type("flag")
RATIO = Type("number", ONE)
ANY_NUMBER = Type("number")


def measured(dimension: Dimension) -> Type:
    return Type("number", customary_unit(dimension))


def type_of(quantity: Quantity) -> Type:
    if quantity.kind == "number":
        return Type("number", quantity.unit)
    if quantity.kind in ("choice", "text"):
        return Type("choice", options=frozenset(quantity.options) or None)
    return FLAG if quantity.kind == "flag" else Type("table")


def common(first: Type, second: Type) -> Type:
    """The type of what may be either."""
    if "absent" in (first.kind, second.kind):
        return second if first.kind == "absent" else first
    fits = first.unit is None or second.unit is None or first.dimension == second.dimension
    if first.kind != second.kind or first.kind == "table" or not fits:
        clash = Text("{first} does not go with {second}", "{first} past niet bij {second}")
        raise refusal(clash.format(first=first.described(), second=second.described()))
    options = first.options | second.options if first.options and second.options else None
    return Type(first.kind, first.unit or second.unit, options)


def require(found: Type, expected: Type) -> None:
    fits = found.unit is None or expected.unit is None or found.dimension == expected.dimension
    if found.kind != "absent" and (found.kind != expected.kind or not fits):
        wanted = Text("a number", "een getal") if expected == ANY_NUMBER else expected.described()
        clash = Text("this gives {found}; expected {expected}", "dit geeft {found}; verwacht: {expected}")
        raise refusal(clash.format(found=found.described(), expected=wanted))
    if found.options and expected.options and not found.options <= expected.options:
        raise refusal(foreign_options(found.options, expected.options))


def foreign_options(found: frozenset[str], known: frozenset[str]) -> Text:
    foreign = Text("'{found}' is not one of: {known}", "'{found}' is niet een van: {known}")
    return foreign.format(found=join(sorted(found - known)), known=join(sorted(known)))
