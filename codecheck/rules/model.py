"""A loaded ruleset: inheritance applied, every name resolved, every dimension checked."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from codecheck.hooks.interface import Hook
from codecheck.language.errors import NOWHERE, Location
from codecheck.language.text import EMPTY, Text
from codecheck.language.tree import Expression, Node
from codecheck.language.units import ONE, Unit
from codecheck.rules.references import keys_read

Kind = Literal["number", "flag", "choice", "text", "table"]
Basis = Literal["derived", "convention", "inferred", "unverified"]
Standing = Literal["in-force", "guidance", "project-basis", "proposal", "superseded"]
Relation = Literal[">=", "<=", ">", "<"]


@dataclass(frozen=True, kw_only=True)
class Provenance:
    clause: Text = EMPTY
    quoted_in: Text | None = None
    """Set if the document of `clause` was not seen: where it is quoted."""
    basis: Basis | None = None
    """Set if this is not the document's own."""
    note: Text | None = None


@dataclass(frozen=True, kw_only=True)
class Quantity:
    """Whatever an expression can name. The `key` of a column or of a hook's result is `table.name`."""

    key: str
    title: Text
    symbols: Text = EMPTY
    """Empty in a language in which the symbol follows from the name."""
    group: str = ""
    kind: Kind = "number"
    unit: Unit = ONE
    options: Mapping[str, Text] = field(default_factory=dict)
    table: str | None = None
    """The table of which it has one value a row."""

    @property
    def name(self) -> str:
        return self.key.rpartition(".")[2]


@dataclass(frozen=True, kw_only=True)
class SoundingUse:
    """How a table input is filled from a GEF or BRO-XML file."""

    columns: Mapping[str, Literal["name", "depth", "level", "q_c"]]
    surface: str | None = None
    """The input that gets the file's surface level, unless the design gives it."""
    drop_pre_excavated: bool = False


@dataclass(frozen=True, kw_only=True)
class Input(Quantity):
    default: Expression | None = None
    required: bool = True
    favourable: bool = False
    """Its default favours the design, so using it gives a warning."""
    rare: bool = False
    whole: bool = False
    bounds: tuple[tuple[Relation, Expression], ...] = ()
    note: Text | None = None
    columns: tuple[str, ...] = ()
    """Of a table: the keys of its columns."""
    min_rows: int = 1
    max_rows: int | None = None
    sounding: SoundingUse | None = None
    location: Location = field(default=NOWHERE, compare=False)


@dataclass(frozen=True)
class Formula:
    expression: Expression

    def expressions(self) -> Iterator[Expression]:
        yield self.expression


@dataclass(frozen=True)
class Lookup:
    """Pairs of key and value. Numeric keys rise, and each holds from its own value up to the next."""

    key: Expression
    entries: tuple[tuple[Node, Node], ...]

    def expressions(self) -> Iterator[Expression]:
        yield self.key


@dataclass(frozen=True)
class Solve:
    """A bracketed root of an equation; with `steps` or `step`, the first point from `start` where an inequality holds.

    The unknown stands in `equation` as a Parameter. `steps` refines inside the step found; `step` does not.
    """

    equation: Expression
    start: Expression
    end: Expression
    steps: int | None = None
    step: Expression | None = None
    no_root: Text | None = field(default=None, compare=False)

    def expressions(self) -> Iterator[Expression]:
        yield from (self.equation, self.start, self.end, *filter(None, [self.step]))


@dataclass(frozen=True)
class Argument:
    """One part of a hook's argument: a single value, or with `table` one value a row."""

    expression: Expression
    table: str | None = None


@dataclass(frozen=True)
class HookCall:
    hook: Hook
    arguments: Mapping[str, tuple[Argument, ...]]
    joins: Mapping[str, str] = field(default_factory=dict)
    """For each table whose columns the result can read: the result column that holds the row number, from 1."""

    def expressions(self) -> Iterator[Expression]:
        yield from (part.expression for parts in self.arguments.values() for part in parts)


Method = Formula | Lookup | Solve | HookCall


@dataclass(frozen=True)
class Case:
    condition: Expression | None
    method: Method
    provenance: Provenance = field(default=Provenance(), compare=False)
    """The rule's own, with what this case says differently."""


@dataclass(frozen=True, kw_only=True)
class Clause:
    """What rules, checks, limits, requirements and warnings share. Two are equal if they compute the same."""

    name: str
    provenance: Provenance = field(default=Provenance(), compare=False)
    location: Location = field(default=NOWHERE, compare=False)
    applies: Expression | None = None

    def expressions(self) -> Iterator[Expression]:
        yield from filter(None, [self.applies])

    @cached_property
    def reads(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(keys_read(self.expressions())))


