"""Article 3.11.6: factored pressures from strip loads, and from a backslope over clay."""

from codecheck.mechanics.piecewise import Piecewise
from codecheck.mechanics.strip_load import strip_profile
from codecheck.plugin import (
    KSF,
    Backslope,
    Combination,
    NotApplicable,
    NotCovered,
    Value,
    assume,
    note,
    quantity,
    solved,
    step,
)
from codecheck.walls.soldier_pile.analysis import PressureDiagram
from codecheck.walls.soldier_pile.anchors import Anchor, top_down
from codecheck.walls.soldier_pile.loads import StripLoad
from codecheck_plugins.aashto.earth_pressure.backslope import crest_height
from codecheck_plugins.aashto.pile.ground.layers import Layer
from codecheck_plugins.aashto.pile.loads.active_pressure import DRIVING, factor_on
from codecheck_plugins.aashto.pile.stress_states import STATE, STATIC


@quantity("3.11.6.2", "Boussinesq's solution for each strip load")
def strip_influences(strip_loads: tuple[StripLoad, ...], search_depth: float) -> list[Piecewise]:
    if not strip_loads:
        raise NotApplicable("The wall carries no strip loads.")
    return [
        strip_profile(each.from_.value, each.to.value, -each.above_wall.value, search_depth) for each in strip_loads
    ]


@quantity("3.11.6.2", "Boussinesq's solution for the part of each live strip nearest the wall")
def near_strip_influences(
    strip_loads: tuple[StripLoad, ...], anchors: tuple[Anchor, ...], search_depth: float
) -> list[Piecewise | None]:
    """A load that is nearer the wall than the top anchor is deep acts mostly above it, and relieves the pile below."""

    def near_part(strip: StripLoad) -> Piecewise | None:
        reach = top_down(anchors)[0].depth.value + strip.above_wall.value if anchors else 0.0
        if strip.kind != "live" or not strip.from_.value < reach < strip.to.value:
            return None
        return strip_profile(strip.from_.value, reach, -strip.above_wall.value, search_depth)

    return [near_part(each) for each in strip_loads]


@quantity("3.11.6.2", "Lateral pressure of the strip loads", limit_states=STATIC, adds_to=DRIVING)
def strip_diagrams(
    strip_loads: tuple[StripLoad, ...],
    strip_influences: list[Piecewise],
    near_strip_influences: list[Piecewise | None],
    combination: Combination,
) -> list[PressureDiagram]:
    note(
        "Δ_ph = γ (2p/π) [δ − sin δ cos(δ + 2α)] at each depth, where α is the angle to the strip and δ that across it."
    )
    diagrams = []
    strips = zip(strip_loads, strip_influences, near_strip_influences, strict=True)
    for number, (strip, influence, near) in enumerate(strips, start=1):
        factor = factor_on(strip.load, combination)
        pressure = influence * (factor.value * strip.pressure.value)
        given = factor, strip.pressure, strip.from_, strip.to, strip.above_wall
        solved(f"Δ_ph{number}", pressure.peak()[1], KSF, "the maximum along the pile", *given)
        permanent = 0 if strip.kind == "live" else factor_on("ES", combination, "least").value / factor.value
        diagrams.append(
            PressureDiagram("surcharge", pressure, permanent, near and near * (factor.value * strip.pressure.value))
        )
    return diagrams


@quantity("3.11.6.1", "Backslope over undrained clay", limit_states=STATIC, per=STATE, adds_to=DRIVING)
def clay_backslope_diagram(
    backslope: Backslope | None,
    retained_layers: list[Layer],
    embedded_soils: list[Layer],
    earth_load_factor: Value,
) -> PressureDiagram:
    """A drained soil's coefficient includes the slope. Undrained clay carries its weight as a surcharge."""
    clays = [layer for layer in (*retained_layers, *embedded_soils) if layer.clay_strength]
    if not clays or backslope is None or backslope.is_level:
        raise NotApplicable("No backslope lies over undrained clay.")
    crest = crest_height(backslope)
    if crest is None:
        raise NotCovered("Undrained clay under an infinite backslope is not covered. Give the slope's height.")
    assume("Undrained clay carries the backslope as a uniform surcharge of the crest's full height.")
    pressure = step("Δ_s", earth_load_factor * retained_layers[0].soil.unit_weight * crest, KSF).value
    return PressureDiagram(
        "earth", Piecewise.total(Piecewise.uniform(each.top, each.bottom, pressure) for each in clays)
    )
