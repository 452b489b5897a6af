"""10,000 MSE walls of eleven layers each, from a CSV schedule to the summary in the terminal, on two processes."""

import random
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from timing import EXAMPLES, meets

JOBS = 2
HEADER = "id,height (ft),reinforcement.length (ft),foundation.friction_angle (deg),retained.unit_weight (pcf)"


def seconds_for(count: int, folder: Path) -> tuple[float, float]:
    """By the clock, and of processor time in all processes. No two walls are the same, and about half fail."""
    chance = random.Random(count)
    ranges = ((24.5, 26.5), (16, 21), (28, 36), (110, 130))
    rows = [",".join([f"W{n}", *(f"{chance.uniform(*each):.3f}" for each in ranges)]) for n in range(count)]
    schedule = folder / "walls.csv"
    schedule.write_text("\n".join([HEADER, *rows]))
    options = ["--base", str(EXAMPLES / "caltrans-mse.yaml"), "--ruleset", "caltrans-8", "--jobs", str(JOBS)]
    start, used = time.perf_counter(), processor_seconds()
    done = subprocess.run(
        [sys.executable, "-m", "codecheck", "check", schedule, *options], capture_output=True, text=True
    )
    if done.returncode != 1 or f"{count:,} walls checked" not in done.stdout:
        sys.exit(f"The run went wrong: {done.stderr or done.stdout[-300:]}")
    return time.perf_counter() - start, processor_seconds() - used


def processor_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def main() -> bool:
    with tempfile.TemporaryDirectory() as folder:
        (small, small_work), (large, work) = (seconds_for(count, Path(folder)) for count in (1_000, 10_000))
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / (1024**2 if sys.platform == "darwin" else 1024)
    print(f"Processor time: {small_work:.1f} s for 1,000 walls, {work:.1f} s for 10,000")
    return all(
        [
            meets("10,000 walls to the summary", large, "s", most=60),
            meets(f"Time for a wall, over that among 1,000 ({small:.1f} s)", large / small / 10, "times", most=1.1),
            meets(f"Memory, as {JOBS + 1} times the largest process", peak * (JOBS + 1), "MB", most=1000),
        ]
    )


if __name__ == "__main__":
    sys.exit(not main())
