"""Races the slope search against pyslope and xslope on ACADS problem 1(a), at 50 slices.

The peers come with `pip install -e ".[peers]"`. Times are processor times in one process, with imports left out for
all three. Ours include reading the file.
"""

import contextlib
import io
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from timing import EXAMPLES, meets

import codecheck
from codecheck.mechanics.slope.analysis import one_search, strips_of
from codecheck.mechanics.slope.results import Method
from codecheck.mechanics.slope.search.circles import CircleSpace
from codecheck.mechanics.slope.search.ground_path import GroundPath
from codecheck.mechanics.slope.search.trials import Trials
from codecheck.mechanics.slope.section import Family
from codecheck.mechanics.slope.slices import SLICES
from codecheck.mechanics.slope.strips import Strips

ACADS = EXAMPLES / "slope-acads-1a.yaml"
# A child's own peak, since getrusage would start it at its parent's, which holds the peers.
_PEAK_MEMORY = """
import sys, codecheck
codecheck.check(codecheck.load(sys.argv[1]), "aashto-8")
print(next(line.split()[1] for line in open("/proc/self/status") if line.startswith("VmHWM")))
"""


class Run(NamedTuple):
    seconds: float
    safety_factor: float
    surfaces: int


def best_of(repeats: int, work: Callable[[], tuple[float, int]]) -> Run:
    runs = []
    for _ in range(repeats):
        start = time.process_time()
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            outcome = work()
        runs.append(Run(time.process_time() - start, *outcome))
    return min(runs)


def our_check(method: Method, folder: Path) -> Run:
    file = folder / f"{method}.yaml"
    text = ACADS.read_text(encoding="utf-8").replace("surface: circular", f"surface: circular, method: {method}")
    file.write_text(text, encoding="utf-8")

    def work() -> tuple[float, int]:
        one_search.cache_clear()
        strips_of.cache_clear()
        result = codecheck.check(codecheck.load(file), "aashto-8")
        (search,) = result.by_id["stability_analysis"].value.searches
        return search.safety_factor, search.tried - search.inadmissible - search.unconverged

    return best_of(12, work)


def our_circles(count: int, passes: int) -> Run:
    """Random circles, of which only those that give a safety factor count. Passes even out the length of the runs."""
    strips = Strips(codecheck.check(codecheck.load(ACADS), "aashto-8").by_id["stability_analysis"].value.section)
    path = GroundPath(strips, Family())
    space = CircleSpace(strips, path)
    rows = np.random.default_rng(0).uniform((0, 0.5 * path.length, 0), (0.3 * path.length, path.length, 1), (count, 3))

    def work() -> tuple[float, int]:
        trials = Trials(strips, Family(), "bishop")
        factors = np.array([trials.safety_factors(*space.surfaces(rows)) for _ in range(passes)])
        return factors.min(), int(np.isfinite(factors).sum())

    return best_of(5, work)


def pyslope_search() -> Run:
    from pyslope import Material, Slope

    def work() -> tuple[float, int]:
        slope = Slope(height=10, angle=None, length=20)
        slope.set_materials(Material(unit_weight=20, friction_angle=19.6, cohesion=3, depth_to_bottom=15))
        slope.update_analysis_options(slices=SLICES, iterations=2500)
        slope.analyse_slope()
        return slope.get_min_FOS(), len(slope._search)

    return best_of(5, work)


def xslope_search(folder: Path) -> Run:
    from xslope import fileio, search

    data: dict[str, Any] = fileio.load_slope_data(fileio.default_template_path())
    data |= {
        "unit_system": "si",
        "gamma_water": 9.81,
        "max_depth": 20.0,
        "materials": [{"name": "fill", "gamma": 20.0, "option": "mc", "c": 3.0, "phi": 19.6, "u": "none"}],
        "profile_lines": [{"mat_id": 0, "coords": [(20, 25), (30, 25), (50, 35), (70, 35)]}],
        # The starting circle that its manual advises: over the middle of the slope, two heights up, down to the toe.
        "circles": [{"Xo": 40.0, "Yo": 45.0, "Depth": 25.0}],
        "circular": True,
    }
    data = fileio.load_slope_data(fileio.save_slope_data_to_xlsx(data, str(folder / "acads.xlsx")))

    def work() -> tuple[float, int]:
        ranked, _, _, tried = search.circular_search(data, "spencer", num_slices=SLICES)
        return ranked[0]["FS"], len(tried)

    return best_of(2, work)


def peak_megabytes() -> float:
    child = subprocess.run([sys.executable, "-c", _PEAK_MEMORY, ACADS], capture_output=True, text=True, check=True)
    return int(child.stdout) / 1024


def main() -> int:
    if not (find_spec("pyslope") and find_spec("xslope")):
        sys.exit('The peers are not installed: pip install -e ".[peers]"')
    with tempfile.TemporaryDirectory() as folder:
        bishop, spencer = our_check("bishop", Path(folder)), our_check("spencer", Path(folder))
        few, many = our_circles(20_000, 10), our_circles(200_000, 1)
        pyslope, xslope = pyslope_search(), xslope_search(Path(folder))
    runs = {"Our check, Bishop": bishop, "pyslope, Bishop": pyslope, "Our check, Spencer": spencer}
    runs |= {"xslope, Spencer": xslope, "Our Bishop, 10 × 20,000": few, "Our Bishop, 1 × 200,000": many}
    for name, (seconds, factor, surfaces) in runs.items():
        print(
            f"{name:<28}{seconds:>8.3f} s   FS {factor:.4f}{surfaces:>9,} circles{surfaces / seconds:>10,.0f} a second"
        )
    rate, growth = few.surfaces / few.seconds, (many.seconds / many.surfaces) / (few.seconds / few.surfaces)
    met = [
        meets("Bishop circles a second, over pyslope's", rate * pyslope.seconds / pyslope.surfaces, "times", least=25),
        meets("Whole check by Bishop, against pyslope's search", pyslope.seconds / bishop.seconds, "times", least=5),
        meets("Its safety factor", bishop.safety_factor, "", most=min(0.9866, pyslope.safety_factor)),
        meets("Whole check by Spencer, against xslope's search", xslope.seconds / spencer.seconds, "times", least=20),
        meets("Time for each circle, at ten times as many", growth, "times", most=1.25),
    ]
    if sys.platform == "linux":
        met.append(meets("Peak memory of a check by both methods", peak_megabytes(), "MB", most=300))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
