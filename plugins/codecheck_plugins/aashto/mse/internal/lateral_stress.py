"""Article 11.10.6.2.1: the ratio of horizontal to vertical stress in the reinforced fill."""

from dataclasses import dataclass

from codecheck.plugin import (
    NotCovered,
    Parameters,
    Value,
    assume,
    interpolate,
    quantity,
    step,
)
from codecheck.walls.mse.products import SteelGrid
from codecheck.walls.mse.soils import Soils
from codecheck.walls.mse.wall import Methods
from codecheck_plugins.aashto.earth_pressure.coefficients import at_rest, rankine_active
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer

COHERENT_GRAVITY = "coherent_gravity"


def by_depth(depth: Value, cover: Value | None, top: Value, deep: Value, constant_below: Value) -> Value:
    """Interpolates between `top` and `deep`, with depth measured from `cover` above the top of the wall."""
    if top is deep:
        return top
    return interpolate(depth + cover if cover else depth, (0, top), (constant_below, deep))


@dataclass(frozen=True)
class LateralStressProfile:
    """k_r as a function of depth. With `active`, `top` and `deep` are ratios k_r / k_a."""

    top: Value
    deep: Value
    constant_below: Value
    cover: Value | None = None
    active: Value | None = None

    def at(self, depth: Value) -> Value:
        ordinate = by_depth(depth, self.cover, self.top, self.deep, self.constant_below)
        return step("K", ordinate) * self.active if self.active else ordinate


@quantity("11.10.6.2.1", "Method for the maximum reinforcement load")
def internal_method(methods: Methods) -> str:
    if methods.internal_stability is None:
        assume("methods.internal_stability is not given, so the layers are checked by the Simplified Method.")
    return methods.internal_stability or "simplified"


@quantity("11.10.6.2.1", "Active coefficient of the reinforced fill", "k_a")
def fill_active_coefficient(soils: Soils) -> Value:
    return rankine_active(soils.reinforced.friction_angle)


def at_rest_profile(soils: Soils, active: Value, stress_ratio: Parameters, cover: Value | None) -> LateralStressProfile:
    return LateralStressProfile(
        step("k_0", at_rest(soils.reinforced.friction_angle)), active, stress_ratio.depth, cover
    )


@quantity("11.10.6.2.1", "Variation of the lateral stress coefficient with depth", per="layer")
def lateral_profile(
    layer: PlacedLayer,
    soils: Soils,
    fill_active_coefficient: Value,
    stress_ratio: Parameters,
    internal_method: str = "",
    abutment_cover: Value | None = None,
    mechanical_cover: Value | None = None,
) -> LateralStressProfile:
    if internal_method == COHERENT_GRAVITY:
        if layer.extensible:
            raise NotCovered("The Coherent Gravity Method is for steel reinforcement only.")
        return at_rest_profile(soils, fill_active_coefficient, stress_ratio, abutment_cover or mechanical_cover)
    if layer.extensible:
        top = deep = stress_ratio.geosynthetic
    else:
        top = stress_ratio.grid_top if isinstance(layer.product, SteelGrid) else stress_ratio.strip_top
        deep = stress_ratio.steel_deep
    return LateralStressProfile(top, deep, stress_ratio.depth, abutment_cover, fill_active_coefficient)


@quantity("11.10.6.2.1", "Lateral stress coefficient", "k_r", per="layer")
def lateral_coefficient(layer: PlacedLayer, lateral_profile: LateralStressProfile) -> Value:
    return lateral_profile.at(layer.depth)
