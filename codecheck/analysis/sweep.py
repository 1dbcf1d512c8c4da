"""The results of a design over a range of one input, or its verdict over two, for each version."""

import math
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from codecheck.analysis.attribution import plain_name
from codecheck.analysis.compare import Refused
from codecheck.analysis.measured import Measured, read_measured
from codecheck.analysis.samples import HIGHEST, Sampler, Samples
from codecheck.analysis.scan import Scan, Stretch
from codecheck.analysis.variation import MAX_POINTS, Plain, Variation, read_variation
from codecheck.analysis.versions import Versions, file_name, one_or_more, versions_for
from codecheck.designs.binding import bind
from codecheck.designs.design_file import DesignSource, open_design
from codecheck.engine.evaluation import Evaluation
from codecheck.engine.result import CheckResult, stamp
from codecheck.engine.trace import Trace
from codecheck.language.errors import InputError, Location, Problem, excerpt, refusal, suggestion
from codecheck.language.symbolic import Floats
from codecheck.language.text import Text, join
from codecheck.rules.catalogue import Catalogue, RuleFolders, catalogue_of
from codecheck.rules.literals import literal_value
from codecheck.rules.model import Quantity
from codecheck.rules.references import check_key
from codecheck.rules.ruleset import Ruleset

STEPS = 100
MAP_STEPS = 40
MAX_MAP_POINTS = 250_000


@dataclass(frozen=True, repr=False)
class Run:
    """One version. Its arrays follow `Sweep.positions`."""

    sampler: Sampler
    samples: Samples
    scan: Scan | None
    """Only along one input."""

    @property
    def ruleset(self) -> Ruleset:
        return self.sampler.ruleset

    def __repr__(self) -> str:
        return f"<Run {self.ruleset.id}>"

    @property
    def states(self) -> list[str]:
        return list(map(str, self.samples.states))

    @property
    def values(self) -> dict[str, Floats]:
        """Each numeric result in its own unit; NaN where it has no value."""
        numeric = (name for name, quantity in self.ruleset.results.items() if quantity.kind == "number")
        return {name: self.samples.figures[name] for name in numeric}

    @property
    def utilisations(self) -> dict[str, Floats]:
        return {name: self.samples.figures[check_key(name)] for name in self.ruleset.checks}

    def plain(self, key: str) -> list[Plain | None]:
        quantity, trace = self.ruleset.results.get(key), Trace(Evaluation(self.ruleset, {}), self.sampler.design)
        tried = {
            literal_value(member): variation.plain(position)
            for variation in self.sampler.variations
            for position, member in enumerate(variation.members)
        }

        def one(value: float) -> Plain | None:
            if not math.isfinite(value):
                return None
            if quantity is None or quantity.kind == "number":
                return value
            return bool(value) if quantity.kind == "flag" else tried.get(value, trace.label(value))

        return list(map(one, self.samples.figures[key].tolist()))


