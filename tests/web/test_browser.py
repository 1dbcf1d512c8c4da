"""The page in Chromium, against `codecheck serve`. Every wait is for a state of the page, never for a time."""

import csv
import io
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from pypdf import PdfReader
from support import DIKE, EXAMPLES, ROOT, dike

import codecheck

playwright = pytest.importorskip("playwright.sync_api", reason="the browser tests need Playwright")
expect = playwright.expect

CHROMIUM = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="the browser tests need Chromium, and there is none on PATH")

FLAGS = ["--no-sandbox", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"]
FLAGS += ["--disable-component-update", "--disable-sync"]
PATIENCE_MS = 90_000


@pytest.fixture(scope="module")
def address():
    command = [sys.executable, "-m", "codecheck", "serve", "--port", "0", "--no-browser", "--lang", "en"]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def tab(address):
    expect.set_options(timeout=PATIENCE_MS)
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=CHROMIUM, args=FLAGS)
        size = {"width": 1200, "height": 700}
        tab = browser.new_page(viewport=size, permissions=["clipboard-write"], reduced_motion="reduce")
        tab.set_default_timeout(PATIENCE_MS)
        tab.faults = []
        tab.on("pageerror", lambda error: tab.faults.append(error))
        tab.on("console", lambda line: "Content Security Policy" in line.text and tab.faults.append(line.text))
        tab.on("request", lambda request: address not in request.url and tab.faults.append(request.url))
        yield tab
        browser.close()


class Page:
    def __init__(self, tab):
        self.tab, self.output = tab, tab.locator("#page-output:not([aria-busy])")

    def at(self, path):
        return self.tab.locator(f'[data-at="{path}"]')

    def error_at(self, path):
        return self.tab.locator(f'[data-slot="{path}"]')

    def example(self, name="dike-anchor.yaml"):
        self.tab.click(f'[data-example="{name}"]')
        self.has_verdict("pass")

    def open(self, *paths):
        self.tab.set_input_files(".drop input", paths)

    def has_verdict(self, verdict):
        expect(self.tab.locator("#page-verdict:not([aria-busy])")).to_have_attribute("data-verdict", verdict)

    def paste(self, path, text):
        self.tab.evaluate("text => navigator.clipboard.writeText(text)", text)
        self.at(path).focus()
        self.tab.keyboard.press("ControlOrMeta+v")

    def download(self, path):
        with self.tab.expect_download() as coming:
            self.at(path).click()
        return Path(coming.value.path()).read_bytes()

    def design(self):
        return yaml.load(self.download("save"), yaml.BaseLoader)


@pytest.fixture
def page(tab, address):
    """Fails on any script error, breach of the content security policy, or request to another address."""
    tab.faults.clear()
    tab.unroute_all()
    tab.goto(address)
    yield Page(tab)
    assert tab.faults == []


def test_the_verdict_follows_the_typing_and_an_error_stands_at_its_field(page):
    page.example()
    bar = page.tab.locator(".checks .bar span").first
    assert 0 < bar.bounding_box()["width"] < page.tab.locator(".checks .bar").first.bounding_box()["width"]
    page.at("inputs.A_s").fill("2000")
    page.has_verdict("fail")
    expect(page.at("inputs.F_gov")).to_have_attribute("placeholder", "134")
    page.at("inputs.A_s").fill("34 kN")
    page.has_verdict("none")
    expect(page.error_at("inputs.A_s")).to_contain_text("same dimension as mm2")
    expect(page.output).not_to_contain_text("pass")
    page.at("inputs.A_s").fill("34 cm2")
    page.has_verdict("pass")
    expect(page.error_at("inputs.A_s")).to_be_empty()
    page.tab.get_by_role("button", name="Rod, ultimate limit state").click()
    expect(page.output.locator("math").first).to_be_visible()


def test_an_answer_to_earlier_input_is_never_shown_as_current(page):
    page.example()
    held = []
    page.tab.route("**/api/verdict", lambda route: held.append(route))

    def until_held(count):
        while len(held) < count:
            page.tab.evaluate("new Promise(requestAnimationFrame)")

    page.at("inputs.A_s").fill("3401")
    until_held(1)
    page.at("inputs.A_s").fill("2000")
    held[0].continue_()
    until_held(2)
    assert page.tab.locator("#page-verdict[aria-busy], #page-output[aria-busy]").count() == 2
    held[1].abort()
    page.has_verdict("none")
    expect(page.output).to_contain_text("does not answer")
    page.tab.unroute("**/api/verdict")
    page.tab.get_by_role("button", name="Try again").click()
    page.has_verdict("fail")


