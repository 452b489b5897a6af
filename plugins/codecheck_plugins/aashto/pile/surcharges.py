"""Article 3.11.6: factored pressures from strip loads, and from a backslope over clay."""

from codecheck.mechanics.piecewise import Piecewise
from codecheck.mechanics.strip_load import strip_profile
from codecheck.model.ground import Backslope
from codecheck.plugin import (
    KSF,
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
from codecheck.walls.soldier_pile.loads import StripLoad
from codecheck_plugins.aashto.backslope import crest_height
from codecheck_plugins.aashto.pile.earth import DRIVING, factor_on
from codecheck_plugins.aashto.pile.layers import EmbeddedLayer, Layer
from codecheck_plugins.aashto.pile.states import STATE, STATIC


@quantity("3.11.6.2", "Boussinesq's solution for each strip load")
def strip_influences(strip_loads: tuple[StripLoad, ...], search_depth: float) -> list[Piecewise]:
    if not strip_loads:
        raise NotApplicable("The wall carries no strip loads.")
    return [
        strip_profile(each.from_.value, each.to.value, -each.above_wall.value, search_depth) for each in strip_loads
    ]


@quantity("3.11.6.2", "Lateral pressure of the strip loads", limit_states=STATIC, adds_to=DRIVING)
def strip_diagrams(
    strip_loads: tuple[StripLoad, ...], strip_influences: list[Piecewise], combination: Combination
) -> list[PressureDiagram]:
    note(
        "Δ_ph = γ (2p/π) [δ − sin δ cos(δ + 2α)] at each depth, where α is the angle to the strip and δ that across it."
    )
    diagrams = []
    for number, (strip, influence) in enumerate(zip(strip_loads, strip_influences, strict=True), start=1):
        factor = factor_on(strip.load, combination)
        pressure = influence * (factor.value * strip.pressure.value)
        given = factor, strip.pressure, strip.from_, strip.to, strip.above_wall
        solved(f"Δ_ph{number}", pressure.peak()[1], KSF, "the greatest along the pile", *given)
        lasting = 0 if strip.kind == "live" else factor_on("ES", combination, "least").value / factor.value
        diagrams.append(PressureDiagram("surcharge", pressure, lasting))
    return diagrams


@quantity("3.11.6", "Backslope over undrained clay", limit_states=STATIC, per=STATE, adds_to=DRIVING)
def clay_backslope_diagram(
    backslope: Backslope | None,
    retained_layers: list[Layer],
    embedded_layers: list[EmbeddedLayer],
    earth_load_factor: Value,
) -> PressureDiagram:
    """A drained soil has the slope in its coefficient. Clay in total stress has none, so it takes the weight."""
    clays = [layer for layer in (*retained_layers, *embedded_layers) if layer.clay_strength]
    if not clays or backslope is None or backslope.is_level:
        raise NotApplicable("No backslope lies over undrained clay.")
    crest = crest_height(backslope)
    if crest is None:
        raise NotCovered("Undrained clay under an endless backslope is not covered; give the slope its crest.")
    assume("Undrained clay carries the backslope as a uniform surcharge of the crest's full height.")
    pressure = step("Δ_s", earth_load_factor * retained_layers[0].soil.unit_weight * crest, KSF).value
    return PressureDiagram(
        "earth", Piecewise.total(Piecewise.uniform(each.top, each.bottom, pressure) for each in clays)
    )
