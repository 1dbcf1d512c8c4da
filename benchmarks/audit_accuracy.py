"""How well an audit finds seeded mistakes, and how often it sees what is not there.

python benchmarks/audit_accuracy.py [--each N] [--seed N] [--show]
"""

import argparse
import math
import sys
from collections import defaultdict
from copy import copy
from itertools import cycle, islice
from random import Random

from audit_seeds import HABITS, KINDS, calculate, designs, mistake, mistyped, numbers, value

import codecheck

SHARE_CLAIMED = 0.3
VISIBLE = 0.03
"""A mistake counts if it moves a claimed figure by more than this."""
ATTEMPTS = 30
MEASURES = {
    "located": ("located at the right claim", "100 %", lambda share: share == 1),
    "explained": ("true cause among the three", "90 % or more", lambda share: share >= 0.9),
    "invented": ("explanation offered for a typing slip", "under 10 %", lambda share: share < 0.1),
    "accused": ("correct submission accused", "0", lambda share: share == 0),
}


def some_of(evaluation, random):
    names = numbers(evaluation)
    return {name for name in names if random.random() < SHARE_CLAIMED} or set(names[-1:])


def fed_directly(ruleset, start, claimed):
    """The claims that `start` reaches without passing another claim."""
    reached = {start}
    for key in ruleset.order:
        if any(read in reached and read not in claimed for read in ruleset.dependencies[key]):
            reached.add(key)
    return reached & claimed


def seeded(design, kind, random):
    right = codecheck.check(design).evaluation
    wrong = mistake(right, kind, random)
    if wrong is None:
        return None
    both = set(numbers(right)) & set(numbers(wrong.evaluation))
    moved = [n for n in numbers(right) if n in both]
    moved = [n for n in moved if not math.isclose(value(right, n), value(wrong.evaluation, n), rel_tol=VISIBLE)]
    if not moved:
        return None
    claimed = (some_of(right, random) & both) | {random.choice(moved)}
    habit, twin = random.choice(HABITS[:3]), copy(random)
    claims = calculate(wrong.evaluation, claimed, habit, random)
    if claims == calculate(right, claimed, habit, twin):
        return None  # rounding erased the mistake: this is the correct submission, digit for digit
    errors = {one.claim.name: one for one in codecheck.audit({**design, "claims": claims}).having("error")}
    entries = fed_directly(wrong.evaluation.ruleset, wrong.name, claimed) | fed_directly(
        right.ruleset, wrong.name, claimed
    )
    causes = [cause for one in errors.values() for cause in one.explanations]
    outcome = {
        "located": bool(errors) and errors.keys() <= entries,
        "explained": any(cause.kind == kind and wrong.name in cause.rules for cause in causes),
    }
    return (
        outcome,
        f"{wrong.name}: {[(name, claims[name], one.local) for name, one in errors.items()]} {[c.text for c in causes]}",
    )


def slipped(design, _, random):
    right = codecheck.check(design).evaluation
    if not (claims := calculate(right, some_of(right, random), "unrounded", random)):
        return None
    name = random.choice(list(claims))
    claims[name] = mistyped(claims[name], random)
    finding = codecheck.audit({**design, "claims": claims}).findings[name]
    if finding.status != "error":
        return None
    told = f"{name}: {claims[name]} for {finding.recomputed} {[cause.text for cause in finding.explanations]}"
    return {"invented": bool(finding.explanations)}, told


def honest(design, habit, random):
    right = codecheck.check(design).evaluation
    if not (claims := calculate(right, some_of(right, random), habit, random)):
        return None
    errors = codecheck.audit({**design, "claims": claims}).having("error")
    return {"accused": bool(errors)}, str([(one.claim.name, one.claimed, one.recomputed, one.local) for one in errors])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--each", type=int, default=42, help="submissions of each sort, for each family")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--show", action="store_true", help="print each miss")
    parser.add_argument("--family", action="append", help="only this one; may be repeated")
    options = parser.parse_args()
    counts = defaultdict(list)
    for family in options.family or sorted({ruleset.family for ruleset in codecheck.rulesets()}):
        pool = designs(family)
        for make, sorts in ((seeded, KINDS), (slipped, ("",)), (honest, HABITS)):
            for number, sort in enumerate(islice(cycle(sorts), options.each)):
                random = Random(f"{options.seed} {family} {make.__name__} {number}")
                attempts = ((design, make(design, sort, random)) for design in random.choices(pool, k=ATTEMPTS))
                design, (outcome, told) = next((one for one in attempts if one[1]), (None, ({}, "")))
                for measure, holds in outcome.items():
                    for group in filter(None, ("all", family, sort)):
                        counts[measure, group].append(holds)
                    if options.show and not MEASURES[measure][2](float(holds)):
                        print(measure, design["ruleset"], sort, number, told, flush=True)
    met = True
    for measure, (title, target, is_met) in MEASURES.items():
        print(f"{title} (target: {target})")
        for group, outcomes in sorted((group, found) for (one, group), found in counts.items() if one == measure):
            print(f"  {group:22}{sum(outcomes):5} of {len(outcomes):<5}{100 * sum(outcomes) / len(outcomes):6.1f} %")
        met &= is_met(sum(counts[measure, "all"]) / len(counts[measure, "all"]))
    return int(not met)


if __name__ == "__main__":
    sys.exit(main())
