"""A formula as it will be printed: every bracket, word and digit is decided, and only the notation is left open."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, TypeAlias

Role = Literal["number", "word", "operator", "relation", "keyword", "separator", "sign"]


@dataclass(frozen=True, slots=True)
class Atom:
    """Upright text. A line may break before an operator, a relation or a keyword, and after a separator."""

    text: str
    role: Role
    bold: bool = False


@dataclass(frozen=True, slots=True)
class Symbol:
    base: str
    subscript: str = ""
    italic: bool = True
    anchor: str = ""


@dataclass(frozen=True, slots=True)
class Fraction:
    above: "Boxes"
    below: "Boxes"


@dataclass(frozen=True, slots=True)
class Power:
    base: "Boxes"
    exponent: "Boxes"


@dataclass(frozen=True, slots=True)
class Root:
    body: "Boxes"


@dataclass(frozen=True, slots=True)
class Fenced:
    """Between brackets that grow with it."""

    body: "Boxes"
    left: str = "("
    right: str = ")"


Box: TypeAlias = Atom | Symbol | Fraction | Power | Root | Fenced
Boxes: TypeAlias = tuple[Box, ...]
Target: TypeAlias = Callable[[str], str | None]
"""A format's own name of an anchor, if the document has it."""

SPACED = ("operator", "relation", "keyword")
_SCRIPT_SIZE = 0.75


def width(boxes: Boxes) -> float:
    """In em: an estimate on the wide side, for the fonts of all formats."""
    total = 0.0
    for box in boxes:
        match box:
            case Atom():
                total += _atom_width(box.text, box.role)
            case Symbol():
                total += 0.2 + text_width(box.base) + _SCRIPT_SIZE * text_width(box.subscript)
            case Fraction(above, below):
                total += 0.3 + max(width(above), width(below))
            case Power(base, exponent):
                total += width(base) + _SCRIPT_SIZE * width(exponent)
            case Root(body):
                total += 1.1 + width(body)
            case Fenced(body):
                total += 1.2 + width(body)
    return total


@lru_cache(maxsize=4096)
def _atom_width(text: str, role: Role) -> float:
    if text == "·":
        return 0.9
    return 1.3 if role in ("operator", "relation") else text_width(text) + 0.6 * (role in ("keyword", "separator"))


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    narrow = sum(map(text.count, " \u00a0.,;:'()iljtfr·"))
    wide = sum(map(str.isupper, text)) + text.count("m") + text.count("w")
    return 0.52 * len(text) - 0.2 * narrow + 0.24 * wide


def is_tall(boxes: Boxes) -> bool:
    for box in boxes:
        match box:
            case Fraction():
                return True
            case Power(inner) | Root(inner) | Fenced(inner) if is_tall(inner):
                return True
    return False