def test_nothing_typed_is_lost_on_reload_or_a_switch_of_version_or_language(page):
    page.example()
    page.at("inputs.L").fill("27,5")
    page.at("inputs.L.from").fill("drawing <12>")
    page.at("inputs.k_wall").fill("stiff")
    page.tab.reload()
    page.has_verdict("none")
    page.at("ruleset").select_option("anchor-settlement@cur166-2012")
    page.at("nl").click()
    expect(page.error_at("inputs.k_wall")).to_contain_text("verwacht: een getal")
    page.tab.click(".home")
    page.tab.click(".kept a")
    expect(page.at("inputs.L")).to_have_value("27,5")
    assert page.design() == dike("cur166-2012", L={"value": "27,5 m", "from": "drawing <12>"}, k_wall="stiff")


def test_a_blank_design_is_filled_in_by_keyboard(page):
    page.tab.locator('[data-family="anchor-settlement"] .blank button').press("Enter")
    page.has_verdict("none")
    expect(page.at("inputs.L")).to_have_attribute("aria-invalid", "true")
    page.output.get_by_role("button", name="free rod length").press("Enter")
    page.tab.keyboard.type("25\n40\n101.6\n")
    page.at("inputs.layers.1.length").focus()
    for key in ("5", "Tab", "c", "ArrowRight", "9", "Enter", "8", "Shift+Tab", "p", "ArrowUp", "ArrowUp"):
        page.tab.keyboard.press(key)
    layers = [{"length": "5 m", "soil": "clay", "s_u": "9 kPa"}, {"s_u": "8 kPa", "soil": "peat"}]
    assert page.design()["inputs"] == {"L": "25 m", "beta": "40 deg", "D": "101.6 mm", "layers": layers}
    page.at("tab.verdict").press("End")
    expect(page.tab.locator("textarea")).to_have_value(re.compile("beta: 40 deg"))


def test_rows_are_pasted_from_a_spreadsheet(page):
    page.example()
    page.paste("inputs.layers.1.length", "10,5\tklei\t20\r\n14,5\tpeat\t12,5\r\n")
    expect(page.at("inputs.layers.1.soil")).to_have_value("clay")
    plain = [
        {"length": "10,5 m", "soil": "klei", "s_u": "20 kPa"},
        {"length": "14,5 m", "soil": "peat", "s_u": "12,5 kPa"},
    ]
    assert page.design()["inputs"]["layers"] == plain
    page.paste("inputs.layers.2.soil", 'Name\tS u [MPa]\tSoil\tlength\n"top\nlayer"\t0.029\tclay\t25\n')
    page.has_verdict("pass")
    headed = [{"Name": "top layer", "s_u": "0.029 MPa", "soil": "clay", "length": "25 m"}]
    assert page.design()["inputs"]["layers"] == headed
    page.at("undo").click()
    for field, cells in (("inputs.layers.1.phi", "1\t2\t3"), ("inputs.L", "25\n400")):
        page.paste(field, cells)
        expect(page.tab.locator("#page-notice")).to_contain_text("Nothing was pasted")
        page.tab.click("#page-notice button")
    assert page.design() == dike(layers=plain)
    page.at("inputs.layers.1.s_u").fill("1.250")
    expect(page.error_at("inputs.layers")).to_contain_text("ambiguous")


