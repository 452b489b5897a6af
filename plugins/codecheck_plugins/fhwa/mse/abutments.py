"""GEC 11, Section 6.1: a wall under a bridge abutment."""

from codecheck.plugin import (
    FT,
    KIP_PER_FT,
    STRENGTH,
    Check,
    Each,
    NotApplicable,
    Parameters,
    Value,
    check,
    quantity,
    solved,
)
from codecheck.walls.mse.abutment import Abutment, SpreadAbutment
from codecheck_plugins.aashto.mse.internal.layers import PlacedLayer
from codecheck_plugins.names import GEC11_MANUAL, INTERNAL


@quantity("6.1.1 and 6.1.2", "Height above the wall from which k_r and F* vary", "h_a", FT, source=GEC11_MANUAL)
def abutment_cover(abutment: Abutment | None) -> Value:
    """Figures 6-2 and 6-4 measure the depth from the roadway, whether the abutment is on a footing or on piles."""
    if abutment is None:
        raise NotApplicable("The wall carries no abutment.")
    return abutment.fill_height


@check(
    "6.1.1", "Minimum depth of the top layer below the footing", resistance=False, parts=INTERNAL, source=GEC11_MANUAL
)
def footing_clearance(spread_abutment: SpreadAbutment, layer: Each[PlacedLayer], mse_abutment: Parameters) -> Check:
    return Check(demand=mse_abutment.top_layer_clearance, capacity=layer[0].depth)


@check(
    "6.1.1",
    "Every connection designed for the top layer's load",
    limit_states=STRENGTH,
    parts=INTERNAL,
    source=GEC11_MANUAL,
)
def connections_under_abutment(
    spread_abutment: SpreadAbutment, connection_load: Each[Value], connection_resistance: Each[Value | None]
) -> Check:
    resistances = [each for each in connection_resistance if each]
    if not resistances:
        raise NotApplicable("The file gives no strength for the connections.")
    weakest = solved("T_Rc,min", min(map(float, resistances)), KIP_PER_FT, "minimum over the layers")
    return Check(demand=connection_load[0], capacity=weakest)
