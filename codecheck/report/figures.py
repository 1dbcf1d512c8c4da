"""The figures that a ruleset declares, filled with the values of one design."""

import math
from dataclasses import replace
from typing import Literal

import numpy as np

from codecheck.engine.trace import Trace
from codecheck.language.text import EMPTY, Text
from codecheck.report import chart
from codecheck.report.citing import capitalised
from codecheck.report.document import Figure
from codecheck.report.wording import quantity, unit_label
from codecheck.rules import model


def figure_of(declared: model.Figure, trace: Trace) -> Figure | None:
    """None if it does not apply, or has nothing to show."""
    if not trace.holds(declared.applies):
        return None
    shared, panels = _axis(declared.axis), []
    labels: list[Text] = []
    for axis, all_series in declared.panels:
        if drawn := [layer for series in all_series for layer in _layers(series, declared, axis, trace)]:
            values = [value for layer in drawn for value in (layer.x if declared.vertical else layer.y)]
            low, high = np.nanmin(values), np.nanmax(values)
            from_zero = not axis.log and 0 < low < high / 2 < math.inf
            panels.append((replace(_axis(axis), limits=(0, 1.05 * high) if from_zero else None), drawn))
    # The axis says what a panel's only series is; the legend is for telling several apart.
    several = any(len(drawn) > 1 for _, drawn in panels)
    built = []
    for index, (own, drawn) in enumerate(panels):
        layers: list[chart.Layer] = []
        for layer in drawn:
            label = layer.label if several else EMPTY
            labels += [label] * (label not in labels)
            layers.append(replace(layer, label=label, series=labels.index(label)))
        layers += _marks(declared, trace, labelled=index == 0)
        built.append(chart.Panel(own, shared, layers) if declared.vertical else chart.Panel(shared, own, layers))
    return Figure(chart.Plot(built, "y" if declared.vertical else "x"), capitalised(declared.title)) if built else None


def _axis(axis: model.Axis) -> chart.Axis:
    unit = unit_label(axis.unit)
    return chart.Axis(axis.title + (" [" + unit + "]" if unit else ""), axis.log, axis.inverted)


def _layers(
    series: model.Series, figure: model.Figure, axis: model.Axis, trace: Trace
) -> list[chart.Line | chart.Points]:
    at = trace.column(series.at, series.table) / figure.axis.unit.factor
    values = trace.column(series.value, series.table) / axis.unit.factor
    members = trace.column(series.by, series.table) if series.by else np.zeros(len(at))
    known = np.isfinite(at) & np.isfinite(values) & ~np.isnan(members)
    distinct = dict.fromkeys(members[known].tolist())
    layers: list[chart.Line | chart.Points] = []
    for member in distinct:
        rows = members == member
        x, y = (part[rows].tolist() for part in ((values, at) if figure.vertical else (at, values)))
        label = series.title + " " + _member(member, series, trace) if series.by else series.title
        if series.style == "points":
            layers.append(chart.Points(x, y, label))
        else:
            along: Literal["x", "y"] = "y" if figure.vertical else "x"
            layers.append(chart.Line(x, y, label, steps=along if series.style == "steps" else None))
    return layers


def _member(code: float, series: model.Series, trace: Trace) -> Text:
    assert series.by
    name = trace.label(code)
    if name == "?":
        return quantity(code, series.by.unit)
    return trace.ruleset.option_titles.get(name, Text.verbatim(name))


def _marks(figure: model.Figure, trace: Trace, labelled: bool) -> list[chart.Layer]:
    side: Literal["x", "y"] = "y" if figure.vertical else "x"
    layers: list[chart.Layer] = []
    for mark in figure.marks:
        ends = [trace.value_of(end) / figure.axis.unit.factor for end in (mark.at, mark.to) if end]
        if not all(map(math.isfinite, ends)):
            continue
        if mark.to:
            layers.append(chart.Band(side, ends[0], ends[1], mark.title))
        else:
            layers.append(chart.Reference(side, ends[0], mark.title if labelled else EMPTY))
    return layers
