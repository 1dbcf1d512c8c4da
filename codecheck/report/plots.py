"""The figures of a sweep: curves above a strip with each version's verdict, or a map for two inputs."""

import numpy as np

from codecheck.analysis.attribution import plain_name
from codecheck.analysis.samples import HIGHEST, STATES, Samples, State
from codecheck.analysis.scan import Scan
from codecheck.analysis.sweep import Sweep
from codecheck.analysis.variation import Variation
from codecheck.engine.values import Mask
from codecheck.language.symbolic import Floats
from codecheck.language.text import EMPTY, Text
from codecheck.language.tree import Name
from codecheck.report.chart import Axis, Layer, Line, Panel, Plot, Points, Reference, Regions, Tone
from codecheck.report.citing import capitalised, notation_of
from codecheck.report.document import Badge, Figure, Inline, InRows, Math
from codecheck.report.listings import row_numbers, value_text
from codecheck.report.wording import STATUSES, unit_in_brackets
from codecheck.rules.ruleset import Ruleset

STATE_BADGES: dict[State, Badge] = {
    state: STATUSES.get(state) or Badge(Text("bad input", "foute invoer"), "neutral") for state in STATES
}
# Only a pass is left without hatching.
_CATEGORIES: list[tuple[Text, Tone]] = [
    (badge.label, "open" if badge.tone == "neutral" else badge.tone) for badge in STATE_BADGES.values()
]
_HIGHEST_UTILISATION_DRAWN = 4.0
_PANELS_A_FIGURE = 3


def position_text(variation: Variation, position: float, ruleset: Ruleset, bare: bool = False) -> Text:
    return value_text(variation.literal(position), notation_of(ruleset), variation.unit if bare else None)


def input_title(variation: Variation) -> Text:
    return variation.declared.title + ("" if variation.row is None else " (" + row_numbers([variation.row]) + ")")


def input_symbol(variation: Variation, ruleset: Ruleset, by_id: bool = False) -> Inline:
    """`by_id` names it as it was typed: for the terminal."""
    key, row = variation.declared.key, variation.row
    return variation.name if by_id else Math(Name(key) if row is None else InRows(key, (row,)), notation_of(ruleset))


def input_heading(variation: Variation, ruleset: Ruleset, by_id: bool) -> Inline:
    return input_symbol(variation, ruleset, by_id), unit_in_brackets(variation.unit)


def figure_title(sweep: Sweep, key: str, by_id: bool = False) -> Text:
    if key == HIGHEST:
        return Text("highest utilisation", "hoogste unity check")
    ruleset, name = next(run.ruleset for run in sweep.results if key in run.samples.figures), plain_name(key)
    if key != name:
        return (name if by_id else ruleset.checks[name].title) + Text(", utilisation", ", unity check")
    quantity = ruleset.results[name]
    return (name if by_id else quantity.title) + unit_in_brackets(quantity.unit)


def _axis(variation: Variation, ruleset: Ruleset) -> Axis:
    label = input_title(variation) + unit_in_brackets(variation.unit)
    if variation.members:
        return Axis(label, categories=[position_text(variation, position, ruleset) for position in variation.positions])
    return Axis(label, limits=(variation.positions[0], variation.positions[1]) if variation.continuous else None)


def _codes(samples: Samples) -> list[int]:
    return [STATES.index(state) for state in samples.states.tolist()]


def _broken(scan: Scan, key: str, drawn: Mask) -> tuple[Floats, Floats]:
    """With a gap at each jump."""
    gaps = np.flatnonzero(scan.breaks(key)) + 1
    values = np.where(drawn, scan.samples.figures[key], np.nan)
    return np.insert(scan.positions, gaps, np.nan), np.insert(values, gaps, np.nan)


