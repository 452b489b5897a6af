"""The load on one pile, the embedment that balances it, and the forces along it."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace

from codecheck.mechanics.embedded_beam import EmbeddedBeam, Method, NoBalance, Statics, ToeTurnsBack
from codecheck.mechanics.piecewise import Piecewise
from codecheck.plugin import (
    FT,
    KIP,
    KIP_FT,
    KIP_PER_FT,
    SERVICE,
    NotCovered,
    Parameters,
    Unstable,
    Value,
    greatest,
    note,
    quantity,
    solved,
    step,
)
from codecheck.walls.soldier_pile.analysis import METHOD_NAMES, PressureDiagram
from codecheck.walls.soldier_pile.anchors import Anchor
from codecheck.walls.soldier_pile.members import Piles
from codecheck.walls.soldier_pile.wall import Methods
from codecheck_plugins.aashto.pile.states import MEMBER, PASSIVE, STATE, STATIC

_BALANCE: dict[Method, str] = {
    "cantilever": "the depth about which the moments balance",
    "modified_hinge": "Modified Hinge method: the depth at which the moments about the lowest anchor balance",
    "hinge": "Hinge method: the depth of ground that carries the reaction at the excavation line",
    "tributary_area": "tributary area method: the depth of ground that carries the reaction at the excavation line",
}


def _line_load(driving: Iterable[Piecewise], passive: Piecewise, level: float, piles: Piles, width: Value) -> Piecewise:
    net = Piecewise.total([*driving, passive * -1])
    exposed, embedded = net.between(0, level) * piles.spacing.value, net.between(level, net.knots[-1]) * width.value
    return Piecewise((*exposed.pieces, *embedded.pieces))


@quantity("3.11.5.6", "Net load on one pile", limit_states=STATIC, per=STATE)
def loaded_pile(
    driving_pressures: list[PressureDiagram],
    passive_diagram: Piecewise,
    height: Value,
    piles: Piles,
    embedded_width: Value,
    anchors: tuple[Anchor, ...],
    methods: Methods,
) -> EmbeddedBeam:
    note("Pressures act on the pile spacing above the excavation line, and on the embedded width below it.")
    driving = (diagram.pressure for diagram in driving_pressures)
    load = _line_load(driving, passive_diagram, height.value, piles, embedded_width)
    solved("P", load.integral(height.value), KIP, "the load above the excavation line", piles.spacing, height)
    depths = tuple(sorted(anchor.depth.value for anchor in anchors))
    return EmbeddedBeam(load, height.value, depths, methods.anchor_loads if anchors else "cantilever")


def balance(pile: EmbeddedBeam, embedment: Value) -> float:
    try:
        return pile.balancing_embedment(embedment.value)
    except NoBalance:
        raise Unstable(
            "No embedment balances the wall: to more than ten times its height, the factored passive resistance "
            "never outweighs the pressure behind the pile."
        ) from None
    except ToeTurnsBack:
        raise NotCovered(
            f"The load above the lowest anchor turns the toe back into the retained ground, which the "
            f"{METHOD_NAMES[pile.method]} method does not cover. Raise that anchor, or use another method."
        ) from None


@quantity(PASSIVE, "Embedment for equilibrium", "D_0", FT, limit_states=STATIC, per=STATE)
def embedment_for_equilibrium(loaded_pile: EmbeddedBeam, embedment: Value) -> Value:
    return solved("D_0", balance(loaded_pile, embedment), FT, _BALANCE[loaded_pile.method])


@quantity(MEMBER, "Shear and moment along the pile", limit_states=STATIC, per=STATE)
def pile_statics(loaded_pile: EmbeddedBeam, embedment_for_equilibrium: Value) -> Statics:
    statics = loaded_pile.statics(embedment_for_equilibrium.value)
    if statics.method in ("hinge", "tributary_area"):
        solved("R", statics.beam.shear(loaded_pile.height), KIP, "the reaction at the excavation line")
    return statics


def solved_under(
    loadings: Iterable[list[Piecewise]],
    loaded_pile: EmbeddedBeam,
    passive_diagram: Piecewise,
    piles: Piles,
    embedded_width: Value,
    embedment: Value,
) -> list[Statics]:
    """The same pile under other driving pressures, leaving out those that no longer drive its toe forward."""
    cases = []
    for pressures in loadings:
        load = _line_load(pressures, passive_diagram, loaded_pile.height, piles, embedded_width)
        pile = replace(loaded_pile, load=load)
        with suppress(NotCovered):
            cases.append(pile.statics(balance(pile, embedment)))
    return cases


@quantity(MEMBER, "The pile under each of the other envelopes", limit_states=SERVICE, per=STATE)
def other_statics(
    other_loadings: list[list[PressureDiagram]],
    loaded_pile: EmbeddedBeam,
    passive_diagram: Piecewise,
    piles: Piles,
    embedded_width: Value,
    embedment: Value,
) -> list[Statics]:
    loadings = ([each.pressure for each in loading] for loading in other_loadings)
    return solved_under(loadings, loaded_pile, passive_diagram, piles, embedded_width, embedment)


def tributary_moment(statics: Statics, pile_earth: Parameters) -> Value:
    """The overhang by statics, and each span as one of a continuous beam under its heaviest load."""
    moments = [solved("M_0", statics.determinate_moment(), KIP_FT, "by statics alone")]
    for number, (heaviest, length) in enumerate(statics.spans(), start=1):
        load = solved(f"w_{number}", heaviest, KIP_PER_FT, "the heaviest in the span")
        span = solved(f"L_{number}", length, FT, f"the span below anchor {number}")
        moments.append(step(f"M_{number}", pile_earth.span_moment * load * span**2, KIP_FT))
    return greatest(*moments)


def _moment_between(symbol: str, statics: Statics, top: float, bottom: float) -> Value:
    moment = statics.bending.greatest_moment(top, bottom)
    depth = solved("z_M", moment.depth, FT, "where it is greatest, below the top of the wall")
    return solved(symbol, moment.size, KIP_FT, "the load integrated twice", depth)


@quantity(MEMBER, "Greatest moment above the excavation line", "M_e", KIP_FT, limit_states=STATIC, per=STATE)
def exposed_moment(pile_statics: Statics, height: Value, pile_earth: Parameters) -> Value:
    if pile_statics.method == "tributary_area":
        return tributary_moment(pile_statics, pile_earth)
    return _moment_between("M_e", pile_statics, 0, height.value)


@quantity(MEMBER, "Greatest moment below the excavation line", "M_b", KIP_FT, limit_states=STATIC, per=STATE)
def embedded_moment(pile_statics: Statics, height: Value) -> Value:
    if pile_statics.method in ("hinge", "tributary_area"):
        note("This method balances the toe in force only. The moment that it leaves at the tip is counted.")
    return _moment_between("M_b", pile_statics, height.value, pile_statics.beam.length)


@quantity(MEMBER, "Greatest moment in the pile", "M_max", KIP_FT, limit_states=STATIC, per=STATE)
def pile_moment(exposed_moment: Value, embedded_moment: Value) -> Value:
    return greatest(exposed_moment, embedded_moment)


@quantity(MEMBER, "Greatest shear in the pile", "V_max", KIP, limit_states=STATIC, per=STATE)
def pile_shear_force(pile_statics: Statics) -> Value:
    shear = pile_statics.beam.greatest_shear()
    depth = solved("z_V", shear.depth, FT, "where it is greatest, below the top of the wall")
    return solved("V_max", shear.size, KIP, "the load integrated once", depth)
