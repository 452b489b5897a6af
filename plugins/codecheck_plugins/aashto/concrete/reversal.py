"""A toe or heel that bends against its main bars, and so leans on those of the footing's other face."""

from dataclasses import replace

from codecheck.plugin import (
    KIP_FT_PER_FT,
    ULTIMATE,
    Check,
    NotApplicable,
    Parameters,
    Value,
    check,
    quantity,
    required,
    solved,
    step,
)
from codecheck.rounding import at_most
from codecheck.walls.concrete_cantilever.materials import MainBars
from codecheck.walls.concrete_cantilever.members import Footing
from codecheck.walls.concrete_cantilever.spans import Loading
from codecheck_plugins.aashto.concrete.flexure import compression_block, factor_for, moment_at_crushing
from codecheck_plugins.aashto.concrete.members import Member, for_members
from codecheck_plugins.names import STRUCTURAL


@quantity("Section 5", "Toe: bars on its top face")
def toe_far_bars(footing: Footing) -> MainBars:
    return required(footing.heel_bars, "They are the top bars of the toe too.")


@quantity("Section 5", "Heel: bars on its bottom face")
def heel_far_bars(footing: Footing) -> MainBars:
    return required(footing.toe_bars, "They are the bottom bars of the heel too.")


@for_members("toe", "heel")
@quantity("3.4.1", "greatest moment the other way", "M_u", KIP_FT_PER_FT, limit_states=ULTIMATE)
def reverse_moment(loading: Loading) -> Value:
    moment = -loading.least_moment()
    if at_most(moment, 0):
        raise NotApplicable("The member bends one way only.")
    return solved("M_u", moment, KIP_FT_PER_FT, "greatest along the member, from the factored loads")


@for_members("toe", "heel")
@check("5.6.3.2", "flexure the other way", limit_states=ULTIMATE, parts=STRUCTURAL)
def reverse_flexure(
    reverse_moment: Value, member: Member, far_bars: MainBars, concrete_flexure: Parameters, limit_state: str
) -> Check:
    section = replace(member, bars=far_bars).section()
    block = compression_block(section, concrete_flexure)
    resistance = factor_for(section, block, concrete_flexure, limit_state) * moment_at_crushing(section, block)
    return Check(demand=reverse_moment, capacity=step("M_r", resistance, KIP_FT_PER_FT))
