"""What several test modules need."""

import textwrap
from pathlib import Path

import yaml

ROOT = Path(__file__).resolve().parent.parent
CASES = ROOT / "cases"
EXAMPLES = CASES / "examples"
DIKE = EXAMPLES / "dike-anchor.yaml"
SAMPLES = ROOT.parent / "shared" / "samples"


def design_from(path, ruleset=None, **changes):
    """A design as a mapping, with some inputs changed. None leaves an input out."""
    design = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    design["inputs"] = {name: value for name, value in (design["inputs"] | changes).items() if value is not None}
    if ruleset:
        design["ruleset"] = f"{design['ruleset'].partition('@')[0]}@{ruleset}"
    return design


def dike(ruleset=None, **changes):
    return design_from(DIKE, ruleset, **changes)


def own_family(folder, version, inputs, name="v1"):
    """Writes the family `demo` with one version, and gives the folder to pass as `rules`."""
    family = folder / "demo"
    family.mkdir(parents=True, exist_ok=True)
    declared = textwrap.indent(textwrap.dedent(inputs).strip(), "  ")
    (family / "family.yaml").write_text(f"title: Demo\ninputs:\n{declared}\n", encoding="utf-8")
    heading = "title: Demo\nstanding: proposal\n"
    (family / f"{name}.yaml").write_text(heading + textwrap.dedent(version).strip() + "\n", encoding="utf-8")
    return folder
