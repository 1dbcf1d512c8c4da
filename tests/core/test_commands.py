"""check, list, show, new, examples, schema and test, as a user runs them."""

import os
import re
import subprocess
import sys

import jsonschema
import pytest
import yaml
from support import DIKE, EXAMPLES, ROOT

import codecheck
from codecheck.cli.app import COMMANDS

IDS = sorted(f"{path.parent.name}@{path.stem}" for path in ROOT.glob("rulesets/*/[!_]*.yaml") if path.stem != "family")


@pytest.mark.parametrize(
    ("version", "delta_F", "verdict", "status"),
    [("cur166-2012", 511, "fail", 1), ("ppl-2020", 910, "fail", 1), ("povm-2021", 775, "pass", 0)],
)
def test_the_dike_example(run, version, delta_F, verdict, status):
    ran = run("check", DIKE, "--ruleset", version, "--format", "json")
    assert (ran.status, ran.json["verdict"]) == (status, verdict)
    assert (round(ran.json["values"]["delta_F"]["value"]), ran.json["values"]["delta_F"]["unit"]) == (delta_F, "kN")
    assert ran.json == codecheck.check(DIKE, version).to_dict()


def test_an_incomplete_design_exits_with_3_and_says_why(run, tmp_path):
    (tmp_path / "d.yaml").write_text(DIKE.read_text().replace("  R_a: 1420 kN\n", ""))
    ran = run("check", tmp_path / "d.yaml")
    assert ran.status == 3
    assert "R_a (pull-out resistance)" in " ".join(ran.out.split())


def test_as_a_process():
    ran = subprocess.run([sys.executable, "-m", "codecheck", "check", DIKE], cwd=ROOT, capture_output=True, text=True)
    assert (ran.returncode, ran.stderr) == (0, "")
    assert "rod-uls" in ran.stdout


@pytest.mark.parametrize("name", COMMANDS)
def test_help_gives_an_example_in_both_languages(run, name):
    assert f"codecheck {name}" in run(name, "--help").out.partition("Example:")[2]
    assert "Voorbeeld:" in run(name, "--help", "--lang", "nl").out


def test_the_help_and_a_bad_call_in_dutch(run):
    assert run("check", "--help", "--lang", "nl").out.startswith("Gebruik: codecheck check [OPTIES]")
    assert "Fout: 'DESIGN' ontbreekt." in run("check", "--lang", "nl").err
    assert "Toets een ontwerp aan één versie" in run("--lang", "nl", "--help").out


def test_a_bad_call_exits_with_2(run):
    assert run("check").status == 2
    assert run("chek", DIKE).status == 2
    assert run("check", DIKE, "--format", "xml").status == 2


def test_an_output_never_replaces_an_input(run, tmp_path):
    design = tmp_path / "d.json"
    design.write_text(DIKE.read_text())
    (tmp_path / "link.json").symlink_to(design)
    for target in (design, tmp_path / "link.json"):
        ran = run("check", design, "-o", target)
        assert (ran.status, design.read_text()) == (2, DIKE.read_text())
        assert "this is an input file" in ran.err


def test_a_failed_run_leaves_the_old_output_and_no_draft(run, tmp_path):
    report = tmp_path / "r.html"
    report.write_text("old")
    assert run("check", DIKE, "--ruleset", "none", "-o", report).status == 2
    assert run("check", DIKE, "-o", report, "-o", tmp_path / "r.xyz").status == 2
    assert "folder does not exist" in run("check", DIKE, "-o", report, "-o", tmp_path / "no" / "r.html").err
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("r.html", "old")]


@pytest.mark.parametrize(
    ("call", "name"),
    [
        (("check", DIKE, "--format", "json"), "ruleset.yaml"),
        (("check", DIKE, "--format", "md"), "anchors.xlsx"),
        (("schema", "ruleset"), "design.yaml"),
        (("new", "povm-2021"), "design.json"),
    ],
)
def test_no_file_gets_a_format_that_its_ending_denies(run, tmp_path, call, name):
    ran = run(*call, "-o", tmp_path / name)
    assert (ran.status, list(tmp_path.iterdir())) == (2, [])
    assert "the ending" in ran.err


def test_a_read_only_file_is_not_replaced(run, tmp_path, monkeypatch):
    (signed := tmp_path / "signed.json").write_text("old")
    signed.chmod(0o444)
    # The superuser may write anything, so ask what anyone else may.
    monkeypatch.setattr(os, "access", lambda path, mode: bool(signed.stat().st_mode & mode << 6))
    assert "no permission" in run("check", DIKE, "-o", signed).err
    assert signed.read_text() == "old"


def test_a_csv_file_tells_excel_its_encoding(run, tmp_path):
    run("sweep", DIKE, "--vary", "beta=30; 40°", "-o", tmp_path / "s.csv")
    assert (tmp_path / "s.csv").read_bytes().startswith("\ufeffbeta [°],".encode())


