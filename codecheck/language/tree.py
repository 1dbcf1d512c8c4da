"""The tree of an expression: the one source of both its value and its print."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

from codecheck.language.errors import NOWHERE, Location
from codecheck.language.units import ONE, Unit


@dataclass(frozen=True)
class Node:
    span: tuple[int, int] = field(default=(0, 0), compare=False, repr=False, kw_only=True)
    """Where it stands in the text of its expression."""


@dataclass(frozen=True)
class Number(Node):
    """`0.33` or `40[deg]`, with its digits as written. Only a substituted value can be negative or `inf`."""

    digits: str
    unit: Unit = ONE

    @property
    def value(self) -> float:
        return float(self.digits) * self.unit.factor


@dataclass(frozen=True)
class Flag(Node):
    value: bool


@dataclass(frozen=True)
class Choice(Node):
    """`"sand"`: a member of a choice."""

    option: str


@dataclass(frozen=True)
class Constant(Node):
    name: Literal["pi", "inf", "absent"]


@dataclass(frozen=True)
class Name(Node):
    """An input, a column or a result.

    Loading a ruleset resolves it: `key` becomes `layers.s_u` for a column, `table` names the table whose current
    row is meant, and `via` names the columns that lead from that row into the joined table that holds `key`.
    """

    key: str
    table: str | None = None
    via: tuple[str, ...] = ()


@dataclass(frozen=True)
class Parameter(Node):
    """The argument of a ruleset's own function, inside that function; or the unknown, inside its equation."""

    name: str
    unit: Unit = field(default=ONE, compare=False)


@dataclass(frozen=True)
class Negate(Node):
    operand: Node


@dataclass(frozen=True)
class Binary(Node):
    operator: Literal["+", "-", "*", "/", "**"]
    left: Node
    right: Node


@dataclass(frozen=True)
class Compare(Node):
    """`a < b <= c`: one of `< <= > >= == !=` between each two operands."""

    operators: tuple[str, ...]
    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Member(Node):
    """`soil in ["clay", "peat"]`, or `not in`."""

    operand: Node
    options: tuple[Node, ...]
    negated: bool = False


@dataclass(frozen=True)
class Not(Node):
    operand: Node


@dataclass(frozen=True)
class Logic(Node):
    operator: Literal["and", "or"]
    operands: tuple[Node, ...]


@dataclass(frozen=True)
class Conditional(Node):
    """`then if condition else otherwise`."""

    condition: Node
    then: Node
    otherwise: Node


@dataclass(frozen=True)
class Call(Node):
    """A function of the language: one of `FUNCTIONS`. A row function is resolved to the `table` it runs along."""

    function: str
    arguments: tuple[Node, ...]
    table: str | None = None
    unit: Unit = field(default=ONE, compare=False)


@dataclass(frozen=True)
class Apply(Node):
    """A function that the ruleset defines, such as `Q(L)`."""

    function: str
    arguments: tuple[Node, ...]


@dataclass(frozen=True)
class Aggregate(Node):
    """`sum(term, over=table, where=condition, empty=value)`: one of `AGGREGATES`. `count` has no term."""

    function: str
    table: str
    term: Node | None = None
    where: Node | None = None
    empty: Node | None = None
    unit: Unit = field(default=ONE, compare=False)


@dataclass(frozen=True)
class Expression:
    text: str = field(compare=False)
    tree: Node
    location: Location = field(default=NOWHERE, compare=False, repr=False)
    unit: Unit = field(default=ONE, compare=False)
    """The unit in which its value is shown."""


ARITHMETIC_FUNCTIONS = ("sqrt", "exp", "ln", "log10", "abs", "sin", "cos", "tan", "asin", "acos", "atan")
ROW_FUNCTIONS = ("row", "previous", "next", "running_sum")
AGGREGATES = ("sum", "min", "max", "mean", "std", "count", "any", "all", "first", "last")
FUNCTIONS: dict[str, tuple[int, int]] = {
    **dict.fromkeys((*ARITHMETIC_FUNCTIONS, "ceil", "floor", "given", "passes", "running_sum"), (1, 1)),
    **dict.fromkeys(("round", "previous", "next"), (2, 2)),
    **dict.fromkeys(("min", "max"), (2, 50)),
    "row": (0, 0),
}
"""The least and the most arguments of each function."""


def children(node: Node) -> Iterator[Node]:
    for part in vars(node).values():
        if isinstance(part, Node):
            yield part
        elif isinstance(part, tuple):
            yield from (item for item in part if isinstance(item, Node))


def walk(node: Node) -> Iterator[Node]:
    """The node and all below it, parents first."""
    yield node
    for child in children(node):
        yield from walk(child)


def map_children(node: Node, change: Callable[[Node], Node]) -> Node:
    changed: dict[str, object] = {}
    for name, part in vars(node).items():
        if isinstance(part, Node):
            changed[name] = change(part)
        elif isinstance(part, tuple) and part and isinstance(part[0], Node):
            changed[name] = tuple(change(item) for item in part)
    return replace(node, **changed) if changed else node  # type: ignore[arg-type]
