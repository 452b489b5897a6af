"""Earth pressure coefficients and the arching factor, for any soil of the wall."""

import math
from dataclasses import dataclass

from codecheck.mechanics.wedge import Backfill, active_wedge
from codecheck.plugin import (
    DEG,
    NUMBER,
    Backslope,
    Credit,
    MissingInput,
    NotCovered,
    Parameters,
    ToeSlope,
    Value,
    assume,
    constant,
    degrees,
    exceeds,
    greatest,
    least,
    note,
    path_of,
    quantity,
    set_aside,
    solved,
    step,
    take_credit,
)
from codecheck.walls.soldier_pile.members import Piles
from codecheck.walls.soldier_pile.soils import PileSoil, Soils
from codecheck_plugins.aashto.earth_pressure.backslope import crest_height, slope_angle
from codecheck_plugins.aashto.earth_pressure.coefficients import (
    coulomb_active,
    coulomb_passive,
    log_spiral_passive,
    rankine_active,
    rankine_passive,
)
from codecheck_plugins.aashto.earth_pressure.given_coefficients import RESISTS, is_more_favorable
from codecheck_plugins.aashto.pile.ground.profile import DesignEmbedment, DesignHeight, SoilProfile
from codecheck_plugins.aashto.pile.ground.toe_slope import NoPassiveWedge, sloping_passive
from codecheck_plugins.aashto.pile.stress_states import STATE, StressState

GIVEN_ARCHING = Credit("given_arching_factor", "Given arching factor", without="the computed arching factor")


def _wall_friction(soil: PileSoil) -> Value | None:
    return soil.wall_friction if soil.wall_friction > 0 else None


def active_coefficient_of(soil: PileSoil, state: StressState, backslope: Backslope | None, height: Value) -> Value:
    if state.clay_strength(soil):
        note("In a total stress analysis the coefficient is 1, and the undrained strength is a separate term.")
        return constant(1)
    if soil.active_coefficient:
        set_aside("backslope", "the active coefficient is given, and is assumed to allow for it.")
        return soil.active_coefficient
    return computed_active(soil, backslope, height)


def computed_active(soil: PileSoil, backslope: Backslope | None, height: Value) -> Value:
    friction = soil.friction_angle
    if backslope is None:
        return coulomb_active(friction, _wall_friction(soil)) if _wall_friction(soil) else rankine_active(friction)
    slope, crest = slope_angle(backslope), crest_height(backslope)
    if crest:
        top = height.value
        ground = ((0.0, top), (crest.value / math.tan(slope.value), top + crest.value))
        wedge = active_wedge(Backfill(ground, 1.0, friction.value), soil.wall_friction.value)
        method = f"trial wedges over the wall's height; the critical wedge is at {math.degrees(wedge.slip_angle):.1f}°"
        return solved("k_w", 2 * wedge.thrust / top**2, NUMBER, method, height, slope, crest, friction)
    if exceeds(slope, friction):
        reason = "The infinite backslope is steeper than this soil's friction angle. Or give the slope's height."
        raise MissingInput(path_of(soil, "active_coefficient"), reason=reason)
    return coulomb_active(friction, _wall_friction(soil), slope)


def passive_coefficient_of(
    soil: PileSoil, state: StressState, toe_slope: ToeSlope | None, embedment: Value, pile_earth: Parameters
) -> Value:
    if state.clay_strength(soil):
        if toe_slope:
            raise NotCovered("The undrained resistance of clay is covered only under level ground in front.")
        return constant(1)
    if soil.passive_coefficient:
        set_aside("toe_slope", "the passive coefficient is given, and is assumed to allow for it.")
        return soil.passive_coefficient
    return computed_passive(soil, toe_slope, embedment, pile_earth)


