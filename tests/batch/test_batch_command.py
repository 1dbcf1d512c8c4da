import csv
import io
import sys

import openpyxl
import pytest
from support import DIKE, dike

from codecheck import check, check_many
from codecheck.analysis.batch import run as batch_run
from codecheck.designs.sheets import sheet

TABLE = """Anchors of section 12

anchor;F_0 [kN];head_type;verdict
A-1;134;;=1+1
A-2;420,5;;@SUM(1)
<b>A-3</b>;;;<r>x</r>
"""


@pytest.fixture
def batch(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def command(*arguments, table=TABLE):
        (tmp_path / "anchors.csv").write_text(table)
        return run("batch", DIKE, "anchors.csv", *arguments)

    return command


def test_the_terminal_has_each_row_and_names_unused_columns_once(batch):
    ran = batch()
    assert (ran.status, ran.err) == (1, "")
    assert "3 rows. Pass: 2, fail: 1. Worst: row 2." in ran.out
    assert ran.out.count("Unused columns, carried through: anchor, verdict.") == 1


@pytest.mark.parametrize(
    ("rows", "status"), [("134,\n", 0), ("134,\n900,\n", 1), ("900,\nx,\n", 2), ("134,fixed\n", 3)]
)
def test_the_exit_status_is_that_of_the_worst_row(batch, rows, status):
    version = "cur166-2012" if status == 3 else "povm-2021"
    assert batch("--ruleset", version, table="F_0 [kN],head_type\n" + rows).status == status


def test_bad_rows_are_pointed_out_and_the_others_run(batch):
    ran = batch("--format", "json", table=TABLE + "A-4;much;;\nA-5;134\nA-6;134;;\n")
    assert "anchors.csv:7:5: row 4 (A-4): F_0 [kN]: found 'much'" in ran.err
    assert "anchors.csv:8:1: row 5 (A-5): the row has 2 cells" in ran.err
    assert [row["verdict"] for row in ran.json["rows"]] == ["pass", "fail", "pass", "error", "error", "pass"]


def test_json_is_that_of_check_many(batch):
    columns = {"name": ["a", "b"], "D [mm]": [101.6, None], "F_0 [kN]": [134, 420.0]}
    ran = batch("--format", "json", table="name,D [mm],F_0 [kN]\na,101.6,134\nb,,420.0\n")
    assert ran.json == check_many(DIKE, columns).to_dict()


def test_several_versions_count_the_verdicts_that_turn(batch):
    versions = ("--ruleset", "cur166-2012", "--ruleset", "povm-2021")
    assert "The verdict turns in 2 of 3 rows." in batch(*versions).out
    (turn,) = batch(*versions, "--format", "json").json["turned"]
    assert (turn["old"], turn["new"], turn["rows"]) == ("fail", "pass", 2)
    rows = csv.DictReader(io.StringIO(batch(*versions, "--format", "csv").out))
    assert [(row["povm-2021: verdict"], row["turns"]) for row in rows] == [
        ("pass", "yes"),
        ("fail", ""),
        ("pass", "yes"),
    ]


def test_csv_has_every_value_and_no_formula(batch):
    rows = list(csv.DictReader(io.StringIO(batch("--format", "csv").out)))
    single = check(dike(F_0="420.5 kN"))
    assert float(rows[1]["delta_F [kN]"]) == pytest.approx(single.values["delta_F"], rel=1e-11)
    assert float(rows[1]["rod-uls utilisation"]) == pytest.approx(single.checks["rod-uls"].utilisation)
    assert (rows[1]["F_0 [kN]"], rows[1]["verdict"], rows[1]["governing"]) == ("420.5", "fail", single.governing)
    assert [row["verdict (table)"] for row in rows[:2]] == ["'=1+1", "'@SUM(1)"]


def test_dutch_csv_has_semicolons_and_decimal_commas(batch):
    lines = batch("--format", "csv", "--lang", "nl", "--value", "delta_F").out.splitlines()
    assert lines[0].endswith("unity check;delta_F [kN]")
    assert lines[2].startswith("2;A-2;420,5;;'@SUM(1);voldoet niet;")


def test_small_parts_give_the_same_files(batch, monkeypatch):
    table = TABLE + "A-4;much;;\nA-5;500;;\n"
    whole = batch("--format", "csv", "--value", "A", table=table), batch(table=table)
    monkeypatch.setattr(batch_run, "MOST_ROWS", 2)
    monkeypatch.setattr(sheet.Sheet.blocks, "__defaults__", (4,))
    parts = batch("--format", "csv", "--value", "A", table=table), batch(table=table)
    assert parts[1] == whole[1]
    assert [line.split(",")[:7] for line in parts[0].out.splitlines()] == [
        line.split(",")[:7] for line in whole[0].out.splitlines()
    ]


def test_the_workbook_is_ready_to_filter_and_holds_no_formula(batch, run):
    batch("-o", "results.xlsx")
    book = openpyxl.load_workbook("results.xlsx")
    results = book["Results"]
    assert (results.freeze_panes, results.auto_filter.ref) == ("C2", results.dimensions)
    assert [cell.value for cell in results[3][:6]] == [2, "A-2", 420.5, None, "@SUM(1)", "fail"]
    assert results["F2"].fill.fgColor != results["F3"].fill.fgColor
    assert results["E4"].value.strip() == "<r>x</r>"
    assert all(cell.data_type != "f" for page in book for row in page for cell in row)
    assert check(DIKE).ruleset.digest in [cell.value for cell in book["About"]["B"]]
    again = run("batch", DIKE, "results.xlsx#Results", "--format", "json")
    assert [row["verdict"] for row in again.json["rows"]] == ["pass", "fail", "pass"]


def test_the_report_lists_every_row_and_works_out_the_worst(batch, tmp_path):
    batch("-o", "report.html")
    page = (tmp_path / "report.html").read_text()
    assert "The worst row: 2 (A-2)" in page and "Calculation" in page
    assert "&lt;b&gt;A-3" in page and "<b>A-3" not in page


def test_no_output_replaces_the_table_or_is_left_half_written(batch, tmp_path):
    assert "this is an input file" in batch("-o", "anchors.csv").err
    assert batch("-o", "out.csv", "-o", "out.xlsx", table=TABLE + '"A-4;134;;\n').status == 2
    assert "cannot tell the format" in batch("-o", "out.ods").err
    assert [path.name for path in tmp_path.iterdir()] == ["anchors.csv"]


def test_a_terminal_gets_a_progress_bar_on_standard_error(batch, monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    ran = batch("--format", "json")
    assert "Checking rows" in ran.err and len(ran.json["rows"]) == 3
