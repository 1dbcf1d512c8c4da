import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import codecheck
from tests.support import EXAMPLES, SAMPLES, design_from

SLIP = EXAMPLES / "sheet-pile-vertical.yaml"
QC = EXAMPLES / "sheet-pile-vertical-qc.yaml"
BENCHMARKS = SAMPLES.parent / "reference" / "sheet-pile-vertical"


def slip(**changes):
    return codecheck.check(design_from(SLIP, **changes))


def with_cpt(levels, readings, **changes):
    rows = [{"cpt": "S1", "z": f"{z:.3f} m", "q_c": f"{q_c} MPa"} for z, q_c in zip(levels, readings, strict=True)]
    return codecheck.check(design_from(QC, **{"cpts": rows, "installation": "pressed"} | changes))


@pytest.mark.parametrize("example", [SLIP, QC])
def test_the_examples_pass(example):
    assert codecheck.check(example).verdict == "pass"


@pytest.mark.skipif(not BENCHMARKS.is_dir(), reason="the benchmark cases are not here")
@pytest.mark.parametrize("name", ["dsheet-bm4-9a.yaml", "dsheet-bm4-40d.yaml"])
def test_benchmarks_of_the_wall_program(run, name):
    result = run("test", BENCHMARKS / name)
    assert (result.status, "1 passed" in result.out) == (0, True)


def test_a_first_run_names_the_level_for_the_next():
    result = slip(z_rev_run=None)
    assert "z_rev_run = -13 m" in result.checks["wall-run-reversed"].reason.en
    assert "forecast" in [warning.name for warning in result.warnings]


@pytest.mark.parametrize(("level", "status"), [("-13.0000005 m", "pass"), ("-13.00001 m", "fail")])
def test_levels_less_than_a_micrometre_apart_are_one(level, status):
    assert slip(z_rev_run=level).checks["wall-run-reversed"].status == status


@settings(max_examples=15)
@given(st.integers(0, 900), st.sampled_from([0.01, 0.3, 1, 2]))
def test_the_reversal_stops_at_the_first_step_that_gives_equilibrium(load, step):
    result = slip(V_ext=f"{load} kN/m", dz_slip=f"{step} m", z_rev_run=None)
    values, holds = result.values, result.checks["slip-equilibrium"].status == "pass"
    assert holds == ("z_rev_exact" in values)
    if holds:
        assert -1e-6 <= values["z_rev"] - values["z_rev_exact"] < step
    else:
        assert values["z_rev"] == values["z_cap"]
    shortfall = values["V_net_0"] - 2 * values["R_slip"] - values["R_b_d"]
    assert values["F_down"] - values["R_up"] == pytest.approx(shortfall)


def test_a_row_on_the_line_between_two_others_changes_nothing():
    rows = design_from(SLIP)["inputs"]["pressures"]
    rows.insert(-1, {"z": "-16.5 m", "sigma_a": "159 kPa", "sigma_p": "185 kPa"})
    assert slip(pressures=rows).values == pytest.approx(slip().values)


def test_thin_peaks_are_cut_off_at_12_and_a_thick_stratum_at_its_lowest_value():
    result = with_cpt(np.arange(-7, -11.6, -0.5), [1, 8, 13, 18, 14, 9, 20, 7, 1, 1], z_shear0="-7.25 m")
    cut = result.to_dict()["tables"]["cell_strata"]["columns"]["q_c_cell_cut"]["values"]
    # The cell at -10 m is split by a layer boundary.
    assert [value for value in cut if value is not None] == pytest.approx([8, 13, 14, 14, 9, 12, 12, 7, 1])


@pytest.mark.parametrize(("dense_from", "q_c"), [(-10.99, 15), (-11.01, 0)])
def test_a_stratum_reaches_below_the_toe_in_a_cpt_of_thousands_of_rows(dense_from, q_c):
    levels = np.round(np.arange(0, -30, -0.01), 2)
    result = with_cpt(levels, np.where(levels <= dense_from, 20, 0))
    assert result.values["R_s_cal_mean"] == pytest.approx(2 * 1.33 * 0.006 * q_c * 1000 * 0.015)
