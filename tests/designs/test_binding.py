import pytest
from support import DIKE, dike

from codecheck import InputError, check


@pytest.mark.parametrize(("old", "new", "key"), [("L: 25 m", "L:", "L"), ("soil: clay", "soil: ", "soil")])
def test_a_required_input_that_stands_blank_is_underlined(tmp_path, old, new, key):
    (path := tmp_path / "design.yaml").write_text(DIKE.read_text().replace(old, new))
    with pytest.raises(InputError, match="is required") as error:
        check(path)
    place = error.value.problems[0].location
    assert place.source[place.column - 1 :][: place.length] == key


@pytest.mark.parametrize(("key", "meant"), [("autor", "author"), ("Name", "name"), ("datum", "date")])
def test_a_slip_for_a_field_of_the_title_block_is_an_error(key, meant):
    with pytest.raises(InputError, match=f"{key}.*{meant}"):
        check(dike() | {"project": {key: "x"}})


def test_a_project_may_have_keys_of_its_own():
    project = {"name": "Dike 12", "names": "a, b", "update": "2", "rate": "3", "authority": "water board"}
    assert check(dike() | {"project": project}).to_dict()["project"] == project
