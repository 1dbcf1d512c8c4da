"""What a report costs on top of a check: whole processes, taken in turn, as a ratio of their median times.

python benchmarks/reports.py [--runs N] [--design FILE] [--ruleset RULESET]
"""

import argparse
import statistics
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

ROOT = Path(__file__).resolve().parent.parent
PDF_TARGET = 3.0


def seconds(arguments: list[str]) -> float:
    start = time.perf_counter()
    ran = subprocess.run([sys.executable, "-m", "codecheck", "check", *arguments], cwd=ROOT, capture_output=True)
    if ran.returncode not in (0, 1, 3):
        sys.exit(ran.stderr.decode())
    return time.perf_counter() - start


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=7)
    parser.add_argument("--design", type=Path, default=ROOT / "cases" / "examples" / "dike-anchor.yaml")
    parser.add_argument("--ruleset")
    options = parser.parse_args()
    plain = [str(options.design.resolve()), *(["--ruleset", options.ruleset] if options.ruleset else [])]
    with TemporaryDirectory() as folder:
        commands = {"check": plain} | {
            ending: [*plain, "-o", f"{folder}/report.{ending}"] for ending in ("pdf", "html", "docx", "md")
        }
        # The first round fills the caches of the system and of Python, and is not counted.
        rounds = [{name: seconds(command) for name, command in commands.items()} for _ in range(options.runs + 1)][1:]
    medians = {name: statistics.median(times[name] for times in rounds) for name in commands}
    for name, median in medians.items():
        target = f"  (target: at most {PDF_TARGET:g})" * (name == "pdf")
        print(f"{name:6}{median:6.2f} s{median / medians['check']:6.2f} times{target}")
    return int(medians["pdf"] > PDF_TARGET * medians["check"])


if __name__ == "__main__":
    sys.exit(main())
