"""Article 11.10.6.2.1: the vertical stress that loads a layer."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from codecheck.plugin import (
    CONSTRUCTION,
    FT,
    KSF,
    Parameters,
    Value,
    quantity,
    step,
    total,
)
from codecheck.walls.mse.reinforcement import Reinforcement
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.mse.backslope import Slope
from codecheck_plugins.aashto.mse.coherent_gravity import RigidBlock
from codecheck_plugins.aashto.mse.concentrated import Patch
from codecheck_plugins.aashto.mse.factors import LOADED, Factors, factored
from codecheck_plugins.aashto.mse.layers import Level
from codecheck_plugins.aashto.mse.surcharges import Blanket


@dataclass(frozen=True)
class Loading:
    """Everything that bears on the layers in one limit state, unfactored."""

    slope: Value | None
    traffic: Value | None
    blankets: Sequence[Blanket]
    patches: Sequence[Patch]
    block: RigidBlock | None = None

    def stress(self, depth: Value, overburden: Value, factors: Factors, live: bool) -> Value:
        """At a depth where the reinforced fill itself weighs `overburden`.

        `live` counts the uniform traffic. A concentrated live load always counts: it can pull on a layer without
        pressing on its anchorage.
        """
        soil = overburden + self.slope if self.slope and not self.block else overburden
        uniform = [(factors.fill, soil), *((factors.on(each.load), each.pressure) for each in self.blankets)]
        if live and self.traffic:
            uniform.append((factors.traffic, self.traffic))
        terms = [factored(*each) for each in uniform]
        if self.block:
            terms = [self.block.stress(depth, uniform, factors, live)]
        for each in self.patches:
            if each.vertical:
                terms.append(factored(factors.on(each.load), step("Δσ_v", each.stress(depth), KSF, each.name)))
        return total(terms)


@quantity("11.10.6.2.1", "The backslope as a uniform depth of soil", "S_eq", FT)
def slope_surcharge_depth(backslope_shape: Slope, height: Value, mse_surcharge: Parameters) -> Value:
    return backslope_shape.rise(0.5 * mse_surcharge.width_ratio * height)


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
    abutment_seismic_patch: Patch | None = None,
) -> Loading:
    """A load that begins behind the reinforced zone acts on the wall from outside only."""
    slope = slope_surcharge_depth and step("σ_2", soils.retained.unit_weight * slope_surcharge_depth, KSF)
    if abutment_patch and abutment_seismic_patch:
        abutment_patch = replace(abutment_patch, width=abutment_seismic_patch.width)
    blankets = [each for each in blanket_loads if each.width_on(reinforcement.length)]
    patches = [each for each in (*patch_loads, abutment_patch) if each and each.front < reinforcement.length]
    return Loading(
        slope, None if limit_state in CONSTRUCTION else fill_traffic_pressure, blankets, patches, rigid_block
    )


@quantity("11.10.6.2.1", "Vertical stress of the fill", "σ_v", KSF, per="layer")
def overburden(layer: Level, soils: Soils) -> Value:
    return soils.reinforced.unit_weight * layer.depth
