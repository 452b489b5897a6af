"""Article 3.11.6.4: traffic behind the wall."""

from codecheck.mechanics.piecewise import Piecewise
from codecheck.plugin import (
    KSF,
    Check,
    Combination,
    NotApplicable,
    Parameters,
    Traffic,
    Value,
    check,
    note,
    quantity,
    set_aside,
)
from codecheck.walls.soldier_pile.analysis import PressureDiagram
from codecheck.walls.soldier_pile.soils import Soils
from codecheck_plugins.aashto.earth_pressure.traffic_height import (
    REVIEW,
    given_surcharge,
    pressure_along_wall,
    review_along_wall,
)
from codecheck_plugins.aashto.pile.ground.layers import Layer
from codecheck_plugins.aashto.pile.loads.active_pressure import DRIVING, factor_on
from codecheck_plugins.aashto.pile.stress_states import STATE, STATIC


@quantity("3.11.6.4", "Live load surcharge", "q", KSF)
def traffic_pressure(traffic: Traffic | None, soils: Soils, height: Value, traffic_height: Parameters) -> Value:
    if traffic is None:
        raise NotApplicable("The wall carries no traffic.")
    set_aside("traffic.offset", "the surcharge is applied up to the back of the wall, which is conservative.")
    return pressure_along_wall(traffic, soils.retained, height, traffic_height)


@check("3.11.6.4", REVIEW)
def traffic_surcharge(
    traffic: Traffic | None, soils: Soils, height: Value, traffic_height: Parameters, credit: Parameters
) -> Check:
    review_along_wall(given_surcharge(traffic), soils.retained, height, traffic_height, credit)


@quantity("3.11.6.4", "Lateral pressure from live load surcharge", "Δ_p", KSF, limit_states=STATIC, per=STATE)
def traffic_lateral_pressure(traffic_pressure: Value, retained_layers: list[Layer], combination: Combination) -> Value:
    return factor_on("LS", combination) * retained_layers[0].active * traffic_pressure


@quantity("3.11.6.4", "Live load surcharge along the pile", limit_states=STATIC, per=STATE, adds_to=DRIVING)
def traffic_diagram(
    traffic_lateral_pressure: Value,
    retained_layers: list[Layer],
    embedded_soils: list[Layer],
    is_continuous: bool,
    follows_bdp_conventions: bool,
) -> PressureDiagram:
    """Each soil transmits it by its own coefficient. Undrained clay transmits all of it, at any depth."""
    reaches_tip = is_continuous or not follows_bdp_conventions
    loaded = [*retained_layers, *(each for each in embedded_soils if reaches_tip or each.clay_strength)]
    note("It acts down to the tip." if reaches_tip else "Below the excavation line it acts in clay only.")
    shape = Piecewise.total(Piecewise.uniform(each.top, each.bottom, each.active.value) for each in loaded)
    return PressureDiagram("surcharge", shape * (traffic_lateral_pressure.value / shape.below(0)), permanent_fraction=0)
