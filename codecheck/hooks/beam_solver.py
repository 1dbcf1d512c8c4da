"""A rod in tension on non-linear springs, between two ends that stay put: finite elements and Newton's method.

The solution minimises a convex energy in which the axial force follows from the stretch. So there is exactly one,
Newton's method with a line search reaches it, and deflection and force are found in one iteration.
"""

from dataclasses import dataclass

import numpy as np

from codecheck.hooks.interface import Floats, Indices, NoResult
from codecheck.language.text import Text

MIN_ELEMENTS = 400
MAX_ELEMENTS = 50_000
ELEMENTS_NEAR_AN_END = 4
ELEMENTS_ON_SPRINGS = 10
MAX_REFINEMENT = 4
MAX_ITERATIONS = 200
TOLERANCE = 1e-8
"""On the last step, relative to the largest deflection."""
_FLAT_ENOUGH = 0.1
_MAX_HALVINGS = 60

_OUTER, _INNER = (np.sqrt(3 / 7 + sign * 2 / 7 * np.sqrt(6 / 5)) for sign in (1, -1))
_S = (1 + np.array([-_OUTER, -_INNER, _INNER, _OUTER])) / 2
_WEIGHTS = (18 + np.sqrt(30) * np.array([-1, 1, 1, -1]))[:, None] / 72
# The cubic Hermite functions of (w1, l*w1', w2, l*w2'), by (function, Gauss point), and their derivatives.
_SHAPE = np.array([1 - 3 * _S**2 + 2 * _S**3, _S - 2 * _S**2 + _S**3, 3 * _S**2 - 2 * _S**3, _S**3 - _S**2])
_SLOPE = np.array([6 * _S**2 - 6 * _S, 1 - 4 * _S + 3 * _S**2, 6 * _S - 6 * _S**2, 3 * _S**2 - 2 * _S])
_CURVATURE = np.array([12 * _S - 6, 6 * _S - 4, 6 - 12 * _S, 6 * _S - 2])
_ROWS, _COLUMNS = np.tril_indices(4)

_NO_CONVERGENCE = Text(
    "the solver did not converge within {count} iterations",
    "de berekening is niet geconvergeerd binnen {count} iteraties",
)
_TOO_FINE = Text(
    "the rod is so slender for its force and springs that the mesh would need more than {count} elements",
    "de staaf is zo slank voor haar kracht en veren dat het net meer dan {count} elementen zou vragen",
)


@dataclass(frozen=True)
class Springs:
    """At a number of points: the rows of a profile, or the Gauss points."""

    w_g: Floats
    k_load: Floats
    p_limit: Floats
    k_bed: Floats
    p_fixed: Floats

    def between(self, rows: Indices, share: Floats) -> "Springs":
        """At `share` of the way from each of these rows to the next."""
        return Springs(*(part[rows] + (part[rows + 1] - part[rows]) * share for part in vars(self).values()))

    def load(self, w: Floats) -> Floats:
        ahead = self.w_g - w
        return self.p_fixed + np.minimum(np.where(ahead < 0, self.k_bed, self.k_load) * ahead, self.p_limit)

    def tangent(self, w: Floats) -> Floats:
        ahead = self.w_g - w
        return np.where(ahead < 0, self.k_bed, self.k_load * (self.k_load * ahead < self.p_limit))


def element_sizes(x: Floats, EI: float, F_0: float, springs: Springs) -> Floats:
    """For each span between two rows: fine enough for the lengths over which deflection and load can change."""
    stiffest = float(max(springs.k_load.max(), springs.k_bed.max()))
    softness = 1 / stiffest if stiffest else np.inf
    on_springs = (EI * softness) ** 0.25 if EI else np.sqrt(F_0 * softness)
    near_an_end = np.sqrt(EI / F_0) if EI else np.inf
    size = min((x[-1] - x[0]) / MIN_ELEMENTS, near_an_end / ELEMENTS_NEAR_AN_END, on_springs / ELEMENTS_ON_SPRINGS)
    # Where the soil's movement is steep, the load swings from its limit to nothing within a short length.
    with np.errstate(divide="ignore", invalid="ignore"):
        swing = (springs.p_limit / springs.k_load)[:-1] * np.diff(x) / np.abs(np.diff(springs.w_g))
    sizes: Floats = np.fmin(size, np.maximum(swing / ELEMENTS_ON_SPRINGS, size / MAX_REFINEMENT))
    return sizes


