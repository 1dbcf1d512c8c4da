"""Formulas in Typst's notation, for PDF."""

import re

from codecheck.report.formulas.boxes import Atom, Box, Boxes, Fenced, Fraction, Power, Root, Symbol, Target, is_tall
from codecheck.report.wording import LOWERED, printable


def string(text: str) -> str:
    """Typst reads no markup in a string."""
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


def typst_math(boxes: Boxes, target: Target) -> str:
    return "".join([_element(box, target) for box in boxes])


def _with_powers(text: str) -> str:
    """The mathematics font lacks most raised digits."""
    parts = re.findall("([^⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+)([⁰¹²³⁴⁵⁶⁷⁸⁹⁻]*)", text)
    lowered = ((base, power.translate(LOWERED).replace("-", "−")) for base, power in parts)
    return "".join(f"attach({string(base)},tr:{string(power)})" if power else string(base) for base, power in lowered)


def _element(box: Box, target: Target) -> str:
    match box:
        case Atom(":", "relation"):
            return string(":\u00a0\u00a0")
        case Atom(text, "operator" | "relation" as role):
            return f'class("{"binary" if role == "operator" else role}",\\{text.replace("·", "⋅")})'
        case Atom(text, "keyword"):
            return string(f"\u00a0{text}\u00a0")
        case Atom(text, "separator"):
            return string(text + "\u00a0")
        case Atom(text, role, bold):
            shown = _with_powers(text) if role == "number" else string(text)
            return f"result({shown})" if bold else shown
        case Symbol(base, subscript, italic, anchor):
            symbol = f"italic({string(base)})" if italic else f"upright({string(base)})"
            symbol = f"attach({symbol},br:upright({string(subscript)}))" if subscript else symbol
            return f"linked(#<{place}>,{symbol})" if (place := target(anchor)) else symbol
        case Fraction(above, below):
            return f"frac({typst_math(above, target)},{typst_math(below, target)})"
        case Power(base, exponent):
            return f"attach({typst_math(base, target)},tr:{typst_math(exponent, target)})"
        case Root(body):
            return f"sqrt({typst_math(body, target)})"
        case Fenced(body, left, right):
            inner = f"\\{left}{typst_math(body, target)}\\{right}"
            return f"lr({inner})" if is_tall(body) else f"lr({inner},size:#1em)"
