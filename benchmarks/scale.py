"""Ten times the usual job, and inputs past the limits: time and memory must grow in line, and refusals be quick."""

import contextlib
import json
import sys
import tracemalloc
from collections.abc import Callable

from timing import EXAMPLES, best_seconds, meets

import codecheck
from codecheck.reading.wall_file import wall_from_bytes
from codecheck_reports.audit import html

ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 40))


def wall_file(layers: int) -> bytes:
    data = dict(codecheck.load(EXAMPLES / "caltrans-mse.yaml").origin.data)
    levels = [{"depth": f"{25 * (n + 1) / layers:.4f} ft", "product": "4W20-18"} for n in range(layers)]
    return json.dumps(data | {"reinforcement": data["reinforcement"] | {"layers": levels}}).encode()


def job(layers: int) -> Callable[[], object]:
    content = wall_file(layers)
    return lambda: html.render([codecheck.check(wall_from_bytes(content, "wall.json"), "caltrans-8")], None)


def peak_bytes(work: Callable[[], object]) -> int:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def seconds_to_refuse(content: bytes) -> float:
    def attempt() -> None:
        with contextlib.suppress(codecheck.InputError):
            wall_from_bytes(content, "wall.yaml")
            sys.exit("An input past the limits was accepted.")

    return best_seconds(attempt, 1)


def main() -> bool:
    usual, large = job(11), job(110)
    refused = {
        "aliases": ALIASES.encode(),
        "levels": b"a: " + b"[" * 1_000_000,
        "values": b"a: [" + b"1," * 900_000 + b"1]",
        "layers": wall_file(15_000),
    }
    return all(
        [
            meets(
                "Read, check and HTML: 110 layers over 11, time",
                best_seconds(large, 5) / best_seconds(usual, 5),
                "times",
                most=11,
            ),
            meets("The same, memory", peak_bytes(large) / peak_bytes(usual), "times", most=11),
            *(
                meets(f"Refusal of too many {name}", seconds_to_refuse(content), "s", most=2)
                for name, content in refused.items()
            ),
        ]
    )


if __name__ == "__main__":
    sys.exit(not main())
