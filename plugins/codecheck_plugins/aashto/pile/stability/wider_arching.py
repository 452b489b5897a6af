"""Whether a short embedment fails only because this program's default arching is less than the maximum."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from codecheck.mechanics.piecewise import Piecewise
from codecheck.plugin import (
    STRENGTH,
    MissingInput,
    NotCovered,
    Parameters,
    Unstable,
    Value,
    at_least,
    at_most,
    quantity,
)
from codecheck.walls.soldier_pile.analysis import PressureDiagram
from codecheck_plugins.aashto.pile.ground.coefficients import Arching
from codecheck_plugins.aashto.pile.ground.layers import EmbeddedLayer, effective_stress
from codecheck_plugins.aashto.pile.loads.surcharge_removed import effects_in
from codecheck_plugins.aashto.pile.members.statics import LoadCase, balance
from codecheck_plugins.aashto.pile.stability.passive_pressure import ClayResistance, passive_along
from codecheck_plugins.aashto.pile.stress_states import STATE


@dataclass(frozen=True)
class WiderArching:
    """The further passive resistance per length of pile, with a drained arching factor of `permitted` and in clay."""

    permitted: float
    drained: Piecewise
    in_clay: Piecewise

    def hold_if_adequate(self, cases: Sequence[LoadCase], increase: float, ratio: float) -> None:
        """Stops the check, which has the CDR `ratio`, if the embedment would be adequate with wider arching."""
        if self.drained.pieces and (wider := _ratio_with(self.drained, cases, increase)):
            reason = (
                f"With the default arching factor, CDR = {ratio:.2f} for embedment. With {self.permitted:.2f}, which "
                f"is permitted, CDR = {wider:.2f}. State the factor that the design uses."
            )
            raise MissingInput("piles.arching_factor", reason=reason)
        if self.in_clay.pieces and (wider := _ratio_with(self.drained + self.in_clay, cases, increase)):
            raise NotCovered(
                f"With the maximum arching factor in the clay, CDR = {wider:.2f} for embedment. With this program's "
                f"reduction for closely spaced piles, CDR = {ratio:.2f}. Provide an analysis that allows for the "
                "interaction of the piles, or increase the embedment."
            )


def _ratio_with(resistance: Piecewise, cases: Sequence[LoadCase], increase: float) -> float | None:
    """The CDR for embedment with this further resistance, if it is adequate."""

    def required(case: LoadCase) -> float:
        return increase * balance(replace(case.pile, load=case.pile.load - resistance), case.embedment)

    try:
        needed = max(effects_in(cases, required), default=0)
    except Unstable:
        return None
    return cases[0].embedment.value / needed if needed and at_least(cases[0].embedment, needed) else None


@quantity(
    "3.11.5.6", "Further resistance with the maximum arching", limit_states=STRENGTH, per=STATE, standing="project"
)
def wider_arching(
    embedded_layers: list[EmbeddedLayer],
    passive_diagram: Piecewise,
    embedded_active_diagram: PressureDiagram,
    arching: Arching,
    clay_resistance: ClayResistance | None,
    passive_resistance_factor: Value,
    front_water_depth: Value | None,
    overburden: Value,
    embedded_width: Value,
    pile_clay: Parameters,
    credit: Parameters,
) -> WiderArching:
    """Soft clay gets none, since it can flow around the piles or fail beneath the whole row."""
    permitted, drained, in_clay = min(arching.limit.value, credit.pile_arching_factor.value), [], []
    for layer in embedded_layers:
        used = passive_diagram.between(layer.top, layer.bottom)
        if not (layer.clay_strength and clay_resistance):
            if arching.given is None and layer.arching < permitted:
                drained.append(used * (permitted / layer.arching.value - 1))
        elif at_most(overburden.value / layer.clay_strength.value, pile_clay.maximum_stability_number):
            passive = passive_along(layer, effective_stress(embedded_layers, front_water_depth))
            widest = clay_resistance.widest(
                layer, passive * passive_resistance_factor.value, embedded_active_diagram.pressure
            )
            in_clay.append(widest - used)
    width = embedded_width.value
    return WiderArching(permitted, Piecewise.total(drained) * width, Piecewise.total(in_clay) * width)
