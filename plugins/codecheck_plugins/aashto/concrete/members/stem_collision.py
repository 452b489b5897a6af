"""Sections above the base of a tapered stem, which can govern under vehicle impact."""

from collections.abc import Callable

from codecheck.plugin import (
    COLLISION,
    FT,
    KIP_FT_PER_FT,
    KIP_PER_FT,
    Check,
    NotApplicable,
    Value,
    check,
    constant,
    solved,
    step,
    unrecorded,
)
from codecheck_plugins.aashto.reinforced_concrete.member import Member
from codecheck_plugins.aashto.reinforced_concrete.resistances import Resistances
from codecheck_plugins.names import STRUCTURAL

_COLLISION_STATIONS = 20


def _governing_height(member: Member, use: Callable[[Value], float]) -> Value:
    """The effect of an impact decreases more slowly with height than the thickness of a tapered stem."""
    heights = [member.length.value * index / _COLLISION_STATIONS for index in range(_COLLISION_STATIONS + 1)]
    with unrecorded():
        height = max(heights, key=lambda each: use(constant(each, FT)))
    if height == heights[0]:
        raise NotApplicable("The base of the stem governs.")
    return solved("y", height, FT, f"the governing one of {_COLLISION_STATIONS} levels above the base")


@check("5.6.3.2", "Stem: flexure above its base", limit_states=COLLISION, parts=STRUCTURAL)
def stem_upper_flexure(stem_resistances: Resistances) -> Check:
    loading, resistance = stem_resistances.loading, stem_resistances.moment
    at = _governing_height(stem_resistances.member, lambda y: loading.moment(y).value / resistance(y).value)
    return Check(step("M_u", loading.moment(at), KIP_FT_PER_FT), step("M_r", resistance(at), KIP_FT_PER_FT))


@check("5.7.3.3", "Stem: shear above its base", limit_states=COLLISION, parts=STRUCTURAL)
def stem_upper_shear(stem_resistances: Resistances) -> Check:
    loading, resistance = stem_resistances.loading, stem_resistances.shear
    at = _governing_height(
        stem_resistances.member, lambda y: loading.shear(y).value / resistance(y, loading.shear(y)).value
    )
    force = step("V_u", loading.shear(at), KIP_PER_FT)
    return Check(demand=force, capacity=step("V_r", resistance(at, force), KIP_PER_FT))
