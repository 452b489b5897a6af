"""GEC 11, Section 6.1.1: the details of a wall under a spread footing abutment."""

from codecheck.plugin import KIP_PER_FT, STRENGTH, Check, Each, NotApplicable, Parameters, Value, check, solved
from codecheck.walls.mse.abutment import SpreadAbutment
from codecheck_plugins.aashto.mse.layers import Level
from codecheck_plugins.names import GEC11_MANUAL, INTERNAL


@check(
    "6.1.1", "Minimum depth of the top layer below the footing", resistance=False, parts=INTERNAL, source=GEC11_MANUAL
)
def footing_clearance(spread_abutment: SpreadAbutment, layer: Each[Level], mse_abutment: Parameters) -> Check:
    return Check(demand=mse_abutment.top_layer_clearance, capacity=layer[0].depth)


@check("6.1.1", "Every connection for the top layer's load", limit_states=STRENGTH, parts=INTERNAL, source=GEC11_MANUAL)
def connections_under_abutment(
    spread_abutment: SpreadAbutment, connection_load: Each[Value], connection_resistance: Each[Value | None]
) -> Check:
    resistances = [each for each in connection_resistance if each]
    if not resistances:
        raise NotApplicable("The file gives no strength for the connections.")
    weakest = solved("T_Rc,min", min(map(float, resistances)), KIP_PER_FT, "least over the layers")
    return Check(demand=connection_load[0], capacity=weakest)
