"""Article 11.10.6.2.1: the vertical stress that loads a layer."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from codecheck.plugin import (
    CONSTRUCTION,
    FT,
    KSF,
    Parameters,
    Value,
    greatest,
    least,
    quantity,
    step,
    total,
)
from codecheck.walls.mse.reinforcement import Reinforcement
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.backslope import BackslopeShape
from codecheck_plugins.aashto.earth_pressure.coefficients import WATER
from codecheck_plugins.aashto.earth_pressure.water import WaterLevels
from codecheck_plugins.aashto.mse.internal.coherent_gravity import RigidBlock
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.aashto.mse.internal.load_factors import LAYER_STATES, LoadFactors, factored
from codecheck_plugins.aashto.mse.loads.concentrated_loads import LocalLoad
from codecheck_plugins.aashto.mse.loads.uniform_surcharges import UniformSurcharge
from codecheck_plugins.aashto.mse.loads.water import saturation_of


@dataclass(frozen=True)
class LayerLoads:
    """The unfactored surcharges and water on the layers in one limit state."""

    slope: Value | None
    traffic: Value | None
    surcharges: Sequence[UniformSurcharge]
    local_loads: Sequence[LocalLoad]
    block: RigidBlock | None = None
    water: WaterLevels | None = None
    saturation: Value | None = None  # the unit weight that the fill gains under water

    def stress(self, depth: Value, overburden: Value, factors: LoadFactors, live: bool) -> Value:
        """The effective vertical stress at a depth where the moist reinforced fill itself weighs `overburden`.

        `live` counts the uniform traffic. A concentrated live load always counts: it can load a layer without
        adding overburden in the resistant zone.
        """
        soil = overburden + self.slope if self.slope and not self.block else overburden
        submerged = self.water and self.water.submerged(depth)
        if submerged and self.saturation:
            soil += self.saturation * submerged
        uniform = [(factors.fill, soil), *((factors.on(each.load), each.pressure) for each in self.surcharges)]
        if live and self.traffic:
            uniform.append((factors.traffic, self.traffic))
        if submerged:
            # As in external stability, the total weight takes the factor on EV, and the pore pressure takes none.
            uniform.append((None, -step("u", least(WATER * submerged, soil), KSF, "pore pressure")))
        terms = [factored(*each) for each in uniform]
        if self.block:
            terms = [self.block.stress(depth, uniform, factors, live)]
        for each in self.local_loads:
            if each.vertical:
                terms.append(factored(factors.on(each.load), step("Δσ_v", each.stress(depth), KSF, each.name)))
        return total(terms)


@quantity("11.10.6.2.1", "Equivalent uniform surcharge height of the backslope", "S_eq", FT)
def slope_surcharge_depth(
    backslope_shape: BackslopeShape, reinforcement: Reinforcement, height: Value, mse_surcharge: Parameters
) -> Value:
    """Figure 11.10.6.2.1-2: S = ½ L tan β. Reinforcement that is shorter than the minimum does not reduce it."""
    return backslope_shape.rise(0.5 * greatest(reinforcement.effective_length, mse_surcharge.width_ratio * height))


@quantity("11.10.6.2.1", "Surcharges on the layers", limit_states=LAYER_STATES)
def layer_loading(
    soils: Soils,
    slope_surcharge_depth: Value | None,
    fill_traffic_pressure: Value | None,
    blanket_loads: Sequence[UniformSurcharge],
    patch_loads: Sequence[LocalLoad],
    rigid_block: RigidBlock | None,
    reinforcement: Reinforcement,
    standing_water: WaterLevels | None,
    limit_state: str,
    slope_unit_weight: Value | None = None,
    abutment_patch: LocalLoad | None = None,
    abutment_seismic_patch: LocalLoad | None = None,
    abutment_load_on_active_zone: LocalLoad | None = None,
) -> LayerLoads:
    """A load that begins behind the reinforced zone affects only external stability."""
    slope = slope_surcharge_depth and step(
        "σ_2", (slope_unit_weight or soils.retained.unit_weight) * slope_surcharge_depth, KSF
    )
    if abutment_patch and abutment_seismic_patch:
        abutment_patch = replace(abutment_patch, width=abutment_seismic_patch.width)
    length = reinforcement.effective_length
    surcharges = [each for each in blanket_loads if each.width_on(length)]
    loads = (*patch_loads, abutment_patch, abutment_load_on_active_zone)
    local_loads = [each for each in loads if each and each.front < length]
    traffic = None if limit_state in CONSTRUCTION else fill_traffic_pressure
    saturation = saturation_of(soils.reinforced) if standing_water else None
    return LayerLoads(slope, traffic, surcharges, local_loads, rigid_block, standing_water, saturation)


@quantity("11.10.6.2.1", "Vertical stress of the fill", "σ_v", KSF, per="layer")
def overburden(layer: PlacedLayer, soils: Soils) -> Value:
    return soils.reinforced.unit_weight * layer.depth
