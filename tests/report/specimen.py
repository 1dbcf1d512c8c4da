"""A document with every kind of block, inline and chart, in which `words` stands wherever a user's text can."""

import math

from codecheck.language.parser import parse_expression
from codecheck.language.text import Text
from codecheck.language.tree import Flag, Name, Number
from codecheck.language.units import parse_unit
from codecheck.report import chart
from codecheck.report import document as model
from codecheck.report.wording import STATUSES

LONG_SUM = " + ".join(f"{index}.25[kN/m2] * (a_{index} - 0.33 * b_{index})" for index in range(12))


def node(text):
    return parse_expression(text).tree


def charts(words):
    label = Text.verbatim(words)
    x, y = chart.Axis(Text("time [min]", "tijd [min]"), log=True), chart.Axis(label, inverted=True)
    layers = [
        chart.Line([1, 2, 5, 10, 20, 50], [0.1, 0.2, math.nan, 0.35, 0.4, 0.6], label),
        chart.Line([1, 5, 50], [0.3, 0.5, 0.5], Text("steps", "stappen"), steps="x"),
        chart.Points([2, 30], [0.25, 0.45], Text("tests", "proeven")),
        chart.Reference("y", 0.55, Text("limit", "grens")),
        chart.Band("x", 10, 20, STATUSES["out-of-scope"].label, "open"),
    ]
    statuses = [(STATUSES[status].label, STATUSES[status].tone) for status in ("pass", "fail", "incomplete")]
    regions = chart.Regions([1, 2, 3], [0.5, 1.5], [[0, 0, 1], [0, 1, 2]], statuses)
    plain = chart.Axis(Text.verbatim("L [m]"))
    return [
        chart.Plot([chart.Panel(x, y, layers), chart.Panel(x, y, layers[:1])], "y"),
        chart.Plot([chart.Panel(plain, plain, [regions], label)] * 3, "both"),
        chart.Waterfall(label, (label, 0.82), [(label, 0.4), (label, -0.1)], (label, 1.12), 1),
    ]


def specimen(words="Dike section 12", figures=False):
    notation = model.Notation(
        {"sigma_v_eff": Text.verbatim("σ'_v")}, {"F_0": "F_0", "delta_F": "delta_F", "a_1": "nowhere"}
    )

    def formula(*parts):
        return model.Formula([node(part) if isinstance(part, str) else part for part in parts], notation)

    force = Number("-510.7", parse_unit("kN"))
    load = "sigma_v_eff * D_load * (1 + (1 + 2*K_0) * tan(delta) / 3)"
    columns = [model.Column(words), model.Column("F", "right"), model.Column("u", "right"), model.Column("")]
    rows = [
        model.Row([(model.Math(Name("F_0"), notation), " ", words), "134 kN", model.Bar(1.004, "bad"), ""], "F_0"),
        model.Row([words, "1 kN", model.Bar(0.4, "good"), STATUSES["pass"]], strong=True),
        model.Row([model.Code(words), "", model.Bar(2, "open", True), STATUSES["out-of-scope"]]),
    ]
    condition = 'not given(L) or soil in ["sand", "clay"] and abs(beta) <= 40[deg]'
    steps = [
        formula("delta_F", load, "(2[m])**2 * sqrt(3[m2] / 1e-3) / (-2[kN/m])**(1/3) * ceil(x)", force),
        formula("x", f"sqrt({LONG_SUM}) / 2", force),
        formula("x", f"max(1.5, ({LONG_SUM})**2)"),
        formula("y", "sum(length * s_u, over=layers, where=s_u > 0[kPa], empty=0[kN/m]) if a != 5[deg] else pi"),
        formula("ok", condition, Flag(True)),
        model.Paragraph((words, " ", model.Math(node(condition), notation)), small=True),
    ]
    side = model.Stack([formula("q_row", load), model.Paragraph(words)])
    blocks = [
        model.TitleBlock(words, words, "2026-03-02"),
        model.Banner(Text("Fails", "Voldoet niet"), "bad", model.Link(words, "delta_F")),
        model.Table(columns, rows, words),
        model.Callout(words, [model.Items([words, model.Strong(words)])], "open"),
        model.Section(words, [model.Facts([(words, words)])], numbered=False),
        model.Contents(),
        model.PageBreak(),
        model.Section(
            words,
            [
                model.Section(words, [model.Entry(words, steps, (words, " ", model.Mark(Text("a", "b"))), "delta_F")]),
                model.Table([model.Column("A"), model.Column("B")], [model.Row([side, side])]),
                model.Items([side, (words, model.LineBreak(), model.Muted(words))], numbered=True),
                model.Folded(words, [model.Paragraph(words)]),
                *(model.Figure(drawn, Text.verbatim(words)) for drawn in (charts(words) if figures else ())),
            ],
        ),
    ]
    return model.Document(words, blocks, words, words)
