"""Text to tree. Python's parser reads the text; only what stands in this file is let through, and nothing is run."""

import ast
import keyword
import math
import re
import warnings
from typing import Any

from codecheck.language import tree
from codecheck.language.errors import NOWHERE, InputError, Location, excerpt, refusal
from codecheck.language.text import Text
from codecheck.language.tree import AGGREGATES, FUNCTIONS, Expression, Node
from codecheck.language.units import ONE, Unit, parse_unit

MAX_EXPRESSION_LENGTH = 2000
MAX_EXPRESSION_DEPTH = 40

_OPERATORS: dict[type, Any] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_CONSTANTS: dict[str, Any] = {"pi": "pi", "inf": "inf", "absent": "absent"}
_DIGITS = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?")


def is_name(text: str) -> bool:
    """Whether an expression can use `text` as the name of an input, a column or a rule."""
    reserved = keyword.iskeyword(text) or text in _CONSTANTS or text in ("true", "false")
    return bool(re.fullmatch(r"[A-Za-z][A-Za-z0-9_]*", text)) and not reserved


def parse_expression(text: str, location: Location = NOWHERE) -> Expression:
    text = " ".join(text.split())
    if len(text) > MAX_EXPRESSION_LENGTH:
        raise refusal(
            Text(
                "the expression has {found} characters; the limit is {limit}",
                "de uitdrukking heeft {found} tekens; de grens is {limit}",
            ).format(found=len(text), limit=MAX_EXPRESSION_LENGTH),
            location,
        )
    unreadable = Text("cannot read the expression {text}", "de uitdrukking {text} is onleesbaar").format(
        text=excerpt(text)
    )
    if stray := re.search(r"[^ -~]|[#\\]", text):
        character = Text(f": it may not hold {stray[0]!r}", f": {stray[0]!r} mag er niet in staan")
        raise refusal(unreadable + character, location.narrowed(text, stray.start(), stray.end()))
    try:
        with warnings.catch_warnings(action="ignore"):
            parsed = ast.parse(text, mode="eval")
    except (SyntaxError, RecursionError, MemoryError) as error:
        spot = max((getattr(error, "offset", None) or 1) - 1, 0)
        hint = Text(
            "; check its brackets and operators, and write a unit as in 40[deg]",
            "; controleer haakjes en operatoren, en schrijf een eenheid zoals in 40[deg]",
        )
        raise refusal(unreadable + hint, location.narrowed(text, spot, spot + 1)) from None
    return Expression(text, _Reader(text, location).node(parsed.body, 0), location)


