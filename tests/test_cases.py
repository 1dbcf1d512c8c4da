import pytest
from support import CASES

CASE_FILES = sorted(path for path in CASES.rglob("*.yaml") if "examples" not in path.parts)


@pytest.mark.parametrize("path", CASE_FILES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_case_file_passes(run, path):
    ran = run("test", path)
    assert ran.status == 0, ran.out + ran.err
