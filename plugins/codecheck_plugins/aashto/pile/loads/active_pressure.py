"""Article 3.11.5.6: factored active and water pressures on a wall of discrete piles."""

from codecheck.mechanics.piecewise import Piecewise
from codecheck.plugin import (
    KSF,
    Combination,
    NotApplicable,
    NotCovered,
    Parameters,
    Value,
    WaterTable,
    assume,
    at_most,
    greatest,
    note,
    quantity,
    step,
)
from codecheck.walls.soldier_pile.analysis import PressureDiagram
from codecheck.walls.soldier_pile.anchors import Anchor
from codecheck_plugins.aashto.earth_pressure.coefficients import WATER
from codecheck_plugins.aashto.pile.ground.layers import Layer, effective_stress
from codecheck_plugins.aashto.pile.ground.profile import DesignHeight
from codecheck_plugins.aashto.pile.stress_states import STATE, STATIC

DRIVING = "driving_pressures"


def factor_on(load: str, combination: Combination, direction: str = "") -> Value:
    if factor := combination.factor(load, direction):
        return factor
    raise NotCovered(f"The load combination for soldier piles has no factor on {load}.")


def _active_at(layer: Layer, stress: Value, pile_earth: Parameters) -> Value:
    if layer.clay_strength:
        return greatest(stress - 2 * layer.clay_strength, pile_earth.least_clay_pressure * stress)
    return layer.active * stress


def active_along(layer: Layer, stress: Piecewise, pile_earth: Parameters) -> Piecewise:
    stress = stress.between(layer.top, layer.bottom)
    if layer.clay_strength:
        return stress.shifted(-2 * layer.clay_strength.value).at_least(stress * pile_earth.least_clay_pressure.value)
    if layer.soil.cohesion > 0:
        assume("Drained cohesion is neglected in the active pressure.")
    return stress * layer.active.value


def unfactored_active(layers: list[Layer], water_table: WaterTable | None, pile_earth: Parameters) -> Piecewise:
    """The active pressure along layers that start at the top of the wall."""
    stress = effective_stress(layers, water_table.depth if water_table else None)
    return Piecewise.total(active_along(layer, stress, pile_earth) for layer in layers)


@quantity("3.4.1", "Load factor on earth pressure", "γ_p", limit_states=STATIC)
def earth_load_factor(anchors: tuple[Anchor, ...], combination: Combination) -> Value:
    return factor_on("EH", combination, "apparent" if anchors else "")


@quantity("3.4.1", "Load factor on active pressure below the excavation line", limit_states=STATIC)
def embedded_load_factor(earth_load_factor: Value, follows_bdp_conventions: bool, combination: Combination) -> Value:
    return earth_load_factor if follows_bdp_conventions else factor_on("EH", combination)


@quantity("3.11.5.1", "Active pressure at the excavation line", "p_a", KSF, limit_states=STATIC, per=STATE)
def active_pressure(
    anchors: tuple[Anchor, ...],
    retained_layers: list[Layer],
    overburden: Value,
    height: DesignHeight,
    earth_load_factor: Value,
    pile_earth: Parameters,
    pile_clay: Parameters,
) -> Value:
    if anchors:
        raise NotApplicable("An anchored wall carries apparent pressure.")
    pressure = _active_at(retained_layers[-1], overburden, pile_earth)
    if retained_layers[-1].clay_strength:
        pressure = greatest(pressure, pile_clay.minimum_fluid_pressure * height)
    return earth_load_factor * pressure


@quantity("3.11.5.6", "Active pressure on the exposed wall", limit_states=STATIC, per=STATE, adds_to=DRIVING)
def active_diagram(
    retained_layers: list[Layer],
    active_pressure: Value,
    water_table: WaterTable | None,
    pile_earth: Parameters,
    pile_clay: Parameters,
) -> PressureDiagram:
    shape = unfactored_active(retained_layers, water_table, pile_earth)
    for layer in (each for each in retained_layers if each.clay_strength):
        fluid = pile_clay.minimum_fluid_pressure.value
        shape = shape.at_least(Piecewise.through(*((depth, fluid * depth) for depth in (layer.top, layer.bottom))))
    return PressureDiagram("earth", shape * (active_pressure.value / shape.above(retained_layers[-1].bottom)))


@quantity("3.11.5.6", "Active pressure below the excavation line", limit_states=STATIC, per=STATE, adds_to=DRIVING)
def embedded_active_diagram(
    embedded_soils: list[Layer],
    overburden: Value,
    water_table: WaterTable | None,
    embedded_load_factor: Value,
    pile_earth: Parameters,
) -> PressureDiagram:
    step("p_a1", embedded_load_factor * _active_at(embedded_soils[0], overburden, pile_earth), KSF, "at its top")
    stress = effective_stress(embedded_soils, water_table.depth if water_table else None, overburden.value)
    active = Piecewise.total(active_along(layer, stress, pile_earth) for layer in embedded_soils)
    return PressureDiagram("earth", active * embedded_load_factor.value)


@quantity("3.11.3", "Net water pressure", "u", KSF, limit_states=STATIC)
def water_pressure(water_table: WaterTable | None, front_water_depth: Value | None, combination: Combination) -> Value:
    if water_table is None or front_water_depth is None or at_most(front_water_depth, water_table.depth):
        raise NotApplicable("No water stands higher behind the wall than in front.")
    return factor_on("WA", combination) * WATER * (front_water_depth - water_table.depth)


@quantity("3.11.3", "Water pressure on the wall", limit_states=STATIC, adds_to=DRIVING)
def water_diagram(
    water_pressure: Value, water_table: WaterTable | None, front_water_depth: Value, search_depth: float
) -> PressureDiagram:
    assert water_table
    note("The net pressure increases down to the water level in front, and is constant below it.")
    level, net = front_water_depth.value, water_pressure.value
    still = Piecewise.through((water_table.depth.value, 0), (level, net), (max(level, search_depth), net))
    return PressureDiagram("water", still.between(0, search_depth))
