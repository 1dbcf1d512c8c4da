"""Formulas as MathML, for HTML."""

from html import escape

from codecheck.report.formulas.boxes import Atom, Box, Boxes, Fenced, Fraction, Power, Root, Symbol, Target, is_tall
from codecheck.report.wording import printable


def mathml(boxes: Boxes, target: Target, display: bool = False) -> str:
    style = ' displaystyle="true"' if display else ""
    return f"<math{style}>{_row(boxes, target)}</math>"


def _row(boxes: Boxes, target: Target) -> str:
    return f"<mrow>{''.join([_element(box, target) for box in boxes])}</mrow>"


def _element(box: Box, target: Target) -> str:
    match box:
        case Atom(text, role, bold):
            text = escape(printable(text))
            if role in ("operator", "relation"):
                return f'<mo form="infix">{text}</mo>'
            tag = "mn" if role == "number" else "mi"
            style = "result" if bold else role if role in ("keyword", "separator") else ""
            return f'<{tag} class="{style}">{text}</{tag}>' if style else f"<{tag}>{text}</{tag}>"
        case Symbol(base, subscript, italic, anchor):
            text = f"<i>{escape(printable(base))}</i>" if italic else escape(printable(base))
            text += f"<sub>{escape(printable(subscript))}</sub>" if subscript else ""
            # MathML has no links, but HTML may stand within mi. With mtext, an operator between two loses its spaces.
            place = target(anchor)
            return f'<mi><a href="#{place}">{text}</a></mi>' if place else f"<mi><span>{text}</span></mi>"
        case Fraction(above, below):
            return f"<mfrac>{_row(above, target)}{_row(below, target)}</mfrac>"
        case Power(base, exponent):
            return f"<msup>{_row(base, target)}{_row(exponent, target)}</msup>"
        case Root(body):
            return f"<msqrt>{_row(body, target)}</msqrt>"
        case Fenced(body, left, right):
            if is_tall(body):
                return f"<mrow><mo>{left}</mo>{_row(body, target)}<mo>{right}</mo></mrow>"
            return f"<mrow><mi>{left}</mi>{_row(body, target)}<mi>{right}</mi></mrow>"
