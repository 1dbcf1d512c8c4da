import numpy as np
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from pytest import approx
from support import DIKE, dike

import codecheck
from codecheck.hooks import beam_solver

VERSION = "dijkstra-2015"


def between(low, high):
    return st.integers(0, 1000).map(lambda step: round(low * (high / low) ** (step / 1000), 4))


@st.composite
def layered_designs(draw):
    lengths = draw(st.lists(between(0.002, 15), max_size=4))
    lengths.insert(draw(st.integers(0, len(lengths))), draw(between(2, 20)))
    D, u_head, own_profile = draw(between(25, 300)), draw(between(0.001, 5)), draw(st.booleans())
    layers = []
    for length in lengths:
        row = {"length": f"{length} m", "soil": draw(st.sampled_from(["clay", "sand"]))}
        if row["soil"] == "sand":
            row |= {"sigma_v_eff": f"{draw(between(5, 400))} kPa", "phi": f"{draw(between(20, 40))} deg"}
        else:
            row["s_u"] = f"{draw(between(1, 300))} kPa"
        layers.append(row | ({"u_bot": f"{u_head * draw(st.integers(0, 10)) / 10:.5f} m"} if own_profile else {}))
    inputs = {
        "L": f"{sum(lengths):.4f} m",
        "beta": f"{draw(st.integers(0, 70))} deg",
        "D": f"{D} mm",
        "t_wall": f"{D * draw(between(0.08, 0.49)):.2f} mm",
        "g_rod": f"{draw(between(0.01, 2))} kN/m",
        "F_0": f"{draw(between(10, D**2 / 10))} kN",
        "layers": layers,
        "u_head": f"{u_head} m",
        "profile": draw(st.sampled_from(["uniform", "decreasing"])),
        "L_sleeve": f"{draw(st.sampled_from([0, 0.5, 1.9]))} m",
        "head_type": draw(st.sampled_from(["rocker-plate", "fixed"])),
        "analysis": "plastic",
    }
    return {"ruleset": f"anchor-settlement@{VERSION}", "inputs": inputs}


# Shrinking a design takes minutes.
@settings(phases=[Phase.generate])
@given(layered_designs())
def test_any_layered_design_converges_and_is_in_equilibrium(design):
    evaluation = codecheck.check(design).evaluation
    for table in ("beam", "cable"):
        x, p = (evaluation.value(f"{table}.{name}").data[:, 0] for name in ("x", "p"))
        single = {
            name: evaluation.value(f"{table}.{name}").data.item()
            for name in ("R_start", "R_end", "load", "iterations", "residual")
        }
        scale = np.trapezoid(np.abs(p), x)
        M_head = evaluation.value("beam.M").data[0, 0] if table == "beam" else 0
        assert single["iterations"] <= 25
        assert single["residual"] < 1e-4
        assert single["R_start"] + single["R_end"] == approx(single["load"], abs=1e-6 * scale)
        # The profile is sampled at the nodes, so it gives the load less exactly than the elements do.
        assert single["R_start"] + single["R_end"] == approx(np.trapezoid(p, x), abs=0.01 * scale)
        assert single["R_end"] * x[-1] == approx(np.trapezoid(p * x, x) + M_head, abs=0.01 * scale * x[-1])


def test_the_dike_example_gives_941_kN_and_its_profiles(run):
    result = run("check", DIKE, "--ruleset", VERSION, "--format", "json").json
    values, beam = result["values"], result["tables"]["beam"]
    assert round(values["delta_F"]["value"]) == 941
    assert beam["values"]["N"]["value"] == approx(values["F_total"]["value"])
    assert beam["values"]["R_start"]["value"] == approx(values["R_head"]["value"])
    assert {len(beam["columns"][name]["values"]) for name in ("x", "w_g", "w", "p", "M", "V")} == {401}
    assert max(beam["columns"]["M"]["values"]) == values["M_max"]["value"]
    assert "cable" not in result["tables"]


def test_the_report_states_how_the_rod_was_solved(run, tmp_path):
    run("check", DIKE, "--ruleset", VERSION, "-o", tmp_path / "report.html")
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    for words in ("Cubic finite elements", "mesh: number of elements", "iterations", "residual", "<svg"):
        assert words in page


def test_no_convergence_is_out_of_scope_and_gives_no_number(monkeypatch):
    monkeypatch.setattr(beam_solver, "MAX_ITERATIONS", 2)
    result = codecheck.check(dike(VERSION))
    assert result.verdict == "incomplete"
    assert not {"delta_F", "M_max", "V_max", "y_max", "bedding_ratio"} & result.values.keys()
    for name in ("rod-uls", "rod-sls", "rod-stress", "rod-stress-design", "rod-shear", "grout-body", "head-rotation"):
        outcome = result.checks[name]
        assert (outcome.status, outcome.demand, outcome.utilisation) == ("out-of-scope", None, None)
        assert "did not converge" in outcome.reason.en


@pytest.mark.parametrize("analysis", ["elastic", "plastic"])
def test_splitting_a_layer_changes_nothing(analysis):
    layers = [{"length": f"{length} m", "soil": "clay", "s_u": "29 kPa"} for length in (3.3, 0.002, 30)]
    whole, split = (codecheck.check(dike(VERSION, analysis=analysis, **rows)) for rows in ({}, {"layers": layers}))
    for name in ("delta_F", "y_max", "M_max", "V_max", "theta_head", "R_head"):
        assert split.values[name] == approx(whole.values[name], rel=2e-4)
