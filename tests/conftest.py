import gc
import json
from dataclasses import dataclass

import pytest
from hypothesis import HealthCheck, settings

from codecheck.cli import main

# As the command does: at the default threshold, a tenth of the suite's time goes to looking for garbage.
gc.set_threshold(200_000)

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@dataclass
class Run:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out, parse_constant=lambda name: pytest.fail(f"{name} in JSON"))


@pytest.fixture
def run(capsys, monkeypatch):
    """Runs the command in this process. A fault of the program's own is raised, and not turned into a message."""
    monkeypatch.setenv("CODECHECK_DEBUG", "1")
    monkeypatch.delenv("CODECHECK_LANG", raising=False)

    def command(*arguments):
        capsys.readouterr()
        with pytest.raises(SystemExit) as end:
            main([str(argument) for argument in arguments])
        return Run(end.value.code or 0, *capsys.readouterr())

    return command
