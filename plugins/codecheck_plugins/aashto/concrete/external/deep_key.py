"""A deep shear key, which mobilizes passive pressure to its tip only by moving the soil above that level."""

from collections.abc import Sequence
from dataclasses import dataclass

from codecheck.plugin import (
    ASD,
    FT,
    KIP_FT_PER_FT,
    KIP_PER_FT,
    NUMBER,
    SEISMIC,
    ULTIMATE,
    Combination,
    Credit,
    Force,
    NotApplicable,
    Value,
    at_most,
    constant,
    greatest,
    least,
    quantity,
    step,
    take_credit,
    total,
)
from codecheck.walls.concrete_cantilever.analysis import WaterLevels
from codecheck.walls.concrete_cantilever.members import Footing
from codecheck.walls.concrete_cantilever.soils import Soils
from codecheck_plugins.aashto.concrete.external.passive_zone import PassiveZone
from codecheck_plugins.aashto.concrete.loads.planes import Thrust
from codecheck_plugins.aashto.concrete.loads.water import head_over, saturated
from codecheck_plugins.aashto.earth_pressure.coefficients import WATER, rankine_active
from codecheck_plugins.aashto.footing.combinations import factored

DEEP_KEY = Credit(
    "deep_key",
    "Passive resistance over the full depth of a deep shear key",
    without="the earth pressure carried down to the tip of the key",
)


@dataclass(frozen=True)
class KeyBlock:
    """The soil in front of the key. `soil_factor` allows for a foundation soil that is weaker than the backfill."""

    depth: Value
    weight: Value
    effective_weight: Value
    soil_factor: Value

    def growth(self, height: Value, uniform: bool = False) -> Value:
        """The fractional increase in a lateral force when its plane is extended down to the tip of the key."""
        return self.depth / height if uniform else ((height + self.depth) / height) ** 2 - 1


@quantity("10.6.3.4", "Soil that slides with a deep key", standing="project")
def soil_block(footing: Footing, passive_zone: PassiveZone, soils: Soils, water_levels: WaterLevels | None) -> KeyBlock:
    key = footing.key
    if key is None or at_most(key.depth, footing.thickness):
        raise NotApplicable("The footing has no key deeper than its own thickness.")
    if take_credit(DEEP_KEY, "The key is deeper than the footing is thick, and the earth pressure stops at the base."):
        raise NotApplicable("The earth pressure is taken down to the base of the footing.")
    soil, area = soils.foundation, greatest(key.center_from_toe - key.width / 2, 0) * key.depth
    weight = effective = step("W_k", soil.unit_weight * area, KIP_PER_FT)
    if water_levels and water_levels.behind > -key.depth:
        effective = step("W′_k", (saturated(soil) - WATER) * area, KIP_PER_FT)
    ratio = rankine_active(soil.friction_angle) / rankine_active(soils.retained.friction_angle)
    return KeyBlock(key.depth, weight, effective, step("r_k", greatest(ratio, 1), NUMBER))


@quantity("10.6.3.4", "Weight of the soil in front of a deep key", "W_s", KIP_PER_FT, standing="project")
def weight_below_base(soil_block: KeyBlock) -> Value:
    return soil_block.effective_weight


@quantity(
    "10.6.3.4",
    "Lateral forces between the base and the tip of a deep key",
    limit_states=ULTIMATE | ASD,
    adds_to="external_forces",
    standing="project",
)
def soil_block_forces(
    soil_block: KeyBlock,
    thrusts: Sequence[Thrust],
    water_levels: WaterLevels | None,
    limit_state: str,
    horizontal_coefficient: Value | None = None,
) -> list[Force]:
    """They add to sliding. Their moment about the base is stabilizing, and is neglected."""
    sizes = []
    for thrust in thrusts:
        gain = thrust.horizontal * soil_block.growth(thrust.height, thrust.uniform)
        sizes.append((thrust.name, thrust.load, gain if thrust.load == "WA" else soil_block.soil_factor * gain))
    if water_levels and (front := head_over(None, water_levels.front)):
        sizes.append(("Water in front", "WA", -0.5 * WATER * front**2 * soil_block.growth(front)))
    if horizontal_coefficient and limit_state in SEISMIC:
        sizes.append(("Inertia", "EQ", horizontal_coefficient * soil_block.weight))
    return [
        Force(f"{name}, below the base", load, "horizontal", step(f"ΔH_{number}", size, KIP_PER_FT), constant(0, FT))
        for number, (name, load, size) in enumerate(sizes, start=1)
    ]


@quantity(
    "10.6.3.4",
    "Overturning moment from the passive force on a deep key",
    "M_k",
    KIP_FT_PER_FT,
    limit_states=ULTIMATE | ASD,
    standing="project",
)
def moment_below_base(
    soil_block: KeyBlock,
    external_forces: Sequence[Force],
    base_friction: Value,
    base_width: Value,
    passive_zone: PassiveZone,
    passive_force: Value,
    soils: Soils,
    combination: Combination,
) -> Value:
    """Passive pressure carries what the base cannot. Where its centroid is below the base, it overturns the wall."""
    permanent = (each for each in external_forces if not each.transient)
    vertical = step("ΣV", total(size for size, _ in factored(permanent, combination, "vertical")), KIP_PER_FT)
    lateral = step("ΣH", total(size for size, _ in factored(external_forces, combination, "horizontal")), KIP_PER_FT)
    on_base = base_friction * (vertical + soil_block.effective_weight)
    if clay := soils.foundation.undrained_strength:
        on_base = least(on_base, clay * base_width)
    mobilized = step("R_k", least(greatest(lateral - on_base, 0), passive_force), KIP_PER_FT, "passive force needed")
    top, bottom = passive_zone.top, passive_zone.bottom
    centroid = 2 * (bottom**3 - top**3) / (3 * (bottom**2 - top**2))
    return mobilized * step("z_k", greatest(centroid - (bottom - soil_block.depth), 0), FT, "below the base")
