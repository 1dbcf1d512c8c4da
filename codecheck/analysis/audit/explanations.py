"""The slips that reproduce a wrong claim, and that are unlikely to do so by chance.

Hundreds of trials would match almost any figure. So each slip has a share of the belief, by its kind and its nearness
to the claim, and is offered only if that share is large for the room that the claim's digits leave.
"""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from codecheck.analysis.audit.changes import BY_VERSION, Change, Kind
from codecheck.analysis.audit.claims import Claim
from codecheck.analysis.audit.family import Family
from codecheck.analysis.audit.findings import Judgement
from codecheck.analysis.audit.notation import as_written
from codecheck.analysis.audit.trials import Slip, Trials, under_version
from codecheck.language.text import Text, join
from codecheck.language.tree import Name, Node

MOST_EXPLANATIONS = 3
MOST_PAIRS = 300
WORK_ALLOWED = 30_000
"""For the single changes, in the measure of `Trials.work`; the pairs get a quarter of it again."""

_SHARES: Mapping[Kind, float] = {
    "other-version": 0.2,
    "factor-omitted": 0.2,
    "wrong-branch": 0.15,
    "input-ignored": 0.15,
    "angle": 0.1,
    "factor-doubled": 0.1,
    "unit": 0.1,
}
_SECOND_SLIP = 0.3
_ODDS_NEEDED = 2.5
_BEHIND_THE_BEST = 20.0


@dataclass(frozen=True)
class Explanation:
    changes: Slip
    value: float
    """The figure that it gives, in SI."""

    @property
    def kind(self) -> Kind:
        return self.changes[0].kind

    @property
    def rules(self) -> list[str]:
        return list(dict.fromkeys(rule for change in self.changes for rule in change.rules))

    def phrases(self) -> list[tuple[Text, Sequence[Node | Text]]]:
        """Templates with their parts. Rules that come from one version share a phrase."""
        version = self.changes[0].version
        if version is None or any(change.version is not version for change in self.changes):
            return [(change.template, change.parts) for change in self.changes]
        *first, last = (f"{{{index + 2}}}" for index in range(len(self.changes)))
        names = join([", ".join(first), last] if first else [last], Text(" and ", " en "))
        template = Text(BY_VERSION.en.replace("{0}", names.en), BY_VERSION.nl.replace("{0}", names.nl))
        return [(template, (*self.changes[0].parts, *(change.parts[0] for change in self.changes)))]

    @property
    def text(self) -> str:
        worded = (
            template.en.format(*(part.en if isinstance(part, Text) else as_written(part) for part in parts))
            for template, parts in self.phrases()
        )
        return "consistent with " + ", and ".join(worded)


def explain(error: Judgement, family: Family, tolerance: float) -> list[Explanation]:
    """Simplest first."""
    if not error.claim.is_number:
        return _by_other_versions(error, family)
    search = _Search(Trials(error, family), tolerance)
    search.singles()
    search.versions()
    if not search.found:
        search.pairs()
    ranked = sorted(search.found.items(), key=lambda found: -found[1][0])
    kept = [
        Explanation(slip, value)
        for slip, (score, value) in ranked
        for best, (highest, its_value) in ranked[:1]
        # The same slip one step earlier cannot be told from the best.
        if score * _BEHIND_THE_BEST >= highest or (slip[0].kind == best[0].kind and math.isclose(value, its_value))
    ]
    return sorted(kept[:MOST_EXPLANATIONS], key=lambda one: len(one.changes))


def _by_other_versions(error: Judgement, family: Family) -> list[Explanation]:
    """Half of all slips would turn a status or a flag, so only a whole version is offered for one."""
    claim, found = error.claim, []
    for other in family.others:
        evaluation = family.under(other) if claim.is_in(other) else None
        if evaluation and claim.figure(under_version(error, evaluation)) == claim.value:
            parts = (Text.verbatim(claim.name) if claim.check else Name(claim.key), other.title)
            change = Change("other-version", (claim.name,), BY_VERSION, parts, "", np.ones(1), version=other)
            found.append(Explanation((change,), claim.value))
    return found[:MOST_EXPLANATIONS]


def odds(claim: Claim, right: float, value: float, share: float) -> float:
    """How much better a slip with this share of the belief accounts for the claim than a slip of the pen does."""
    size = abs(claim.value) or abs(right) or 1.0
    miss = abs(value - claim.value)
    # A table's own 1.25 is met exactly, however few its digits.
    room = 2 * (min(claim.half_digit, size / 1000) if miss <= 1e-9 * size else max(miss, claim.half_digit)) / size
    ratio = claim.value / right if right else 0
    # Mistyped figures crowd round the right one: about as many are off by 1 to 10 % as by 10 to 100 %.
    crowding = 0.1 / (0.01 + abs(math.log(ratio))) if 0 < ratio < math.inf else 0.02
    return share / max(room * crowding, 1e-300)


