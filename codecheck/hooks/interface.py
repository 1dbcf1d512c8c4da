"""What a numerical routine declares, so that a rule can call it and the loader can check the call."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from codecheck.language.text import Text

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
ROUND_OFF = 1e-9
"""Relative. Positions this near are one: 0.1 + 0.2 is not beyond a last row at 0.3."""


@dataclass(frozen=True)
class Port:
    """One argument or result of a hook. Values cross it in SI, as a float or (a column) a 1-D float array."""

    unit: str | None = None
    """Its dimension, as a unit. A result is also printed in it. With neither `unit` nor `like`, any will do."""
    like: str | None = None
    """Its dimension, as a formula over earlier arguments: `"x * y"`."""
    column: bool = False
    kind: Literal["number", "flag", "label"] = "number"
    """A flag is 0 or 1. A label is the code of a choice or a name: only its equality to another means anything."""
    optional: bool = False
    """An absent argument comes in as NaN. Otherwise the hook is not run, and its results are absent too."""
    title: Text | None = None
    """For the report."""


@dataclass(frozen=True)
class Hook:
    """A routine that runs once for each design.

    `run` takes the arguments by name and returns the results by name. The result columns have one length and
    form a table. A hook whose only result is a scalar named `value` gives its rule that value.
    """

    name: str
    method: Text
    """What it does, for the report."""
    arguments: Mapping[str, Port]
    results: Mapping[str, Port]
    run: Callable[..., Mapping[str, Any]]

    @property
    def gives_value(self) -> bool:
        return list(self.results) == ["value"] and not self.results["value"].column


class NoResult(Exception):
    """Raised by a hook that has no answer for this design. The checks that rest on it are out of scope."""

    def __init__(self, reason: Text) -> None:
        super().__init__(reason)
        self.reason = reason
