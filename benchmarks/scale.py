"""Ten times the usual job, in each way that a wall can grow: time and memory must grow in line."""

import json
import sys
import tracemalloc
from collections.abc import Callable
from typing import Any

from timing import EXAMPLES, best_seconds, meets

import codecheck
from codecheck.inputs.wall_file import wall_from_bytes
from codecheck_reports.audit import html

Data = dict[str, Any]
MSE, PILE, SLOPE = "caltrans-mse", "anchored-pile-in-strata", "slope-acads-1c"


def spread(count: int, first: float, last: float) -> list[str]:
    return [f"{first + (last - first) * (n + 0.5) / count:.4f} ft" for n in range(count)]


def layers(wall: Data, count: int) -> Data:
    levels = [{"depth": depth, "product": "4W20-18"} for depth in spread(count, 0, 25)]
    return {"reinforcement": wall["reinforcement"] | {"layers": levels}}


def loads(_: Data, count: int) -> Data:
    load = {"kind": "live", "width": "1 ft", "vertical": "0.05 kip/ft"}
    return {"concentrated_loads": [load | {"offset": offset} for offset in spread(count, 2, 16)]}


def figures(_: Data, count: int) -> Data:
    """Each is wrong, and so starts a search for its cause. Searches differ in length, so all kinds are sampled."""
    checks = codecheck.check(codecheck.load(EXAMPLES / f"{MSE}.yaml"), "caltrans-8").checks
    rated = [check for check in checks.values() if check.ratio]
    rated = [rated[(2 * n + 1) * len(rated) // (2 * count)] for n in range(count)]
    return {"submitted": {f"{check.id}.ratio": f"{1.37 * (check.ratio or 0):.3f}" for check in rated}}


def anchors(wall: Data, count: int) -> Data:
    return {"anchors": [wall["anchors"][0] | {"depth": depth} for depth in spread(count, 2, 23)]}


def strata(wall: Data, count: int) -> Data:
    return {"strata": [wall["strata"][0] | {"depth": depth} for depth in spread(count, 27, 38)]}


def points(_: Data, count: int) -> Data:
    face = [[30 + 20 * n / count, 25 + 10 * (n / count) ** 0.9] for n in range(count + 1)]
    return {"ground": {"unit": "m", "points": [[20, 25], *face, [90, 35]]}}


def notes(_: Data, count: int) -> Data:
    return {"notes": "See sheet 12. " * count}


USUAL = {layers: (MSE, 11), loads: (MSE, 2), figures: (MSE, 5), notes: (MSE, 1000)}
USUAL |= {anchors: (PILE, 3), strata: (PILE, 3), points: (SLOPE, 10)}


def job(example: str, grow: Callable[[Data, int], Data], count: int) -> Callable[[], object]:
    wall = dict(codecheck.load(EXAMPLES / f"{example}.yaml").origin.data)
    content = json.dumps(wall | grow(wall, count)).encode()
    return lambda: html.render([codecheck.check(wall_from_bytes(content, "wall.json"), "caltrans-8")], None)


def peak_bytes(work: Callable[[], object]) -> int:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def main() -> bool:
    met = []
    for grow, (example, count) in USUAL.items():
        usual, large = job(example, grow, count), job(example, grow, 10 * count)
        seconds = best_seconds(large, 3)
        name = f"{10 * count} {grow.__name__} over {count}"
        met.append(meets(f"{name}, time ({seconds:.2f} s)", seconds / best_seconds(usual, 3), "times", most=11))
        met.append(meets(f"{name}, memory", peak_bytes(large) / peak_bytes(usual), "times", most=11))
    return all(met)


if __name__ == "__main__":
    sys.exit(not main())
