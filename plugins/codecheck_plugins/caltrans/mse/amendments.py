"""The MSE provisions that Caltrans amends. Its changes to factors and limits are in the ruleset."""

from itertools import pairwise

from codecheck.plugin import (
    FT,
    IN,
    YEAR,
    Check,
    Each,
    NotApplicable,
    Parameters,
    Requirement,
    Subgraph,
    Value,
    assume,
    at_least,
    called,
    check,
    greatest,
    quantity,
    step,
)
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.aashto.mse.internal.pullout_factors import untested_grid
from codecheck_plugins.aashto.mse.internal.subgraph import LAYER
from codecheck_plugins.aashto.mse.materials.corrosion import corroded, zinc_thickness_of
from codecheck_plugins.names import BDP, INTERNAL


@check("11.2.5.2", "Minimum reinforcement length", resistance=False, source=BDP, standing="agency")
def minimum_length(
    design_height: Value, mechanical_cover: Value | None, base_width: Value, mse_length: Parameters
) -> Check:
    """Under a backslope the height is the equivalent one of Figure 11.10.6.3.1-1."""
    height = step("H_1", design_height + mechanical_cover, FT) if mechanical_cover else design_height
    minimum = greatest(mse_length.height_ratio * height, mse_length.floor)
    return Check(demand=step("L_min", minimum, FT), capacity=base_width)


@check("11.2.5.3.8.1", "Minimum soil between layers", resistance=False, parts=INTERNAL, source=BDP, standing="agency")
def layer_separation(layer: Each[PlacedLayer], mse_spacing: Parameters) -> Check:
    gaps = [called("z_below", lower.depth) - upper.depth for upper, lower in pairwise(layer)]
    if not gaps:
        raise NotApplicable("The wall has one layer.")
    return Check(demand=mse_spacing.separation, capacity=step("S_v", min(gaps, key=float), FT, "the narrowest gap"))


@quantity("11.10.6.4.2a", "Service life of the zinc coating", "t_zinc", YEAR, per="layer", standing="agency")
def zinc_life(layer: PlacedLayer, corrosion: Parameters) -> Value:
    zinc = zinc_thickness_of(layer)
    if at_least(zinc, corrosion.standard_coat):
        return corrosion.zinc_life
    assume("California gives the life of the standard zinc coat only; a thinner coat is taken to last in proportion.")
    return corrosion.zinc_life * (zinc / corrosion.standard_coat)


@quantity(
    "11.2.5.3.8.4",
    "Diameter of the transverse wires after corrosion",
    "t",
    IN,
    per="layer",
    source=BDP,
    standing="agency",
)
def transverse_diameter(layer: PlacedLayer, steel_loss: Value) -> Value:
    return corroded("t", untested_grid(layer).transverse.size, steel_loss, "transverse wires")


STEEL_AMENDMENTS = Subgraph(
    "Caltrans steel reinforcement",
    rules=(zinc_life, transverse_diameter),
    inputs=(LAYER, Requirement("steel_loss", "The sacrificial thickness of each layer.", IN)),
)
FOR_ABUTMENTS = STEEL_AMENDMENTS.applied(
    "abutment", title="Abutment", inputs={"layer": "abutment_layer", "steel_loss": "abutment_steel_loss"}
)
