"""Article 11.10.6.2.1: the Coherent Gravity Method, in which the mass above each layer bears on its effective width."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from codecheck.plugin import (
    FT,
    KIP_PER_FT,
    NotApplicable,
    NotCovered,
    Unstable,
    Value,
    cos,
    greatest,
    quantity,
    sin,
    step,
    total,
)
from codecheck.walls.mse.abutment import Abutment
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.backslope import BackslopeShape
from codecheck_plugins.aashto.earth_pressure.vertical_plane.soil import existing_coefficient
from codecheck_plugins.aashto.earth_pressure.water import WaterLevels, buoyant_weight
from codecheck_plugins.aashto.mse.external.concentrated_forces import RetainedSoil, vertical_load_forces
from codecheck_plugins.aashto.mse.internal.lateral_stress import COHERENT_GRAVITY
from codecheck_plugins.aashto.mse.internal.load_factors import LAYER_STATES, LoadFactors, factored
from codecheck_plugins.aashto.mse.loads.concentrated_loads import LocalLoad
from codecheck_plugins.aashto.mse.loads.uniform_surcharges import UniformSurcharge


class _Thrust(NamedTuple):
    factor: Value | None
    size: Value
    arm: Value


@dataclass(frozen=True)
class RigidBlock:
    """The reinforced mass above a level. The surcharges add lateral load, whether or not they are on top of it."""

    width: Value
    coefficient: Value
    retained_weight: Value
    rise: Value | None
    angle: Value | None
    slope_weight: Value | None
    slope_arm: Value | None
    traffic_behind: Value | None
    surcharges: Sequence[UniformSurcharge]
    local_loads: Sequence[LocalLoad]
    water: WaterLevels | None
    buoyancy: Value | None  # the unit weight that the retained soil loses under water
    retained_soil: RetainedSoil

    def stress(
        self, depth: Value, uniform: list[tuple[Value | None, Value]], factors: LoadFactors, live: bool
    ) -> Value:
        """The eccentricity comes from unfactored loads, and the factors go on the weights."""
        width = self.width
        height = step("h_z", depth + self.rise, FT) if self.rise else depth
        thrusts = list(self._thrusts(height, factors, live))
        submerged = self.water and self.water.submerged(depth)
        if submerged and self.buoyancy:
            relief = step("ΔF_1z", -0.5 * self.coefficient * self.buoyancy * submerged**2, KIP_PER_FT)
            thrusts.append(_Thrust(factors.fill, relief, submerged / 3))
        weights = [(factor, pressure * width) for factor, pressure in uniform]
        moment = total(each.size * each.arm for each in thrusts)
        if self.angle and self.slope_weight and self.slope_arm:
            drags = [(each.factor, each.size * sin(self.angle)) for each in thrusts]
            weights += [(factors.fill, self.slope_weight), *drags]
            moment = moment * cos(self.angle) - total(drag for _, drag in drags) * width / 2
            moment -= self.slope_weight * (self.slope_arm - width / 2)
        moment = total([moment, *self._moments_of_local_loads(height)])
        if self.water and submerged:
            moment += self.water.unbalanced_moment(depth)
        weight = step("ΣV_z", total(each for _, each in weights), KIP_PER_FT)
        if weight <= 0:
            return uniform[0][1]
        offset = step("e_z", greatest(moment / weight, 0), FT)
        if offset >= width / 2:
            raise Unstable("The resultant at this level falls outside the reinforced zone, so the wall overturns.")
        return total(factored(*each) for each in weights) / (width - 2 * offset)

    def _thrusts(self, height: Value, factors: LoadFactors, live: bool) -> Iterator[_Thrust]:
        soil = step("F_1z", 0.5 * self.coefficient * self.retained_weight * height**2, KIP_PER_FT)
        yield _Thrust(factors.fill, soil, height / 3)
        pressures = [(factors.on(each.load), each.behind or each.pressure) for each in self.surcharges]
        if live and self.traffic_behind:
            pressures.append((factors.traffic, self.traffic_behind))
        for factor, pressure in pressures:
            yield _Thrust(factor, step("F_2z", self.coefficient * pressure * height, KIP_PER_FT), height / 2)

    def _moments_of_local_loads(self, height: Value) -> Iterator[Value]:
        """A horizontal load acts at the ground, wherever it stands, which is conservative."""
        for local_load in self.local_loads:
            if local_load.horizontal:
                yield local_load.horizontal * height
            if local_load.vertical and local_load.front + local_load.width > self.width and height > 0:
                forces = vertical_load_forces(local_load, self.coefficient, height, self.retained_soil)
                yield from (each.size * each.arm for each in forces if each.direction == "horizontal")


@quantity(
    "11.10.6.2.1", "The mass above each layer, as a rigid block", limit_states=LAYER_STATES, standing="unverified"
)
def rigid_block(
    internal_method: str,
    soils: Soils,
    base_width: Value,
    active_coefficient: Value | None,
    backslope_shape: BackslopeShape | None,
    thrust_angle: Value | None,
    traffic_pressure: Value | None,
    blanket_loads: Sequence[UniformSurcharge],
    patch_loads: Sequence[LocalLoad],
    abutment: Abutment | None,
    standing_water: WaterLevels | None,
) -> RigidBlock:
    if internal_method != COHERENT_GRAVITY:
        raise NotApplicable("The Simplified Method is used.")
    if abutment:
        raise NotCovered("The Coherent Gravity Method is not covered under an abutment; use the Simplified Method.")
    retained, rise, weight, arm = soils.retained.unit_weight, None, None, None
    if backslope_shape:
        wedge = backslope_shape.wedge(base_width)
        rise = step("h_s", backslope_shape.rise(base_width), FT)
        weight, arm = step("V_2", retained * wedge.area, KIP_PER_FT), wedge.distance
    buoyancy = retained - buoyant_weight(soils.retained) if standing_water else None
    return RigidBlock(
        base_width, existing_coefficient(active_coefficient), retained, rise, thrust_angle, weight, arm,
        traffic_pressure, blanket_loads, patch_loads, standing_water, buoyancy,
        RetainedSoil(base_width, soils.retained.friction_angle, backslope_shape, thrust_angle),
    )  # fmt: skip
