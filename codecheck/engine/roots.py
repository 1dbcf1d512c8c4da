"""Root finding for many designs at once. A design's result does not depend on the others in its batch."""

from collections.abc import Callable

import numpy as np

from codecheck.engine.values import Indices
from codecheck.language.symbolic import Floats

MAX_ITERATIONS, MAX_SECANTS = 200, 12
PRECISION = 1e-13
LAST_SECANT = 1e-9
"""A secant step this small, relative to its point, leaves an error well under PRECISION."""
JUMP = 1e-6
"""A residual above this part of that at the bracket's ends is a jump across zero, and no root."""
POINTS_AT_ONCE = 50_000
REFINEMENTS, SUBDIVISIONS = 10, 16


Residual = Callable[[Floats], Floats]


def quick_root(residual: Residual, start: Floats, end: Floats) -> Floats:
    """Secant steps, which cost a third of `bracketed_root`. NaN where they end on no root that it would accept."""
    at_start, at_end = residual(start), residual(end)
    before, at_before, x = end, at_end, (start + end) / 2
    moving = np.array([True])
    for _ in range(MAX_SECANTS):
        at_x = residual(x)
        step = (x - before) / (at_x - at_before + np.finfo(float).tiny) * moving * at_x
        before, at_before, x = x, at_x, x - step
        moving = np.abs(step / x) > LAST_SECANT
        if not moving.any():
            break
    below, above = residual(x * (1 - PRECISION)), residual(x * (1 + PRECISION))
    span = np.abs(at_end - at_start)
    bracketed = (at_start * at_end < 0) & np.isfinite(span) & ((x - start) * (x - end) < 0)
    found = bracketed & ((below > 0) != (above > 0)) & (np.abs(above - below) <= JUMP / 2 * span)
    return x if found.all() else np.where(found, x, np.nan)


def bracketed_root(residual: Residual, start: Floats, end: Floats) -> Floats:
    """Chandrupatla's method. NaN where the residual does not change sign, or only jumps across zero."""
    a, b = start, end
    at_a, at_b = residual(a), residual(b)
    scale = np.fmax(np.where(np.isfinite(at_a), np.abs(at_a), 0), np.where(np.isfinite(at_b), np.abs(at_b), 0))
    root = np.where(at_a == 0, a, np.where(at_b == 0, b, np.nan))
    searching = np.sign(at_a) * np.sign(at_b) < 0
    floor = np.abs(b - a) * 1e-30
    fraction = np.full(a.shape, 0.5)
    for _ in range(MAX_ITERATIONS):
        if not searching.any():
            break
        x = a + fraction * (b - a)
        at_x = residual(x)
        same_side = (at_x > 0) == (at_a > 0)
        c, at_c = np.where(same_side, a, b), np.where(same_side, at_a, at_b)
        b, at_b = np.where(same_side, b, a), np.where(same_side, at_b, at_a)
        a, at_a = x, at_x
        least = (PRECISION * np.abs(a) + floor) / np.abs(b - a)
        done = searching & ((least > 0.5) | (at_a == 0) | np.isnan(at_a))
        root = np.where(done & (np.abs(at_a) <= JUMP * scale), a, root)
        searching &= ~done
        xi, phi = (a - b) / (c - b), (at_a - at_b) / (at_c - at_b)
        quadratic = at_a / (at_b - at_a) * at_c / (at_b - at_c)
        quadratic += (c - a) / (b - a) * at_a / (at_c - at_a) * at_b / (at_c - at_b)
        trusted = (phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi)
        fraction = np.minimum(np.maximum(np.where(trusted, quadratic, 0.5), least), 1 - least)
    return root


Holds = Callable[[Floats, Indices], Floats]
"""Whether the inequality holds (1, 0 or NaN) at each point, for the design whose index stands beside it."""


def first_step(holds: Holds, start: Floats, end: Floats, step: Floats, designs: Indices) -> tuple[Floats, Floats]:
    """The first of start, start + step, ... and lastly end at which it holds, and the point before that one.

    An undefined point ends the search without a result, except at the start, where a formula may have its pole.
    """
    last = np.where(start == end, 0, np.ceil((end - start) / step * (1 - 1e-12)))
    found = np.full(len(designs), np.nan)
    searching = np.flatnonzero(np.isfinite(last) & (last >= 0))
    passed = 0

    def point(count: Floats, which: Indices | slice) -> Floats:
        return np.where(count >= last[which], end[which], start[which] + count * step[which])

    while searching.size:
        width = int(min(max(1, POINTS_AT_ONCE // searching.size), last[searching].max() + 1 - passed, 1024))
        which = np.tile(searching, width)
        counts = np.repeat(np.arange(passed, passed + width, dtype=float), searching.size)
        outcome = np.broadcast_to(holds(point(counts, which), designs[which]), counts.shape)
        outcome = np.where((counts == 0) & np.isnan(outcome), 0, outcome).reshape(width, -1)
        first = (outcome != 0).argmax(axis=0)
        at_first = outcome[first, np.arange(searching.size)]
        found[searching[at_first == 1]] = (passed + first)[at_first == 1]
        passed += width
        searching = searching[(at_first == 0) & (last[searching] >= passed)]
    everyone = slice(None)
    return point(found, everyone) + 0 * found, point(np.maximum(found - 1, 0), everyone) + 0 * found


def first_point(holds: Holds, start: Floats, end: Floats, steps: int) -> Floats:
    """The first point at which it holds: found in equal steps, then narrowed down inside that step."""
    designs = np.arange(len(start))
    after, before = first_step(holds, start, end, (end - start) / steps, designs)
    for _ in range(REFINEMENTS):
        after, before = first_step(holds, before, after, (after - before) / SUBDIVISIONS, designs)
    return after
