import json

import pytest
from report.designs import IDS, example_for
from support import DIKE

from codecheck import check
from codecheck.analysis.verify import verify


@pytest.fixture
def stored():
    return check(DIKE).to_dict()


@pytest.fixture
def verified(run, tmp_path):
    def command(content, *options):
        path = tmp_path / "result.json"
        path.write_text(content if isinstance(content, str) else json.dumps(content), encoding="utf-8")
        return run("verify", path, *options)

    return command


@pytest.mark.parametrize("ruleset", IDS)
def test_a_result_verifies_from_itself_alone(ruleset):
    found = verify(json.loads(json.dumps(example_for(ruleset).to_dict())))
    assert (found.verdict, found.differences) == ("agrees", ()) and found.compared > 20


def test_a_changed_figure_is_named_with_both_values(stored, verified):
    assert verified(stored).status == 0
    stored["values"]["delta_F"]["value"] = 416.0
    ran = verified(stored, "--format", "json")
    assert ran.status == 1 and ran.json["differences"] == [
        {"path": ["values", "delta_F", "value"], "stored": 416.0, "recomputed": pytest.approx(775, abs=1)}
    ]
    assert "values.delta_F.value" in verified(stored, "--lang", "nl").out


@pytest.mark.parametrize(
    "change",
    [
        lambda result: result.update(verdict="fail"),
        lambda result: result["inputs"].update(L="24 m"),
        lambda result: result["checks"].pop("rod-uls"),
        lambda result: result["checks"]["rod-uls"].update(utilisation=True),
        lambda result: result["values"].update(invented={"value": 1, "unit": "-"}),
        lambda result: result["values"]["C"].update(value=result["values"]["C"]["value"] * 1.00001),
        lambda result: result["values"]["A"].update(value=10**400),
        lambda result: result["warnings"].pop(),
        lambda result: result["tables"]["layers"]["columns"]["q_row"]["values"].append(1.0),
    ],
)
def test_any_other_change_deviates(stored, verified, change):
    change(stored)
    ran = verified(stored)
    assert ran.status == 1 and "Deviates" in ran.out


def test_another_digest_deviates_though_the_figures_agree(stored, verified):
    stored["ruleset"]["digest"] = "0" * 64
    ran = verified(stored)
    assert ran.status == 1 and "The ruleset has changed since. All" in ran.out


def test_the_last_digits_may_differ_between_machines(stored):
    stored["values"]["alpha_1"]["value"] *= 1 + 1e-12
    assert verify(stored).verdict == "agrees"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("ruleset: x", "result.json:1:1: this is not valid JSON"),
        ('{"verdict": NaN}', "not valid JSON"),
        ("[" * 100_000, "not valid JSON"),
        ("[]", "'ruleset' is missing"),
        ({"schema": 2}, "'schema' is not 1"),
        ({"ruleset": {"id": "no@such", "digest": ""}}, "unknown ruleset"),
        ({"inputs": {"layers": "layers.csv"}}, "layers does not hold its rows"),
        ({"inputs": {"L": "25"}}, "result.json: inputs.L: 25 has no unit"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_is_no_result_is_bad_input(stored, verified, content, message):
    ran = verified(content if isinstance(content, str) else stored | content)
    assert ran.status == 2 and message in ran.err
