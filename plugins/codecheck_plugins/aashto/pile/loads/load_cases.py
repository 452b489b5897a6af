"""Article 3.4.1: the arrangements of surcharge, and the other pressure diagrams, that a pile is also solved for.

A surcharge above the top anchor reduces the forces below it. On a cantilever, a surcharge can move the pivot down into
weaker ground, which reduces the shear there.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from codecheck.mechanics.embedded_beam import EmbeddedBeam
from codecheck.mechanics.piecewise import Piecewise
from codecheck.plugin import STRENGTH, NotApplicable, NotCovered, Parameters, Unstable, Value, quantity
from codecheck.walls.soldier_pile.analysis import PressureDiagram
from codecheck.walls.soldier_pile.members import Piles
from codecheck_plugins.aashto.pile.ground.layers import EmbeddedLayer
from codecheck_plugins.aashto.pile.ground.profile import DesignEmbedment
from codecheck_plugins.aashto.pile.members.statics import LoadCase, line_load, net_pressure
from codecheck_plugins.aashto.pile.stress_states import STATE

SURCHARGE_NEVER_RELIEVES = "Removing a surcharge cannot increase the forces on a cantilever in uniform ground."
_STATIONS_PER_SPAN = 4
_PARTIAL_LOADS = (0.25, 0.5, 0.75)


def _removable_loads(pressures: Sequence[PressureDiagram]) -> list[Piecewise]:
    """Each part of the surcharges that can be removed independently."""
    parts = []
    for each in pressures:
        if each.near_part:
            parts += [each.near_part, each.pressure - each.near_part]
        elif each.permanent_fraction < 1 and each.pressure.peak()[1] > 0:
            parts.append(each.pressure * (1 - each.permanent_fraction))
    return parts


def _effects(case: LoadCase) -> list[float]:
    """The embedment, the anchor forces, and the signed shears and moments along the pile."""
    try:
        statics = case.statics
    except (Unstable, NotCovered):
        statics = case.pile.statics(0)
    beam, supports = statics.beam, (*case.pile.anchors, case.pile.height)
    stations = [
        top + (bottom - top) * index / _STATIONS_PER_SPAN
        for top, bottom in pairwise(supports)
        for index in range(_STATIONS_PER_SPAN)
    ]
    return [
        beam.length,
        statics.bending.maximum_moment(case.pile.height, beam.length).size,
        *(force for _, force in beam.forces),
        *(beam.shear(depth, below=below) for depth in supports for below in (False, True)),
        *map(statics.bending.moment, stations),
    ]


def _arrangements(count: int, case_without: Callable[[frozenset[int]], LoadCase]) -> dict[frozenset[int], LoadCase]:
    """All loads on, all off, each off, and for every effect those that increase it and those that decrease it."""
    every, singles = frozenset(range(count)), [frozenset({index}) for index in range(count)]
    cases = {absent: case_without(absent) for absent in dict.fromkeys((frozenset[int](), every, *singles))}
    if count > 2:
        loaded, changed = _effects(cases[frozenset()]), [_effects(cases[each]) for each in singles]
        for place, value in enumerate(loaded):
            helping = frozenset(index for index in every if changed[index][place] > value)
            cases |= {absent: case_without(absent) for absent in (helping, every - helping) if absent not in cases}
    return cases


def _partly_loaded(lighter: LoadCase, heavier: LoadCase, boundaries: Sequence[float]) -> Iterator[LoadCase]:
    """Loads between the two. A cantilever's shear peaks under the one that puts its pivot on top of weaker ground."""
    light, heavy = lighter.pile.load, heavier.pile.load
    moments = ((light.integral(depth, 2), heavy.integral(depth, 2)) for depth in boundaries)
    for share in (*_PARTIAL_LOADS, *(low / (low - high) for low, high in moments if low < 0 < high)):
        yield replace(heavier, pile=replace(heavier.pile, load=light * (1 - share) + heavy * share))


def _is_in_one_soil(pile: EmbeddedBeam, top: EmbeddedLayer, embedment: Value, pile_earth: Parameters) -> bool:
    """Whether a cantilever needs only the top soil, under level ground."""
    if top.variation:
        return False
    if top.bottom >= pile.load.knots[-1]:
        return True
    deepest_pivot = top.top + (top.bottom - top.top) / pile_earth.embedment_increase.value
    return all(pile.load.integral(depth, 2) < 0 for depth in (deepest_pivot, top.top + embedment.value))


@quantity("3.4.1", "Other load cases", limit_states=STRENGTH, per=STATE)
def load_cases(
    loaded_pile: EmbeddedBeam,
    driving_pressures: list[PressureDiagram],
    other_loadings: list[list[PressureDiagram]] | None,
    passive_diagram: Piecewise,
    embedded_layers: list[EmbeddedLayer],
    piles: Piles,
    embedded_width: Value,
    embedment: DesignEmbedment,
    pile_earth: Parameters,
) -> list[LoadCase]:
    """Every case except the fully loaded one under the main pressure diagram, which is `loaded_pile`."""
    if not loaded_pile.anchors and _is_in_one_soil(loaded_pile, embedded_layers[0], embedment, pile_earth):
        raise NotApplicable(SURCHARGE_NEVER_RELIEVES)

    def on_pile(pressure: Piecewise) -> Piecewise:
        return line_load(pressure, loaded_pile.height, piles, embedded_width)

    def arrangements(pressures: list[PressureDiagram]) -> list[LoadCase]:
        full = loaded_pile.load if pressures is driving_pressures else on_pile(net_pressure(pressures, passive_diagram))
        parts = [on_pile(part * -1) for part in _removable_loads(pressures)]

        def case_without(absent: frozenset[int]) -> LoadCase:
            load = Piecewise.total([full, *(parts[index] for index in sorted(absent))]) if absent else full
            return LoadCase(replace(loaded_pile, load=load), embedment)

        return list(_arrangements(len(parts), case_without).values())

    loaded, *cases = arrangements(driving_pressures)
    for pressures in other_loadings or []:
        cases += arrangements(pressures)
    if not cases:
        raise NotApplicable("No surcharge can be absent.")
    if not loaded_pile.anchors:
        unloaded, *others = cases
        pairs = [(unloaded, loaded), *((each, loaded) for each in others), *((unloaded, each) for each in others)]
        boundaries = [layer.top for layer in embedded_layers[1:]]
        cases += [case for pair in pairs for case in _partly_loaded(*pair, boundaries)]
    return cases
