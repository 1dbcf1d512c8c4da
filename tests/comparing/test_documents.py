"""Each kind of report, in each format and for each family."""

import html
from functools import cache

import pytest
from support import DIKE, EXAMPLES, dike

from codecheck import compare, diff, size, sweep
from codecheck.designs.design_file import open_design
from codecheck.report.chart import Waterfall
from codecheck.report.compare import compare_document, compare_summary
from codecheck.report.diff import diff_document, diff_summary
from codecheck.report.document import Figure, Section
from codecheck.report.render import render
from codecheck.report.size import size_document
from codecheck.report.sweep import sweep_document, sweep_summary
from codecheck.rules.catalogue import catalogue_of

NAME = "<script>*a*</script> #let $x$ {{ 7*7 }}"
DESIGNS = [path for path in sorted(EXAMPLES.glob("*.yaml")) if not open_design(path).part("claims")]
PAIR = ["cur166-2012", "ppl-2020"]


@cache
def document(kind):
    design = dike() | {"project": {"name": NAME}}
    return {
        "diff": lambda: diff_document(diff(*PAIR)),
        "compare": lambda: compare_document(compare(design, PAIR), "delta_F"),
        "sweep": lambda: sweep_document(sweep(design, "beta=30..50 deg", "ppl-2020", show="delta_F", steps=4)),
        "map": lambda: sweep_document(sweep(design, ["beta=30..50 deg", "head_type"], steps=4)),
        "size": lambda: size_document(size(design, "head_type", PAIR)),
    }[kind]()


@pytest.mark.parametrize(
    ("kind", "dutch"),
    [
        ("diff", "Gewijzigd"),
        ("compare", "+216,4"),
        ("sweep", "springt bij 40°"),
        ("map", "Waar elke versie voldoet"),
        ("size", "nergens in dit bereik"),
    ],
)
def test_a_dutch_page_with_the_project_name_as_typed(kind, dutch):
    page = render(document(kind), "html", "nl").decode()
    assert dutch in page
    assert "<script>" not in page
    assert kind == "diff" or NAME in html.unescape(page)


@pytest.mark.parametrize(("format", "start"), [("pdf", b"%PDF"), ("docx", b"PK"), ("md", b"# Changes")])
def test_formulas_side_by_side_in_each_format(format, start):
    assert render(document("diff"), format).startswith(start)


def test_the_governing_check_has_a_waterfall():
    def figures(blocks):
        for block in blocks:
            if isinstance(block, Section):
                yield from figures(block.blocks)
            elif isinstance(block, Figure):
                yield block.chart

    governing, asked = figures(document("compare").blocks)
    assert isinstance(governing, Waterfall)
    assert (governing.axis.en, governing.limit) == ("Rod, ultimate limit state, utilisation", 1)
    assert [label.en for label, _ in asked.changes] == ["beta_F", "gamma_zb"]


@pytest.mark.parametrize("example", DESIGNS, ids=lambda path: path.stem)
def test_every_example_compares_and_its_versions_diff(example):
    catalogue = catalogue_of()
    family = open_design(example).ruleset(catalogue).family
    oldest, *_, newest = catalogue.versions(family)
    comparison = compare(example, [oldest, newest])
    rulesets = [result.ruleset for result in comparison.results]
    changes = diff(rulesets[0], rulesets[-1])
    for built in (
        compare_document(comparison),
        compare_summary(comparison),
        diff_document(changes),
        diff_summary(changes),
    ):
        text = " ".join(render(built, "text", "nl").decode().split())
        assert rulesets[0].title.nl in text
        assert rulesets[-1].title.nl in text


def test_a_map_in_the_terminal():
    text = render(sweep_summary(sweep(DIKE, ["D=60..140 mm", "u_head=0.3; 0.9 m"], steps=4)), "text").decode()
    assert "0.9  .xxxx" in text
    assert "0.3  .++++" in text
