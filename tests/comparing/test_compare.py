import math
from functools import cache
from itertools import combinations_with_replacement

import pytest
from comparing.two_versions import check_of, design, rules, versions
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from support import CASES, DIKE, EXAMPLES, dike

from codecheck import InputError, check, compare
from codecheck.analysis.cases import case_files
from codecheck.analysis.compare import Comparison
from codecheck.designs.design_file import open_design
from codecheck.rules.catalogue import catalogue_of


def steps_of(comparison, name):
    (entry,) = comparison.attribution[name]
    return [(step["rules"], pytest.approx(step["change"], rel=1e-3)) for step in entry["steps"]]


def figures(result):
    values = {name: float(one["value"]) for name, one in result["values"].items() if not isinstance(one["value"], str)}
    return values | {
        name: one["utilisation"] for name, one in result["checks"].items() if one["utilisation"] is not None
    }


def assert_steps_add_up(data):
    before, after = map(figures, data["results"])
    assert data["attribution"].keys() <= before.keys() & after.keys()
    for name in before.keys() & after.keys():
        steps = [step for entry in data["attribution"].get(name, ()) for step in entry["steps"]]
        assert all(step["change"] and step["rules"] for step in steps)
        total = before[name] + math.fsum(step["change"] for step in steps)
        assert total == pytest.approx(after[name], rel=1e-9, abs=1e-12 * abs(before[name])), name


def test_the_dike_from_cur_to_ppl_is_due_to_two_rules(run):
    comparison = compare(DIKE, ["cur166-2012", "ppl-2020"])
    assert [round(result.values["delta_F"]) for result in comparison.results] == [511, 910]
    # Without the model factor of 1.25 the force would be 909.5 / 1.25 = 727.6 kN.
    assert steps_of(comparison, "delta_F") == [(["beta_F"], 727.6 - 511.2), (["gamma_zb"], 909.5 - 727.6)]
    assert [names for names, _ in steps_of(comparison, "rod-uls")] == [["beta_F"], ["gamma_zb"]]
    assert "A_net" not in comparison.attribution
    assert run("compare", DIKE, "cur166-2012", "ppl-2020", "--format", "json").json == comparison.to_dict()


def test_all_four_versions_in_one_call(run):
    asked = ["cur166-2012", "ppl-2020", "povm-2021", "dijkstra-2015"]
    outcome = run("compare", DIKE, *asked, "--format", "json")
    assert outcome.status == 0
    assert outcome.json["results"] == [check(DIKE, version).to_dict() for version in asked]
    assert [entry["to"].partition("@")[2] for entry in outcome.json["attribution"]["delta_F"]] == asked[1:]
    assert compare(DIKE, ["ppl-2020", "ppl-2020"]).attribution == {}


@cache
def designs_of(family):
    """The examples come first, so that each family is tried on one that its versions can take."""
    files = [*map(open_design, sorted(EXAMPLES.glob("*.yaml"))), *case_files(CASES / family)]
    own = [file for file in files if str(file.part("ruleset")).startswith(f"{family}@")]
    return [file for file in own if "error" not in (file.part("expect") or ())]


@pytest.mark.parametrize("family", catalogue_of().paths)
@settings(max_examples=3, phases=[Phase.generate])
@given(st.data())
def test_for_every_pair_the_steps_add_up_and_a_version_against_itself_has_none(family, data):
    files = designs_of(family)
    order = data.draw(st.permutations(catalogue_of().versions(family)))
    results = compare(files[data.draw(st.integers(0, len(files) - 1))], order).results
    as_json = {result: result.to_dict() for result in results}
    for old, new in combinations_with_replacement(results, 2):
        attribution = Comparison([old, new]).attribution
        assert_steps_add_up({"results": [as_json[old], as_json[new]], "attribution": attribution})
        assert old is not new or attribution == {}


def compared(folder, old, new, **inputs):
    comparison = compare(design(**inputs), ["old", "new"], rules=versions(folder, old, new))
    assert_steps_add_up(comparison.to_dict())
    return comparison


def test_rules_are_swapped_in_dependency_order_and_those_without_effect_left_out(tmp_path):
    old = rules(r="p * q + s", q="3", p="a", s="max(a, 1)") + check_of("r")
    new = rules(r="p * q + s + 1", q="4", p="2 * a", s="a") + check_of("r", "5")
    comparison = compared(tmp_path, old, new)
    assert steps_of(comparison, "r") == [(["p"], 6), (["q"], 4), (["r"], 1)]
    assert steps_of(comparison, "load") == [(["p"], 0.6), (["q"], 0.4), (["r"], 0.1), (["load"], 1.9)]


