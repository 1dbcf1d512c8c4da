"""Where a formula breaks over lines. Decided here, since browsers and word processors do not break formulas well."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from codecheck.language import tree
from codecheck.language.text import Language
from codecheck.report.document import Formula, Link, Math
from codecheck.report.formulas.boxes import SPACED, Atom, Boxes, Fenced, Power, Symbol, width
from codecheck.report.formulas.layout import Layout

INDENT = 1.5
"""In em, of a line that continues a part of a chain."""
_LONGEST_HEAD = 8
_LEAST_ROOM = 8
_BREAK_ORDER = (("keyword", "separator"), ("relation",), ("+", "−"), ("operator",))


@dataclass(frozen=True)
class Display:
    """`head` stands left of the first line; all lines start under one another."""

    head: Boxes
    lines: tuple[tuple[Boxes, bool], ...]
    """Each line, and whether it is indented."""


def display(formula: Formula, language: Language, room: float) -> Display:
    """The chain on one line of `room` em if it fits, else a line for each part, and more for a long one."""
    nodes = formula.parts
    head = Layout(formula.notation, language).boxes(nodes[0])
    if len(nodes) == 1 or width(head) > min(_LONGEST_HEAD, room / 3):
        head = ()
    room = max(room - width(head), _LEAST_ROOM)
    layout = Layout(formula.notation, language, room=room - INDENT - 2.5)
    parts = [] if head else [layout.boxes(nodes[0])]
    for index in range(1, len(nodes)):
        parts.append((layout.link(nodes[index - 1], nodes[index], index == 1), *layout.boxes(nodes[index])))
    if not head and len(parts) > 1 and parts[1][0] == Atom(":", "relation"):
        parts[:2] = (*parts[0], Atom(":", "separator")), parts[1][1:]
    ends_in_result = len(nodes) > 1 and isinstance(nodes[-1], tree.Number | tree.Flag | tree.Choice)
    if ends_in_result:
        link, result = parts[-1]
        assert isinstance(result, Atom)
        parts[-1] = (link, replace(result, bold=True))
    if sum(map(width, parts)) <= room:
        return Display(head, ((sum(parts, ()), False),))
    lines = [(line, index > 0) for part in parts for index, line in enumerate(_filled(part, room - INDENT))]
    if ends_in_result and len(lines) > 1 and width(joined := lines[-2][0] + lines[-1][0]) <= room - INDENT:
        lines[-2:] = [(joined, lines[-2][1])]
    return Display(head, tuple(lines))


def inline(math: Math, language: Language, room: float) -> list[Boxes]:
    """Pieces between which a line of text may break."""
    return list(_pieces(Layout(math.notation, language, stacked=False, room=room).boxes(math.node), min(room, 12)))


def as_words(math: Math, language: Language) -> Link | None:
    """A lone symbol that is words. As text it can break over lines, which a formula cannot."""
    if isinstance(math.node, tree.Name):
        match Layout(math.notation, language).boxes(math.node):
            case (Symbol(words, "", False, anchor),):
                return Link(words, anchor)
    return None


def _filled(boxes: Boxes, room: float) -> list[Boxes]:
    lines: list[Boxes] = []
    for piece in _pieces(boxes, room):
        if lines and width(lines[-1]) + width(piece) <= room:
            lines[-1] += piece
        else:
            lines.append(piece)
    return lines


def _pieces(boxes: Boxes, room: float) -> Iterator[Boxes]:
    """Cut at the loosest operators first, and within brackets only what is still too wide."""
    if width(boxes) <= room:
        yield boxes
        return
    for kinds in _BREAK_ORDER:
        if cuts := _cuts(boxes, kinds):
            for start, end in zip([0, *cuts], [*cuts, len(boxes)], strict=True):
                yield from _pieces(boxes[start:end], room)
            return
    index = max(range(len(boxes)), key=lambda index: width(boxes[index : index + 1]))
    before, after = boxes[:index], boxes[index + 1 :]
    match boxes[index]:
        case Fenced(body, left, right):
            closing: Boxes = (Atom(right, "sign"),)
        case Power((Fenced(body, left, right),), exponent):
            closing = (Power((Atom(right, "sign"),), exponent),)
        case _:
            yield boxes
            return
    pieces = list(_pieces(body, max(room - width(before + closing + after) - 1, _LEAST_ROOM / 2)))
    pieces[0] = (*before, Atom(left, "sign"), *pieces[0])
    pieces[-1] += closing + after
    yield from pieces if len(pieces) > 1 else [boxes]


def _cuts(boxes: Boxes, kinds: tuple[str, ...]) -> list[int]:
    cuts = []
    for index, box in enumerate(boxes[1:], 1):
        previous = boxes[index - 1]
        if isinstance(box, Atom) and (box.role in kinds or (box.role == "operator" and box.text in kinds)):
            if box.role == "separator":
                cuts.append(index + 1)
            elif not (isinstance(previous, Atom) and previous.role in (*SPACED, "separator")):
                cuts.append(index)
    return [cut for cut in cuts if cut < len(boxes)]
