"""How a batch scales: CSV to CSV for a table and for one ten times as long.

python benchmarks/batch_scaling.py [--rows N]

Times are processor times, so that other work on the machine counts for little. Needs a POSIX system.
"""

import argparse
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

ROOT = Path(__file__).resolve().parent.parent
DESIGN, RULESET = ROOT / "cases" / "examples" / "dike-anchor.yaml", "cur166-2012"
TIME_TARGET, MEMORY_TARGET = 11, 1e9
RANGES = {"F_0 [kN]": (100, 400), "u_mean [m]": (0.05, 0.5), "D [mm]": (90, 120), "layers.1.s_u [kPa]": (10, 50)}


def columns(rows: int, seed: int = 0) -> dict[str, np.ndarray]:
    random = np.random.default_rng(seed)
    return {heading: random.uniform(low, high, rows).round(4) for heading, (low, high) in RANGES.items()}


def write_table(path: Path, rows: int) -> None:
    """In pieces: a child process starts from the peak memory of its parent."""
    with path.open("w") as file:
        file.write(",".join(["anchor", *RANGES]) + "\n")
        for start in range(0, rows, 10_000):
            piece = zip(
                *(values.tolist() for values in columns(min(10_000, rows - start), start).values()), strict=True
            )
            file.writelines(f"A-{row},{','.join(map(str, cells))}\n" for row, cells in enumerate(piece, start + 1))


def csv_to_csv(rows: int) -> tuple[float, float]:
    """Seconds and peak bytes of the whole process."""
    with TemporaryDirectory() as folder:
        table, results = Path(folder, "table.csv"), Path(folder, "results.csv")
        write_table(table, rows)
        command = [sys.executable, "-m", "codecheck", "batch", DESIGN, table, "--ruleset", RULESET, "-o", results]
        process = subprocess.Popen(command, cwd=ROOT, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        with results.open("rb") as file:
            if process.returncode not in (0, 1, 3) or sum(1 for _ in file) != rows + 1:
                sys.exit("the batch did not check every row")
        seconds, peak = usage.ru_utime + usage.ru_stime, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        print(f"{rows:>9,} rows: {seconds:6.1f} s, {peak / 1e6:4.0f} MB, {results.stat().st_size / 1e6:.0f} MB written")
    return seconds, peak


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=100_000, help="of the shorter table")
    rows = parser.parse_args().rows
    (short, _), (long, peak) = csv_to_csv(rows), csv_to_csv(10 * rows)
    print(f"ten times the rows: {long / short:.1f} times the time (target: at most {TIME_TARGET}, and under 1 GB)")
    return int(long / short > TIME_TARGET or peak >= MEMORY_TARGET)


if __name__ == "__main__":
    sys.exit(main())
