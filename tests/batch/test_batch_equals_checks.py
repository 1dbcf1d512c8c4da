"""A batch is its single checks: in every value, status, utilisation and warning, and in which rows are bad input."""

import copy
import math
import random
from functools import cache

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from support import CASES

from codecheck import InputError, check, check_many
from codecheck.analysis.cases import case_files
from codecheck.designs.binding import bind
from codecheck.rules.catalogue import catalogue_of

CATALOGUE = catalogue_of()
ROWS = 4


@cache
def designs_of(family):
    """The family's cases, by the version that each is written for."""
    found = {}
    for file in case_files(CASES / family):
        if "error" not in file.content["expect"]:
            ruleset = file.ruleset(CATALOGUE)
            found.setdefault(ruleset.id, []).append((file, ruleset))
    return found


def some_value(declared, present, chance):
    """Near the design's value; for an input that it lacks, that of another case."""
    if declared.kind == "flag":
        return chance.random() < 0.5
    if declared.kind == "choice":
        return chance.choice(list(declared.options))
    if declared.kind == "text" or not present:
        return None
    value = present.literal.value / declared.unit.factor
    factor = -1 if chance.random() < 0.03 else chance.uniform(0.8, 1.25)
    return round(value * factor) if declared.whole else value * factor


def batch_of(name, chance):
    ruleset, cases = CATALOGUE.load(name), designs_of(name.partition("@")[0])
    design = bind(*chance.choice(cases[name]), CATALOGUE)
    other = bind(*chance.choice([case for own in cases.values() for case in own]), CATALOGUE)
    places = [
        (declared, row)
        for declared in ruleset.inputs_read.values()
        if declared.kind != "table" and (not declared.table or declared.table in design.tables)
        for row in (range(min(len(design.tables[declared.table].rows), 2)) if declared.table else [None])
    ]
    singles = [copy.deepcopy(design.inputs_data()) for _ in range(ROWS)]
    columns = {}
    for declared, row in chance.sample(places, min(6, len(places))):
        unit = f" [{declared.unit.text}]" if declared.kind == "number" else ""
        heading = (declared.key if row is None else f"{declared.table}.{row + 1}.{declared.name}") + unit
        present = design.given(declared.key, row) or other.inputs.get(declared.key)
        columns[heading] = [some_value(declared, present, chance) if chance.random() < 0.7 else None for _ in singles]
        for inputs, value in zip(singles, columns[heading], strict=True):
            holder = inputs
            if row is not None:
                table = inputs[declared.table]
                holder = (table["value"] if isinstance(table, dict) else table)[row]
            if value is not None:
                holder[declared.name] = f"{value} {declared.unit.suffix}" if unit else value
    shared = {"ruleset": name, "elsewhere": dict(design.elsewhere)}
    return shared | {"inputs": design.inputs_data()}, columns, [shared | {"inputs": inputs} for inputs in singles]


def same(batched, single):
    if isinstance(single, float):
        return batched == pytest.approx(single, rel=1e-9, abs=1e-12)
    return (batched is None or math.isnan(batched)) if single is None else batched == single


def assert_equal_to_single_checks(design, columns, singles):
    batch = check_many(design, columns)
    rows = batch.to_dict()["rows"]
    for row, source in enumerate(singles):
        try:
            single = check(source)
        except InputError as error:
            assert batch.verdicts[row] == "error"
            assert len(rows[row]["errors"]) == len(error.problems)
            continue
        assert batch.verdicts[row] == single.verdict
        for name, values in batch.values.items():
            assert same(values[row], single.values.get(name)), name
        for name, outcome in single.checks.items():
            assert batch.statuses[name][row] == outcome.status, name
            assert same(batch.utilisations[name][row], outcome.utilisation), name
        (result,) = rows[row]["results"]
        assert result["warnings"] == [notice.name for notice in single.warnings if ":" not in notice.name]
        if result["governing"] != single.governing:
            assert same(single.checks[result["governing"]].utilisation, single.checks[single.governing].utilisation)


@pytest.mark.parametrize("name", CATALOGUE.ids())
@settings(max_examples=2, phases=[Phase.generate])
@given(seed=st.integers(0, 2**32))
def test_a_batch_equals_its_single_checks(name, seed):
    assert_equal_to_single_checks(*batch_of(name, random.Random(f"{name} {seed}")))
