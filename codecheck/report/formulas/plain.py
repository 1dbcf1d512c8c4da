"""Formulas as a line of text: `F_0 + 0.5 * (25 m)^2 / (3 kN/m2)`. An operator has spaces round it; a unit has none."""

from codecheck.language.text import Language
from codecheck.language.tree import Node
from codecheck.report.document import Formula, Notation
from codecheck.report.formulas.boxes import SPACED, Atom, Boxes, Fenced, Symbol
from codecheck.report.formulas.layout import Layout


def plain(node: Node, language: Language = "en", notation: Notation | None = None) -> str:
    return _text(Layout(notation or Notation(), language, plain=True).boxes(node))


def plain_chain(formula: Formula, language: Language) -> list[str]:
    """The parts of a chain; each but the first starts with its equals sign."""
    layout, nodes = Layout(formula.notation, language, plain=True), formula.parts
    links = [(), *((layout.link(nodes[index - 1], nodes[index], index == 1),) for index in range(1, len(nodes)))]
    return [_text(link + layout.boxes(node)) for link, node in zip(links, nodes, strict=True)]


def _text(boxes: Boxes) -> str:
    parts = []
    for box in boxes:
        match box:
            case Atom(text, role):
                parts.append(f" {text} " if role in SPACED else f"{text} " if role == "separator" else text)
            case Symbol(base):
                parts.append(base)
            case Fenced(body, left, right):
                parts.append(left + _text(body) + right)
    return "".join(parts).replace("  ", " ").strip()