def _curves(scan: Scan, key: str, series: int) -> list[Layer]:
    title, indicative = scan.ruleset.title, scan.samples.indicative[key]
    layers: list[Layer] = []
    for faint in (False, True):
        x, y = _broken(scan, key, indicative == faint)
        label = title + Text(", out of scope", ", buiten toepassingsgebied") if faint else title
        if not np.isfinite(y).any():
            continue
        if scan.variation.continuous or faint:
            # Between the members of a list nothing is known, so each stands alone.
            gaps = np.arange(1, 0 if scan.variation.continuous else len(x))
            x, y = np.insert(x, gaps, np.nan), np.insert(y, gaps, np.nan)
            layers.append(Line(x.tolist(), y.tolist(), label, series, faint=faint))
        else:
            layers.append(Points(x.tolist(), y.tolist(), label, series))
    return layers


def _measured(sweep: Sweep, key: str) -> list[Layer]:
    points = sweep.measured.points if sweep.measured else ()
    layers: list[Layer] = []
    for index, credit in enumerate(dict.fromkeys(point.credit for point in points)):
        if own := [point for point in points if (point.name, point.credit) == (key, credit)]:
            label = Text("measured", "gemeten") + (f": {credit}" if credit else "")
            x, y = [point.position for point in own], [point.value for point in own]
            layers.append(Points(x, y, label, len(sweep.results) + index))
    return layers


def _panel(sweep: Sweep, key: str, x: Axis) -> Panel:
    scans = [(index, run.scan) for index, run in enumerate(sweep.results) if run.scan and key in run.samples.figures]
    layers = [*(layer for index, scan in scans for layer in _curves(scan, key, index)), *_measured(sweep, key)]
    limits = None
    if key != plain_name(key):
        layers.append(Reference("y", 1))
        values = np.concatenate([scan.samples.figures[key] for _, scan in scans])
        # Where a resistance goes to zero, the curve would flatten all that is near 1.
        if (values > _HIGHEST_UTILISATION_DRAWN).any() and (values < _HIGHEST_UTILISATION_DRAWN / 2).any():
            limits = (0.0, _HIGHEST_UTILISATION_DRAWN)
    title = capitalised(figure_title(sweep, key))
    return Panel(x, Axis(EMPTY, limits=limits), layers, title, height=2 if len(sweep.shown) == 1 else 1)


def _strip(sweep: Sweep, x: Axis) -> Panel:
    scans = [run.scan for run in sweep.results if run.scan]
    layers = [
        Regions(scan.positions.tolist(), [row], [_codes(scan.samples)], _CATEGORIES) for row, scan in enumerate(scans)
    ]
    versions = Axis(EMPTY, inverted=True, limits=(-0.5, len(scans) - 0.5), categories=[s.ruleset.title for s in scans])
    return Panel(x, versions, layers, Text("Verdict", "Oordeel"), height=0.25 + 0.1 * len(scans))


def curves(sweep: Sweep) -> list[Figure]:
    x = _axis(sweep.variations[0], sweep.results[0].ruleset)
    panels = [_panel(sweep, key, x) for key in sweep.shown]
    caption = Text("Results and verdict against ", "Uitkomsten en oordeel tegen ") + input_title(sweep.variations[0])
    return [
        Figure(Plot([*panels[start : start + _PANELS_A_FIGURE], _strip(sweep, x)]), caption)
        for start in range(0, len(panels), _PANELS_A_FIGURE)
    ]


def verdict_map(sweep: Sweep) -> Figure:
    x, y = (_axis(variation, sweep.results[0].ruleset) for variation in sweep.variations)
    across, upward = (grid.tolist() for grid in sweep.grids)
    panels = []
    for run in sweep.results:
        cells = np.reshape(_codes(run.samples), (len(upward), len(across))).tolist()
        panels.append(Panel(x, y, [Regions(across, upward, cells, _CATEGORIES)], run.ruleset.title))
    return Figure(Plot(panels, "both"), Text("Where each version passes", "Waar elke versie voldoet"))