def test_a_dash_is_standard_output(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert run("check", DIKE, "--format", "json", "-o", "-").json["verdict"] == "pass"
    assert "ruleset: anchor-settlement@povm-2021" in run("new", "povm-2021", "-o", "-").out
    assert list(tmp_path.iterdir()) == []


def test_a_second_ruleset_is_never_dropped(run):
    ran = run("check", DIKE, "--ruleset", "ppl-2020", "--ruleset=povm-2021")
    assert (ran.status, ran.out) == (2, "")
    assert "found 'ppl-2020' and 'povm-2021'" in ran.err
    compared = run("compare", DIKE, "--ruleset", "ppl-2020", "--ruleset=povm-2021", "--format", "json")
    assert [result["verdict"] for result in compared.json["results"]] == ["fail", "pass"]


def test_list(run):
    assert sorted(entry["id"] for entry in run("list", "--format", "json").json["rulesets"]) == IDS
    listing = run("--lang", "nl", "list").out
    assert all(name in listing for name in IDS)
    assert "voorstel" in listing


@pytest.mark.parametrize("name", IDS)
def test_a_blank_design_asks_for_what_is_required_and_nothing_else(run, tmp_path, name):
    assert run("new", name, "-o", tmp_path / "d.yaml").status == 0
    text = (tmp_path / "d.yaml").read_text(encoding="utf-8")
    assert (tmp_path / text.splitlines()[0].removeprefix("# yaml-language-server: $schema=")).is_file()
    inputs = codecheck.load_ruleset(name).inputs_read.values()
    assert all(f" {declared.name}:" in text for declared in inputs)
    ran = run("check", tmp_path / "d.yaml")
    required = [
        declared.name for declared in inputs if declared.required and not declared.columns and not declared.table
    ]
    assert ran.status == (2 if required else 3)
    assert all(re.search(rf": {name}( \(.*\))? is required", ran.err) for name in required)
    assert "unknown" not in ran.err


def test_new_and_examples_keep_a_file_that_the_user_has_changed(run, tmp_path):
    assert run("examples", tmp_path).status == run("examples", tmp_path).status == 0
    assert run("check", tmp_path / DIKE.name).status == 0
    (tmp_path / DIKE.name).write_text("mine")
    assert run("examples", tmp_path).status == run("new", "povm-2021", "-o", tmp_path / DIKE.name).status == 2
    assert (tmp_path / DIKE.name).read_text() == "mine"


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_each_example_checks_and_fits_its_schema(run, path):
    design = yaml.safe_load(path.read_text(encoding="utf-8"))
    design.get("project", {}).pop("date", None)
    assert run("check", path).status in (0, 1, 3)
    validator = jsonschema.Draft202012Validator(run("schema", design["ruleset"]).json)
    validator.validate(design)
    assert not validator.is_valid(design | {"inputs": design["inputs"] | {"no_such_input": 1}})


def test_the_schema_of_a_design_wants_units_options_and_required_inputs(run):
    validator = jsonschema.Draft202012Validator(run("schema", "povm-2021").json)
    inputs = yaml.safe_load(DIKE.read_text())["inputs"]
    for change in ({"L": 25}, {"L": None}, {"profile": "steep"}, {"layers": [{"length": "25 m"}]}):
        assert not validator.is_valid({"inputs": inputs | change})


def test_the_shipped_rulesets_fit_their_schemas(run):
    validators = {kind: jsonschema.Draft202012Validator(run("schema", kind).json) for kind in ("family", "ruleset")}
    for path in ROOT.glob("rulesets/*/*.yaml"):
        content = yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        validators["family" if path.stem == "family" else "ruleset"].validate(content)
    assert not validators["ruleset"].is_valid({"rules": {"r": {"formla": "1"}}})


@pytest.mark.parametrize(
    ("expect", "status", "message"),
    [
        ("{values: {delta_F: {value: 0.7748, unit: MN, rel_tol: 0.001}, rhs_2: absent}}", 0, "1 passed, 0 failed"),
        ("{values: {delta_F: {value: 770, abs_tol: 1}}}", 1, "delta_F is 774.7644 kN; expected 770 kN"),
        ("{values: {rhs_2: 1}}", 1, "rhs_2 is absent"),
        ("{verdict: fail}", 1, "verdict is pass; expected fail"),
        ("{checks: {rod-stress: pass}}", 1, "rod-stress is not-applicable"),
        ("{warnings: [step-at-case-1]}", 1, "expected step-at-case-1"),
        ("{error: too long}", 1, "error is none"),
        ("{checks: {rod-ul: not-applicable}}", 2, "did you mean 'rod-uls'?"),
        ("{values: {deltaF: 1}}", 2, "did you mean 'delta_F'?"),
        ("{verdikt: pass}", 2, "did you mean 'verdict'?"),
        ("{}", 2, "needs something under 'expect'"),
        ("{values: {}}", 2, "needs something under 'expect'"),
    ],
)
def test_a_case_can_fail(run, tmp_path, expect, status, message):
    (tmp_path / "c.yaml").write_text(f"{DIKE.read_text()}expect: {expect}\n")
    ran = run("test", tmp_path)
    assert ran.status == status
    assert message in ran.out + ran.err
