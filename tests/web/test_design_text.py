import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import DIKE, EXAMPLES

from codecheck.designs.design_file import open_uploaded
from codecheck.web.design_text import design_text, plain

SOURCES = [
    (EXAMPLES / "sheet-pile-vertical-qc.yaml").read_text("utf-8"),
    "",
    '{"ruleset": "x", "inputs": {"L": 25, "layers": [{"length": "25 m"}]}}',
    "inputs:\n  a: &same 1 m  # one\n  b: *same\n  layers:\n  - length: |\n      2 m\n    soil:  # two\n",
]
TEXTS = st.text(max_size=12) | st.sampled_from(["2,5 m", "null", "~", "", "- 3", "-3 m", "a: b", "a #b", "é°", "<<"])
NAMES = TEXTS.filter(lambda name: name != "<<")
VALUES = st.none() | TEXTS | st.dictionaries(NAMES, TEXTS, max_size=2)
ITEMS = VALUES | st.lists(TEXTS, max_size=2) | st.lists(st.dictionaries(NAMES, VALUES, max_size=2), max_size=3)


def read(text):
    file = open_uploaded(text.encode(), {})
    assert not file.problems
    return plain(file.content)


@pytest.mark.parametrize("source", SOURCES, ids=range(len(SOURCES)))
@settings(max_examples=25)
@given(data=st.data())
def test_what_is_written_reads_back_and_keeps_every_comment(source, data):
    design = read(source) if source else {"inputs": {}}
    inputs = design["inputs"]
    for name in data.draw(st.lists(st.sampled_from([*inputs, "new", "newer"]), max_size=3, unique=True)):
        if data.draw(st.booleans()):
            inputs.pop(name, None)
        elif isinstance(rows := inputs.get(name), list) and data.draw(st.booleans()):
            start = data.draw(st.integers(0, len(rows)))
            rows[start : start + data.draw(st.integers(0, 2))] = data.draw(st.lists(VALUES, max_size=2))
        else:
            inputs[name] = data.draw(ITEMS)
    text = design_text(design, source)
    assert read(text) == design
    assert [comment for comment in re.findall("# .*", source) if comment not in text] == []


def test_only_the_lines_that_changed_are_rewritten():
    source = DIKE.read_text("utf-8")
    design = read(source)
    design["inputs"] |= {"L": "27,5 m", "E": "200 GPa"}
    design["inputs"]["layers"].insert(0, {"length": "3 m", "soil": "peat"})
    del design["inputs"]["f_u"]
    design["claims"] = {"delta_F": {"value": "416 kN", "from": "p. 61"}}
    expected = source.replace("L: 25 m", 'L: "27,5 m"').replace("  f_u: 490 MPa\n", "")
    expected = expected.replace("  layers:\n", "  layers:\n    - {length: 3 m, soil: peat}\n")
    assert (
        design_text(design, source) == expected + "  E: 200 GPa\n\nclaims:\n  delta_F: {value: 416 kN, from: p. 61}\n"
    )
