"""Article 11.10.6.2.1: the vertical stress that loads a layer."""

from collections.abc import Sequence
from dataclasses import dataclass

from codecheck.plugin import (
    ASD,
    CONSTRUCTION,
    EXTREME,
    FT,
    KIP_PER_FT,
    KSF,
    ULTIMATE,
    NotApplicable,
    Parameters,
    Unstable,
    Value,
    cos,
    greatest,
    quantity,
    sin,
    step,
    total,
)
from codecheck.walls.mse.reinforcement import Reinforcement
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.mse.backslope import Slope
from codecheck_plugins.aashto.mse.concentrated import Patch
from codecheck_plugins.aashto.mse.lateral import COHERENT_GRAVITY
from codecheck_plugins.aashto.mse.layers import Level
from codecheck_plugins.aashto.mse.surcharges import Blanket

LOADED = ULTIMATE | ASD


def factored(factor: Value | None, load: Value) -> Value:
    return factor * load if factor else load


@dataclass(frozen=True)
class Factors:
    """Load factors inside the wall. None leaves a load unfactored."""

    fill: Value | None = None
    traffic: Value | None = None
    dead: Value | None = None
    live: Value | None = None

    def on(self, load: str) -> Value | None:
        return {"EV": self.fill, "LS": self.live}.get(load, self.dead)


@dataclass(frozen=True)
class RigidBlock:
    """The reinforced mass above a level, pushed by the soil behind it: the Coherent Gravity Method."""

    width: Value
    coefficient: Value
    retained_weight: Value
    rise: Value | None
    angle: Value | None
    slope_weight: Value | None
    slope_arm: Value | None
    traffic_behind: Value | None


@dataclass(frozen=True)
class Loading:
    """Everything that bears on the layers in one limit state, unfactored."""

    slope: Value | None
    traffic: Value | None
    blankets: Sequence[Blanket]
    patches: Sequence[Patch]
    block: RigidBlock | None = None

    def stress(self, depth: Value, overburden: Value, factors: Factors, live: bool) -> Value:
        """At a depth where the reinforced fill itself weighs `overburden`."""
        soil = overburden + self.slope if self.slope and not self.block else overburden
        uniform = [(factors.fill, soil), *((factors.on(each.load), each.pressure) for each in self.blankets)]
        if live and self.traffic:
            uniform.append((factors.traffic, self.traffic))
        terms = [factored(*each) for each in uniform]
        if self.block:
            terms = [self._on_effective_width(self.block, depth, uniform, factors, live)]
        for each in self.patches:
            if each.vertical and (live or not each.live):
                terms.append(factored(factors.on(each.load), step("Δσ_v", each.stress(depth), KSF, each.name)))
        return total(terms)

    def _on_effective_width(
        self, block: RigidBlock, depth: Value, uniform: list[tuple[Value | None, Value]], factors: Factors, live: bool
    ) -> Value:
        """The eccentricity comes from unfactored loads, and the factors go on the weights."""
        width = block.width
        height = step("h_z", depth + block.rise, FT) if block.rise else depth
        pressures = [(factors.on(each.load), each.behind or each.pressure) for each in self.blankets]
        if live and block.traffic_behind:
            pressures.append((factors.traffic, block.traffic_behind))
        soil = step("F_1z", 0.5 * block.coefficient * block.retained_weight * height**2, KIP_PER_FT)
        thrusts = [(factors.fill, soil, height / 3)]
        thrusts += [
            (each, step("F_2z", block.coefficient * q * height, KIP_PER_FT), height / 2) for each, q in pressures
        ]
        weights = [(factor, pressure * width) for factor, pressure in uniform]
        moment = total(thrust * arm for _, thrust, arm in thrusts)
        if block.angle and block.slope_weight and block.slope_arm:
            drags = [(factor, thrust * sin(block.angle)) for factor, thrust, _ in thrusts]
            weights += [(factors.fill, block.slope_weight), *drags]
            moment = moment * cos(block.angle) - total(drag for _, drag in drags) * width / 2
            moment -= block.slope_weight * (block.slope_arm - width / 2)
        weight = step("ΣV_z", total(each for _, each in weights), KIP_PER_FT)
        if weight <= 0:
            return uniform[0][1]
        offset = step("e_z", greatest(moment / weight, 0), FT)
        if offset >= width / 2:
            raise Unstable("The resultant at this level falls outside the reinforced zone, so the wall overturns.")
        return total(factored(*each) for each in weights) / (width - 2 * offset)


@quantity("11.10.6.2.1", "Load factors for the layers", limit_states=LOADED)
def internal_factors(load_factor: Parameters, mse_extreme: Parameters, limit_state: str) -> Factors:
    if limit_state in ASD:
        return Factors()
    if limit_state in EXTREME and mse_extreme.choice("static_load") == "extreme":
        permanent, traffic = load_factor.mse_extreme, load_factor.mse_extreme_traffic
        return Factors(permanent, traffic, permanent, traffic)
    return Factors(load_factor.mse_fill, load_factor.mse_traffic, load_factor.mse_surcharge, load_factor.traffic)


@quantity("11.10.6.2.1", "The backslope as a uniform depth of soil", "S_eq", FT)
def slope_surcharge_depth(backslope_shape: Slope, height: Value, mse_surcharge: Parameters) -> Value:
    return backslope_shape.rise(0.5 * mse_surcharge.width_ratio * height)


@quantity("11.10.6.2.1", "The mass above each layer, as a rigid block", standing="unverified")
def rigid_block(
    internal_method: str,
    soils: Soils,
    base_width: Value,
    active_coefficient: Value,
    backslope_shape: Slope | None,
    thrust_angle: Value | None,
    traffic_pressure: Value | None,
) -> RigidBlock:
    if internal_method != COHERENT_GRAVITY:
        raise NotApplicable("The Simplified Method is used.")
    retained, rise, weight, arm = soils.retained.unit_weight, None, None, None
    if backslope_shape:
        wedge = backslope_shape.wedge(base_width)
        rise = step("h_s", backslope_shape.rise(base_width), FT)
        weight, arm = step("V_2", retained * wedge.area, KIP_PER_FT), wedge.distance
    return RigidBlock(base_width, active_coefficient, retained, rise, thrust_angle, weight, arm, traffic_pressure)


@quantity("11.10.6.2.1", "Loads that bear on the layers", limit_states=LOADED)
def layer_loading(
    soils: Soils,
    slope_surcharge_depth: Value | None,
    fill_traffic_pressure: Value | None,
    blanket_loads: Sequence[Blanket],
    patch_loads: Sequence[Patch],
    rigid_block: RigidBlock | None,
    reinforcement: Reinforcement,
    limit_state: str,
    abutment_patch: Patch | None = None,
) -> Loading:
    """A load that begins behind the reinforced zone acts on the wall from outside only."""
    slope = slope_surcharge_depth and step("σ_2", soils.retained.unit_weight * slope_surcharge_depth, KSF)
    blankets = [each for each in blanket_loads if each.width_on(reinforcement.length)]
    patches = [each for each in (*patch_loads, abutment_patch) if each and each.front < reinforcement.length]
    return Loading(
        slope, None if limit_state in CONSTRUCTION else fill_traffic_pressure, blankets, patches, rigid_block
    )


@quantity("11.10.6.2.1", "Vertical stress of the fill", "σ_v", KSF, per="layer")
def overburden(layer: Level, soils: Soils) -> Value:
    return soils.reinforced.unit_weight * layer.depth
