"""What a figure shows. `drawing.py` draws it. Values are in the unit that the axis' label names."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from codecheck.language.text import EMPTY, Text

Tone = Literal["good", "bad", "open", "neutral"]
"""Passes, fails, needs attention, or none of these. Each has its own sign or hatching as well as its colour."""


@dataclass(frozen=True)
class Axis:
    label: Text
    log: bool = False
    inverted: bool = False
    limits: tuple[float, float] | None = None
    categories: Sequence[Text] = ()
    """The names of the positions 0, 1, 2 ... of an axis that is a choice."""


@dataclass(frozen=True)
class Line:
    """A NaN leaves a gap. `steps` holds each value until the next point: along x, or along y for a profile."""

    x: Sequence[float]
    y: Sequence[float]
    label: Text = EMPTY
    series: int | None = None
    """Lines and points of one series look alike, also across panels; by default each is the next of its panel."""
    steps: Literal["x", "y"] | None = None
    faint: bool = False
    """Thin and dotted: figures that are only indicative."""


@dataclass(frozen=True)
class Points:
    x: Sequence[float]
    y: Sequence[float]
    label: Text = EMPTY
    series: int | None = None


@dataclass(frozen=True)
class Reference:
    """A labelled line across the panel, at one value of `axis`."""

    axis: Literal["x", "y"]
    at: float
    label: Text = EMPTY


@dataclass(frozen=True)
class Band:
    """A shaded stretch of `axis`, named in the legend."""

    axis: Literal["x", "y"]
    start: float
    end: float
    label: Text = EMPTY
    tone: Tone = "neutral"


@dataclass(frozen=True)
class Regions:
    """A map: `cells[j][i]` is the index in `categories` of the point `x[i]`, `y[j]`."""

    x: Sequence[float]
    y: Sequence[float]
    cells: Sequence[Sequence[int]]
    categories: Sequence[tuple[Text, Tone]]


Layer: TypeAlias = Line | Points | Reference | Band | Regions


@dataclass(frozen=True)
class Panel:
    x: Axis
    y: Axis
    layers: Sequence[Layer]
    title: Text = EMPTY
    height: float = 1.0
    """Relative to the others, where the panels stand above one another."""


@dataclass(frozen=True)
class Plot:
    """Panels that share x stand above one another, those that share y side by side, and `both` makes a grid."""

    panels: Sequence[Panel]
    share: Literal["x", "y", "both"] = "x"


@dataclass(frozen=True)
class Waterfall:
    """From one value to another, by labelled changes."""

    axis: Text
    start: tuple[Text, float]
    changes: Sequence[tuple[Text, float]]
    end: tuple[Text, float]
    limit: float | None = None


Chart: TypeAlias = Plot | Waterfall
