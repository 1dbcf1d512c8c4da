import io
import re

import pytest
from pypdf import PdfReader
from report.designs import IDS, documents_for, example_for, parts_in, without_figures
from report.test_writers import FORMATS, HOSTILE, Page, packed, words_of
from support import DIKE, EXAMPLES, design_from, dike

from codecheck import InputError, check, sweep
from codecheck.language import tree
from codecheck.report import document as model
from codecheck.report.check import check_document, check_summary, explain_document
from codecheck.report.render import render
from codecheck.report.rulebook import rulebook_document
from codecheck.report.sweep import sweep_document
from codecheck.report.writers.base import Writer
from codecheck.rules.references import check_key, limit_key


def text_of(document, language="en"):
    return " ".join(render(document, "text", language).decode().split())


@pytest.mark.parametrize("ruleset", IDS)
def test_every_symbol_links_to_where_it_is_defined(ruleset):
    for document in documents_for(ruleset):
        writer = Writer(document.blocks, "en")
        for part in parts_in(document):
            formulas = (
                part.parts if isinstance(part, model.Formula) else [part.node] if isinstance(part, model.Math) else []
            )
            for node in (node for formula in formulas for node in tree.walk(formula) if isinstance(node, tree.Name)):
                assert writer.target(part.notation.anchors[node.key]), node.key
            assert not isinstance(part, model.Link) or writer.target(part.anchor), part


@pytest.mark.parametrize("format", FORMATS)
def test_a_hostile_project_name_comes_out_as_typed(format):
    result = check(dike() | {"project": {"name": HOSTILE}})
    content = render(check_document(result, "summary"), format)
    assert packed(HOSTILE) in packed(words_of(content, format))
    assert format != "html" or "script" not in Page(content.decode()).tags


@pytest.mark.parametrize("format", ["pdf", "docx"])
def test_the_command_writes_the_same_bytes_twice(format, run, tmp_path):
    paths = [tmp_path / f"{name}.{format}" for name in "ab"]
    assert [run("check", DIKE, "-o", path).status for path in paths] == [0, 0]
    assert paths[0].read_bytes() == paths[1].read_bytes()


def test_the_summary_is_one_page_with_verdict_standing_and_digest():
    result = check(DIKE)
    (page,) = PdfReader(io.BytesIO(render(check_document(result, "summary"), "pdf"))).pages
    text = packed(page.extract_text())
    for words in ("Verdict: pass", "are a proposal", "Not covered", "Checked by", result.ruleset.digest):
        assert packed(words) in text


def test_inputs_print_as_typed_with_their_origin_and_defaults_as_assumptions():
    text = text_of(check_document(check(dike(D="0.101600 m", F_0={"value": "0.13412345 MN", "from": "phase 3a"}))))
    assert "0.13412345 MN phase 3a" in text
    assert "D_in = D - 2 * t_wall = 0.101600 m - 2 * 22.2 mm = 57.2 mm" in text
    assert re.search(r"Assumed.* E Young's modulus of the rod 210000 MPa .*F_0 = 134.1 kN ! favourable", text)


def test_a_step_shows_its_branch_its_residual_and_its_marks():
    text = text_of(check_document(check(dike("cur166-2012"))))
    assert re.search(r"Does not hold: n_ratio <= 1; here [\d.]+ <= 1 load_case = 2", text)
    assert re.search(r"alpha_1 \* \(1 \+ alpha_1\)\^2 == rhs_1 alpha_1 = [\d.]+ Filled in, with a residual of", text)
    assert "quoted in POVM knowledge document, eq. 2-11 [second-hand]" in text and "[convention]" in text


def test_the_first_page_says_why_a_check_is_open_and_where_it_is_checked_instead():
    design = dike("cur166-2012", R_a=None) | {"elsewhere": {"grout-body": "test report, section 4"}}
    for document in (check_summary(check(design)), check_document(check(design), "summary")):
        text = text_of(document)
        assert "not checked. Not given: R_a (pull-out resistance)" in text
        assert "Checked elsewhere, by the design's statement: “test report, section 4”" in text
        assert "(2.50)" in text and "indicative only" in text


def test_a_failing_check_is_shown_as_failing_also_if_it_is_checked_elsewhere():
    text = text_of(check_summary(check(dike("ppl-2020") | {"elsewhere": {"rod-uls": "annex 2"}})))
    assert "Verdict: fail" in text and "“annex 2”. The fail stands." in text


