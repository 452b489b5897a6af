"""Article 3.11.5.7: apparent earth pressure on anchored walls."""

from codecheck.plugin import (
    KIP_PER_FT,
    KSF,
    Check,
    MissingInput,
    NotApplicable,
    Parameters,
    Value,
    WaterTable,
    check,
    note,
    quantity,
    solved,
    step,
    take_credit,
)
from codecheck.walls.soldier_pile.analysis import PressureDiagram
from codecheck.walls.soldier_pile.anchors import Anchor
from codecheck.walls.soldier_pile.soils import PileGeotechnical
from codecheck_plugins.aashto.earth_pressure.given_coefficients import DRIVES, GIVEN_TOTAL_LOAD, is_more_favorable
from codecheck_plugins.aashto.pile.ground.layers import Layer
from codecheck_plugins.aashto.pile.ground.profile import DesignHeight
from codecheck_plugins.aashto.pile.loads.active_pressure import DRIVING
from codecheck_plugins.aashto.pile.loads.apparent_envelopes import Envelope, active_thrust, code_envelopes, end_spans
from codecheck_plugins.aashto.pile.stress_states import STATE, STATIC


@quantity("3.11.5.7", "Apparent earth pressure diagrams, largest total load first", per=STATE)
def apparent_envelope(
    anchors: tuple[Anchor, ...],
    height: DesignHeight,
    retained_layers: list[Layer],
    embedded_soils: list[Layer],
    water_table: WaterTable | None,
    geotechnical: PileGeotechnical,
    pile_apparent: Parameters,
    pile_earth: Parameters,
) -> list[Envelope]:
    if geotechnical.total_load:
        first, last = end_spans(anchors, height)
        peak = step("p", geotechnical.total_load / (height - first / 3 - last / 3), KSF)
        return [Envelope.over_end_spans(peak, first, last)]
    envelopes = code_envelopes(
        anchors, height, retained_layers, embedded_soils, water_table, geotechnical, pile_apparent, pile_earth
    )
    if len(envelopes) > 1:
        note("More than one diagram applies. The one with the largest total load is drawn, and all are analyzed.")
    return envelopes


@quantity("3.11.5.7", "Maximum apparent pressure", "p_a", KSF, limit_states=STATIC, per=STATE)
def apparent_pressure(apparent_envelope: list[Envelope], earth_load_factor: Value) -> Value:
    return earth_load_factor * apparent_envelope[0].peak


@quantity("3.11.5.7", "Apparent pressure on the exposed wall", limit_states=STATIC, per=STATE, adds_to=DRIVING)
def apparent_diagram(
    apparent_envelope: list[Envelope], apparent_pressure: Value, height: DesignHeight
) -> PressureDiagram:
    return apparent_envelope[0].diagram(apparent_pressure, height)


@quantity("3.11.5.7", "Pressures under the other apparent pressure diagrams", limit_states=STATIC, per=STATE)
def other_loadings(
    driving_pressures: list[PressureDiagram],
    apparent_envelope: list[Envelope],
    apparent_diagram: PressureDiagram,
    earth_load_factor: Value,
    height: DesignHeight,
) -> list[list[PressureDiagram]]:
    """A diagram with less total load may still have the higher peak pressure, or cause the larger moment."""
    if len(apparent_envelope) == 1:
        raise NotApplicable("Only one apparent pressure diagram applies.")
    others = (envelope.diagram(earth_load_factor * envelope.peak, height) for envelope in apparent_envelope[1:])
    return [[other if each is apparent_diagram else each for each in driving_pressures] for other in others]


@check("3.11.5.7", "Given total earth load", per=STATE, resistance=False)
def total_load(
    anchors: tuple[Anchor, ...],
    height: DesignHeight,
    retained_layers: list[Layer],
    embedded_soils: list[Layer],
    water_table: WaterTable | None,
    geotechnical: PileGeotechnical,
    pile_apparent: Parameters,
    pile_earth: Parameters,
    credit: Parameters,
) -> Check:
    """Less than the active thrust is an error. Less than the area of the specified diagram is a credit."""
    given = geotechnical.total_load
    if given is None:
        raise NotApplicable("The file gives no total load.")
    thrust = active_thrust(retained_layers, height, water_table, pile_earth)
    if given >= thrust:
        try:
            heaviest = code_envelopes(
                anchors, height, retained_layers, embedded_soils, water_table, geotechnical, pile_apparent, pile_earth
            )[0]
        except MissingInput as lack:
            reason = f"The given total load cannot be compared with the specified diagram. {lack}"
            take_credit(GIVEN_TOTAL_LOAD, reason, instead={"geotechnical.total_load": None})
        else:
            usual = solved("P_code", heaviest.load(height), KIP_PER_FT, "area of the specified diagram", heaviest.peak)
            if given < pile_apparent.least_total_share * usual and is_more_favorable(given, usual, DRIVES, credit):
                reason = f"The given total load is {given.value / usual.value:.0%} of the specified diagram's area."
                take_credit(GIVEN_TOTAL_LOAD, reason, instead={"geotechnical.total_load": None})
    return Check(demand=thrust, capacity=given)
