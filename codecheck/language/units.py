"""Units as engineers write them, turned into a factor to SI and a dimension."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

from codecheck.language.errors import InputError, excerpt, refusal, suggestion
from codecheck.language.text import Text

# A closed list: pint's own reads kNm as a textile unit, and has a prefix for every slip of the keyboard.
_BASES = {"N": "force", "m": "length", "s": "time", "rad": "angle"}
_DERIVED = {
    "kN": "1e3 * N",
    "MN": "1e6 * N",
    "mm": "1e-3 * m",
    "cm": "1e-2 * m",
    "dm": "1e-1 * m",
    "km": "1e3 * m",
    "Pa": "N / m ** 2",
    "kPa": "1e3 * Pa",
    "MPa": "1e6 * Pa",
    "GPa": "1e9 * Pa",
    "Nm": "N * m",
    "Nmm": "N * mm",
    "kNm": "kN * m",
    "kNmm": "kN * mm",
    "MNm": "MN * m",
    "min": "60 * s",
    "h": "3600 * s",
    "day": "86400 * s",
    "year": "365.25 * day",
    "deg": f"{math.pi / 180!r} * rad",
    "mrad": "1e-3 * rad",
}
_SPELLINGS = {
    **dict.fromkeys(("°", "º", "˚", "degree", "degrees", "graden", "graad"), "deg"),
    **dict.fromkeys(("meter", "meters", "metre", "metres", "m'"), "m"),
    **dict.fromkeys(("jaar", "yr", "years"), "year"),
    **dict.fromkeys(("dag", "dagen", "days"), "day"),
    **dict.fromkeys(("uur", "hour", "hours"), "h"),
    **dict.fromkeys(("minuten", "minutes"), "min"),
    "sec": "s",
}
_RATIOS = {"": 1.0, "-": 1.0, "%": 1e-2, "‰": 1e-3}
_POWERS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")
_FACTOR = re.compile(r"\s*([/*·⋅.]?)\s*([A-Za-z°º˚]+'?)(?:(?:\^|\*\*)?(-?[1-9]))?")
_DATUM = re.compile(r"\s*\(?(?:\+ ?|t\.?o\.?v\.? )?NAP\)?$")


@dataclass(frozen=True, slots=True)
class Dimension:
    """Powers of force, length, time and angle."""

    powers: tuple[int | Fraction, ...] = (0,) * len(_BASES)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(a - b for a, b in zip(self.powers, other.powers, strict=True)))

    def __pow__(self, exponent: Fraction) -> "Dimension":
        return Dimension(tuple(power * exponent for power in self.powers))

    def __str__(self) -> str:
        def written(base: str, power: int | Fraction) -> str:
            return base if power == 1 else f"{base}{power}" if power.denominator == 1 else f"{base}^({power})"

        pairs = list(zip(_BASES, self.powers, strict=True))
        above = "·".join(written(base, power) for base, power in pairs if power > 0)
        below = "".join("/" + written(base, -power) for base, power in pairs if power < 0)
        return (above or "1") + below if below else above or "-"


DIMENSIONLESS = Dimension()
ANGLE = Dimension((0, 0, 0, 1))


@dataclass(frozen=True, slots=True)
class Unit:
    text: str
    factor: float
    """One of this unit, in SI."""
    dimension: Dimension

    @property
    def suffix(self) -> str:
        """What is written after a number: nothing for `-`."""
        return "" if self.text == "-" else self.text


ONE = Unit("-", 1.0, DIMENSIONLESS)


@cache
def _registry() -> Any:
    import pint

    registry: pint.UnitRegistry[Any] = pint.UnitRegistry(None)
    for name, dimension in _BASES.items():
        registry.define(f"{name} = [{dimension}]")
    for name, definition in _DERIVED.items():
        registry.define(f"{name} = {definition}")
    return registry


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read `kN/m2`, `kN/m²`, `N/mm^2`, `kNm2/m`, `°`, `%`. A slash divides by the one unit that follows it."""
    text = text.strip()
    if text in _RATIOS:
        return Unit(text or "-", _RATIOS[text], DIMENSIONLESS)
    registry = _registry()
    product = registry.Unit("")
    for name, power in _factors(text):
        product *= registry.Unit(name) ** power
    factor, _ = registry.get_root_units(product)
    powers = tuple(int(product.dimensionality.get(f"[{base}]", 0)) for base in _BASES.values())
    return Unit(text, float(f"{factor:.15g}") if not powers[-1] else float(factor), Dimension(powers))


def unit_in_any_case(text: str) -> Unit:
    """For headings, which are often set in capitals. No two units that are known here differ in case alone."""
    try:
        return parse_unit(text)
    except InputError as error:
        spelt = {name.lower(): name for name in (*_BASES, *_DERIVED, "NAP")}
        try:
            return parse_unit(re.sub("[a-z]+", lambda word: spelt.get(word[0], word[0]), text.lower()))
        except InputError:
            raise error from None


def _factors(text: str) -> list[tuple[str, int]]:
    rest = re.sub(r"^1\s*(?=/)", "", _DATUM.sub("", text.translate(_POWERS)))
    factors: list[tuple[str, int]] = []
    divided = False
    while rest or not factors:
        match = _FACTOR.match(rest)
        # kN/m*m has two readings, so a product after a slash is refused.
        if not match or len(factors) > 6 or (divided and match[1] != "/"):
            raise refusal(
                Text(
                    "cannot read the unit {unit}; expected one such as kN/m2",
                    "de eenheid {unit} is onleesbaar; verwacht wordt bijvoorbeeld kN/m2",
                ).format(unit=excerpt(text))
            )
        divided = match[1] == "/"
        name, power = _SPELLINGS.get(match[2].lower(), match[2]), int(match[3] or 1)
        if name not in _BASES and name not in _DERIVED:
            unknown = Text("unknown unit {unit}", "onbekende eenheid {unit}").format(unit=excerpt(name))
            raise refusal(unknown + suggestion(name, [*_BASES, *_DERIVED]))
        # In kNm2 the power belongs to the metre alone.
        if moment := re.fullmatch(r"([kM]?N)(mm?)", name):
            factors.append((moment[1], -1 if divided else 1))
            name = moment[2]
        factors.append((name, -power if divided else power))
        rest = rest[match.end() :]
    return factors


_CUSTOMARY = ("-", "m", "kN", "kPa", "kN/m", "deg", "m2", "kNm", "kN/m3", "kNm2", "m/kN", "1/m", "min")


@lru_cache(maxsize=256)
def customary_unit(dimension: Dimension) -> Unit:
    """The unit in which to show a value that has no declared one."""
    units = (parse_unit(text) for text in _CUSTOMARY)
    return next((unit for unit in units if unit.dimension == dimension), Unit(str(dimension), 1.0, dimension))
