"""Resolves the names in an expression and checks its types and dimensions, once, at load."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import reduce

from codecheck.language import tree
from codecheck.language.errors import NOWHERE, InputError, refusal, suggestion
from codecheck.language.symbolic import constant_value
from codecheck.language.text import Text
from codecheck.language.tree import AGGREGATES, FUNCTIONS, ROW_FUNCTIONS, Expression, Node
from codecheck.language.units import ANGLE, DIMENSIONLESS, Unit
from codecheck.rules.names import Names
from codecheck.rules.types import ANY_NUMBER, FLAG, RATIO, Type, common, foreign_options, measured, require, type_of

MAX_NESTED_TABLES = 3


@dataclass(frozen=True)
class Resolver:
    names: Names
    tables: tuple[str, ...] = ()
    parameters: Mapping[str, Unit] = field(default_factory=dict)
    within: Expression | None = None

    def over(self, table: str | None) -> "Resolver":
        if table is None:
            return self
        self.names.require_table(table)
        if len(self.tables) >= MAX_NESTED_TABLES:
            raise refusal(Text("too many tables inside each other", "te veel tabellen binnen elkaar"))
        return replace(self, tables=(*self.tables, str(table)))

    def typed(self, expression: Expression, expected: Type | None = None) -> tuple[Expression, Type]:
        resolver = replace(self, within=expression)
        node, found = resolver.node(expression.tree, expected)
        unit = expected.unit if expected and expected.unit else found.shown_in
        return replace(expression, tree=node, unit=unit), found

    def resolve(self, expression: Expression, expected: Type) -> Expression:
        return self.typed(expression, expected)[0]

    def optional(self, expression: Expression | None, expected: Type = FLAG) -> Expression | None:
        return expression and self.resolve(expression, expected)

    def table_in(self, node: Node) -> str | None:
        """The table along which an expression runs, going by the first name in it that has one."""
        if isinstance(node, tree.Name):
            return self.names.table_of(node.key)
        parts = () if isinstance(node, tree.Aggregate) else tree.children(node)
        return next(filter(None, map(self.table_in, parts)), None)

    @contextmanager
    def pointing_at(self, node: Node) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            if error.problems[0].location != NOWHERE or self.within is None:
                raise
            location = self.within.location.narrowed(self.within.text, *node.span)
            raise type(error)(replace(error.problems[0], location=location)) from None

    def node(self, node: Node, expected: Type | None = None) -> tuple[Node, Type]:
        with self.pointing_at(node):
            resolved, found = self._node(node)
            if expected:
                require(found, expected)
        return resolved, found

    def nodes(self, nodes: tuple[Node, ...], expected: Type | None = None) -> tuple[tuple[Node, ...], list[Type]]:
        pairs = [self.node(node, expected) for node in nodes]
        return tuple(node for node, _ in pairs), [found for _, found in pairs]

    def _node(self, node: Node) -> tuple[Node, Type]:
        match node:
            case tree.Number(digits, unit):
                return node, ANY_NUMBER if float(digits) == 0 and unit.text == "-" else Type("number", unit)
            case tree.Flag():
                return node, FLAG
            case tree.Choice(option):
                return node, Type("choice", options=frozenset([option]))
            case tree.Constant(name):
                return node, {"pi": RATIO, "inf": ANY_NUMBER, "absent": Type("absent")}[name]
            case tree.Name(key) if key in self.parameters:
                return tree.Parameter(key, self.parameters[key]), Type("number", self.parameters[key])
            case tree.Name(key):
                found_name = self.names.find(key, self.tables)
                if found_name.key in self.names.functions:
                    raise refusal(
                        Text(f"'{key}' is a function: write {key}(...)", f"'{key}' is een functie: {key}(...)")
                    )
                return replace(found_name, span=node.span), type_of(self.names.quantity(found_name.key))
            case tree.Negate(operand):
                operand, found = self.node(operand, ANY_NUMBER)
                return replace(node, operand=operand), found
            case tree.Binary():
                (left, right), types = self.nodes((node.left, node.right), ANY_NUMBER)
                return replace(node, left=left, right=right), _arithmetic(node, *types)
            case tree.Compare(operators, operands):
                operands, types = self.nodes(operands, None if set(operators) <= {"==", "!="} else ANY_NUMBER)
                _comparable(types)
                return replace(node, operands=operands), FLAG
            case tree.Member():
                operands, types = self.nodes((node.operand, *node.options))
                _comparable(types)
                return replace(node, operand=operands[0], options=operands[1:]), FLAG
            case tree.Not(operand):
                return replace(node, operand=self.node(operand, FLAG)[0]), FLAG
            case tree.Logic(_, operands):
                return replace(node, operands=self.nodes(operands, FLAG)[0]), FLAG
            case tree.Conditional():
                (then, otherwise), types = self.nodes((node.then, node.otherwise))
                return tree.Conditional(self.node(node.condition, FLAG)[0], then, otherwise), common(*types)
            case tree.Call(function):
                return self._row_function(node) if function in ROW_FUNCTIONS else self._call(node)
            case tree.Apply():
                return self._apply(node)
            case tree.Aggregate():
                return self._aggregate(node)
        raise TypeError(node)

    def _call(self, node: tree.Call) -> tuple[Node, Type]:
        function, first = node.function, node.arguments[0]
        if function == "passes":
            name = first.option if isinstance(first, tree.Choice) else ""
            if name not in self.names.checks:
                unknown = Text("expected the id of a check, in quotes", "verwacht: de naam van een toets, als tekst")
                raise refusal(unknown + suggestion(name, self.names.checks))
            return node, FLAG
        if function == "given":
            if not isinstance(first, tree.Name) or first.key in self.parameters:
                raise refusal(Text("given takes the name of an input or a rule", "given vraagt een invoer of regel"))
            return replace(node, arguments=self.nodes(node.arguments)[0]), FLAG
        angle = measured(ANGLE)
        free = function in ("sqrt", "abs", "min", "max")
        expected = ANY_NUMBER if free else angle if function in ("sin", "cos", "tan") else RATIO
        arguments, types = self.nodes(node.arguments, expected)
        if function == "sqrt":
            found = measured(types[0].dimension ** Fraction(1, 2))
        else:
            found = reduce(common, types) if free else angle if function in ("asin", "acos", "atan") else RATIO
        return replace(node, arguments=arguments, unit=found.shown_in), found

    def _row_function(self, node: tree.Call) -> tuple[Node, Type]:
        if not self.tables:
            lost = Text("{function} needs a table to run along", "{function} heeft een tabel nodig")
            raise refusal(lost.format(function=node.function))
        along = replace(self, tables=self.tables[-1:], parameters={})
        arguments, types = along.nodes(node.arguments, ANY_NUMBER if node.function == "running_sum" else None)
        found = reduce(common, types) if types else RATIO
        return replace(node, arguments=arguments, table=self.tables[-1], unit=found.shown_in), found

    def _apply(self, node: tree.Apply) -> tuple[Node, Type]:
        if node.function not in self.names.functions:
            unknown = Text("unknown function '{name}'", "onbekende functie '{name}'").format(name=node.function)
            raise refusal(unknown + suggestion(node.function, [*self.names.functions, *FUNCTIONS, *AGGREGATES]))
        parameters = self.names.functions[node.function]
        if len(parameters) != len(node.arguments):
            raise refusal(Text("expected ", "verwacht: ") + f"{node.function}({', '.join(parameters)})")
        pairs = zip(node.arguments, parameters.values(), strict=True)
        arguments = tuple(self.node(argument, Type("number", unit))[0] for argument, unit in pairs)
        return replace(node, arguments=arguments), type_of(self.names.quantity(node.function))

    def _aggregate(self, node: tree.Aggregate) -> tuple[Node, Type]:
        inside = self.over(node.table)
        expected = {"any": FLAG, "all": FLAG, "first": None, "last": None}.get(node.function, ANY_NUMBER)
        term, found = inside.node(node.term, expected) if node.term else (None, RATIO)
        where = node.where and inside.node(node.where, FLAG)[0]
        empty = None
        if node.empty:
            empty, fallback = self.node(node.empty)
            found = common(found, fallback)
        return replace(node, term=term, where=where, empty=empty, unit=found.shown_in), found


def _arithmetic(node: tree.Binary, left: Type, right: Type) -> Type:
    if node.operator in ("+", "-"):
        return common(left, right)
    if node.operator != "**":
        dimension = left.dimension * right.dimension if node.operator == "*" else left.dimension / right.dimension
        kept = (part for part in (left, right) if dimension == part.dimension != DIMENSIONLESS)
        return next(kept, measured(dimension))
    require(right, RATIO)
    if left.dimension == DIMENSIONLESS:
        return RATIO
    if (exponent := constant_value(node.right)) is None:
        raise refusal(
            Text(
                "a value with a unit takes only a plain number or fraction as its exponent",
                "een waarde met een eenheid kan alleen een getal of breuk als exponent hebben",
            )
        )
    return measured(left.dimension**exponent)


def _comparable(types: list[Type]) -> None:
    """Also refuses `soil == "snad"`, which would be false for ever."""
    if any(found.kind == "absent" for found in types):
        raise refusal(Text("ask whether a value is absent with given(...)", "vraag met given(...) of een waarde er is"))
    reduce(common, types)
    for other in types[1:]:
        if types[0].options and other.options and types[0].options.isdisjoint(other.options):
            few, many = sorted((types[0].options, other.options), key=len)
            raise refusal(foreign_options(few, many))