def computed_passive(soil: PileSoil, toe_slope: ToeSlope | None, embedment: Value, pile_earth: Parameters) -> Value:
    if toe_slope:
        return sloping_passive(soil, toe_slope, embedment, pile_earth)
    friction, wall_friction = soil.friction_angle, _wall_friction(soil)
    curved = wall_friction and wall_friction > pile_earth.plane_wedge_limit.value * friction.value + math.radians(0.005)
    if curved:
        most = pile_earth.log_spiral_limit
        if exceeds(soil.wall_friction, most.value * friction.value):
            assume(
                "For the passive coefficient, wall friction is limited to the range of the log spiral approximation."
            )
            wall_friction = step("δ_p", most * friction, DEG)
        return log_spiral_passive(friction, wall_friction, most)
    return (
        coulomb_passive(friction, wall_friction, pile_earth.plane_wedge_limit)
        if wall_friction
        else rankine_passive(friction)
    )


@dataclass(frozen=True)
class Arching:
    """The rule for the width of passive resistance, in pile widths. `given` is the wall file's own factor."""

    limit: Value
    per_degree: Value | None
    given: Value | None

    def computed(self, soil: PileSoil) -> Value:
        if self.per_degree is None:
            return self.limit
        arching_multiplier = self.per_degree * soil.friction_angle / degrees(1)
        # However weak the soil, it resists over the pile's own width.
        return least(arching_multiplier if arching_multiplier >= 1 else greatest(arching_multiplier, 1), self.limit)

    def factor(self, soil: PileSoil, state: StressState) -> Value:
        if state.clay_strength(soil):
            note("The resistance of undrained clay between the piles is added separately.")
            return constant(1)
        return self.given or self.computed(soil)


@quantity("3.11.5.6", "Limits on the arching factor")
def arching(
    piles: Piles,
    embedded_width: Value,
    soil_profile: SoilProfile,
    follows_bdp_conventions: bool,
    pile_earth: Parameters,
    credit: Parameters,
) -> Arching:
    limit = step("f_lim", least(pile_earth.most_arching, piles.spacing / embedded_width))
    given = piles.arching_factor and least(piles.arching_factor, limit)
    rule = Arching(limit, pile_earth.arching_per_degree if follows_bdp_conventions else None, given)
    if given and exceeds(given, credit.pile_arching_factor):
        computed = min((rule.computed(zone.soil) for zone in soil_profile.embedded), key=float)
        if is_more_favorable(given, computed, RESISTS, credit):
            reason = f"The arching factor is given as {given.value:.3g}; {computed.value:.3g} is calculated."
            take_credit(GIVEN_ARCHING, reason, instead={"piles.arching_factor": None})
    return rule


@quantity("3.11.5.3", "Active coefficient above the excavation line", "k_a", per=STATE)
def active_coefficient(
    soils: Soils, stress_state: StressState, backslope: Backslope | None, height: DesignHeight
) -> Value:
    return active_coefficient_of(soils.retained, stress_state, backslope, height)


@quantity("3.11.5.3", "Active coefficient below the excavation line", "k_af", per=STATE)
def foundation_active_coefficient(
    soils: Soils, stress_state: StressState, backslope: Backslope | None, height: DesignHeight
) -> Value:
    return active_coefficient_of(soils.foundation, stress_state, backslope, height)


@quantity("3.11.5.4", "Passive coefficient", "k_p", per=STATE)
def passive_coefficient(
    soils: Soils,
    stress_state: StressState,
    near_toe_slope: ToeSlope | None,
    embedment: DesignEmbedment,
    pile_earth: Parameters,
) -> Value:
    try:
        return passive_coefficient_of(soils.foundation, stress_state, near_toe_slope, embedment, pile_earth)
    except NoPassiveWedge:
        if soils.foundation.cohesion > 0:
            raise
        note("The toe slope is steeper than the soil's friction angle, so it gives no passive resistance.")
        return constant(0)


@quantity("3.11.5.6", "Arching factor on the passive width", "f_p", per=STATE)
def arching_factor(soils: Soils, stress_state: StressState, arching: Arching) -> Value:
    return arching.factor(soils.foundation, stress_state)
