"""The engine beside hand-written numpy and two peers. Needs the `bench` extra."""

import time
from pathlib import Path

import numpy as np
import peers

import codecheck
from codecheck.report.check import check_document
from codecheck.report.render import render

HERE = Path(__file__).resolve().parent
DIKE = HERE.parent / "cases" / "examples" / "dike-anchor.yaml"
DESIGNS = 100_000
RANDOM = np.random.default_rng(1)


def report(work, target, ours, theirs, repeats=15):
    """The best of each, taken in turns, after one round to warm up."""
    times = {ours: [], theirs: []}
    for _ in range(repeats + 1):
        for run, taken in times.items():
            start = time.perf_counter()
            run()
            taken.append(time.perf_counter() - start)
    own, other = (min(taken[1:]) * 1000 for taken in times.values())
    print(f"{work:<44}{own:8.1f} ms beside {other:7.1f} ms: {own / other:5.2f} times (target: {target})")


def by_hand(L, F_0, s_u, u_mean):
    """delta_F of CUR 166 for the rest of the dike example, in kN and m, with eight Newton steps a root."""
    cos = np.cos(np.radians(40))
    q_0 = 4 / np.pi * (s_u * 0.1016 * 10 + 0.43) * cos
    C = L / (210e6 * np.pi / 4 * (0.1016**2 - 0.0572**2)) + 1 / (2.8 * 4500 * (4 * 138000 / 4500) ** 0.25)
    rhs = q_0**2 * L**3 / (4 * np.pi**2 * F_0**3 * C)
    free = np.cbrt(rhs)
    for _ in range(8):
        free = free - (free * (1 + free) ** 2 - rhs) / ((1 + free) * (1 + 3 * free))
    n = q_0 * L**2 / (np.pi**2 * F_0 * (1 + free)) / (u_mean * cos)
    rhs = free**2 * (1 + free) / n**3
    held = np.minimum(np.cbrt(rhs), np.sqrt(rhs))
    for _ in range(8):
        held = held - (held**2 * (1 + held) - rhs) / (held * (2 + 3 * held))
    return np.where(n <= 1, free, held) * F_0


def whole_ruleset():
    ranges = {"L [m]": (10, 25), "F_0 [kN]": (100, 600), "layers.1.s_u [kPa]": (10, 60), "u_mean [m]": (0.05, 0.8)}
    columns = {heading: RANDOM.uniform(*span, DESIGNS) for heading, span in ranges.items()}

    def ours():
        batch = codecheck.check_many(DIKE, columns, "cur166-2012")
        return batch.values["delta_F"], batch.verdicts, dict(batch.utilisations)

    assert np.allclose(ours()[0], by_hand(*columns.values()), rtol=1e-9)
    report("cur166-2012, 100,000 designs / numpy", "at most 10", ours, lambda: by_hand(*columns.values()))


def ten_clauses():
    ruleset = codecheck.load_ruleset("ten-clauses@timing", rules=HERE / "rules")
    one = {"A_s": 245, "f_yb": 400, "f_ub": 500, "l_a": 30, "V_Ed": 9000, "N_Ed": 20000}
    units = dict(zip(peers.INPUTS, ("mm2", "MPa", "MPa", "mm", "N", "N"), strict=True))
    design = {"inputs": {name: f"{value} {units[name]}" for name, value in one.items()}}
    columns = {name: value * RANDOM.uniform(0.8, 1.2, DESIGNS) for name, value in one.items()}
    headed = {f"{name} [{units[name]}]": values for name, values in columns.items()}
    openfisca = peers.openfisca()

    def many():
        return codecheck.check_many(design, headed, ruleset).values["uc"]

    def with_report():
        return render(check_document(codecheck.check(design, ruleset)), "html")

    assert np.allclose(many(), openfisca(columns), rtol=1e-5)
    report("ten clauses, 100,000 designs / OpenFisca", "below 1", many, lambda: openfisca(columns))
    report("ten clauses with a report / efficalc", "at most 0.2", with_report, lambda: peers.efficalc_report(one))


if __name__ == "__main__":
    whole_ruleset()
    ten_clauses()
