"""What changed in the rules from one version to another, without a design."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from codecheck.analysis.equivalence import Prover
from codecheck.analysis.versions import require_one_family
from codecheck.engine.result import SCHEMA
from codecheck.language.errors import InputError
from codecheck.rules.catalogue import Catalogue, RuleFolders, catalogue_of
from codecheck.rules.model import Clause, Input, Remark, Rule
from codecheck.rules.references import check_key, limit_key
from codecheck.rules.ruleset import Ruleset

Kind = Literal["rule", "check", "limit", "input", "requirement", "warning", "note"]
How = Literal["added", "removed", "changed", "reworded", "recited"]
LISTED: tuple[How, ...] = ("added", "removed", "changed", "reworded")


@dataclass(frozen=True)
class Change:
    """`recited` computes as before, and has another clause or note. An input counts where a version requires it."""

    kind: Kind
    name: str
    how: How
    reaches: tuple[str, ...] = ()
    """The checks that rest on it."""
    undecided: bool = False
    """It counts as changed because the time to show that it is equivalent ran out."""

    @property
    def is_remark(self) -> bool:
        return self.kind in ("warning", "note")


@dataclass(frozen=True, repr=False)
class Diff:
    old: Ruleset
    new: Ruleset
    changes: tuple[Change, ...]

    def __repr__(self) -> str:
        return f"<Diff {self.old.id} to {self.new.id}>"

    def _names(self, how: How) -> list[str]:
        return list(dict.fromkeys(one.name for one in self.changes if one.how == how and not one.is_remark))

    @property
    def added(self) -> list[str]:
        return self._names("added")

    @property
    def removed(self) -> list[str]:
        return self._names("removed")

    @property
    def changed(self) -> list[str]:
        return self._names("changed")

    @property
    def reworded(self) -> list[str]:
        return self._names("reworded")

    def to_dict(self) -> dict[str, Any]:
        return {
            "schema": SCHEMA,
            "old": self.old.to_dict(),
            "new": self.new.to_dict(),
            **{how: self._names(how) for how in LISTED},
            "details": [
                {
                    "name": change.name,
                    "kind": change.kind,
                    "change": change.how,
                    "old": _described(self.old, change),
                    "new": _described(self.new, change),
                    "reaches": list(change.reaches),
                }
                for change in self.changes
            ],
        }


def clauses_of(ruleset: Ruleset, kind: Kind) -> Mapping[str, Clause]:
    if kind == "rule":
        return {key: ruleset.rules[key] for key in ruleset.order if key in ruleset.rules}
    sections: dict[Kind, Mapping[str, Clause]] = {
        "check": ruleset.checks,
        "limit": ruleset.limits,
        "requirement": ruleset.requirements,
        "warning": ruleset.warnings,
        "note": ruleset.notes,
    }
    return sections.get(kind, {})


def _described(ruleset: Ruleset, change: Change) -> dict[str, Any] | None:
    if change.kind == "input":
        declared = ruleset.inputs_read.get(change.name)
        return None if declared is None else {"required": declared.required}
    clause = clauses_of(ruleset, change.kind).get(change.name)
    if clause is None:
        return None
    return {"clause": clause.provenance.clause.en, "expressions": [str(one.text) for one in clause.expressions()]}


def _checks_reached(kind: Kind, name: str, *rulesets: Ruleset) -> tuple[str, ...]:
    if kind in ("requirement", "warning", "note"):
        return ()
    key = check_key(name) if kind == "check" else limit_key(name) if kind == "limit" else name
    reached = [(ruleset, ruleset.downstream([key])) for ruleset in rulesets]
    return tuple(check for ruleset, keys in reached for check in ruleset.checks if check_key(check) in keys)


def _sources(clause: Clause) -> object:
    return clause.provenance, [case.provenance for case in clause.cases] if isinstance(clause, Rule) else []


def _clause_changes(kind: Kind, old: Ruleset, new: Ruleset, prover: Prover) -> Iterator[Change]:
    before, after = clauses_of(old, kind), clauses_of(new, kind)
    for name, clause in after.items():
        former = before.get(name)
        if former is None:
            yield Change(kind, name, "added", _checks_reached(kind, name, new))
        elif former != clause:
            same = not isinstance(clause, Remark) and prover.equivalent(former, clause)
            how: How = "reworded" if same else "changed"
            yield Change(kind, name, how, _checks_reached(kind, name, new), undecided=same is None)
        elif _sources(former) != _sources(clause):
            yield Change(kind, name, "recited")
    for name in before:
        if name not in after:
            yield Change(kind, name, "removed", _checks_reached(kind, name, old))


def input_meaning(declared: Input) -> object:
    """What of an input's declaration can move a result or refuse a design."""
    sizes = declared.whole, declared.min_rows, declared.max_rows
    return declared.kind, declared.unit.dimension, set(declared.options), declared.default, declared.bounds, sizes


def _input_changes(old: Ruleset, new: Ruleset) -> Iterator[Change]:
    for key in {**new.inputs_read, **old.inputs_read}:
        former, present = old.inputs_read.get(key), new.inputs_read.get(key)
        was_required, is_required = bool(former and former.required), bool(present and present.required)
        if is_required != was_required:
            how: How = "added" if is_required else "removed"
            yield Change("input", key, how, _checks_reached("input", key, new if is_required else old))
        elif former and present and input_meaning(former) != input_meaning(present):
            yield Change("input", key, "changed", _checks_reached("input", key, new))


def diff(old: str | Ruleset, new: str | Ruleset, *, rules: RuleFolders | Catalogue = ()) -> Diff:
    """The rules, checks, limits and required inputs that were added, removed, changed or only reworded.

    Where one of the two names its family, a bare version is enough for the other.
    """
    catalogue = catalogue_of(rules)
    try:
        before = catalogue.load(old)
    except InputError as error:
        try:
            family = catalogue.load(new).family
        except InputError:
            raise error from None
        before = catalogue.load(old, family)
    after = catalogue.load(new, before.family)
    require_one_family([before, after])
    prover = Prover(before, after)

    def of(*kinds: Kind) -> list[Change]:
        return [change for kind in kinds for change in _clause_changes(kind, before, after, prover)]

    changes = (*of("rule", "check", "limit"), *_input_changes(before, after), *of("requirement", "warning", "note"))
    return Diff(before, after, changes)
