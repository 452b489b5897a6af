"""Coefficients that the file gives, beside those that its soils and slopes would give."""

from functools import partial

from codecheck.plugin import (
    Backslope,
    Check,
    Parameters,
    ToeSlope,
    check,
    consulted,
)
from codecheck.walls.soldier_pile.soils import PileStratum, Soils
from codecheck_plugins.aashto.earth_pressure.given_coefficients import (
    DRIVES,
    RESISTS,
    credit_coefficient,
    report_coefficients,
)
from codecheck_plugins.aashto.pile.ground.coefficients import computed_active, computed_passive
from codecheck_plugins.aashto.pile.ground.profile import DesignEmbedment, DesignHeight


@check("3.11.5.3, 3.11.5.4", "Given earth pressure coefficients")
def given_coefficients(
    soils: Soils,
    strata: tuple[PileStratum, ...],
    backslope: Backslope | None,
    near_toe_slope: ToeSlope | None,
    height: DesignHeight,
    embedment: DesignEmbedment,
    pile_earth: Parameters,
    credit: Parameters,
) -> Check:
    """A given coefficient stands in for the slopes too, so one that forgets them would hide their load."""
    consulted("backslope", "toe_slope")
    reasons: list[str] = []
    for soil in (soils.retained, soils.foundation, *(stratum.soil for stratum in strata)):
        reasons += credit_coefficient(
            soil, "active_coefficient", partial(computed_active, soil, backslope, height), DRIVES, credit
        )
        compute = partial(computed_passive, soil, near_toe_slope, embedment, pile_earth)
        reasons += credit_coefficient(soil, "passive_coefficient", compute, RESISTS, credit)
    report_coefficients(reasons)
