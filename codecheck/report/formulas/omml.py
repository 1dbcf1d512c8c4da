"""Formulas as Word's own, editable equations."""

from html import escape

from codecheck.report.formulas.boxes import SPACED, Atom, Box, Boxes, Fenced, Fraction, Power, Root, Symbol
from codecheck.report.wording import printable

_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'


def omml(boxes: Boxes) -> str:
    return f"<m:oMath>{_row(boxes)}</m:oMath>"


def _row(boxes: Boxes) -> str:
    parts = [_element(box) for box in boxes]
    # LibreOffice marks an operator that lacks an operand as an error; as text it lets it be.
    if isinstance(first := boxes[0], Atom) and first.role in SPACED:
        parts[0] = _text(first.text + " ")
    return "".join(parts)


def _text(text: str, bold: bool = False, italic: bool = False) -> str:
    style = f"<w:rPr>{_FONT}{'<w:b/>' * bold}{'<w:i/>' * italic}</w:rPr>"
    return f'<m:r><m:rPr><m:nor/></m:rPr>{style}<m:t xml:space="preserve">{escape(printable(text))}</m:t></m:r>'


def _math(text: str) -> str:
    return f"<m:r><w:rPr>{_FONT}</w:rPr><m:t>{escape(printable(text))}</m:t></m:r>"


def _element(box: Box) -> str:
    match box:
        case Atom(text, "operator" | "relation"):
            return _math(text.replace("·", "⋅"))
        case Atom(text, role, bold):
            return _text(f" {text} " if role == "keyword" else f"{text} " if role == "separator" else text, bold)
        case Symbol(base, subscript, italic):
            letter = _math(base) if italic and len(base) == 1 and base.isalpha() else _text(base, italic=italic)
            return f"<m:sSub><m:e>{letter}</m:e><m:sub>{_text(subscript)}</m:sub></m:sSub>" if subscript else letter
        case Fraction(above, below):
            return f"<m:f><m:num>{_row(above)}</m:num><m:den>{_row(below)}</m:den></m:f>"
        case Power(base, exponent):
            return f"<m:sSup><m:e>{_row(base)}</m:e><m:sup>{_row(exponent)}</m:sup></m:sSup>"
        case Root(body):
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{_row(body)}</m:e></m:rad>'
        case Fenced(body, left, right):
            brackets = f'<m:dPr><m:begChr m:val="{left}"/><m:endChr m:val="{right}"/></m:dPr>'
            return f"<m:d>{brackets}<m:e>{_row(body)}</m:e></m:d>"
