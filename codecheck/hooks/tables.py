"""Routines that make one table from another: the pieces of a range, and the ends of those pieces."""

import numpy as np

from codecheck.hooks.interface import ROUND_OFF, Floats, Hook, NoResult, Port
from codecheck.language.text import Text


def _apart_from(points: Floats, kept: Floats, distance: float) -> Floats:
    """The rising `points` that lie further than `distance` from all that are kept, and from each other."""
    after = np.searchsorted(kept, points).clip(1, len(kept) - 1)
    free: Floats = points[np.minimum(np.abs(points - kept[after - 1]), np.abs(kept[after] - points)) > distance]
    if (np.diff(free) > distance).all():
        return free
    thinned = [free[0]]
    for point in free[1:]:
        if point - thinned[-1] > distance:
            thinned.append(point)
    return np.array(thinned)


def _cut(starts: Floats, start: float, end: float, at: Floats, merge: float) -> dict[str, Floats]:
    sense = 1.0 if end >= start else -1.0
    low, high, rows = sense * start, sense * end, sense * starts
    distance = merge + ROUND_OFF * max(abs(low), abs(high))
    edges = np.array([low, high] if high > low else [low])
    if len(edges) > 1:
        if (np.diff(rows) < -distance).any():
            raise NoResult(Text("the rows do not follow the range", "de rijen volgen het bereik niet"))
        for points in (rows, sense * at):
            inside = np.unique(points[(points > low) & (points < high)])
            edges = np.union1d(edges, _apart_from(inside, edges, distance))
    middle = (edges[:-1] + edges[1:]) / 2
    return {
        "start": sense * edges[:-1],
        "end": sense * edges[1:],
        "middle": sense * middle,
        "length": np.diff(edges),
        "row": np.searchsorted(np.maximum.accumulate(rows), middle, side="right").astype(float),
    }


CUT = Hook(
    name="cut",
    method=Text(
        "The range is cut into pieces where a row begins and at the further points. A point that lies within the "
        "merging distance of an end or of another cut makes no cut of its own. A piece belongs to the row of its "
        "middle.",
        "Het bereik wordt in stukken geknipt waar een rij begint en op de overige punten. Een punt binnen de "
        "samenvoegafstand van een einde of van een andere knip geeft geen eigen knip. Een stuk hoort bij de rij van "
        "zijn midden.",
    ),
    arguments={
        "starts": Port(column=True, title=Text("where each row begins", "waar elke rij begint")),
        "start": Port(like="starts", title=Text("start of the range", "begin van het bereik")),
        "end": Port(like="starts", title=Text("end of the range", "einde van het bereik")),
        "at": Port(like="starts", column=True, optional=True, title=Text("further points", "overige punten")),
        "merge": Port(like="starts", title=Text("merging distance", "samenvoegafstand")),
    },
    results={
        "start": Port(like="starts", column=True, title=Text("start", "begin")),
        "end": Port(like="starts", column=True, title=Text("end", "einde")),
        "middle": Port(like="starts", column=True, title=Text("middle", "midden")),
        "length": Port(like="starts", column=True, title=Text("length", "lengte")),
        "row": Port("-", column=True, title=Text("row", "rij")),
    },
    run=_cut,
)


def _both_ends(start: Floats, end: Floats) -> dict[str, Floats]:
    return {"x": np.column_stack((start, end)).ravel(), "row": np.repeat(np.arange(1.0, len(start) + 1), 2)}


BOTH_ENDS = Hook(
    name="both_ends",
    method=Text(
        "Two points for each piece: its start and its end. A boundary thus counts from both sides.",
        "Twee punten per stuk: het begin en het einde. Een grens telt zo van beide zijden.",
    ),
    arguments={
        "start": Port(column=True, title=Text("start of each piece", "begin van elk stuk")),
        "end": Port(like="start", column=True, title=Text("end of each piece", "einde van elk stuk")),
    },
    results={
        "x": Port(like="start", column=True, title=Text("position", "plaats")),
        "row": Port("-", column=True, title=Text("piece", "stuk")),
    },
    run=_both_ends,
)