class Mesh:
    """Equal elements between each two rows of a profile that lie apart. Node i has the unknowns 2i (w) and 2i + 1."""

    def __init__(self, x: Floats, sizes: Floats) -> None:
        spans = np.diff(x)
        wanted = np.ceil(spans / sizes * (1 - 1e-12))
        if not wanted.sum() <= MAX_ELEMENTS:
            raise NoResult(_TOO_FINE.format(count=str(MAX_ELEMENTS)))
        counts = wanted.astype(np.intp)
        self.count, self.length = int(counts.sum()), float(x[-1] - x[0])
        self.row = np.repeat(np.arange(len(spans)), counts)
        """For each element, the row at which its span starts."""
        self._place = np.arange(self.count) - (np.cumsum(counts) - counts)[self.row]
        self._in_span = counts[self.row]
        self.sizes = spans[self.row] / self._in_span
        self.weights = _WEIGHTS * self.sizes
        self._scale = np.array([np.ones(self.count), self.sizes] * 2)
        self._pair_scale = self._scale[_ROWS] * self._scale[_COLUMNS]
        self._unknowns = 2 * np.arange(self.count) + np.arange(4)[:, None]

    def share(self, within_element: Floats | float) -> Floats:
        """How far along its span a point of each element lies."""
        return (self._place + within_element) / self._in_span

    def fields(self, u: Floats) -> Floats:
        """Deflection, slope and curvature, each by (Gauss point, element)."""
        local = u[self._unknowns] * self._scale
        return np.array([_SHAPE.T @ local, _SLOPE.T @ local / self.sizes, _CURVATURE.T @ local / self.sizes**2])

    def end_forces(self, on_w: Floats, on_slope: Floats, on_curvature: Floats) -> Floats:
        """By (unknown of the element, element), from what does work on each field."""
        local = _SHAPE @ (on_w * self.weights) + _CURVATURE @ (on_curvature * self.weights) / self.sizes**2
        forces: Floats = local * self._scale + self.slope_forces(on_slope)
        return forces

    def slope_forces(self, on_slope: Floats) -> Floats:
        forces: Floats = _SLOPE @ (on_slope * _WEIGHTS) * self._scale
        return forces

    def gathered(self, end_forces: Floats) -> Floats:
        return np.bincount(self._unknowns.ravel(), end_forces.ravel()).astype(float, copy=False)

    def band(self, functions: Floats, stiffness: Floats) -> Floats:
        """The integral of stiffness * functions * functions, as the diagonal and the three below it."""
        entries = (functions[_ROWS] * functions[_COLUMNS]) @ (stiffness * self.weights) * self._pair_scale
        band = np.zeros((4, 2 * self.count + 2))
        for entry, row, column in zip(entries, _ROWS.tolist(), _COLUMNS.tolist(), strict=True):
            band[row - column, column : column + 2 * self.count : 2] += entry
        return band

    def integral(self, values: Floats) -> float:
        return float((values * self.weights).sum())


@dataclass(frozen=True)
class Solution:
    w: Floats
    slope: Floats
    M: Floats
    V: Floats
    """These four are by node. V leaves out the part that the axial force carries."""
    stretch: float
    N: float
    load: float
    reactions: tuple[float, float]
    iterations: int
    residual: float
    """The largest force out of balance over any length from the start, relative to all load and support."""


