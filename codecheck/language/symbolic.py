"""The arithmetic of a tree as a sympy expression, and that expression compiled for arrays."""

from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from codecheck.language.tree import ARITHMETIC_FUNCTIONS, Binary, Call, Negate, Node, Number

Floats = NDArray[np.float64]

Shape = tuple[Any, ...]
"""The operations of a formula without its operands: `("*", (), ("**", (), Fraction(2)))` for `a * b**2`."""
LEAF: Shape = ()

# numpy would make 1/(1/0) into 0 and NaN**0 into 1. Here what is undefined stays undefined.
_GUARDED: dict[str, Callable[..., Floats]] = {
    "nonzero": lambda x: x if x.all() else np.where(x == 0, np.nan, x),
    "power": lambda x, y: np.where(np.isnan(x + 0 * np.sign(y)) | ((x == 0) & (y < 0)), np.nan, x**y),
    "ln": lambda x: np.log(np.where(x > 0, x, np.nan)),
    "log10": lambda x: np.log10(np.where(x > 0, x, np.nan)),
    "tan": lambda x: np.where(np.abs(np.cos(x)) < 1e-15, np.nan, np.tan(x)),
}
_NUMPY: dict[str, Callable[..., Floats]] = {
    **{name: getattr(np, name) for name in ("sqrt", "exp", "abs", "sin", "cos", "asin", "acos", "atan")},
    "negate": np.negative,
    "cube": lambda x: x * x * x,  # five times as fast as numpy's power
}


def is_arithmetic(node: Node) -> bool:
    return isinstance(node, Binary | Negate) or (isinstance(node, Call) and node.function in ARITHMETIC_FUNCTIONS)


def constant_value(node: Node) -> Fraction | None:
    """The exact value of an exponent such as `2`, `-1` or `(1/3)`."""
    match node:
        case Number(digits, unit) if unit.text == "-":
            return Fraction(digits)
        case Negate(operand) if (value := constant_value(operand)) is not None:
            return -value
        case Binary("/", left, right) if (above := constant_value(left)) and (below := constant_value(right)):
            return above / below
    return None


def split(node: Node, leaves: list[Node]) -> Shape:
    """The shape of the arithmetic at the top of `node`. What it operates on is appended to `leaves`, in order."""
    if isinstance(node, Binary):
        if node.operator == "**" and (exponent := constant_value(node.right)) and 0 < exponent < 100:
            return ("**", split(node.left, leaves), exponent)
        return (
            "power" if node.operator == "**" else node.operator,
            split(node.left, leaves),
            split(node.right, leaves),
        )
    if isinstance(node, Negate):
        return ("negate", split(node.operand, leaves))
    if isinstance(node, Call) and is_arithmetic(node):
        return (node.function, split(node.arguments[0], leaves))
    leaves.append(node)
    return LEAF


def to_sympy(shape: Shape, leaves: Iterator[Any], functions: Mapping[str, Callable[..., Any]], evaluate: bool) -> Any:
    """`functions` gives the sympy form of each of `ARITHMETIC_FUNCTIONS`, and of `power` and `nonzero`."""
    import sympy

    if shape == LEAF:
        return next(leaves)
    operation, *parts = shape
    if operation == "**":
        base = to_sympy(parts[0], leaves, functions, evaluate)
        if parts[1] == 3 and "cube" in functions:
            return functions["cube"](base)
        return sympy.Pow(base, sympy.Rational(parts[1].numerator, parts[1].denominator), evaluate=evaluate)
    operands = [to_sympy(part, leaves, functions, evaluate) for part in parts]
    if operation in ("-", "negate"):
        operands[-1] = functions["negate"](operands[-1])
    if operation == "/":
        operands[1] = sympy.Pow(functions["nonzero"](operands[1]), -1, evaluate=evaluate)
    if operation in ("+", "-"):
        return sympy.Add(*operands, evaluate=evaluate)
    if operation in ("*", "/"):
        return sympy.Mul(*operands, evaluate=evaluate)
    return operands[0] if operation == "negate" else functions[operation](*operands)


def plain_functions() -> dict[str, Callable[..., Any]]:
    """For algebra: the functions as sympy knows them, without the guards."""
    import sympy

    known = {name: getattr(sympy, name) for name in ("sqrt", "exp", "sin", "cos", "tan", "asin", "acos", "atan")}
    return known | {
        "abs": sympy.Abs,
        "ln": sympy.log,
        "log10": lambda x: sympy.log(x, 10),
        "power": sympy.Pow,
        "negate": lambda x: -x,
        "nonzero": lambda x: x,
    }


def _leaf_count(shape: Shape) -> int:
    return 1 if shape == LEAF else sum(_leaf_count(part) for part in shape if isinstance(part, tuple))


@lru_cache(maxsize=4096)
def compiled(shape: Shape) -> Callable[..., Floats]:
    """A function of the leaves. Each is a symbol of its own, so sympy cancels nothing: x/x stays undefined at 0."""
    import sympy
    from sympy.printing.lambdarepr import LambdaPrinter

    routines = {f"array_{name}": routine for name, routine in (_NUMPY | _GUARDED).items()}
    symbols = [sympy.Symbol(f"x{index}") for index in range(_leaf_count(shape))]
    functions = {name.removeprefix("array_"): _opaque(name) for name in routines}
    expression = to_sympy(shape, iter(symbols), functions, evaluate=False)
    printer = LambdaPrinter({"order": "none", "fully_qualified_modules": False, "allow_unknown_functions": True})
    function: Callable[..., Floats] = sympy.lambdify(
        symbols, expression, [routines | {"sqrt": np.sqrt}], printer, use_imps=False, docstring_limit=0
    )
    return function


@lru_cache
def _opaque(name: str) -> Callable[..., Any]:
    import sympy

    function: Callable[..., Any] = sympy.Function(name)
    return function
