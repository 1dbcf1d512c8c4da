"""Charts drawn with matplotlib. Import this only when there is a figure: it takes half a second."""

import math
import re
import warnings
from io import BytesIO
from textwrap import fill
from typing import Any, Literal

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter
from numpy.typing import NDArray

from codecheck.language.numbers import rounded
from codecheck.language.text import Language, Text
from codecheck.report.chart import Axis, Band, Chart, Line, Panel, Plot, Points, Reference, Regions, Tone, Waterfall
from codecheck.report.wording import printable, written

WIDTH = 6.7
"""In inches: the width of the text on A4."""
_HIGHEST = 8.5
_LEGEND_LINE = 0.17
_LONGEST_LABEL = 42
"""In characters: two columns of it fit the width."""

_SERIES = (
    ("#1f3a5f", "-", "o"),
    ("#d55e00", "--", "s"),
    ("#009e73", "-.", "^"),
    ("#9a4f96", (0, (5, 1.5, 1, 1.5, 1, 1.5)), "D"),
    ("#3b9bd4", (0, (8, 2)), "v"),
    ("#7a6a00", (0, (2, 1.5)), "P"),
)
_AREAS: dict[Tone, tuple[str, str, tuple[str, ...]]] = {
    "good": ("#d7ecdd", "#6fae85", ("", "++")),
    "bad": ("#f8dcd9", "#d98880", ("///", "xxx", "||")),
    "open": ("#fbf0d2", "#cfae5c", ("\\\\\\", "...", "oo")),
    "neutral": ("#e6ebf1", "#aab6c4", ("", "..", "--", "\\\\")),
}
_STYLE: dict[Any, Any] = {
    "font.size": 8,
    "axes.titlesize": 8.5,
    "axes.edgecolor": "#56606b",
    "axes.linewidth": 0.6,
    "axes.axisbelow": True,
    "grid.color": "#e4e7ea",
    "grid.linewidth": 0.5,
    "hatch.linewidth": 0.5,
    "lines.linewidth": 1.3,
    "legend.frameon": False,
    "text.parse_math": False,
    "svg.hashsalt": "codecheck",
}
_UNDATED: dict[str, dict[str, Any]] = {
    "svg": {"Date": None, "Creator": None, "Format": None, "Type": None},
    "png": {"Software": None},
    "pdf": {"CreationDate": None, "Creator": None, "Producer": None},
}


def draw(chart: Chart, format: Literal["svg", "png", "pdf"], language: Language, live_text: bool = False) -> bytes:
    """`live_text` keeps the words of an SVG as text, for a viewer that has fonts."""
    with matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_STYLE | {"svg.fonttype": "none" if live_text else "path"})
        warnings.filterwarnings("ignore", "Glyph|No artists|Data has no positive|constrained_layout|Attempt")
        drawing = _Drawing(language)
        figure = drawing.plot(chart) if isinstance(chart, Plot) else drawing.waterfall(chart)
        file = BytesIO()
        figure.savefig(file, format=format, dpi=170, metadata=_UNDATED[format])
    return file.getvalue()


def inline_svg(chart: Chart, language: Language) -> str:
    """To stand within HTML: without the ids that nothing uses, which would repeat from figure to figure."""
    svg = draw(chart, "svg", language, live_text=True).decode()
    svg = re.sub(r"<style.*?</style>", "", svg[svg.index("<svg") :], flags=re.DOTALL)
    svg = re.sub(r'(?<=<g) id="[\w.]+"', "", svg)
    return re.sub(r"<svg[^>]*(viewBox=\"[^\"]*\")[^>]*>", r'<svg role="img" width="760" \1>', svg, count=1)


