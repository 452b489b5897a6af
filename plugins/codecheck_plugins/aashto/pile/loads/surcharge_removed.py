"""Article 3.4.1: rechecks the pile without each surcharge, and without groundwater.

A load above the top anchor can reduce the forces below it, and the wall must not depend on a load that may be absent.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated, TypeVar

from codecheck.mechanics.embedded_beam import Statics
from codecheck.plugin import (
    FT,
    KIP,
    KIP_FT,
    STRENGTH,
    Check,
    ChecksNamed,
    NotApplicable,
    NotCovered,
    Parameters,
    Recheck,
    Stratum,
    Traffic,
    Unit,
    Value,
    WaterTable,
    check,
    consulted,
    greatest,
    quantity,
    solved,
)
from codecheck.walls.soldier_pile.anchors import Anchor
from codecheck.walls.soldier_pile.loads import StripLoad
from codecheck_plugins.aashto.absent_loads import live_loads, strip_halves, worst_without, worst_without_groundwater
from codecheck_plugins.aashto.pile.loads.load_cases import SURCHARGE_NEVER_RELIEVES
from codecheck_plugins.aashto.pile.members.statics import LoadCase, exposed_moment_in
from codecheck_plugins.aashto.pile.stress_states import STATE

_Effect = TypeVar("_Effect")


@dataclass(frozen=True)
class GreaterEffects:
    """Each effect that is greater in another load case, or None. `moment` is below the excavation line."""

    embedment: Value | None
    moment: Value | None
    shear: Value | None


def effects_in(cases: Iterable[LoadCase], effect: Callable[[LoadCase], _Effect]) -> Iterator[_Effect]:
    """Skips a case that no longer pushes the toe toward the excavation."""
    for case in cases:
        with suppress(NotCovered):
            yield effect(case)


def if_greater(symbol: str, unit: Unit, loaded: float, others: Iterable[float]) -> Value | None:
    worst = max(others, default=loaded)
    if worst <= loaded + 1e-6 * abs(loaded):
        return None
    return solved(symbol, worst, unit, "with less live load, the minimum dead surcharge, or another pressure diagram")


def governing(effect: Value, hidden: Value | None) -> Value:
    return greatest(effect, hidden) if hidden else effect


@quantity("3.4.1", "Effects that are greater in another load case", limit_states=STRENGTH, per=STATE)
def surcharge_relief(pile_statics: Statics, load_cases: list[LoadCase]) -> GreaterEffects:
    level, others = load_cases[0].pile.height, list(effects_in(load_cases, lambda case: case.statics))

    def greater(symbol: str, unit: Unit, effect: Callable[[Statics], float]) -> Value | None:
        return if_greater(symbol, unit, effect(pile_statics), map(effect, others))

    return GreaterEffects(
        greater("D_0′", FT, lambda each: each.beam.length - level),
        greater("M_b′", KIP_FT, lambda each: each.bending.maximum_moment(level, each.beam.length).size),
        greater("V′", KIP, lambda each: each.beam.maximum_shear().size),
    )


@quantity("3.4.1", "Design moment above the excavation line", limit_states=STRENGTH, per=STATE)
def exposed_design_moment(exposed_moment: Value, load_cases: list[LoadCase] | None, pile_earth: Parameters) -> Value:
    moments = effects_in(load_cases or [], lambda case: exposed_moment_in(case, pile_earth))
    return governing(exposed_moment, if_greater("M′", KIP_FT, exposed_moment.value, moments))


@check("3.4.1", "Deflection with the live load removed or partial", resistance=False)
def without_live_load(
    recheck: Annotated[Recheck, ChecksNamed("pile_deflection")],
    traffic: Traffic | None,
    strip_loads: tuple[StripLoad, ...],
    anchors: tuple[Anchor, ...],
    strata: tuple[Stratum, ...],
) -> Check:
    """Only deflection is rechecked, since the strength checks already use the governing load case."""
    consulted("anchors", "strata")
    if not anchors and not strata:
        raise NotApplicable(SURCHARGE_NEVER_RELIEVES)
    return worst_without(recheck, live_loads(traffic, strip_loads), partial=strip_halves(strip_loads))


@check("3.4.1", "The wall with no groundwater", resistance=False)
def without_groundwater(
    recheck: Annotated[Recheck, ChecksNamed("pile_*", "lagging_*", "anchor_tendon", "anchor_pullout")],
    water_table: WaterTable | None,
    traffic: Traffic | None,
    strip_loads: tuple[StripLoad, ...],
) -> Check:
    """Water on both sides of the wall makes the retained soil buoyant, and so reduces the load."""
    return worst_without_groundwater(recheck, water_table, live_loads(traffic, strip_loads))
