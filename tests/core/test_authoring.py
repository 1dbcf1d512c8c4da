"""A user's own rulesets: the tutorial as written, lint, coverage and hooks."""

import re
import shlex

import pytest
from support import DIKE, ROOT, dike, own_family

import codecheck

GUIDE = (ROOT / "docs" / "writing-rules.md").read_text(encoding="utf-8")


def blocks(language):
    return re.findall(rf"```{language}\n(.*?)```", GUIDE, re.DOTALL)


@pytest.fixture
def tutorial(tmp_path, monkeypatch):
    """A folder with the files of the guide, each under the name in its first line."""
    monkeypatch.chdir(tmp_path)
    for block in blocks("yaml") + blocks("python"):
        path = tmp_path / block.splitlines()[0].removeprefix("# ")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(block, encoding="utf-8")
    return tmp_path


def test_the_tutorial_runs_as_written(run, tutorial):
    steps = re.findall(r"^\$ codecheck (.*)\n((?:[^$].*\n)*)", "".join(blocks("console")), re.MULTILINE)
    assert len(steps) == 5
    for command, printed in steps:
        ran = run(*shlex.split(command))
        assert ran.status == 0, ran.out + ran.err
        assert printed in ran.out
    assert all(figure in ran.out for figure in ("774.8", "867.7", "gamma_zb"))
    assert codecheck.check(DIKE, "committee-2027", rules="my-rules").checks["rod-uls"].status == "fail"


@pytest.mark.parametrize(
    "command",
    [
        ("check", DIKE, "--ruleset", "committee-2027"),
        ("audit", DIKE.with_name("dike-anchor-submission.yaml"), "--ruleset", "committee-2027"),
        ("compare", DIKE, "povm-2021", "committee-2027"),
        ("diff", "povm-2021", "committee-2027"),
        ("sweep", DIKE, "--ruleset", "committee-2027", "--vary", "u_head=0.4..0.6 m"),
        ("size", DIKE, "--ruleset", "committee-2027", "--vary", "u_head=0.4..0.6 m"),
        ("batch", DIKE, "rows.csv", "--ruleset", "committee-2027"),
        ("show", "committee-2027"),
        ("list",),
    ],
    ids=lambda command: command[0],
)
def test_every_report_says_that_an_own_ruleset_is_not_shipped(run, tutorial, command):
    (tutorial / "rows.csv").write_text("u_head [m]\n0.5\n")
    ran = run(*command, "--rules", "my-rules", "--format", "html")
    assert ran.status in (0, 1), ran.err
    assert re.search("not (a )?shipped", ran.out, re.IGNORECASE)


@pytest.mark.parametrize("name", ["povm-2021.yaml", "POVM-2021.yml", "family.yaml"])
def test_an_own_file_cannot_take_a_shipped_name(run, tutorial, name):
    (tutorial / "my-rules" / "anchor-settlement" / name).write_text("extends: ppl-2020")
    ran = run("check", DIKE, "--rules", "my-rules")
    assert ran.status == 2
    assert "exists already" in ran.err


def test_a_file_that_is_in_no_family_is_not_passed_over(run, tutorial):
    (tutorial / "my-rules" / "anchor-settlement").rename(tutorial / "my-rules" / "anchor-setlement")
    ran = run("list", "--rules", "my-rules")
    assert ran.status == 2
    assert "did you mean 'anchor-settlement'?" in ran.err


def test_a_file_beside_the_families_goes_by_what_it_extends(tutorial):
    source = tutorial / "my-rules" / "anchor-settlement" / "committee-2027.yaml"
    (tutorial / "flat").mkdir()
    source.rename(tutorial / "flat" / source.name)
    assert codecheck.check(DIKE, "committee-2027", rules="flat").values["gamma_zb"] == 1.4


def test_an_input_that_only_an_own_version_reads_is_no_error_under_the_others(tutorial):
    path = tutorial / "my-rules" / "anchor-settlement" / "committee-2027.yaml"
    path.write_text(path.read_text().replace("formula: 1.4", "formula: own") + 'inputs: {own: {unit: "-"}}\n')
    assert codecheck.check(dike(own=1.5), "committee-2027", rules="my-rules").values["gamma_zb"] == 1.5
    assert codecheck.check(dike(own=1.5), rules="my-rules").values["gamma_zb"] == 1.25


