"""The load on one pile, the embedment that balances it, and the forces along it."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

from codecheck.mechanics.embedded_beam import EmbeddedBeam, Method, NoEquilibrium, Statics, ToeMovesBackward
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
    unrecorded,
)
from codecheck.walls.soldier_pile.analysis import METHOD_NAMES, PressureDiagram
from codecheck.walls.soldier_pile.anchors import Anchor
from codecheck.walls.soldier_pile.members import Piles
from codecheck.walls.soldier_pile.wall import Methods
from codecheck_plugins.aashto.pile.ground.profile import DesignEmbedment, DesignHeight
from codecheck_plugins.aashto.pile.stress_states import MEMBER, PASSIVE, STATE, STATIC

_BALANCE: dict[Method, str] = {
    "cantilever": "the depth about which the moments balance",
    "modified_hinge": "Modified Hinge method: the depth at which the moments about the lowest anchor balance",
    "hinge": "Hinge method: the depth of ground that carries the reaction at the excavation line",
    "tributary_area": "tributary area method: the depth of ground that carries the reaction at the excavation line",
}


def net_pressure(driving: Iterable[PressureDiagram], passive: Piecewise) -> Piecewise:
    return Piecewise.total([*(each.pressure for each in driving), passive * -1])


def line_load(net: Piecewise, level: float, piles: Piles, width: Value) -> Piecewise:
    exposed, embedded = net.between(0, level) * piles.spacing.value, net.between(level, net.knots[-1]) * width.value
    return Piecewise((*exposed.pieces, *embedded.pieces))


@quantity("3.11.5.6", "Net load on one pile", limit_states=STATIC, per=STATE)
def loaded_pile(
    driving_pressures: list[PressureDiagram],
    passive_diagram: Piecewise,
    height: DesignHeight,
    piles: Piles,
    embedded_width: Value,
    anchors: tuple[Anchor, ...],
    methods: Methods,
) -> EmbeddedBeam:
    note("Pressures act on the pile spacing above the excavation line, and on the embedded width below it.")
    load = line_load(net_pressure(driving_pressures, passive_diagram), height.value, piles, embedded_width)
    solved("P", load.integral(height.value), KIP, "the load above the excavation line", piles.spacing, height)
    depths = tuple(sorted(anchor.depth.value for anchor in anchors))
    return EmbeddedBeam(load, height.value, depths, methods.anchor_loads if anchors else "cantilever")


def balance(pile: EmbeddedBeam, embedment: Value) -> float:
    try:
        return pile.balancing_embedment(embedment.value)
    except NoEquilibrium:
        raise Unstable(
            "No embedment balances the wall: down to ten times its height, the factored passive resistance "
            "never overcomes the pressure behind the pile."
        ) from None
    except ToeMovesBackward:
        raise NotCovered(
            f"The load above the lowest anchor turns the toe back into the retained ground, which the "
            f"{METHOD_NAMES[pile.method]} method does not cover. Raise that anchor, or use another method."
        ) from None


@dataclass(frozen=True)
class LoadCase:
    """One load case, solved on demand, so that results that do not depend on the toe survive its failure."""

    pile: EmbeddedBeam
    embedment: Value

    @cached_property
    def statics(self) -> Statics:
        return self.pile.statics(balance(self.pile, self.embedment))

    @cached_property
    def _without_toe(self) -> Statics:
        return self.pile.statics(0)

    def valid_to(self, depth: float) -> Statics:
        """Statics that hold from the top of the wall to just below this depth, which is at most the wall's height."""
        needs_toe = self.pile.method == "modified_hinge" and depth >= self.pile.anchors[-1]
        return self.statics if needs_toe else self._without_toe

    def anchor_force(self, depth: float) -> float:
        return dict(self.valid_to(depth).beam.forces)[depth]


@quantity(MEMBER, "The pile under its full load", limit_states=STATIC, per=STATE)
def full_load_case(loaded_pile: EmbeddedBeam, embedment: DesignEmbedment) -> LoadCase:
    return LoadCase(loaded_pile, embedment)


@quantity(PASSIVE, "Embedment for equilibrium", "D_0", FT, limit_states=STATIC, per=STATE)
def embedment_for_equilibrium(loaded_pile: EmbeddedBeam, embedment: DesignEmbedment) -> Value:
    return solved("D_0", balance(loaded_pile, embedment), FT, _BALANCE[loaded_pile.method])