def test_a_narrow_fail_shows_the_digits_that_make_it_one():
    allowed = check(DIKE).values["theta_head"] * (1 - 2e-6)
    text = text_of(check_summary(check(dike(theta_allow=f"{allowed:.9f} deg"))))
    demand, resistance, ratio = re.search(r"head-rotation .*? ([\d.]+)° ([\d.]+)° ([\d.]+) ✗ fail", text).groups()
    assert float(demand) > float(resistance) and float(ratio) > 1


def test_a_long_table_is_worked_out_once_for_each_branch_and_then_listed():
    clay, sand = {"soil": "clay", "s_u": "29 kPa"}, {"soil": "sand", "sigma_v_eff": "50 kPa", "phi": "30 deg"}
    layers = [{"length": "2.5 m"} | soil for soil in [clay] * 7 + [sand] * 3]
    text = text_of(check_document(check(dike(layers=layers))))
    assert re.findall(r"q_row\[(\d+)\] =", text) == ["1", "8"]
    assert "Likewise rows 2–7." in text and re.search(r"x_top \[m\] q_row \[kN/m\] ─+ 1 2.5 clay 29 .*?0 29.46", text)


def test_rows_that_look_up_the_same_entry_share_a_line():
    text = text_of(check_document(check(EXAMPLES / "dike-nail.yaml")))
    assert re.findall(r"a_max\[(.*?)\] = ([\d.]+)", text) == [("1–3", "0.030"), ("4", "0.006")]


def test_main_results_are_marked_outside_a_limit_of_the_whole_version():
    design = design_from(EXAMPLES / "anchor-bolt-shear.yaml", "etag001-2010", anchor_type="headed")
    assert re.search(r"\(indicative only\) V_Rd 26.36 kN", text_of(check_summary(check(design))))


def test_a_default_that_follows_a_varied_input_is_given_no_value():
    text = text_of(sweep_document(sweep(DIKE, "D=90..120 mm", steps=2)))
    assert "D_load diameter that the soil bears on D E " in text and "F_0 = 134 kN" in text


def test_a_users_ruleset_says_that_it_is_not_shipped(tmp_path):
    (tmp_path / "anchor-settlement").mkdir()
    own = "extends: povm-2021\ntitle: Ours\ndocument: Our note\nstanding: project-basis\nsummary: Ours.\n"
    (tmp_path / "anchor-settlement" / "ours-2026.yaml").write_text(own)
    result = check(DIKE, "ours-2026", rules=tmp_path)
    for document in (check_summary(result), check_document(result, "summary"), rulebook_document(result.ruleset)):
        assert "not a shipped ruleset" in text_of(document)


def test_a_derivation_goes_down_to_the_inputs_along_the_branches_taken():
    text = text_of(explain_document(check(DIKE), "k_eff"))
    assert text.index("k_eff = k_mid") < text.index("lambda_wall = ") < text.index("138000 kNm²/m")
    assert "du_wall" not in text and "delta_F" not in text
    assert "R_t_d = " in text_of(explain_document(check(DIKE), "rod-uls"))
    with pytest.raises(InputError, match="did you mean 'delta_F'"):
        explain_document(check(DIKE), "deltaF")


@pytest.mark.parametrize("ruleset", IDS)
def test_the_report_and_the_rule_book_leave_out_no_rule_check_or_limit(ruleset):
    rules = example_for(ruleset).ruleset
    for document in documents_for(ruleset):
        writer = Writer(document.blocks, "en")
        assert all(map(writer.target, (*rules.rules, *map(check_key, rules.checks), *map(limit_key, rules.limits))))


@pytest.mark.parametrize("ruleset", {ruleset.partition("@")[0]: ruleset for ruleset in IDS}.values())
def test_each_family_can_be_typeset(ruleset):
    pages = PdfReader(io.BytesIO(render(without_figures(documents_for(ruleset)[0]), "pdf", "nl"))).pages
    assert "Oordeel" in pages[0].extract_text() and "Controlegetal" in pages[-1].extract_text()


def test_a_declared_figure_holds_the_designs_values_in_the_units_of_its_axes():
    result = example_for("anchor-settlement@dijkstra-2015")
    (figure,) = (part for part in parts_in(documents_for(result.ruleset.id)[0]) if isinstance(part, model.Figure))
    panel = figure.chart.panels[0]
    assert panel.y.label.en.endswith("[mm]") and panel.y.inverted
    assert (max(panel.layers[0].x), max(panel.layers[0].y)) == pytest.approx((25, result.values["y_max"] * 1000))
