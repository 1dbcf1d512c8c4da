"""The command, claims from a sheet, audit cases and the report."""

import json

import pytest
import xlsxwriter
from support import EXAMPLES, design_from

import codecheck
from codecheck.designs.design_file import open_uploaded
from codecheck.report.audit import audit_document
from codecheck.report.render import render

SUBMISSION = EXAMPLES / "dike-anchor-submission.yaml"
SHEET = "naam;waarde;eenheid;vindplaats\nq_perp;23,0;kN/m;p. 61\n;;;\ndelta_F;0,416;MN;p. 62\nrod-uls;voldoet;-;\n"
SHEET_FINDINGS = {"q_perp": "agrees", "delta_F": "error", "rod-uls": "agrees"}


def submitted(folder, claims, **more):
    path = folder / "submission.json"
    path.write_text(json.dumps(design_from(SUBMISSION) | {"claims": claims} | more))
    return path


def statuses(data):
    return {name: finding["status"] for name, finding in data["findings"].items()}


def test_the_dike_submission(run):
    ran = run("audit", SUBMISSION, "--format", "json")
    finding = ran.json["findings"]["delta_F"]
    assert ran.status == 1
    assert ran.json == codecheck.audit(SUBMISSION).to_dict()
    assert ran.json["result"] == codecheck.check(SUBMISSION).to_dict()
    assert (finding["claimed"], round(finding["recomputed"]), finding["unit"]) == (416, 746, "kN")
    assert [(one["kind"], one["rules"]) for one in finding["explanations"]] == [
        ("other-version", ["beta_F", "gamma_zb"])
    ]


def test_exit_statuses(run, tmp_path):
    assert run("audit", SUBMISSION, "--ruleset", "cur166-2012").status == 0
    assert run("audit", SUBMISSION, "--ruleset", "cur166-2012", "--tolerance", "0.1%").status == 1
    assert run("audit", submitted(tmp_path, {"grout-body": "pass"})).status == 3
    ran = run("audit", submitted(tmp_path, {"delta_f": "416 kN"}))
    assert (ran.status, ran.out) == (2, "")
    assert "did you mean 'delta_F'" in ran.err


def test_the_terminal_says_first_that_another_version_fits(run):
    out = run("audit", SUBMISSION).out
    assert out.index("fit another version") < out.index("416") < out.index("Consistent with beta_F and gamma_zb")


def test_claims_from_a_csv_sheet(run, tmp_path):
    sheet = tmp_path / "figures.csv"
    sheet.write_text(SHEET, encoding="utf-8-sig")
    named = run("audit", submitted(tmp_path, "figures.csv"), "--format", "json").json
    assert statuses(named) == SHEET_FINDINGS
    assert (named["findings"]["delta_F"]["claimed"], named["findings"]["delta_F"]["from"]) == (416, "p. 62")
    assert run("audit", SUBMISSION, "--claims", sheet, "--format", "json").json["findings"] == named["findings"]
    assert run("audit", SUBMISSION, "--claims", sheet, "--format", "json", "-o", sheet).status == 2
    assert sheet.read_text(encoding="utf-8-sig") == SHEET


@pytest.mark.parametrize(("number_format", "status"), [("0", "agrees"), ("0.00", "error")])
def test_a_workbook_claims_the_digits_that_it_shows(tmp_path, number_format, status):
    with xlsxwriter.Workbook(tmp_path / "figures.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["Name", "Value", "Unit", "Where found"])
        sheet.write_row(1, 0, ["lambda_wall", None, "m", 61])
        sheet.write(1, 1, 3, book.add_format({"num_format": number_format}))
    finding = codecheck.audit(SUBMISSION, claims=tmp_path / "figures.xlsx").to_dict()["findings"]["lambda_wall"]
    assert (finding["status"], finding["from"]) == (status, "61")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("name,value,unit\nEA,1,kN\nEA,2,kN\n", "figures.csv:3.*claimed twice"),
        ("name,unit\nEA,kN\n", "no column 'value'"),
        ("name,value,unit\nEA,1,kilo\n", "figures.csv:2.*unknown unit"),
        ("name,value,unit\nEA,1700 MN,kN\n", "figures.csv:2.*two units"),
        ("name,value\n,5\n", "figures.csv:2.*has no name"),
        ("name,value\nEA,\n", "figures.csv:2.*has no value"),
        ("name,value\n", "nothing to audit"),
    ],
)
def test_a_faulty_sheet_is_bad_input(tmp_path, content, message):
    (tmp_path / "figures.csv").write_text(content)
    with pytest.raises(codecheck.InputError, match=message):
        codecheck.audit(SUBMISSION, claims=tmp_path / "figures.csv")


