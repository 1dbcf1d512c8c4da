"""Reads a printed formula back and evaluates it, sharing no code with the engine or the layout."""

import ast
import math
import operator
import re

_UNITS = {"N": 1, "kN": 1e3, "MN": 1e6, "m": 1, "mm": 1e-3, "cm": 1e-2, "Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9}
_UNITS |= {"s": 1, "min": 60, "h": 3600, "day": 86400, "year": 31557600, "rad": 1, "deg": math.pi / 180, "%": 0.01}
_UNIT = r"(?:[kM]?N(?=m))?(?:" + "|".join(sorted(_UNITS, key=len, reverse=True)) + r")\d?(?![A-Za-z_(])"
_NUMBER = re.compile(rf"(?<![\w.])((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?|inf)(?: ((?:1|{_UNIT})(?:/{_UNIT})*))?")
_FUNCTIONS = {
    name: getattr(math, name) for name in ("sqrt", "exp", "log10", "sin", "cos", "tan", "asin", "acos", "atan")
}
_FUNCTIONS |= {
    "ln": math.log,
    "abs": abs,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "ceil": lambda value: math.ceil(value - 1e-9 * abs(value)),
    "floor": lambda value: math.floor(value + 1e-9 * abs(value)),
    "round": lambda value, places: (
        math.copysign(math.floor(abs(value) * 10**places * (1 + 1e-9) + 0.5), value) / 10**places
    ),
    "pi": math.pi,
    "inf": math.inf,
    "true": True,
    "false": False,
}


def unit_factor(unit):
    factor = 1.0
    for index, part in enumerate((unit or "1").split("/")):
        force, name, power = re.fullmatch(r"([kM]?N(?=m))?(\D*)(\d?)", part).groups()
        factor *= (_UNITS.get(force, 1) * _UNITS.get(name, 1) ** int(power or 1)) ** (-1 if index else 1)
    return factor


_COMPARISONS = {"Lt": operator.lt, "LtE": operator.le, "Gt": operator.gt, "GtE": operator.ge}
_COMPARISONS |= {"Eq": operator.eq, "NotEq": operator.ne, "In": lambda a, b: a in b, "NotIn": lambda a, b: a not in b}


def _compared(signs, *values):
    def holds(sign, left, right):
        close = isinstance(left, float) and isinstance(right, float) and math.isclose(left, right, rel_tol=1e-9)
        return _COMPARISONS[sign](left, left if close else right)

    return all(map(holds, signs.split(), values, values[1:]))


class _Tolerant(ast.NodeTransformer):
    """Equal within 1e-9 is equal, as the rule language says."""

    def visit_Compare(self, node):
        self.generic_visit(node)
        signs = ast.Constant(" ".join(type(sign).__name__ for sign in node.ops))
        return ast.Call(ast.Name("compared", ast.Load()), [signs, node.left, *node.comparators], [])


def read(text):
    """The value in SI. A unit is a factor beside its number, with no brackets added: a lost one changes the value."""
    text = re.sub(r'"[^"]*"', lambda word: f'"x{word[0].encode().hex()}"', re.sub(r" \(?\+?NAP\)?", "", text))
    python = _NUMBER.sub(lambda found: f"{float(found[1])}" + f" * {unit_factor(found[2])}" * bool(found[2]), text)
    parsed = ast.fix_missing_locations(_Tolerant().visit(ast.parse(python.replace("^", "**"), mode="eval")))
    return eval(compile(parsed, "<printed>", "eval"), {"__builtins__": {}}, _FUNCTIONS | {"compared": _compared})


def half_a_digit(text):
    """Of a printed number with its unit, in SI."""
    digits, unit = _NUMBER.search(text).groups()
    mantissa, _, exponent = digits.lower().partition("e")
    return 0.5 * 10.0 ** (int(exponent or 0) - len(mantissa.partition(".")[2])) * unit_factor(unit)