@quantity(MEMBER, "Shear and moment along the pile", limit_states=STATIC, per=STATE)
def pile_statics(loaded_pile: EmbeddedBeam, embedment_for_equilibrium: Value) -> Statics:
    statics = loaded_pile.statics(embedment_for_equilibrium.value)
    if statics.method in ("hinge", "tributary_area"):
        solved("R", statics.beam.shear(loaded_pile.height), KIP, "the reaction at the excavation line")
    return statics


@quantity(MEMBER, "The pile under the other apparent pressure diagrams", limit_states=SERVICE, per=STATE)
def other_statics(
    other_loadings: list[list[PressureDiagram]],
    loaded_pile: EmbeddedBeam,
    passive_diagram: Piecewise,
    piles: Piles,
    embedded_width: Value,
    embedment: DesignEmbedment,
) -> list[Statics]:
    """A loading that no longer pushes the toe toward the excavation is left out."""
    solutions = []
    for pressures in other_loadings:
        load = line_load(net_pressure(pressures, passive_diagram), loaded_pile.height, piles, embedded_width)
        with suppress(NotCovered):
            solutions.append(LoadCase(replace(loaded_pile, load=load), embedment).statics)
    return solutions


def tributary_moment(statics: Statics, pile_earth: Parameters) -> Value:
    """The overhang moment by statics, and each span's as for a continuous beam under the span's maximum load."""
    moments = [solved("M_0", statics.determinate_moment(), KIP_FT, "by statics alone")]
    for number, (heaviest, length) in enumerate(statics.spans(), start=1):
        load = solved(f"w_{number}", heaviest, KIP_PER_FT, "the maximum in the span")
        span = solved(f"L_{number}", length, FT, f"the span below anchor {number}")
        moments.append(step(f"M_{number}", pile_earth.span_moment * load * span**2, KIP_FT))
    return greatest(*moments)


def _moment_between(symbol: str, statics: Statics, top: float, bottom: float) -> Value:
    moment = statics.bending.maximum_moment(top, bottom)
    depth = solved("z_M", moment.depth, FT, "the depth of the maximum, below the top of the wall")
    return solved(symbol, moment.size, KIP_FT, "the load integrated twice", depth)


def _exposed_moment(case: LoadCase, pile_earth: Parameters) -> Value:
    statics = case.valid_to(case.pile.height)
    if statics.method == "tributary_area":
        return tributary_moment(statics, pile_earth)
    return _moment_between("M_e", statics, 0, case.pile.height)


def exposed_moment_in(case: LoadCase, pile_earth: Parameters) -> float:
    with unrecorded():
        return _exposed_moment(case, pile_earth).value


@quantity(MEMBER, "Maximum moment above the excavation line", "M_e", KIP_FT, limit_states=STATIC, per=STATE)
def exposed_moment(full_load_case: LoadCase, pile_earth: Parameters) -> Value:
    return _exposed_moment(full_load_case, pile_earth)


@quantity(MEMBER, "Maximum moment below the excavation line", "M_b", KIP_FT, limit_states=STATIC, per=STATE)
def embedded_moment(pile_statics: Statics, height: DesignHeight) -> Value:
    if pile_statics.method in ("hinge", "tributary_area"):
        note("This method balances the toe in force only. Its moment is that of a simple span down to the tip.")
    return _moment_between("M_b", pile_statics, height.value, pile_statics.beam.length)


@quantity(MEMBER, "Maximum moment in the pile", "M_max", KIP_FT, limit_states=STATIC, per=STATE)
def pile_moment(exposed_moment: Value, embedded_moment: Value) -> Value:
    return greatest(exposed_moment, embedded_moment)


@quantity(MEMBER, "Maximum shear in the pile", "V_max", KIP, limit_states=STATIC, per=STATE)
def pile_shear_force(pile_statics: Statics) -> Value:
    shear = pile_statics.beam.maximum_shear()
    depth = solved("z_V", shear.depth, FT, "the depth of the maximum, below the top of the wall")
    return solved("V_max", shear.size, KIP, "the load integrated once", depth)
