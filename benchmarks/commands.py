"""Whole processes, taken in turn, as ratios of their median times.

python benchmarks/commands.py [--runs N]
"""

import argparse
import compileall
import json
import statistics
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml

ROOT = Path(__file__).resolve().parent.parent
DIKE = ROOT / "cases" / "examples" / "dike-anchor.yaml"
SUBMISSION = DIKE.with_name("dike-anchor-submission.yaml")
BEAM = "anchor-settlement@dijkstra-2015"
IMPORTS = ("-c", "import sympy, numpy, pint, yaml, jinja2; from pydantic import BaseModel")


def command(*arguments):
    return ("-m", "codecheck", *arguments)


def seconds(arguments):
    start = time.perf_counter()
    ran = subprocess.run([sys.executable, *arguments], cwd=ROOT, capture_output=True)
    if ran.returncode not in (0, 1, 3) or ran.stderr.startswith(b"Traceback"):
        sys.exit(ran.stderr.decode())
    return time.perf_counter() - start


def longest_audit(folder):
    """One claim at the end of the beam model, which no single change explains."""
    submission = yaml.load(SUBMISSION.read_text(encoding="utf-8"), yaml.BaseLoader)
    path = folder / "beam.json"
    path.write_text(json.dumps(submission | {"ruleset": BEAM, "claims": {"sigma_max": "123.456 MPa"}}))
    return path


def comparisons(folder):
    """What is timed, what it stands beside, and the most that their ratio may be."""
    check, beam, pdf = ("check", DIKE), ("check", DIKE, "--ruleset", BEAM), ("-o", folder / "report.pdf")
    unexplained = longest_audit(folder)
    return {
        "check / imports alone": (command(*check), IMPORTS, 1.6),
        "PDF / check": (command(*check, *pdf), command(*check), 3),
        "PDF with the beam's figure / check": (command(*beam, *pdf), command(*beam), None),
        "audit / check": (command("audit", SUBMISSION), command("check", SUBMISSION), 2),
        "longest audit of the beam / check": (command("audit", unexplained), command("check", unexplained), None),
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=9)
    runs, missed = parser.parse_args().runs, False
    compileall.compile_dir(ROOT / "codecheck", quiet=1)  # as pip has done for the libraries
    with TemporaryDirectory() as folder:
        for work, (ours, beside, target) in comparisons(Path(folder)).items():
            # The first round fills the system's caches, and is not counted.
            rounds = [(seconds(ours), seconds(beside)) for _ in range(runs + 1)][1:]
            own, other = map(statistics.median, zip(*rounds, strict=True))
            aim = f" (target: at most {target})" if target else ""
            print(f"{work:<38}{own:5.2f} s beside {other:5.2f} s: {own / other:5.2f} times{aim}")
            missed |= bool(target and own / other > target)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
