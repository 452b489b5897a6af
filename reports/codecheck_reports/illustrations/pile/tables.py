"""The pressures that load the pile, and the methods compared."""

import math
from collections.abc import Sequence

from markupsafe import Markup

from codecheck.drawing.tables import measures, table
from codecheck.formula.printing import format_number
from codecheck.mechanics.piecewise import Piecewise
from codecheck.result import Result
from codecheck.units import FT, KIP, KIP_FT, KIP_PER_FT, KSF, System, Unit, typeset
from codecheck.walls.soldier_pile.analysis import METHOD_NAMES, MethodOutcome
from codecheck.walls.soldier_pile.anchors import top_down
from codecheck.walls.soldier_pile.wall import SoldierPileWall
from codecheck_reports.exhibits import value_of
from codecheck_reports.illustrations.pile.diagrams import pressures_behind

_NONE = "–"


def _cell(value: float | None, unit: Unit, system: System) -> str:
    return _NONE if value is None else format_number(round(unit.convert(value, system), 9))


def pressure_table(result: Result, wall: SoldierPileWall, suffix: str, system: System) -> Markup:
    behind = pressures_behind(result, suffix)
    parts = {
        source.capitalize(): Piecewise.total(each.pressure for each in behind if each.source == source)
        for source in ("earth", "surcharge", "water")
        if any(each.source == source for each in behind)
    }
    parts["Passive × arching"] = value_of(result, f"passive_diagram/strength{suffix}")
    needed = value_of(result, f"embedment_for_equilibrium/strength{suffix}")
    height = value_of(result, f"loaded_pile/strength{suffix}").height
    tip = height + needed.value if needed else wall.height.value + wall.embedment.value
    named = {
        0.0: "Top",
        height: "Scour line",
        wall.height.value: "Excavation line",
        tip: "Depth for equilibrium" if needed else "Tip",
    }
    named |= {anchor.depth.value: f"Anchor {number}" for number, anchor in enumerate(top_down(wall.anchors), start=1)}
    named |= {each.depth.value: f"Stratum {number}" for number, each in enumerate(wall.strata, start=1)}
    curves = [*parts.values(), value_of(result, f"loaded_pile/strength{suffix}").load]
    rows = []
    for depth in sorted(each for each in {*named, *parts["Earth"].knots} if each <= tip):
        above, below = [curve.above(depth) for curve in curves], [curve.below(depth) for curve in curves]
        if 0 < depth < tip and not math.isclose(above[-1], below[-1], abs_tol=1e-9):
            name = named.get(depth, "Jump")
            rows += [(f"{name}, above", [depth, *above]), (f"{name}, below", [depth, *below])]
        else:
            rows.append((named.get(depth, ""), [depth, *(above if depth else below)]))
    return measures("Level", [("Depth", FT), *((name, KSF) for name in parts), ("Net load", KIP_PER_FT)], rows, system)


def method_table(outcomes: Sequence[MethodOutcome], wall: SoldierPileWall, system: System) -> Markup:
    anchors = top_down(wall.anchors)
    figures = [
        ("Embedment", FT),
        *((f"Anchor {number}", KIP) for number in range(1, len(anchors) + 1)),
        ("Maximum moment", KIP_FT),
        ("Maximum shear", KIP),
    ]

    def column(outcome: MethodOutcome) -> Sequence[float | None]:
        if outcome.statics is None:
            return [None] * len(figures)
        beam = outcome.statics.beam
        loads = (force / math.cos(row.inclination.value) for row, (_, force) in zip(anchors, beam.forces, strict=True))
        return [
            beam.length - wall.height.value - float(wall.scour_depth or 0),
            *loads,
            outcome.moment,
            beam.maximum_shear().size,
        ]

    used = wall.methods.anchor_loads
    headings = [METHOD_NAMES[each.method] + ("\nused here" if each.method == used else "") for each in outcomes]
    rows = (
        [f"{name} ({typeset(unit.label(system))})", *(_cell(value, unit, system) for value in values)]
        for (name, unit), *values in zip(figures, *map(column, outcomes), strict=True)
    )
    return table(["Result", *headings], rows)
