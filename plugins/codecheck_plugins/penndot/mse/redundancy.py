"""D11.10.6.4.5P: redundancy, checked with one strip of a panel or one longitudinal wire of a mat broken."""

from dataclasses import replace

from codecheck.plugin import (
    KIP_PER_FT,
    STRENGTH,
    Check,
    MissingInput,
    NotApplicable,
    Parameters,
    Requirement,
    Subgraph,
    Value,
    at_least,
    check,
    constant,
    greatest,
    quantity,
    required,
    step,
    total,
)
from codecheck.walls.mse.facing import PrecastPanel
from codecheck.walls.mse.products import SteelGrid
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.earth_pressure.water import WaterLevels
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer, TributaryZone
from codecheck_plugins.aashto.mse.internal.load_factors import LoadFactors
from codecheck_plugins.aashto.mse.internal.reinforcement_load import counts_traffic, direct_loads
from codecheck_plugins.aashto.mse.internal.rupture import tension_factor
from codecheck_plugins.aashto.mse.internal.vertical_stress import LayerLoads
from codecheck_plugins.names import INTERNAL

ARTICLE = "D11.10.6.4.5P"


@quantity(
    ARTICLE, "Strips of a panel, or wires of a mat, that share the layer's load", "n", per="layer", standing="agency"
)
def redundant_members(layer: PlacedLayer, coverage_ratio: Value) -> Value:
    if at_least(coverage_ratio, 1):
        raise NotApplicable("The reinforcement is continuous.")
    if isinstance(layer.product, SteelGrid):
        return constant(layer.product.longitudinal.count)
    if layer.facing is None:
        raise MissingInput("facing")
    if not isinstance(layer.facing, PrecastPanel):
        raise NotApplicable("The strips do not hold discrete panels.")
    return required(layer.facing.width) / layer.horizontal_spacing


@quantity(
    ARTICLE, "Load for the redundancy check", "T_red", KIP_PER_FT, limit_states=STRENGTH, per="layer", standing="agency"
)
def redundancy_load(
    layer: PlacedLayer,
    lateral_coefficient: Value,
    overburden: Value,
    tributary_height: Value,
    tributary_band: TributaryZone,
    layer_loading: LayerLoads,
    soils: Soils,
    standing_water: WaterLevels | None,
    load_factor: Parameters,
    live: bool = True,
) -> Value:
    vertical = load_factor.redundancy_vertical * layer_loading.stress(layer.depth, overburden, LoadFactors(), live)
    direct = direct_loads(tributary_band, layer_loading, LoadFactors(), soils, standing_water)
    return load_factor.redundancy_horizontal * total([lateral_coefficient * vertical * tributary_height, *direct])


@quantity(ARTICLE, "Whether traffic counts in the load for pullout", standing="agency")
def traffic_in_pullout(mse_pullout: Parameters) -> bool:
    return counts_traffic(mse_pullout)


_LIVE_LOAD = Requirement("live", "Whether the live load surcharge is included")
redundancy_pullout_load = replace(
    Subgraph("redundancy load", [redundancy_load], [_LIVE_LOAD]).applied(inputs={"live": "traffic_in_pullout"})[0],
    key="redundancy_pullout_load",
    name="redundancy_pullout_load",
    title="Pullout load in the redundancy check",
    symbol="T_red,po",
)


@check(ARTICLE, "Rupture with one member broken", limit_states=STRENGTH, per="layer", parts=INTERNAL, standing="agency")
def redundancy_rupture(
    layer: PlacedLayer,
    redundancy_load: Value,
    redundant_members: Value,
    reinforcement_strength: Value,
    resistance_factor: Parameters,
    limit_state: str,
) -> Check:
    remaining = step("k_red", greatest(redundant_members - 1, 0) / redundant_members)
    resistance = tension_factor(layer, resistance_factor, limit_state) * remaining * reinforcement_strength
    return Check(demand=redundancy_load, capacity=step("T_R", resistance, KIP_PER_FT))


@check(ARTICLE, "Pullout with one member broken", limit_states=STRENGTH, per="layer", parts=INTERNAL, standing="agency")
def redundancy_pullout(
    layer: PlacedLayer,
    redundancy_pullout_load: Value,
    redundant_members: Value,
    unit_pullout_resistance: Value,
    anchorage_length: Value,
) -> Check:
    """A mat resists pullout over the spaces between its wires, and loses one space when an outer wire breaks."""
    widths = redundant_members - 1 if isinstance(layer.product, SteelGrid) else redundant_members
    remaining = step("k_red", greatest(widths - 1, 0) / widths)
    return Check(
        redundancy_pullout_load, step("P_R", remaining * unit_pullout_resistance * anchorage_length, KIP_PER_FT)
    )
