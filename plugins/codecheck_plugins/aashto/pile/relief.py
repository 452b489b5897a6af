"""Article 3.4.1: a surcharge must not help. One above the top anchor lightens the toe, the spans and the next row."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Annotated

from codecheck.engine.calculation import unrecorded
from codecheck.engine.recheck import Of, Recheck
from codecheck.mechanics.embedded_beam import EmbeddedBeam, Statics
from codecheck.mechanics.piecewise import Piecewise
from codecheck.model.loads import Traffic
from codecheck.model.soils import Stratum
from codecheck.plugin import (
    FT,
    KIP,
    KIP_FT,
    STRENGTH,
    Check,
    NotApplicable,
    Parameters,
    Value,
    check,
    consulted,
    greatest,
    quantity,
    solved,
)
from codecheck.units import Unit
from codecheck.walls.soldier_pile.analysis import PressureDiagram
from codecheck.walls.soldier_pile.anchors import Anchor
from codecheck.walls.soldier_pile.loads import StripLoad
from codecheck.walls.soldier_pile.members import Piles
from codecheck_plugins.aashto.absent_loads import live_loads, worst_without
from codecheck_plugins.aashto.pile.states import STATE
from codecheck_plugins.aashto.pile.statics import solved_under, tributary_moment

_CANNOT_HELP = "A surcharge cannot help a cantilever in uniform ground."


@dataclass(frozen=True)
class Relief:
    """Only those effects that grow under a lighter loading. `anchor_loads` are horizontal, by depth."""

    embedment: Value | None
    moment: Value | None
    shear: Value | None
    anchor_loads: dict[float, Value | None]


def _lightened(pressures: list[PressureDiagram], level: float) -> Iterator[list[Piecewise]]:
    """The higher a surcharge presses, the more it helps, so they are taken away from the highest down."""

    def lever(diagram: PressureDiagram) -> float:
        return diagram.pressure.integral(level, 2) / diagram.pressure.integral(level)

    surcharges = [each for each in pressures if each.lasting_share < 1 and each.pressure.integral(level) > 0]
    surcharges.sort(key=lever, reverse=True)
    steady = [each.pressure for each in pressures if each not in surcharges]
    for count in range(1, len(surcharges) + 1):
        least = (each.pressure * each.lasting_share for each in surcharges[:count] if each.lasting_share)
        yield [*steady, *least, *(each.pressure for each in surcharges[count:])]


def _moment(statics: Statics, pile_earth: Parameters) -> float:
    if statics.method == "tributary_area":
        with unrecorded():
            return tributary_moment(statics, pile_earth).value
    return statics.bending.greatest_moment(0, statics.beam.length).size


def _where_greater(symbol: str, unit: Unit, loaded: float, lightened: Iterable[float]) -> Value | None:
    worst = max(lightened, default=loaded)
    if worst <= loaded + 1e-6 * abs(loaded):
        return None
    return solved(symbol, worst, unit, "with live load left off, dead surcharge at its least, or another envelope")


@quantity("3.4.1", "Effects that a surcharge or the heaviest envelope hides", limit_states=STRENGTH, per=STATE)
def surcharge_relief(
    loaded_pile: EmbeddedBeam,
    pile_statics: Statics,
    driving_pressures: list[PressureDiagram],
    passive_diagram: Piecewise,
    piles: Piles,
    embedded_width: Value,
    embedment: Value,
    strata: tuple[Stratum, ...],
    other_loadings: list[list[PressureDiagram]] | None,
    pile_earth: Parameters,
) -> Relief:
    # On a cantilever it can only take the pivot down into weaker ground, which leaves less shear there.
    if not loaded_pile.anchors and not strata:
        raise NotApplicable(_CANNOT_HELP)
    level = loaded_pile.height
    loadings = list(_lightened(driving_pressures, level))
    for other in other_loadings or []:
        loadings += [[each.pressure for each in other], *_lightened(other, level)]
    cases = solved_under(loadings, loaded_pile, passive_diagram, piles, embedded_width, embedment)
    if not cases:
        raise NotApplicable("No surcharge can be taken away.")
    beam = pile_statics.beam
    return Relief(
        _where_greater("D_0′", FT, beam.length - level, (each.beam.length - level for each in cases)),
        _where_greater("M′", KIP_FT, _moment(pile_statics, pile_earth), (_moment(each, pile_earth) for each in cases)),
        _where_greater("V′", KIP, beam.greatest_shear().size, (each.beam.greatest_shear().size for each in cases)),
        {
            depth: _where_greater(f"T_h{row + 1}′", KIP, force, (each.beam.forces[row].force for each in cases))
            for row, (depth, force) in enumerate(beam.forces)
        },
    )


def with_relief(effect: Value, hidden: Value | None) -> Value:
    return greatest(effect, hidden) if hidden else effect


@check("3.4.1", "The wall with no live load", resistance=False)
def without_live_load(
    recheck: Annotated[Recheck, Of("pile_deflection", "pile_embedment")],
    traffic: Traffic | None,
    strip_loads: tuple[StripLoad, ...],
    anchors: tuple[Anchor, ...],
    strata: tuple[Stratum, ...],
) -> Check:
    consulted("anchors", "strata")
    if not anchors and not strata:
        raise NotApplicable(_CANNOT_HELP)
    return worst_without(recheck, live_loads(traffic, strip_loads))