class _Drawing:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.legend: dict[str, Any] = {}
        self.areas: dict[Tone, list[Text]] = {}

    def say(self, text: Text, width: int = 200) -> str:
        return fill(printable(text.in_(self.language)), width)

    def number(self, value: float, significant: int = 4) -> str:
        return written(rounded(value, significant)).in_(self.language)

    def plot(self, plot: Plot) -> Figure:
        count = len(plot.panels)
        columns = {"x": 1, "y": count, "both": min(count, 2)}[plot.share]
        rows = math.ceil(count / columns)
        ratios = [panel.height for panel in plot.panels] if plot.share == "x" else [1.0] * rows
        height = min({"x": 2.3 + sum(ratios), "y": 3.6, "both": 0.9 + 2.1 * rows}[plot.share], _HIGHEST)
        figure = Figure((WIDTH, height), layout="constrained")
        shared_x, shared_y = plot.share != "y", plot.share != "x"
        grid = figure.subplots(rows, columns, sharex=shared_x, sharey=shared_y, squeeze=False, height_ratios=ratios)
        for index, axes in enumerate(grid.flat):
            if index >= count:
                axes.remove()
                continue
            panel = plot.panels[index]
            self.panel(axes, panel, 100 // columns)
            lowest, leftmost = index + columns >= count, index % columns == 0
            axes.tick_params(labelbottom=lowest)
            axes.set_xlabel(self.say(panel.x.label, 96 // columns) if lowest else "")
            axes.set_ylabel(
                self.say(panel.y.label, max(int(13 * height * ratios[index // columns] / sum(ratios)), 12))
                if leftmost
                else ""
            )
            if columns > 2 and not (panel.x.log or panel.x.categories):
                axes.xaxis.set_major_locator(MaxNLocator(3))
        if self.legend:
            self.legend_below(figure)
        return figure

    def legend_below(self, figure: Figure) -> None:
        """The figure grows by what a long legend takes, so that the panels keep their room."""
        labels = [fill(label, _LONGEST_LABEL) for label in self.legend]
        across = min(len(labels), 100 // (min(max(map(len, labels)), _LONGEST_LABEL) + 8))
        lines = math.ceil(sum(label.count("\n") + 1 for label in labels) / across)
        figure.set_figheight(min(figure.get_figheight() + _LEGEND_LINE * (lines - 1), _HIGHEST))
        figure.legend(self.legend.values(), labels, loc="outside lower center", ncols=across, handlelength=2.8)

    def panel(self, axes: Axes, panel: Panel, width: int) -> None:
        axes.grid(not any(isinstance(layer, Regions) for layer in panel.layers))
        axes.set_title(self.say(panel.title, width), loc="left")
        series = 0
        for layer in panel.layers:
            if isinstance(layer, Regions):
                self.regions(axes, layer, panel)
            elif isinstance(layer, Reference):
                self.reference(axes, layer)
            elif isinstance(layer, Band):
                span = axes.axvspan if layer.axis == "x" else axes.axhspan
                style = self.area(layer.label, layer.tone)
                self.name(span(layer.start, layer.end, zorder=0.4, alpha=0.75, **style), layer.label)
            else:
                self.series(axes, layer, series if layer.series is None else layer.series)
                series += 1
        self.axis(axes, "x", panel.x)
        self.axis(axes, "y", panel.y)

    def name(self, artist: object, label: Text) -> None:
        if label:
            self.legend.setdefault(self.say(label), artist)

    def area(self, label: Text, tone: Tone) -> dict[str, Any]:
        """Areas of one tone and different meanings differ in their hatching."""
        known = self.areas.setdefault(tone, [])
        known += [label] * (label not in known)
        ground, ink, hatches = _AREAS[tone]
        return {"facecolor": ground, "edgecolor": ink, "hatch": hatches[known.index(label) % len(hatches)], "lw": 0}

    def series(self, axes: Axes, layer: Line | Points, index: int) -> None:
        colour, dashes, marker = _SERIES[index % len(_SERIES)]
        x, y = (np.array(values, dtype=float) for values in (layer.x, layer.y))
        shown = np.isfinite(x) & np.isfinite(y)
        x[~shown] = y[~shown] = np.nan
        if isinstance(layer, Points):
            (artist,) = axes.plot(x, y, linestyle="", marker=marker, color=colour, markersize=4, fillstyle="none")
        else:
            steps = {None: "default", "x": "steps-post", "y": "steps-pre"}[layer.steps]
            style: dict[str, Any] = {"linestyle": ":", "linewidth": 0.9} if layer.faint else {"linestyle": dashes}
            (artist,) = axes.plot(x, y, color=colour, drawstyle=steps, **style)
            # A value between two gaps has no line to show it.
            padded = np.pad(shown, 1)
            if (alone := shown & ~padded[:-2] & ~padded[2:]).any():
                axes.plot(x[alone], y[alone], linestyle="", marker=".", color=colour)
        self.name(artist, layer.label)

    def reference(self, axes: Axes, line: Reference) -> None:
        if not math.isfinite(line.at):
            return
        upright = line.axis == "x"
        (axes.axvline if upright else axes.axhline)(line.at, color="#1c2127", linewidth=0.7, linestyle=(0, (4, 2)))
        if line.label:
            axes.annotate(
                self.say(line.label),
                (line.at, 1) if upright else (1, line.at),
                xycoords=("data", "axes fraction") if upright else ("axes fraction", "data"),
                xytext=(-2, -3) if upright else (-3, 2),
                textcoords="offset points",
                ha="right",
                va="top" if upright else "bottom",
                rotation=90 * upright,
                fontsize=7,
                bbox={"facecolor": "white", "alpha": 0.75, "linewidth": 0, "pad": 0.6},
            ).set_in_layout(False)

    def regions(self, axes: Axes, regions: Regions, panel: Panel) -> None:
        xs, ys = _edges(np.array(regions.x, dtype=float)), _edges(np.array(regions.y, dtype=float))
        cells = np.array(regions.cells)
        for index, (label, tone) in enumerate(regions.categories):
            style, outlines = self.area(label, tone), []
            for row, holds in enumerate(cells == index):
                turns = np.flatnonzero(np.diff(np.pad(holds, 1)))
                for start, end in turns.reshape(-1, 2):
                    left, right, low, high = xs[start], xs[end], ys[row], ys[row + 1]
                    outlines.append([(left, low), (right, low), (right, high), (left, high)])
            if outlines:
                patch = PathPatch(Path.make_compound_path_from_polys(np.array(outlines)), zorder=0.4, **style)
                self.name(axes.add_patch(patch), label)
        for limit, edges, axis in ((axes.set_xlim, xs, panel.x), (axes.set_ylim, ys, panel.y)):
            limit(min(edge for edge in edges if edge > 0 or not axis.log), edges.max())

    def axis(self, axes: Axes, side: Literal["x", "y"], axis: Axis) -> None:
        scale = axes.xaxis if side == "x" else axes.yaxis
        if axis.log:
            axes.set(**{f"{side}scale": "log"})
            low, high = sorted(scale.get_view_interval())
            scale.set_major_locator(LogLocator(subs=(1, 2, 5) if high < 2000 * low else (1,)))
            scale.set_minor_formatter(NullFormatter())
        if axis.categories:
            scale.set_ticks(
                range(len(axis.categories)), [self.say(name, 14 if side == "x" else 24) for name in axis.categories]
            )
        else:
            scale.set_major_formatter(FuncFormatter(lambda value, _: self.number(round(value, 12), 8)))
        if axis.limits:
            axes.set(**{f"{side}lim": axis.limits})
        if axis.inverted:
            scale.set_inverted(True)

    def waterfall(self, chart: Waterfall) -> Figure:
        bars = [(chart.start[0], 0.0, chart.start[1])]
        for label, change in chart.changes:
            bars.append((label, bars[-1][1] + bars[-1][2], change))
        bars.append((chart.end[0], 0.0, chart.end[1]))
        labels = [self.say(label, _LONGEST_LABEL) for label, _, _ in bars]
        height = 0.7 + len(bars) * (0.17 + 0.13 * max(label.count("\n") + 1 for label in labels))
        figure = Figure((WIDTH, min(height, _HIGHEST)), layout="constrained")
        axes = figure.subplots()
        for index, (_, start, size) in enumerate(bars):
            total = index in (0, len(bars) - 1)
            colour = _SERIES[0 if total else 1 if size > 0 else 4][0]
            axes.barh(index, size, 0.6, left=start, color=colour)
            figure_text = ("+" if size > 0 and not total else "") + self.number(size, 3)
            ground = {"facecolor": "white", "linewidth": 0, "pad": 0.6}
            spot = (max(start, start + size), index)
            axes.annotate(figure_text, spot, xytext=(4, 0), textcoords="offset points", va="center", bbox=ground)
            if index < len(bars) - 1:
                axes.plot([start + size] * 2, [index + 0.3, index + 0.7], color="#56606b", linewidth=0.6)
        if chart.limit is not None:
            self.reference(axes, Reference("x", chart.limit))
        axes.use_sticky_edges = False
        axes.margins(x=0.15)
        if min(min(start, start + size) for _, start, size in bars) >= 0:
            axes.set_xlim(left=0)
        axes.set_yticks(range(len(bars)), labels)
        axes.invert_yaxis()
        axes.grid(axis="x")
        axes.set_xlabel(self.say(chart.axis, 70))
        self.axis(axes, "x", Axis(chart.axis))
        return figure


def _edges(centres: NDArray[np.float64]) -> NDArray[np.float64]:
    if len(centres) == 1:
        return np.array([centres[0] - 0.5, centres[0] + 0.5])
    middles = (centres[1:] + centres[:-1]) / 2
    return np.concatenate(([2 * centres[0] - middles[0]], middles, [2 * centres[-1] - middles[-1]]))
