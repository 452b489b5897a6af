"""GEC 11: the stress on a layer is the mean of those at the edges of its band, and a collision loads two layers."""

from codecheck.plugin import COLLISION, KIP_PER_FT, KSF, NotApplicable, Parameters, Value, quantity, step
from codecheck.walls.mse.loads import Barrier
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.mse.factors import LOADED, Factors
from codecheck_plugins.aashto.mse.lateral import Profile
from codecheck_plugins.aashto.mse.layers import Band, Level
from codecheck_plugins.aashto.mse.vertical import Loading
from codecheck_plugins.names import GEC11

_IMPACT = "Example E6"


@quantity(
    "Example E4", "Horizontal stress: mean over the band", "σ_H", KSF, limit_states=LOADED, per="layer", source=GEC11
)
def horizontal_stress(
    layer: Level,
    tributary_band: Band,
    lateral_profile: Profile,
    soils: Soils,
    layer_loading: Loading,
    internal_factors: Factors,
) -> Value:
    def at(symbol: str, depth: Value) -> Value:
        vertical = layer_loading.stress(depth, soils.reinforced.unit_weight * depth, internal_factors, live=True)
        return step(symbol, lateral_profile.at(depth) * vertical, KSF)

    # A load with no width has no finite stress at the very top, so the layer's own depth stands in there.
    pointed = tributary_band.top <= 0 and any(each.bears_on_a_line for each in layer_loading.patches)
    return (at("σ_H,top", layer.depth if pointed else tributary_band.top) + at("σ_H,bot", tributary_band.bottom)) / 2


@quantity(
    "Example E4",
    "Horizontal stress for pullout, with traffic",
    "σ_H,po",
    KSF,
    limit_states=LOADED,
    per="layer",
    source=GEC11,
)
def pullout_stress(horizontal_stress: Value) -> Value:
    return horizontal_stress


def _impact(layer: Level, barrier: Barrier, mse_collision: Parameters, top_load: str) -> Value:
    if layer.number > 2 or barrier.offset >= layer.layout.length:
        raise NotApplicable("The collision does not reach this layer.")
    return mse_collision[top_load if layer.number == 1 else "second_layer"]


@quantity(
    _IMPACT,
    "Collision load in the layer",
    "T_CT",
    KIP_PER_FT,
    limit_states=COLLISION,
    per="layer",
    name="transient_load",
    source=GEC11,
)
def collision_load(layer: Level, barrier: Barrier, mse_collision: Parameters, load_factor: Parameters) -> Value:
    return load_factor.collision * _impact(layer, barrier, mse_collision, "top_layer_rupture")


@quantity(
    _IMPACT, "Collision load for pullout", "T_CT,po", KIP_PER_FT, limit_states=COLLISION, per="layer", source=GEC11
)
def collision_pullout_load(layer: Level, barrier: Barrier, mse_collision: Parameters, load_factor: Parameters) -> Value:
    return load_factor.collision * _impact(layer, barrier, mse_collision, "top_layer_pullout")