class _Search:
    def __init__(self, trials: Trials, tolerance: float) -> None:
        self.trials, self.claim, self.tolerance = trials, trials.claim, tolerance
        self.work = trials.work()
        self.values: dict[Change, float] = {}
        """Of the changes that move the figure."""
        self.shares: dict[Change, float] = {}
        self.found: dict[Slip, tuple[float, float]] = {}
        """The odds and the figure."""

    def _weight(self, change: Change) -> float:
        distance = self.trials.distances.get(change.rules[0], 0)
        return change.likelihood * (3 if distance == 0 else 1)

    def _run(self, slips: Sequence[Slip], allowed: float, unrounded: bool = False) -> dict[Slip, float]:
        """The slips that run routines again get a batch of their own, and only as many as `allowed` pays for."""
        costs = {slip: max(self.work[change] for change in slip) for slip in slips}
        costly = [slip for slip in slips if costs[slip]]
        costly = costly[: max(2, int(allowed / max(costs.values())))] if costly else []
        batches = ([slip for slip in slips if not costs[slip]], costly)
        return {
            slip: value
            for batch in batches
            for slip, value in zip(batch, self.trials.run(batch, unrounded).tolist(), strict=True)
        }

    def _weigh(self, values: Mapping[Slip, float], shares: Mapping[Slip, float]) -> None:
        """A slip that comes near is tried again from the earlier figures as they were before rounding."""
        tried = list(values.items())
        if any(not math.isclose(one.unrounded, one.claim.value) for one in self.trials.error.sources):
            near = [slip for slip, value in tried if self.claim.matches(value, 0.1 + self.tolerance)]
            near.sort(key=lambda slip: abs(values[slip] - self.claim.value))
            tried += self._run(near, WORK_ALLOWED / 8, unrounded=True).items()
        matching = {(slip, value): None for slip, value in tried if self.claim.matches(value, self.tolerance)}
        for slip, value in sorted(matching, key=lambda pair: -abs(pair[1] - self.claim.value)):
            # Slips that give one figure have one chance of meeting the claim between them.
            alike = sum(shares[other] for other, same in matching if math.isclose(same, value))
            score = odds(self.claim, self.trials.unchanged, value, shares[slip])
            if score * alike >= _ODDS_NEEDED * shares[slip] and score >= self.found.get(slip, (0, 0))[0]:
                self.found[slip] = score, value

    def singles(self) -> None:
        likeliest = sorted(self.trials.changes, key=lambda change: -self._weight(change) * _SHARES[change.kind])
        for (change,), value in self._run([(change,) for change in likeliest], WORK_ALLOWED).items():
            if math.isfinite(value) and not math.isclose(value, self.trials.unchanged, rel_tol=1e-7):
                self.values[change] = value
        self._drop_roundabout_branches()
        totals: defaultdict[Kind, float] = defaultdict(float)
        for change in self.values:
            totals[change.kind] += self._weight(change)
        self.shares = {c: _SHARES[c.kind] * self._weight(c) / max(totals[c.kind], 1) for c in self.values}
        self._weigh({(c,): value for c, value in self.values.items()}, {(c,): s for c, s in self.shares.items()})

    def _drop_roundabout_branches(self) -> None:
        """Slips of arithmetic that only tip a later condition all give one figure; the wrong branch says it better."""
        distances, nearest = self.trials.distances, dict[float, int]()
        for change, value in self.values.items():
            if change.kind == "wrong-branch":
                distance = distances.get(change.rules[0], 0)
                nearest[value] = min(distance, nearest.get(value, distance))
        for change, value in list(self.values.items()):
            arithmetic = change.kind in ("factor-omitted", "factor-doubled", "angle", "unit")
            if arithmetic and distances.get(change.rules[0], 0) > nearest.get(value, math.inf):
                del self.values[change]

    def versions(self) -> None:
        """Whoever takes one rule from another version is likely to take more, so that is hardly a second slip."""
        shares: dict[Slip, float] = {}
        for version in self.trials.family.others:
            own = [change for change in self.trials.changes if change.version is version and change in self.values]
            own = [change for change in own if (change,) not in self.found]
            pairs: list[Slip] = list(combinations(own, 2))
            shares |= dict.fromkeys(pairs, _SHARES["other-version"] / 2 / max(len(pairs), 1))
            if len(own) > 2:
                shares[tuple(own)] = _SHARES["other-version"] / 2
        self._weigh(self._run(list(shares), WORK_ALLOWED / 4), shares)
        for slip in [slip for slip in self.found if any(set(other) < set(slip) for other in self.found)]:
            del self.found[slip]

    def pairs(self) -> None:
        """Those whose separate effects, multiplied or added, come near the claim."""
        changes, right, claim = list(self.values), self.trials.unchanged, self.claim
        if len(changes) < 2 or not math.isfinite(right):
            return
        values, shares = (np.array([table[change] for change in changes]) for table in (self.values, self.shares))
        with np.errstate(all="ignore"):
            estimates = (np.outer(values, values) / right, np.add.outer(values, values) - right)
            misses = np.fmin(*(np.abs(estimate - claim.value) for estimate in estimates))
            promise = np.triu(np.outer(shares, shares) / (misses + claim.half_digit + 0.02 * abs(claim.value)), 1)
        promise = np.where(misses <= claim.half_digit + 0.25 * abs(claim.value), np.nan_to_num(promise), 0)
        chosen: dict[Slip, float] = {}
        for index in np.argsort(-promise, axis=None, kind="stable")[:MOST_PAIRS]:
            first, second = (changes[place] for place in divmod(int(index), len(changes)))
            if promise.flat[index] > 0 and first.dial != second.dial:
                chosen[first, second] = 2 * _SECOND_SLIP * self.shares[first] * self.shares[second]
        outcomes = self._run(list(chosen), WORK_ALLOWED / 4)
        both_count = {
            slip: value
            for slip, value in outcomes.items()
            if not any(claim.matches(self.values[change], self.tolerance) for change in slip)
        }
        self._weigh(both_count, chosen)