def test_an_uploaded_cpt_is_used_and_survives_a_reload(page, tmp_path):
    header = "#GEFID= 1, 1, 0\n#COLUMN= 2\n#COLUMNINFO= 1, m, length, 1\n#COLUMNINFO= 2, MPa, qc, 2\n"
    header += "#ZID= 31000, 7.80\n#REPORTCODE= GEF-CPT-Report, 1, 1, 2\n#EOH=\n"
    (tmp_path / "S12.gef").write_text(header + "".join(f"{step / 10} 0.3\n" for step in range(1, 151)))
    page.example("dike-nail.yaml")
    page.tab.set_input_files('[data-table="cpt"] [type=file]', tmp_path / "S12.gef")
    page.has_verdict("fail")
    page.tab.reload()
    page.has_verdict("fail")
    expect(page.tab.locator('[data-table="cpt"]')).to_contain_text(re.compile("S12.gef.*Rows read: 150"))
    (tmp_path / "nail.yaml").write_bytes(page.download("save"))
    assert json.loads(page.download("download.json")) == codecheck.check(tmp_path / "nail.yaml").to_dict()


def test_an_opened_file_keeps_its_faults_comments_and_other_inputs(page, tmp_path):
    source = DIKE.read_text("utf-8").replace("  f_y:", "  colour: [red]  # mine\n  L: 26 m\n  f_y:") + "title: Kept\n"
    (tmp_path / "own.yaml").write_text(source, "utf-8")
    page.open(tmp_path / "own.yaml")
    expect(page.output).to_contain_text("stands twice")
    page.tab.reload()
    expect(page.tab.locator("textarea")).to_have_value(source)
    source = source.replace("  L: 26 m\n", "")
    page.tab.fill("textarea", source)
    expect(page.error_at("inputs.colour")).to_contain_text("unknown input")
    page.at("inputs.beta").fill("41")
    expect(page.tab.locator("textarea")).to_have_value(source.replace("beta: 40", "beta: 41"))
    page.tab.get_by_role("button", name="Remove colour").click()
    page.has_verdict("pass")


def test_a_file_that_the_design_names_is_asked_for_until_it_is_given(page):
    page.open(EXAMPLES / "dike-nail.yaml")
    expect(page.error_at("inputs.cpt")).to_contain_text("has not been uploaded")
    page.tab.set_input_files('[data-table="cpt"] [type=file]', EXAMPLES / "dike-nail-cpt.csv")
    page.has_verdict("pass")
    page.at("elsewhere.stability-g1-fem").fill("")
    page.has_verdict("incomplete")


def test_compare_sweep_and_download_a_pdf(page):
    page.example()
    page.tab.get_by_label("First page only").check()
    text = PdfReader(io.BytesIO(page.download("download.pdf"))).pages[0].extract_text()
    assert "Dike example" in text
    assert "Verdict: pass" in text
    page.at("tab.compare").click()
    page.tab.get_by_role("checkbox", name="Dijkstra").uncheck()
    expect(page.output).to_contain_text("Why the results differ")
    expect(page.output.locator("thead").first).to_contain_text(re.compile("CUR 166.*PPL.*POVM"))
    expect(page.output).not_to_contain_text("Dijkstra (2015)")
    page.at("tab.sweep").click()
    page.at("sweep.first").select_option("layers.1.s_u")
    page.at("sweep.first.from").fill("20")
    page.at("sweep.first.to").fill("60")
    expect(page.output.locator("figure svg")).to_contain_text("kPa")
    _, first, *_, last = csv.reader(page.download("download.csv").decode("utf-8-sig").splitlines())
    assert [(float(row[0]), row[2]) for row in (first, last)] == [(20, "pass"), (60, "fail")]


def test_claims_typed_beside_the_results_are_audited(page):
    page.example()
    page.at("tab.audit").click()
    row = page.tab.locator('[data-claim="delta_F"]')
    expect(row.locator(".computed")).to_have_text("774.8 kN")
    page.at("claims.delta_F").fill("775 m")
    expect(page.error_at("claims.delta_F")).to_contain_text("same dimension as kN")
    page.at("claims.delta_F").fill("775")
    page.at("claims.rod-uls").fill("0,95")
    expect(page.output.locator(".banner")).to_contain_text("agrees")
    page.at("claims.rod-uls").fill("")
    page.at("claims.delta_F").fill("77.5")
    page.at("claims.delta_F.from").fill("p. 61")
    expect(page.output.locator(".banner")).to_contain_text("deviates")
    expect(row.locator(".finding")).to_contain_text("error")
    expect(page.output).to_contain_text("p. 61")
    assert json.loads(page.download("download.json"))["findings"]["delta_F"]["effect"] == "unsafe"
