"""Pressure, shear, moment and deflection along the pile, side by side."""

from markupsafe import Markup

from codecheck.drawing.plot import Panel, Series, plot
from codecheck.mechanics.beam import ElasticCurve
from codecheck.mechanics.embedded_beam import Statics
from codecheck.mechanics.piecewise import Piecewise
from codecheck.result import Result
from codecheck.units import IN, KIP, KIP_FT, KSF, System, Unit
from codecheck.walls.soldier_pile.analysis import PressureDiagram
from codecheck_reports.exhibits import value_of

_POINTS = 80


def pressures_behind(result: Result, suffix: str) -> list[PressureDiagram]:
    """The pressures that load the pile at the strength limit state."""
    sources = result.by_id[f"loaded_pile/strength{suffix}"].upstream
    return [item for each in sources for item in each.items if isinstance(item, PressureDiagram)]


def draw_diagrams(result: Result, suffix: str, system: System) -> Markup:
    statics: Statics = value_of(result, f"pile_statics/strength{suffix}")
    beam, tip = statics.beam, statics.beam.length
    height = value_of(result, f"loaded_pile/strength{suffix}").height
    behind = Piecewise.total(each.pressure for each in pressures_behind(result, suffix)).between(0, tip)
    passive: Piecewise = value_of(result, f"passive_diagram/strength{suffix}").between(0, tip)
    evenly = (tip * index / _POINTS for index in range(_POINTS))
    depths = sorted({*beam.stations, *statics.bending.stations, height, *evenly})
    shears = [(depth, beam.shear(depth, below=below)) for depth in depths for below in (False, True)]
    panels = [
        _panel("Pressure", KSF, height, behind.points(), (passive * -1).points()),
        _panel("Shear", KIP, height, shears),
        _panel("Moment", KIP_FT, height, [(depth, statics.bending.moment(depth)) for depth in depths]),
    ]
    curve: ElasticCurve | None = value_of(result, f"elastic_curve/service{suffix}")
    if curve:
        along = sorted({*curve.supports, *(curve.supports[-1] * index / _POINTS for index in range(_POINTS))})
        panels.append(_panel("Deflection", IN, height, [(depth, curve.at(depth)) for depth in along]))
    return plot("Depth", panels, system, height=300)


def _panel(title: str, unit: Unit, height: float, *curves: list[tuple[float, float]]) -> Panel:
    values = [0.0, *(value for curve in curves for _, value in curve)]
    excavation = Series("Excavation line", [(height, min(values)), (height, max(values))], "dashed")
    return Panel(title, unit, [*(Series("", curve, shade=True) for curve in curves), excavation])
