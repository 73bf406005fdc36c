#!/usr/bin/env python3
"""Solve every family at two sizes, and flag time or memory that grows too fast. The exit code is 1 if any is flagged."""
import argparse
import math
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from measuring import Run, generate, header, measure, median, publish, row

GROWTH = 4
PLACES = ["antipodes", "raster"]
# The greatest powers of the count that pass. Many dimensions need a pass over all pairs.
MOST_TIME_POWER, MOST_TIME_POWER_OF_ALL_PAIRS, MOST_MEMORY_POWER = 1.4, 2.2, 1.25
# Below these, what is left after start-up is mostly noise.
LEAST_SECONDS, LEAST_MEGABYTES = 0.05, 8


def families(program: Path) -> list[str]:
    usage = subprocess.run([program, "generate", "--help"], capture_output=True, text=True, check=True).stdout
    return re.findall(r"\w+", usage.split("One of:")[1].split(".")[0]) + PLACES


def write_places(folder: Path, family: str, count: int) -> Path:
    """Two cities on opposite sides of the Earth, or a grid of degrees. Each city and each row has an odd count."""
    draw, side = random.Random(1), math.isqrt(count) | 1
    path = folder / f"{family}-{count}.csv"
    with path.open("w") as file:
        print("lat,lon", file=file)
        for point in range(count):
            if family == "raster":
                lat, lon = 10 + point // side / 100, point % side / 100
            else:
                lat, lon = (-36.8, 174.8) if point < (count // 2 | 1) else (36.8, -5.2)
                lat, lon = draw.gauss(lat, 0.05), draw.gauss(lon, 0.05)
            print(f"{lat:.6f},{lon:.6f}", file=file)
    return path


def solve(program: Path, folder: Path, family: str, count: int, runs: int) -> Run:
    path = write_places(folder, family, count) if family in PLACES else generate(program, folder, family, count)
    return median([measure(program, "solve", path, "--solver", "exact", "-o", folder / "pairs.csv") for _ in range(runs)])


def power(small: float, large: float, least: float) -> float:
    return math.log(max(large, least) / max(small, least), GROWTH)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--size", type=int, default=50_000, help="the smaller count; a tenth of it from 8 dimensions on")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--only", nargs="+", metavar="FAMILY")
    parser.add_argument("--program", type=Path, help="an ematch that is already published")
    arguments = parser.parse_args()
    program, flagged = arguments.program or publish(), False
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        idle = solve(program, folder, "uniform", 100, arguments.runs)
        header("family", "points", "seconds", f"at {GROWTH}×", "power of time", "bytes a point", "power of memory", "too fast")
        for family in arguments.only or families(program):
            dimensions = int(re.sub(r"\D", "", family) or 2)
            count = arguments.size // 10 if dimensions >= 8 else arguments.size
            small, large = (solve(program, folder, family, size, arguments.runs) for size in (count, GROWTH * count))
            time = power(small.seconds - idle.seconds, large.seconds - idle.seconds, LEAST_SECONDS)
            memory = power(small.megabytes - idle.megabytes, large.megabytes - idle.megabytes, LEAST_MEGABYTES)
            flags = ["time"] * (time > (MOST_TIME_POWER_OF_ALL_PAIRS if dimensions >= 8 else MOST_TIME_POWER))
            flags += ["memory"] * (memory > MOST_MEMORY_POWER)
            flagged |= bool(flags)
            row(family, f"{count:,}", f"{small.seconds:.2f}", f"{large.seconds:.2f}", f"{time:.2f}",
                f"{(large.megabytes - idle.megabytes) * 2**20 / (GROWTH * count):,.0f}", f"{memory:.2f}", ", ".join(flags))
    return int(flagged)


if __name__ == "__main__":
    sys.exit(main())
