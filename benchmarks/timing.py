"""Timing that the benchmarks share. Run a benchmark from the project's root, as `python benchmarks/NAME.py`."""

import time
from collections.abc import Callable
from pathlib import Path

import codecheck

EXAMPLES = Path(__file__).parents[1] / "examples"


def best_seconds(work: Callable[[], object], repeats: int = 30) -> float:
    """The least of several runs after one to warm up: the others differ by what else the machine was doing."""
    work()
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def check_milliseconds(example: str, ruleset: str) -> float:
    """One check of a loaded wall, with its trace and verdict."""
    wall = codecheck.load(EXAMPLES / f"{example}.yaml")
    return 1000 * best_seconds(lambda: codecheck.check(wall, ruleset).verdict)


def meets(what: str, measured: float, unit: str, *, most: float | None = None, least: float | None = None) -> bool:
    """Prints a figure beside its target."""
    met = (most is None or measured <= most) and (least is None or measured >= least)
    target = f"at most {most:g}" if most is not None else f"at least {least:g}"
    print(f"{what:<62}{measured:>10.4g} {unit:<8}{target:<16}{'met' if met else 'MISSED'}")
    return met