def test_an_uploaded_submission_never_reads_the_disk(tmp_path):
    sheet = tmp_path / "figures.csv"
    sheet.write_text(SHEET)
    submission = design_from(SUBMISSION) | {"claims": str(sheet)}
    for chosen in (None, sheet):
        with pytest.raises(codecheck.InputError, match="not been uploaded"):
            codecheck.audit(open_uploaded(submission, {}), claims=chosen)
    audited = codecheck.audit(open_uploaded(submission, {"figures.csv": SHEET.encode()}))
    assert statuses(audited.to_dict()) == SHEET_FINDINGS


def test_an_audit_case_can_fail(run, tmp_path):
    expect = {
        "verdict": "agrees",
        "findings": {"delta_F": "carried"},
        "effect": {"delta_F": "safe"},
        "explained_by": {"delta_F": ["k_eff"]},
    }
    ran = run("test", submitted(tmp_path, {"delta_F": "418 kN"}, expect=expect), "--format", "json")
    assert (ran.status, len(ran.json["cases"][0]["differences"])) == (1, 4)


@pytest.fixture(scope="module")
def every_finding():
    claims = {
        "EA": "1.7e6 kN",
        "gamma_zb": {"value": "1.00", "from": "<b>p. 61</b>"},
        "delta_F": "597 kN",
        "q_row": "29.5 kN/m",
        "k_low": "27400 kN/m",
        "rod-uls": "fail",
        "rod-sls": "0.9",
    }
    return codecheck.audit(design_from(SUBMISSION) | {"claims": claims})


def test_the_report_has_its_parts_in_order(every_finding):
    page = render(audit_document(every_finding), "html", "en").decode()
    parts = ["Findings", "Errors carried on", "What cannot be verified", "What agrees", "does not address"]
    places = [page.rindex(part) for part in parts]
    assert places == sorted(places)
    assert "No explanation found" in page and "&lt;b&gt;p. 61" in page and "<b>p. 61" not in page


def test_the_dutch_report_is_dutch(every_finding):
    text = render(audit_document(every_finding), "md", "nl").decode()
    assert "onveilige kant" in text and "1,00" in text
    assert not [word for word in ("Claimed", "Recomputed", "Consistent", "finding ", "unsafe") if word in text]


@pytest.mark.parametrize(("ending", "start"), [("pdf", b"%PDF"), ("docx", b"PK")])
def test_the_report_exists_on_paper(every_finding, ending, start):
    assert render(audit_document(every_finding, "summary"), ending, "en").startswith(start)


def test_rounding_that_hides_a_fail_is_pointed_out(run, tmp_path):
    inputs = design_from(SUBMISSION, theta_allow="6.2 deg")["inputs"]
    ran = run("audit", submitted(tmp_path, {"theta_head": "6 deg", "head-rotation": "pass"}, inputs=inputs))
    assert ran.status == 0
    assert "follows only from rounded figures" in ran.out and "the design fails" in ran.out


def test_claims_that_are_no_file_name_are_bad_input():
    with pytest.raises(codecheck.InputError, match=r"claims.*the name of a file"):
        codecheck.audit(SUBMISSION, claims={"delta_F": "416 kN"})
