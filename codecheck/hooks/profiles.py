"""A profile: `y` against `x`, straight between its rows. `x` rises or falls, and a repeated `x` is a jump.

Nothing is extrapolated: outside the rows there is no result.
"""

from dataclasses import dataclass

import numpy as np

from codecheck.hooks.interface import ROUND_OFF, Floats, Hook, NoResult, Port
from codecheck.language.text import Text

_OUTSIDE = Text("the point lies outside the profile", "het punt ligt buiten het profiel")
_NO_ROWS = Text("the profile has no rows", "het profiel heeft geen rijen")
_UNORDERED = Text("the rows of the profile are not in order", "de rijen van het profiel staan niet op volgorde")
_UNPAIRED = Text("the columns of the profile differ in length", "de kolommen van het profiel zijn niet even lang")
_ON_A_JUMP = Text("the profile jumps at this point", "het profiel verspringt in dit punt")


@dataclass(frozen=True)
class _Profile:
    x: Floats
    """Rising."""
    y: Floats

    @staticmethod
    def of(x: Floats, y: Floats) -> "_Profile":
        if len(x) != len(y):
            raise NoResult(_UNPAIRED)
        if not len(x):
            raise NoResult(_NO_ROWS)
        if x[-1] < x[0]:
            x, y = x[::-1], y[::-1]
        if not (x[1:] >= x[:-1]).all():
            raise NoResult(_UNORDERED)
        return _Profile(x, y)

    def inside(self, point: float) -> float:
        """The point, or the row that it misses by rounding only."""
        nearest = float(self.x[np.abs(self.x - point).argmin()])
        if abs(nearest - point) <= ROUND_OFF * max(abs(self.x[0]), abs(self.x[-1])):
            return nearest
        if not self.x[0] < point < self.x[-1]:
            raise NoResult(_OUTSIDE)
        return point

    def sides(self, point: float) -> tuple[float, float]:
        """The value on the side of smaller `x`, and on that of larger `x`."""
        first, beyond = self.x.searchsorted(point, "left"), self.x.searchsorted(point, "right")
        if first < beyond:
            return float(self.y[first]), float(self.y[beyond - 1])
        around = slice(first - 1, first + 1)
        value = float(np.interp(point, self.x[around], self.y[around]))
        return value, value

    def value(self, point: float) -> float:
        lower, upper = self.sides(point)
        if lower != upper:
            raise NoResult(_ON_A_JUMP)
        return lower

    def area(self, low: float, high: float) -> float:
        between = slice(self.x.searchsorted(low, "right"), self.x.searchsorted(high, "left"))
        x = np.concatenate(([low], self.x[between], [high]))
        y = np.concatenate(([self.sides(low)[1]], self.y[between], [self.sides(high)[0]]))
        return float(np.trapezoid(y, x))


def _value(x: Floats, y: Floats, at: float) -> dict[str, float]:
    profile = _Profile.of(x, y)
    return {"value": profile.value(profile.inside(at))}


def _value_beside(x: Floats, y: Floats, at: float, towards: float) -> dict[str, float]:
    profile = _Profile.of(x, y)
    point = profile.inside(at)
    if towards == at:
        return {"value": profile.value(point)}
    lower, upper = profile.sides(point)
    return {"value": upper if towards > at else lower}


def _value_in_log(x: Floats, y: Floats, at: float) -> dict[str, float]:
    whole = _Profile.of(x, y)
    positive = _Profile.of(whole.x[whole.x > 0], whole.y[whole.x > 0])
    point = positive.inside(at)
    if point in positive.x:
        return {"value": positive.value(point)}
    return {"value": _Profile(np.log(positive.x / point), positive.y).sides(0.0)[0]}


def _integral(x: Floats, y: Floats, start: float, end: float) -> dict[str, float]:
    profile = _Profile.of(x, y)
    return {"value": profile.area(*sorted((profile.inside(start), profile.inside(end))))}


def _mean(x: Floats, y: Floats, start: float, end: float) -> dict[str, float]:
    profile = _Profile.of(x, y)
    low, high = sorted((profile.inside(start), profile.inside(end)))
    return {"value": profile.area(low, high) / (high - low) if high > low else profile.value(low)}


_PROFILE = {
    "x": Port(column=True, title=Text("position of each row", "plaats van elke rij")),
    "y": Port(column=True, title=Text("value of each row", "waarde van elke rij")),
}
_AT = {"at": Port(like="x", title=Text("at", "op"))}
_RANGE = {"start": Port(like="x", title=Text("from", "van")), "end": Port(like="x", title=Text("to", "tot"))}

PROFILE_VALUE = Hook(
    "profile_value",
    Text("linear interpolation between the rows", "lineaire interpolatie tussen de rijen"),
    {**_PROFILE, **_AT},
    {"value": Port(like="y")},
    _value,
)
PROFILE_VALUE_BESIDE = Hook(
    "profile_value_beside",
    Text(
        "linear interpolation between the rows; at a jump, the value on the given side",
        "lineaire interpolatie tussen de rijen; bij een sprong de waarde aan de opgegeven zijde",
    ),
    {**_PROFILE, **_AT, "towards": Port(like="x", title=Text("on the side of", "aan de zijde van"))},
    {"value": Port(like="y")},
    _value_beside,
)
PROFILE_VALUE_LOG = Hook(
    "profile_value_log",
    Text(
        "interpolation between the rows, linear on a logarithmic axis; a row at zero or below is left out",
        "interpolatie tussen de rijen, lineair op een logaritmische as; een rij op nul of lager telt niet mee",
    ),
    {**_PROFILE, **_AT},
    {"value": Port(like="y")},
    _value_in_log,
)
PROFILE_INTEGRAL = Hook(
    "profile_integral",
    Text(
        "exact area under the profile between two points, linear between the rows",
        "exact oppervlak onder het profiel tussen twee punten, lineair tussen de rijen",
    ),
    {**_PROFILE, **_RANGE},
    {"value": Port(like="x * y")},
    _integral,
)
PROFILE_MEAN = Hook(
    "profile_mean",
    Text(
        "exact mean of the profile between two points, linear between the rows; where they coincide, its value there",
        "exact gemiddelde van het profiel tussen twee punten, lineair tussen de rijen; vallen ze samen, dan de waarde "
        "in dat punt",
    ),
    {**_PROFILE, **_RANGE},
    {"value": Port(like="y")},
    _mean,
)
