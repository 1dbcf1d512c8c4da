"""From an expression's tree to its print. Brackets, words and number formats are decided here and nowhere else."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import IntEnum

from codecheck.language import tree
from codecheck.language.numbers import localised
from codecheck.language.text import EMPTY, Language, Text
from codecheck.language.tree import Node
from codecheck.report.document import InRows, Label, Notation
from codecheck.report.formulas.boxes import Atom, Boxes, Fenced, Fraction, Power, Role, Root, Symbol, width
from codecheck.report.formulas.symbols import is_italic, symbol_of
from codecheck.report.wording import NO_BREAK, row_ranges, unit_label, written

_DUTCH = {
    "and": "en",
    "or": "of",
    "not": "niet",
    "not in": "niet in",
    "if": "als",
    "else": "anders",
    "true": "waar",
    "false": "onwaar",
    "absent": "afwezig",
    "given": "gegeven",
    "passes": "voldoet",
    "where": "waarvoor",
    "if none": "indien geen",
    "sum": "som",
    "mean": "gemiddelde",
    "std": "standaardafwijking",
    "count": "aantal",
    "any": "minstens één",
    "all": "alle",
    "first": "eerste",
    "last": "laatste",
    "row": "rij",
    "previous": "vorige",
    "next": "volgende",
    "running_sum": "lopende som",
    "round": "afgerond",
    "ceil": "naar boven afgerond",
    "floor": "naar beneden afgerond",
    "sqrt": "wortel",
}
_SIGNS = {"-": "−", "*": "·", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "=>": "⇒", "pi": "π", "inf": "∞"}
_FENCES = {"abs": ("|", "|"), "ceil": ("⌈", "⌉"), "floor": ("⌊", "⌋")}
_CONDITIONS = (tree.Compare, tree.Member, tree.Logic, tree.Not)


class _Binding(IntEnum):
    """How tightly a printed part holds together."""

    CONDITIONAL = 0
    LOGIC = 1
    NOT = 2
    COMPARISON = 3
    SIGNED = 4
    SUM = 5
    PRODUCT = 6
    QUANTITY = 7
    """A number with a unit or a power of ten, or a stacked fraction."""
    POWER = 8
    ATOM = 9


@dataclass(frozen=True)
class Layout:
    notation: Notation
    language: Language
    plain: bool = False
    """On one line, in ASCII, with the names as typed."""
    room: float = 1000
    """In em. A fraction or root that is wider is written out on the line, where it can break."""
    stacked: bool = True
    """Whether a division is a fraction."""

    def boxes(self, node: Node) -> Boxes:
        return self._bound(node)[0]

    def link(self, before: Node, after: Node, first: bool) -> Atom:
        """What stands between two parts of a chain: an equals sign cannot stand beside a condition."""
        if isinstance(before, _CONDITIONS):
            return self._sign("=>", "relation")
        return Atom(":" if first and isinstance(after, _CONDITIONS) else "=", "relation")

    def _bound(self, node: Node) -> tuple[Boxes, _Binding]:
        match node:
            case tree.Number():
                return self._number(node)
            case tree.Name(key):
                return (self._symbol(key),), _Binding.ATOM
            case tree.Binary():
                return self._binary(node)
            case tree.Parameter(name):
                return (replace(self._symbol(name), anchor=""),), _Binding.ATOM
            case InRows(key, rows):
                return (self._symbol(key), Atom(f"[{row_ranges(rows)}]", "word")), _Binding.ATOM
            case Label(text):
                return (Atom(text.in_(self.language), "word"),), _Binding.ATOM
            case tree.Flag(value):
                return (self._word("true" if value else "false"),), _Binding.ATOM
            case tree.Choice(option):
                word = self.notation.words.get(option, Text.verbatim(option)).in_(self.language)
                return (Atom(f'"{word}"' if self.plain else f"“{word}”", "word"),), _Binding.ATOM
            case tree.Constant(name):
                return (self._word(name if self.plain else _SIGNS.get(name, name)),), _Binding.ATOM
            case tree.Negate(operand):
                return (self._sign("-", "sign"), *self._at_least(operand, _Binding.PRODUCT)), _Binding.SIGNED
            case tree.Compare(operators, (first, *others)):
                boxes = self._at_least(first, _Binding.SIGNED)
                for operator, other in zip(operators, others, strict=True):
                    boxes += (self._sign(operator, "relation"), *self._at_least(other, _Binding.SIGNED))
                return boxes, _Binding.COMPARISON
            case tree.Member(operand, options, negated):
                listed = Fenced(self._listed(map(self.boxes, options)), "[", "]")
                keyword = self._keyword("not in" if negated else "in")
                return (*self._at_least(operand, _Binding.SIGNED), keyword, listed), _Binding.COMPARISON
            case tree.Not(operand):
                return (self._opening("not"), *self._statement(operand, _Binding.ATOM)), _Binding.NOT
            case tree.Logic(operator, (first, *others)):
                boxes = self._statement(first, _Binding.NOT)
                for other in others:
                    boxes += (self._keyword(operator), *self._statement(other, _Binding.NOT))
                return boxes, _Binding.LOGIC
            case tree.Conditional(condition, then, otherwise):
                boxes = (*self._at_least(then, _Binding.LOGIC), self._keyword("if"))
                boxes += (*self._at_least(condition, _Binding.LOGIC), self._keyword("else"), *self.boxes(otherwise))
                return boxes, _Binding.CONDITIONAL
            case tree.Call():
                return self._call(node), _Binding.POWER if node.function == "sqrt" else _Binding.ATOM
            case tree.Apply(function, arguments):
                return (self._symbol(function), Fenced(self._listed(map(self.boxes, arguments)))), _Binding.ATOM
            case tree.Aggregate():
                return self._aggregate(node), _Binding.QUANTITY
        raise TypeError(f"no layout for {node!r}")

    def _at_least(self, node: Node, least: _Binding) -> Boxes:
        boxes, binding = self._bound(node)
        return boxes if binding >= least else (Fenced(boxes),)

    def _statement(self, node: Node, least: _Binding) -> Boxes:
        """Beside and, or and not, a symbol of several words needs marking off."""
        match self._at_least(node, least):
            case (Symbol(words) as symbol,) if " " in words:
                return (replace(symbol, base=f"‹{words}›"),)
            case boxes:
                return boxes

    def _number(self, node: tree.Number) -> tuple[Boxes, _Binding]:
        if self.plain:
            text = f"{localised(node.digits, self.language)} {unit_label(node.unit, True).in_(self.language)}".strip()
        else:
            text = written(node.digits, node.unit).in_(self.language)
        compound = node.unit.suffix or "e" in node.digits.lower()
        binding = _Binding.SIGNED if node.digits.startswith("-") else _Binding.QUANTITY if compound else _Binding.ATOM
        return (Atom(text, "number"),), binding

    def _symbol(self, key: str) -> Symbol:
        anchor = self.notation.anchors.get(key, "")
        if self.plain:
            return Symbol(key.rpartition(".")[2], anchor=anchor)
        base, subscript = symbol_of(key, self._declared(key))
        return Symbol(base, subscript, is_italic(base), anchor)

    def _declared(self, key: str) -> str:
        return self.notation.symbols.get(key, EMPTY).in_(self.language)

    def _binary(self, node: tree.Binary) -> tuple[Boxes, _Binding]:
        if node.operator == "**":
            # sin(x)² could be read as sin(x²).
            applied = isinstance(node.left, tree.Call | tree.Apply) and not self.plain
            base = (Fenced(self.boxes(node.left)),) if applied else self._at_least(node.left, _Binding.ATOM)
            if self.plain:
                return (*base, Atom("^", "sign"), *self._at_least(node.right, _Binding.ATOM)), _Binding.POWER
            exponent = Layout(self.notation, self.language, stacked=False).boxes(node.right)
            return (Power(base, exponent),), _Binding.POWER
        operator = self._sign(node.operator, "operator")
        if node.operator in "+-":
            left, right = self._at_least(node.left, _Binding.SIGNED), self._at_least(node.right, _Binding.PRODUCT)
            return (*left, operator, *right), _Binding.SUM
        if node.operator == "/" and self.stacked and not self.plain:
            # A fraction within a fraction is set too small to read.
            inner = Layout(self.notation, self.language, stacked=False)
            fraction = (Fraction(inner.boxes(node.left), inner.boxes(node.right)),)
            if width(fraction) <= self.room:
                return fraction, _Binding.QUANTITY
        # 2 / 3 · a could be read as 2 / (3 · a).
        after_slash = isinstance(node.left, tree.Binary) and node.left.operator == "/" and not self.plain
        left = self._at_least(node.left, _Binding.QUANTITY if after_slash else _Binding.PRODUCT)
        right = self._at_least(node.right, _Binding.POWER if node.operator == "/" else _Binding.QUANTITY)
        return (*left, operator, *right), _Binding.PRODUCT

    def _call(self, node: tree.Call) -> Boxes:
        arguments = self._listed(map(self.boxes, node.arguments))
        if not self.plain:
            if node.function == "sqrt":
                fits = width(arguments) + 1 <= self.room
                return (Root(arguments) if fits else Power((Fenced(arguments),), (Atom("1/2", "number"),)),)
            if node.function in _FENCES:
                return (Fenced(arguments, *_FENCES[node.function]),)
            if node.function == "log10":
                return Symbol("log", "10", italic=False), Fenced(arguments)
        return self._word(node.function), Fenced(arguments)

    def _aggregate(self, node: tree.Aggregate) -> Boxes:
        parts = [] if node.term is None else [self.boxes(node.term)]
        if self.plain or not parts:
            parts.append((self._opening("over"), self._symbol(node.table)) if parts else (self._symbol(node.table),))
        for keyword, part in (("where", node.where), ("if none", node.empty)):
            if part is not None:
                parts.append((self._opening(keyword), *self.boxes(part)))
        name = self._word(node.function)
        if self.plain or node.term is None:
            return name, Fenced(self._listed(parts))
        table = self._declared(node.table) or node.table
        base = "Σ" if node.function == "sum" else name.text
        return Symbol(base, table, False, self.notation.anchors.get(node.table, "")), Fenced(self._listed(parts))

    def _listed(self, parts: Iterable[Boxes]) -> Boxes:
        separator = Atom(";" if self.language == "nl" else ",", "separator")
        return tuple(box for part in parts for box in (separator, *part))[1:]

    def _word(self, english: str) -> Atom:
        return Atom(_DUTCH.get(english, english) if self.language == "nl" else english, "word")

    def _keyword(self, english: str) -> Atom:
        return Atom(self._word(english).text, "keyword")

    def _opening(self, english: str) -> Atom:
        return Atom(self._word(english).text + (" " if self.plain else NO_BREAK), "word")

    def _sign(self, typed: str, role: Role) -> Atom:
        return Atom(typed if self.plain else _SIGNS.get(typed, typed), role)
