"""Sections between the ends of a member: where its bars may stop, and where a collision finds the stem weakest."""

from collections.abc import Callable
from dataclasses import dataclass

from codecheck.mechanics.search import root
from codecheck.plugin import (
    COLLISION,
    FT,
    IN,
    KIP_FT_PER_FT,
    KIP_PER_FT,
    ULTIMATE,
    Check,
    NotApplicable,
    Parameters,
    Value,
    check,
    constant,
    greatest,
    least,
    quantity,
    solved,
    step,
    unrecorded,
)
from codecheck.walls.concrete_cantilever.spans import Capacity, Loading
from codecheck_plugins.aashto.concrete.development import Development
from codecheck_plugins.aashto.concrete.flexure import compression_block, factor_for, moment_at_crushing
from codecheck_plugins.aashto.concrete.members import LONG_MEMBERS, Member, for_each_member, for_members
from codecheck_plugins.aashto.concrete.shear import STATICS, factored_shear, lever_arm
from codecheck_plugins.aashto.concrete.shear_factors import ShearMethod
from codecheck_plugins.names import STRUCTURAL

_STATIONS = 8
_COLLISION_STATIONS = 20


@dataclass(frozen=True)
class Resistances:
    """A loaded member's factored resistances at any distance from its fixed end."""

    member: Member
    loading: Loading
    method: ShearMethod
    flexure: Parameters
    limit_state: str
    bond: Development

    def moment(self, at: Value, halved: bool = False) -> Value:
        section = self.member.section(at, halved)
        block = compression_block(section, self.flexure)
        return factor_for(section, block, self.flexure, self.limit_state) * moment_at_crushing(section, block)

    def shear(self, at: Value, force: Value) -> Value:
        section = self.member.section(at)
        depth = step("d_v", lever_arm(section, compression_block(section, self.flexure), self.method.shear), IN)
        # The bars carry a collision on into the barrier, so they do not end at the top of the stem.
        developed = self.bond.developed_fraction(at, lapped_at_tip=self.limit_state in COLLISION)
        factors = self.method.factors(section, depth, force, self.loading.moment(at), developed)
        return factored_shear(section, depth, factors, self.method)

    def __call__(self, distance: float) -> Capacity:
        at = constant(distance, FT)
        force = constant(self.loading.greatest_shear(at), KIP_PER_FT)
        with unrecorded():
            return Capacity(self.moment(at).value, self.shear(at, force).value)


@for_each_member
@quantity("11.6.4", "resistances along the member", limit_states=ULTIMATE)
def resistances(
    member: Member,
    loading: Loading,
    shear_method: ShearMethod,
    concrete_flexure: Parameters,
    limit_state: str,
    bond: Development,
) -> Resistances:
    return Resistances(member, loading, shear_method, concrete_flexure, limit_state, bond)


@for_members(*LONG_MEMBERS)
@quantity("5.10.8.1.2a", "cutoff of alternate bars")
def cutoff(member: Member) -> Value:
    """It needs no load, so a member without a cutoff has no cutoff check to fail when its loads cannot be found."""
    if member.stop is None:
        raise NotApplicable("All the bars run to the end of the member.")
    return member.stop


@for_members(*LONG_MEMBERS)
@quantity("5.10.8.1.2a", "theoretical cutoff point", "y_t", FT, limit_states=ULTIMATE)
def theoretical_cutoff(cutoff: Value, member: Member, resistances: Resistances) -> Value:
    def excess(distance: float) -> float:
        at = constant(distance, FT)
        return resistances.loading.greatest_moment(at) - resistances.moment(at, halved=True).value

    with unrecorded():
        distance = _highest_zero(excess, member.length.value)
    return solved("y_t", distance, FT, "last point where Mu equals Mr of the continuing bars")


def _highest_zero(excess: Callable[[float], float], top: float) -> float:
    for index in range(_STATIONS, -1, -1):
        height = top * index / _STATIONS
        if excess(height) > 0:
            return top if index == _STATIONS else root(excess, height, height + top / _STATIONS, 1e-6)
    return 0.0


@for_members(*LONG_MEMBERS)
@check(
    "5.10.8.1.2a", "extension of the bars that are cut off", limit_states=ULTIMATE, parts=STRUCTURAL, resistance=False
)
def bar_cutoff(theoretical_cutoff: Value, member: Member, bond: Development, concrete_development: Parameters) -> Check:
    """The bars extend past the theoretical cutoff point, and are fully developed beyond the support."""
    depth = member.section(theoretical_cutoff).depth
    beyond = step("l_e", greatest(depth, concrete_development.extension * member.bars.size), IN)
    needed = step("y_min", greatest(theoretical_cutoff + beyond, bond.straight()), FT)
    return Check(demand=needed, capacity=member.stop or member.length)


@for_members(*LONG_MEMBERS)
@check(
    "5.10.8.1.2a",
    "development of the continuing bars",
    limit_states=ULTIMATE,
    parts=STRUCTURAL,
    resistance=False,
    standing="unverified",
)
def continuing_bars(theoretical_cutoff: Value, member: Member, bond: Development, resistances: Resistances) -> Check:
    """They must be developed beyond the theoretical cutoff point, where they alone carry the moment."""
    at = theoretical_cutoff
    moment = solved("M_u", max(resistances.loading.greatest_moment(at), 0), KIP_FT_PER_FT, STATICS, at)
    used = step("λ_er", least(moment / step("M_r", resistances.moment(at, halved=True), KIP_FT_PER_FT), 1))
    needed = bond.hooked(used) if member.bars.hooked else bond.straight(used)
    return Check(demand=needed, capacity=step("l_a", greatest(bond.beyond(at), 0), IN))


def _weakest(member: Member, use: Callable[[Value], float]) -> Value:
    """A collision hardly lessens toward the top of the stem, while its thickness does."""
    heights = [member.length.value * index / _COLLISION_STATIONS for index in range(_COLLISION_STATIONS + 1)]
    with unrecorded():
        height = max(heights, key=lambda each: use(constant(each, FT)))
    if height == heights[0]:
        raise NotApplicable("The stem is most loaded at its base.")
    return solved("y", height, FT, f"the most loaded of {_COLLISION_STATIONS} levels above the base")


@check("5.6.3.2", "Stem: flexure above its base", limit_states=COLLISION, parts=STRUCTURAL)
def stem_upper_flexure(stem_resistances: Resistances) -> Check:
    loading, resistance = stem_resistances.loading, stem_resistances.moment
    at = _weakest(stem_resistances.member, lambda y: loading.moment(y).value / resistance(y).value)
    return Check(step("M_u", loading.moment(at), KIP_FT_PER_FT), step("M_r", resistance(at), KIP_FT_PER_FT))


@check("5.7.3.3", "Stem: shear above its base", limit_states=COLLISION, parts=STRUCTURAL)
def stem_upper_shear(stem_resistances: Resistances) -> Check:
    loading, resistance = stem_resistances.loading, stem_resistances.shear
    at = _weakest(stem_resistances.member, lambda y: loading.shear(y).value / resistance(y, loading.shear(y)).value)
    force = step("V_u", loading.shear(at), KIP_PER_FT)
    return Check(demand=force, capacity=step("V_r", resistance(at, force), KIP_PER_FT))
