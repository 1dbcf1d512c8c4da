import hashlib
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import SAMPLES

from codecheck import InputError, check
from codecheck.designs.design_file import open_uploaded
from codecheck.designs.soundings import read_sounding
from codecheck.rules.catalogue import catalogue_of

RULES = catalogue_of(Path(__file__).parent / "rules")
GEF = """#GEFID= 1, 1, 0
#COMPANYID= Sondeerbedrijf, é
#COLUMN= 3
#COLUMNINFO= 1, m, sondeerlengte, 1
#COLUMNINFO= 2, MPa (megaPascal), conusweerstand, 2
#COLUMNINFO= 3, m, diepte, 11
#COLUMNVOID= 2, -9999.0
#COLUMNVOID= 3, -9999.0
#COLUMNSEPARATOR= ;
#RECORDSEPARATOR= !
#LASTSCAN= 5
#ZID= 31000, 1.25, 0.01
#MEASUREMENTVAR= 13, 0.50, m, voorgegraven
#REPORTCODE= GEF-CPT-Report, 1, 1, 2
#EOH=
0.00;-9999;0.00;!
0.25;0.1;0.25;!
2.00;8.5;1.95;!
0.50;1.5;0.50;!
1.00;3.0;0.99;!
"""
ROWS = [line.split(";") for line in GEF.replace("-9999", "-999999").split("#EOH=\n")[1].splitlines()]
VALUES = "".join(f"{length},{depth},1,{q_c}{',-999999' * 21};" for length, q_c, depth, _ in ROWS)
XML = f"""<?xml version="1.0" encoding="UTF-8"?>
<a:dispatchDataResponse xmlns:a="urn:a" xmlns:b="urn:b"><a:CPT_O>
<a:deliveredVerticalPosition><b:offset uom="m">1.250</b:offset></a:deliveredVerticalPosition>
<b:predrilledDepth uom="m">0.50</b:predrilledDepth>
<b:disResult><b:values>1,2,3,4,5;</b:values></b:disResult>
<b:cptResult><b:values>{VALUES}</b:values></b:cptResult>
</a:CPT_O></a:dispatchDataResponse>"""
PROFILE = [("0.25 m", "0.1 MPa"), ("0.5 m", "1.5 MPa"), ("0.99 m", "3 MPa"), ("1.95 m", "8.5 MPa")]


def checked(files, **inputs):
    uploads = {name: content.encode() if isinstance(content, str) else content for name, content in files.items()}
    design = {"ruleset": "probe@v1", "inputs": inputs or {"cpt": next(iter(files))}}
    return check(open_uploaded(design, uploads), rules=RULES)


def rows(result, table="cpt"):
    return [tuple(row.values()) for row in result.to_dict()["inputs"][table]]


def notes(result):
    return " ".join(note for file in result.to_dict()["files"] for note in file["notes"])


def warnings(result):
    return " ".join(text.en for table in result.design.tables.values() for f in table.files for text in f.warnings)


@pytest.mark.parametrize(
    "content",
    [
        GEF,
        GEF.encode("latin-1"),
        GEF.encode("cp850").replace(b"\x82", b"\x81"),
        GEF.replace("\n", "\r\n").encode("utf-16"),
        GEF.replace("= ", " = ").replace("#COLUMNSEPARATOR = ;\n", "").replace(";", "  "),
        GEF.replace("\n2.00;8.5;1.95", "\n-2.0E+000;8,5;-1.95"),
        GEF.replace("#LASTSCAN= 5", "#LASTSCAN= 4"),
        GEF.replace("2.00;8.5;1.95", "1.96;8.5;-9999"),
        GEF + "2.01;9.0;1.95;!",
        XML,
        XML.replace("a:", "").replace("xmlns:a", "xmlns").encode("utf-16"),
    ],
)
def test_a_sounding_gives_its_valid_readings_in_order_of_depth(content):
    result = checked({"S1.gef": content})
    assert rows(result) == PROFILE
    assert result.values["z_end"] == pytest.approx(-0.7)
    assert "Dropped: 1 reading without a cone resistance." in notes(result)


def test_the_column_may_be_in_another_unit():
    assert checked({"S1.gef": GEF.replace("MPa (megaPascal)", "KPA")}).values["q_max"] == pytest.approx(0.0085)


def test_each_file_of_a_list_is_a_named_sounding():
    result = checked({"S1.gef": GEF, "S2.xml": XML}, cpts=["S1.gef", "S2.xml"])
    assert rows(result, "cpts")[2:4] == [("S1", "-0.7 m", "8.5 MPa"), ("S2", "0.75 m", "1.5 MPa")]
    assert "1 reading above the pre-excavated depth of 0.5 m" in notes(result)
    assert "same figures as 'S1'" in warnings(result)
    assert result.to_dict()["files"][0]["digest"] == hashlib.sha256(GEF.encode()).hexdigest()


def test_files_with_one_stem_stay_apart():
    result = checked({"S1.gef": GEF, "S1.xml": XML}, cpts=["S1.gef", "S1.xml"])
    assert {row[0] for row in rows(result, "cpts")} == {"S1.gef", "S1.xml"}


def test_what_may_make_the_check_wrong_is_a_warning():
    result = checked({"S1.gef": GEF.replace("31000", "32000")}, cpt="S1.gef", z_cpt="2 m")
    assert result.values["z_end"] == pytest.approx(0.05)
    for warning in ("not of undisturbed soil", "not relative to NAP", "z_cpt, 2 m, is used instead"):
        assert warning in warnings(result)


