"""What an audit costs beside a check of the same design: whole processes, taken in turn, in CPU time.

python benchmarks/audit_speed.py [--runs N]
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml

ROOT = Path(__file__).resolve().parent.parent
SUBMISSION = ROOT / "cases" / "examples" / "dike-anchor-submission.yaml"
TARGET = 2.0


def seconds(*arguments):
    before = os.times()
    ran = subprocess.run([sys.executable, "-m", "codecheck", *map(str, arguments)], cwd=ROOT, capture_output=True)
    if ran.returncode not in (0, 1, 3):
        sys.exit(ran.stderr.decode())
    after = os.times()
    return after.children_user + after.children_system - before.children_user - before.children_system


def ratio(title, path, runs):
    # The first round fills the caches of the system and of Python, and is not counted.
    rounds = [(seconds("check", path), seconds("audit", path)) for _ in range(runs + 1)][1:]
    check, audit = (statistics.median(times) for times in zip(*rounds, strict=True))
    print(f"{title:34}check {check:5.2f} s   audit {audit:5.2f} s {audit / check:6.2f} times")
    return audit / check


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=7)
    runs = parser.parse_args().runs
    dike = ratio(f"dike (target: at most {TARGET:g})", SUBMISSION, runs)
    # The longest search: one claim at the end of the beam model, which no single change explains.
    beam = yaml.load(SUBMISSION.read_text(encoding="utf-8"), yaml.BaseLoader)
    beam |= {"ruleset": "anchor-settlement@dijkstra-2015", "claims": {"sigma_max": "123.456 MPa"}}
    with TemporaryDirectory() as folder:
        path = Path(folder) / "beam.json"
        path.write_text(json.dumps(beam), encoding="utf-8")
        ratio("beam model, no explanation", path, runs)
    return int(dike > TARGET)


if __name__ == "__main__":
    sys.exit(main())
