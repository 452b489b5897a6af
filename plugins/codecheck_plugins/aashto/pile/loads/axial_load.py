"""Article 11.9.4.1: the axial load in an anchored pile, from the anchors, its own weight and wall friction."""

from codecheck.mechanics.piecewise import Piecewise
from codecheck.plugin import (
    KIP,
    PCF,
    STRENGTH,
    Combination,
    Each,
    NotApplicable,
    Value,
    called,
    constant,
    greatest,
    quantity,
    required,
    solved,
    step,
    tan,
    total,
)
from codecheck.walls.soldier_pile.analysis import PressureDiagram
from codecheck.walls.soldier_pile.members import Piles, Section
from codecheck_plugins.aashto.pile.ground.layers import Layer
from codecheck_plugins.aashto.pile.loads.active_pressure import factor_on
from codecheck_plugins.aashto.pile.stress_states import STATE

_STEEL = constant(490, PCF)


@quantity("11.9.4.1", "Vertical component of wall friction", "P_δ", KIP, limit_states=STRENGTH, per=STATE)
def wall_drag(driving_pressures: list[PressureDiagram], retained_layers: list[Layer], piles: Piles) -> Value:
    wall_friction = [layer for layer in retained_layers if not layer.clay_strength and layer.soil.wall_friction > 0]
    if not wall_friction:
        raise NotApplicable("No friction acts on the wall.")
    soil = Piecewise.total(diagram.pressure for diagram in driving_pressures if diagram.source != "water")
    thrusts = (soil.area(layer.top, layer.bottom) * piles.spacing.value for layer in wall_friction)
    return total(
        solved(f"P_h{number}", thrust, KIP, "the lateral force of one soil on one pile") * tan(layer.soil.wall_friction)
        for number, (thrust, layer) in enumerate(zip(thrusts, wall_friction, strict=True), start=1)
    )


@quantity("11.9.4.1", "Axial load in the pile", "P_u", KIP, limit_states=STRENGTH)
def pile_axial_load(
    anchor_vertical_load: Each[Value],
    wall_drag: Each[Value | None],
    steel_section: Section,
    height: Value,
    embedment: Value,
    combination: Combination,
) -> Value:
    pull = step("P_T", total(called(f"T_v{row}", each) for row, each in enumerate(anchor_vertical_load, start=1)), KIP)
    weight = factor_on("DC", combination) * _STEEL * required(steel_section.area) * (height + embedment)
    load = pull + step("P_DC", weight, KIP)
    return load + greatest(*drags) if (drags := [each for each in wall_drag if each]) else load
