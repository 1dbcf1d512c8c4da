import pytest
from support import CASES, DIKE

CASE_FILES = sorted(path for path in CASES.rglob("*.yaml") if "examples" not in path.parts)


@pytest.mark.parametrize("path", CASE_FILES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_case_file_passes(run, path):
    ran = run("test", path)
    assert ran.status == 0, ran.out + ran.err


def test_a_case_in_a_folder_is_not_skipped_for_a_misspelt_key(run, tmp_path):
    good = DIKE.read_text(encoding="utf-8") + "expect: {verdict: pass}\n"
    (tmp_path / "good.yaml").write_text(good, encoding="utf-8")
    (tmp_path / "misspelt.yaml").write_text(good.replace("\ninputs:", "\ninput:"), encoding="utf-8")
    ran = run("test", tmp_path)
    assert ran.status == 2
    assert "did you mean 'inputs'" in ran.err
