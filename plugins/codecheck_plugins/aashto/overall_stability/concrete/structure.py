"""The origin is under the tip of the toe. Surfaces pass under the footing and its key."""

from itertools import accumulate

from codecheck.mechanics.slope.section import Body, Family
from codecheck.mechanics.slope.surface_loads import strip
from codecheck.plugin import Structure, Value, consulted, quantity
from codecheck.walls.concrete_cantilever.analysis import Outline
from codecheck.walls.concrete_cantilever.loads import Barrier
from codecheck.walls.concrete_cantilever.members import Footing
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck.walls.reinforced_concrete import Concrete
from codecheck_plugins.aashto.overall_stability.analysis.site import REQUEST


@quantity("", "The wall in the section for overall stability", per=REQUEST)
def stability_structure(
    outline: Outline,
    base_level: Value,
    base_width: Value,
    soils: Soils,
    concrete: Concrete,
    barrier: Barrier | None,
    footing: Footing,
    lost_depth: Value | None,
) -> Structure:
    consulted("barrier", "footing")
    top, width = base_level.value, base_width.value
    crown = sorted(point for point in outline.concrete if point[1] > top * (1 - 1e-9))
    foot = [outline.front[0]]
    if lost_depth and lost_depth > 0:
        level = foot[0][1] - lost_depth.value
        undercut = [(0.0, level), (0.0, 0.0)] if level < 0 else []
        foot = list(dict.fromkeys([*undercut, (footing.toe.value, max(level, 0)), *foot]))
    xs, ys = zip(*foot, *crown, outline.behind[0], strict=True)
    # A plumb face may lean backward by a rounding error.
    face = tuple(zip(accumulate(xs, max), ys, strict=True))
    over_toe = ((0.0, 0.0), (0.0, ys[0]), (xs[0], ys[0]), (xs[0], 0.0))
    weight = concrete.unit_weight.value
    loads = []
    if barrier:
        middle = barrier.center_from_toe.value if barrier.center_from_toe else (crown[0][0] + crown[-1][0]) / 2
        half = (crown[-1][0] - crown[0][0]) / 2
        loads.append(
            strip("DC", "Barrier", middle - half, 2 * half, barrier.weight.value, lever=barrier.height.value / 2)
        )
    return Structure(
        top,
        face,
        soils.retained,
        soils.foundation,
        [Family("global", 0, width, tuple(point for point in outline.concrete if point[1] <= 0))],
        fills=[("retained", soils.retained, over_toe)],
        solids=[Body.solid("concrete", weight, outline.concrete)],
        loads=loads,
        back=outline.behind[0][0],
    )
