"""No English in a Dutch report: it shares no word with the English ones, but for those listed here."""

import re
import shutil
from collections import Counter
from functools import cache
from html import unescape
from pathlib import Path

import pytest
import yaml
from report.designs import IDS, documents_for, example_for, without_figures, without_origins
from support import EXAMPLES, design_from, own_family

from codecheck import check, load_ruleset
from codecheck.report.check import check_document
from codecheck.report.formulas.symbols import symbol_of
from codecheck.report.render import render

DUTCH_TOO = """
amplitude apart april argument bed bedding benchmarks component consortium constant contact criteria datum detail
diameter document effect element even exact exponent extra extreme factor grout hand hard interfaces interval last
later macro maximum minimum model moment net norm open over per plateau plug plus product project protocol route
september sets slip status studies ten term toe type variant was zone
"""
IN_DUTCH_TITLES = """
aan acceptatie afschuifcapaciteit ankers beton bevestiging damwand damwandconstructies definitief dijkvernageling een
evenwicht funderingen grond het invulling langsconstructies met mortelgevulde naar onderzoek ontwerp publicatie stalen
stelruimte tot van verankerde verticale vlekken voetplaten witte zakkende
"""
NOTATION = """
act asin atan cal coh corr cos cube d50 eff ext fix inst knm knm² kpa lim log max mid min mm2 mm² mm³ mm⁴ mpa msf proj
ref rel rep ser sin tan ucr
"""
PROPER_NAMES = """
aci bms bos bouwman bro btec codecheck connect cur cur166 delft deltares diefdijk dijkstra din dwp e12 eligehausen
en1992 en1993 eota eta etag eurocode eva fischer gef gelder geo gorkum gresnigt grontmij grotegoed größere halfen
hilti impe iso json k70 kis lekdijk lingedijk mallée nap nen newton plaxis povm ppl querlasten reese romeijn spruit
stevin talren vianen w13 witteveen xml
"""
TO_TYPE = "cpts delta elsewhere phi readings true"
FAMILIES = {
    "dike-anchor": ("ppl-2020", "povm-2021"),
    "anchor-bolt-shear": ("en1992-4-2018", "de-gelder-2022"),
    "dike-nail": ("vianen-2015", "deltares-2016"),
    "dike-nail-testing": ("vianen-2015", "deltares-2016"),
    "sheet-pile-vertical": ("cur166-2005", "grotegoed-spruit-2011"),
}
# What one types stands in code, and a publication keeps its own title.
NOT_PROSE = re.compile(
    r"<(style|code)>.*?</\1>|<[^>]*>|dike-nail[a-z-]*|Design of [a-z ]+|D-Sheet Piling|D-Geo Stability|rev\. "
    r"|[Uu]nity check|\b[CM]\d\d\b",
    re.DOTALL,
)


def words_in(html):
    return set(re.findall(r"[^\W\d]\w{2,}", unescape(NOT_PROSE.sub(" ", html)).lower()))


def page(document, language):
    return render(without_figures(document), "html", language).decode()


@cache
def english():
    """Names count as English, whole and in parts; but a message may name the input to give."""
    rulesets = list(map(load_ruleset, IDS))
    words = {word for ruleset in IDS for document in documents_for(ruleset) for word in words_in(page(document, "en"))}
    names = {one.name.lower() for ruleset in rulesets for one in ruleset.quantities.values()}
    words |= {part for name in names for part in (name, *name.split("_"))}
    inputs = {one.name.lower() for ruleset in rulesets for one in ruleset.inputs.values() if "_" in one.name}
    return words - inputs - set(" ".join((DUTCH_TOO, IN_DUTCH_TITLES, NOTATION, PROPER_NAMES, TO_TYPE)).split())


def assert_dutch(html):
    assert sorted(words_in(html) & english()) == []
    assert not re.search(r"<mn[^>]*>[^<]*\.", html)


@pytest.mark.parametrize("ruleset", IDS)
def test_the_report_and_the_rule_book(ruleset):
    for document in documents_for(ruleset):
        assert_dutch(page(document, "nl"))


@pytest.fixture
def written(run, tmp_path, monkeypatch):
    """What a command writes in Dutch, for an example without the user's own words."""
    monkeypatch.chdir(tmp_path)

    def html(command, example, *arguments):
        design = without_origins(design_from(EXAMPLES / f"{example}.yaml"))
        design = {key: part for key, part in design.items() if key in ("ruleset", "inputs", "claims")}
        if "cpt" in design["inputs"]:
            design["inputs"]["cpt"] = shutil.copy(EXAMPLES / design["inputs"]["cpt"], "sondering.csv")
        path, report = Path("ontwerp.yaml"), Path("rapport.html")
        path.write_text(yaml.safe_dump(design), encoding="utf-8")
        family = design["ruleset"].partition("@")[0]
        leading = [f"{family}@{arguments[0]}", arguments[1]] if command == "diff" else [path, *arguments]
        assert run(command, *leading, "--lang", "nl", "-o", report).status != 2
        return report.read_text(encoding="utf-8")

    return html


@pytest.mark.parametrize("command", ["compare", "diff"])
@pytest.mark.parametrize("example", FAMILIES)
def test_two_versions(written, command, example):
    assert_dutch(written(command, example, *FAMILIES[example]))


@pytest.mark.parametrize(
    "call",
    [
        ("audit", "dike-anchor-submission"),
        ("sweep", "dike-anchor", "--vary", "spacing=2..3 m", "--show", "F_total", "--steps", "4"),
        ("size", "anchor-bolt-shear", "--vary", "size"),
    ],
    ids=lambda call: call[0],
)
def test_the_other_kinds(written, call):
    assert_dutch(written(*call))


def test_a_batch(written, tmp_path):
    (tmp_path / "ankers.csv").write_text("anker,head_type\nA1,\nA2,ingeklemd\n", encoding="utf-8")
    assert_dutch(written("batch", "dike-anchor", "ankers.csv"))


@pytest.mark.parametrize("ruleset", IDS)
def test_dutch_symbols_tell_apart_what_english_ones_do(ruleset):
    rules = load_ruleset(ruleset)
    used = [one for key, one in rules.quantities.items() if key in rules.order]
    pairs = {(symbol_of(one.key, one.symbols.en), symbol_of(one.key, one.symbols.nl)) for one in used}
    assert [dutch for dutch, count in Counter(dutch for _, dutch in pairs).items() if count > 1] == []


def test_a_language_without_a_symbol_prints_the_name(tmp_path):
    inputs = """
        u_head: {unit: m, symbol: {nl: u_kop}}
        gap: {unit: m, symbol: {en: s_gap, nl: s_stel}}
        length: {unit: m, symbol: l_0}
    """
    rules = own_family(tmp_path, "checks: {fits: {title: Fits, demand: u_head + gap, resistance: length}}", inputs)
    result = check({"inputs": dict.fromkeys(("u_head", "gap", "length"), "1 m")}, "demo@v1", rules=rules)
    for language, subscripts in (("en", {"head", "gap", "0"}), ("nl", {"kop", "stel", "0"})):
        assert set(re.findall("<sub>(.*?)</sub>", page(check_document(result), language))) == subscripts


def test_the_inputs_give_each_name_to_type():
    result = example_for("anchor-settlement@povm-2021")
    typed = set(re.findall("<code>(.*?)</code>", page(documents_for(result.ruleset.id)[0], "nl")))
    assert {*result.design.inputs, "layers", "soil", "s_u"} <= typed