@dataclass(frozen=True, repr=False)
class Sweep:
    variations: Sequence[Variation]
    grids: Sequence[Floats]
    results: Sequence[Run]
    shown: Sequence[str]
    """The keys of what is plotted."""
    measured: Measured | None = None

    def __repr__(self) -> str:
        return f"<Sweep of {', '.join(variation.name for variation in self.variations)}>"

    @cached_property
    def positions(self) -> list[Floats]:
        """For each varied input, its position at each point. The first input runs fastest."""
        return _points(self.grids)

    @property
    def points(self) -> dict[str, list[Plain]]:
        """For each varied input, its value at each point."""
        pairs = zip(self.variations, self.positions, strict=True)
        return {variation.name: list(map(variation.plain, own.tolist())) for variation, own in pairs}

    @property
    def paths(self) -> set[Path]:
        read = {path for run in self.results for path in run.sampler.design.paths}
        return read | {self.measured.path} if self.measured else read

    @cached_property
    def specimens(self) -> list[CheckResult]:
        """For each version that has one, the check at a point where the input is good."""
        checked = []
        for run in self.results:
            for point in np.flatnonzero(run.samples.states != "bad-input")[:1]:
                checked.append(run.sampler.single(*(float(own[point]) for own in self.positions)))
        return [result for result in checked if isinstance(result, CheckResult)]

    def heading(self) -> dict[str, Any]:
        design = self.results[0].sampler.design
        return {
            **stamp(),
            "project": dict(design.project),
            "inputs": {key: data for run in self.results for key, data in run.sampler.design.inputs_data().items()},
            "elsewhere": dict(design.elsewhere),
            "vary": [
                {"name": variation.name, "unit": variation.unit.text, "values": self.points[variation.name]}
                for variation in self.variations
            ],
        }

    def to_dict(self) -> dict[str, Any]:
        along = self.variations[0]
        measured = [
            {"name": point.name, "at": along.plain(point.position), "value": point.value, "credit": point.credit}
            for point in (self.measured.points if self.measured else ())
        ]
        return {**self.heading(), "results": [self._run_data(run) for run in self.results], "measured": measured}

    def keys_listed(self, ruleset: Ruleset) -> list[str]:
        """The results and utilisations that were asked for; if none were, all."""
        every = [*ruleset.results, *map(check_key, ruleset.checks)]
        return every if list(self.shown) == [HIGHEST] else [key for key in self.shown if key in every]

    def _run_data(self, run: Run) -> dict[str, Any]:
        ruleset, samples, scan, along = run.ruleset, run.samples, run.scan, self.variations[0]
        values = {
            name: {
                "unit": ruleset.results[name].unit.text,
                "values": run.plain(name),
                "indicative": samples.indicative[name].tolist(),
            }
            for name in self.keys_listed(ruleset)
            if name in ruleset.results
        }
        checks = {
            name: {"statuses": statuses.tolist(), "utilisations": run.plain(check_key(name))}
            for name, statuses in samples.statuses.items()
        }
        data = {"ruleset": ruleset.to_dict(), "states": run.states, "values": values, "checks": checks}
        if scan is None:
            return data
        jumps = {
            plain_name(key): [{"at": one.position, "before": one.before, "after": one.after} for one in scan.jumps(key)]
            for key in self.shown
            if key != HIGHEST and key in samples.figures
        }
        return {**data, "stretches": [stretch_data(stretch, along) for stretch in scan.stretches], "jumps": jumps}


def stretch_data(stretch: Stretch, variation: Variation) -> dict[str, Any]:
    return {
        "from": variation.plain(stretch.first.position),
        "to": variation.plain(stretch.last.position),
        "state": stretch.state,
        "checks": list(stretch.checks),
        "reason": stretch.reason.en,
    }


def _points(grids: Sequence[Floats]) -> list[Floats]:
    return [axis.ravel() for axis in np.meshgrid(*grids)]


def _in_common_units(versions: Sequence[Ruleset]) -> list[Ruleset]:
    """The versions share one axis and one column for a result, so it gets the unit of the first that has it."""
    units = {name: quantity.unit for ruleset in reversed(versions) for name, quantity in ruleset.results.items()}

    def aligned(ruleset: Ruleset) -> Ruleset:
        converted = {
            name: replace(own, unit=units[name])
            for name, own in ruleset.results.items()
            if own.unit != units[name] and own.unit.dimension == units[name].dimension
        }
        return replace(ruleset, quantities={**ruleset.quantities, **converted}) if converted else ruleset

    return list(map(aligned, versions))


def _shown(names: Sequence[str], rulesets: Sequence[Ruleset], results: Mapping[str, Quantity]) -> list[str]:
    known = {name: check_key(name) for ruleset in rulesets for name in ruleset.checks}
    known |= {name: name for name, quantity in results.items() if quantity.kind in ("number", "flag")}
    for name in names:
        if name not in known:
            unknown = Text(
                "{name} is no numeric result or check of these versions",
                "{name} is geen numerieke uitkomst of toets van deze versies",
            )
            raise refusal(unknown.format(name=excerpt(name)) + suggestion(name, known), Location("--show"))
    return [known[name] for name in dict.fromkeys(names)]


