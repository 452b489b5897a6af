"""Article 11.9.4.1: the vertical load that an anchored pile brings to the ground."""

from codecheck.plugin import (
    KIP,
    PI,
    STRENGTH,
    Check,
    Combination,
    Manual,
    Parameters,
    Value,
    assume,
    check,
    quantity,
    step,
    total,
)
from codecheck.walls.soldier_pile.members import Lagging, Piles
from codecheck.walls.soldier_pile.soils import PileGeotechnical
from codecheck_plugins.aashto.pile.ground.profile import DesignEmbedment, DesignHeight
from codecheck_plugins.aashto.pile.loads.active_pressure import factor_on


@quantity("11.9.4.1", "Vertical load on the ground under one pile", "Q_u", KIP, limit_states=STRENGTH)
def pile_bearing_load(
    pile_axial_load: Value,
    piles: Piles,
    lagging: Lagging | None,
    height: DesignHeight,
    embedment: DesignEmbedment,
    pile_weight: Parameters,
    combination: Combination,
) -> Value:
    assume("The pile's vertical load leaves out any facing over the lagging. Its hole is taken as full of concrete.")
    weights = []
    if hole := piles.hole_diameter:
        weights.append(step("W_c", pile_weight.concrete * PI * hole**2 / 4 * (height + embedment), KIP))
    if lagging:
        weights.append(step("W_l", pile_weight.timber * lagging.thickness * piles.spacing * height, KIP))
    return pile_axial_load + factor_on("DC", combination) * total(weights) if weights else pile_axial_load


@check("11.9.4.1", "Axial bearing resistance of the pile", limit_states=STRENGTH)
def pile_bearing(pile_bearing_load: Value, geotechnical: PileGeotechnical) -> Check:
    if geotechnical.factored_axial_resistance is None:
        message = "Have the geotechnical designer confirm this load, or give geotechnical.factored_axial_resistance."
        raise Manual(message, step("Q_u", pile_bearing_load, KIP))
    return Check(demand=pile_bearing_load, capacity=geotechnical.factored_axial_resistance)
