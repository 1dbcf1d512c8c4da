"""The ten clauses of rules/ten-clauses in OpenFisca and in efficalc. Both come from the `bench` extra."""

import math

import numpy as np

INPUTS = ("A_s", "f_yb", "f_ub", "l_a", "V_Ed", "N_Ed")
"""In mm, MPa and N."""


def clauses(sqrt, least):
    return {
        "d_s": lambda v: sqrt(4 * v("A_s") / math.pi),
        "W_el": lambda v: math.pi * v("d_s") ** 3 / 32,
        "M_Rk": lambda v: v("W_el") * least(1.5 * v("f_yb"), 1.2 * v("f_ub")),
        "alpha_bc": lambda v: 0.44 - 0.0003 * v("f_yb"),
        "V_1": lambda v: 0.6 * v("f_ub") * v("A_s") / 1.25,
        "V_2": lambda v: v("alpha_bc") * v("f_ub") * v("A_s") / 1.25,
        "V_3": lambda v: 2 * v("M_Rk") / (1.25 * v("l_a")),
        "V_Rd": lambda v: least(least(v("V_1"), v("V_2")), v("V_3")),
        "N_Rd": lambda v: 0.9 * v("f_ub") * v("A_s") / 1.25,
        "uc": lambda v: v("V_Ed") / v("V_Rd") + v("N_Ed") / (1.4 * v("N_Rd")),
    }


def openfisca():
    """A function from columns to `uc`. The system is built once, as a ruleset is loaded once."""
    from openfisca_core.entities import build_entity
    from openfisca_core.periods import DateUnit
    from openfisca_core.simulations import SimulationBuilder
    from openfisca_core.taxbenefitsystems import TaxBenefitSystem
    from openfisca_core.variables import Variable

    bolt = build_entity("bolt", "bolts", "An anchor bolt", is_person=True)
    system = TaxBenefitSystem([bolt])

    def as_formula(clause):
        return {"formula": lambda bolts, period: clause(lambda name: bolts(name, period))}

    formulas = {name: {} for name in INPUTS} | {name: as_formula(f) for name, f in clauses(np.sqrt, np.minimum).items()}
    for name, formula in formulas.items():
        attributes = {"value_type": float, "entity": bolt, "definition_period": DateUnit.YEAR, **formula}
        system.add_variable(type(name, (Variable,), attributes))

    def run(columns):
        simulation = SimulationBuilder().build_default_simulation(system, len(columns["A_s"]))
        for name, values in columns.items():
            simulation.set_input(name, "2020", values)
        return simulation.calculate("uc", "2020")

    return run


def efficalc_report(inputs):
    import efficalc
    from efficalc.report_builder import ReportBuilder

    def calculation():
        known = {name: efficalc.Input(name, value) for name, value in inputs.items()}
        for name, clause in clauses(efficalc.sqrt, efficalc.minimum).items():
            known[name] = efficalc.Calculation(name, clause(known.get))
        efficalc.Comparison(known["uc"], "<=", 1)

    return ReportBuilder(calculation).get_html_as_str()
