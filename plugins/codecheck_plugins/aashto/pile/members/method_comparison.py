"""Compares the three methods of analyzing an anchored pile, to help identify the one that a submittal used."""

from dataclasses import replace

from codecheck.mechanics.embedded_beam import EmbeddedBeam, Method
from codecheck.plugin import (
    FT,
    KIP,
    KIP_FT,
    STRENGTH,
    NotApplicable,
    NotCovered,
    Parameters,
    Unstable,
    Value,
    quantity,
    solved,
)
from codecheck.walls.soldier_pile.analysis import METHOD_NAMES, MethodOutcome
from codecheck_plugins.aashto.pile.ground.profile import DesignEmbedment
from codecheck_plugins.aashto.pile.members.statics import balance
from codecheck_plugins.aashto.pile.stress_states import STATE

_METHODS: tuple[Method, ...] = ("modified_hinge", "hinge", "tributary_area")


def _outcome(pile: EmbeddedBeam, embedment: Value, pile_earth: Parameters) -> MethodOutcome:
    try:
        statics = pile.statics(balance(pile, embedment))
    except (Unstable, NotCovered) as stop:
        return MethodOutcome(pile.method, None, reason=stop.message)
    name, tip = f"{METHOD_NAMES[pile.method]} method", statics.beam.length
    if pile.method == "tributary_area":
        spans = (pile_earth.span_moment.value * load * length**2 for load, length in statics.spans())
        moment = max(statics.determinate_moment(), *spans, statics.bending.maximum_moment(pile.height, tip).size)
    else:
        moment = statics.bending.maximum_moment(0, tip).size
    solved("D_0", tip - pile.height, FT, name)
    for number, (_, force) in enumerate(statics.beam.forces, start=1):
        solved(f"T_h{number}", force, KIP, name)
    return MethodOutcome(pile.method, statics, solved("M_max", moment, KIP_FT, name).value)


@quantity("11.9.5.1", "The three methods compared", limit_states=STRENGTH, per=STATE)
def method_comparison(
    loaded_pile: EmbeddedBeam, embedment: DesignEmbedment, pile_earth: Parameters
) -> list[MethodOutcome]:
    if not loaded_pile.anchors:
        raise NotApplicable("The wall has no anchors.")
    return [_outcome(replace(loaded_pile, method=method), embedment, pile_earth) for method in _METHODS]
