"""Article 11.10.10.2: a vehicle striking the barrier."""

from codecheck.plugin import (
    COLLISION,
    FT,
    KIP_PER_FT,
    Check,
    Force,
    NotApplicable,
    Parameters,
    Value,
    check,
    condition,
    least,
    quantity,
    step,
)
from codecheck.walls.mse.loads import Barrier
from codecheck.walls.mse.reinforcement import Reinforcement
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.backslope import BackslopeShape
from codecheck_plugins.aashto.mse.external.concentrated_forces import RetainedSoil, horizontal_arm
from codecheck_plugins.aashto.mse.internal.layers import TributaryZone
from codecheck_plugins.aashto.mse.loads.concentrated_loads import horizontal_reach, share_of_triangle
from codecheck_plugins.names import INTERNAL


@condition(COLLISION, "11.10.10.2", "The wall carries a barrier")
def collision_applies(barrier: Barrier | None, collision_waiver: str | None = None) -> None:
    if barrier is None or collision_waiver:
        raise NotApplicable(collision_waiver or "The wall carries no barrier.")


@quantity("11.10.10.2", "Vehicle impact on the reinforced zone", limit_states=COLLISION, adds_to="external_forces")
def collision_force(
    barrier: Barrier,
    soils: Soils,
    thrust_height: Value,
    base_width: Value,
    backslope_shape: BackslopeShape | None,
    thrust_angle: Value | None,
    mse_collision: Parameters,
) -> Force:
    soil = RetainedSoil(base_width, soils.retained.friction_angle, backslope_shape, thrust_angle)
    arm = horizontal_arm(barrier.offset, barrier.width, soil, thrust_height)
    if arm is None:
        raise NotApplicable("The barrier stands behind the active wedge.")
    return Force("Collision", "CT", "horizontal", mse_collision.rupture_load, arm)


@quantity("11.10.10.2", "Depth over which the impact load is distributed", "l_1", FT, limit_states=COLLISION)
def collision_reach(barrier: Barrier, soils: Soils, reinforcement: Reinforcement) -> Value:
    if barrier.offset >= reinforcement.effective_length:
        raise NotApplicable("The barrier stands behind the reinforced zone.")
    return horizontal_reach(barrier.offset + barrier.width, soils.reinforced.friction_angle)


@quantity(
    "11.10.10.2",
    "The layer's share of the impact load",
    "k_CT",
    limit_states=COLLISION,
    per="layer",
    standing="unverified",
)
def collision_share(tributary_band: TributaryZone, collision_reach: Value) -> Value:
    if share := share_of_triangle(tributary_band.top, tributary_band.bottom, collision_reach):
        return share
    raise NotApplicable("The impact load does not reach this layer.")


@quantity(
    "11.10.10.2",
    "Impact load in the layer",
    "T_CT",
    KIP_PER_FT,
    limit_states=COLLISION,
    per="layer",
    name="transient_load",
)
def collision_load(collision_share: Value, mse_collision: Parameters, load_factor: Parameters) -> Value:
    return load_factor.collision * collision_share * mse_collision.rupture_load


@quantity("11.10.10.2", "Impact load for pullout", "T_CT,po", KIP_PER_FT, limit_states=COLLISION, per="layer")
def collision_pullout_load(collision_share: Value, mse_collision: Parameters, load_factor: Parameters) -> Value:
    return load_factor.collision * collision_share * mse_collision.pullout_load


@check(
    "11.10.10.2", "Pullout under vehicle impact", name="pullout", limit_states=COLLISION, per="layer", parts=INTERNAL
)
def collision_pullout(
    pullout_load: Value,
    collision_pullout_load: Value,
    unit_pullout_resistance: Value,
    anchorage_length: Value,
    active_length: Value,
    overburden: Value,
    pullout_overburden: Value,
    impact_overburden: Value | None = None,
) -> Check:
    """The full length resists pullout. In the active zone, only the reinforced fill counts as overburden.

    `impact_overburden` is the traffic surcharge that FHWA allows as overburden, averaged over the full length.
    """
    length = step("L_CT", anchorage_length + active_length * least(overburden / pullout_overburden, 1), FT)
    load = step("T_total", pullout_load + collision_pullout_load, KIP_PER_FT)
    resistance = unit_pullout_resistance * length
    if impact_overburden:
        resistance += (
            unit_pullout_resistance * impact_overburden / pullout_overburden * (anchorage_length + active_length)
        )
    return Check(demand=load, capacity=step("P_R", resistance, KIP_PER_FT))