@dataclass(frozen=True, kw_only=True)
class Rule(Clause):
    cases: tuple[Case, ...]
    """A rule without `cases:` in its file has one, with no condition."""
    per: str | None = None
    parameters: Mapping[str, Unit] = field(default_factory=dict)
    """If there are any, the rule is a function: it has no value of its own, and one case with a Formula."""

    def expressions(self) -> Iterator[Expression]:
        yield from filter(None, [self.applies])
        for case in self.cases:
            yield from filter(None, [case.condition])
            yield from case.method.expressions()

    @property
    def table_hook(self) -> HookCall | None:
        """The call, if the rule's results are those of a hook, named `rule.result`."""
        method = self.cases[0].method
        return method if isinstance(method, HookCall) and not method.hook.gives_value else None


@dataclass(frozen=True, kw_only=True)
class Check(Clause):
    """Has either `demand` and `resistance`, or `holds`."""

    title: Text = field(compare=False)
    demand: Expression | None = None
    resistance: Expression | None = None
    holds: Expression | None = None
    needs: tuple[Expression, ...] = ()
    otherwise: Literal["fail", "out-of-scope"] = "fail"
    unit: Unit = field(default=ONE, compare=False)
    governs: bool = field(default=True, compare=False)
    """If not, its ratio says nothing of the design's reserve, and it is the governing check only when it fails."""
    if_not_met: Text | None = field(default=None, compare=False)
    if_not_applicable: Text | None = field(default=None, compare=False)

    def expressions(self) -> Iterator[Expression]:
        yield from filter(None, (self.applies, self.demand, self.resistance, self.holds, *self.needs))


@dataclass(frozen=True, kw_only=True)
class Limit(Clause):
    title: Text = field(compare=False)
    holds: Expression
    rules: tuple[str, ...] = ()
    checks: tuple[str, ...] = ()
    """With neither rules nor checks, it bounds the whole version."""
    voids: bool = False
    """Outside it, its rules have no value."""
    outside: Text | None = field(default=None, compare=False)

    @property
    def bounds_version(self) -> bool:
        return not (self.rules or self.checks)

    def expressions(self) -> Iterator[Expression]:
        yield from filter(None, (self.applies, self.holds))


@dataclass(frozen=True, kw_only=True)
class Requirement(Clause):
    """A condition on the inputs. A design that breaks it is an input error, pointed out at the input `at`."""

    holds: Expression
    text: Text = field(compare=False)
    at: str
    per: str | None = None

    def expressions(self) -> Iterator[Expression]:
        yield from filter(None, (self.applies, self.holds))


@dataclass(frozen=True, kw_only=True)
class Remark(Clause):
    """A warning or a note, given where `applies` holds. `{name}` in its text stands for that value."""

    text: Text


@dataclass(frozen=True, kw_only=True)
class Axis:
    title: Text
    unit: Unit
    inverted: bool = False
    log: bool = False


@dataclass(frozen=True, kw_only=True)
class Series:
    title: Text
    table: str
    at: Expression
    value: Expression
    by: Expression | None = None
    style: Literal["line", "points", "steps"] = "line"


@dataclass(frozen=True, kw_only=True)
class Mark:
    """A line at `at` on the shared axis, or a band from there to `to`."""

    title: Text
    at: Expression
    to: Expression | None = None


@dataclass(frozen=True, kw_only=True)
class Figure:
    name: str
    title: Text
    group: str
    applies: Expression | None
    axis: Axis
    vertical: bool
    """The shared axis stands upright, and the panels side by side."""
    panels: tuple[tuple[Axis, tuple[Series, ...]], ...]
    marks: tuple[Mark, ...]

    def expressions(self) -> Iterator[Expression]:
        yield from filter(None, [self.applies])
        for _, all_series in self.panels:
            for series in all_series:
                yield from filter(None, (series.at, series.value, series.by))
        for mark in self.marks:
            yield from filter(None, (mark.at, mark.to))


STANDINGS: Mapping[Standing, Text] = {
    "in-force": Text("in force", "van kracht"),
    "guidance": Text("guidance", "richtlijn"),
    "project-basis": Text("project basis", "projectuitgangspunt"),
    "proposal": Text("proposal", "voorstel"),
    "superseded": Text("superseded", "vervallen"),
}
