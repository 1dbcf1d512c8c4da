import base64
import io
import json
import re
import socket
import zipfile
from pathlib import Path

import pytest
from starlette.testclient import TestClient
from support import DIKE, EXAMPLES, design_from, dike, own_family

import codecheck
from codecheck.web import calls
from codecheck.web.app import create_app
from codecheck.web.server import listen
from codecheck.web.words import WORDS

HOME = "http://127.0.0.1:8765"
STATIC = Path(codecheck.__file__).parent / "web" / "static"
LAYERS = b"length [m];soil;s_u [kPa]\n25;clay;29\n"


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app(), base_url=HOME)


def encoded(content):
    return base64.b64encode(content).decode()


def post(client, route, **call):
    return client.post(f"/api/{route}", json=call)


def faults(answer):
    assert answer.status_code == 422
    return {problem["at"]: problem for problem in answer.json()["problems"]}


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_each_example_is_offered_with_its_files_and_has_the_verdict_of_the_command(client, path):
    families = client.get("/api/catalogue").json()["families"]
    assert path.name in [example["name"] for family in families for example in family["examples"]]
    opened = post(client, "open", example=path.name).json()
    answer = post(client, "verdict", design=opened["design"], files=opened["files"]).json()
    assert answer["verdict"] == codecheck.check(path).verdict
    assert post(client, "save", design=opened["design"], source=opened["source"]).text == path.read_text("utf-8")


def test_the_form_of_each_ruleset_has_a_place_for_every_input_and_result(client):
    for ruleset in codecheck.rulesets():
        form = client.get("/api/catalogue", params={"ruleset": ruleset.id, "lang": "nl"}).json()
        read = {one["name"] for one in form["inputs"] if one["read"]}
        read |= {f"{one['name']}.{cell['name']}" for one in form["inputs"] for cell in one["columns"] if cell["read"]}
        assert read == set(ruleset.inputs_read)
        assert {one["group"] for one in form["inputs"] + form["results"]} <= {one["id"] for one in form["groups"]}


def test_each_fault_names_its_field(client):
    layers = [{"length": "25 m", "soil": "clay", "s_u": {"value": "soft", "from": "p. 3"}}, {"soil": "sand"}]
    design = dike(L=None, D="9 m", F_0={"value": "134", "from": "p. 2"}, layers=layers, colour="red")
    found = faults(post(client, "verdict", design=design, lang="nl"))
    cells = {"inputs.layers.1.s_u", "inputs.layers.2.length"}
    assert set(found) >= {"inputs.L", "inputs.D", "inputs.F_0", "inputs.colour", *cells}
    assert {at for at, problem in found.items() if problem.get("missing")} == {"inputs.L", "inputs.layers.2.length"}
    assert "geen eenheid" in found["inputs.F_0"]["text"]


def test_a_fault_in_an_uploaded_table_stands_at_that_table_with_its_line(client):
    files = {"soil.csv": encoded(LAYERS.replace(b"29", b"soft"))}
    found = faults(post(client, "verdict", design=dike(layers="data/soil.csv"), files=files))
    assert "soil.csv, line 2" in found["inputs.layers"]["text"]


@pytest.mark.parametrize("route", ["verdict", "report", "save"])
def test_a_path_in_a_design_is_never_read(client, tmp_path, monkeypatch, route):
    (tmp_path / "soil.csv").write_bytes(LAYERS)
    monkeypatch.chdir(tmp_path)
    for name in (str(tmp_path / "soil.csv"), "soil.csv"):
        assert codecheck.check(dike(layers=name)).verdict == "pass"
        answer = post(client, route, design=dike(layers=name), **({"format": "zip"} if route == "save" else {}))
        assert "has not been uploaded" in faults(answer)["inputs.layers"]["text"]


def test_opening_a_file_brings_no_file_from_the_disk(client):
    assert post(client, "open", content=encoded((EXAMPLES / "dike-nail.yaml").read_bytes())).json()["files"] == {}
    assert "unknown example" in faults(post(client, "open", example=str(DIKE)))[""]["text"]
    assert client.get("/static/..%2Fapp.py").status_code == 404


