"""One version's rules as a whole, and what depends on what."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from graphlib import CycleError, TopologicalSorter

from codecheck.language.errors import NOWHERE, Location, refusal
from codecheck.language.text import Text
from codecheck.rules.model import Check, Figure, Input, Limit, Quantity, Remark, Requirement, Rule, Standing
from codecheck.rules.references import PLACEHOLDER, check_key, keys_read, limit_key


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Ruleset:
    """`dataclasses.replace` gives a variant with other rules; its `order` raises InputError if they do not fit."""

    family: str
    version: str
    family_title: Text
    family_summary: Text
    title: Text
    document: Text
    standing: Standing
    summary: Text
    known_through: Text | None
    """Set if the document itself was not seen."""
    parents: tuple[str, ...]
    shipped: bool
    digest: str
    groups: Mapping[str, Text]
    inputs: Mapping[str, Input]
    """All that the family has, columns too. `inputs_read` has those of this version."""
    quantities: Mapping[str, Quantity]
    """Inputs, columns, rules and the results of hooks."""
    rules: Mapping[str, Rule]
    checks: Mapping[str, Check]
    limits: Mapping[str, Limit]
    requirements: Mapping[str, Requirement]
    warnings: Mapping[str, Remark]
    notes: Mapping[str, Remark]
    not_covered: Mapping[str, Text]
    figures: Mapping[str, Figure]
    family_checks: tuple[str, ...]
    """The ids of the family's checks and of this version's own, in order; also those that this version lacks."""
    key_results: tuple[str, ...]
    """The results that a summary shows."""

    @property
    def id(self) -> str:
        return f"{self.family}@{self.version}"

    def __repr__(self) -> str:
        return f"<Ruleset {self.id}>"

    def to_dict(self) -> dict[str, object]:
        return {
            "id": self.id,
            "digest": self.digest,
            "title": self.title.en,
            "document": self.document.en,
            "standing": self.standing,
            "shipped": self.shipped,
        }

    @cached_property
    def dependencies(self) -> Mapping[str, tuple[str, ...]]:
        """What each key reads directly. Checks and limits stand here under `check_key` and `limit_key`."""
        graph: dict[str, list[str]] = {}
        for key, quantity in self.quantities.items():
            owner, dot, _ = key.partition(".")
            graph[key] = [owner] if dot else list(filter(None, [quantity.table]))
        for key, declared in self.inputs.items():
            graph[key] += keys_read(filter(None, [declared.default]))
        for name, rule in self.rules.items():
            graph[name] += rule.reads
        for name, check in self.checks.items():
            graph[check_key(name)] = list(check.reads)
        for name, limit in self.limits.items():
            graph[limit_key(name)] = list(limit.reads)
            checks = self.checks if limit.bounds_version else limit.checks
            for bounded in (*limit.rules, *map(check_key, checks)):
                graph.get(bounded, []).append(limit_key(name))
        return {key: tuple(dict.fromkeys(reads)) for key, reads in graph.items()}

    def is_function(self, key: str) -> bool:
        return key in self.rules and bool(self.rules[key].parameters)

    def upstream(self, keys: Iterable[str]) -> set[str]:
        """`keys`, and all that they rest on."""
        reached, waiting = set(), list(keys)
        while waiting:
            if (key := waiting.pop()) not in reached:
                reached.add(key)
                waiting += self.dependencies.get(key, ())
        return reached

    def downstream(self, keys: Iterable[str]) -> set[str]:
        """`keys`, and all that rests on them."""
        reached = set(keys)
        for key in self.order:
            if not reached.isdisjoint(self.dependencies[key]):
                reached.add(key)
        return reached

    @cached_property
    def order(self) -> tuple[str, ...]:
        """Every key in use, each after what it reads, and otherwise in the order of declaration."""
        try:
            TopologicalSorter(self.dependencies).prepare()
        except CycleError as error:
            cycle = error.args[1][::-1]
            circular = Text("these depend on each other in a circle: ", "deze hangen in een kring van elkaar af: ")
            raise refusal(circular + " -> ".join(cycle), self._location(cycle)) from None
        placed: dict[str, None] = {}
        waiting = list(reversed(self._roots()))
        while waiting:
            key = waiting[-1]
            if not self._defines(key):
                lacking = Text("{id} has no rule for '{key}'", "{id} heeft geen regel voor '{key}'")
                readers = [reader for reader, reads in self.dependencies.items() if key in reads]
                raise refusal(lacking.format(id=self.id, key=key), self._location(readers))
            if unplaced := [read for read in self.dependencies[key] if read not in placed]:
                waiting += reversed(unplaced)
            else:
                placed[waiting.pop()] = None
        return tuple(placed)

    def _roots(self) -> list[str]:
        remarks = [*self.warnings.values(), *self.notes.values()]
        readers: list[Remark | Figure] = [*remarks, *self.figures.values()]
        return [
            *self.rules,
            *(key for key in self.quantities if "." in key and key.partition(".")[0] in self.rules),
            *map(limit_key, self.limits),
            *map(check_key, self.checks),
            *keys_read(expression for reader in readers for expression in reader.expressions()),
            *(name for remark in remarks for name in PLACEHOLDER.findall(remark.text.en)),
        ]

    def _defines(self, key: str) -> bool:
        owner = key.partition(".")[0]
        return key in self.dependencies and (":" in key or owner in self.rules or key in self.inputs)

    def _location(self, keys: Iterable[str]) -> Location:
        places = (self.rules.get(key) or self.inputs.get(key) for key in keys)
        return next((place.location for place in places if place), NOWHERE)

    @cached_property
    def inputs_read(self) -> Mapping[str, Input]:
        in_use = set(self.order)
        return {key: declared for key, declared in self.inputs.items() if key in in_use}

    @cached_property
    def results(self) -> Mapping[str, Quantity]:
        """The rules that give one value a design, in `order`."""
        rules = (self.rules[key] for key in self.order if key in self.rules)
        return {
            rule.name: self.quantities[rule.name]
            for rule in rules
            if not (rule.per or rule.parameters or rule.table_hook)
        }

    @cached_property
    def option_titles(self) -> Mapping[str, Text]:
        return {option: title for quantity in self.quantities.values() for option, title in quantity.options.items()}
