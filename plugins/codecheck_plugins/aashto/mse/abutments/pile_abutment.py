"""Article 11.10.11: the lateral loads that a stub abutment on piles puts on the wall."""

from collections.abc import Sequence

from codecheck.plugin import (
    KIP_PER_FT,
    SEISMIC,
    Credit,
    Force,
    NotApplicable,
    Value,
    assume,
    at_least,
    least,
    quantity,
    step,
    take_credit,
    total,
)
from codecheck.walls.mse.abutment import Abutment, PileAbutment
from codecheck.walls.mse.products import Geosynthetic, Product
from codecheck.walls.mse.reinforcement import Reinforcement
from codecheck.walls.mse.soils import Soils
from codecheck_plugins.aashto.mse.internal.load_factors import LAYER_STATES
from codecheck_plugins.aashto.mse.layout.length import lengths_of
from codecheck_plugins.aashto.mse.loads.concentrated_loads import LocalLoad
from codecheck_plugins.aashto.mse.loads.uniform_surcharges import AFTER_CONSTRUCTION

SHORT_ABUTMENT_LAYERS = Credit(
    "abutment_anchored_in_active_zone",
    "Lateral load of an abutment whose layers end in the wall's active zone, left off the wall's layers",
    without="that load applied to the wall's layers",
)


@quantity("11.10.11", "The abutment on piles")
def pile_abutment(abutment: Abutment | None) -> PileAbutment:
    if not isinstance(abutment, PileAbutment):
        raise NotApplicable("The wall carries no abutment on piles.")
    return abutment


@quantity("11.10.11", "Forces above the top of the wall", limit_states=AFTER_CONSTRUCTION, adds_to="external_forces")
def pile_abutment_forces(
    pile_abutment: PileAbutment,
    bare_abutment: bool,
    soils: Soils,
    height: Value,
    active_coefficient: Value,
    abutment_traffic_pressure: Value | None,
    pavement_pressure: Value | None,
) -> list[Force]:
    """Its reinforcement transfers the abutment's lateral loads to the wall. The piles' resistance is neglected."""
    fill = pile_abutment.fill_height
    soil = step("F_a", 0.5 * active_coefficient * soils.retained.unit_weight * fill**2, KIP_PER_FT)
    forces = [
        Force("Soil behind the abutment", "EH", "horizontal", soil, height + fill / 3),
        Force("Superstructure", "ES", "horizontal", pile_abutment.horizontal_load, height + fill),
    ]
    for name, load, pressure in (("Traffic", "LS", abutment_traffic_pressure), ("Pavement", "DW", pavement_pressure)):
        if pressure:
            thrust = step("F_qa", active_coefficient * pressure * fill, KIP_PER_FT, name.lower())
            forces.append(Force(f"{name} behind the abutment", load, "horizontal", thrust, height + fill / 2))
    return forces


@quantity("11.10.7.1", "Seismic load from the superstructure", limit_states=SEISMIC, adds_to="external_forces")
def pile_abutment_seismic_force(pile_abutment: PileAbutment, design_height: Value) -> Force:
    assume("The piles are taken to carry the inertia of the abutment, and of the bridge beyond abutment.seismic_load.")
    if pile_abutment.seismic_load is None:
        raise NotApplicable("No seismic load from the superstructure is given.")
    return Force("Superstructure in the earthquake", "EQ", "horizontal", pile_abutment.seismic_load, design_height)


@quantity("11.10.11", "Length of an abutment and its layers that lie on the wall's active zone", standing="project")
def abutment_length_on_active_zone(
    pile_abutment: PileAbutment,
    reinforcement: Reinforcement,
    products: dict[str, Product],
    height: Value,
    inextensible_zone_width: Value,
    extensible_zone_slope: Value,
) -> Value:
    """The method assumes that the abutment's layers carry its lateral load to the soil behind the active zone."""
    if pile_abutment.reinforcement is None:
        raise NotApplicable("The file gives no layers behind the abutment.")
    extensible = any(isinstance(products[each.product], Geosynthetic) for each in reinforcement.top_down)
    length = pile_abutment.width + least(*lengths_of(pile_abutment.reinforcement))
    if at_least(
        pile_abutment.offset + length, height * extensible_zone_slope if extensible else inextensible_zone_width
    ):
        raise NotApplicable("The abutment's layers extend beyond the wall's active zone.")
    if take_credit(SHORT_ABUTMENT_LAYERS, "The abutment's layers end within the wall's active zone."):
        raise NotApplicable("The abutment's lateral load is left off the wall's layers. This is tested as a credit.")
    return length


@quantity(
    "11.10.11",
    "Lateral load of the abutment on the wall's active zone",
    limit_states=LAYER_STATES & AFTER_CONSTRUCTION,
    standing="project",
)
def abutment_load_on_active_zone(
    abutment_length_on_active_zone: Value,
    pile_abutment: PileAbutment,
    pile_abutment_forces: Sequence[Force],
    pile_abutment_seismic_force: Force | None = None,
) -> LocalLoad:
    forces = filter(None, (*pile_abutment_forces, pile_abutment_seismic_force))
    load = step("P_H,a", total(each.size for each in forces), KIP_PER_FT)
    return LocalLoad("Abutment", "ES", pile_abutment.offset, abutment_length_on_active_zone, horizontal=load)