class Rod:
    def __init__(self, mesh: Mesh, springs: Springs, EI: float, EA: float, F_0: float, clamped: bool) -> None:
        self.mesh, self.EI, self.F_0, self.axial = mesh, EI, F_0, EA / mesh.length
        self.springs = springs.between(mesh.row, mesh.share(_S[:, None]))
        self.held = [0, 2 * mesh.count, *[1] * clamped]
        self.bending = mesh.band(_CURVATURE, EI / mesh.sizes**4)
        self.tension = mesh.band(_SLOPE, 1 / mesh.sizes**2)

    def solve(self) -> Solution:
        u = np.zeros(2 * self.mesh.count + 2)
        for iteration in range(1, MAX_ITERATIONS + 1):
            fields = self.mesh.fields(u)
            step = self._newton_step(fields)
            if not np.isfinite(step).all():
                break
            if np.abs(step[::2]).max() <= TOLERANCE * np.abs(u[::2]).max():
                return self._solution(u + step, iteration)
            u += self._step_length(fields, self.mesh.fields(step)) * step
        raise NoResult(_NO_CONVERGENCE.format(count=str(MAX_ITERATIONS)))

    def _force(self, slope: Floats) -> float:
        return self.F_0 + self.axial * self.mesh.integral(slope * slope) / 2

    def _end_forces(self, fields: Floats, N: float) -> Floats:
        # From the fields, not from the matrix: round-off then leaves each element in balance, however short it is.
        w, slope, curvature = fields
        return self.mesh.end_forces(-self.springs.load(w), N * slope, self.EI * curvature)

    def _newton_step(self, fields: Floats) -> Floats:
        from scipy.linalg import LinAlgError, solveh_banded

        mesh, N = self.mesh, self._force(fields[1])
        band = self.bending + N * self.tension + mesh.band(_SHAPE, self.springs.tangent(fields[0]))
        stretching = mesh.gathered(mesh.slope_forces(fields[1]))
        loads = np.array([-mesh.gathered(self._end_forces(fields, N)), stretching])
        loads[:, self.held] = 0
        for unknown in self.held:
            band[1:, unknown] = 0
            for offset in range(1, min(unknown, 3) + 1):
                band[offset, unknown - offset] = 0
        try:
            at_fixed_force, per_force = solveh_banded(band, loads.T, lower=True, check_finite=False).T
        except LinAlgError:
            return np.array([np.nan])
        # The force that the step adds is a term of rank one on top of the band (Sherman and Morrison).
        added = self.axial * (stretching @ at_fixed_force) / (1 + self.axial * (stretching @ per_force))
        step: Floats = at_fixed_force - added * per_force
        return step

    def _step_length(self, fields: Floats, change: Floats) -> float:
        """The whole step, unless the energy is clearly rising at its end; then a point near the lowest."""
        integral, N = self.mesh.integral, self._force(fields[1])
        stretch, more_stretch = integral(fields[1] * change[1]), integral(change[1] ** 2)
        bending, more_bending = self.EI * integral(fields[2] * change[2]), self.EI * integral(change[2] ** 2)

        def rise(t: float) -> float:
            force = N + self.axial * t * (stretch + t * more_stretch / 2)
            work = integral(self.springs.load(fields[0] + t * change[0]) * change[0])
            return bending + t * more_bending + force * (stretch + t * more_stretch) - work

        flat = _FLAT_ENOUGH * abs(rise(0))
        low, high, t = 0.0, 1.0, 1.0
        for _ in range(_MAX_HALVINGS):
            found = rise(t)
            if found <= flat and (t == 1 or found >= -flat):
                break
            low, high = (low, t) if found > 0 else (t, high)
            t = (low + high) / 2
        return t

    def _solution(self, u: Floats, iterations: int) -> Solution:
        mesh, fields = self.mesh, self.mesh.fields(u)
        N, load = self._force(fields[1]), self.springs.load(fields[0])
        forces = self._end_forces(fields, N)
        across = np.append(-forces[0], forces[2, -1])
        M = np.append(forces[1], 0.0)
        if 1 not in self.held:
            M[0] = 0.0
        unbalanced = np.abs(np.cumsum(forces[2, :-1] + forces[0, 1:])).max(initial=0)
        return Solution(
            w=u[::2],
            slope=u[1::2],
            M=M,
            V=across - N * u[1::2],
            stretch=mesh.integral(fields[1] ** 2) / 2,
            N=N,
            load=mesh.integral(load),
            reactions=(float(across[0]), float(-across[-1])),
            iterations=iterations,
            residual=float(unbalanced / (mesh.integral(np.abs(load)) or 1)),
        )
