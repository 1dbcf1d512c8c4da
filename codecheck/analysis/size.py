"""For which values of one input a design passes, and what governs where it stops doing so."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from codecheck.analysis.samples import State, state_of
from codecheck.analysis.scan import End, Scan, Stretch
from codecheck.analysis.sweep import Sweep, stretch_data, sweep
from codecheck.analysis.variation import Plain
from codecheck.analysis.versions import Versions, one_or_more
from codecheck.designs.design_file import DesignSource
from codecheck.language.errors import Location, refusal
from codecheck.language.text import Text
from codecheck.rules.catalogue import Catalogue, RuleFolders

STEPS = 200


@dataclass(frozen=True)
class Boundary:
    """The last value that passes, and the first beyond it."""

    inside: End
    outside: End

    @property
    def beyond(self) -> State:
        return state_of(self.outside.result)

    @property
    def check(self) -> str | None:
        """The one that governs. There is none where the input becomes bad."""
        return next(iter(self.outside.checks), None)


class Sizes:
    """One version. Only a `pass` counts: not what is incomplete, out of scope or bad input."""

    def __init__(self, scan: Scan) -> None:
        self.scan, self.ruleset, self.variation = scan, scan.ruleset, scan.variation

    def __repr__(self) -> str:
        return f"<Sizes {self.ruleset.id}: {self.ranges}>"

    @property
    def passing(self) -> list[Stretch]:
        return [stretch for stretch in self.scan.stretches if stretch.state == "pass"]

    @property
    def ranges(self) -> list[tuple[Plain, Plain]]:
        """The first and last value of each range that passes. The ordinary check has passed with each of them."""
        plain = self.variation.plain
        return [(plain(stretch.first.position), plain(stretch.last.position)) for stretch in self.passing]

    @property
    def members(self) -> list[Plain] | None:
        """Of a choice or a list: all that pass."""
        passes = self.scan.positions[np.equal(self.scan.samples.states, "pass")]
        return None if self.variation.continuous else list(map(self.variation.plain, passes.tolist()))

    def bounds_of(self, stretch: Stretch) -> tuple[Boundary | None, Boundary | None]:
        """Below and above a stretch; None where the range that was searched ends."""
        stretches = self.scan.stretches
        index = stretches.index(stretch)
        below = Boundary(stretch.first, stretches[index - 1].last) if index else None
        return below, Boundary(stretch.last, stretches[index + 1].first) if index + 1 < len(stretches) else None

    @cached_property
    def boundaries(self) -> list[Boundary]:
        return [boundary for stretch in self.passing for boundary in self.bounds_of(stretch) if boundary]

    def _boundary_data(self) -> Iterator[dict[str, Any]]:
        for boundary in self.boundaries:
            yield {
                "passes_at": self.variation.plain(boundary.inside.position),
                "not_at": self.variation.plain(boundary.outside.position),
                "beyond": boundary.beyond,
                "check": boundary.check,
                "reason": boundary.outside.reason.en,
            }

    def to_dict(self) -> dict[str, Any]:
        return {
            "ruleset": self.ruleset.to_dict(),
            "ranges": [{"from": first, "to": last} for first, last in self.ranges],
            "members": self.members,
            "boundaries": list(self._boundary_data()),
            "stretches": [stretch_data(stretch, self.variation) for stretch in self.scan.stretches],
        }


class Sizing:
    def __init__(self, swept: Sweep) -> None:
        self.sweep, self.variation = swept, swept.variations[0]
        self.results = [Sizes(run.scan) for run in swept.results if run.scan]

    def __repr__(self) -> str:
        return f"<Sizing of {self.variation.name}: {self.results}>"

    @property
    def paths(self) -> set[Path]:
        return self.sweep.paths

    def to_dict(self) -> dict[str, Any]:
        return {**self.sweep.heading(), "results": [sizes.to_dict() for sizes in self.results]}


def size(
    design: DesignSource,
    vary: str | Sequence[str],
    rulesets: Versions = None,
    *,
    steps: int | None = None,
    rules: RuleFolders | Catalogue = (),
) -> Sizing:
    """Where in `vary`, such as `"D=60..150 mm"` or a choice's name, the design passes under each of `rulesets`.

    A range is scanned in `steps` equal steps, and refined wherever a status or a case changes or a utilisation jumps.
    """
    if len(one_or_more(vary)) != 1:
        raise refusal(Text("expected one input to vary", "verwacht: één invoer om te variëren"), Location("--vary"))
    return Sizing(sweep(design, vary, rulesets, steps=STEPS if steps is None else steps, rules=rules))
