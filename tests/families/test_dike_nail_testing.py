import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import EXAMPLES, design_from

from codecheck import check

EXAMPLE = EXAMPLES / "dike-nail-testing.yaml"
WINDOWS = ["k_5_15", "k_7_15", "k_10_15", "k_15_30", "k_30_60", "k_45_180", "k_90_180"]


def results(version, **changes):
    found = check(design_from(EXAMPLE, version, **changes)).to_dict()["values"]
    return {name: result["value"] for name, result in found.items()}


@pytest.mark.parametrize(
    ("version", "status", "window"),
    [("cur166-2008", 1, "5 to 15"), ("vianen-2015", 0, "7 to 15"), ("deltares-2016", 0, "90 to 180")],
)
def test_the_figure_marks_the_window_that_governs(run, tmp_path, version, status, window):
    assert run("check", EXAMPLE, "--ruleset", version, "-o", tmp_path / "report.html").status == status
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert f"governing window, {window} min" in page
    assert page.count("governing window") == 1


@settings(max_examples=12)
@given(st.sets(st.integers(2, 199), max_size=8), st.floats(0.01, 3))
def test_steady_creep_gives_one_measure_whenever_it_is_read(times, creep):
    readings = [{"t": f"{t} min", "s": f"{20 + creep * math.log10(t):.12f} mm"} for t in sorted({1, 200, *times})]
    found = results("deltares-2016", readings=readings)
    assert [found[window] for window in WINDOWS] == pytest.approx([creep] * len(WINDOWS))


@settings(max_examples=12)
@given(st.integers(1, 60).map(lambda fifties: 50 * fifties) | st.integers(1, 3000))
def test_percentages_are_exact(nails):
    assert results("vianen-2015", n_nails=nails)["n_accept_req"] == max(5, -(-3 * nails // 100))
    assert results("deltares-2016", n_nails=nails)["n_accept_req"] == 2 * -(-6 * nails // 100)


def test_the_order_of_the_failure_tests_does_not_matter():
    tests = design_from(EXAMPLE)["inputs"]["failure_tests"]
    forward, backward = (results("deltares-2016", failure_tests=rows) for rows in (tests, tests[::-1]))
    for name in ("n_held", "F_r_net", "tau_d", "alpha_t_test"):
        assert backward[name] == pytest.approx(forward[name])