@pytest.mark.parametrize(
    "text",
    [
        "ruleset: ppl-2020\ninputs:\n  L: 25 m\n  L: 26 m\n",
        "ruleset: ppl-2020\ninputs:\n  layers:\n    - {length: 2,5 m}\n",
        "ruleset: ppl-2020\ninputs: [25 m]\n",
        "ruleset: ppl-2020\ninputs: {L: 25 m\n",
        "ruleset: ppl-1920\n",
    ],
)
def test_a_file_that_a_form_cannot_hold_comes_back_whole(client, text):
    opened = post(client, "open", content=encoded(text.encode("utf-16"))).json()
    assert (opened["source"], "design" in opened) == (text, False)
    assert opened["problems"][0]["line"]


def test_the_zip_holds_a_design_that_the_command_can_check(client, tmp_path):
    call = {"design": dike(layers="data\\soil.csv"), "files": {"soil.csv": encoded(LAYERS)}, "name": "../dike"}
    with zipfile.ZipFile(io.BytesIO(post(client, "save", format="zip", **call).content)) as archive:
        assert archive.namelist() == ["dike.yaml", "data/soil.csv"]
        archive.extractall(tmp_path)
    assert codecheck.check(tmp_path / "dike.yaml").values == codecheck.check(DIKE).values


def test_claims_in_a_sheet_come_from_the_uploads_only(client, tmp_path):
    sheet = tmp_path / "figures.csv"
    sheet.write_bytes(b"name;value;unit\ndelta_F;416;kN\n")
    call = {"kind": "audit", "design": dike() | {"claims": str(sheet)}}
    assert "has not been uploaded" in faults(post(client, "report", **call))["claims"]["text"]
    answer = post(client, "report", files={sheet.name: encoded(sheet.read_bytes())}, **call)
    assert "error" in answer.json()["findings"]["delta_F"]


SUBMISSION = EXAMPLES / "dike-anchor-submission.yaml"
VERSIONS = ["anchor-settlement@cur166-2012", "anchor-settlement@ppl-2020"]
REPORTS = [
    ({"kind": "check"}, [DIKE]),
    ({"kind": "check", "detail": "summary"}, [DIKE, "--detail", "summary"]),
    ({"kind": "check", "explain": "A_net"}, [DIKE, "--explain", "A_net"]),
    ({"kind": "compare", "rulesets": VERSIONS}, [DIKE, *VERSIONS]),
    ({"kind": "sweep", "vary": ["D=90; 100 mm"], "show": ["A"]}, [DIKE, "--vary", "D=90; 100 mm", "--show", "A"]),
    ({"kind": "size", "vary": ["D=90; 120 mm"]}, [DIKE, "--vary", "D=90; 120 mm"]),
    ({"kind": "audit", "tolerance": "2", "design": design_from(SUBMISSION)}, [SUBMISSION, "--tolerance", "2"]),
    ({"kind": "show"}, ["anchor-settlement@povm-2021"]),
    ({"kind": "diff", "rulesets": VERSIONS}, VERSIONS),
]


@pytest.mark.parametrize(("call", "arguments"), REPORTS, ids=[call["kind"] for call, _ in REPORTS])
def test_a_download_is_what_the_command_writes(client, run, call, arguments):
    for format in ("md", "json", "csv") if call["kind"] == "sweep" else ("md",):
        written = run(call["kind"], *arguments, "--format", format, "--lang", "nl").out
        assert post(client, "report", format=format, lang="nl", **{"design": dike()} | call).content.decode() == written


@pytest.mark.parametrize(
    ("format", "start"), [("pdf", b"%PDF"), ("docx", b"PK"), ("html", b"<!DOCTYPE"), ("txt", b"Settling soil")]
)
def test_every_format_downloads(client, format, start):
    answer = post(client, "report", design=dike(), format=format, detail="summary")
    assert answer.content.startswith(start)
    assert answer.headers["content-disposition"] == "attachment"


