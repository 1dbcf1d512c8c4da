"""Formulas in the LaTeX that Markdown viewers typeset."""

import re

from codecheck.report.formulas.boxes import Atom, Box, Boxes, Fenced, Fraction, Power, Root, Symbol
from codecheck.report.wording import printable

_COMMANDS = {
    "·": r"\cdot",
    "−": "-",
    "<": r"\lt",
    ">": r"\gt",
    "≤": r"\le",
    "≥": r"\ge",
    "≠": r"\ne",
    "⇒": r"\Rightarrow",
    "π": r"\pi",
    "∞": r"\infty",
    "|": r"\vert",
    "⌈": r"\lceil",
    "⌉": r"\rceil",
    "⌊": r"\lfloor",
    "⌋": r"\rfloor",
}
# Viewers disagree on the escapes within \text, so these become look-alikes that mean nothing to LaTeX or Markdown.
_HARMLESS = str.maketrans(dict(zip("\\{}$#&^~<>|`*[]", "＼｛｝＄＃＆＾～＜＞｜｀＊［］", strict=True)))


def latex(boxes: Boxes) -> str:
    return " ".join(map(_element, boxes))


def _text(text: str, command: str = "text") -> str:
    parts = re.split("([_%])", printable(text).translate(_HARMLESS))
    return "".join(f"\\{part}" if part in "_%" else f"\\{command}{{{part}}}" for part in parts if part)


def _element(box: Box) -> str:
    match box:
        case Atom(text, role, bold):
            if text in _COMMANDS or role in ("operator", "relation", "sign", "separator"):
                return _COMMANDS.get(text, text)
            return _text(f" {text} " if role == "keyword" else text, "textbf" if bold else "text")
        case Symbol(base, subscript, italic):
            letter = base if italic and base.isalpha() else _text(base, "textit" if italic else "text")
            return f"{letter}_{{{_text(subscript)}}}" if subscript else letter
        case Fraction(above, below):
            return rf"\frac{{{latex(above)}}}{{{latex(below)}}}"
        case Power(base, exponent):
            return f"{{{latex(base)}}}^{{{latex(exponent)}}}"
        case Root(body):
            return rf"\sqrt{{{latex(body)}}}"
        case Fenced(body, left, right):
            return rf"\left{_COMMANDS.get(left, left)} {latex(body)} \right{_COMMANDS.get(right, right)}"