def test_a_negative_reading_counts_as_zero():
    result = checked({"S1.gef": GEF.replace(";0.1;", ";-0.01;")})
    assert rows(result)[0] == ("0.25 m", "0 MPa")
    assert "Taken as 0: 1 reading" in notes(result)


def test_the_inputs_of_a_result_stand_alone():
    result = checked({"S1.gef": GEF, "S2.xml": XML}, cpt="S1.gef", cpts="S2.xml")
    assert checked({}, **result.to_dict()["inputs"]).values == result.values


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "the file is empty"),
        ("%PDF-1.7", "no GEF or BRO-XML file"),
        (GEF[:200], "cut short: the header has no #EOH"),
        (GEF[:-16], "cut short: #LASTSCAN says 5 rows and there are 4"),
        (GEF[:-4], "cut short: its last row is not whole"),
        (GEF.replace("GEF-CPT", "GEF-BORE"), "no CPT but a 'GEF-BORE-Report'"),
        (GEF.replace("conusweerstand, 2", "q_t, 13"), "no column for the cone resistance"),
        (GEF.replace("MPa (megaPascal)", "kN"), "found the unit 'kN'; expected MPa"),
        (GEF.replace("1.25, 0.01", "1,25, 0.01"), "1,25 has a decimal comma"),
        (GEF.replace("8.5", "999.999"), "999.999 MPa cannot be a reading"),
        (GEF.replace("8.5", "nan"), "found 'nan'; expected a number"),
        (GEF.replace("8.5;", ""), "the row has 2 values"),
        (XML[:-60], "cut short"),
        (XML.replace("cptResult", "boreResult"), "holds no CPT of the BRO"),
        (XML.replace(",-999999;", ";", 1), "the row has 24 values"),
        ('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "entities are not read"),
    ],
)
def test_a_truncated_or_foreign_file_is_named_with_the_cause(content, message):
    with pytest.raises(InputError, match=rf"^S1\.gef.*({message})") as error:
        checked({"S1.gef": content})
    assert len(error.value.problems) == 1


@given(st.sampled_from([GEF, XML]), st.data())
def test_a_file_cut_anywhere_is_refused(content, data):
    with pytest.raises(InputError):
        checked({"S1.gef": content[: data.draw(st.integers(0, len(content.rstrip()) - 1))]})


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"cpt": ["S1.gef", "flat.gef"]}, "expected one CPT"),
        ({"cpts": ["S1.gef", "S1.gef"]}, "listed twice"),
        ({"cpts": "flat.gef"}, "gives no surface level"),
    ],
)
def test_files_that_do_not_fit_the_table(inputs, message):
    with pytest.raises(InputError, match=message):
        checked({"S1.gef": GEF, "flat.gef": GEF.replace("#ZID", "#COMMENT")}, **inputs)


real = pytest.mark.skipif(not SAMPLES.is_dir(), reason="the sample files are not shipped")


@real
@pytest.mark.parametrize(
    ("name", "surface", "valid", "count", "lengths", "depths", "peak"),
    [
        ("cpt.gef", -0.09, 1003, 1004, (0.01, 20.05), (0.01, 20.004), (18.949, 19.03)),
        ("cpt2.gef", -1.63, 1039, 1039, (0, 10.38), None, (14.043, 10.03)),
        ("cpt3.gef", 1.24, 5939, 5939, (0.005, 29.695), None, (48.4, 21.755)),
        ("cpt_class_high.gef", -0.63, 1515, 1516, (0.02, 30.3), (0.02, 29.817), (33.91, 11.18)),
        ("example.xml", 4.41, 372, 373, (0.02, 7.44), (0.02, 7.439), (47.926, 4.8)),
        ("CPT000000155283.xml", 0.09, 305, 305, (0.5, 6.57), (0.5, 6.57), (10.359, 6.57)),
        ("CPT000000003688_IMBRO_A.gef", -1.75, 1229, 1229, (0, 24.56), (0, 24.56), (35.862, 24.08)),
        ("CPT000000003688_IMBRO_A.xml", -1.75, 1229, 1229, (0, 24.56), (0, 24.56), (35.862, 24.08)),
    ],
)
def test_real_soundings(name, surface, valid, count, lengths, depths, peak):
    content = (SAMPLES / "cpt" / name).read_bytes()
    sounding = read_sounding(content, name)
    readings = [(float(one.q_c), float(one.length)) for one in sounding.readings if one.q_c is not None]
    assert (float(sounding.surface), len(readings), len(sounding.readings)) == (surface, valid, count)
    assert (min(length for _, length in readings), max(length for _, length in readings)) == lengths
    assert max(readings, key=lambda reading: reading[0]) == peak
    result, (top, end) = checked({name: content}), depths or lengths
    assert (len(rows(result)), rows(result)[0][0]) == (valid, f"{top} m")
    assert (result.values["q_max"], result.values["z_end"]) == pytest.approx((peak[0], surface - end))


@real
def test_gef_and_xml_of_one_test_give_the_same_check():
    paths = sorted((SAMPLES / "cpt").glob("CPT000000003688_IMBRO_A.*"))
    gef, xml = (checked({path.name: path.read_bytes()}, cpt=path.name, cpts=path.name) for path in paths)
    assert (rows(gef), rows(gef, "cpts"), gef.values) == (rows(xml), rows(xml, "cpts"), xml.values)


@real
def test_real_readings_above_the_pre_excavated_depth_are_dropped():
    result = checked({"cpt2.gef": (SAMPLES / "cpt" / "cpt2.gef").read_bytes()}, cpts="cpt2.gef")
    assert "Dropped: 200 readings above the pre-excavated depth of 2 m." in notes(result)
    assert "#LASTSCAN says 1035 rows and there are 1039" in notes(result)
