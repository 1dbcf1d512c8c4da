"""From a name, or the symbol that a ruleset declares for it, to a letter with a subscript."""

import re
from functools import lru_cache

_LETTERS = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
_SMALL = dict(zip(_LETTERS.split(), "αβγδεζηθικλμνξπρστφχψω", strict=True)) | {"eps": "ε", "lam": "λ"}
_GREEK = _SMALL | {name.capitalize(): letter.upper() for name, letter in _SMALL.items()}


@lru_cache(maxsize=4096)
def derived_symbol(name: str) -> tuple[str, str]:
    """`gamma_zb` is γ with zb below, `delta_F` is ΔF, and a name made of words stays as it is."""
    first, *rest = name.split("_")
    if first == "delta" and rest and (re.fullmatch("[A-Z]", rest[0]) or rest[0] in _GREEK):
        base, rest = "Δ" + _GREEK.get(rest[0], rest[0]), rest[1:]
    elif first in _GREEK or len(first) == 1 or (len(first) <= 3 and (first.isupper() or _all_short(rest))):
        base = _GREEK.get(first, first)
    else:
        return name, ""
    return base, ",".join(_GREEK.get(part, part) for part in rest if part)


def _all_short(parts: list[str]) -> bool:
    return all(len(part) <= 2 for part in parts)


def symbol_of(name: str, declared: str = "") -> tuple[str, str]:
    """The base and the subscript."""
    if declared:
        base, _, subscript = declared.partition("_")
        return base.replace("'", "′"), subscript
    return derived_symbol(name.rpartition(".")[2])


def is_italic(base: str) -> bool:
    return sum(map(str.isalpha, base)) <= 2
