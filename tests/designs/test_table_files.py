import json

import openpyxl
import pytest
from support import DIKE, dike

from codecheck import InputError, check
from codecheck.designs.design_file import open_uploaded

INLINE = [{"length": "12.5 m", "soil": "clay", "s_u": "29 kPa"}, {"length": "12.5 m", "soil": "peat", "s_u": "18 kPa"}]
CSV = "Length (cm);soil;S_U [KPA]\n1250;klei;29,0\n12,5 m;Peat;18\n"


@pytest.fixture
def design(tmp_path):
    def written(reference="layers.csv", content=CSV):
        (tmp_path / "data").mkdir(exist_ok=True)
        for folder in (tmp_path, tmp_path / "data"):
            (folder / "layers.csv").write_text(content)
        (path := tmp_path / "design.json").write_text(json.dumps(dike(layers=reference)))
        return path

    return written


@pytest.mark.parametrize("reference", ["layers.csv", "data\\layers.csv", {"value": "layers.csv", "from": "boring 3"}])
def test_a_table_in_a_file_beside_the_design_equals_the_table_inline(design, reference):
    result = check(design(reference))
    assert result.values == check(dike(layers=INLINE)).values
    assert [path.name for path in result.design.paths] == ["design.json", "layers.csv"]
    assert result.design.given("layers.s_u", 0).typed == "29,0 kPa"


def test_a_worksheet_can_be_named(design, tmp_path):
    book = openpyxl.Workbook()
    for name, s_u in (("North", 99), ("South", 29)):
        for row in (["length [m]", "soil", "s_u [kPa]"], [25, "clay", s_u]):
            (book[name] if name in book else book.create_sheet(name)).append(row)
    book.save(tmp_path / "soil.xlsx")
    assert check(design("soil.xlsx#South")).values == check(DIKE).values


def test_a_column_that_is_no_input_gives_a_warning(design):
    result = check(design(content="remarks,length [m],soil,s_u [kPa],soil name\nsoft,25,clay,29,x\n"))
    assert "were not read: remarks, soil name" in result.warnings[-1].text.en


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("length [m],soil,s_uu [kPa]\n25,clay,29\n", r"layers.csv:1:17: .*did you mean 's_u'"),
        ("length [m],soil,s_u [kPa],φ [°]\n25,clay,29,20\n", r"layers.csv:1:27: .*did you mean 'phi'"),
        ("length [kN],soil,s_u [kPa]\n25,clay,29\n", r"layers.csv:1:1: .*same dimension as m"),
        ("length [m],soil,s_u\n25,clay,29\n", r"layers.csv:2:9: .*s_u: 29 has no unit"),
        ("length [m],soil,s_u [kPa]\n25,clay,-29\n", r"layers.csv:2:9: layers, row 1: s_u is -29 kPa"),
        ("soil,length [m],s_u [kPa]\nclay,,29\n", r"layers.csv:2:6: layers, row 1: length .* is required"),
        ("length [m],soil,s_u [kPa]\n", r"layers has 0 rows"),
    ],
)
def test_a_fault_is_pointed_out_in_the_tables_own_file(design, content, message):
    with pytest.raises(InputError, match=message):
        check(design(content=content))


@pytest.mark.parametrize(
    ("reference", "message"),
    [("layer.csv", "there is no file .*did you mean 'layers.csv'"), ("notes.doc", "or the name of a file")],
)
def test_a_file_that_is_not_there(design, reference, message):
    with pytest.raises(InputError, match=message):
        check(design(reference))


def test_no_output_replaces_a_table(design, run, tmp_path):
    path = design("layers.txt")
    (table := tmp_path / "layers.txt").write_text(CSV)
    assert "this is an input file" in run("check", path, "-o", table).err
    assert table.read_text() == CSV


def test_an_uploaded_design_never_reads_the_disk(design, tmp_path, monkeypatch):
    content = design().read_bytes()
    monkeypatch.chdir(tmp_path)
    for source in (content, dike(layers=str(tmp_path / "layers.csv"))):
        with pytest.raises(InputError, match="has not been uploaded"):
            check(open_uploaded(source, {}))
        result = check(open_uploaded(source, {"layers.csv": CSV.encode()}, "design.json"))
        assert (result.values, result.design.paths) == (check(dike(layers=INLINE)).values, ())
