"""Article 5.10.8.1.2a: where alternate bars may be cut off, and development of the bars that continue."""

from collections.abc import Callable

from codecheck.mechanics.search import root
from codecheck.plugin import (
    FT,
    IN,
    KIP_FT_PER_FT,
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
from codecheck_plugins.aashto.reinforced_concrete.member import Member
from codecheck_plugins.aashto.reinforced_concrete.reinforcement.development import Development
from codecheck_plugins.aashto.reinforced_concrete.resistances import Resistances
from codecheck_plugins.aashto.reinforced_concrete.shear.resistance import BY_STATICS
from codecheck_plugins.names import STRUCTURAL

_STATIONS = 8


@quantity("5.10.8.1.2a", "Cutoff of alternate bars")
def cutoff(member: Member) -> Value:
    """It reads no load, so the cutoff checks do not apply to a member without a cutoff, even on an unstable wall."""
    if member.stop is None:
        raise NotApplicable("All the bars run to the end of the member.")
    return member.stop


@quantity("5.10.8.1.2a", "Theoretical cutoff point", "y_t", FT, limit_states=ULTIMATE)
def theoretical_cutoff(cutoff: Value, member: Member, resistances: Resistances) -> Value:
    def excess(distance: float) -> float:
        at = constant(distance, FT)
        return resistances.loading.greatest_moment(at) - resistances.moment(at, halved=True).value

    with unrecorded():
        distance = _last_root(excess, member.length.value)
    return solved("y_t", distance, FT, "last point where Mu equals Mr of the continuing bars")


def _last_root(excess: Callable[[float], float], top: float) -> float:
    for index in range(_STATIONS, -1, -1):
        height = top * index / _STATIONS
        if excess(height) > 0:
            return top if index == _STATIONS else root(excess, height, height + top / _STATIONS, 1e-6)
    return 0.0


@check(
    "5.10.8.1.2a", "Extension of the bars that are cut off", limit_states=ULTIMATE, parts=STRUCTURAL, resistance=False
)
def bar_cutoff(theoretical_cutoff: Value, member: Member, bond: Development, concrete_development: Parameters) -> Check:
    """The bars extend past the theoretical cutoff point, and are fully developed beyond the support."""
    depth = member.section(theoretical_cutoff).depth
    beyond = step("l_e", greatest(depth, concrete_development.extension * member.bars.size), IN)
    needed = step("y_min", greatest(theoretical_cutoff + beyond, bond.straight()), FT)
    return Check(demand=needed, capacity=member.stop or member.length)


@check(
    "5.10.8.1.2a",
    "Development of the continuing bars",
    limit_states=ULTIMATE,
    parts=STRUCTURAL,
    resistance=False,
    standing="unverified",
)
def continuing_bars(theoretical_cutoff: Value, member: Member, bond: Development, resistances: Resistances) -> Check:
    """They must be developed beyond the theoretical cutoff point, where they alone carry the moment."""
    at = theoretical_cutoff
    moment = solved("M_u", max(resistances.loading.greatest_moment(at), 0), KIP_FT_PER_FT, BY_STATICS, at)
    used = step("λ_er", least(moment / step("M_r", resistances.moment(at, halved=True), KIP_FT_PER_FT), 1))
    needed = bond.hooked(used) if member.bars.hooked else bond.straight(used)
    return Check(demand=needed, capacity=step("l_a", greatest(bond.beyond(at), 0), IN))
