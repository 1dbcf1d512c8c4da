"""A beam or a cable in tension, on springs whose far ends move. Mechanics only: loads and springs are arguments."""

import numpy as np

from codecheck.hooks.beam_solver import Mesh, Rod, Springs, element_sizes
from codecheck.hooks.interface import Floats, Hook, NoResult, Port
from codecheck.language.text import Text

_NO_PROFILE = Text(
    "the rows must give every argument and run from one end of the rod to the other",
    "de rijen moeten elk argument geven en van het ene einde van de staaf naar het andere lopen",
)
_NOT_POSITIVE = Text(
    "EA and the initial force must be positive, and no stiffness or limit load negative",
    "EA en de beginkracht moeten positief zijn, en geen stijfheid of grensbelasting negatief",
)


def solve_rod(
    x: Floats, EA: float, F_0: float, EI: float = 0.0, clamped: float = 0.0, refinement: float = 1.0, **profile: Floats
) -> dict[str, Floats | float]:
    """Without `EI` it is a cable. `profile` has the fields of `Springs` by row; two rows at one `x` make a jump."""
    springs = Springs(**profile)
    if len(x) < 2 or x[-1] <= x[0] or (np.diff(x) < 0).any() or any(len(part) != len(x) for part in profile.values()):
        raise NoResult(_NO_PROFILE)
    if min(EA, F_0) <= 0 or min(EI, springs.k_load.min(), springs.k_bed.min(), springs.p_limit.min()) < 0:
        raise NoResult(_NOT_POSITIVE)
    mesh = Mesh(x, element_sizes(x, EI, F_0, springs) / refinement)
    solution = Rod(mesh, springs, EI, EA, F_0, bool(clamped)).solve()

    # A node between two spans stands twice, so that a jump in the load counts from both sides.
    last = np.flatnonzero(np.diff(mesh.row, append=-1))
    nodes = np.insert(np.arange(mesh.count), last + 1, last + 1)
    rows = np.insert(mesh.row, last + 1, mesh.row[last])
    share = np.insert(mesh.share(0.0), last + 1, 1.0)
    at_nodes, w = springs.between(rows, share), solution.w[nodes]
    return {
        "x": x[rows] * (1 - share) + x[rows + 1] * share,
        "w_g": at_nodes.w_g,
        "w": w,
        "slope": solution.slope[nodes],
        "p": at_nodes.load(w),
        "M": solution.M[nodes],
        "V": solution.V[nodes],
        "row": rows.astype(np.float64) + 1,
        "stretch": solution.stretch,
        "N": solution.N,
        "load": solution.load,
        "R_start": solution.reactions[0],
        "R_end": solution.reactions[1],
        "elements": mesh.count,
        "element_size": float(mesh.sizes.max()),
        "iterations": solution.iterations,
        "residual": solution.residual,
    }


def _column(unit: str, en: str, nl: str) -> Port:
    return Port(unit, column=True, title=Text(en, nl))


def _single(unit: str, en: str, nl: str) -> Port:
    return Port(unit, title=Text(en, nl))


_ARGUMENTS = {
    "x": _column("m", "distance along the rod", "afstand langs de staaf"),
    "w_g": _column("m", "movement of the soil", "verplaatsing van de grond"),
    "k_load": _column("kN/m2", "spring where the soil moves more", "veer waar de grond meer verplaatst"),
    "p_limit": _column("kN/m", "largest load from that spring", "grootste belasting uit die veer"),
    "k_bed": _column("kN/m2", "spring where the rod moves more", "veer waar de staaf meer verplaatst"),
    "p_fixed": _column("kN/m", "load that does not depend on movement", "belasting die niet van verplaatsing afhangt"),
    "EA": _single("kN", "axial stiffness", "rekstijfheid"),
    "F_0": _single("kN", "initial axial force", "normaalkracht vooraf"),
}
_RESULTS = {
    "x": _ARGUMENTS["x"],
    "w_g": _ARGUMENTS["w_g"],
    "w": _column("m", "deflection", "doorbuiging"),
    "slope": _column("-", "slope", "helling"),
    "p": _column("kN/m", "line load", "lijnlast"),
    "M": _column("kNm", "bending moment", "buigend moment"),
    "V": _column("kN", "shear force", "dwarskracht"),
    "row": _column("-", "row at which its piece starts", "rij waarbij het stuk begint"),
    "stretch": _single("mm", "stretch of the rod", "verlenging van de staaf"),
    "N": _single("kN", "axial force", "normaalkracht"),
    "load": _single("kN", "sum of the line load", "som van de lijnlast"),
    "R_start": _single("kN", "reaction at the start", "reactie aan het begin"),
    "R_end": _single("kN", "reaction at the end", "reactie aan het einde"),
    "elements": _single("-", "mesh: number of elements", "net: aantal elementen"),
    "element_size": _single("mm", "mesh: longest element", "net: langste element"),
    "iterations": _single("-", "iterations", "iteraties"),
    "residual": _single("-", "residual: unbalanced share of the load", "residu: onbalans als deel van de belasting"),
}
_METHOD = Text(
    " Neither end moves, so the axial force N is the initial force plus EA/L times the stretch. The line load p is the "
    "spring times the movement of the soil relative to the rod, up to the largest load; the support has no limit. "
    "Cubic finite elements with four Gauss points; Newton iteration on deflection and axial force together, until a "
    "step is below 1e-8 of the largest deflection.",
    " Geen van beide einden verplaatst, dus de normaalkracht N is de kracht vooraf plus EA/L maal de verlenging. De "
    "lijnlast p is de veer maal de verplaatsing van de grond ten opzichte van de staaf, tot de grootste belasting; de "
    "bedding is onbegrensd. Kubische eindige elementen met vier Gausspunten; Newton-iteratie op doorbuiging en "
    "normaalkracht samen, tot een stap kleiner is dan 1e-8 maal de grootste doorbuiging.",
)

BEAM_ON_SPRINGS = Hook(
    name="beam_on_springs",
    method=Text("A beam in tension, EI·w⁗ − N·w″ = p.", "Een ligger onder trek, EI·w⁗ − N·w″ = p.") + _METHOD,
    arguments={
        **_ARGUMENTS,
        "EI": _single("kNm2", "bending stiffness", "buigstijfheid"),
        "clamped": Port(kind="flag", title=Text("the start is clamped", "het begin is ingeklemd")),
    },
    results=_RESULTS,
    run=solve_rod,
)
CABLE_ON_SPRINGS = Hook(
    name="cable_on_springs",
    method=Text("A cable, −N·w″ = p.", "Een kabel, −N·w″ = p.") + _METHOD,
    arguments=_ARGUMENTS,
    results={name: port for name, port in _RESULTS.items() if name not in ("M", "V")},
    run=solve_rod,
)
