"""The soil on the two sides of a wall, and how it becomes one profile with a reversal level."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

from codecheck.designs.dsheet.blocks import Block, unsupported
from codecheck.language.errors import Location, excerpt, refusal
from codecheck.language.text import Text

_LAYER_COLUMNS = ("Level top layer", "Angle of internal friction", "Cohesion", "Angle of wall friction (not reduced)")


@dataclass(frozen=True)
class Layer:
    """In m, deg and kPa. A negative `delta` is reversed friction."""

    top: float
    phi: float
    c: float
    delta: float
    name: str
    location: Location


@dataclass(frozen=True)
class Side:
    ground: float
    layers: list[Layer]
    """From the ground down."""
    levels: list[float]
    pressures: list[float]
    location: Location

    def layer_at(self, level: float) -> Layer | None:
        """The one just below that level."""
        return next((layer for layer in reversed(self.layers) if layer.top >= level), None)

    def forces(self) -> list[tuple[float, float]]:
        """Between each two points: the horizontal force in kN/m, and the tangent of the wall friction angle."""
        forces = []
        for (top, upper), (bottom, lower) in pairwise(zip(self.levels, self.pressures, strict=True)):
            layer = self.layer_at((top + bottom) / 2)
            forces.append(((upper + lower) / 2 * (top - bottom), math.tan(math.radians(layer.delta if layer else 0))))
        return forces


def read_side(stage: Block, name: str, levels: list[float]) -> Side:
    sides = [side for side in stage.all("SIDE") if side.line(0).text == name]
    if len(sides) != 1:
        raise stage.lacks(f"[SIDE] {name}")
    side = sides[0]
    method = side.one("CALCULATION METHOD").line(0)
    if method.text != "Method c,phi,delta":
        raise unsupported(Text("the earth pressure method ", "de gronddrukmethode ") + excerpt(method.text), method)
    ground = _ground(side.one("SURFACE"))
    pressures = [
        row["Horizontal pressure"].number for row in side.one("PRESSURES").per_point(levels, "Horizontal pressure")
    ]
    return Side(
        ground, _layers(side.one("SOIL PROFILE FOR SHEET PILING MODEL"), ground), levels, pressures, side.location
    )


def _ground(surface: Block) -> float:
    points = [line.cells("distance", "level") for line in surface.lines[1:]]
    at_the_wall = {point["level"].number for point in points if point["distance"].number == 0}
    if len(at_the_wall) != 1:
        raise unsupported(
            Text("a surface without one level at the wall", "een maaiveld zonder één niveau bij de wand"), surface
        )
    return at_the_wall.pop()


def _layers(profile: Block, ground: float) -> list[Layer]:
    layers = []
    for row in profile.rows(*_LAYER_COLUMNS, "Layer name"):
        top, phi, c, delta = (row[column].number for column in _LAYER_COLUMNS)
        layers.append(Layer(min(top, ground), phi, c, delta, row["Layer name"].text, row["Layer name"].location))
    if not layers or layers[0].top < ground or any(lower.top > upper.top for upper, lower in pairwise(layers)):
        disordered = Text(
            "the layers do not run down from the ground level", "de lagen lopen niet vanaf het maaiveld omlaag"
        )
        raise refusal(disordered, profile.location)
    return [*(upper for upper, lower in pairwise(layers) if upper.top > lower.top), layers[-1]]


def common_layers(retained: Side, excavated: Side, toe: float) -> list[Layer]:
    """Those of the retained side, with the magnitude of `delta`. The excavated side must rub alike."""
    tops = {layer.top for side in (retained, excavated) for layer in side.layers}
    for level in sorted((top for top in tops if toe < top <= excavated.ground), reverse=True):
        behind, in_front = retained.layer_at(level), excavated.layer_at(level)
        assert behind and in_front
        if in_front.delta < 0:
            reversed_in_front = Text(
                "a negative wall friction angle on the excavated side",
                "een negatieve wandwrijvingshoek aan de passieve zijde",
            )
            raise unsupported(reversed_in_front, in_front)
        if (behind.phi, abs(behind.delta)) != (in_front.phi, in_front.delta):
            differing = Text(
                "a friction angle or wall friction angle that differs between the sides ({behind} and {in_front})",
                "een hoek van inwendige wrijving of wandwrijvingshoek die per zijde verschilt ({behind} en {in_front})",
            )
            raise unsupported(differing.format(behind=excerpt(behind.name), in_front=excerpt(in_front.name)), in_front)
    return [replace(layer, delta=abs(layer.delta)) for layer in retained.layers]


def reversal_level(retained: Side, top: float, toe: float) -> float:
    """The level below which all friction on the retained side is reversed; the toe if none is."""
    beside_the_wall = [layer for layer in retained.layers if toe < layer.top < top or layer is retained.layer_at(top)]
    level = max((layer.top for layer in beside_the_wall if layer.delta < 0), default=toe)
    for layer in beside_the_wall:
        if layer.top < level and layer.delta > 0:
            interrupted = Text(
                "a positive wall friction angle below a negative one",
                "een positieve wandwrijvingshoek onder een negatieve",
            )
            raise unsupported(interrupted, layer)
    return min(level, top)