def test_a_hook_comes_from_an_entry_point(tutorial, monkeypatch):
    metadata = tutorial / "firm_hooks-1.0.dist-info"
    metadata.mkdir()
    (metadata / "METADATA").write_text("Metadata-Version: 2.1\nName: firm-hooks\nVersion: 1.0\n")
    (metadata / "entry_points.txt").write_text("[codecheck.hooks]\nmedian = firm_hooks:MEDIAN\n")
    monkeypatch.syspath_prepend(tutorial)
    version = """
        rules: {m: {unit: mm, hook: median, with: {values: rows.h}}}
        checks: {x: {demand: m, resistance: "5[m]"}}
    """
    rules = own_family(tutorial / "rules", version, "rows: {min_rows: 0, columns: {h: {unit: m}}}")
    rows = [{"h": "1 m"}, {"h": "9 m"}, {"h": "2 m"}]
    assert codecheck.check({"ruleset": "demo@v1", "inputs": {"rows": rows}}, rules=rules).values == {"m": 2000}
    outcome = codecheck.check({"ruleset": "demo@v1", "inputs": {}}, rules=rules).to_dict()["checks"]["x"]
    assert (outcome["status"], outcome["reason"]) == ("out-of-scope", "No value for m: there are no rows.")


TITLE = "title: {en: force, nl: kracht}"
SOUND = f"rules: {{r: {{{TITLE}, unit: kN, clause: '7.1', formula: F}}}}"


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("formula: F", "formula: F * F", "expected a value in kN"),
        ("formula: F", "formula: r + F", "circle"),
        ("formula: F", "formula: G", "unknown name 'G'"),
        ("formula: F", "formula: '1[kN]'", "no version uses 'F'"),
        ("formula: F", "of: {x: kN}, formula: F + x", "no version uses 'r'"),
        ("formula: F", "cases: [{if: F > 0, formula: F}]", "have no fallback"),
        ("clause: '7.1', ", "", "names no clause"),
        ("clause: '7.1'", "clause: draft 7.1", "'draft' in this citation has no Dutch form"),
        (TITLE + ",", "", "has no title"),
        (TITLE, "title: {en: force}", "a translation is missing"),
        (TITLE, "title: force", "a translation is missing"),
    ],
)
def test_lint(run, tmp_path, old, new, message):
    def linted(version):
        own_family(tmp_path, version, f"F: {{{TITLE}, unit: kN}}")
        family = tmp_path / "demo" / "family.yaml"
        family.write_text(family.read_text().replace("title: Demo", "title: {en: Demo, nl: Demo}"))
        return run("lint", tmp_path)

    assert linted(SOUND).status == 0
    ran = linted(SOUND.replace(old, new))
    assert ran.status == 1
    assert message in ran.out


def test_coverage_names_what_no_case_reaches(run, tmp_path):
    version = """
        rules: {r: {unit: kN, cases: [{if: F > 0, formula: F}, {formula: 0}]}}
        checks: {x: {demand: r, resistance: "5[kN]"}}
        limits: {small: {title: small, holds: "F < 9[kN]", bounds: x}}
    """
    rules = own_family(tmp_path / "rules", version, "F: {unit: kN}")

    def covered(*cases):
        texts = (f"{{ruleset: demo@v1, inputs: {{F: {F} kN}}, expect: {{verdict: {verdict}}}}}" for F, verdict in cases)
        (tmp_path / "c.yaml").write_text("\n---\n".join(texts))
        return run("test", tmp_path / "c.yaml", "--rules", rules, "--coverage", "--format", "json")

    partly = covered((1, "pass"))
    assert partly.status == 1
    assert [gap["message"] for gap in partly.json["unreached"]] == [
        "no case reaches branch 2 of 'r'",
        "no case breaks 'x'",
        "no case breaks 'small'",
    ]
    assert covered((-1, "pass"), (6, "fail"), (10, "incomplete")).status == 0
