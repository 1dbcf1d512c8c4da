"""Reads a printed formula back and evaluates it, sharing no code with the engine or the layout."""

import math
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
    "round": lambda value, step: math.floor(value / step + 0.5 + 1e-9) * step,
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


def read(text, names=None):
    """The value in SI. A unit is a factor beside its number, with no brackets added: a lost one changes the value."""
    python = _NUMBER.sub(lambda found: f"{float(found[1])}" + f" * {unit_factor(found[2])}" * bool(found[2]), text)
    return eval(python.replace("^", "**"), {"__builtins__": {}}, _FUNCTIONS | (names or {}))


def half_a_digit(text):
    """Of a printed number with its unit, in SI."""
    digits, unit = _NUMBER.search(text).groups()
    mantissa, _, exponent = digits.lower().partition("e")
    return 0.5 * 10.0 ** (int(exponent or 0) - len(mantissa.partition(".")[2])) * unit_factor(unit)
