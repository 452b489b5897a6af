"""Reverse flexure of a toe or heel, which the bars on the footing's other face resist."""

from dataclasses import replace

from codecheck.plugin import (
    KIP_FT_PER_FT,
    ULTIMATE,
    Check,
    NotApplicable,
    Parameters,
    Value,
    at_most,
    check,
    quantity,
    required,
    solved,
    step,
)
from codecheck.walls.concrete_cantilever.materials import MainBars
from codecheck.walls.concrete_cantilever.members import Footing
from codecheck.walls.concrete_cantilever.spans import Loading
from codecheck_plugins.aashto.concrete.flexure import compression_block, factor_for, moment_at_crushing
from codecheck_plugins.aashto.concrete.members import Member, for_members
from codecheck_plugins.names import STRUCTURAL


def _far_bars(bars: MainBars | None, other_member: Value | None, reason: str) -> MainBars:
    if bars is None and other_member is None:
        # The member's own moment stops its checks if this face cracks.
        raise NotApplicable("The footing is L-shaped and has no bars on this face, which must remain uncracked.")
    return required(bars, reason)


@quantity("11.6.4", "Toe: bars on its top face")
def toe_far_bars(footing: Footing, heel_length: Value | None) -> MainBars:
    return _far_bars(footing.heel_bars, heel_length, "They are also the top bars of the toe.")


@quantity("11.6.4", "Heel: bars on its bottom face")
def heel_far_bars(footing: Footing, toe_length: Value | None) -> MainBars:
    return _far_bars(footing.toe_bars, toe_length, "They are also the bottom bars of the heel.")


@for_members("toe", "heel")
@quantity("3.4.1", "maximum reverse moment", "M_u", KIP_FT_PER_FT, limit_states=ULTIMATE)
def reverse_moment(loading: Loading) -> Value:
    moment = -loading.least_moment()
    if at_most(moment, 0):
        raise NotApplicable("The member has no reverse moment.")
    return solved("M_u", moment, KIP_FT_PER_FT, "maximum along the member, from the factored loads")


@for_members("toe", "heel")
@check("5.6.3.2", "reverse flexure", limit_states=ULTIMATE, parts=STRUCTURAL)
def reverse_flexure(
    reverse_moment: Value, member: Member, far_bars: MainBars, concrete_flexure: Parameters, limit_state: str
) -> Check:
    section = replace(member, bars=far_bars).section()
    block = compression_block(section, concrete_flexure)
    resistance = factor_for(section, block, concrete_flexure, limit_state) * moment_at_crushing(section, block)
    return Check(demand=reverse_moment, capacity=step("M_r", resistance, KIP_FT_PER_FT))