def _grids(variations: Sequence[Variation], steps: int | None) -> list[Floats]:
    if not 1 <= len(variations) <= 2:
        count = Text("expected one input to vary, or two for a map", "verwacht: één invoer, of twee voor een kaart")
        raise refusal(count, Location("--vary"))
    first, last = variations[0], variations[-1]
    overlap = first.declared.key == last.declared.key and (first.row == last.row or None in (first.row, last.row))
    if len(variations) == 2 and overlap:
        twice = Text("{name} is varied twice", "{name} wordt twee keer gevarieerd")
        raise refusal(twice.format(name=last.name), Location("--vary"))
    steps = (STEPS if len(variations) == 1 else MAP_STEPS) if steps is None else steps
    if not (isinstance(steps, int) and 1 <= steps < MAX_POINTS):
        span = Text("expected a whole number from 1 to {most}", "verwacht: een geheel getal van 1 tot {most}")
        raise refusal(span.format(most=MAX_POINTS - 1), Location("--steps"))
    grids = [variation.grid(steps) for variation in variations]
    if math.prod(map(len, grids)) > MAX_MAP_POINTS:
        many = Text("a map has at most {most} points", "een kaart heeft ten hoogste {most} punten")
        raise refusal(many.format(most=MAX_MAP_POINTS), Location("--steps"))
    return grids


def _run(sampler: Sampler, grids: Sequence[Floats], shown: Sequence[str]) -> Run:
    if len(grids) == 2:
        return Run(sampler, sampler.at(*_points(grids)), None)
    scan = Scan(sampler, grids[0], shown)
    return Run(sampler, scan.samples.take(scan.on_grid), scan)


def sweep(
    design: DesignSource,
    vary: str | Iterable[str],
    rulesets: Versions = None,
    *,
    show: str | Iterable[str] | None = None,
    measured: str | os.PathLike[str] | None = None,
    steps: int | None = None,
    rules: RuleFolders | Catalogue = (),
) -> Sweep:
    """Check a design over `vary`, such as `"L=10..30 m"`, under each of `rulesets`. Two inputs give a map.

    `show` names the results and checks to plot, and `measured` a CSV or xlsx file of points to lay over them. A range
    is cut into `steps` equal steps. If no version can take the design at any point, that raises InputError.
    """
    catalogue, file = catalogue_of(rules), open_design(design)
    versions = _in_common_units(versions_for(file, catalogue, rulesets))
    designs = [bind(file, ruleset, catalogue) for ruleset in versions]
    if problems := dict.fromkeys(problem for bound in designs for problem in bound.problems):
        raise InputError(*problems)
    fullest = max(designs, key=lambda bound: len(bound.tables))
    variations = [read_variation(text, versions, fullest) for text in one_or_more(vary)]
    grids = _grids(variations, steps)
    results = {name: quantity for ruleset in reversed(versions) for name, quantity in ruleset.results.items()}
    shown = _shown(list(map(str, one_or_more(show))), versions, results)
    if measured is not None and len(variations) == 2:
        along_one = Text("measured points go with one varied input", "meetpunten horen bij één gevarieerde invoer")
        raise refusal(along_one, Location("--measured"))
    # A table of tests also describes its specimens: what the input cannot move is plotted only if asked.
    moving = [key for ruleset in versions for key in ruleset.downstream([variations[0].declared.key])]
    wanted = {name: quantity for name, quantity in results.items() if name in (shown or moving)}
    points = None if measured is None else read_measured(file_name(measured, "measured"), variations[0], wanted)
    shown = shown or (points.names if points else []) or [HIGHEST]
    runs = [_run(Sampler(*pair, variations), grids, shown) for pair in zip(versions, designs, strict=True)]
    if all((run.samples.states == "bad-input").all() for run in runs):
        refused = runs[0].sampler.single(*(float(grid[len(grid) // 2]) for grid in grids))
        assert isinstance(refused, Refused)
        none = Text("no value in this range makes a valid design", "geen waarde in dit bereik geeft een geldig ontwerp")
        lead = Problem(join(variation.name for variation in variations) + ": " + none, Location("--vary"))
        raise InputError(lead, *refused.problems)
    return Sweep(variations, grids, runs, shown, points)
