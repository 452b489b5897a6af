"""Article 3.11.6: factored pressures from traffic, strip loads, and a backslope over clay."""

from codecheck.mechanics.piecewise import Piecewise
from codecheck.mechanics.strip_load import strip_profile
from codecheck.model.ground import Backslope
from codecheck.model.loads import Traffic
from codecheck.plugin import (
    FT,
    KSF,
    Check,
    Combination,
    NotApplicable,
    NotCovered,
    Parameters,
    Value,
    assume,
    check,
    note,
    quantity,
    set_aside,
    solved,
    step,
)
from codecheck.walls.soldier_pile.analysis import PressureDiagram
from codecheck.walls.soldier_pile.ground import Soils, StripLoad
from codecheck_plugins.aashto.pile.coefficients import crest_height
from codecheck_plugins.aashto.pile.earth import DRIVING, factor_on
from codecheck_plugins.aashto.pile.layers import EmbeddedLayer, Layer
from codecheck_plugins.aashto.pile.states import STATE, STATIC
from codecheck_plugins.aashto.traffic_height import REVIEW, along_wall, review_traffic

_LOAD_OF = {"live": "LS", "dead": "ES"}


@quantity("3.11.6.4", "Traffic surcharge", "q", KSF)
def traffic_pressure(traffic: Traffic | None, soils: Soils, height: Value, traffic_height: Parameters) -> Value:
    if traffic is None:
        raise NotApplicable("The wall carries no traffic.")
    set_aside("traffic.offset", "the given traffic is taken right up to the wall, which is on the safe side.")
    if traffic.pressure:
        return traffic.pressure
    equivalent = traffic.equivalent_height or step("h_eq", along_wall(traffic, height, traffic_height), FT)
    return soils.retained.unit_weight * equivalent


@check("3.11.6.4", REVIEW)
def traffic_surcharge(traffic: Traffic | None, soils: Soils, height: Value, traffic_height: Parameters) -> Check:
    review_traffic(traffic, soils.retained, lambda given: along_wall(given, height, traffic_height))


@quantity("3.11.6.4", "Lateral pressure of the traffic", "Δ_p", KSF, limit_states=STATIC, per=STATE)
def traffic_lateral_pressure(traffic_pressure: Value, retained_layers: list[Layer], combination: Combination) -> Value:
    return factor_on("LS", combination) * retained_layers[0].active * traffic_pressure


@quantity("3.11.6.4", "Traffic, above the excavation line only", limit_states=STATIC, per=STATE, adds_to=DRIVING)
def traffic_diagram(traffic_lateral_pressure: Value, retained_layers: list[Layer]) -> PressureDiagram:
    """Each stratum passes on the surcharge by its own coefficient."""
    shape = Piecewise.total(Piecewise.uniform(each.top, each.bottom, each.active.value) for each in retained_layers)
    return PressureDiagram("surcharge", shape * (traffic_lateral_pressure.value / shape.below(0)), lasting_share=0)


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
        factor = factor_on(_LOAD_OF[strip.kind], combination)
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
    if not clays or backslope is None or (backslope.slope and backslope.slope.value == 0):
        raise NotApplicable("No backslope lies over undrained clay.")
    crest = crest_height(backslope)
    if crest is None:
        raise NotCovered("Undrained clay under an endless backslope is not covered; give the slope its crest.")
    assume("Undrained clay carries the backslope as a uniform surcharge of the crest's full height.")
    pressure = step("Δ_s", earth_load_factor * retained_layers[0].soil.unit_weight * crest, KSF).value
    return PressureDiagram(
        "earth", Piecewise.total(Piecewise.uniform(each.top, each.bottom, pressure) for each in clays)
    )