def test_a_new_rule_comes_with_the_rule_that_reads_it(tmp_path):
    comparison = compared(tmp_path, rules(gone="5", r="a + gone"), rules(fresh="7", r="a + fresh"))
    assert steps_of(comparison, "r") == [(["r", "fresh"], 2)]


def test_versions_whose_rules_read_each_other_the_other_way_round(tmp_path):
    comparison = compared(tmp_path, rules(p="a", q="p + 1", r="p * q"), rules(p="q + 2", q="a", r="p * q"))
    assert steps_of(comparison, "r") == [(["q"], -2), (["p"], 4)]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (rules(p="a", r="p + 1"), rules(p="applies: tested, formula: a", r="p if tested else 9")),
        (rules(p="a", r="p + 1"), rules(p="per: rows, formula: w", r="sum(p, over=rows)")),
        (rules(p="of: {s: '-'}, formula: s", r="p(a) + 1"), rules(p="of: {s: '-', t: '-'}, formula: s*t", r="p(3, 3)")),
    ],
    ids=["no value halfway", "now a value a row", "other arguments"],
)
def test_rules_that_cannot_be_swapped_alone_form_one_step(tmp_path, old, new):
    comparison = compared(tmp_path, old, new, rows=[{"w": 4}, {"w": 5}])
    assert steps_of(comparison, "r") == [(["p", "r"], 6)]


def test_a_limit_can_be_the_cause(tmp_path):
    same = rules(p="a", r="p if given(p) else 9")
    limited = same + "limits:\n  small: {title: small, holds: a < 1, bounds: p, voids: true}\n"
    assert steps_of(compared(tmp_path, same, limited), "r") == [(["small"], 7)]
    assert steps_of(compared(tmp_path, limited, same), "r") == [(["small"], -7)]


def test_a_rewording_moves_nothing(tmp_path):
    assert compared(tmp_path, rules(r="0.1 * a + 0.2 * a"), rules(r="0.3 * a")).attribution == {}


def test_a_version_that_lacks_an_input_says_so_and_the_others_run(tmp_path, run):
    folder = versions(tmp_path, rules(r="a") + check_of("a"), rules(r="a + c") + check_of("a") + "required: {c: true}")
    file = tmp_path / "design.yaml"
    file.write_text("ruleset: demo@old\ninputs: {a: 2}\n")
    data = run("compare", file, "old", "new", "old", "--rules", folder, "--format", "json").json
    assert [result["verdict"] for result in data["results"]] == ["pass", "incomplete", "pass"]
    refused = data["results"][1]
    assert refused["checks"]["load"]["status"] == "not-checked"
    assert "c is required" in refused["checks"]["load"]["reason"]
    assert (refused["values"], data["attribution"]) == ({}, {})
    assert "c is required" in run("compare", file, "old", "new", "--rules", folder).out


@pytest.mark.parametrize(
    ("changes", "message"),
    [({"L": None}, "L .* is required"), ({"L": "250 m"}, "at most 80 m"), ({"F_00": "1 kN"}, "unknown input")],
)
def test_a_fault_under_every_version_is_an_input_error(changes, message):
    with pytest.raises(InputError, match=message):
        compare(dike(**changes), ["cur166-2012", "povm-2021"])


def test_turned_checks_come_first_and_unchanged_values_are_folded(run):
    lines = run("compare", DIKE, "ppl-2020", "cur166-2012").out.splitlines()
    start = next(index for index, line in enumerate(lines) if line.startswith("Verdict"))
    assert [line.split()[:2] for line in lines[start + 1 : start + 3]] == [
        ["rod-uls", "(turns)"],
        ["rod-stress", "(turns)"],
    ]
    assert any(line.startswith("delta_F") for line in lines)
    assert not any(line.startswith("A_net") for line in lines)
    assert "depends on this order" in " ".join(lines)


def test_an_unknown_name_to_explain_is_refused(run):
    outcome = run("compare", DIKE, "ppl-2020", "povm-2021", "--explain", "deltaF", "--format", "json")
    assert (outcome.status, outcome.out) == (2, "")
    assert "did you mean 'delta_F'" in outcome.err
