"""Article 11.10.11: the reinforcement of a stub abutment, checked by the clauses for the wall's own layers."""

from codecheck.plugin import (
    FT,
    KIP_PER_FT,
    SEISMIC,
    STRENGTH,
    Check,
    Each,
    NotApplicable,
    Parameters,
    Value,
    check,
    greatest,
    locations,
    quantity,
    required,
    step,
)
from codecheck.walls.mse.abutment import PileAbutment
from codecheck.walls.mse.loads import Pavement
from codecheck.walls.mse.products import Product
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer, TributaryZone, placed_layers
from codecheck_plugins.aashto.mse.internal.load_factors import LoadFactors, factored
from codecheck_plugins.aashto.mse.internal.reinforcement_load import middle_below_layer
from codecheck_plugins.aashto.mse.internal.subgraph import LAYER_DESIGN
from codecheck_plugins.aashto.mse.internal.vertical_stress import LayerLoads
from codecheck_plugins.aashto.mse.layout.spacing import widest_gap
from codecheck_plugins.aashto.mse.loads.uniform_surcharges import UniformSurcharge
from codecheck_plugins.names import INTERNAL

PER = "abutment_layer"
_STATES = STRENGTH | SEISMIC


@locations("Layers behind the abutment, counted from the top")
def abutment_layer(pile_abutment: PileAbutment, products: dict[str, Product]) -> dict[str, PlacedLayer]:
    layout = required(pile_abutment.reinforcement)
    return {f"layer-{each.number}": each for each in placed_layers(layout, products, pile_abutment.fill_height, None)}


@quantity("11.10.11", "Surcharges on the abutment's layers", limit_states=_STATES)
def abutment_layer_loading(
    pile_abutment: PileAbutment,
    bare_abutment: bool,
    abutment_traffic_pressure: Value | None,
    pavement_pressure: Value | None,
    pavement: Pavement | None,
) -> LayerLoads:
    paved = []
    if pavement and pavement_pressure:
        start = greatest(pavement.offset - pile_abutment.offset - pile_abutment.width, 0)
        paved.append(
            UniformSurcharge("Pavement", "DW", pavement_pressure, step("x_pv,a", start, FT, "behind the abutment"))
        )
    return LayerLoads(None, abutment_traffic_pressure, paved, ())


@quantity("11.10.6.3.1", "Width of the abutment's active zone, for steel", "L_a0", FT)
def abutment_inextensible_zone_width(pile_abutment: PileAbutment, active_zone: Parameters) -> Value:
    return active_zone.top_width * pile_abutment.fill_height


@quantity("11.10.6.2.1", "Depth at which the abutment layer's stress is taken", "z_σ", FT, per=PER, standing="project")
def abutment_stress_depth(abutment_layer: PlacedLayer, abutment_tributary_band: TributaryZone) -> Value:
    """With so few layers, the stress at each one could add up to less than the total earth force."""
    return middle_below_layer(abutment_layer, abutment_tributary_band)


@check("11.10.6.2.1", "Abutment: maximum vertical spacing", resistance=False, parts=INTERNAL)
def abutment_vertical_spacing(abutment_layer: Each[PlacedLayer], mse_spacing: Parameters) -> Check:
    """The abutment itself spans above the top layer and below the lowest."""
    if len(abutment_layer) == 1:
        raise NotApplicable("The abutment has one layer.")
    return Check(demand=widest_gap(abutment_layer), capacity=mse_spacing.greatest)


@quantity("11.10.11", "Abutment: maximum reinforcement load", "T_max", KIP_PER_FT, limit_states=_STATES, per=PER)
def abutment_reinforcement_load(
    abutment_horizontal_stress: Value,
    abutment_tributary_height: Value,
    pile_abutment: PileAbutment,
    internal_factors: LoadFactors,
) -> Value:
    """The superstructure's horizontal load is spread evenly over the height of the fill."""
    pull = factored(internal_factors.dead, pile_abutment.horizontal_load / pile_abutment.fill_height)
    return (abutment_horizontal_stress + pull) * abutment_tributary_height


@quantity("11.10.7.2", "Seismic load in the abutment's layer", "T_md", KIP_PER_FT, limit_states=SEISMIC, per=PER)
def abutment_transient_load(
    abutment_inertia_share: Value,
    abutment_active_zone_weight: Value,
    seismic_coefficient: Value,
    pile_abutment: PileAbutment,
    load_factor: Parameters,
) -> Value:
    inertia: Value = step("P_i", seismic_coefficient * abutment_active_zone_weight, KIP_PER_FT)
    if pile_abutment.seismic_load:
        inertia += pile_abutment.seismic_load
    return load_factor.earthquake * abutment_inertia_share * inertia


LAYER_RULES = LAYER_DESIGN.applied(
    "abutment",
    title="Abutment",
    limit_states=_STATES,
    inputs={
        "layer": "abutment_layer",
        "layer_loading": "abutment_layer_loading",
        "inextensible_zone_width": "abutment_inextensible_zone_width",
        "reinforcement_load": "abutment_reinforcement_load",
        "pullout_load": "abutment_reinforcement_load",
        "transient_load": "abutment_transient_load",
        "stress_depth": "abutment_stress_depth",
        # The fill behind an abutment is level and dry, and its layers are checked by the Simplified Method.
        "internal_method": None,
        "pullout_waiver": None,
        "abutment_cover": None,
        "backslope_shape": None,
        "mechanical_cover": None,
        "slope_overburden": None,
        "blanket_loads": None,
        "patch_loads": None,
        "heavy_facing_weight": None,
        "standing_water": None,
    },
)
