#!/usr/bin/env python3
"""Time `pair` as a whole process. With --rscript, also race MatchIt and check the balance against R."""
import argparse
import csv
import json
import math
import random
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path

from measuring import Run, header, measure, median, publish, row

SCRIPTS = Path(__file__).resolve().parent / "studies"
COVARIATES = [f"x{number}" for number in range(1, 11)]
COLUMNS = ["--columns", ",".join(COVARIATES)]
TREATED_SHIFT = 0.2


def write(path: Path, names: Sequence[str], records: Iterable[Sequence[float]]) -> Path:
    with path.open("w", newline="") as file:
        table = csv.writer(file)
        table.writerow(["id", *names])
        table.writerows([f"r{number}", *(round(value, 6) for value in record)] for number, record in enumerate(records, 1))
    return path


def covariates(path: Path, count: int, shift: float) -> Path:
    """Independent normal covariates. Every second row is treated, and has them all shifted."""
    draw = random.Random(1)
    sides = (number % 2 for number in range(count))
    return write(path, ["treated", *COVARIATES], ([side, *(draw.gauss(side * shift, 1) for _ in COVARIATES)] for side in sides))


def places(path: Path, count: int) -> Path:
    """Uniform on the whole Earth."""
    draw = random.Random(1)
    return write(path, ["latitude", "longitude"],
                 ([math.degrees(math.asin(draw.uniform(-1, 1))), draw.uniform(-180, 180)] for _ in range(count)))


def pair(program: Path, table: Path, runs: int, *options: str | Path) -> Run:
    """Leaves the paired table and the summary beside the input."""
    command = [program, "pair", table, *options, "-o", table.with_suffix(".paired.csv"), "--json"]
    run = median([measure(*command) for _ in range(runs)])
    if not json.loads(run.output)["optimal"]:
        sys.exit(f"the pairs of {table.name} are not proven optimal")
    table.with_suffix(".json").write_bytes(run.output)
    return run


def race(rscript: Path, table: Path, ours: Run, runs: dict[str, int]) -> None:
    header("program", "whole process", "inside matchit()", "memory", "length", "over the optimum")
    row("ematch pair", f"{ours.seconds:.2f} s", "", f"{ours.megabytes:.0f} MB", f"{ours.length:.6f}", "proven")
    for method, count in runs.items():
        results = [measure(rscript, SCRIPTS / "matchit.R", table, method) for _ in range(count)]
        inside = statistics.median(json.loads(result.output)["seconds"] for result in results)
        theirs = median(results)
        row(f"MatchIt, {method}", f"{theirs.seconds:.2f} s", f"{inside:.2f} s", f"{theirs.megabytes:.0f} MB",
            f"{theirs.length:.6f}", f"{theirs.length / ours.length - 1:.4%}")
        if theirs.length < ours.length * (1 - 1e-8):
            sys.exit(f"MatchIt's {method} found shorter pairs")


def check_balance(rscript: Path, table: Path, groups: str) -> None:
    print(f"\nBalance by {groups}: ", end="", flush=True)
    subprocess.run([rscript, SCRIPTS / "balance.R", table.with_suffix(".paired.csv"), table.with_suffix(".json"), groups],
                   check=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path, help="a published ematch; the default is to publish one")
    parser.add_argument("--rscript", type=Path, help="an Rscript that has MatchIt, optmatch and jsonlite")
    parser.add_argument("--rows", type=int, default=5000, help="rows of covariates; there are 20 times as many places")
    parser.add_argument("--runs", type=int, default=5, help="runs for each median")
    parser.add_argument("--optimal-runs", type=int, default=1, help="the same for MatchIt's slow 'optimal'; 0 leaves it out")
    args = parser.parse_args()
    program = args.program or publish()

    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        report = folder / "report.html"
        trial = covariates(folder / "trial.csv", args.rows, shift=0)
        header("table", "time", "memory", "report")
        for title, table, options in [
            (f"{args.rows:,} rows of 10 covariates", trial, [*COLUMNS, "--assign", "treatment,control", "--seed", "1"]),
            (f"{20 * args.rows:,} places", places(folder / "places.csv", 20 * args.rows), []),
        ]:
            run = pair(program, table, args.runs, *options, "--report", report)
            row(title, f"{run.seconds:.2f} s", f"{run.megabytes:.0f} MB", f"{report.stat().st_size / 1e6:.2f} MB")
        if args.rscript:
            sides = covariates(folder / "sides.csv", args.rows, TREATED_SHIFT)
            ours = pair(program, sides, args.runs, *COLUMNS, "--between", "treated")
            methods = {"nearest": args.runs, "optimal": args.optimal_runs}
            race(args.rscript, sides, ours, {method: count for method, count in methods.items() if count})
            check_balance(args.rscript, trial, "arm")
            check_balance(args.rscript, sides, "treated")


if __name__ == "__main__":
    main()
