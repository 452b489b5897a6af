"""Article 5.6.3.2: reverse flexure, which the bars on the opposite face of the member resist."""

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
    solved,
    step,
)
from codecheck.walls.reinforced_concrete import MainBars
from codecheck_plugins.aashto.reinforced_concrete.flexure import compression_block, factor_by_strain, nominal_resistance
from codecheck_plugins.aashto.reinforced_concrete.loading import Loading
from codecheck_plugins.aashto.reinforced_concrete.member import Member
from codecheck_plugins.names import STRUCTURAL


@quantity("3.4.1", "Maximum reverse moment", "M_u", KIP_FT_PER_FT, limit_states=ULTIMATE)
def reverse_moment(loading: Loading) -> Value:
    moment = -loading.least_moment()
    if at_most(moment, 0):
        raise NotApplicable("The member has no reverse moment.")
    return solved("M_u", moment, KIP_FT_PER_FT, "maximum along the member, from the factored loads")


@check("5.6.3.2", "Reverse flexure", limit_states=ULTIMATE, parts=STRUCTURAL)
def reverse_flexure(
    reverse_moment: Value, member: Member, far_bars: MainBars, concrete_flexure: Parameters, limit_state: str
) -> Check:
    section = replace(member, bars=far_bars).section()
    block = compression_block(section, concrete_flexure)
    resistance = factor_by_strain(section, block, concrete_flexure, limit_state) * nominal_resistance(section, block)
    return Check(demand=reverse_moment, capacity=step("M_r", resistance, KIP_FT_PER_FT))