class _Reader:
    def __init__(self, text: str, location: Location) -> None:
        self.text, self.location = text, location

    def source(self, node: ast.expr) -> str:
        return self.text[node.col_offset : node.end_col_offset]

    def error(self, node: ast.expr, message: Text) -> InputError:
        return refusal(message, self.location.narrowed(self.text, node.col_offset, node.end_col_offset or 0))

    def node(self, node: ast.expr, depth: int) -> Node:
        if depth > MAX_EXPRESSION_DEPTH:
            too_deep = Text(
                "the expression nests deeper than {limit} levels; split it into rules",
                "de uitdrukking is dieper genest dan {limit} niveaus; splits haar in regels",
            )
            raise self.error(node, too_deep.format(limit=MAX_EXPRESSION_DEPTH))
        span = (node.col_offset, node.end_col_offset or 0)

        def read(*parts: ast.expr) -> tuple[Node, ...]:
            return tuple(self.node(part, depth + 1) for part in parts)

        match node:
            case ast.Constant(str(option)):
                return tree.Choice(option, span=span)
            case ast.Constant() if self.is_number(node):
                return tree.Number(self.source(node), ONE, span=span)
            case ast.Subscript(ast.Constant() as number) if self.is_number(number):
                return tree.Number(self.source(number), self.unit(node.slice), span=span)
            case ast.Name("true" | "false"):
                return tree.Flag(node.id == "true", span=span)
            case ast.Name(name) if name in _CONSTANTS:
                return tree.Constant(_CONSTANTS[name], span=span)
            case ast.Name(name):
                return tree.Name(name, span=span)
            case ast.Attribute(ast.Name(table), column):
                return tree.Name(f"{table}.{column}", span=span)
            case ast.UnaryOp(ast.USub()):
                return tree.Negate(*read(node.operand), span=span)
            case ast.UnaryOp(ast.Not()):
                return tree.Not(*read(node.operand), span=span)
            case ast.BinOp(op=ast.BitXor()):
                raise self.error(node, Text("write a power with **, not ^", "schrijf een macht met **, niet met ^"))
            case ast.BinOp() if type(node.op) in _OPERATORS:
                return tree.Binary(_OPERATORS[type(node.op)], *read(node.left, node.right), span=span)
            case ast.BoolOp():
                return tree.Logic("and" if isinstance(node.op, ast.And) else "or", read(*node.values), span=span)
            case ast.Compare(left, [ast.In() | ast.NotIn() as sense], [ast.List(options) | ast.Tuple(options)]) if (
                options
            ):
                return tree.Member(read(left)[0], read(*options), isinstance(sense, ast.NotIn), span=span)
            case ast.Compare() if all(type(operator) in _COMPARISONS for operator in node.ops):
                operators = tuple(_COMPARISONS[type(operator)] for operator in node.ops)
                return tree.Compare(operators, read(node.left, *node.comparators), span=span)
            case ast.IfExp():
                return tree.Conditional(*read(node.test, node.body, node.orelse), span=span)
            case ast.Call(ast.Name(function)) if node.keywords or (
                function in AGGREGATES and function not in FUNCTIONS
            ):
                return self.aggregate(node, function, depth)
            case ast.Call(ast.Name(function)) if function in FUNCTIONS:
                least, most = FUNCTIONS[function]
                if not least <= len(node.args) <= most:
                    wrong = Text(
                        "{function} has {found} arguments here; expected {expected}",
                        "{function} heeft hier {found} argumenten; verwacht: {expected}",
                    )
                    expected = least if least == most else f"{least}..{most}"
                    raise self.error(node, wrong.format(function=function, found=len(node.args), expected=expected))
                return tree.Call(function, read(*node.args), span=span)
            case ast.Call(ast.Name(function)):
                return tree.Apply(function, read(*node.args), span=span)
        foreign = Text("{text} is not part of the rule language", "{text} hoort niet bij de regeltaal")
        raise self.error(node, foreign.format(text=excerpt(self.source(node))))

    def is_number(self, node: ast.Constant) -> bool:
        return bool(_DIGITS.fullmatch(self.source(node))) and math.isfinite(float(self.source(node)))

    def unit(self, node: ast.expr) -> Unit:
        try:
            return parse_unit(self.source(node))
        except InputError as error:
            raise self.error(node, error.problems[0].message) from None

    def aggregate(self, node: ast.Call, function: str, depth: int) -> Node:
        options = {keyword.arg: keyword.value for keyword in node.keywords}
        table = options.pop("over", None)
        well_formed = (
            function in AGGREGATES
            and len(node.args) == (0 if function == "count" else 1)
            and options.keys() <= {"where", "empty"}
            and len(options) + 1 == len(node.keywords)
        )
        if not (well_formed and isinstance(table, ast.Name)):
            form = Text(
                "expected sum(term, over=table, where=condition, empty=value), with one of {functions}; "
                "where and empty may be left out, and count has no term",
                "verwacht wordt sum(term, over=tabel, where=voorwaarde, empty=waarde), met een van {functions}; "
                "where en empty mogen ontbreken, en count heeft geen term",
            )
            raise self.error(node, form.format(functions=", ".join(AGGREGATES)))
        parts = (node.args[0] if node.args else None, options.get("where"), options.get("empty"))
        term, where, empty = (None if part is None else self.node(part, depth + 1) for part in parts)
        return tree.Aggregate(function, table.id, term, where, empty, span=(node.col_offset, node.end_col_offset or 0))
