import numpy as np
import pytest
from pytest import approx

from codecheck.hooks.beam import solve_rod
from codecheck.hooks.interface import NoResult

L, Q, EI, EA, F_0 = 22.0, 8e3, 2.5e5, 8e8, 9e5


def flowing(x=(0, L), **changes):
    """Soil that moves so far that it loads the whole rod fully."""
    x = np.array(x, dtype=float)
    profile = {"w_g": 5.0, "k_load": 1e6, "p_limit": Q, "k_bed": 1e6, "p_fixed": 0.0}
    columns = {name: np.full(len(x), changes.pop(name, value)) for name, value in profile.items()}
    return solve_rod(**{"x": x, "EI": EI, "EA": EA, "F_0": F_0, **columns, **changes})


def test_cable_meets_its_closed_form():
    rod = flowing(EI=0.0)
    N = rod["N"]
    assert rod["stretch"] == approx(Q**2 * L**3 / (24 * N**2), rel=1e-6)
    assert rod["w"].max() == approx(Q * L**2 / (8 * N), rel=1e-6)
    assert np.diff(rod["slope"]) / np.diff(rod["x"]) == approx(-Q / N, rel=1e-6)
    assert rod["stretch"] == approx((N - F_0) * L / EA, rel=1e-9)


@pytest.mark.parametrize("stiffness", [EI, 200 * EI])
def test_hinged_beam_meets_its_closed_form(stiffness):
    rod = flowing(EI=stiffness)
    N = rod["N"]
    a = np.sqrt(N / stiffness)
    T = np.tanh(a * L / 2)
    moment = Q / a**2 * (1 - 1 / np.cosh(a * L / 2))
    stretch = (Q / N) ** 2 * (L**3 / 24 - L / a**2 + 2.5 * T / a**3 - L * (1 - T**2) / (4 * a**2))
    assert rod["stretch"] == approx(stretch, rel=1e-6)
    assert rod["M"].max() == approx(moment, rel=1e-6)
    assert rod["w"].max() == approx((Q * L**2 / 8 - moment) / N, rel=1e-6)
    assert (rod["V"][0], rod["V"][-1]) == approx((Q * T / a, -Q * T / a), rel=1e-6)
    assert (rod["R_start"], rod["R_end"]) == approx((Q * L / 2, Q * L / 2), rel=1e-6)


@pytest.mark.parametrize("stiffness", [EI, 200 * EI])
def test_clamped_beam_meets_its_closed_form(stiffness):
    rod = flowing(EI=stiffness, clamped=1.0)
    a = np.sqrt(rod["N"] / stiffness)
    assert rod["M"][0] == approx(-Q * (L / 2 - np.tanh(a * L / 2) / a) / (a / np.tanh(a * L) - 1 / L), rel=1e-6)
    assert rod["slope"][0] == 0


def test_a_fixed_load_acts_like_flowing_soil():
    assert flowing(p_limit=0, k_load=0, k_bed=0, p_fixed=Q)["N"] == approx(flowing()["N"], rel=1e-7)


def test_support_has_no_limit():
    rod = flowing(w_g=0, p_limit=1.0, p_fixed=Q)
    assert rod["w"][len(rod["w"]) // 2] == approx(Q / 1e6, rel=1e-4)


def test_without_load_nothing_moves():
    rod = flowing(w_g=0)
    assert (rod["N"], rod["residual"], np.abs(rod["w"]).max()) == (F_0, 0, 0)


def test_a_jump_stands_in_the_profile_from_both_sides():
    rod = flowing(x=(0, 7, 7, L), p_limit=[Q, Q, 2 * Q, 2 * Q])
    at_jump = rod["x"] == 7
    assert rod["p"][at_jump].tolist() == [Q, 2 * Q]
    assert rod["row"][at_jump].tolist() == [1, 3]
    assert len(rod["x"]) == rod["elements"] + 2


def test_a_sliver_of_a_layer_costs_no_accuracy():
    whole, cut = flowing(EI=8e7), flowing(x=(0, 7, 7, 7.0011, 7.0011, L), EI=8e7)
    assert cut["N"] == approx(whole["N"], rel=1e-6)
    assert np.abs(cut["V"]).max() == approx(np.abs(whole["V"]).max(), rel=1e-6)


@pytest.mark.parametrize("kind", [{}, {"clamped": 1.0}, {"EI": 0.0}], ids=["hinged", "clamped", "cable"])
def test_a_finer_mesh_changes_little(kind):
    q = np.array([9e3, 30e3, 14e3, 20e3, 70e3, 90e3])
    w_p = np.repeat([0.014, 0.042, 0.014], 2)
    layered = {"x": (0, 5, 5, 16, 16, L), "w_g": [0.4, 0.38, 0.38, 0, 0, 0], "p_limit": 0.8 * q}
    springs = {"k_load": 0.8 * q / w_p, "k_bed": q / w_p}
    plain, fine = (flowing(**layered, **springs, **kind, refinement=refinement) for refinement in (1, 4))
    assert fine["elements"] > 3.9 * plain["elements"]
    assert plain["stretch"] == approx(fine["stretch"], rel=1e-4)
    for name in ("w", "slope", "p", *(("M", "V") if "EI" not in kind else ())):
        assert np.abs(plain[name]).max() == approx(np.abs(fine[name]).max(), rel=0.0025), name


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"x": (0,)}, "from one end"),
        ({"x": (0, 9, 8, L)}, "from one end"),
        ({"F_0": 0.0}, "must be positive"),
        ({"k_bed": -1.0}, "must be positive"),
        ({"EI": 1e-3}, "more than 50000 elements"),
    ],
)
def test_what_is_no_rod_gives_no_result(changes, reason):
    with pytest.raises(NoResult) as refusal:
        flowing(**changes)
    assert reason in refusal.value.reason.en
