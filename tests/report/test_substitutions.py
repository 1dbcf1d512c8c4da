"""What a checking engineer does with a calculator: every printed substitution must give its printed result."""

import math
import re

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from report.designs import IDS, checked, designs_for, documents_for, example_for, parts_in
from report.reading import half_a_digit, read

from codecheck.engine.working import ABSENT
from codecheck.language import tree
from codecheck.language.text import Text
from codecheck.report import document as model
from codecheck.report.check import check_document
from codecheck.report.formulas.plain import plain

JUDGEMENTS = {"Holds: ": tree.Flag(True), "Does not hold: ": tree.Flag(False)}
NOT_NUMBERS = tree.Name | tree.Parameter | tree.Apply | tree.Aggregate | model.InRows | model.Label


def substitutions(document):
    """Each printed formula of numbers alone, with the result printed for it."""
    for block in parts_in(document):
        pair = ()
        if isinstance(block, model.Formula):
            pair = block.parts[-2:]
        elif isinstance(block, model.Paragraph):
            parts = list(parts_in(block))
            said = [JUDGEMENTS[part.en] for part in parts if isinstance(part, Text) and part.en in JUDGEMENTS]
            pair = [part.node for part in parts if isinstance(part, model.Math)][-1:] + said if said else ()
        if len(pair) == 2 and isinstance(pair[1], tree.Number | tree.Flag | tree.Choice):
            nodes = list(tree.walk(pair[0]))
            if (
                ABSENT not in nodes
                and "passes(" not in plain(pair[0])
                and not any(isinstance(node, NOT_NUMBERS) for node in nodes)
            ):
                yield plain(pair[0]), plain(pair[1])


def assert_reads_back(document):
    found = list(substitutions(document))
    for substituted, printed in found:
        value, expected = read(substituted), read(printed)
        if isinstance(expected, float) and math.isfinite(expected):
            # Trailing zeros are not printed, so 22.9 stands for 22.90.
            rounding = min(half_a_digit(printed), 5e-4 * abs(expected))
            assert abs(value - expected) <= rounding * (1 + 1e-6) + 1e-12, f"{substituted} = {printed}"
        else:
            assert value == expected, f"{substituted} = {printed}"
    return len(found)


def scaled(item, factors):
    """The same inputs, with most measurements a few percent larger or smaller."""
    if isinstance(item, dict):
        return {key: part if key == "from" else scaled(part, factors) for key, part in item.items()}
    if isinstance(item, list):
        return [scaled(part, factors) for part in item] if len(item) < 50 else item
    if isinstance(item, str) and (measured := re.fullmatch(r"(-?[\d.]+) ([A-Za-z].*)", item)):
        return f"{float(measured[1]) * factors.choice([1, 1, factors.uniform(0.9, 1.1)]):.7g} {measured[2]}"
    return item


@pytest.mark.parametrize("ruleset", IDS)
def test_every_substitution_of_the_example_gives_its_result(ruleset):
    assert assert_reads_back(documents_for(ruleset)[0]) >= 3


@pytest.mark.parametrize("ruleset", IDS)
@settings(max_examples=2, phases=[Phase.generate])
@given(st.data(), st.randoms(use_true_random=True))
def test_and_so_with_other_designs_and_varied_inputs(ruleset, data, factors):
    designs = designs_for(ruleset)
    result = checked(designs[data.draw(st.integers(0, len(designs) - 1))], ruleset) or example_for(ruleset)
    varied = (checked({"inputs": scaled(result.design.inputs_data(), factors)}, ruleset) for _ in range(5))
    assert_reads_back(check_document(next(filter(None, varied), result)))


@pytest.mark.parametrize(
    ("printed", "value"), [("(2 m)^2", 4), ("2 mm^2", 2e-6), ("3 kNm2/m / (1 kN)", 3), ("0.3 - 0.1 >= 0.2", True)]
)
def test_the_reader_itself(printed, value):
    assert read(printed) == pytest.approx(value)