def test_a_users_text_stays_text_and_the_markup_needs_no_inline_style(client):
    design = dike() | {"elsewhere": {"grout-body": '<b style="color:red">x</b>'}}
    html = post(client, "verdict", design=design).json()["html"]
    assert "&lt;b style=&quot;color:red" in html
    assert 'data-style="width' in html
    assert ' style="' not in html


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 200),
        ({"Origin": HOME}, 200),
        ({"Host": "localhost:8765", "Origin": "http://localhost:8765"}, 200),
        ({"Host": "other.example"}, 403),
        ({"Host": "127.0.0.1.other.example:8765"}, 403),
        ({"Host": "other.example:8765", "Origin": "http://other.example:8765"}, 403),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "http://127.0.0.1:9999"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
def test_a_foreign_host_or_origin_is_refused(client, headers, status):
    for answer in (client.get("/", headers=headers), client.post("/api/save", json={"design": {}}, headers=headers)):
        assert answer.status_code == status
        assert answer.headers["content-security-policy"].startswith("default-src 'none'")
        assert "unsafe" not in answer.headers["content-security-policy"]


def test_a_call_that_is_too_large_or_misshapen_is_refused_in_words(client, monkeypatch):
    def sent(content, media_type="application/json"):
        answer = client.post("/api/verdict", content=content, headers={"Content-Type": media_type})
        assert answer.json()["problems"][0]["text"]
        return answer.status_code

    assert sent(json.dumps({"design": dike()}), "text/plain") == 415
    assert [sent(body) for body in ("", "[]", '{"design": "dike.yaml"}', '{"design": {"a": "\\ud800"}}')] == [400] * 4
    assert sent('{"design": ' + '{"a": ' * 5000 + "1" + "}" * 5001) == 400
    monkeypatch.setattr(calls, "MAX_CALL_BYTES", 1000)
    assert sent(b" " * 1001) == sent(iter([b" " * 600] * 2)) == 413


def test_own_rulesets_are_offered_and_follow_their_files(tmp_path):
    version = "checks:\n  short: {title: Short, clause: '1', demand: L, resistance: '%s[m]'}"
    own_family(tmp_path, version % 10, "L: {title: length, unit: m}")
    client = TestClient(create_app([tmp_path]), base_url=HOME)
    design = {"ruleset": "demo@v1", "inputs": {"L": "12 m"}}
    assert post(client, "verdict", design=design).json()["verdict"] == "fail"
    own_family(tmp_path, version % 120, "L: {title: length, unit: m}")
    assert post(client, "verdict", design=design).json()["verdict"] == "pass"
    own_family(tmp_path, "rules: 3", "L: {title: length, unit: m}", "broken")
    offer = client.get("/api/catalogue").json()
    usual = {one["usual"] for one in offer["families"]}
    assert {"demo@v1", "anchor-bolt-shear@en1992-4-2018", "anchor-settlement@ppl-2020"} <= usual
    assert "broken.yaml" in offer["problems"][0]["text"]


def test_it_listens_on_loopback_and_says_when_the_port_is_taken(run, tmp_path):
    with listen(0) as taken:
        address, port = taken.getsockname()
        assert (taken.family, address) == (socket.AF_INET, "127.0.0.1")
        refused = run("serve", "--port", port, "--no-browser")
    assert (refused.status, "in use" in refused.err) == (2, True)
    assert "no such folder" in run("serve", "--no-browser", "--rules", tmp_path / "absent").err


def test_the_language_asked_for_is_that_of_the_page():
    assert '<html lang="nl"' in TestClient(create_app(language="nl"), base_url=HOME).get("/").text


def test_the_scripts_and_the_words_agree_and_nothing_comes_from_a_network():
    texts = {path.name: path.read_text("utf-8") for path in STATIC.iterdir() if path.suffix != ".svg"}
    scripts = "".join(texts.values())
    assert set(re.findall(r'say\("(\w+)"', scripts)) <= set(WORDS)
    composed = tuple(re.findall(r"say\(`(\w+)\$", scripts))
    assert [key for key in WORDS if f'"{key}"' not in scripts and not key.startswith(composed)] == []
    assert [name for name, text in texts.items() if re.search(r"https?://", text)] == []
